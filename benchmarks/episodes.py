#!/usr/bin/env python3
"""Times a frame against a plain trial, and finds the heap that a short and a long episode need. Use an idle machine."""

import argparse
import os
import subprocess
import tempfile
import time
from pathlib import Path
from statistics import median

CHECKOUT = Path(__file__).resolve().parent.parent
EXPERIMENT = "power: {perNode: 10 dBm}\nallocators: [joint]\nfigures: []\n"
QUEUES = ("frames.doppler=100 Hz", "state={type: queues, load: 2 bit/s/Hz}", "metrics=[rate, throughput, delay]")


def run(launcher: str, folder: Path, *settings: str, java: str = "") -> float | None:
    """Returns the seconds of a whole run on one thread, or None if it fails."""
    command = [launcher, "run", "study.yaml", "--fresh", "--threads=1", *(f"--set={each}" for each in settings)]
    start = time.perf_counter()
    done = subprocess.run(command, cwd=folder, capture_output=True, env={**os.environ, "RELAYLAB_JAVA_OPTS": java})
    return time.perf_counter() - start if done.returncode == 0 else None


def speed(launcher: str, folder: Path, episodes: int, frames: int, rounds: int) -> None:
    """All runs solve as many networks of the paper's size. They take turns, so a change of speed meets them all."""
    episode = (f"trials={episodes}", f"frames={{count: {frames}, warmUp: 0}}")
    cases = {
        "a plain trial": (f"trials={episodes * frames}",),
        "a frame, drawn anew": episode,
        "a frame, with `doppler: 100 Hz` and `queues`": (*episode, *QUEUES),
    }
    seconds: dict[str, list[float]] = {name: [] for name in cases}
    for _ in range(rounds):
        for name, settings in cases.items():
            taken = run(launcher, folder, *settings)
            if taken is None:
                raise SystemExit(f"the run of {name} failed")
            seconds[name].append(taken / (episodes * frames))
    print("| `joint` in | ms | times a plain trial |\n|---|---|---|")
    for name, times in seconds.items():
        print(f"| {name} | {1e3 * median(times):.3g} | {median(times) / median(seconds['a plain trial']):.2f} |")


def memory(launcher: str, folder: Path, counts: tuple[int, int]) -> None:
    print("\n| frames of an episode | least heap, MB, in steps of 4 |\n|---|---|")
    for count in counts:
        settings = ("trials=1", "allocators=equal-power", f"frames.count={count}", *QUEUES)
        least = next(mb for mb in range(8, 257, 4) if run(launcher, folder, *settings, java=f"-Xmx{mb}m"))
        print(f"| {count:,} | {least} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="see that it works; the numbers mean little")
    parser.add_argument("--relaylab", default=str(CHECKOUT / "relaylab"), help="a full path, or a name on the PATH")
    options = parser.parse_args()
    subprocess.run([options.relaylab, "--version"], capture_output=True, check=True)  # It builds, if it must.
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "study.yaml").write_text(EXPERIMENT)
        speed(options.relaylab, Path(scratch), *((2, 10, 1) if options.quick else (200, 200, 3)))
        memory(options.relaylab, Path(scratch), (10, 100) if options.quick else (1000, 1_000_000))
