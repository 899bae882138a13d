"""Turns powers down until they keep the budgets and the limits."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ._arguments import Spec
from ._arrays import Answers, Networks
from ._formulas import apply, protocol_of
from ._library import Array
from ._paths import Batch, as_dict

# A rule is the most that a sum may be, [network, rule], and each power's coefficients in it, [network, rule, i].
_Rules = tuple[Array, dict[str, Array]]


def project(networks: Networks, answers: Answers, *, protocol: Spec | None = None) -> dict[str, Any]:
    """Returns the answers with powers and shares that the referee accepts. Gradients pass through.

    A negative power becomes 0, and so does one that its path cannot spend. The powers that pass a budget or a limit
    together are turned down by one factor. None is turned up.
    """
    given = as_dict(answers)
    batch = Batch(networks, protocol_of(networks, protocol), given.values())
    xp, has_limits = batch.xp, "limit_most" in networks.arrays
    arrays = batch.read(given, ["relay", "source_power", "relay_power", *(["pairing"] if has_limits else [])])
    # Not `clip`, whose gradient at a bound differs between the libraries.
    amounts = {
        name: xp.where(array < 0, 0.0, array) for name, array in arrays.items() if name not in batch.protocol.indices
    }
    shares = {name: xp.where(array > 1, 1.0, array) for name, array in amounts.items() if name in batch.protocol.shares}
    powers = {name: array for name, array in amounts.items() if name not in shares}
    for most, coefficients in [*_budgets(batch, arrays), *([_limits(batch, arrays)] if has_limits else [])]:
        powers |= _within(batch, powers, most, coefficients)
    return {**given, **shares, **powers}


def _budgets(batch: Batch, arrays: dict[str, Array]) -> Iterator[_Rules]:
    payers = {name: payer for name, payer in batch.protocol.powers.items() if name in arrays}
    every_path = batch.library.reals(np.ones((1, 1, 1)))
    if "total_budget" in batch.networks.arrays:
        yield batch.array("total_budget")[:, None], dict.fromkeys(payers, every_path)
        return
    for node in dict.fromkeys(payers.values()):
        names = [name for name, payer in payers.items() if payer == node]
        if node == "relay":
            own_paths = batch.library.reals(arrays["relay"][:, None, :] == batch.range(batch.relays, 1))
            yield batch.array("relay_budget", batch.relays), dict.fromkeys(names, own_paths)
        else:
            yield batch.array(f"{node}_budget")[:, None], dict.fromkeys(names, every_path)


def _limits(batch: Batch, arrays: dict[str, Array]) -> _Rules:
    count = np.shape(batch.networks.limit_most)[-1]
    i, j, relay = batch.range(batch.subcarriers), arrays["pairing"][:, None, :], arrays["relay"][:, None, :]
    places = {
        "source_power": ("limit_source", [batch.subcarriers], [i]),
        "relay_power": ("limit_relays", [batch.relays, batch.subcarriers], [relay, j]),
        "second_power": ("limit_second_source", [batch.subcarriers], [j]),
    }
    return batch.array("limit_most", count), {
        power: batch.array(name, count, *shape)[(batch.range(batch.count, 2), batch.range(count, 1), *place)]
        for power, (name, shape, place) in places.items()
        if power in arrays and name in batch.networks.arrays
    }


def _within(batch: Batch, powers: dict[str, Array], most: Array, coefficients: dict[str, Array]) -> dict[str, Array]:
    """Gives each power the least factor among the rules in which it has a part."""
    xp = batch.xp
    # The referee adds up in float64, and must not find more than these sums did.
    room = most * (1 - batch.library.eps * (4 + math.sqrt(batch.subcarriers)))
    used = sum((xp.sum(part * powers[name][:, None, :], axis=2) for name, part in coefficients.items()), 0 * most)
    factor = xp.where(used > room, apply(batch.library, "divide", room, used), 1.0)[:, :, None]
    return {name: powers[name] * xp.min(xp.where(part > 0, factor, 1.0), axis=1) for name, part in coefficients.items()}
