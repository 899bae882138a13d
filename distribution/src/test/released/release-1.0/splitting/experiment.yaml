name: splitting
seed: 1
sampling: {type: splitting, samples: 500, moves: 3}
trials: 4
network: {relays: 2, subcarriers: 1, bandwidth: 1 MHz, noiseDensity: 4.14e-21 W/Hz, directLink: false}
geometry: {type: line, distance: 2 km, position: 0.3}
pathLoss: {type: fixed, sourceRelay: 0 dB, relayDestination: 0 dB, direct: 0 dB, shadowing: 0 dB}
channel: flat
protocol: df
power: {snr: 15 dB}
allocators:
  - {type: composed, selection: max-min, pairing: identity, power: equal, label: best-relay}
  - equal-power
baseline: equal-power
metrics: [{type: outage, target: 1 bit/s/Hz}]
timeLimit: 10 min
sweep:
  power.snr: [15 dB, 25 dB]
