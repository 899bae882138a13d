"""Builds relaylab, if its sources have changed, and puts the installation into the wheel or the sdist.

The sdist holds the built installation, so that a wheel can be made from it with no checkout, JDK or Maven.
"""

import os
import re
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

HERE = Path(__file__).parent
IS_SDIST = (HERE / "PKG-INFO").exists()


def project_version() -> str:
    if IS_SDIST:
        return re.findall(r"(?m)^Version: (\S+)", (HERE / "PKG-INFO").read_text(encoding="utf-8"))[0]
    return re.findall("<version>([^<]+)</version>", (HERE.parent / "pom.xml").read_text(encoding="utf-8"))[0]


class InstallationHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        installation = HERE / "installation" if IS_SDIST else build()
        if version == "editable":
            return
        target = "installation" if self.target_name == "sdist" else "relaylab/installation"
        for part in installation.iterdir():
            # A class-data archive fits only one machine, and a developer's dropped-in plugins are no part of relaylab.
            if part.name not in ("cache", "plugins"):
                build_data["force_include"][str(part)] = f"{target}/{part.name}"
        if self.target_name == "wheel":
            build_data["force_include"][str(HERE / "no-cache.txt")] = f"{target}/cache"


def build() -> Path:
    command = ["sh", "relaylab", "--version"] if os.name == "posix" else ["mvn.cmd", "-B", "-q", "-Dquick", "package"]
    if subprocess.run(command, cwd=HERE.parent, check=False).returncode != 0:
        raise SystemExit("relaylab could not be built. The cause is above.")
    return HERE.parent / "distribution" / "target" / "relaylab"
