"""Networks and answers in one library, and what a path reads of them."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ._arrays import Allocations, Answers, Networks
from ._errors import BadInputError
from ._formulas import Protocol
from ._library import Array, Library, is_foreign, is_surely_false

NO_RELAY = -1


class Paths(NamedTuple):
    """Indices that broadcast against each other."""

    network: Array
    user: Array
    i: Array
    j: Array
    relay: Array


class Batch:
    """Networks under a protocol, in the library of their own arrays and of some others."""

    def __init__(self, networks: Networks, protocol: Protocol, others: Iterable[object]) -> None:
        self.networks = networks
        self.protocol = protocol
        self.library = Library([*others, *networks.arrays.values()])
        self.xp = self.library.xp
        if np.ndim(networks.source_relay) != 3:
            raise BadInputError("networks: 'source_relay' must have the axes (network, relay, subcarrier).")
        self.count, self.relays, self.subcarriers = np.shape(networks.source_relay)
        self.has_user_axis = np.ndim(networks.direct) == 3
        self.users = np.shape(networks.direct)[1] if self.has_user_axis else 1

    def range(self, count: int, later_axes: int = 0) -> Array:
        return self.library.indices(np.arange(count).reshape(count, *[1] * later_axes))

    def array(self, name: str, *shape: int) -> Array:
        """Returns an array of the networks. `shape` is that for one network."""
        if name not in self.networks.arrays:
            raise BadInputError(f"The networks have no {name!r}. Add it with networks.replace({name}=...).")
        array = self.library.reals(self.networks.arrays[name])
        whole = (self.count, *shape)
        if tuple(array.shape) not in (whole, shape, ()):
            raise BadInputError(f"networks: {name!r} must have the shape {whole}, but has {tuple(array.shape)}.")
        return self.xp.broadcast_to(array, whole)

    def _of_users(self, name: str, *shape: int) -> Array:
        return self.array(name, self.users, *shape) if self.has_user_axis else self.array(name, *shape)[:, None, ...]

    def symbol(self, name: str, paths: Paths) -> Array:
        """Returns what a name of a formula stands for on each path."""
        n, user, i, j, k = paths
        hop = (self.relays, self.subcarriers)
        match name.split("."):
            case ["noise"]:
                return self.array("noise")[n]
            case ["a3"]:
                return self._of_users("direct", self.subcarriers)[n, user, i]
            case ["mean", "a3"]:
                return self._of_users("mean_direct")[n, user]
            case [listener, "a3"]:
                return self._heard("listener_source", listener, self.subcarriers)[n, i]
            case ["a1" | "a1j"]:
                gain = self.array("source_relay", *hop)[n, k, i if name == "a1" else j]
            case ["a2" | "a2i"]:
                gain = self._of_users("relay_destination", *hop)[n, user, k, j if name == "a2" else i]
            case ["mean", "a1"]:
                gain = self.array("mean_source_relay", self.relays)[n, k]
            case ["mean", "a2"]:
                gain = self._of_users("mean_relay_destination", self.relays)[n, user, k]
            case _:
                gain = self._heard("listener_relays", name.removesuffix(".a2"), *hop)[n, k, j]
        return self.xp.where(k == NO_RELAY, 0.0, gain)

    def _heard(self, name: str, listener: str, *shape: int) -> Array:
        names = np.atleast_1d(self.networks.arrays.get("listener_name", [])).tolist()
        if listener not in names:
            raise BadInputError(f"The formula names the listener {listener!r}, but the networks have {names}.")
        return self.array(name, len(names), *shape)[:, names.index(listener), ...]

    def read(self, answers: Mapping[str, Any], needed: Iterable[str]) -> dict[str, Array]:
        """Returns the arrays of an allocation, checked, and with 0 for each power that its path cannot spend."""
        protocol = self.protocol
        known = [*protocol.indices, *protocol.powers, *protocol.shares]
        for name in answers:
            if name not in known and name != "recorded":
                raise BadInputError(f"The answers have the unknown key {name!r}. Use any of {', '.join(known)}.")
        for name in needed:
            if name not in answers:
                raise BadInputError(f"The answers have no {name!r}. Add it: nothing is filled in here.")
        arrays = {}
        for name in known:
            if name in answers:
                given = require_shape(answers[name], name, "(network, subcarrier)", (self.count, self.subcarriers))
                arrays[name] = self._indices(name, given) if name in protocol.indices else self.library.reals(given)
        is_direct = arrays["relay"] == NO_RELAY
        for name, payer in protocol.powers.items():
            if name in arrays and (payer == "relay" or name == "second_power"):
                arrays[name] = self.xp.where(is_direct if payer == "relay" else ~is_direct, 0.0, arrays[name])
        return arrays

    def _indices(self, name: str, given: Array) -> Array:
        # NumPy's arrays are checked as they are, so that this works under jax.jit too.
        own = Library([given])
        if not own.xp.isdtype(given.dtype, "integral"):
            raise BadInputError(
                f"{name!r} must hold integers, but has the type {given.dtype}. For soft choices, use rl.path_rates."
            )
        if name == "pairing":
            if is_surely_false(own.xp.sort(given, axis=1) == own.indices(np.arange(self.subcarriers))):
                raise BadInputError(f"Each row of 'pairing' must have each of 0 to {self.subcarriers - 1} once.")
        else:
            least, count = (NO_RELAY, self.relays) if name == "relay" else (0, self.users)
            if is_surely_false((own.indices(given) >= least) & (own.indices(given) < count)):
                raise BadInputError(f"{name!r} must run from {least} to {count - 1}. Every index counts from 0.")
        return self.library.indices(given)


def require_shape(given: Any, name: str, axes: str, shape: tuple[int, ...]) -> Array:
    array = given if is_foreign(given) else np.asarray(given)
    if tuple(array.shape) != shape:
        raise BadInputError(f"{name!r} must have the shape {shape}, which is {axes}, but has {tuple(array.shape)}.")
    return array


def as_dict(answers: Answers) -> Mapping[str, Any]:
    if isinstance(answers, Allocations):
        return answers.answers
    if not isinstance(answers, Mapping):
        raise BadInputError(f"The answers must be a dict of arrays, but are of the type {type(answers).__name__}.")
    return answers
