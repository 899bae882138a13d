name: wider
seed: 1
trials: 6
network:
  relays: 2
  subcarriers: 4
  users: 2
  bandwidth: 1 MHz
  noiseDensity: 4.14e-21 W/Hz
  directLink: true
geometry: {type: cell, relayRadius: 1 km, userRadii: [1.5 km, 2.5 km]}
listeners: {primary: [1 km, 1.5 km]}
pathLoss: {type: power-law, exponent: 3.5, shadowing: 0 dB, reference: 1 m}
channel: iid-rayleigh
protocol: {type: improved, protocol: df}
power: {perNode: 10 dBm}
limits: [{type: interference, listener: primary, most: 20 dB}]
objective: proportional-fair
minRate: 1.1 bit/s/Hz
allocators: [{type: joint, tolerance: 0.0002}, equal-power]
baseline: equal-power
metrics: [rate, objective, {type: gap, bound: {type: dual, tolerance: 0.0002}}, worst-user-rate, unmet]
keep: allocations
timeLimit: 10 min
sweep:
  power.perNode: [10 dBm, 20 dBm]
