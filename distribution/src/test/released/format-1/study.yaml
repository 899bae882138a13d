plugins: [reverse.jar]
trials: 12
network: {relays: 3, subcarriers: 4}
allocators:
  - {type: composed, label: mine, pairing: {type: reverse, failing: 0.2}, power: equal}
  - joint
  - equal-power
metrics: [rate, bound, {type: outage, target: 2.5 bit/s/Hz}]
figures: [{name: gain, metrics: [rate, bound], width: 3.5 in}]
sweep:
  power.perNode: {from: 5 dBm, to: 10 dBm, step: 5 dB}
  channel: [sui-6, {type: tdl-a, delaySpread: 300 ns}]
