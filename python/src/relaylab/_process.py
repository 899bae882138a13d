"""Runs one command of relaylab as a child process."""

import os
import re
import subprocess
import tempfile
import warnings
from collections.abc import Callable, Sequence
from typing import NamedTuple

from . import _java
from ._errors import BadInputError, RelaylabError, RelaylabWarning
from ._progress import Progress

_SOME_FAILED = 1
_BAD_INPUT = 2
_PROGRESS_LINE = re.compile(rb"\r([^\r\n]*?)\x1b\[K")
_WARNING = re.compile(r"^warning: (.*(?:\n .*)*)", re.MULTILINE)


class Output(NamedTuple):
    results: str
    messages: str


def call(
    arguments: Sequence[str],
    *,
    progress: bool | None = False,
    has_results: Callable[[str], bool] = lambda messages: False,
) -> Output:
    """Runs a command, and passes on its warnings.

    Status 1 is an error, unless `has_results` says that the command finished and only some trials or networks failed.
    """
    launcher, environment = _java.launcher("-Drelaylab.terminal=true")
    with tempfile.TemporaryFile() as out, Progress(progress) as bar:
        child = subprocess.Popen(
            [*launcher, *arguments], env=environment, stdin=subprocess.DEVNULL, stdout=out, stderr=subprocess.PIPE
        )
        with child:
            try:
                messages = _read_messages(child, bar)
                status = child.wait()
            except BaseException:
                _stop(child)
                raise
        out.seek(0)
        results = _text(out.read())
    if status == _BAD_INPUT:
        raise BadInputError(messages)
    if status == _SOME_FAILED and has_results(messages):
        warn(messages)
    elif status != 0:
        raise RelaylabError(messages if status == _SOME_FAILED else f"relaylab ended with status {status}. {messages}")
    else:
        for warning in _WARNING.findall(messages):
            warn(warning)
    return Output(results, messages)


def warn(message: str) -> None:
    """Warns in a way that Python never hides as a repeat: the second run's failures matter as much as the first's."""
    warnings.warn_explicit(message, RelaylabWarning, "relaylab", 0)


def _read_messages(child: "subprocess.Popen[bytes]", bar: Progress) -> str:
    """Reads standard error to its end. The progress lines go to the bar, and the rest is returned."""
    assert child.stderr is not None
    messages = bytearray()
    unfinished = b""
    while chunk := os.read(child.stderr.fileno(), 65536):
        unfinished += chunk
        for line in _PROGRESS_LINE.findall(unfinished):
            bar.show(_text(line))
        lines, end, unfinished = _PROGRESS_LINE.sub(b"", unfinished).rpartition(b"\n")
        messages += lines + end
    return _text(bytes(messages) + unfinished)


def _stop(child: "subprocess.Popen[bytes]") -> None:
    """Lets relaylab store its finished trials. A second Ctrl-C ends it at once."""
    try:
        child.terminate()
        child.communicate()
    finally:
        child.kill()
        child.wait()


def _text(output: bytes) -> str:
    return output.decode(errors="replace").replace("\r\n", "\n").strip()
