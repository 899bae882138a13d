"""The tests run against the installed package, each in an empty folder."""

import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def _empty_folder(tmp_path_factory, monkeypatch):
    """It is always the same folder, so that one Java process serves most tests."""
    folder = tmp_path_factory.getbasetemp() / "work"
    folder.mkdir(exist_ok=True)
    for left in folder.iterdir():
        shutil.rmtree(left) if left.is_dir() else left.unlink()
    monkeypatch.chdir(folder)


@pytest.fixture
def checkout():
    return Path(__file__).parents[2]


@pytest.fixture
def command():
    """Runs the command that the package has installed."""

    def run(*words, status=0):
        script = Path(sysconfig.get_path("scripts"), "relaylab")
        done = subprocess.run([script, *words], capture_output=True, text=True, check=False)
        assert done.returncode == status, done.stderr
        return done

    return run


@pytest.fixture
def small():
    return {
        "trials": 10,
        "network": {"relays": 3, "subcarriers": 4},
        "channel": "iid-rayleigh",
        "power": {"perNode": "10 dBm"},
        "allocators": ["equal-power"],
    }
