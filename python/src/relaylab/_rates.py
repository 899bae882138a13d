"""Rates that have gradients. They come from the protocol's own formula, and check no budget or limit."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ._arguments import Spec
from ._arrays import Answers, Networks
from ._errors import BadInputError
from ._formulas import protocol_of
from ._library import Array
from ._paths import NO_RELAY, Batch, Paths, as_dict, require_shape


def rate(networks: Networks, answers: Answers, *, protocol: Spec | None = None) -> Array:
    """Returns [network]: the sum of all users' rates, in bit/s/Hz, in the library of the answers.

    The answers are a whole allocation: `pairing`, `relay`, `source_power`, `relay_power`, the protocol's variables,
    and with several users `user`.
    """
    return user_rates(networks, answers, protocol=protocol).sum(1)


def user_rates(networks: Networks, answers: Answers, *, protocol: Spec | None = None) -> Array:
    """Returns [network, user], in bit/s/Hz. The answers are those of `rate`."""
    given = as_dict(answers)
    batch = Batch(networks, protocol_of(networks, protocol), given.values())
    batch.protocol.require_formula()
    xp = batch.xp
    needed = ["pairing", "relay", "source_power", "relay_power", *_variables(batch)]
    if batch.users > 1:
        needed += ["user", "second_user"] if "second_power" in given else ["user"]
    arrays = batch.read(given, needed)
    network, j, zeros = batch.range(batch.count, 1), arrays["pairing"], xp.zeros_like(arrays["pairing"])

    first = Paths(network, arrays.get("user", zeros), batch.range(batch.subcarriers), j, arrays["relay"])
    slots = [(first, {**arrays, "p1": arrays["source_power"], "p2": arrays["relay_power"]})]
    if "second_power" in arrays:
        # Fresh data in slot 2 is a path with no relay on the second subcarrier.
        second = Paths(network, arrays.get("second_user", zeros), j, j, zeros + NO_RELAY)
        slots.append((second, {"p1": arrays["second_power"], "p2": xp.zeros_like(arrays["second_power"])}))
    users = batch.range(batch.users, 1)
    return sum(
        xp.sum(xp.where(paths.user[:, None, :] == users, _rates(batch, paths, values)[:, None, :], 0.0), axis=2)
        for paths, values in slots
    )


def path_rates(
    networks: Networks,
    source_power: Any,
    relay_power: Any,
    *,
    variables: Mapping[str, Any] | None = None,
    protocol: Spec | None = None,
) -> Array:
    """Returns [network, i, j, relay]: what each path would add to the rate, in bit/s/Hz.

    With several users, the user is the second axis. `source_power` is [network, i], `relay_power` is
    [network, relay, j], and each of the protocol's `variables` is [network, i] or [network, i, j, relay].
    """
    variables = variables or {}
    batch = Batch(networks, protocol_of(networks, protocol), [source_power, relay_power, *variables.values()])
    batch.protocol.require_formula()
    if set(variables) != set(_variables(batch)):
        raise BadInputError(f"`variables` has {list(variables)}, but the protocol has {_variables(batch)}.")
    count, relays, subcarriers = batch.count, batch.relays, batch.subcarriers
    shape = (count, batch.users, subcarriers, subcarriers, relays)
    paths = Paths(*(batch.range(length, len(shape) - 1 - axis) for axis, length in enumerate(shape)))

    def on_paths(given: Any, name: str, *axes: str) -> Array:
        lengths = tuple(shape[Paths._fields.index(axis)] for axis in axes)
        array = batch.library.reals(require_shape(given, name, f"({', '.join(axes)})", lengths))
        return array[tuple(getattr(paths, axis) for axis in axes)]

    values = {
        "p1": on_paths(source_power, "source_power", "network", "i"),
        "p2": on_paths(relay_power, "relay_power", "network", "relay", "j"),
    }
    for name, given in variables.items():
        values[name] = on_paths(given, name, "network", "i", *(["j", "relay"] if np.ndim(given) > 2 else []))
    table = _rates(batch, paths, values) + batch.library.reals(np.zeros((1, *shape[1:])))
    return table if batch.users > 1 else table[:, 0, ...]


def _variables(batch: Batch) -> list[str]:
    own = ("source_power", "relay_power", "second_power")
    return [name for name in (*batch.protocol.shares, *batch.protocol.powers) if name not in own]


def _rates(batch: Batch, paths: Paths, values: Mapping[str, Array]) -> Array:
    nats = batch.protocol.nats(
        batch.library, lambda name: values[name] if name in values else batch.symbol(name, paths)
    )
    return nats / (2 * batch.subcarriers * math.log(2))
