# The secrecy rate: what a path carries to the destination, less what it carries to an eavesdropper.
# More power helps her too, so the rate levels off, and the best allocation leaves the paths that she hears well.

trials: 10
network: {relays: 4, subcarriers: 16}
channel: six-tap-fitted
listeners: {eve: [1.5 km, 1 km]}   # the source is at [0, 0], and the destination at [2 km, 0]
protocol:
  type: formula
  where: {x: eve.a2*p2}
  nats: max(0, ln(1 + w + u*v/(1 + u + v)) - ln(1 + eve.a3*p1 + u*x/(1 + u + x)))
allocators: [joint, symbol-based, equal-power]
metrics: [rate, gap]
sweep:
  power.perNode: {from: 0 dBm, to: 30 dBm, step: 10 dB}
