"""Learns from joint's answers which relay each subcarrier should use, and leaves the rest to relaylab.

The model is a softmax over the relays with a few weights, so that NumPy is enough. A neural network goes in its place.
"""

import numpy as np

import relaylab as rl


def features(networks):
    """Returns [network, subcarrier, relay, feature]: the logarithms of each relay's gains, and their products."""
    first = np.log(networks.source_relay)
    second = np.log(networks.relay_destination).mean(axis=2, keepdims=True)
    gains = np.stack(np.broadcast_arrays(first, first.mean(axis=2, keepdims=True), second), axis=-1)
    gains -= gains.mean(axis=1, keepdims=True)
    left, right = np.triu_indices(gains.shape[-1])
    return np.concatenate([gains, gains[..., left] * gains[..., right] / 4], axis=-1).swapaxes(1, 2)


def train(networks, relay, steps=200):
    """Minimises the cross-entropy by gradient descent, on the subcarriers that have a relay."""
    x, chosen = features(networks)[relay >= 0], relay[relay >= 0]
    wanted = x[np.arange(len(x)), chosen].mean(axis=0)
    weights = np.zeros(x.shape[-1])
    for _ in range(steps):
        scores = x @ weights
        odds = np.exp(scores - scores.max(axis=1, keepdims=True))
        weights += wanted - np.tensordot(odds / odds.sum(axis=1, keepdims=True), x, 2) / len(x)
    return weights


# These are training networks, so the model is tested on networks that it has not seen.
training = rl.draw("fig4", point=4, trials=300)
weights = train(training, rl.solve(training, "joint").relay)


def learned(networks):
    return {"relay": (features(networks) @ weights).argmax(axis=2)}


results = rl.run(
    "fig4",
    allocators=[learned, "symbol-based", "equal-power", "joint"],
    metrics=["rate"],
    trials=100,
    sweep={"power.perNode": ["0 dBm", "10 dBm", "20 dBm"]},
    out="results/learned",
)
print(results.comparison.pivot(index="power.perNode [dBm]", columns="allocator", values="relative"))
