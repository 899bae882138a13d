import csv
import json
import re
import runpy
from pathlib import Path

import numpy as np


def blocks(page):
    return re.findall(r"```python\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def assert_same_table(frame, file):
    header, *rows = csv.reader(Path(file).read_text(encoding="utf-8").splitlines())
    assert list(frame.columns) == header
    assert len(frame) == len(rows) > 0
    for name, cells in zip(header, zip(*rows, strict=True), strict=True):
        is_label = name in ("allocator", "baseline", "metric")
        np.testing.assert_array_equal(frame[name], cells if is_label else [float(cell or "nan") for cell in cells])


def test_the_first_example_gives_the_numbers_of_the_command_line(checkout, command):
    example = {}
    exec(blocks(checkout / "docs/python.md")[0], example)

    command("draw", "fig4", "--point=4", "--set=trials=1000", "--split=train", "--to=networks.jsonl")
    solved = command("solve", "networks.jsonl", "--allocator=joint", "--json").stdout.splitlines()
    drawn = Path("networks.jsonl").read_text().splitlines()
    assert example["networks"].source_relay.tolist() == [json.loads(line)["gains"]["sourceRelay"] for line in drawn]
    for field, key in [("rate", "rate"), ("bound", "bound"), ("relay", "relay"), ("relay_power", "relayPower")]:
        assert getattr(example["labels"], field).tolist() == [json.loads(line)[key] for line in solved]

    command("draw", "fig4", "--point=all", "--set=trials=200", "--to=all.npz")
    with np.load("all.npz") as networks:
        np.savez("answers.npz", id=networks["id"], relay=networks["sourceRelay"].argmax(axis=1))
    allocators = "[{type: stored, file: answers.npz, complete: true, label: mine}, joint]"
    command("run", "fig4", "--set=trials=200", f"--set=allocators={allocators}", "--out=typed")
    command("export", "typed", "--to=trials.csv")
    assert_same_table(example["results"].summary, "typed/summary.csv")
    assert_same_table(example["results"].comparison, "typed/comparison.csv")
    assert_same_table(example["results"].trials, "trials.csv")


def test_the_other_snippets_run(checkout):
    names = {}
    exec(blocks(checkout / "README.md")[0], names)
    assert set(names["results"].comparison.allocator) == {"strongest"}
    assert names["results"].folder == Path("results/fig4").absolute()

    names["networks"] = names["rl"].draw("fig4", trials=5)
    for block in blocks(checkout / "docs/python.md")[1:]:
        exec(block, names)
    assert (names["results"].comparison.query("metric == 'rate' and allocator == 'equal'").difference < 0).all()
    assert Path("results/small/report.html").exists()


def test_the_learned_model_beats_one_relay_for_all_and_stays_below_joint(checkout):
    summary = runpy.run_path(str(checkout / "examples/python/learn_relays.py"))["results"].summary
    rate = summary.pivot(index="power.perNode [dBm]", columns="allocator", values="mean")
    assert (rate["symbol-based"] < rate["learned"]).all()
    assert (rate["learned"] < rate["joint"]).all()
