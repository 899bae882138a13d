# Two-way relaying by analogue network coding. Both ends send on subcarrier i, and the relay amplifies their sum on j.
# Each end then subtracts its own signal. So two slots carry data in both directions, and the destination spends power too.

trials: 10
network: {relays: 4, subcarriers: 16, directLink: false}
channel: six-tap-fitted
protocol:
  type: formula
  powers: {pB: destination}
  where: {y: a2i*pB, z: a1j*p2}   # the hops' SNRs on the way back
  nats: ln(1 + u*v/(1 + u + y + v)) + ln(1 + y*z/(1 + u + y + z))
allocators: [joint, equal-power, {type: joint, label: one-way, protocol: af}]
metrics: [rate, gap]
sweep:
  power.perNode: {from: 0 dBm, to: 30 dBm, step: 10 dB}
