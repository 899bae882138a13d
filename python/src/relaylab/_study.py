"""An experiment as Python gives it, with functions and arrays among its values."""

import re
import tempfile
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from . import _arguments, _arrays
from ._arguments import Experiment
from ._arrays import Networks
from ._errors import BadInputError, RelaylabError
from ._functions import Function
from ._pipes import Message


class Study(ExitStack):
    """Puts a plugin in the place of each function, and a file in the place of networks. Both last until it closes."""

    def __init__(
        self, source: Experiment, keys: Mapping[str, Any], dotted: Mapping[str, Any] | None, allow_commands: bool
    ) -> None:
        super().__init__()
        self._source = source
        self._allow_commands = allow_commands
        self._functions: dict[str, Function] = {}
        self._files: list[Path] = []
        self._plugins: list[str] = []
        pairs = _arguments.settings(source, {key: item for key, item in keys.items() if item is not None}, dotted)
        self._settings = [(key, self._placed(_listed(key, item), key == "metrics", key)) for key, item in pairs]
        if self._plugins and "plugins" not in dict(pairs) and isinstance(source, Mapping):
            self._settings.append(("plugins", self._plugins))

    def header(self) -> dict[str, Any]:
        header = _arguments.header(self._source, self._settings, self._allow_commands)
        return {**header, "hasFunctions": bool(self._functions)}

    def _placed(self, item: Any, is_metric: bool, key: object = "") -> Any:
        is_metric = is_metric or str(key).startswith("metrics.")
        if isinstance(item, Networks):
            return self._saved(item)
        if isinstance(item, list | tuple):
            return [self._placed(each, is_metric) for each in item]
        if callable(item):
            item = {"type": item}
        if not isinstance(item, Mapping):
            return item
        spec = {key: value if key == "type" else self._placed(value, is_metric, key) for key, value in item.items()}
        if callable(spec.get("type")):
            name = stem = _name(spec["type"])
            while name in self._functions:
                name = f"{stem}-{len(self._functions) + len(name) - len(stem)}"
            self._functions[name] = self.enter_context(Function(name, spec, is_metric))
        return spec

    def _saved(self, networks: Networks) -> Path:
        folder = self.enter_context(tempfile.TemporaryDirectory(prefix="relaylab-"))
        self._files.append(Path(folder, "networks.npz"))
        _arrays.save(networks, self._files[-1])
        self._plugins += networks.problems[0].get("plugins", [])
        return self._files[-1]

    def hear(self, message: Message) -> Message:
        """Answers what a run asks."""
        if message.header["kind"] == "function":
            return self._functions[message.header["function"]].answer(message)
        folder = Path(message.header["folder"], "inputs", "functions").absolute()
        try:
            folder.mkdir(parents=True, exist_ok=True)
            for earlier in folder.glob("answers-*.npz"):
                earlier.unlink()
            for index, function in enumerate(self._functions.values()):
                function.keep(folder / f"answers-{index}.npz")
        except OSError as error:
            raise RelaylabError(f"The functions' answers cannot be written to {folder}: {error}") from error
        return Message(self.header(), {})

    def __exit__(self, kind: Any, error: BaseException | None, trace: Any) -> bool:
        if isinstance(error, RelaylabError):
            for file in self._files:
                error.args = (re.sub(rf"({re.escape(str(file.parent))}.)?networks\.npz", "networks", str(error)),)
        return bool(super().__exit__(kind, error, trace))


def _listed(key: str, item: Any) -> Any:
    """Returns `allocators` or `metrics` as a list, in which each function has a label."""
    if key not in ("allocators", "metrics"):
        return item
    if isinstance(item, Mapping) and "type" not in item:
        item = [{**_as_dict(plugin), "label": label} for label, plugin in item.items()]
    plugins = [item] if isinstance(item, str | Mapping) or callable(item) else list(item)
    if not plugins:
        raise BadInputError(f"`{key}` is empty. Give at least one.")
    specs = map(_as_dict, plugins)
    return [{"label": _name(spec["type"]), **spec} if callable(spec.get("type")) else spec for spec in specs]


def _as_dict(plugin: Any) -> dict[str, Any]:
    return dict(plugin) if isinstance(plugin, Mapping) else {"type": plugin}


def _name(function: object) -> str:
    return getattr(function, "__name__", type(function).__name__)
