# Fig. 4 of Dang, Tao, Mu and Huang (2010): the mean rate against the power of each node, with 8 relays.
# Copy this file to start your own. Only `allocators` and `power` (given or swept) are required.

seed: 1                # the same seed gives the same numbers, on any number of threads
trials: 1000           # networks at each sweep point; all allocators and all points meet the same draws

# Every physical quantity carries its unit.
network: {relays: 8, subcarriers: 32, bandwidth: 1 MHz, noiseDensity: 4.14e-21 W/Hz}

# A plugin is a bare name, or a map with `type` and its options. `relaylab plugins NAME` lists the options.
geometry: {type: square, distance: 2 km, side: 1 km}   # relays are uniform in a square, midway
pathLoss: {type: power-law, exponent: 3.5}
channel: six-tap-fitted   # the paper's "SUI-6" is not the standard's sui-6; this reading gives its curves
protocol: af              # amplify-and-forward

# Each is compared with the last one, unless `baseline` names another.
allocators: [joint, fixed-pairing, equal-power, symbol-based]

# `bound` is the ceiling that `joint` proves for each network. It is drawn, dashed, in the figure of the rate.
metrics: [rate, bound]

# Any key can be swept by its dotted path, or changed from the command line: --set trials=100
sweep:
  power.perNode: {from: 0 dBm, to: 20 dBm, step: 2.5 dB}
