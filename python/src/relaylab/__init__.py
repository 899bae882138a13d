"""relaylab from Python. The Java program runs as a child process, and referees every answer."""

from typing import TYPE_CHECKING

from ._arrays import Allocations, Networks
from ._commands import draw, run, score, solve
from ._errors import BadInputError, RelaylabError, RelaylabWarning
from ._java import version as _version
from ._projection import project
from ._rates import path_rates, rate, user_rates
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
    "path_rates",
    "project",
    "rate",
    "run",
    "score",
    "solve",
    "user_rates",
]

if TYPE_CHECKING:
    from ._env import Env as Env
else:

    def __getattr__(name: str) -> object:
        """Only `Env` needs Gymnasium, so it is imported on first use."""
        if name != "Env":
            raise AttributeError(f"module 'relaylab' has no attribute {name!r}")
        try:
            from ._env import Env
        except ModuleNotFoundError as error:
            raise ImportError("rl.Env needs Gymnasium. Install it with `pip install gymnasium`.") from error
        return Env
