# Fairness against sum rate in a cell. The highest sum rate serves the best users, and leaves the others almost nothing.
# Max-min gives all users the same rate, and proportional fairness lies between the two.

trials: 50
network: {relays: 4, subcarriers: 16}
geometry: {type: cell, relayRadius: 1 km, userRadii: [1.5 km, 2.5 km]}   # the source is in the middle
channel: six-tap-fitted
power: {perNode: 15 dBm}
allocators:   # each aims at an objective of its own
  - {type: joint, label: sum rate}
  - {type: joint, objective: proportional-fair, label: proportional fair}
  - {type: joint, objective: max-min, label: max-min}
baseline: sum rate
metrics: [rate, worst-user-rate, user-fairness]   # `rate` is the sum over all users
sweep:
  network.users: [1, 2, 3, 4, 6]
