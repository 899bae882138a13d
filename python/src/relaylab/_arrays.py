"""Networks and allocations as NumPy arrays, and their .npz files."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import BadInputError

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Texts = NDArray[np.str_]

WITHOUT_NETWORK_AXIS = ("limit_name", "listener_name")
_ANSWER_KEYS = ("pairing", "relay", "user", "source_power", "relay_power", "second_power", "second_user")


@dataclass(frozen=True, eq=False, repr=False)
class Networks:
    """A batch of networks. The first axis of each array is the network, and what does not apply is None.

    Gains are SNRs per watt, budgets are watts, and positions are metres. With several users, the arrays that
    belong to the destination have the user as their second axis.
    """

    source_relay: Floats  # [network, relay, subcarrier]
    relay_destination: Floats  # [network, relay, subcarrier]
    direct: Floats  # [network, subcarrier]
    source_budget: Floats | None = None  # [network]
    relay_budget: Floats | None = None  # [network, relay]
    total_budget: Floats | None = None  # [network]
    mean_source_relay: Floats | None = None  # [network, relay]
    mean_relay_destination: Floats | None = None  # [network, relay]
    mean_direct: Floats | None = None  # [network]
    source_position: Floats | None = None  # [network, 2]
    relay_position: Floats | None = None  # [network, relay, 2]
    destination_position: Floats | None = None  # [network, 2]
    limit_most: Floats | None = None  # [network, limit]
    limit_source: Floats | None = None  # [network, limit, subcarrier]
    limit_second_source: Floats | None = None  # [network, limit, subcarrier]
    limit_relays: Floats | None = None  # [network, limit, relay, subcarrier]
    limit_name: Texts | None = None  # [limit]
    listener_source: Floats | None = None  # [network, listener, subcarrier]
    listener_relays: Floats | None = None  # [network, listener, relay, subcarrier]
    listener_name: Texts | None = None  # [listener]
    point: Integers | None = None  # [network]
    trial: Integers | None = None  # [network]

    def __len__(self) -> int:
        return len(self.source_relay)

    def __getitem__(self, index: int | slice | ArrayLike) -> "Networks":
        """Returns some of the networks. A single one keeps its first axis."""
        rows = np.atleast_1d(np.arange(len(self))[index])  # type: ignore[index]
        return replace(
            self,
            **{
                name: array[rows]
                for name, array in present(self).items()
                if array.ndim > 0 and name not in WITHOUT_NETWORK_AXIS
            },
        )

    def __repr__(self) -> str:
        return _describe(self)


@dataclass(frozen=True, eq=False, repr=False)
class Allocations:
    """An allocation for each network, with what it achieves. Indices count from 0, and a missing number is NaN."""

    pairing: Integers  # [network, subcarrier]
    relay: Integers  # [network, subcarrier]; -1 is no relay
    source_power: Floats  # [network, subcarrier], in watts
    relay_power: Floats  # [network, subcarrier], in watts
    rate: Floats  # [network], in bit/s/Hz
    bound: Floats  # [network], in bit/s/Hz
    gap: Floats | None = None  # [network]; from `score`
    seconds: Floats | None = None  # [network]
    user: Integers | None = None  # [network, subcarrier]
    second_power: Floats | None = None  # [network, subcarrier], in watts
    second_user: Integers | None = None  # [network, subcarrier]
    user_rates: Floats | None = None  # [network, user]
    met: Floats | None = None  # [network]; 1 or 0
    value: Floats | None = None  # [network]
    value_bound: Floats | None = None  # [network]

    def __len__(self) -> int:
        return len(self.rate)

    def __repr__(self) -> str:
        return _describe(self)


Answers = Mapping[str, ArrayLike] | Allocations


def present(batch: Networks | Allocations) -> dict[str, NDArray[Any]]:
    return {name: np.asarray(array) for name, array in vars(batch).items() if array is not None}


def _describe(batch: Networks | Allocations) -> str:
    shapes = ", ".join(f"{name}{list(array.shape)}" for name, array in present(batch).items())
    return f"{type(batch).__name__}({shapes})"


def variable(name: str) -> str:
    """Returns a field's name in relaylab's files: `sourceRelay` for `source_relay`."""
    return re.sub("_(.)", lambda match: match[1].upper(), name)


def save(file: Path, arrays: Mapping[str, Any]) -> None:
    np.savez(file, **{variable(name): array for name, array in arrays.items()})


def load(file: Path, kind: type[Networks] | type[Allocations]) -> dict[str, Any]:
    """Returns those fields of a class that a file has."""
    with np.load(file) as arrays:
        return {field.name: arrays[variable(field.name)] for field in fields(kind) if variable(field.name) in arrays}


def answer_arrays(answers: object, networks: Networks, who: str) -> dict[str, NDArray[Any]]:
    """Checks the names and shapes of the answers. Whether they are a valid allocation is for relaylab to say."""
    if isinstance(answers, Allocations):
        answers = {name: array for name, array in present(answers).items() if name in _ANSWER_KEYS}
    keys = ", ".join(_ANSWER_KEYS)
    if not isinstance(answers, Mapping) or not answers:
        found = "an empty dict" if isinstance(answers, Mapping) else f"of the type {type(answers).__name__}"
        raise BadInputError(f"{who} must be a dict with one or more of {keys}, but are {found}.")
    names = {spelling: name for name in _ANSWER_KEYS for spelling in (name, variable(name))}
    shape = (len(networks), np.shape(networks.source_relay)[-1])
    arrays = {}
    for key, given in answers.items():
        if key not in names:
            raise BadInputError(f"{who} have the unknown key {key!r}. Use any of {keys}.")
        if names[key] in arrays:
            raise BadInputError(f"{who} have {names[key]!r} twice, in two spellings. Keep one.")
        array = np.asarray(given)
        if array.dtype.kind not in "iuf":
            raise BadInputError(f"{who}: {key!r} must hold real numbers, but has the type {array.dtype}.")
        if array.shape != shape:
            raise BadInputError(
                f"{who}: {key!r} must have the shape {shape}, which is (network, subcarrier), but has {array.shape}."
            )
        arrays[names[key]] = array.astype(np.float64)
    return arrays
