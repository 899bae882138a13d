"""Finds Java, and the installation that the wheel holds."""

import os
import shutil
import sys
from pathlib import Path

from ._errors import RelaylabError

INSTALLATION = Path(__file__).parent / "installation"


def launcher(*java_options: str) -> tuple[list[str], dict[str, str]]:
    """Returns the command that starts relaylab, and its environment."""
    java = _find_java()
    environment = dict(os.environ)
    if os.name != "posix":
        return _without_shell(java, *java_options), environment
    if not environment.get("JAVA_HOME") and java != shutil.which("java"):
        environment["JAVA_HOME"] = str(Path(java).parent.parent)
    environment["RELAYLAB_JAVA_OPTS"] = " ".join([environment.get("RELAYLAB_JAVA_OPTS", ""), *java_options])
    return ["/bin/sh", str(INSTALLATION / "bin" / "relaylab")], environment


def _find_java() -> str:
    home = os.environ.get("JAVA_HOME")
    if home:
        java = shutil.which("java", path=Path(home, "bin"))
    else:
        # A notebook's kernel often runs in a conda environment that was never activated.
        conda = os.pathsep.join(os.path.join(sys.prefix, folder, "jvm", "bin") for folder in ("lib", "Library/lib"))
        java = shutil.which("java") or shutil.which("java", path=conda)
    if java is None:
        where = f"in JAVA_HOME ({home})" if home else "on the PATH"
        raise RelaylabError(
            f"relaylab needs Java 17 or later, but there is none {where}. Install it with"
            " `conda install -c conda-forge openjdk` or `apt install default-jre-headless`, or point JAVA_HOME at it."
        )
    return java


def _without_shell(java: str, *java_options: str) -> list[str]:
    """Does what relaylab.cmd does. cmd.exe would take the quotes and the & in a label for its own."""
    plugins = os.environ.get("RELAYLAB_PLUGINS")
    return [
        java,
        f"@{INSTALLATION / 'lib' / 'jvm.options'}",
        f"-Drelaylab.home={INSTALLATION}",
        *([f"-Drelaylab.plugins={plugins}"] if plugins else []),
        *os.environ.get("JAVA_OPTS", "").split(),
        *os.environ.get("RELAYLAB_JAVA_OPTS", "").split(),
        *java_options,
        "-cp",
        str(INSTALLATION / "lib" / "*"),
        "org.relaylab.cli.Main",
    ]
