"""Reads and writes .npz files a batch at a time, so that memory does not grow with the number of networks."""

import hashlib
import math
import shutil
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from dataclasses import fields
from pathlib import Path
from typing import IO, Any
from zipfile import ZipFile, ZipInfo

import numpy as np
from numpy.typing import NDArray

from ._arrays import WITHOUT_NETWORK_AXIS, Networks, variable

_NPY: Any = np.lib.format  # NumPy gives this module no types.


class _Rows:
    """One array of a file that relaylab has drawn, read from its first row to its last."""

    def __init__(self, stream: IO[bytes]) -> None:
        self._stream = stream
        version = _NPY.read_magic(stream)
        header = (_NPY.read_array_header_1_0 if version == (1, 0) else _NPY.read_array_header_2_0)(stream)
        self.shape: tuple[int, ...] = header[0]
        self._type = header[2]

    def take(self, count: int) -> NDArray[Any]:
        shape = (count, *self.shape[1:])
        data = bytearray(self._stream.read(math.prod(shape) * self._type.itemsize))
        return np.frombuffer(data, self._type).reshape(shape)


def size(file: Path) -> tuple[int, int]:
    """Returns how many networks a drawn file has, and how many subcarriers."""
    with ZipFile(file) as archive, archive.open("sourceRelay.npy") as stream:
        shape = _Rows(stream).shape
    return shape[0], shape[-1]


def read(file: Path, batch_size: int) -> Iterator[tuple[NDArray[Any], Networks]]:
    """Yields the networks of a drawn file in batches, each with the ids by which relaylab finds their answers."""
    with ZipFile(file) as archive, ExitStack() as streams:
        members = {name: variable(name) + ".npy" for name in ("id", *(field.name for field in fields(Networks)))}
        arrays = {
            name: _Rows(streams.enter_context(archive.open(member)))
            for name, member in members.items()
            if member in archive.namelist()
        }
        ids = arrays.pop("id")
        whole = {name: rows.take(rows.shape[0]) for name, rows in arrays.items() if name in WITHOUT_NETWORK_AXIS}
        for first in range(0, ids.shape[0], batch_size):
            count = min(batch_size, ids.shape[0] - first)
            batch = {name: rows.take(count) for name, rows in arrays.items() if name not in whole}
            yield ids.take(count), Networks(**whole, **batch)


class Writer:
    """Collects batches of rows in an empty folder, and then joins them into one file."""

    def __init__(self, folder: Path, rows: int) -> None:
        self._folder = folder
        self._rows = rows

    def append(self, batch: Mapping[str, NDArray[Any]]) -> None:
        for name, array in batch.items():
            with (self._folder / f"{variable(name)}.npy").open("ab") as out:
                if out.tell() == 0:
                    shape = (self._rows, *array.shape[1:])
                    _NPY.write_array_header_1_0(out, {"descr": array.dtype.str, "fortran_order": False, "shape": shape})
                out.write(array.tobytes())

    def finish(self) -> Path:
        """Returns the file, which is named after its contents. Equal rows give equal bytes."""
        joined = self._folder / "joined"
        with ZipFile(joined, "w") as archive:
            for part in sorted(self._folder.glob("*.npy")):
                with part.open("rb") as rows, archive.open(ZipInfo(part.name), "w", force_zip64=True) as out:
                    shutil.copyfileobj(rows, out)
                part.unlink()
        digest = hashlib.sha256()
        with joined.open("rb") as stream:
            while block := stream.read(1 << 16):
                digest.update(block)
        return joined.rename(self._folder / f"answers-{digest.hexdigest()[:16]}.npz")
