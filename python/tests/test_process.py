import json
import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from zipfile import ZipFile

import pytest

import relaylab as rl
from relaylab import _java, _process

# A shell's background job ignores SIGINT, and its children would inherit that.
PREAMBLE = """
import os, signal, time, relaylab as rl
signal.signal(signal.SIGINT, signal.default_int_handler)
print(rl._process.current().pid, flush=True)
"""
LONG_RUN = "rl.run('fig4', trials=10**6, out='out', threads=1, progress=True)"

PLUGIN = """
import java.util.List;
import org.relaylab.api.*;

public class Wild implements Plugin {
    public List<Extension<?>> extensions() {
        return List.of(Extension.of(Allocator.class, "wild", "Misbehaves.", () -> problem -> {
            try {
                %s;
            } catch (Exception e) {
            }
            throw new IllegalStateException("%s");
        }));
    }
}
"""


def build_plugin(statement, message="no answer"):
    Path("Wild.java").write_text(PLUGIN % (statement, message))
    subprocess.run(["javac", "-cp", _java.INSTALLATION / "lib" / "*", "Wild.java"], check=True)
    with ZipFile("wild.jar", "w") as jar:
        jar.write("Wild.class")
        jar.writestr("META-INF/services/org.relaylab.api.Plugin", "Wild")
    return "wild.jar"


def python(script):
    command = [sys.executable, "-c", PREAMBLE + script]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True)


def await_progress(process):
    shown = b""
    while b"done after" not in shown:
        chunk = process.stderr.read1()
        assert chunk, shown
        shown += chunk


def ends(pid):
    for _ in range(600):
        state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True, check=False)
        if state.stdout.strip()[:1] in ("", "Z"):
            return True
        time.sleep(0.1)
    os.kill(pid, signal.SIGKILL)
    return False


def rates(networks):
    return rl.solve(networks).rate.tolist()


def test_ctrl_c_keeps_the_finished_trials_and_the_process():
    script = f"""
try:
    {LONG_RUN}
except KeyboardInterrupt:
    print(len(rl.draw('fig4', trials=3)), rl._process.current().pid)
"""
    with python(script) as process:
        await_progress(process)
        os.killpg(process.pid, signal.SIGINT)
        before, count, after = process.communicate(timeout=120)[0].split()
    assert (count, after) == (b"3", before)
    assert ends(int(before))
    assert json.loads(Path("out/manifest.json").read_text())["partial"]
    assert rl.Results("out").summary.trials.sum() > 0


@pytest.mark.parametrize("blow", [signal.SIGTERM, signal.SIGKILL])
def test_java_ends_with_python_and_frees_the_folder_even_if_a_fork_lives_on(blow):
    with python(f"if os.fork() == 0:\n    time.sleep(300)\n    os._exit(0)\n{LONG_RUN}") as process:
        try:
            java = int(process.stdout.readline())
            await_progress(process)
            process.send_signal(blow)
            assert ends(java)
        finally:
            os.killpg(process.pid, signal.SIGKILL)
    assert rl.Results("out").summary.trials.sum() > 0
    assert rl.run("fig4", trials=2, out="out").summary.trials.max() == 2


def test_threads_share_the_process_and_a_fork_gets_its_own(small):
    networks = rl.draw(small, trials=24)
    expected, pid = [[rate] for rate in rates(networks)], _process.current().pid
    with ThreadPoolExecutor(6) as threads:
        assert list(threads.map(rates, networks)) == expected
    with multiprocessing.get_context("fork").Pool(1) as forks:
        assert forks.map(rates, list(networks)) == expected
    assert rates(networks[0]) == expected[0]
    assert _process.current().pid == pid


def test_a_plugin_that_ends_java_costs_one_call(small):
    networks = rl.draw(small)
    expected = rates(networks)
    halt = 'System.err.println("bye"); Runtime.class.getMethod("halt", int.class).invoke(Runtime.getRuntime(), 7)'
    with pytest.raises(rl.RelaylabError, match=r"status 7\. (?s:.*)bye"):
        rl.solve(networks, "wild", plugins=build_plugin(halt))
    assert rates(networks) == expected


def test_a_plugin_that_never_returns_is_ended_with_its_process(small):
    networks, pid = rl.draw(small, trials=1), _process.current().pid
    spin = build_plugin("while (problem != null) Thread.onSpinWait()")
    with pytest.warns(rl.RelaylabWarning, match="time limit"):
        rl.solve(networks, "wild", plugins=spin, time_limit="0.1 s")
    assert ends(pid)
    assert rates(networks)[0] > 0


def test_a_plugin_that_prints_and_is_built_again_is_loaded_again(small):
    noise = "new java.io.FileOutputStream(java.io.FileDescriptor.out).write(new byte[99]); System.in.read()"
    for version in ("first", "second"):
        with pytest.warns(rl.RelaylabWarning, match=version):
            rl.solve(rl.draw(small, trials=1), "wild", plugins=build_plugin(noise, version))


def test_paths_follow_the_working_folder(small, tmp_path, monkeypatch):
    pid = _process.current().pid
    monkeypatch.chdir(tmp_path)
    Path("study.json").write_text(json.dumps(small))
    assert len(rl.draw("study.json")) == 10
    assert ends(pid)


def test_a_dict_may_be_larger_than_an_argument(small):
    budgets = [f"{index + 1}{' ' * 100_000}mW" for index in range(3)]
    assert rl.draw(small, sweep={"power.perNode": budgets}, point=2).source_budget[0] == 0.003


def test_without_java_one_line_says_how_to_get_it(monkeypatch, tmp_path, command):
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(rl.RelaylabError, match=r"\A.*needs Java 17.*install.*\Z") as error:
        rl.draw("fig4")
    assert command("--version", status=2).stderr == f"{error.value}\n"


def test_bad_input_raises_the_message_of_the_command_line(command):
    with pytest.raises(rl.BadInputError) as error:
        rl.draw("fig4", set={"network.relays": 1.9})
    assert command("check", "fig4", "--set=network.relays=1.9", status=2).stderr == f"--set {error.value}\n"


def test_the_start_that_windows_uses_passes_any_letters():
    start = _java._without_shell(_java._find_java(), "check", "fig4", "--set=name=中继 +5% µs")
    assert all(word.isascii() for word in start[-3:])
    checked = subprocess.check_output(start, encoding="utf-8")
    assert "4 allocators" in checked
    assert "中继 +5% µs" in checked


def test_the_stub_of_macos_does_not_hide_the_java_of_conda(monkeypatch, tmp_path):
    for folder in ("bin", "lib/jvm/bin"):
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "java").touch(0o755)
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.setattr(_java, "_MACOS_STUB", str(tmp_path / "bin/java"))
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    monkeypatch.setattr(sys, "platform", "darwin")
    assert _java._find_java() == str(tmp_path / "lib/jvm/bin/java")


def test_the_version_is_that_of_the_command(command):
    assert command("--version").stdout == f"relaylab {rl.__version__}\n"
