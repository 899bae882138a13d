#!/usr/bin/env python3
"""Times relaylab in turn with baseline.py or with another installation, and prints Markdown tables.

Use an idle machine.
"""

import argparse
import csv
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
TURNS, SECONDS_OF_TURNS = 5, 90


class Timing(NamedTuple):
    """The median seconds of a network, and the mean value and bound: by default rates, in bit/s/Hz."""

    seconds: float
    value: float
    bound: float


def summarise(timings: list[Timing]) -> Timing:
    seconds, values, bounds = zip(*timings, strict=True)
    return Timing(median(seconds), mean(values), mean(bounds))


class Bench:
    def __init__(self, launcher: str, scratch: Path, quick: bool) -> None:
        self.launcher, self.scratch, self.quick = launcher, scratch, quick
        self.relaylab("--version")  # A first start prepares later ones, outside any timing.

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

    def answers(self, networks: Path, repeats: int, protocol: str, *flags: str, allocator: str) -> list[Timing]:
        """The repeats warm the JIT up: each network's time is its median over them. Unmet networks have the value 0."""
        lines = self.relaylab(
            "solve",
            networks,
            f"--allocator={allocator}",
            f"--protocol={protocol}",
            "--json",
            *flags,
            f"--repeat={1 if self.quick else repeats}",
        )
        return [
            Timing(
                each["seconds"], each.get("value", each["rate"]) or 0, each.get("valueBound", each.get("bound")) or 0
            )
            for each in map(json.loads, lines.splitlines())
        ]

    def joint(
        self, networks: Path, repeats: int, protocol: str = "af-high-snr", *flags: str, allocator: str = "joint"
    ) -> Timing:
        return summarise(self.answers(networks, repeats, protocol, *flags, allocator=allocator))

    def command(self, *words: str) -> Timing:
        start = time.perf_counter()
        self.relaylab(*words)
        return Timing(time.perf_counter() - start, 0, 0)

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
        """Alternates, and keeps each side's quickest turn, since a busy machine only ever adds time."""
        end = time.perf_counter() + SECONDS_OF_TURNS
        turns = [(first(), second())]
        while not self.quick and len(turns) < TURNS and time.perf_counter() < end:
            turns.append((first(), second()))
        firsts, seconds = zip(*turns, strict=True)
        return min(firsts), min(seconds)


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
            *(f"{value:.5f}" for value in (ours.value, theirs.value, ours.bound, theirs.bound)),
        )


def fig4(bench: Bench) -> None:
    header("all of `run fig4`, s", "NumPy's 9,000 `joint` solutions, s", "ratio")
    ours, theirs = bench.in_turn(
        partial(bench.command, "run", "fig4", "--fresh"), partial(bench.numpy, reference("k8"), 10)
    )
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
    for name, file, turns, protocol, *flags in problems:
        seconds = bench.joint(file, max(1, turns), protocol, *flags).seconds
        row(name, f"{1e3 * seconds:.3g}", f"{seconds / plain:.1f}")


def formulas(bench: Bench) -> None:
    """All protocols take turns on each network of one run. The metric `bound` makes a run prove its bounds."""
    protocols = {"af-high-snr": "af-high-snr"}
    for name in ("impaired", "compress", "short-packet", "secrecy", "splitting", "two-way"):
        expected = reference(f"formula/{name}-small.expected").read_text().splitlines()[0]
        # The harvester's constant is in watts, and the budgets here are a hundredth of the reference networks'.
        protocols[name] = json.loads(expected.replace("0.004*", "4e-5*"))["protocol"]

    def means(*metrics: str) -> dict[tuple[str, str], float]:
        experiment = {
            "name": "formulas",
            "trials": 2 if bench.quick else 60,
            "network": {"subcarriers": 32, "relays": 8},
            "channel": "sui-6",
            "power": {"perNode": "10 dBm"},
            "listeners": {"eve": ["1.5 km", "1 km"]},
            "allocators": [{"type": "joint", "label": name, "protocol": each} for name, each in protocols.items()],
            "metrics": metrics,
        }
        (bench.scratch / "formulas.yaml").write_text(json.dumps(experiment))
        bench.relaylab("run", "formulas.yaml", "--fresh", "--threads=1")
        with (bench.scratch / "results" / "formulas" / "summary.csv").open() as summary:
            return {(line["allocator"], line["metric"]): float(line["mean"]) for line in csv.DictReader(summary)}

    searched, proved = means("time"), means("time", "rate", "bound")
    header("protocol", "times `af-high-snr`'s time", "with the proof", "proven gap")
    for name in protocols:
        ratios = (f"{run[name, 'time'] / run['af-high-snr', 'time']:.0f}" for run in (searched, proved))
        row(f"`{name}`", *ratios, f"{1 - proved[name, 'rate'] / proved[name, 'bound']:.2%}")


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
        row(f"{subcarriers:,}", f"`{channel}`", f"{1e3 * ours.seconds:,.0f}", f"{1 - ours.value / ours.bound:.4%}")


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


def speed(bench: Bench, other: Bench) -> None:
    """The other installation draws the networks, since a later one reads the files of an earlier one."""
    count = 2 if bench.quick else 15
    eight = other.draw(32, 8, count, 10, "network.users=8")
    cell = ("seed=3", "geometry=cell", "channel=lte-eva")
    levels = ("{type: modulated, table: cqi}", "--objective=max-min")
    carrier = ("network.bandwidth=98.28 MHz", "channel={type: tdl-c, delaySpread: 300 ns}")
    problems = [
        ("`k8`", reference("k8"), 400),
        ("`k16`", reference("k16"), 600),
        ("-30 dBm, `af`", other.draw(32, 8, count, -30), 9, "af"),
        ("-40 dBm, `af`", other.draw(32, 8, count, -40), 9, "af"),
        ("8 users, `max-min`", eight, 20, "af-high-snr", "--objective=max-min"),
        ("8 users, `proportional-fair`", eight, 20, "af-high-snr", "--objective=proportional-fair"),
        ("24 users, N = 48, `max-min`, `cqi`", other.draw(48, 4, 2, 20, "network.users=24", *cell), 3, *levels),
        ("80 users, N = 96, `max-min`, `cqi`", other.draw(96, 4, 1, 20, "network.users=80", *cell), 1, *levels),
        ("N = 3,276, `af`", other.draw(3276, 8, 3, 23, *carrier), 3, "af"),
    ]
    header("case", "ms", "the other's ms", "times as fast", "value", "the other's", "gap", "the other's gap")
    for name, *arguments in problems[: 3 if bench.quick else None]:
        ours, theirs = bench.in_turn(partial(bench.joint, *arguments), partial(other.joint, *arguments))
        gaps = (f"{1 - each.value / each.bound:.3%}" for each in (ours, theirs))
        row(name, *times(ours, theirs), f"{ours.value:.6g}", f"{theirs.value:.6g}", *gaps)
    commands = [
        ("start-up: `solve` on `small`", "solve", str(reference("small")), "--allocator=equal-power"),
        ("`run fig4`", "run", "fig4", "--fresh"),
    ]
    for name, *words in commands[: 1 if bench.quick else None]:
        ours, theirs = bench.in_turn(partial(bench.command, *words), partial(other.command, *words))
        row(name, *times(ours, theirs), "", "", "", "")


def times(ours: Timing, theirs: Timing) -> list[str]:
    return [f"{1e3 * ours.seconds:,.3f}", f"{1e3 * theirs.seconds:,.3f}", f"{theirs.seconds / ours.seconds:.2f}"]


def quality(bench: Bench, other: Bench) -> None:
    """Distances are from the proven bound of `branch-and-bound`, or from the value of `exhaustive`."""
    count = 2 if bench.quick else 200
    paper = [other.draw(32, 8, count, dbm, f"seed={dbm}") for dbm in (0, 5, 10, 15, 20)]
    tiny = [
        other.draw(n, k, count, 10, "channel=iid-rayleigh", f"network.users={users}")
        for n, k, users in ((2, 3, 2), (3, 2, 2), (4, 2, 1))
    ]
    least_power = ("{type: modulated, table: qam}", "--objective=min-power", "--min-rate=0.5 bit/s/Hz")
    header("case", "networks", "over 0.1% from the optimum", "worst", "the other's count", "the other's worst")
    for name, files, judge, arguments in (
        ("`df`, N = 32, K = 8, 0 to 20 dBm", paper, "branch-and-bound", ("df",)),
        ("N = 2 to 4, `qam`, `min-power`", tiny, "exhaustive", least_power),
    ):
        proofs = [each for file in files for each in bench.answers(file, 1, *arguments, allocator=judge)]
        optima = [each.value if judge == "exhaustive" else each.bound for each in proofs]
        cells = []
        for side in (bench, other):
            answers = [each for file in files for each in side.answers(file, 1, *arguments, allocator="joint")]
            distances = [abs(each.value / best - 1) for each, best in zip(answers, optima, strict=True) if best]
            cells += [str(sum(distance > 1e-3 for distance in distances)), f"{max(distances):.3%}"]
        row(name, len(distances), *cells)


TABLES = {table.__name__: table for table in (solver, fig4, exact, wider, formulas, optimum, large, assignment, growth)}
COMPARISONS = {table.__name__: table for table in (speed, quality)}


def launcher(installation: str) -> str:
    path = Path(installation).resolve() / "bin" / "relaylab"
    if not path.is_file():
        raise argparse.ArgumentTypeError(
            f"there is no {path}. Give an unpacked release, or distribution/target/relaylab of a built checkout"
        )
    return str(path)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=[*TABLES, *COMPARISONS], help="print one table")
    parser.add_argument("--quick", action="store_true", help="see that it works; the times mean little")
    parser.add_argument("--relaylab", help="a full path, or a name on the PATH; by default this checkout's")
    parser.add_argument("--against", type=launcher, metavar="FOLDER", help="compare with this installation")
    options = parser.parse_args()
    if options.only and (options.only in COMPARISONS) != bool(options.against):
        parser.error(f"--against goes with the tables {' and '.join(COMPARISONS)}, and they with it")
    if not options.relaylab:
        # The checkout's launcher builds if it must. Its check for changes would then count as start-up.
        subprocess.run([CHECKOUT / "relaylab", "--version"], stdout=subprocess.DEVNULL, check=True)
        options.relaylab = launcher(str(CHECKOUT / "distribution" / "target" / "relaylab"))
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryDirectory() as others_folder:
        bench = Bench(options.relaylab, Path(folder), options.quick)
        if options.against:
            other = Bench(options.against, Path(others_folder), options.quick)
            for name in [options.only] if options.only else COMPARISONS:
                COMPARISONS[name](bench, other)
        else:
            for name in [options.only] if options.only else TABLES:
                TABLES[name](bench)
