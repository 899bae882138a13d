import pickle

import numpy as np
import pytest

import relaylab as rl


def one_path(count=1):
    """Networks with one relay and one subcarrier, where both hops have an SNR of 3."""
    gains = np.full((count, 1, 1), 3.0)
    return rl.Networks(gains, gains, np.zeros((count, 1)), np.ones(count), np.ones((count, 1)))


def test_a_network_from_arrays_has_the_rate_of_the_formula():
    assert rl.solve(one_path(), "joint", protocol="df").rate == pytest.approx([np.log2(1 + 3) / 2], rel=1e-9)


def test_solved_allocations_score_their_own_rates(small):
    networks = rl.draw(small, set={"network.users": 2})[2:7]
    solved = rl.solve(networks, "joint")
    scored = rl.score(networks, solved, complete=False)
    assert networks.trial.tolist() == [2, 3, 4, 5, 6]
    assert scored.user_rates.tolist() == solved.user_rates.tolist()
    assert scored.gap == pytest.approx(1 - scored.rate / scored.bound, abs=1e-15)


def test_powers_that_float32_rounds_up_are_scaled_back():
    power = np.nextafter(np.ones((1, 1), np.float32), np.float32(2))
    scored = rl.score(one_path(), {"relay": [[0]], "source_power": power, "relay_power": power}, protocol="df")
    assert scored.source_power[0, 0] <= 1
    assert scored.rate == pytest.approx([1], rel=1e-9)


def test_a_network_that_fails_warns_and_leaves_the_others():
    answers = {"relay": [[0], [0]], "source_power": [[2], [1]], "relay_power": [[1], [1]]}
    with pytest.warns(rl.RelaylabWarning, match="budget"):
        scored = rl.score(one_path(2), answers, protocol="df")
    np.testing.assert_allclose(scored.rate, [np.nan, 1])
    assert np.isnan(scored.gap).tolist() == [True, False]
    assert scored.relay.tolist() == scored.pairing.tolist() == [[-1], [0]]


@pytest.mark.parametrize(
    ("answers", "message"),
    [
        (None, "must be a dict"),
        ({}, "an empty dict"),
        ({"relays": [[0]]}, "unknown key 'relays'"),
        ({"relay": [0]}, r"shape \(1, 1\).*but has \(1,\)"),
        ({"relay": [[1j]]}, "real numbers"),
        ({"source_power": [[1]], "sourcePower": [[1]]}, "twice"),
        ({"pairing": [[1]], "relay": [[1]]}, "counts from 1"),
    ],
)
def test_answers_of_the_wrong_form_are_refused(answers, message):
    with pytest.raises(rl.BadInputError, match=message):
        rl.score(one_path(), answers)


def test_training_networks_are_not_those_of_a_run_nor_of_another_point(small):
    study = {**small, "sweep": {"power.perNode": ["0 dBm", "10 dBm"]}}
    train, test = (rl.draw(study, point="all", split=split) for split in ("train", "test"))
    assert rl.draw(study).direct.tolist() == train[:10].direct.tolist()
    assert len(np.unique(train.direct)) == train.direct.size
    assert not np.isin(train.direct, test.direct).any()
    assert rl.solve(test, "equal-power").rate.tolist() == rl.run(study, out="out").trials.rate.tolist()


def test_an_experiment_over_given_networks_has_no_training_split(small):
    with pytest.raises(rl.BadInputError, match=r'\Anetworks: .*no others to train on. Use split="test"'):
        rl.draw({"networks": rl.draw(small)})


def test_networks_keep_their_problem_through_slicing_and_pickling(small):
    study = {
        **small,
        "network": {"relays": 3, "subcarriers": 4, "bandwidth": "5 MHz"},
        "protocol": "df",
        "objective": {"type": "energy-efficiency", "circuitPower": "1 W"},
        "minRate": "0.01 bit/s/Hz",
        "allocators": ["joint"],
        "metrics": ["objective"],
    }
    expected = rl.run(study, out="out").trials.objective
    networks = pickle.loads(pickle.dumps(rl.draw(study, split="test")[2:]))[[0, 3]]
    solved = rl.solve(networks)
    assert solved.value.tolist() == expected[[2, 5]].tolist()
    assert solved.proved_infeasible.tolist() == [0, 0]
    assert rl.score(networks, pickle.loads(pickle.dumps(solved))).value.tolist() == solved.value.tolist()
    assert (rl.solve(networks, protocol="af").value < solved.value).all()
    again = rl.run(networks=networks, allocators=["joint"], metrics=["objective"], out="again")
    assert again.trials.objective.tolist() == solved.value.tolist()


def test_points_with_different_problems_are_solved_one_at_a_time(small):
    networks = rl.draw(small, sweep={"protocol": ["af", "df"]}, point="all")
    with pytest.raises(rl.BadInputError, match="different values of `protocol`"):
        rl.solve(networks)
    assert rl.solve(networks[networks.point == 1]).protocol == "df"


def test_labels_can_be_sliced_but_are_refused_for_other_networks(small):
    networks = rl.draw(small)
    labels = rl.solve(networks)
    assert rl.score(networks[3:6], labels[3:6]).rate.tolist() == labels.rate[3:6].tolist()
    with pytest.raises(rl.BadInputError, match="made for other networks"):
        rl.score(networks[:3], labels[3:6])
    assert (rl.score(networks[:3], labels[3:6].answers).rate < labels.rate[:3]).all()
    with pytest.raises(rl.BadInputError, match=r"made for the protocol df.*with `protocol`"):
        rl.score(networks, rl.solve(networks, protocol="df"))


def test_score_can_skip_the_bound():
    scored = rl.score(one_path(), {"relay": [[0]]}, protocol="df", bound=False)
    assert scored.rate == pytest.approx([1], rel=1e-9)
    assert np.isnan([scored.bound, scored.gap]).all()


def test_a_dict_for_a_key_changes_only_what_it_names(small):
    del small["allocators"]
    assert rl.draw(small, network={"users": 2}).relay_destination.shape == (10, 2, 3, 4)
    study = {**small, "channel": {"type": "tdl-a", "delaySpread": "30 ns"}}
    changed = rl.draw(study, channel={"delaySpread": "300 ns"})
    assert changed.direct.tolist() == rl.draw(study, set={"channel.delaySpread": "300 ns"}).direct.tolist()


def test_an_array_that_does_not_apply_is_none_and_a_misspelt_one_is_refused():
    networks = one_path()
    assert networks.total_budget is networks.limit_name is None
    with pytest.raises(AttributeError):
        _ = networks.sorce_relay
    with pytest.raises(rl.BadInputError, match="Did you mean 'total_budget'"):
        rl.solve(networks.replace(totl_budget=1))


def test_the_variables_of_a_protocol_pass_by_their_names(small):
    protocol = {"type": "formula", "snr": "min(u*myShare, v) + w*(1 - myShare)", "shares": ["myShare"]}
    networks = rl.draw(small, protocol=protocol)
    power = np.full((10, 4), 1e-3)
    answers = {"pairing": np.tile(np.arange(4), (10, 1)), "relay": np.zeros((10, 4)), "myShare": np.full((10, 4), 0.25)}
    scored = rl.score(networks, {**answers, "source_power": power, "relay_power": power}, bound=False)
    snr = (
        np.minimum(networks.source_relay[:, 0] / 4, networks.relay_destination[:, 0]) + networks.direct * 0.75
    ) * 1e-3
    assert scored.rate == pytest.approx(np.log2(1 + snr).mean(axis=1) / 2, rel=1e-12)
    assert scored[:1].answers["myShare"].tolist() == [[0.25] * 4]


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"protocol": "fd"}, r"\Aprotocol: "),
        ({"min_rate": "1 W"}, r"\Amin_rate: "),
        ({"allocator": {"type": "external", "command": "cat"}}, r"\Aallocator: .*allow_commands=True"),
        ({"networks": one_path().replace(source_budget=None)}, r"\Anetworks: .*'source_budget'.*`power`"),
        ({"networks": one_path().replace(source_relay=[[[-1]]])}, r"\Anetworks: 'source_relay' holds -1"),
    ],
)
def test_messages_name_the_keywords_of_python(keywords, message):
    with pytest.raises(rl.BadInputError, match=message) as error:
        rl.solve(**{"networks": one_path(), **keywords})
    assert "--" not in str(error.value)
