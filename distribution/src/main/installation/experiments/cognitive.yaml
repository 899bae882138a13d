# Cognitive radio: the relays share the band with a primary receiver, which may hear only so much in each slot.
# `joint` moves power to the subcarriers and relays that it hears least. The others can only turn their power down.

trials: 100
channel: six-tap-fitted
power: {perNode: 10 dBm}
listeners: {primary: [1 km, 1.5 km]}   # the source is at [0, 0], and the destination at [2 km, 0]
limits: [{type: interference, listener: primary, most: 0 dB}]   # over its noise; or a power, such as -100 dBm
allocators:
  - joint
  - {type: scaled, allocator: joint, label: scaled joint}   # solves without the limit, then turns each slot down
  - equal-power
# The bound of `scaled joint` ignores the limit, so it shows the rate that the limit costs.
metrics: [rate, bound, {type: interference, listener: primary}]
sweep:
  limits.0.most: {from: -10 dB, to: 25 dB, step: 5 dB}   # 0 is its place in the list
figures: [{name: rate, metrics: [rate, bound]}, {name: interference, y: log}]
