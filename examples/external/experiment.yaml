# Two programs beside the paper's algorithm: relaylab run experiment.yaml --allow-commands
name: external
trials: 50
power: {perNode: 10 dBm}
allocators:
  - {type: external, label: python, command: [python3, best_relay.py]}
  - {type: external, label: octave, command: [octave-cli, --quiet, --norc, --no-history, best_relay.m]}
  - joint
metrics: [rate, gap]
