# The most bits for each joule. An allocator that aims at the rate spends every budget, so its efficiency falls as the
# budgets grow. One that aims at the efficiency stops spending, and gives up rate for that.

trials: 100
channel: six-tap-fitted
objective: {type: energy-efficiency, circuitPower: 100 mW, amplifierEfficiency: 0.38}
minRate: 1.5 bit/s/Hz   # a trial that misses it is unmet: it is counted, and left out of the means
allocators:
  - joint
  - {type: joint, objective: sum-rate, label: rate-optimal}   # aims at the rate, and is scored by the efficiency
  - equal-power
metrics: [objective, rate, power, unmet]   # the figure of `objective` has the bound that `joint` proves, dashed
sweep:
  power.perNode: {from: -2.5 dBm, to: 20 dBm, step: 2.5 dB}
figures: [{name: objective}, {name: rate}, {name: power, y: log}, {name: unmet, y: linear}]
