#!/usr/bin/env python3
"""Runs relaylab and baseline.py in turn on the same networks, and prints Markdown tables. Use an idle machine."""

import argparse
import json
import os
import subprocess
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import mean, median
from typing import NamedTuple
from zlib import crc32

os.environ["OMP_NUM_THREADS"] = "1"  # Both sides get one thread. NumPy reads this as it loads.

import numpy as np
from scipy.optimize import linear_sum_assignment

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
    seconds, rates, bounds = zip(*timings, strict=True)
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

    def draw(self, subcarriers: int, relays: int, count: int, dbm: int = 10, *settings: str) -> Path:
        """Draws networks of the paper's set-up, changed by KEY=VALUE settings."""
        file = self.scratch / f"n{subcarriers}-k{relays}-{dbm}dBm-{crc32(repr(settings).encode())}.jsonl"
        if not file.exists():
            self.relaylab(
                "draw",
                "fig4",
                "--to",
                file,
                f"--set=trials={count}",
                f"--set=network.subcarriers={subcarriers}",
                f"--set=network.relays={relays}",
                f"--set=power.perNode={dbm} dBm",
                *(f"--set={setting}" for setting in settings),
            )
        return file

    def joint(
        self, networks: Path, repeats: int, protocol: str = "af-high-snr", *flags: str, allocator: str = "joint"
    ) -> Timing:
        """The repeats warm the JIT up: each network's time is its median over them."""
        lines = self.relaylab(
            "solve",
            networks,
            f"--allocator={allocator}",
            f"--protocol={protocol}",
            "--json",
            *flags,
            f"--repeat={1 if self.quick else repeats}",
        )
        answers = map(json.loads, lines.splitlines())
        return summarise([Timing(each["seconds"], each["rate"], each.get("bound") or 0) for each in answers])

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
        firsts, seconds = zip(*((first(), second()) for _ in range(1 if self.quick else 3)), strict=True)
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
        ours, theirs = bench.in_turn(
            partial(bench.joint, file, repeats), partial(bench.numpy, file, repeats // 40 or 1)
        )
        row(
            name,
            f"{1e3 * ours.seconds:.3g}",
            f"{1e3 * theirs.seconds:.3g}",
            f"{theirs.seconds / ours.seconds:.1f}",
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
        slow, fast = bench.in_turn(partial(bench.joint, file, 100, EXACT), partial(bench.joint, file, 1000, PAPER))
        row(name, f"{1e3 * slow.seconds:.3g}", f"{1e3 * fast.seconds:.3g}", f"{slow.seconds / fast.seconds:.1f}")


def growth(bench: Bench) -> None:
    relays = (4, 16, 64)
    header("ms a network", *(f"K = {k}" for k in relays))
    for n, repeats in ((64, 400), (256, 20), (1024, 1)):
        row(f"N = {n}", *(f"{1e3 * bench.joint(bench.draw(n, k, 9), repeats).seconds:,.1f}" for k in relays))


def wider(bench: Bench) -> None:
    count, repeats = (2, 1) if bench.quick else (15, 200)
    one = bench.draw(32, 8, count)
    eight = bench.draw(32, 8, count, 10, "network.users=8")
    limited = bench.draw(
        32,
        8,
        count,
        10,
        "listeners={primary: [900 m, 1.2 km]}",
        "limits=[{type: interference, listener: primary, most: 10 dB}]",
    )
    efficiency = "--objective={type: energy-efficiency, circuitPower: 0.1 W}"
    problems = [
        ("`energy-efficiency`", one, repeats, "af-high-snr", efficiency),
        ("`min-power` at 2 bit/s/Hz", one, repeats, "af-high-snr", "--objective=min-power", "--min-rate=2 bit/s/Hz"),
        ("an `interference` limit of 10 dB", limited, repeats, "af-high-snr"),
        ("8 users, `sum-rate`", eight, repeats // 2, "af-high-snr"),
        ("8 users, `proportional-fair`", eight, repeats // 10, "af-high-snr", "--objective=proportional-fair"),
        ("8 users, `max-min`", eight, repeats // 10, "af-high-snr", "--objective=max-min"),
        ("`improved` `df`", one, repeats, "{type: improved, protocol: df}"),
        ("`modulated` `af`, `qam`", one, repeats // 10, "{type: modulated, table: qam}"),
    ]
    plain = bench.joint(one, 5 * repeats).seconds
    header("problem", "`joint`, ms", "times the plain problem's")
    row("the paper's", f"{1e3 * plain:.3g}", 1)
    for name, file, times, protocol, *flags in problems:
        seconds = bench.joint(file, max(1, times), protocol, *flags).seconds
        row(name, f"{1e3 * seconds:.3g}", f"{seconds / plain:.1f}")


def optimum(bench: Bench) -> None:
    header("networks", "protocol", "`branch-and-bound`, ms", "`joint`, ms", "ratio")
    for name, protocol in (("k8", "af-high-snr"), ("k8", "df"), ("k16", "af-high-snr"))[: 1 if bench.quick else 3]:
        slow = bench.joint(reference(name), 15, protocol, allocator="branch-and-bound").seconds
        fast = bench.joint(reference(name), 300, protocol).seconds
        row(f"`{name}`", f"`{protocol}`", f"{1e3 * slow:.3g}", f"{1e3 * fast:.3g}", f"{slow / fast:.0f}")


def wide_band(bench: Bench, subcarriers: int, channel: str) -> Path:
    subcarriers = 240 if bench.quick else subcarriers
    return bench.draw(subcarriers, 8, 3, 23, "network.bandwidth=20 MHz", f"channel={channel}")


def large(bench: Bench) -> None:
    header("N", "channel", "`joint`, ms", "proven gap")
    for subcarriers, channel in ((1200, "lte-etu"), (1200, "iid-rayleigh"), (3300, "lte-etu"), (3300, "iid-rayleigh")):
        ours = bench.joint(wide_band(bench, subcarriers, channel), 5 if subcarriers == 1200 else 3)
        row(f"{subcarriers:,}", f"`{channel}`", f"{1e3 * ours.seconds:,.0f}", f"{1 - ours.rate / ours.bound:.4%}")


def profit_matrix(file: Path) -> np.ndarray:
    """Returns the profits of a file's first network at the prices that baseline.py starts from."""
    network = json.loads(file.read_text().splitlines()[0])
    a1, a2, a3 = (np.array(network["gains"][key], float) for key in ("sourceRelay", "relayDestination", "direct"))
    relays, n = a1.shape
    price = n / 2 / baseline.watts(network["power"]["source"])
    gain = baseline.respond(a1[:, :, None], a2[:, None, :], a3[None, :, None], price, price / (2 * relays))[0].max(0)
    return np.log(gain) - 1 + 1 / gain


def assignment(bench: Bench) -> None:
    header("profits at N = 1,200", "`hungarian`, ms", "SciPy, ms", "ratio")
    library = CHECKOUT / "distribution" / "target" / "relaylab" / "lib"
    timer = (
        CHECKOUT / "benchmarks" / "src" / "main" / "java" / "org" / "relaylab" / "benchmarks" / "AssignmentTimer.java"
    )
    class_path = os.pathsep.join(str(folder / "*") for folder in (library, library / "plugins"))
    for channel in ("lte-etu", "iid-rayleigh"):
        profits = profit_matrix(wide_band(bench, 1200, channel))
        profits.astype(">f8").tofile(bench.scratch / "profits.bin")
        start = time.perf_counter()
        best = profits[linear_sum_assignment(profits, maximize=True)].sum()
        theirs = time.perf_counter() - start
        command = ["java", "-cp", class_path, str(timer), str(bench.scratch / "profits.bin")]
        ours, total = map(float, subprocess.run(command, capture_output=True, text=True, check=True).stdout.split())
        if abs(total - best) > 1e-12 * best:
            raise SystemExit(f"the two assignments differ: {total} and {best}")
        row(f"`{channel}`", f"{1e3 * ours:.0f}", f"{1e3 * theirs:.0f}", f"{theirs / ours:.1f}")


TABLES = {table.__name__: table for table in (solver, fig4, exact, wider, optimum, large, assignment, growth)}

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
