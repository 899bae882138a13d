"""draw, solve, score and run."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Literal

import numpy as np

from . import _arguments, _arrays
from ._arguments import Experiment, FileName, Spec
from ._arrays import Allocations, Answers, Networks
from ._pipes import Message
from ._process import call
from ._results import Results
from ._study import Study

Allocator = Spec | Callable[[Networks], Answers]


def draw(
    experiment: Experiment,
    *,
    point: int | Literal["all"] = 0,
    split: Literal["train", "test"] = "train",
    set: Mapping[str, Any] | None = None,
    allow_commands: bool = False,
    **keys: Any,
) -> Networks:
    """Returns the networks of a sweep point, one for each trial.

    An experiment is a bundled name, a path or a dict. Further keywords are its top-level keys, and `set` takes
    dotted ones. The split "train" has networks that no run tests on, and "test" has those of `run`.
    """
    whole = Message({}, {})
    filled = 0

    def add(part: Message) -> None:
        nonlocal filled
        whole.header.update(part.header)
        for name, rows in part.arrays.items():
            if name not in whole.arrays:
                whole.arrays[name] = np.empty((part.header["count"], *rows.shape[1:]), rows.dtype)
            whole.arrays[name][filled : filled + len(rows)] = rows
        filled += len(rows)

    with Study(experiment, keys, set, allow_commands) as study:
        header = {**study.header(), **_arguments.keywords(point=point, split=split), "defaultAllocators": "equal-power"}
        reply = call("draw", header, listener=add)
    whole.header.update(reply.header)
    return _arrays.networks_of(whole, reply.header["problems"])


def solve(
    networks: Networks,
    allocator: Allocator = "joint",
    *,
    protocol: Spec | None = None,
    power: Mapping[str, Any] | None = None,
    objective: Spec | None = None,
    min_rate: str | list[str] | None = None,
    bandwidth: str | None = None,
    seed: int | None = None,
    time_limit: str | None = None,
    plugins: FileName | Iterable[FileName] = (),
    allow_commands: bool = False,
) -> Allocations:
    """Solves each network, under the problem that the networks carry. The keywords change that problem."""
    problem: dict[str, Any] = {
        "protocol": protocol,
        "power": power,
        "objective": objective,
        "min_rate": min_rate,
        "bandwidth": bandwidth,
        "time_limit": time_limit,
        "plugins": plugins,
    }
    if callable(allocator):
        return score(networks, allocator(networks), bound=False, **problem)
    names, arrays = _arrays.message_of(networks)
    header = _arguments.problem(networks, **problem, allocator=allocator, seed=seed, allow_commands=allow_commands)
    return Allocations(call("solve", names | header, arrays))


def score(
    networks: Networks,
    answers: Answers,
    *,
    complete: bool | Mapping[str, Any] = True,
    bound: bool = True,
    protocol: Spec | None = None,
    power: Mapping[str, Any] | None = None,
    objective: Spec | None = None,
    min_rate: str | list[str] | None = None,
    bandwidth: str | None = None,
    time_limit: str | None = None,
    plugins: FileName | Iterable[FileName] = (),
) -> Allocations:
    """Fills in what the answers leave out, checks them, and returns them with their rates, bounds and gaps.

    `complete` may name the steps that fill in, as in `{"power": "equal"}`. With False, the answers must be whole.
    `bound=False` saves the time of the bound, which is then NaN, as the gap is.
    """
    names, arrays = _arrays.message_of(networks)
    lists = _arrays.answer_arrays(answers, networks, "The answers")
    origin = _arrays.origin(answers)
    header = _arguments.problem(
        networks,
        plugins,
        complete=complete,
        bound=bound,
        protocol=protocol,
        power=power,
        objective=objective,
        min_rate=min_rate,
        bandwidth=bandwidth,
        time_limit=time_limit,
    )
    arrays |= origin.arrays | {f"answers.{name}": array for name, array in lists.items()}
    return Allocations(call("score", names | origin.header | header, arrays))


def run(
    experiment: Experiment | None = None,
    *,
    allocators: Mapping[str, Allocator] | Sequence[Allocator] | None = None,
    out: FileName | None = None,
    set: Mapping[str, Any] | None = None,
    batch_size: int = 1024,
    fresh: bool = False,
    threads: int | None = None,
    allow_commands: bool = False,
    progress: bool | None = None,
    **keys: Any,
) -> Results:
    """Runs an experiment into the folder `out`, which is results/NAME by default.

    An experiment is a bundled name, a path or a dict. Further keywords are its top-level keys, and `set` takes
    dotted ones. `allocators` and `metrics` are lists, or dicts by label. A function may stand for any allocator or
    metric. It gets `Networks`, at most `batch_size` at a time, and as a metric their `Allocations` too.
    """
    options = _arguments.keywords(out=out, batch_size=batch_size, fresh=fresh, threads=threads)
    with Study(
        {} if experiment is None else experiment, {"allocators": allocators, **keys}, set, allow_commands
    ) as study:
        reply = call("run", study.header() | options, listener=study.hear, progress=progress)
    return Results(reply.header["folder"])
