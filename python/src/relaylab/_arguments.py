"""Writes Python's keywords as the header of a request."""

import json
import os
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ._arrays import Networks
from ._errors import BadInputError

FileName = str | os.PathLike[str]
Experiment = FileName | Mapping[str, Any]
Spec = str | Mapping[str, Any]

# A dict for one of these changes only the keys that it has, unless it names another `type`.
_MERGED = ("network", "frames", "geometry", "pathloss", "channel", "protocol", "objective")


def plain(item: Any) -> Any:
    """Returns a value with only the types that JSON has."""
    if item is None or isinstance(item, str | bool | int | float):
        return item
    if isinstance(item, Mapping):
        return {str(key): plain(value) for key, value in item.items()}
    if isinstance(item, np.ndarray | np.generic):
        return item.tolist()
    if isinstance(item, list | tuple | range):
        return [plain(each) for each in item]
    if isinstance(item, os.PathLike):
        return os.fspath(item)
    raise BadInputError(f"{item!r} cannot be used here. Use text, numbers, lists and dicts.")


def keywords(**given: object) -> dict[str, Any]:
    """Returns those that are not None."""
    return {name: plain(item) for name, item in given.items() if item is not None}


def problem(networks: Networks, plugins: FileName | Iterable[FileName] = (), **given: object) -> dict[str, Any]:
    """Returns the problem that networks carry, with the keywords that change it."""
    header = keywords(**given)
    listed = [plugins] if isinstance(plugins, str | os.PathLike) else list(plugins)
    problems = [plain(each) for each in networks.problems]
    carried = [path for each in problems for path in each.pop("plugins", [])]
    for key in ("protocol", "objective"):
        if key not in header and any(each.get(key, "") is None for each in problems):
            raise BadInputError(f"A wrapper has made the {key} of these networks, so it has no name. Give `{key}`.")
    return {**header, "problems": problems, "plugins": list(dict.fromkeys(plain(listed or carried)))}


def settings(source: Experiment, keys: Mapping[str, Any], dotted: Mapping[str, Any] | None) -> list[tuple[str, Any]]:
    """Returns the keys to set, in order. A dict is set key by key, so its paths are relative to the working folder."""
    keys = dict(keys)
    own = dict(source) if isinstance(source, Mapping) else {}
    if "allocators" in keys:
        own["allocators"] = keys.pop("allocators")
    # In a file the sweep overrides the other keys, wherever it stands, and it may name an allocator.
    pairs = sorted(own.items(), key=lambda pair: (pair[0] != "allocators", pair[0] == "sweep"))
    for key, item in keys.items():
        if key.lower().replace("_", "") in _MERGED and isinstance(item, Mapping) and "type" not in item:
            pairs += [(f"{key}.{inner}", value) for inner, value in item.items()]
        else:
            pairs.append((key, item))
    return [*pairs, *(dotted or {}).items()]


def header(source: Experiment, pairs: Iterable[tuple[str, Any]], allow_commands: bool) -> dict[str, Any]:
    """Names an experiment. Each setting is JSON, in which text stays text whatever characters it has."""
    return {
        **({} if isinstance(source, Mapping) else {"experiment": os.fspath(source)}),
        "settings": [f"{key}={json.dumps(plain(item), ensure_ascii=False)}" for key, item in pairs],
        "allow_commands": allow_commands,
    }
