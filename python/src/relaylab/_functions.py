"""A function as an allocator or a metric."""

import json
import sqlite3
import time
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any
from zipfile import ZipFile, ZipInfo

import numpy as np

from . import _arrays
from ._arrays import Allocations, Floats, Networks
from ._errors import BadInputError
from ._pipes import Message

_NPY: Any = np.lib.format  # NumPy gives this module no types.


class Function:
    """Asks a function once about each problem of a run, and remembers its answers on disk.

    A run computes some trials twice, as checks. They must get the same answer again, also from a function that draws
    random numbers, or whose last digits depend on the size of its batch.
    """

    def __init__(self, name: str, spec: dict[str, Any], is_metric: bool) -> None:
        """Takes the function out of its plugin's dict, and puts its name there."""
        self._function = spec["type"]
        self._who = f"The {'values' if is_metric else 'answers'} of {spec.get('label', name)!r}"
        self._is_metric = is_metric
        self._spec = spec
        self._widths: dict[str, int] = {}
        spec.update(type="function", name=name)
        if not is_metric:
            spec.setdefault("complete", True)

    def __enter__(self) -> "Function":
        self._memory = sqlite3.connect("")
        self._memory.execute("CREATE TABLE answers (id INTEGER PRIMARY KEY, seconds REAL, width INTEGER, numbers BLOB)")
        return self

    def __exit__(self, *exception: object) -> None:
        self._memory.close()

    def answer(self, question: Message) -> Message:
        ids = question.arrays["networks.id"].tolist()
        new = np.array([self._recall(each) is None for each in ids])
        if new.any():
            self._ask(question, new)
        seconds, widths, rows = zip(*map(self._recall, ids), strict=True)
        table = np.frombuffer(b"".join(rows)).reshape(len(ids), -1)
        lists = {f"answers.{name}": table[:, part] for name, part in self._parts(widths[0])}
        return Message({}, {"seconds": np.array(seconds), **lists})

    def _recall(self, id: int) -> Any:
        return self._memory.execute("SELECT seconds, width, numbers FROM answers WHERE id = ?", (id,)).fetchone()

    def _parts(self, width: int) -> Iterator[tuple[str, slice]]:
        """Yields where each list lies among an answer's numbers, if the network has so many subcarriers."""
        start = 0
        for name in self._widths:
            end = start + (1 if self._is_metric or name.startswith("recorded.") else width)
            yield name, slice(start, end)
            start = end

    def _ask(self, question: Message, new: Any) -> None:
        networks = _arrays.networks_of(question, {0: json.loads(question.header["problem"])})[new]
        ids, width = networks.id.tolist(), networks.source_relay.shape[-1]
        started = time.perf_counter()
        if self._is_metric:
            given = self._function(networks, Allocations(question)[new])
            lists = {"value": _arrays.shaped(given, (len(ids),), "(network,)", self._who, "biuf")[:, None]}
        else:
            lists = self._lists(self._function(networks), networks, question.header)
        # A GPU may still be at work until its arrays are read, so the clock stops only here.
        seconds = (time.perf_counter() - started) / len(ids)

        if self._widths and self._widths.keys() != lists.keys():
            raise BadInputError(
                f"{self._who} have {sorted(self._widths)} in one batch and {sorted(lists)} in another. Keep to one."
            )
        self._widths = {name: max(lists[name].shape[1], self._widths.get(name, 0)) for name in sorted(lists)}
        table = np.hstack([lists[name] for name in self._widths])
        rows = ((id, seconds, width, row.tobytes()) for id, row in zip(ids, table, strict=True))
        self._memory.executemany("INSERT OR IGNORE INTO answers VALUES (?, ?, ?, ?)", rows)

    def _lists(self, given: object, networks: Networks, question: Mapping[str, Any]) -> dict[str, Floats]:
        """Returns an allocator's lists by their names in files, and what it has recorded."""
        recorded = {}
        if isinstance(given, Mapping) and "recorded" in given:
            given = dict(given)
            recorded = given.pop("recorded")
            if not isinstance(recorded, Mapping):
                raise BadInputError(f"{self._who}: 'recorded' must be a dict, such as {{\"loss\": ...}}.")
        in_files = dict(zip(question["wanted"], question["inFiles"], strict=True))
        lists = {}
        for name, array in _arrays.answer_arrays(given, networks, self._who).items():
            if name not in in_files:
                raise BadInputError(f"{self._who} have the unknown key {name!r}. Use any of {', '.join(in_files)}.")
            lists[in_files[name]] = array
        for name, values in recorded.items():
            array = _arrays.shaped(values, (len(networks),), "(network,)", f"{self._who}: {name!r}", "biuf")
            lists[f"recorded.{name}"] = array[:, None]
        return lists

    def keep(self, file: Path) -> None:
        """Writes all answers, and puts the plugin that replays them in its place. Equal answers give equal bytes."""
        (count,) = self._memory.execute("SELECT COUNT(*) FROM answers").fetchone()
        with ZipFile(file, "w") as archive:
            for name, widest in {"id": 1, **self._widths}.items():
                with archive.open(ZipInfo(f"{name}.npy"), "w", force_zip64=True) as out:
                    _NPY.write_array_header_1_0(out, {"descr": "<f8", "fortran_order": False, "shape": (count, widest)})
                    rows = self._memory.execute("SELECT id, width, numbers FROM answers ORDER BY id")
                    while block := rows.fetchmany(256):
                        out.write(self._column(name, widest, block).astype("<f8").tobytes())
        self._spec.update(type="replayed", answers=file)

    def _column(self, name: str, widest: int, block: list[Any]) -> Floats:
        """Returns one list of some answers. The rows of networks with fewer subcarriers are padded."""
        if name == "id":
            return np.array([id for id, _, _ in block], np.float64)
        parts = {width: dict(self._parts(width))[name] for width in {width for _, width, _ in block}}
        rows = (numbers[8 * parts[width].start : 8 * parts[width].stop] for _, width, numbers in block)
        return np.frombuffer(b"".join(row.ljust(8 * widest, b"\0") for row in rows))
