"""relaylab from Python. The Java program runs as a child process, and computes every number."""

from ._arrays import Allocations, Networks
from ._commands import draw, run, score, solve
from ._errors import BadInputError, RelaylabError, RelaylabWarning
from ._java import version as _version
from ._results import Results

__version__ = _version()

__all__ = [
    "Allocations",
    "BadInputError",
    "Networks",
    "RelaylabError",
    "RelaylabWarning",
    "Results",
    "draw",
    "run",
    "score",
    "solve",
]
