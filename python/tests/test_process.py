import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import relaylab as rl
from relaylab import _java


def test_ctrl_c_stops_the_child_and_keeps_the_finished_trials():
    script = "import relaylab as rl; rl.run('fig4', trials=10**6, out='out', threads=1, progress=True)"
    # A shell's background job ignores SIGINT, and its children would inherit that.
    script = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler); " + script
    with subprocess.Popen([sys.executable, "-c", script], stderr=subprocess.PIPE, start_new_session=True) as python:
        try:
            shown = b""
            while b"done after" not in shown:
                chunk = python.stderr.read1()
                assert chunk, shown
                shown += chunk
            python.send_signal(signal.SIGINT)
            assert b"KeyboardInterrupt" in python.communicate(timeout=60)[1]
        finally:
            try:
                os.killpg(python.pid, signal.SIGKILL)
                left_running = True
            except ProcessLookupError:
                left_running = False
    assert not left_running
    assert json.loads(Path("out/manifest.json").read_text())["partial"]
    assert rl.Results("out").summary.trials.sum() > 0


def test_without_java_one_line_says_how_to_get_it(monkeypatch, tmp_path, command):
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(rl.RelaylabError, match=r"\A.*needs Java 17.*install.*\Z") as error:
        rl.draw("fig4")
    assert command("--version", status=2).stderr == f"{error.value}\n"


def test_bad_input_raises_the_message_of_the_command_line(command):
    with pytest.raises(rl.BadInputError) as error:
        rl.draw("fig4", set={"network.relays": 1.9})
    assert command("check", "fig4", "--set=network.relays=1.9", status=2).stderr == f"{error.value}\n"


def test_the_start_that_windows_uses_finds_the_plugins_and_experiments():
    start = _java._without_shell(_java._find_java())
    assert "4 allocators" in subprocess.check_output([*start, "check", "fig4"], text=True)
