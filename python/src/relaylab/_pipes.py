"""The Java process, and the messages on its pipes: a JSON header, and then each array's numbers as float64."""

import json
import os
import subprocess
import tempfile
import threading
from collections.abc import Mapping
from queue import SimpleQueue
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _java

_MARK = b"\0rl\0"
_LAST_WORDS = 4000


class Message(NamedTuple):
    header: dict[str, Any]
    arrays: dict[str, Any]

    def group(self, name: str) -> dict[str, Any]:
        """Returns the arrays, and the lists of names, that are called `name.KEY`, by their KEY."""
        prefix = name + "."
        texts = {key: np.array(names) for key, names in self.header.items() if key.startswith(prefix)}
        return {key[len(prefix) :]: array for key, array in (self.arrays | texts).items() if key.startswith(prefix)}


Inbox = SimpleQueue[Message | None]


class Pipes:
    """Threads do the reading and the writing, since Ctrl-C never interrupts them in the middle of a message."""

    def __init__(self) -> None:
        command, environment = _java.launcher("--python")
        self._errors = tempfile.TemporaryFile("a+b", buffering=0)  # noqa: SIM115 (It lives as long as the process.)
        self._child = subprocess.Popen(
            command,
            env=environment,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            # The terminal's Ctrl-C is for Python alone.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        assert self._child.stdin is not None
        assert self._child.stdout is not None
        self._input, self._output = self._child.stdin, self._child.stdout
        self._outbox: SimpleQueue[list[Any] | None] = SimpleQueue()
        self._unread = b""
        self.pid = self._child.pid
        self.inboxes: dict[str, Inbox] = {}
        self.is_open = True
        self.farewell = "relaylab's Java process has ended."
        for work in (self._write_all, self._read_all):
            threading.Thread(target=work, name="relaylab", daemon=True).start()

    def send(self, header: Mapping[str, Any], arrays: Mapping[str, NDArray[np.float64]]) -> None:
        shapes = {name: array.shape for name, array in arrays.items()}
        text = json.dumps({**header, "arrays": shapes}).encode()
        numbers = [np.asarray(array, "<f8").tobytes() for array in arrays.values()]
        self._outbox.put([len(text).to_bytes(4, "big"), text, *numbers])

    def close(self) -> None:
        """Ends Java's input, and so Java."""
        self.is_open = False
        self._outbox.put(None)

    def kill(self) -> None:
        self.close()
        self._child.kill()

    def disown(self) -> None:
        """After a fork, the child lets go. Its copy of the pipe would keep Java alive when the parent is gone."""
        self.is_open = False
        self._child.returncode = 0
        for file in (self._input, self._output, self._errors):
            file.close()

    def _write_all(self) -> None:
        with self._input:
            while parts := self._outbox.get():
                rest = memoryview(b"".join(parts))
                del parts
                try:
                    while rest:
                        rest = rest[os.write(self._input.fileno(), rest) :]
                except OSError:
                    return  # The reader says why Java has gone.
                del rest

    def _read_all(self) -> None:
        try:
            while True:
                self._deliver(self._read_message())
        except EOFError:
            status = self._child.wait()
            self._errors.seek(max(0, self._errors.seek(0, os.SEEK_END) - _LAST_WORDS))
            words = self._errors.read().decode(errors="replace")
            self.farewell = f"relaylab's Java process ended with status {status}. {words}".strip()
        finally:
            self.kill()
            self._output.close()
            self._errors.close()
            for inbox in list(self.inboxes.values()):
                inbox.put(None)

    def _deliver(self, message: Message) -> None:
        if inbox := self.inboxes.get(message.header["call"]):
            inbox.put(message)

    def _read_message(self) -> Message:
        mark = self._read(len(_MARK))
        while mark != _MARK:
            self._errors.write(mark[:1])
            mark = mark[1:] + self._read(1)
        header = json.loads(self._read(int.from_bytes(self._read(4), "big")))
        arrays = {}
        for name, shape, is_whole in header.pop("arrays"):
            array = np.empty(shape, "<f8")
            self._fill(memoryview(array.reshape(-1).view(np.uint8).data))
            arrays[name] = np.where(np.isnan(array), -1, array).astype(np.int64) if is_whole else array
        return Message(header, arrays)

    def _read(self, count: int) -> bytearray:
        data = bytearray(count)
        self._fill(memoryview(data))
        return data

    def _fill(self, room: memoryview) -> None:
        while room:
            self._unread = self._unread or os.read(self._output.fileno(), 1 << 16)
            if not self._unread:
                raise EOFError
            count = min(len(room), len(self._unread))
            room[:count] = self._unread[:count]
            room, self._unread = room[count:], self._unread[count:]
