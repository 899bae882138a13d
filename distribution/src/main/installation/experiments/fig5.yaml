# Fig. 5 of Dang, Tao, Mu and Huang (2010): Fig. 4 with 16 relays.
# What is left out has its default, the paper's value. `relaylab check fig5` prints them all.

network: {relays: 16}   # the first 8 relays of each network are those of fig4
channel: six-tap-fitted
allocators: [joint, fixed-pairing, equal-power, symbol-based]
metrics: [rate, bound]
sweep:
  power.perNode: {from: 0 dBm, to: 20 dBm, step: 2.5 dB}
