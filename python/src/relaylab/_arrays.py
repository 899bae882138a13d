"""Networks and allocations as named arrays. The names come from relaylab's own table."""

import copy
import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import BadInputError
from ._pipes import Message
from ._process import array_names, python_name

Floats = NDArray[np.float64]
_Self = TypeVar("_Self", bound="_Batch")


class _Batch:
    """Arrays whose first axis is the network. An array that does not apply is None."""

    __slots__ = ("arrays",)
    arrays: dict[str, Any]
    _KIND: str

    def __getattr__(self, name: str) -> Any:
        if not name.startswith("_") and name != "arrays":
            if name in self.arrays:
                return self.arrays[name]
            if name in array_names(self._KIND):
                return None
        raise AttributeError(f"{self._KIND} have no {name!r}. Print them to see their arrays.")

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.arrays]

    def __len__(self) -> int:
        return len(next(iter(self.arrays.values())))

    def __getitem__(self: _Self, index: int | slice | ArrayLike) -> _Self:
        """Returns some of the networks. A single one keeps its first axis."""
        if isinstance(index, int | np.integer):
            rows = np.array([range(len(self))[index]])
        elif isinstance(index, slice):
            rows = np.arange(*index.indices(len(self)))
        else:
            rows = np.atleast_1d(np.arange(len(self))[np.asarray(index)])
        part = copy.copy(self)
        part._keep(rows)
        return part

    def _keep(self, rows: NDArray[Any]) -> None:
        self.arrays = _rows(self.arrays, rows, len(self))

    def __repr__(self) -> str:
        shapes = ", ".join(f"{name}{list(np.shape(array))}" for name, array in self.arrays.items())
        return f"{self._KIND}({shapes})"


def _rows(arrays: Mapping[str, Any], rows: NDArray[Any], count: int) -> dict[str, Any]:
    """Names, and a budget that holds for all networks, have no axis of networks."""
    given = {name: array if hasattr(array, "shape") else np.asarray(array) for name, array in arrays.items()}
    return {
        name: array[rows] if tuple(array.shape[:1]) == (count,) and not _is_text(array) else array
        for name, array in given.items()
    }


def _is_text(array: Any) -> bool:
    return isinstance(array, np.ndarray) and array.dtype.kind == "U"


class Networks(_Batch):
    """A batch of networks, with the problem that they were drawn under.

    The arrays are those of a network file, with names such as `source_relay`. Gains are SNRs per watt, budgets are
    watts, and positions are metres. With several users, the arrays that belong to the destination have the user as
    their second axis. `problem` holds keys as an experiment writes them, such as `{"protocol": "df"}`.
    """

    __slots__ = ("_problems", "state")
    _KIND = "Networks"

    def __init__(
        self,
        source_relay: Any,
        relay_destination: Any,
        direct: Any,
        source_budget: Any = None,
        relay_budget: Any = None,
        total_budget: Any = None,
        *,
        problem: Mapping[str, Any] | None = None,
        state: Mapping[str, Any] | None = None,
        **arrays: Any,
    ) -> None:
        gains = {"source_relay": source_relay, "relay_destination": relay_destination, "direct": direct}
        budgets = {"source_budget": source_budget, "relay_budget": relay_budget, "total_budget": total_budget}
        self.arrays = {name: array for name, array in (gains | budgets | arrays).items() if array is not None}
        self.state = dict(state or {})
        self._problems = {0: dict(problem or {})}  # By sweep point, where there are several.

    def _keep(self, rows: NDArray[Any]) -> None:
        self.state = _rows(self.state, rows, len(self))
        super()._keep(rows)

    def replace(self, **arrays: Any) -> "Networks":
        """Returns these networks with other arrays, and the same problem. None takes an array away."""
        other = copy.copy(self)
        other.arrays = {name: array for name, array in (self.arrays | arrays).items() if array is not None}
        return other

    @property
    def problems(self) -> list[dict[str, Any]]:
        """The problem of each sweep point that these networks come from."""
        if len(self._problems) == 1 or "point" not in self.arrays or len(self) == 0:
            return list(self._problems.values())
        return [self._problems[point] for point in np.unique(self.point).tolist()]

    @property
    def problem(self) -> dict[str, Any]:
        """The keys `protocol`, `objective`, `minRate`, `bandwidth`, `noisePower` and `plugins`, where they apply."""
        first, *others = problems = self.problems
        for key in ("protocol", "objective", "minRate"):
            if any(other.get(key) != first.get(key) for other in others):
                raise BadInputError(f"The networks differ in their `{key}`. Take those of one sweep point at a time.")
        return {key: value for key, value in first.items() if all(each.get(key) == value for each in problems)}


class Allocations(_Batch):
    """An allocation for each network, with what it achieves.

    The arrays are those of an allocation file, with names such as `source_power`. Indices count from 0. A missing
    number is NaN, and a network that failed has the index -1 throughout.
    """

    __slots__ = ("_lists", "_made_for", "protocol")
    _KIND = "Allocations"

    def __init__(self, reply: Message) -> None:
        self.arrays = reply.group("allocations")
        self.protocol: str = reply.header.get("protocol", "")
        self._made_for: NDArray[Any] | None = self.arrays.pop("network_hash", None)
        self._lists: list[str] = reply.header["lists"]

    def _keep(self, rows: NDArray[Any]) -> None:
        self._made_for = None if self._made_for is None else self._made_for[rows]
        super()._keep(rows)

    @property
    def answers(self) -> dict[str, Any]:
        """The arrays that make up the allocations, without what they achieve and which networks they are for."""
        return {name: self.arrays[name] for name in self._lists}


Answers = Mapping[str, Any] | Allocations


def networks_of(message: Message, problems: Mapping[Any, Any] | None = None) -> Networks:
    """Returns the networks of a message. `problems` has the keys of each sweep point's problem."""
    networks = Networks(**message.group("networks"), state=message.group("state"))
    plugins = {"plugins": message.header["plugins"]} if message.header.get("plugins") else {}
    if problems:
        networks._problems = {int(point): keys | plugins for point, keys in problems.items()}
    return networks


def origin(answers: Answers) -> Message:
    """Returns what tells which networks and which protocol some answers were made for."""
    if isinstance(answers, Allocations) and answers._made_for is not None:
        return Message({"madeUnder": answers.protocol}, {"madeFor": answers._made_for})
    return Message({}, {})


def numbers(given: Any, what: str, kinds: str = "iuf") -> Floats:
    """Returns an array of any library as NumPy's float64."""
    try:
        array = np.asarray(given.detach().cpu() if hasattr(given, "detach") else given)
    except ValueError as error:
        raise BadInputError(f"{what} must be an array, whose rows all have one length.") from error
    if array.dtype.kind not in kinds:
        raise BadInputError(f"{what} must hold real numbers, but has the type {array.dtype}.")
    return array.astype(np.float64, copy=False)


def message_of(networks: Networks) -> Message:
    """Returns the arrays of networks, and the names of their limits and listeners, for a request."""
    if not isinstance(networks, Networks):
        raise BadInputError(f"`networks` must be rl.Networks, but is of the type {type(networks).__name__}.")
    if len(networks) == 0:
        raise BadInputError("`networks` is empty. Give at least one network.")
    texts, arrays = {}, {}
    for name, given in networks.arrays.items():
        if name.endswith("_name"):
            texts[f"networks.{name}"] = np.atleast_1d(given).tolist()
        else:
            arrays[f"networks.{name}"] = numbers(given, f"networks: {name!r}")
    return Message({"texts": texts}, arrays)


def save(networks: Networks, file: Path) -> None:
    """Writes a network file, in which relaylab finds each array whichever way its name is spelled."""
    header, arrays = message_of(networks)
    named = {name.removeprefix("networks."): array for name, array in (arrays | header["texts"]).items()}
    if unknown := sorted(named.keys() - array_names("Networks")):
        raise BadInputError(f"networks: unknown array {unknown[0]!r}. Use {', '.join(array_names('Networks'))}.")
    problems = [{key: value for key, value in each.items() if key != "plugins"} for each in networks.problems]
    np.savez(file, **named, problem=[json.dumps(each, default=os.fspath) for each in problems])


def answer_arrays(answers: object, networks: Networks, who: str) -> dict[str, Floats]:
    """Checks the shapes of the answers. Whether they are a valid allocation is for relaylab to say."""
    if isinstance(answers, Allocations):
        answers = answers.answers
    if not isinstance(answers, Mapping) or not answers:
        found = "an empty dict" if isinstance(answers, Mapping) else f"of the type {type(answers).__name__}"
        raise BadInputError(f'{who} must be a dict of arrays, such as {{"relay": ...}}, but are {found}.')
    shape = (len(networks), np.shape(networks.source_relay)[-1])
    arrays: dict[str, Floats] = {}
    for key, given in answers.items():
        name = python_name(key) if str(key).lower() != str(key) else str(key)
        if name in arrays:
            raise BadInputError(f"{who} have {name!r} twice, in two spellings. Keep one.")
        arrays[name] = shaped(given, shape, "(network, subcarrier)", f"{who}: {key!r}")
    # A file may count from 1, and relaylab would then shift every relay too.
    if "pairing" in arrays and (arrays["pairing"].min(axis=1) == 1).any():
        raise BadInputError(f"{who} have a `pairing` that counts from 1. In Python, every index counts from 0.")
    return arrays


def shaped(given: Any, shape: tuple[int, ...], axes: str, what: str, kinds: str = "iuf") -> Floats:
    array = numbers(given, what, kinds)
    if array.shape != shape:
        raise BadInputError(f"{what} must have the shape {shape}, which is {axes}, but has {array.shape}.")
    return array
