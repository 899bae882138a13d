"""Writes Python values as arguments of the command line."""

import json
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ._errors import BadInputError

FileName = str | os.PathLike[str]
Experiment = FileName | Mapping[str, Any]
Spec = str | Mapping[str, Any]


def value(item: object) -> str:
    """Returns JSON, which relaylab reads as YAML. In it, text stays text whatever characters it has."""
    return json.dumps(item, ensure_ascii=False, default=_plain)


def _plain(item: object) -> object:
    if isinstance(item, np.ndarray | np.generic):
        return item.tolist()
    if isinstance(item, os.PathLike):
        return os.fspath(item)
    if isinstance(item, Mapping):
        return dict(item)
    if isinstance(item, range):
        return list(item)
    raise BadInputError(f"{item!r} cannot be part of an experiment. Use text, numbers, lists and dicts.")


def options(**given: object) -> list[str]:
    """Returns `--min-rate=VALUE` for `min_rate`, and nothing for a value of None."""
    return [f"--{name.replace('_', '-')}={value(item)}" for name, item in given.items() if item is not None]


def flags(**given: bool) -> list[str]:
    return [f"--{name.replace('_', '-')}" for name, wanted in given.items() if wanted]


def plugins(paths: FileName | Iterable[FileName]) -> list[str]:
    listed = [paths] if isinstance(paths, str | os.PathLike) else paths
    return [f"--plugins={os.fspath(path)}" for path in listed]


def settings(keys: Mapping[str, Any] | None) -> list[str]:
    return [f"--set={key}={value(item)}" for key, item in (keys or {}).items()]


def experiment(source: Experiment, scratch: Path) -> list[str]:
    """Names an experiment. A dict is set key by key, so that its paths are relative to the working folder."""
    if not isinstance(source, Mapping):
        name = os.fspath(source)
        return [os.path.join(os.curdir, name) if name.startswith("-") else name]
    empty = scratch / "experiment.json"
    empty.write_text("{}")
    # In a file the sweep overrides the other keys, wherever it stands.
    return [str(empty), *settings(dict(sorted(source.items(), key=lambda entry: entry[0] == "sweep")))]
