# Relays that live on harvested energy, which arrives in one frame of ten. A larger battery loses less of it. But these
# allocators spend at once what they have, so the gap shows the most that a policy which saves for good frames could gain.

trials: 6             # each is an episode
frames: {count: 1000, length: 1 ms}
network: {relays: 3, subcarriers: 4}
geometry: line
pathLoss: power-law
channel: iid-rayleigh
protocol: df
power: {source: 10 dBm, relays: 10 dBm}
state: {type: batteries, nodes: relays, capacity: 50 µJ, harvest: 1 mW, probability: 0.1}
allocators: [joint, equal-power]
metrics: [rate, gap]   # the gap is to the long-run bound
sweep:
  state.capacity: [2 µJ, 5 µJ, 10 µJ, 20 µJ, 50 µJ]
figures:
  - {name: rate}
  - {name: gap}
  - {name: energy, kind: trace, state: energy.0, trial: 0, at: {state.capacity: 50 µJ}, yLabel: Energy of relay 0 (J)}
