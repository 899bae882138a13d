"""Calls of the one Java process, which starts on first use and stays running."""

import functools
import itertools
import os
import re
import threading
import warnings
import weakref
from collections.abc import Callable, Mapping
from queue import SimpleQueue
from typing import Any

from ._errors import BadInputError, RelaylabError, RelaylabWarning
from ._pipes import Inbox, Message, Pipes
from ._progress import Progress

_BAD_INPUT = 2
_SETTINGS = ("JAVA_HOME", "JAVA_OPTS", "RELAYLAB_JAVA_OPTS", "RELAYLAB_PLUGINS", "PATH", "HOME")

Listener = Callable[[Message], Message | None]


class Java:
    """A Java process. It runs while anybody holds it, and never longer than Python."""

    def __init__(self) -> None:
        self.surroundings = _surroundings()
        self.environment = dict(os.environ)
        self._pipes = Pipes()
        self._numbers = itertools.count()
        self._is_worn = False
        _all_pipes.add(self._pipes)
        weakref.finalize(self, self._pipes.close)

    @property
    def pid(self) -> int:
        return self._pipes.pid

    @property
    def is_running(self) -> bool:
        return self._pipes.is_open and not self._is_worn

    def post(self, kind: str, header: Mapping[str, Any]) -> None:
        """Sends a request, and does not wait for its reply."""
        self._pipes.send({**header, "kind": kind, "call": str(next(self._numbers))}, {})

    def call(
        self,
        kind: str,
        header: Mapping[str, Any],
        arrays: Mapping[str, Any] | None = None,
        *,
        listener: Listener = lambda message: None,
        progress: bool | None = False,
    ) -> Message:
        """Returns the reply to a request, and passes on its warnings.

        `listener` gets, on this thread, what Java sends ahead of the reply. What it returns goes back as the answer.
        """
        number = str(next(self._numbers))
        inbox: Inbox = SimpleQueue()
        said: list[str] = []
        try:
            self._pipes.inboxes[number] = inbox
            if not self._pipes.is_open:
                raise RelaylabError(self._pipes.farewell)
            with Progress(progress) as bar:
                try:
                    self._pipes.send({**header, "kind": kind, "call": number}, arrays or {})
                    while (reply := self._next(inbox)).header["kind"] != "done":
                        if reply.header["kind"] == "say":
                            _hear(reply.header["text"], said, bar)
                        elif answer := listener(reply):
                            self._pipes.send({**answer.header, "kind": "answer", "call": number}, answer.arrays)
                except BaseException:
                    self._cancel(number, inbox)
                    raise
        finally:
            self._pipes.inboxes.pop(number, None)
            if self._is_worn and not self._pipes.inboxes:
                self._pipes.close()
        _report(reply, said)
        return reply

    def _next(self, inbox: Inbox) -> Message:
        message = inbox.get()
        if message is None:
            raise RelaylabError(self._pipes.farewell)
        self._is_worn |= message.header.get("worn", False)
        return message

    def _cancel(self, number: str, inbox: Inbox) -> None:
        """Lets a run store its finished trials. A second Ctrl-C ends Java at once."""
        try:
            self._pipes.send({"kind": "cancel", "call": number}, {})
            while self._pipes.is_open and self._next(inbox).header["kind"] != "done":
                pass
        except RelaylabError:
            pass  # Java has gone, so the call has ended too.
        except BaseException:
            self._pipes.kill()
            raise


_lock = threading.Lock()
_current: Java | None = None
_all_pipes: weakref.WeakSet[Pipes] = weakref.WeakSet()


def current(allow_commands: bool = False) -> Java:
    """Returns the process. It cannot change its folder or its environment, so a new one follows such a change.

    Only a program that relaylab starts may depend on the whole environment.
    """
    global _current
    with _lock:
        if (
            _current is None
            or not _current.is_running
            or _current.surroundings != _surroundings()
            or (allow_commands and _current.environment != dict(os.environ))
        ):
            _current = None
            _current = Java()
        return _current


def call(kind: str, header: Mapping[str, Any], arrays: Mapping[str, Any] | None = None, **how: Any) -> Message:
    return current(header.get("allow_commands", False)).call(kind, header, arrays, **how)


def _surroundings() -> tuple[object, ...]:
    return os.getcwd(), os.stat(os.curdir).st_ino, *map(os.environ.get, _SETTINGS)


def _after_fork() -> None:
    for pipes in _all_pipes:
        pipes.disown()
    _lock.release()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_after_fork)


@functools.cache
def array_names(kind: str) -> list[str]:
    """Returns the names in relaylab's table of the arrays of `Networks` or of `Allocations`."""
    names: list[str] = call("names", {}).header[kind]
    return names


def _hear(text: str, said: list[str], bar: Progress) -> None:
    if text.startswith("\r"):
        bar.show(text[1:].removesuffix("\x1b[K"))
    elif text.strip():
        said.append(text.replace("\r\n", "\n").strip())


def _report(reply: Message, said: list[str]) -> None:
    status = reply.header["status"]
    if status == 0:
        for text in dict.fromkeys(said):
            if text.startswith("warning: "):
                warn(_in_python_words(text.removeprefix("warning: ")))
        return
    message = _in_python_words("\n".join(dict.fromkeys(said)))
    if status == _BAD_INPUT:
        raise BadInputError(message)
    if reply.header.get("thrown"):
        raise RelaylabError(message)
    warn(message)


def warn(message: str) -> None:
    """Warns in a way that Python never hides as a repeat: the second run's failures matter as much as the first's."""
    warnings.warn_explicit(message, RelaylabWarning, "relaylab", 0)


_FLAGS = {
    r"--set (\S+)(?=: )": r"\1",
    r"--(allow-commands|fresh)\b": lambda flag: flag[1].replace("-", "_") + "=True",
    r"--split test\b": 'split="test"',
    r"^--(point|split|threads)(?=:)": r"\1",
    r"(?<![\w-])--(complete|objective|out|plugins|power|protocol|set|threads)\b": r"`\1`",
}


def _in_python_words(message: str) -> str:
    """Names keywords in place of flags, and arrays as Python spells them. A command to type stays as it is."""
    lines = []
    for line in message.split("\n"):
        if "relaylab replay " not in line:
            for flag, keyword in _FLAGS.items():
                line = re.sub(flag, keyword, line)  # type: ignore[call-overload]
        if re.search(r"\b(networks|answers): ", line):
            line = re.sub(r"\b[a-z]+[A-Z]\w+", lambda word: python_name(word[0]), line)
        lines.append(line)
    return "\n".join(lines)


def python_name(name: str) -> str:
    """Returns `source_relay` for `sourceRelay`. A name that is not in relaylab's table stays as it is."""
    spelled = re.sub("[A-Z]", lambda letter: "_" + letter[0].lower(), name)
    return spelled if spelled in array_names("Networks") + array_names("Allocations") else name
