"""The command `relaylab`."""

import os
import subprocess
import sys

from . import _java
from ._errors import RelaylabError


def main() -> int:
    try:
        command, environment = _java.launcher(*sys.argv[1:])
    except RelaylabError as error:
        print(error, file=sys.stderr)
        return 2
    if os.name == "posix":
        os.execve(command[0], command, environment)
    return subprocess.call(command, env=environment)


if __name__ == "__main__":
    sys.exit(main())
