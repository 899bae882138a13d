"""Learns the powers with no labels, by climbing the gradient of the rate. It needs JAX."""

import jax
import jax.numpy as jnp
import numpy as np

import relaylab as rl


def powers(layers, networks):
    """Gives each subcarrier its best relay, and lets a small neural network set the two powers."""
    first, second = networks.source_relay, networks.relay_destination
    relay = (first * second / (first + second)).argmax(axis=1)
    hops = [np.take_along_axis(hop, relay[:, None], axis=1)[:, 0] for hop in (first, second)]
    gains = np.log(np.stack([*hops, networks.direct], axis=-1))
    gains -= gains.mean(axis=1, keepdims=True)
    odds = jnp.exp(jnp.tanh(gains @ layers[0] + layers[1]) @ layers[2])
    # Each path asks for about a whole budget, so rl.project shares the budgets out in these proportions.
    watts = odds * networks.source_budget[:, None, None]
    pairing = np.broadcast_to(np.arange(relay.shape[1]), relay.shape)
    answers = {"pairing": pairing, "relay": relay, "source_power": watts[..., 0], "relay_power": watts[..., 1]}
    return rl.project(networks, answers)


study = {"power": {"perNode": "-15 dBm"}, "network": {"relays": 4}}
train = rl.draw(study, trials=300)


@jax.jit
def climb(layers):
    slopes = jax.grad(lambda layers: jnp.log(rl.rate(train, powers(layers, train)).mean()))(layers)
    return [layer + 2 * slope for layer, slope in zip(layers, slopes, strict=True)]


start = [jax.random.normal(jax.random.key(1), (3, 16)), jnp.zeros(16), jnp.zeros((16, 2))]
trained = start
for _ in range(200):
    trained = climb(trained)

allocators = {
    "untrained": lambda networks: powers(start, networks),
    "learned": lambda networks: powers(trained, networks),
    "joint": "joint",
}
results = rl.run(study, allocators=allocators, trials=50, out="results/learned-powers")
print(results.summary[["allocator", "metric", "mean", "ciLow", "ciHigh"]])
