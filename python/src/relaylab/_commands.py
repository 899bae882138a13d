"""draw, solve, score and run."""

import json
import re
import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Literal

import numpy as np

from . import _arguments, _arrays, _functions
from ._arguments import Experiment, FileName, Spec
from ._arrays import Allocations, Answers, Networks
from ._errors import BadInputError
from ._functions import Allocators, Specs
from ._process import call, warn
from ._progress import Progress
from ._results import Results


def draw(
    experiment: Experiment,
    *,
    point: int | Literal["all"] = 0,
    set: Mapping[str, Any] | None = None,
    allow_commands: bool = False,
    **keys: Any,
) -> Networks:
    """Returns the networks of a sweep point, one for each trial.

    An experiment is a bundled name, a path or a dict. Further keywords are its top-level keys, and `set` takes
    dotted ones.
    """
    experiment, allocators = _split(experiment, keys.pop("allocators", None))
    with _scratch() as scratch:
        file = scratch / "networks.npz"
        command = _experiment_command(experiment, keys, set, allow_commands, scratch)
        output = call([*command("draw", _functions.without_functions(allocators)), f"--point={point}", f"--to={file}"])
        for advice in re.findall("^To pose the experiment's problem.*", output.messages, re.MULTILINE):
            warn(advice)
        return Networks(**_arrays.load(file, Networks))


def solve(
    networks: Networks,
    allocator: Spec,
    *,
    protocol: Spec | None = None,
    power: Mapping[str, Any] | None = None,
    objective: Spec | None = None,
    min_rate: str | list[str] | None = None,
    seed: int | None = None,
    time_limit: str | None = None,
    plugins: FileName | Iterable[FileName] = (),
    allow_commands: bool = False,
) -> Allocations:
    """Solves each network with one of relaylab's allocators. The keywords are the options of `relaylab solve`."""
    if callable(allocator):
        raise BadInputError("`solve` takes the name of an allocator. For a function, use score(networks, f(networks)).")
    with _scratch() as scratch:
        file = scratch / "allocations.npz"
        arguments = [
            "solve",
            _saved(scratch / "networks.npz", _arrays.present(networks)),
            f"--to={file}",
            *_arguments.options(allocator=allocator, protocol=protocol, power=power, objective=objective),
            *_arguments.options(min_rate=min_rate),
            *([] if seed is None else [f"--seed={seed}"]),
            *([] if time_limit is None else [f"--time-limit={time_limit}"]),
            *_arguments.plugins(plugins),
            *_arguments.flags(allow_commands=allow_commands),
        ]
        call(arguments, has_results=lambda messages: file.exists())
        return Allocations(**_arrays.load(file, Allocations))


def score(
    networks: Networks,
    answers: Answers,
    *,
    complete: bool | Mapping[str, Any] = True,
    protocol: Spec | None = None,
    power: Mapping[str, Any] | None = None,
    objective: Spec | None = None,
    min_rate: str | list[str] | None = None,
    plugins: FileName | Iterable[FileName] = (),
) -> Allocations:
    """Fills in what the answers leave out, checks them, and returns them with their rates, bounds and gaps.

    `complete` may name the steps that fill in, as in `{"power": "equal"}`. With False, the answers must be whole.
    """
    arrays = _arrays.answer_arrays(answers, networks, "The answers")
    with _scratch() as scratch:
        file = scratch / "allocations.npz"
        arguments = [
            "score",
            _saved(scratch / "networks.npz", _arrays.present(networks)),
            _saved(scratch / "answers.npz", arrays),
            *_arguments.options(complete=complete),
            f"--to={file}",
            "--json",
            *_arguments.options(protocol=protocol, power=power, objective=objective, min_rate=min_rate),
            *_arguments.plugins(plugins),
        ]
        lines = call(arguments, has_results=lambda messages: file.exists()).results.splitlines()
        scored = _arrays.load(file, Allocations)
        scored["gap"] = np.array([json.loads(line).get("gap", np.nan) for line in lines], np.float64)
        return Allocations(**scored)


def run(
    experiment: Experiment,
    *,
    allocators: Allocators | None = None,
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
    dotted ones. `allocators` is a list, or a dict by label. An allocator is a name, a dict with a `type`, or a
    function that takes `Networks`, at most `batch_size` at a time, and returns a dict of arrays.
    """
    if batch_size < 1:
        raise BadInputError(f"`batch_size` must be 1 or more, but is {batch_size}.")
    experiment, specs = _split(experiment, allocators)
    with _scratch() as scratch:
        command = _experiment_command(experiment, keys, set, allow_commands, scratch)
        folder = Path(_default_folder(command, specs) if out is None else out).absolute()
        answers = folder.with_name(folder.name + ".answers")
        with Progress(progress) as bar:
            specs = _answer_functions(command, specs, answers, batch_size, bar)
        arguments = [
            *command("run", specs),
            f"--out={folder}",
            *_arguments.flags(fresh=fresh),
            *_arguments.options(threads=threads),
        ]
        call(arguments, progress=progress, has_results=lambda messages: _has_run(messages, folder))
    _functions.delete_other_answers(answers, specs)
    return Results(folder)


_Command = Callable[[str, Specs], list[str]]


def _experiment_command(
    experiment: Experiment,
    keys: Mapping[str, Any],
    dotted: Mapping[str, Any] | None,
    allow_commands: bool,
    scratch: Path,
) -> _Command:
    """Returns what makes a command's arguments from its name and its allocators. No allocators means the file's."""
    source, *own_keys = _arguments.experiment(experiment, scratch)
    return lambda name, allocators: [
        name,
        source,
        *_arguments.settings({"allocators": allocators} if allocators else None),
        *own_keys,
        *_arguments.settings(keys),
        *_arguments.settings(dotted),
        *_arguments.flags(allow_commands=allow_commands),
    ]


def _split(experiment: Experiment, allocators: Allocators | None) -> tuple[Experiment, Specs]:
    """Takes the allocators out of a dict, since there may be functions among them."""
    if isinstance(experiment, Mapping):
        allocators = experiment.get("allocators") if allocators is None else allocators
        experiment = {key: item for key, item in experiment.items() if key != "allocators"}
    specs = [] if allocators is None else _functions.specs(allocators)
    if allocators is not None and not specs:
        raise BadInputError("`allocators` is empty. Give at least one.")
    return experiment, specs


def _answer_functions(command: _Command, specs: Specs, folder: Path, batch_size: int, bar: Progress) -> Specs:
    """Returns the allocators with each function replaced by its stored answers."""
    answered = list(specs)
    with _scratch() as scratch:
        drawn: dict[str, Path] = {}
        for index, spec in enumerate(specs):
            if not _functions.is_function(spec):
                continue
            problem = _arguments.value(_functions.problem(spec))
            if problem not in drawn:
                bar.show("Drawing the networks")
                drawn[problem] = Path(tempfile.mkdtemp(dir=scratch))
                # The networks' ids are those of the first allocator's problem.
                reordered = _functions.without_functions([spec, *specs[:index], *specs[index + 1 :]])
                call([*command("draw", reordered), "--point=all", f"--to={drawn[problem] / '{point}.npz'}"])
            points = sorted(drawn[problem].glob("*.npz"), key=lambda file: int(file.stem))
            answered[index] = _functions.stored(spec, _functions.answer(spec, points, folder, batch_size, bar))
    return answered


def _default_folder(command: _Command, specs: Specs) -> Path:
    """Returns the folder that `relaylab run` would choose. Only harmless characters of the name get into it."""
    checked = call(command("check", _functions.without_functions(specs))).results
    name = re.findall("^name: (.*)", checked, re.MULTILINE)[0]
    name = json.loads(name) if name.startswith('"') else name
    return Path("results", re.sub(r"[^\w. +=-]|^[.\- ]|[. ]$", "_", name[:60]))


def _has_run(messages: str, folder: Path) -> bool:
    return re.search("^Computed ", messages, re.MULTILINE) is not None and (folder / "summary.csv").exists()


def _saved(file: Path, arrays: Mapping[str, Any]) -> str:
    _arrays.save(file, arrays)
    return str(file)


@contextmanager
def _scratch() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="relaylab-") as folder:
        yield Path(folder)
