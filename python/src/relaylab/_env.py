"""An experiment as a Gymnasium environment."""

import itertools
import math
import operator
import weakref
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal

import gymnasium
import numpy as np
from gymnasium import spaces
from numpy.typing import NDArray

from . import _arguments, _process
from ._actions import Actions
from ._arguments import Experiment, Spec
from ._arrays import Networks
from ._errors import BadInputError, RelaylabError
from ._pipes import Message
from ._study import Study

Observation = dict[str, NDArray[np.float64]]
Action = Mapping[str, Any]

# Gymnasium warns of a box with no bounds.
_LARGEST = float(np.finfo(np.float32).max)
_TRAINING_EPISODES = 2**31
_numbers = itertools.count()


class Env(gymnasium.Env[Observation, Any]):
    """A sweep point of an experiment, in which an agent allocates. A step is a frame, and an episode is a trial.

    `action` lists what the agent chooses: any of `relay`, `pairing`, `user` and `powers`, which the steps `complete`
    fill in, or else `weights`, for which `allocator` solves the weighted sum rate. `reward` names a metric. Where
    lower is better, the reward is its negative. The other keywords are those of `draw`.
    """

    def __init__(
        self,
        experiment: Experiment,
        action: str | Sequence[str] = ("relay",),
        *,
        reward: Spec = "objective",
        unmet_reward: float | None = None,
        complete: Literal[True] | Mapping[str, Any] = True,
        allocator: Spec | None = None,
        point: int = 0,
        split: Literal["train", "test"] = "train",
        set: Mapping[str, Any] | None = None,
        allow_commands: bool = False,
        **keys: Any,
    ) -> None:
        if not isinstance(point, int | np.integer):
            raise BadInputError(f"`point` must be the number of one sweep point, but is {point!r}.")
        self._actions = Actions([action] if isinstance(action, str) else list(action), complete, allocator)
        self._study = (experiment, keys, set, allow_commands)
        self._keywords = _arguments.keywords(point=point, split=split, reward=reward, **self._actions.solver)
        self._unmet_reward = unmet_reward
        self._trial = -1
        self._frame = 0
        self._observation: Observation | None = None  # None where no episode is under way.

        session = self._open()
        self._session: _Session | None = session
        self._about = session.first.header
        shapes = self._shapes = {name: array.shape for name, array in _observed(session.first).items()}
        self.observation_space = spaces.Dict(
            {name: spaces.Box(-_LARGEST, _LARGEST, shape, np.float64) for name, shape in shapes.items()}
        )
        (relays, subcarriers), (users,) = shapes["source_relay"], shapes["weights"]
        self.action_space = self._actions.space(relays, subcarriers, users, self._about["powers"])

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        """Starts an episode. `options={"trial": 3}` chooses it.

        Otherwise it is a random one for training. For testing, the trials of a run come in turn, from `seed` on.
        """
        super().reset(seed=seed)
        self._observation = None
        is_test = self._keywords["split"] == "test"
        count = self._about["trials"] if is_test else _TRAINING_EPISODES
        if options and "trial" in options:
            if not 0 <= operator.index(options["trial"]) < count:
                raise BadInputError(f"The trial is {options['trial']}, but trials run from 0 to {count - 1}.")
            self._trial = int(options["trial"])
        elif is_test:
            self._trial = (self._trial + 1 if seed is None else seed) % count
        else:
            self._trial = int(self.np_random.integers(count))
        if self._session is None or not self._session.java.is_running:
            self._session = self._open()
        observation = _observed(self._session.call("reset", {"trial": self._trial}))
        if {name: array.shape for name, array in observation.items()} != self._shapes:
            raise BadInputError(
                f"Network {self._trial} differs in its shape from the first. Use networks of one shape."
            )
        self._observation, self._frame = observation, 0
        return _copied(observation), {"trial": self._trial, "frame": 0}

    def step(self, action: Action) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        """Referees one frame. With no `frames` the episode is then terminated, and after the last frame truncated."""
        if self._observation is None or self._session is None or not self._session.java.is_running:
            raise RelaylabError("No episode is under way in this process. Call reset() first.")
        arrays = {f"action.{name}": part[None] for name, part in self._actions.read(action).items()}
        # If the call fails or is interrupted, nobody knows where the episode stands.
        answered, self._observation = self._observation, None
        reply = self._session.call("step", {}, arrays)
        header, has_frames = reply.header, self._about["hasFrames"]
        reward = self._reward(header, answered)
        observation = _observed(reply) if has_frames else answered
        self._frame += 1
        self._observation = None if header["isOver"] else observation
        info = {
            "trial": self._trial,
            "frame": self._frame,
            "rate": header["rate"],
            "user_rates": np.array(header["userRates"]),
            "met": header["isMet"],
        }
        return _copied(observation), reward, not has_frames, has_frames and header["isOver"], info

    def _reward(self, header: Mapping[str, Any], observation: Observation) -> float:
        value = float(header["reward"])
        if not math.isnan(value):
            return -value if self._about["isCost"] else value
        if header["isMet"]:
            raise BadInputError(f"The reward {self._keywords['reward']!r} has no value in this frame. Name another.")
        if self._unmet_reward is not None:
            return float(self._unmet_reward)
        # To miss a least rate must never pay.
        if not self._about["isCost"]:
            return 0.0
        if self._about["unit"] == "W":
            return -sum(float(watts.sum()) for name, watts in observation.items() if name.endswith("_budget"))
        raise BadInputError("This frame misses a least rate, so its objective has no value. Give `unmet_reward`.")

    def allocator(self, policy: Callable[[Observation], Action]) -> dict[str, Any]:
        """Returns an allocator for `rl.run` that takes the action which `policy` gives for each observation."""

        def allocate(networks: Networks) -> Mapping[str, Any]:
            arrays = networks.arrays | networks.state
            if missing := self._shapes.keys() - arrays.keys():
                raise BadInputError(f"The policy observes {sorted(missing)}, which the networks of this run lack.")
            rows = ({name: _row(arrays[name], row) for name in self._shapes} for row in range(len(networks)))
            return self._actions.answers(networks, [policy(observation) for observation in rows])

        allocate.__name__ = getattr(policy, "__name__", type(policy).__name__)
        return {"type": allocate, "complete": self._actions.solver.get("complete", True)}

    def close(self) -> None:
        self._session = self._observation = None

    def __getstate__(self) -> dict[str, Any]:
        """A copy starts with no episode, since that lives in Java."""
        return vars(self) | {"_session": None, "_observation": None}

    def _open(self) -> "_Session":
        with Study(*self._study) as study:
            session = _Session({**study.header(), **self._keywords, "defaultAllocators": "equal-power"})
        return session


class _Session:
    """An environment that is open in Java, for as long as anybody holds this."""

    def __init__(self, header: Mapping[str, Any]) -> None:
        self.java = _process.current(header["allow_commands"])
        self._name = {"environment": next(_numbers)}
        weakref.finalize(self, self.java.post, "close", self._name)
        self.first = self.call("open", header)

    def call(self, kind: str, header: Mapping[str, Any], arrays: Mapping[str, Any] | None = None) -> Message:
        reply = self.java.call(kind, {**header, **self._name}, arrays)
        if "failure" in reply.header:
            raise RelaylabError(f"The episode has failed: {reply.header['failure']}")
        return reply


def _observed(reply: Message) -> Observation:
    arrays = reply.group("networks") | reply.group("state")
    return {name: _row(array, 0) for name, array in arrays.items() if name != "frame"}


def _row(array: NDArray[Any], row: int) -> NDArray[np.float64]:
    """A single number gets an axis, since learning libraries take no box without one."""
    return np.array(array[row], np.float64, ndmin=1)


def _copied(observation: Observation) -> Observation:
    return {name: array.copy() for name, array in observation.items()}
