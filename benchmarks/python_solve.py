#!/usr/bin/env python3
"""Times what the Python package adds to relaylab's own work. Needs it, Gymnasium and an idle machine."""

import subprocess
import sys
import tempfile
import time
from functools import partial
from statistics import median

import relaylab as rl

NETWORKS, ROUNDS = 10_000, 3
WARM_UP, CALLS = 300, 1000


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def single_calls():
    """Prints what a call on one of the paper's networks takes beyond the solver's own time."""
    added = []
    for network in rl.draw("fig4", point=4, trials=WARM_UP + CALLS):
        start = time.perf_counter()
        solved = rl.solve(network, "joint")
        added.append(time.perf_counter() - start - solved.seconds[0])
    print(f"rl.solve on one network adds {1e3 * median(added[WARM_UP:]):.2f} ms (median of {CALLS} calls)")


def steps():
    """Prints what a step on the paper's networks takes: for a whole allocation, and beyond `joint`'s own time."""
    for name, keys in {"no frames": {}, "frames": {"frames": {"count": WARM_UP + CALLS, "warmUp": 0}}}.items():
        for action in (["relay", "pairing", "powers"], ["weights"]):
            env = rl.Env("fig4", action, point=4, **keys)
            networks = rl.draw("fig4", point=4, trials=1 if keys else WARM_UP + CALLS, **keys)
            solver = rl.solve(networks, "joint").seconds if action == ["weights"] else [0] * len(networks)
            added = []
            for number in range(WARM_UP + CALLS):
                if number == 0 or not keys:
                    env.reset(options={"trial": number})
                added.append(seconds(partial(env.step, env.action_space.sample())) - solver[number])
            print(f"env.step with {name} and {', '.join(action)} adds {1e3 * median(added[WARM_UP:]):.2f} ms")


def batches():
    """Prints the time of a batch against that of `relaylab solve` on the same networks."""
    with tempfile.TemporaryDirectory() as folder:

        def relaylab(*words):
            subprocess.run([sys.executable, "-m", "relaylab", *words], cwd=folder, check=True, capture_output=True)

        relaylab("draw", "fig4", "--point=4", "--split=train", f"--set=trials={NETWORKS}", "--to=networks.npz")
        networks = rl.draw("fig4", point=4, trials=NETWORKS)
        command, function = [], []
        for _ in range(ROUNDS):  # In turn, so that a change in the machine's speed meets both sides.
            command.append(seconds(lambda: relaylab("solve", "networks.npz", "--allocator=joint", "--to=labels.npz")))
            function.append(seconds(lambda: rl.solve(networks, "joint")))
            print(f"relaylab solve {command[-1]:.2f} s, rl.solve {function[-1]:.2f} s", file=sys.stderr)
        print(f"rl.solve on {NETWORKS} networks takes {median(function) / median(command):.2f} of the command's time")


if __name__ == "__main__":
    single_calls()
    steps()
    batches()
