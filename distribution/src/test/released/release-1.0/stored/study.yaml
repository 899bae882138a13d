trials: 3
network: {relays: 2, subcarriers: 4}
listeners: {primary: [900 m, 1.2 km]}
limits: [{type: interference, listener: primary, most: 13 dB}]
allocators: [{type: stored, file: answers.npz}]
metrics: [rate]
figures: []
sweep:
  power.perNode: [0 dBm, 10 dBm]
