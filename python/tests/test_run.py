import base64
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
    assert changed.trials.rate.tolist() == rl.score(networks := rl.draw(small), always(1)(networks)).rate.tolist()
    assert changed.summary["mean"][0] != first.summary["mean"][0]
    assert len(list(Path("out.answers").iterdir())) == 1
    with pytest.raises(rl.RelaylabError, match="later run"):
        _ = first.trials


def test_a_function_gets_batches_of_each_point_and_may_have_its_own_protocol(small):
    batches = []

    def mine(networks):
        batches.append((networks.point[0], networks.trial[0], *networks.source_relay.shape))
        return strongest(networks)

    allocators = {"af": strongest, "df": {"type": mine, "protocol": "df"}}
    sweep = {"network.subcarriers": np.array([2, 4])}
    trials = rl.run(small, allocators=allocators, sweep=sweep, batch_size=6, out="out").trials
    assert batches == [(0, 0, 6, 3, 2), (0, 6, 4, 3, 2), (1, 0, 6, 3, 4), (1, 6, 4, 3, 4)]
    networks = rl.draw(small, sweep=sweep, point=0)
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
    labels = ["NA", "1.10", '<b>µ: "x", $y</b>']
    results = rl.run(small, allocators=dict.fromkeys(labels, "equal-power"), name="../a: b", progress=True)
    page = results._repr_html_()
    assert results.folder == Path("results/_._a_ b").absolute()
    assert results.summary.allocator.tolist() == labels
    assert base64.b64encode((results.folder / "figures/rate.png").read_bytes()).decode() in page
    assert "<b>" not in page
    assert "% done" in capsys.readouterr().err


def test_splitting_gives_an_estimate_a_trial_and_refuses_a_function(small):
    keys = {"sampling": "splitting", "trials": 2, "metrics": [{"type": "outage", "target": "2 bit/s/Hz"}]}
    results = rl.run(small, out="out", **keys)
    assert results.trials.outage.between(0, 1, inclusive="neither").all()
    assert results.summary["mean"][0] == pytest.approx(results.trials.outage.mean())
    with pytest.raises(rl.BadInputError, match="Python function"):
        rl.run(small, allocators=[strongest], out="out", **keys)
