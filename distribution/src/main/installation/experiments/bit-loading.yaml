# Real modulation. A path carries the bits of the highest level that its SNR reaches, so power between two levels is lost.
# `joint` gives each path just the power of its level. Every table stays under Shannon's rate, and ends at its top level.

trials: 50
network: {relays: 4}
channel: six-tap-fitted
protocol: {type: modulated, protocol: af, table: qam, ber: 1e-3}   # 1, 2, 4, 6 or 8 bits; or give your own `levels`
allocators:
  - {type: joint, label: Shannon, protocol: af}
  - {type: joint, label: CQI joint, protocol: {type: modulated, protocol: af, table: cqi}}   # the 15 levels of LTE
  - {type: joint, label: QAM joint}
  - {type: equal-power, label: QAM equal-power}
metrics: [rate]
sweep:
  power.perNode: {from: -5 dBm, to: 25 dBm, step: 5 dB}
