"""The progress bar."""

import sys


class Progress:
    """One line of standard error that is drawn again and again. By default, only terminals and notebooks get it."""

    def __init__(self, wanted: bool | None) -> None:
        self._shown = ("ipykernel" in sys.modules or sys.stderr.isatty()) if wanted is None else wanted
        self._width = 0

    def show(self, line: str) -> None:
        if self._shown and (line or self._width):
            # Notebooks do not know the code that clears a line, so spaces do that.
            sys.stderr.write("\r" + line.ljust(self._width) + ("" if line else "\r"))
            sys.stderr.flush()
            self._width = len(line)

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *exception: object) -> None:
        self.show("")
