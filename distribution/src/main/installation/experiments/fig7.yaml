# Fig. 7 of Dang, Tao, Mu and Huang (2010): the mean rate against the place of 8 relays that stand together.

geometry: {type: line, distance: 2 km}   # on the line from the source to the destination
channel: six-tap-fitted
power: {perNode: 10 dBm}                 # or {source: 10 dBm, relays: 5 dBm}, or {total: 20 dBm}
allocators: [joint, fixed-pairing, equal-power, symbol-based]
metrics: [rate]
sweep:
  geometry.position: {from: 0.1, to: 0.9, step: 0.1}   # a plugin's option: the share of the way from the source
