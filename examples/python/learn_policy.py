"""Learns in rl.Env whom to serve, so that the queues stay short. It needs Gymnasium.

The policy has two numbers, so that a random search is enough. Any algorithm for Gymnasium goes in its place.
"""

import numpy as np

import relaylab as rl

study = {
    "network": {"relays": 2, "subcarriers": 4, "users": 3},
    "channel": "iid-rayleigh",
    "power": {"perNode": "10 dBm"},
    "frames": {"count": 40},
    "state": {"type": "queues", "load": "0.7 bit/s/Hz", "packet": "200 bit", "buffer": 20},
}
env = rl.Env(study, action=["weights"], reward="backlog")


def policy(powers):
    """Weighs each user by a power of their backlog, and a power of their channel's gain."""

    def act(observation):
        gain = observation["relay_destination"].mean(axis=(1, 2))
        weights = (1 + observation["backlog"]) ** powers[0] * gain ** powers[1]
        return {"weights": weights / weights.max()}

    return act


def total_reward(act, episodes):
    total = 0
    for seed in episodes:
        observation, _ = env.reset(seed=seed)
        truncated = False
        while not truncated:
            observation, reward, _, truncated, _ = env.step(act(observation))
            total += reward
    return total


# The cross-entropy method: each round moves to its best candidates, which all meet the same two episodes.
random = np.random.default_rng(1)
start = best = np.zeros(2)
for turn in range(3):
    candidates = best + 0.5 * random.standard_normal((8, 2))
    rewards = [total_reward(policy(powers), [2 * turn, 2 * turn + 1]) for powers in candidates]
    best = candidates[np.argsort(rewards)[-3:]].mean(axis=0)

allocators = {"untrained": env.allocator(policy(start)), "learned": env.allocator(policy(best)), "joint": "joint"}
results = rl.run(study, allocators=allocators, metrics=["backlog"], trials=10, out="results/learned-policy")
print(results.summary[["allocator", "metric", "mean", "ciLow", "ciHigh"]])
