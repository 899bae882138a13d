#!/usr/bin/env python3
"""Times rl.solve against `relaylab solve` on the same networks. Needs the Python package, and an idle machine."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import relaylab as rl

NETWORKS, ROUNDS = 10_000, 3
LAUNCHER = ["sh", Path(rl.__file__).parent / "installation" / "bin" / "relaylab"]


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


with tempfile.TemporaryDirectory() as folder:

    def relaylab(*words):
        subprocess.run([*LAUNCHER, *words], cwd=folder, check=True, capture_output=True)

    relaylab("draw", "fig4", "--point=4", f"--set=trials={NETWORKS}", "--to=networks.npz")
    networks = rl.draw("fig4", point=4, trials=NETWORKS)
    command, function = [], []
    for _ in range(ROUNDS):  # In turn, so that a change in the machine's speed meets both sides.
        command.append(seconds(lambda: relaylab("solve", "networks.npz", "--allocator=joint", "--to=labels.npz")))
        function.append(seconds(lambda: rl.solve(networks, "joint")))
        print(f"relaylab solve {command[-1]:.2f} s, rl.solve {function[-1]:.2f} s", file=sys.stderr)
    print(f"ratio of the medians: {median(function) / median(command):.2f}")
