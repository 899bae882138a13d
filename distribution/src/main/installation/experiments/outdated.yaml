# Outage against speed, when the best of four relays is picked by the gains of two frames ago, with the closed form over it.
# The faster the channel changes, the nearer the choice comes to a random one.

trials: 30            # each is an episode
frames: {count: 4000, warmUp: 2, length: 1 ms, doppler: {speed: 5 km/h, carrier: 2 GHz}}
network: {relays: 4, subcarriers: 1, directLink: false}
geometry: line        # fixed path gains make the places irrelevant
pathLoss: {type: fixed, sourceRelay: 0 dB, relayDestination: 100 dB}   # the second hop is as good as perfect
channel: flat         # Rayleigh fading
protocol: df
power: {snr: 10 dB}
allocators:
  - type: outdated-csi
    delay: 2
    allocator: {type: composed, selection: max-min, pairing: identity, power: equal}
metrics:
  - {type: outage, target: 1 bit/s/Hz}
sweep:
  frames.doppler.speed: [5 km/h, 10 km/h, 20 km/h, 30 km/h, 45 km/h, 60 km/h, 80 km/h, 100 km/h]
figures:
  - name: outage
    xScale: linear
    overlays:   # the formula is in the manual's page on episodes
      - {file: outdated-theory.csv, name: Closed form}
