import base64
import re
import time
import tracemalloc
from pathlib import Path

import numpy as np
import pytest

import relaylab as rl


def always(relay):
    return lambda networks: {"relay": np.full_like(networks.source_relay[:, 0], relay, dtype=int)}


def strongest(networks):
    return {"relay": networks.source_relay.argmax(axis=1)}


def test_stored_trials_are_reused_only_while_the_answers_stay_the_same(small):
    def run(function, **keys):
        return rl.run(small, allocators={"mine": function}, metrics=["rate", "time"], out="out", **keys)

    first = run(always(0))
    # A trial that was computed again would have another time.
    assert run(always(0), batch_size=3).summary.equals(first.summary)
    changed = run(always(1))
    assert changed.trials.rate.tolist() == rl.solve(rl.draw(small, split="test"), always(1)).rate.tolist()
    assert changed.summary["mean"][0] != first.summary["mean"][0]
    with pytest.raises(rl.RelaylabError, match="later run"):
        _ = first.trials
    with pytest.warns(rl.RelaylabWarning, match="relay"):
        assert run(always(7)).summary.failed.tolist() == [10, 10]


def test_a_function_gets_batches_of_each_point_and_may_have_its_own_protocol(small):
    batches = []

    def mine(networks):
        batches.append((networks.point[0], networks.trial[0], *networks.source_relay.shape))
        return strongest(networks)

    allocators = {"af": strongest, "df": {"type": mine, "protocol": "df"}}
    sweep = {"network.subcarriers": np.array([2, 4])}
    trials = rl.run(small, allocators=allocators, sweep=sweep, batch_size=6, out="out").trials
    assert sorted(batches) == [(0, 0, 6, 3, 2), (0, 6, 4, 3, 2), (1, 0, 6, 3, 4), (1, 6, 4, 3, 4)]
    networks = rl.draw(small, sweep=sweep, point=0, split="test")
    rates = trials[(trials["network.subcarriers"] == 2) & (trials.allocator == "df")].rate
    assert rates.tolist() == rl.score(networks, strongest(networks), protocol="df").rate.tolist()


def test_a_function_serves_several_users_under_a_limit(small):
    def mine(networks):
        assert networks.listener_name.tolist() == ["primary"]
        assert networks.limit_relays.shape[0] == len(networks)
        return {**strongest(networks), "user": networks.direct.argmax(axis=1)}

    results = rl.run(
        small,
        allocators=[mine],
        listeners={"primary": ["900 m", "1.2 km"]},
        limits=[{"type": "interference", "listener": "primary", "most": "10 dB"}],
        set={"network.users": 2},
        batch_size=4,
        out="out",
    )
    assert results.summary.trials.tolist() == [10]


def test_memory_does_not_grow_with_the_trials(small):
    def peak(trials):
        tracemalloc.start()
        try:
            allocators = [{"type": strongest, "complete": {"power": "equal"}}]
            rl.run(small, allocators=allocators, trials=trials, batch_size=200, out=f"out-{trials}")
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    peak(1)  # This loads pandas.
    # The answers alone of the larger run take 1.2 MB.
    assert peak(30_000) < peak(3_000) + 200_000


def test_failed_trials_warn_and_are_counted(small):
    with pytest.warns(rl.RelaylabWarning, match="relay"):
        results = rl.run(small, allocators={"mine": always(7), "joint": "joint"}, out="out")
    assert results.summary.failed.tolist() == [10, 0]


def test_bad_input_is_refused_before_a_function_is_asked(small):
    with pytest.raises(rl.BadInputError, match="Did you mean 'joint'"):
        rl.run(small, allocators=[lambda networks: pytest.fail("asked"), "jiont"], out="out")
    assert not list(Path().iterdir())


def test_a_function_must_answer_the_same_keys_in_every_batch(small):
    def mine(networks):
        return {"relay" if networks.trial[0] == 0 else "user": strongest(networks)["relay"]}

    with pytest.raises(rl.BadInputError, match="in one batch"):
        rl.run(small, allocators=[mine], batch_size=5, out="out")


def test_a_notebook_gets_the_figure_and_labels_stay_text(small, capsys):
    labels = ["NA", "1.10", "-3 dB", "'-3 dB", "'a", '<b>µ: "x", $y</b>']
    results = rl.run(small, allocators=dict.fromkeys(labels, "equal-power"), name="../a: b", progress=True)
    page = results._repr_html_()
    assert results.folder == Path("results/_._a_ b").absolute()
    assert results.summary.allocator.tolist() == labels
    assert base64.b64encode((results.folder / "figures/rate.png").read_bytes()).decode() in page
    assert results.trials.allocator.unique().tolist() == labels
    assert results.figures["rate"]._repr_png_()[0].startswith(b"\x89PNG")
    assert "<b>" not in page
    assert "% done" in capsys.readouterr().err


def test_results_have_the_allocations_that_the_run_kept(small):
    kept = rl.run(small, keep="allocations", out="kept").allocations
    solved = rl.solve(rl.draw(small, split="test"), "equal-power")
    assert kept.source_power.tolist() == solved.source_power.ravel().tolist()
    with pytest.raises(rl.BadInputError, match="keep: allocations"):
        _ = rl.run(small, out="out").allocations


def test_the_time_of_a_function_counts_but_not_the_wait_for_other_trials(small):
    def slow(networks):
        time.sleep(0.5)
        return strongest(networks)

    times = rl.run(small, allocators=[slow], metrics=["time"], trials=50, out="out").trials.time
    assert times.min() >= 0.5 / 50
    assert times.median() < 0.5


def test_a_function_in_a_wrapper_sees_what_the_wrapper_shows(small):
    def wrapped(allocator):
        return {"type": "imperfect-csi", "correlation": 0.7, "allocator": allocator}

    allocators = {"python": wrapped(lambda networks: rl.solve(networks, "joint")), "java": wrapped("joint")}
    trials = rl.run(small, allocators={**allocators, "true": "joint"}, out="out").trials
    rate = trials.pivot(index="trial", columns="allocator", values="rate")
    assert rate.python.tolist() == pytest.approx(rate.java.tolist(), rel=1e-12)
    assert rate.python.mean() < rate.true.mean()


def test_episodes_are_asked_together_with_their_frame_their_state_and_their_weights(small):
    frames = []

    def longest_queue(networks):
        frames.append(networks.frame.tolist())
        backlog = networks.state["backlog"]
        assert (networks.weights.argmax(axis=1) == backlog.argmax(axis=1)).all()
        return {"user": np.repeat(backlog.argmax(axis=1)[:, None], 4, axis=1)}

    results = rl.run(
        small,
        network={"users": 2},
        frames={"count": 20, "warmUp": 2},
        state=[{"type": "queues", "load": "0.2 bit/s/Hz", "packet": "100 bit"}],
        allocators=[{"type": "max-weight", "allocator": longest_queue}],
        metrics=["throughput"],
        trials=5,
        out="out",
    )
    assert frames == [[frame] * 5 for frame in range(22)]
    assert results.summary.trials.tolist() == [5]


def test_splitting_estimates_the_outage_of_a_function(small):
    outage = [{"type": "outage", "target": "2 bit/s/Hz"}]
    allocators = [{"type": strongest, "complete": {"power": "equal"}}]
    split = rl.run(small, allocators=allocators, metrics=outage, sampling="splitting", trials=6, out="split").summary
    plain = rl.run(small, allocators=allocators, metrics=outage, trials=2000, out="plain").summary
    assert 0 < split.ciLow[0] < plain.ciHigh[0]
    assert plain.ciLow[0] < split.ciHigh[0] < 1


def test_a_function_is_a_metric_and_may_record_numbers(small):
    def mine(networks):
        return {**strongest(networks), "recorded": {"best gain": networks.direct.max(axis=1)}}

    def spent(networks, allocations):
        return (allocations.source_power + allocations.relay_power).sum(axis=1)

    metrics = [{"type": spent, "unit": "W", "better": "lower"}, "power", {"type": "recorded", "name": "best gain"}]
    trials = rl.run(small, allocators=[mine, "joint"], metrics=metrics, out="out").trials
    assert trials.spent.tolist() == pytest.approx(trials.power.tolist(), rel=1e-12)
    assert trials.iloc[:, -1].dropna().tolist() == rl.draw(small, split="test").direct.max(axis=1).tolist()


def test_a_function_that_draws_random_numbers_is_asked_once_about_each_network(small):
    random, asked = np.random.default_rng(1), []

    def guess(networks):
        asked.extend(networks.trial.tolist())
        return {"relay": random.integers(3, size=(len(networks), 4))}

    assert rl.run(small, allocators=[guess], out="out").summary.failed.tolist() == [0]
    assert asked == list(range(10))


def test_an_exception_of_a_function_ends_the_run_and_stores_no_failure(small):
    def broken(networks):
        if networks.trial[0] > 0:
            raise ZeroDivisionError
        return strongest(networks)

    with pytest.raises(ZeroDivisionError):
        rl.run(small, allocators={"mine": broken}, batch_size=5, threads=1, out="out")
    assert rl.Results("out").summary[["trials", "failed"]].to_numpy().tolist() == [[5, 0]]


def test_reproduce_says_that_the_answers_of_a_function_were_only_replayed(small, command):
    def mine(networks):
        return {**strongest(networks), "recorded": {"gain": networks.direct[:, 0]}}

    def relays(networks, allocations):
        return allocations.relay.sum(axis=1)

    rl.run(
        small,
        allocators={"mine": {"type": "imperfect-csi", "correlation": 0.9, "allocator": mine}, "joint": "joint"},
        metrics=["rate", relays, {"type": "recorded", "name": "gain"}],
        sweep={"network.subcarriers": [2, 4]},
        out="out",
    )
    command("pack", "out", "--to=study.zip")
    verdict = command("reproduce", "study.zip").stdout
    assert "is reproduced" in verdict
    assert re.findall(r"only replayed: (\w+)", verdict) == ["mine", "relays"]
