"""The tests run against the installed package, each in an empty folder."""

import subprocess
import sysconfig
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def _empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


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
