"""What an agent may choose, and how that is checked."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from gymnasium import spaces

from . import _arguments, _arrays
from ._arguments import Spec
from ._arrays import Floats, Networks
from ._errors import BadInputError
from ._process import call

_PARTS = ("relay", "pairing", "user", "powers", "weights")


class Actions:
    def __init__(self, parts: list[str], complete: object, allocator: Spec | None) -> None:
        if not parts or not set(parts) <= set(_PARTS):
            raise BadInputError(f"`action` is {parts}. List one or more of {', '.join(_PARTS)}.")
        steps = {} if complete is True else complete
        if not isinstance(steps, Mapping):
            raise BadInputError('`complete` must be True, or a dict of steps such as {"power": "equal"}.')
        self._parts = parts
        self.solver: dict[str, Any]  # The keyword by which Java turns an action into an allocation.
        if "weights" in parts:
            if set(parts) != {"weights"} or steps:
                raise BadInputError(
                    "With `weights`, `allocator` chooses everything. Give no other action and no steps."
                )
            self.solver = {"allocator": allocator or "joint"}
        elif allocator:
            raise BadInputError("`allocator` serves the action `weights`. For the others, name steps in `complete`.")
        else:
            # Shares take the place of the power step, which then must not refuse the problem.
            self.solver = {"complete": {**steps, **({"power": "equal"} if "powers" in parts else {})}}

    def space(self, relays: int, subcarriers: int, users: int, powers: Sequence[str]) -> spaces.Dict:
        # A path gains by having no relay only where the source may then send in slot 2.
        first = -1 if "second_power" in powers else 0
        self._ranges = {"relay": (-1, relays - 1), "user": (0, users - 1)}
        every: dict[str, spaces.Space[Any]] = {
            "relay": spaces.MultiDiscrete([relays - first] * subcarriers, start=[first] * subcarriers),
            "pairing": spaces.Box(0, 1, (subcarriers,)),
            "user": spaces.MultiDiscrete([users] * subcarriers),
            "powers": spaces.Box(0, 1, (len(powers), subcarriers)),
            "weights": spaces.Box(0, 1, (users,)),
        }
        self._shapes = {name: every[name].shape for name in self._parts}
        return spaces.Dict({name: every[name] for name in self._parts})

    def read(self, action: object) -> dict[str, Floats]:
        """Returns an action's parts, with a permutation in place of the pairing's scores."""
        if not isinstance(action, Mapping) or action.keys() != self._shapes.keys():
            found = f"has {list(action)}" if isinstance(action, Mapping) else f"is of the type {type(action).__name__}"
            raise BadInputError(f"The action must be a dict with {self._parts}, but {found}.")
        parts = {}
        for name, shape in self._shapes.items():
            what = f"The action's {name!r}"
            part = _arrays.shaped(action[name], shape or (), "that of `action_space`", what)
            if not np.isfinite(part).all():
                raise BadInputError(f"{what} must hold finite numbers.")
            if name in self._ranges:
                least, most = self._ranges[name]
                if part.min() < least or part.max() > most or (part % 1).any():
                    raise BadInputError(f"{what} must hold whole numbers from {least} to {most}.")
            elif name == "pairing":
                part = part.argsort(kind="stable").argsort().astype(np.float64)
            elif part.min() < 0:
                raise BadInputError(f"{what} must not be negative. Gymnasium's ClipAction sees to that.")
            parts[name] = part
        return parts

    def answers(self, networks: Networks, actions: Sequence[object]) -> Mapping[str, Any]:
        """Returns what a function in a run answers for an action on each network."""
        read = [self.read(action) for action in actions]
        parts = {name: np.stack([each[name] for each in read]) for name in self._parts}
        if not parts.keys() & {"powers", "weights"}:
            return parts
        names, arrays = _arrays.message_of(networks)
        # A wrapper's own objective has no name. Weights replace it anyway, and shares do not look at it.
        is_nameless = networks.problem.get("objective", "") is None
        header = _arguments.problem(networks, **self.solver, objective="sum-rate" if is_nameless else None)
        arrays |= {f"action.{name}": part for name, part in parts.items()}
        return call("act", names | header, arrays).group("allocations")
