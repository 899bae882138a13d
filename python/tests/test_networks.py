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


@pytest.mark.parametrize(
    ("answers", "message"),
    [
        (None, "must be a dict"),
        ({}, "an empty dict"),
        ({"relays": [[0]]}, "unknown key 'relays'"),
        ({"relay": [0]}, r"shape \(1, 1\).*but has \(1,\)"),
        ({"relay": [[1j]]}, "real numbers"),
        ({"source_power": [[1]], "sourcePower": [[1]]}, "twice"),
    ],
)
def test_answers_of_the_wrong_form_are_refused(answers, message):
    with pytest.raises(rl.BadInputError, match=message):
        rl.score(one_path(), answers)
