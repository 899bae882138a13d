# What is gained by knowing of the eavesdropper? Every allocator is scored by the secrecy rate.
name: secrecy
plugins: [target/secrecy.jar]
trials: 100
listeners: {eve: [1.5 km, 1 km]}
protocol: {type: secrecy, listener: eve, protocol: af}
allocators:
  # This chooses relays and pairs for the secrecy rate, at equal powers.
  - {type: equal-power, label: aware}
  # These steps look only at the gains to the destination.
  - {type: composed, selection: harmonic-mean, pairing: sorted, power: equal, label: unaware}
metrics: [rate]
sweep:
  power.perNode: {from: 0 dBm, to: 20 dBm, step: 10 dB}
