# What does it cost to spread the work over the relays? With 8 relays and 32 subcarriers, a cap of 4 is an even share.
name: relay-cap
plugins: [target/relay-cap.jar]
trials: 100
power: {perNode: 10 dBm}
allocators: [relay-cap, joint]
metrics: [rate, relay-fairness]
sweep:
  allocators.relay-cap.subcarriers: [4, 6, 8, 12]
