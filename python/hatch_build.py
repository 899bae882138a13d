"""Builds relaylab, if its sources have changed, and puts the installation into the wheel."""

import os
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class InstallationHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        checkout = Path(self.root).parent
        build = ["sh", "relaylab", "--version"] if os.name == "posix" else ["mvn.cmd", "-B", "-q", "-Dquick", "package"]
        if subprocess.run(build, cwd=checkout, check=False).returncode != 0:
            raise SystemExit("relaylab could not be built. The cause is above.")
        installation = checkout / "distribution" / "target" / "relaylab"
        for part in installation.iterdir():
            # A class-data archive fits only one machine, and a developer's dropped-in plugins are no part of relaylab.
            if part.name not in ("cache", "plugins"):
                build_data["force_include"][str(part)] = f"relaylab/installation/{part.name}"
