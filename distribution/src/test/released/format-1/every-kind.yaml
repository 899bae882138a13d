plugins: [every-kind.jar]
trials: 4
network: {relays: 3, subcarriers: 8}
power: {perNode: 10 dBm}
geometry: old-geometry
channel: old-channel
protocol: df
allocators:
  - old-allocator
  - old-wrapper
  - {type: composed, selection: old-selection, pairing: old-pairing, power: old-power, label: old-steps}
metrics: [rate, bound, {type: gap, bound: old-bound}, old-metric]
