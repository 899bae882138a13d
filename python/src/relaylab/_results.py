"""A result folder as DataFrames and figures."""

import base64
import html
import re
import tempfile
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from ._arguments import FileName
from ._errors import BadInputError, RelaylabError
from ._process import call, python_name

if TYPE_CHECKING:
    import pandas as pd

_FIGURE_WIDTH = 480
# relaylab's CSV files put an apostrophe before text that a spreadsheet would take for a formula.
_GUARD = re.compile(r"\A'(?='*(?:\s*[-=+@]|[\t\r]))")


class Figure(bytes):
    """The bytes of a PNG file, which a notebook shows as a picture."""

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        return bytes(self), {"width": _FIGURE_WIDTH}

    def __repr__(self) -> str:
        return f"Figure({len(self)} bytes of PNG)"


class Results:
    """What a result folder holds. The DataFrames have the columns of the CSV files."""

    def __init__(self, folder: FileName) -> None:
        self.folder = Path(folder).absolute()
        if not (self.folder / "summary.csv").is_file():
            raise BadInputError(f"{folder} has no summary.csv. Name the result folder of a run.")
        self.summary: pd.DataFrame = _table(self.folder / "summary.csv")
        self.comparison: pd.DataFrame = _table(self.folder / "comparison.csv")
        self.figures = {file.stem: Figure(file.read_bytes()) for file in sorted(self.folder.glob("figures/*.png"))}
        self._as_read = self._state()

    @cached_property
    def trials(self) -> "pd.DataFrame":
        """Every trial's values. They are read on first use, since they need memory for each trial."""
        return self._exported("--to")

    @cached_property
    def allocations(self) -> "pd.DataFrame":
        """A row for each path of each trial, if the run had `keep="allocations"`. They are read on first use."""
        return self._exported("--allocations").rename(columns=python_name)

    def _exported(self, flag: str) -> "pd.DataFrame":
        if self._state() != self._as_read:
            raise RelaylabError(
                f"A later run has changed {self.folder}, so its trials no longer belong to this summary."
                " Give each run its own `out`, or read them before the next run."
            )
        with tempfile.TemporaryDirectory() as scratch:
            file = Path(scratch, "trials.csv")
            call("command", {"arguments": ["export", str(self.folder), f"{flag}={file}"]})
            return _table(file)

    def _state(self) -> list[bytes]:
        return [(self.folder / name).read_bytes() for name in ("experiment.yaml", "summary.csv")]

    def __repr__(self) -> str:
        return f"Results in {self.folder}\n{self.summary}"

    def _repr_html_(self) -> str:
        """Notebooks show this: the figures, and then the summary."""
        images = "".join(
            f'<img alt="{html.escape(name)}" width="{_FIGURE_WIDTH}"'
            f' src="data:image/png;base64,{base64.b64encode(png).decode()}">'
            for name, png in self.figures.items()
        )
        return f"<div>{images}</div>{self.summary.to_html(max_rows=40, index=False)}"


def _table(file: Path) -> "pd.DataFrame":
    import pandas as pd  # Here, so that the command `relaylab` does not wait for it.

    # By default pandas may miss a number's last digit, and takes the labels "NA" and "1" for no text.
    labels = dict.fromkeys(("allocator", "baseline", "metric"), str)
    table = pd.read_csv(file, float_precision="round_trip", keep_default_na=False, na_values=[""], dtype=labels)
    for name in table.columns:
        if not pd.api.types.is_numeric_dtype(table[name]):
            table[name] = table[name].replace(_GUARD, "", regex=True)
    return table.rename(columns=lambda name: _GUARD.sub("", name))
