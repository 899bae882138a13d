# bin/relaylab runs this once, to learn which classes to keep in its class-data archive.
trials: 2
network: {relays: 2, subcarriers: 4}
allocators: [joint, equal-power]
metrics: [rate, bound]
sweep:
  power.perNode: [0 dBm, 10 dBm]
