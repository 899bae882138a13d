# Delay against load, for four users at unlike distances. The highest sum rate starves the far user, whose queue grows
# without end even at a low load. Max-weight weighs each user by their backlog, and has the least delay near the highest
# load. A curve ends where its queues are no longer stable.

trials: 5             # each is an episode
frames: {count: 2000, warmUp: 500, length: 1 ms}
network: {relays: 2, subcarriers: 4, users: 4}
geometry:
  type: positions
  source: [0 km, 0 km]
  relays: [[0.8 km, 0.4 km], [0.8 km, -0.4 km]]
  users: [[1.7 km, 0.5 km], [1.8 km, -0.6 km], [2 km, 0.3 km], [2.2 km, -0.2 km]]
pathLoss: power-law
channel: iid-rayleigh
protocol: df
power: {total: 30 mW}
state: {type: queues, load: 0.1 bit/s/Hz, packet: 200 bit}   # the load of each user
allocators:
  - {type: max-weight, allocator: joint}
  - {type: pf-scheduler, allocator: joint, window: 100}
  - {type: joint, label: sum-rate}
metrics: [delay, throughput]
sweep:
  state.load: [0.05 bit/s/Hz, 0.1 bit/s/Hz, 0.2 bit/s/Hz, 0.3 bit/s/Hz, 0.5 bit/s/Hz, 0.7 bit/s/Hz, 0.8 bit/s/Hz, 0.85 bit/s/Hz, 1 bit/s/Hz]
figures:
  - {name: delay, y: log}
  - {name: throughput}
  - {name: backlog, kind: trace, state: backlog, at: {state.load: 0.7 bit/s/Hz}, y: log}
