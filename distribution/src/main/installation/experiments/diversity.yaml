# Diversity: outage against the SNR for 1, 2 and 4 relays, down to 1e-9, with the closed form drawn over it.
# The best of K relays is in outage only if all K are, so the curve falls by K decades for each 10 dB.

sampling: splitting   # each trial is one estimate of the outage, from some thousands of networks
trials: 30
network: {subcarriers: 1, directLink: false}
geometry: line        # fixed path gains make the places irrelevant
pathLoss: {type: fixed, sourceRelay: 0 dB, relayDestination: 0 dB}
channel: flat         # Rayleigh fading
protocol: df
allocators:
  - {type: composed, selection: max-min, pairing: identity, power: equal, label: best-relay}
metrics:
  - {type: outage, target: 1 bit/s/Hz}
sweep:
  power.snr: {from: 4 dB, to: 32 dB, step: 4 dB}
  network.relays: [1, 2, 4]
figures:
  - name: outage
    series: network.relays
    overlays:   # (1 − exp(−2·x/SNR))^K, where x = 2^(2·target) − 1 = 3
      - {file: diversity-theory.csv, name: Closed form}
