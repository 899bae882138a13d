"""Makes an allocator of a function: its answers are written to a file, which the allocator `stored` reads."""

import shutil
import tempfile
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from . import _batches
from ._arguments import Spec
from ._arrays import Answers, Networks, answer_arrays
from ._errors import BadInputError
from ._progress import Progress

Function = Callable[[Networks], Answers]
Allocator = Spec | Function
Allocators = Mapping[str, Allocator] | Sequence[Allocator]
Specs = list[dict[str, Any]]


def specs(allocators: Allocators | Allocator) -> Specs:
    """Returns each allocator as a dict. Its `type` is a name or a function."""
    if isinstance(allocators, Mapping):
        return [{**_spec(allocator), "label": label} for label, allocator in allocators.items()]
    if isinstance(allocators, str) or callable(allocators):
        return [_spec(allocators)]
    return [_spec(allocator) for allocator in allocators]


def _spec(allocator: Allocator) -> dict[str, Any]:
    spec: dict[str, Any] = dict(allocator) if isinstance(allocator, Mapping) else {"type": allocator}
    if is_function(spec):
        spec.setdefault("label", getattr(spec["type"], "__name__", type(spec["type"]).__name__))
    return spec


def is_function(spec: Mapping[str, Any]) -> bool:
    return callable(spec.get("type"))


def problem(spec: Mapping[str, Any]) -> dict[str, Any]:
    """Returns the keys by which an allocator's problem differs from the experiment's."""
    return {key: spec[key] for key in ("protocol", "objective") if key in spec}


def without_functions(allocators: Specs) -> Specs:
    """Returns allocators with the same labels and problems, so that relaylab can check and draw the experiment."""
    return [
        {"type": "equal-power", "label": spec["label"], **problem(spec)} if is_function(spec) else spec
        for spec in allocators
    ]


def answer(spec: Mapping[str, Any], points: Sequence[Path], folder: Path, batch_size: int, bar: Progress) -> Path:
    """Asks a function about all networks of the drawn files, and returns the file of its answers in `folder`."""
    counts, subcarriers = zip(*map(_batches.size, points), strict=True)
    needed, widest = sum(counts), max(subcarriers)
    who = f"The answers of {spec['label']!r}"
    done = 0
    keys = None
    with tempfile.TemporaryDirectory() as scratch:
        writer = _batches.Writer(Path(scratch), needed)
        for point in points:
            for ids, networks in _batches.read(point, batch_size):
                bar.show_share(done, needed, f"answered by {spec['label']}")
                arrays = answer_arrays(spec["type"](networks), networks, who)
                keys = keys or sorted(arrays)
                if keys != sorted(arrays):
                    raise BadInputError(f"{who} have {keys} in one batch and {sorted(arrays)} in another. Keep to one.")
                padded = {name: np.pad(rows, ((0, 0), (0, widest - rows.shape[1]))) for name, rows in arrays.items()}
                writer.append({"id": ids, **padded})
                done += len(ids)
        file = writer.finish()
        folder.mkdir(parents=True, exist_ok=True)
        return Path(shutil.move(file, folder / file.name))


def stored(spec: Mapping[str, Any], answers: Path) -> dict[str, Any]:
    return {"complete": True, **spec, "type": "stored", "file": answers}


def delete_other_answers(folder: Path, allocators: Specs) -> None:
    """Deletes the answers of earlier runs, which the result folder no longer names."""
    used = {Path(str(spec.get("file"))).name for spec in allocators}
    for file in folder.glob(f"answers-{'[0-9a-f]' * 16}.npz"):
        if file.name not in used:
            file.unlink()
