name: study
plugins: [/opt/study/reverse.jar]
seed: 1
trials: 12
network: {relays: 3, subcarriers: 4, bandwidth: 1 MHz, noiseDensity: 4.14e-21 W/Hz, directLink: true}
geometry: {type: square, distance: 2 km, side: 1 km}
pathLoss: {type: power-law, exponent: 3.5, shadowing: 0 dB}
channel: sui-6
protocol: {type: af, pricing: high-snr}
power: {perNode: 5 dBm}
allocators:
  - {type: composed, selection: best-rate, pairing: {type: reverse, failing: 0.2}, power: equal, label: mine}
  - {type: joint, tolerance: 0.0002}
  - equal-power
baseline: equal-power
metrics: [rate, bound, {type: outage, target: 2.5 bit/s/Hz}]
timeLimit: 10 min
sweep:
  power.perNode: [5 dBm, 10 dBm]
  channel: [sui-6, {type: tdl-a, delaySpread: 300 ns}]
figures: [{name: gain, metrics: [rate, bound], width: 3.5 in}]
