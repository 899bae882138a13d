# Amplify-and-forward against selective decode-and-forward, on the same networks.

trials: 500
channel: six-tap-fitted
allocators:
  - {type: joint, label: DF joint, protocol: df}
  - {type: joint, label: AF joint, protocol: af}
  - {type: equal-power, label: DF equal-power, protocol: df}
  - {type: equal-power, label: AF equal-power, protocol: af}
baseline: AF joint   # by its label
sweep:
  power.perNode: [-5 dBm, 0 dBm, 5 dBm, 10 dBm, 15 dBm, 20 dBm]   # a list serves as well as a range
