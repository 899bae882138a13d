"""A result folder as DataFrames and figures."""

import base64
import html
import tempfile
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from ._arguments import FileName
from ._errors import BadInputError, RelaylabError
from ._process import call

if TYPE_CHECKING:
    import pandas as pd

_FIGURE_WIDTH = 480


class Results:
    """What a result folder holds. The DataFrames have the columns of the CSV files."""

    def __init__(self, folder: FileName) -> None:
        self.folder = Path(folder).absolute()
        if not (self.folder / "summary.csv").is_file():
            raise BadInputError(f"{folder} has no summary.csv. Name the result folder of a run.")
        self.summary: pd.DataFrame = _table(self.folder / "summary.csv")
        self.comparison: pd.DataFrame = _table(self.folder / "comparison.csv")
        self.figures = {file.stem: file.read_bytes() for file in sorted(self.folder.glob("figures/*.png"))}
        self._as_read = self._state()

    @cached_property
    def trials(self) -> "pd.DataFrame":
        """Every trial's values. They are read on first use, since they need memory for each trial."""
        if self._state() != self._as_read:
            raise RelaylabError(
                f"A later run has changed {self.folder}, so its trials no longer belong to this summary."
                " Give each run its own `out`, or read `trials` before the next run."
            )
        with tempfile.TemporaryDirectory() as scratch:
            file = Path(scratch, "trials.csv")
            call(["export", str(self.folder), f"--to={file}"], has_results=lambda messages: file.exists())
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
    return pd.read_csv(file, float_precision="round_trip", keep_default_na=False, na_values=[""], dtype=labels)
