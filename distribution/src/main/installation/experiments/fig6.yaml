# Fig. 6 of Dang, Tao, Mu and Huang (2010): how often the rate falls under 4 bit/s/Hz, with 8 relays.

# 2,000 trials resolve an outage of about 1e-3. For smaller ones, raise this and run again: stored trials are reused.
# Or let each point run until it is precise: trials: {min: 2000, max: 1000000, precision: 20%}
# Far under that, use splitting: --set sampling=splitting --set trials=30 --set power.perNode=19dBm
trials: 2000
channel: six-tap-fitted
allocators: [joint, fixed-pairing, equal-power, symbol-based]
metrics:
  - {type: outage, target: 4 bit/s/Hz}   # a share of the trials: it gets Wilson's interval and a log axis
sweep:
  power.perNode: {from: 10 dBm, to: 22 dBm, step: 0.5 dB}   # fine steps, since the curves fall steeply
