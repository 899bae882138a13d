# How fresh is what each user knows? The highest sum rate lets the far users wait, and proportional fairness does not.
name: age-of-information
plugins: [target/age-of-information.jar]
trials: 10
frames: {count: 500}
network: {relays: 2, subcarriers: 4, users: 3}
geometry: {type: cell, relayRadius: 1 km, userRadii: [1.5 km, 2.5 km]}
channel: iid-rayleigh
power: {total: 30 mW}
state: [{type: age, update: 0.2 bit/s/Hz}]
allocators: [joint, {type: pf-scheduler, window: 10}]
metrics: [rate, {type: mean-state, name: age, unit: frames, label: age}]
figures:
  - {name: age, kind: trace, state: age}
