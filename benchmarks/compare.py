#!/usr/bin/env python3
"""Runs relaylab and baseline.py in turn on the same networks, and prints Markdown tables. Use an idle machine."""
import argparse
import json
import os
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import mean, median
from typing import NamedTuple

os.environ["OMP_NUM_THREADS"] = "1"  # Both sides get one thread. NumPy reads this as it loads.

import numpy as np

import baseline

CHECKOUT = Path(__file__).resolve().parent.parent
EXACT = "{type: af, pricing: exact}"
PAPER = "{type: af, pricing: high-snr}"


class Timing(NamedTuple):
    """The median seconds of a network, and the mean rate and bound in bit/s/Hz."""

    seconds: float
    rate: float
    bound: float


def summarise(timings: list[Timing]) -> Timing:
    seconds, rates, bounds = zip(*timings)
    return Timing(median(seconds), mean(rates), mean(bounds))


class Bench:
    def __init__(self, launcher: str, scratch: Path, quick: bool) -> None:
        self.launcher, self.scratch, self.quick = launcher, scratch, quick

    def relaylab(self, *words: object) -> str:
        command = [self.launcher, *map(str, words)]
        done = subprocess.run(command, cwd=self.scratch, capture_output=True, text=True)
        if done.returncode != 0:
            raise SystemExit(done.stderr)
        return done.stdout

    def draw(self, subcarriers: int, relays: int, count: int, dbm: int = 10) -> Path:
        """Draws networks of the paper's set-up."""
        file = self.scratch / f"n{subcarriers}-k{relays}-{dbm}dBm.jsonl"
        if not file.exists():
            self.relaylab(
                "draw", "fig4", "--to", file,
                f"--set=trials={count}",
                f"--set=network.subcarriers={subcarriers}",
                f"--set=network.relays={relays}",
                f"--set=power.perNode={dbm} dBm",
            )
        return file

    def joint(self, networks: Path, repeats: int, protocol: str = "af-high-snr") -> Timing:
        """The repeats warm the JIT up: each network's time is its median over them."""
        lines = self.relaylab(
            "solve", networks, "--allocator=joint", f"--protocol={protocol}", "--json",
            f"--repeat={1 if self.quick else repeats}",
        )
        answers = map(json.loads, lines.splitlines())
        return summarise([Timing(answer["seconds"], answer["rate"], answer["bound"]) for answer in answers])

    def numpy(self, networks: Path, repeats: int) -> Timing:
        timings = []
        lines = networks.read_text().splitlines()
        for network in map(json.loads, lines * (1 if self.quick else repeats)):
            gains = [np.array(network["gains"][key], float) for key in ("sourceRelay", "relayDestination", "direct")]
            power = network["power"]
            budget = np.array([baseline.watts(text) for text in (power["source"], *power["relays"])])
            start = time.perf_counter()
            rate, bound = baseline.solve(*gains, budget)
            timings.append(Timing(time.perf_counter() - start, rate, bound))
        return summarise(timings)

    def in_turn(self, first: Callable[[], Timing], second: Callable[[], Timing]) -> tuple[Timing, Timing]:
        """Alternates, so that a change in the machine's speed meets both sides."""
        firsts, seconds = zip(*((first(), second()) for _ in range(1 if self.quick else 3)))
        return summarise(list(firsts)), summarise(list(seconds))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*cells: str) -> None:
    print()
    row(*cells)
    print("|---" * len(cells) + "|")


def reference(name: str) -> Path:
    return CHECKOUT / "reference" / f"{name}.jsonl"


def solver(bench: Bench) -> None:
    header("networks", "relaylab, ms", "NumPy, ms", "ratio", "rate", "NumPy's rate", "bound", "NumPy's bound")
    sets = [("`k8`", reference("k8"), 400), ("`k16`", reference("k16"), 600)]
    if not bench.quick:
        sets.append(("N = 256, K = 16", bench.draw(256, 16, 9), 20))
    for name, file, repeats in sets:
        ours, theirs = bench.in_turn(lambda: bench.joint(file, repeats), lambda: bench.numpy(file, repeats // 40 or 1))
        row(
            name, f"{1e3 * ours.seconds:.3g}", f"{1e3 * theirs.seconds:.3g}", f"{theirs.seconds / ours.seconds:.1f}",
            *(f"{value:.5f}" for value in (ours.rate, theirs.rate, ours.bound, theirs.bound)),
        )


def fig4(bench: Bench) -> None:
    def whole_run() -> Timing:
        start = time.perf_counter()
        bench.relaylab("run", "fig4", "--fresh")
        return Timing(time.perf_counter() - start, 0, 0)

    header("all of `run fig4`, s", "NumPy's 9,000 `joint` solutions, s", "ratio")
    ours, theirs = bench.in_turn(whole_run, lambda: bench.numpy(reference("k8"), 10))
    row(f"{ours.seconds:.2f}", f"{9000 * theirs.seconds:.1f}", f"{9000 * theirs.seconds / ours.seconds:.1f}")


def exact(bench: Bench) -> None:
    header("networks", "exact pricing, ms", "high-SNR pricing, ms", "ratio")
    for name, file in (("`k8`", reference("k8")), ("`low`", reference("low")), ("-20 dBm", bench.draw(32, 8, 15, -20))):
        slow, fast = bench.in_turn(lambda: bench.joint(file, 100, EXACT), lambda: bench.joint(file, 1000, PAPER))
        row(name, f"{1e3 * slow.seconds:.3g}", f"{1e3 * fast.seconds:.3g}", f"{slow.seconds / fast.seconds:.1f}")


def growth(bench: Bench) -> None:
    relays = (4, 16, 64)
    header("ms a network", *(f"K = {k}" for k in relays))
    for n, repeats in ((64, 400), (256, 20), (1024, 1)):
        row(f"N = {n}", *(f"{1e3 * bench.joint(bench.draw(n, k, 9), repeats).seconds:,.1f}" for k in relays))


TABLES = {table.__name__: table for table in (solver, fig4, exact, growth)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=TABLES, help="print one table")
    parser.add_argument("--quick", action="store_true", help="see that it works; the times mean little")
    parser.add_argument("--relaylab", default=str(CHECKOUT / "relaylab"), help="a full path, or a name on the PATH")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(options.relaylab, Path(folder), options.quick)
        bench.relaylab("--version")  # It builds, if it must, outside any timing.
        for table in [TABLES[options.only]] if options.only else TABLES.values():
            table(bench)
