"""Finds Java, and the installation that the wheel holds."""

import os
import shutil
import sys
from pathlib import Path
from urllib.parse import quote
from zipfile import ZipFile

from ._errors import RelaylabError

_PACKAGED = Path(__file__).parent / "installation"
# An editable install uses what its checkout has built.
INSTALLATION = (
    _PACKAGED if _PACKAGED.is_dir() else (Path(__file__) / "../../../../distribution/target/relaylab").resolve()
)
_MACOS_STUB = "/usr/bin/java"


def version() -> str:
    """Returns the version of the Java program, which is the package's too."""
    for jar in INSTALLATION.glob("lib/*framework-host*.jar"):
        with ZipFile(jar) as classes:
            return classes.read("org/relaylab/host/plugins/version.txt").decode().strip()
    return "unknown"


def launcher(*arguments: str) -> tuple[list[str], dict[str, str]]:
    """Returns the command that starts relaylab, and its environment."""
    java = _find_java()
    environment = dict(os.environ)
    if os.name != "posix":
        return _without_shell(java, *arguments), environment
    if not environment.get("JAVA_HOME") and java != shutil.which("java"):
        environment["JAVA_HOME"] = str(Path(java).parent.parent)
    return ["/bin/sh", str(INSTALLATION / "bin" / "relaylab"), *arguments], environment


def _find_java() -> str:
    home = os.environ.get("JAVA_HOME")
    if home:
        java = shutil.which("java", path=Path(home, "bin"))
    else:
        # A notebook's kernel often runs in a conda environment that was never activated.
        conda = os.pathsep.join(os.path.join(sys.prefix, folder, "jvm", "bin") for folder in ("lib", "Library/lib"))
        java = shutil.which("java")
        # macOS has this file even where it has no Java.
        if java is None or (sys.platform == "darwin" and java == _MACOS_STUB):
            java = shutil.which("java", path=conda) or java
    if java is None:
        where = f"in JAVA_HOME ({home})" if home else "on the PATH"
        raise RelaylabError(
            f"relaylab needs Java 17 or later, but there is none {where}. Install it with"
            " `conda install -c conda-forge openjdk` or `apt install default-jre-headless`, or point JAVA_HOME at it."
        )
    return java


def _without_shell(java: str, *arguments: str) -> list[str]:
    """Does what relaylab.cmd does. cmd.exe would take the quotes and the & in a label for its own."""
    plugins = os.environ.get("RELAYLAB_PLUGINS")
    return [
        java,
        f"@{INSTALLATION / 'lib' / 'jvm.options'}",
        f"-Drelaylab.home={INSTALLATION}",
        *([f"-Drelaylab.plugins={plugins}"] if plugins else []),
        *os.environ.get("JAVA_OPTS", "").split(),
        *os.environ.get("RELAYLAB_JAVA_OPTS", "").split(),
        "-Drelaylab.encoded=true",
        "-cp",
        str(INSTALLATION / "lib" / "*"),
        "org.relaylab.cli.Main",
        # Java on Windows would lose the letters that its code page lacks.
        *(quote(word, safe="") for word in arguments),
    ]
