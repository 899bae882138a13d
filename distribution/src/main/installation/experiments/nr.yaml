# A 100 MHz carrier of 5G NR: 273 resource blocks of 12 subcarriers, 30 kHz apart.
# The channel is TDL-C of 3GPP TR 38.901.
# With so many subcarriers, the bound proves `joint` to be next to the optimum. Each thread needs about 100 MB.

trials: 8
network: {relays: 8, subcarriers: 3276, bandwidth: 98.28 MHz}
channel: {type: tdl-c, delaySpread: 300 ns}
allocators: [joint, fixed-pairing, equal-power, symbol-based]
metrics: [rate, bound]
sweep:
  power.perNode: [23 dBm, 30 dBm, 37 dBm]
