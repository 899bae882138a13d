# At low SNR, the approximation that the paper optimises misleads. Pricing the true SNR gives a higher rate, and
# proves a far smaller gap to the optimum. Both are scored by the true SNR. The default, `pricing: auto`, chooses
# between the two for each network.

trials: 200
channel: six-tap-fitted
allocators:   # a label tells two uses of one allocator apart, and each may have a protocol of its own
  - {type: joint, label: exact pricing, protocol: {type: af, pricing: exact}}
  - {type: joint, label: high-SNR pricing, protocol: {type: af, pricing: high-snr}}
metrics: [rate, gap]   # gap: 1 - rate / the bound that the allocator's protocol can prove
sweep:
  power.perNode: {from: -20 dBm, to: 0 dBm, step: 2.5 dB}

# In place of the default figures: a log axis shows a gain in percent where the rate is small.
figures: [{name: rate, y: log}, {name: gap, y: log}]
