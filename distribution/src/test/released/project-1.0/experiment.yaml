# Run it with: relaylab run experiment.yaml
name: first-rule
plugins: [target/first-rule.jar]
trials: 200
protocol: af
channel: sui-6
allocators:
  # `composed` selects relays, pairs subcarriers and sets powers. Yours is one step; the others keep their defaults.
  - {type: composed, pairing: first-rule, label: first-rule}
  - joint
  - fixed-pairing
  - equal-power
  - symbol-based
baseline: joint
metrics: [rate, gap]
sweep:
  power.perNode: {from: 0 dBm, to: 20 dBm, step: 10 dB}
