# Under decode-and-forward, slot 2 is idle wherever a path has no relay. `improved` lets the source send new data there.
# That pays at high power, where the direct link is good and a relay is not worth half of the time.

trials: 200
network: {relays: 2}
channel: six-tap-fitted
allocators:   # each is solved and bounded under its own protocol, on the same networks
  - {type: joint, label: improved DF, protocol: {type: improved, protocol: df}}
  - {type: joint, label: DF, protocol: df}
metrics: [rate]
sweep:
  power.total: {from: 0 dBm, to: 40 dBm, step: 5 dB}
