import os
import pickle
import signal

import gymnasium
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env

import relaylab as rl

PLAIN = {
    "trials": 3,
    "channel": "iid-rayleigh",
    "network": {"relays": 3, "subcarriers": 4, "users": 2},
    "power": {"perNode": "10 dBm"},
}
TIMED = PLAIN | {
    "frames": {"count": 5, "warmUp": 2},
    "state": [
        {"type": "queues", "load": "0.3 bit/s/Hz", "packet": "100 bit"},
        {"type": "batteries", "nodes": "relays", "capacity": "5 µJ", "harvest": "2 mW", "probability": 0.5},
    ],
}
LIMITED = PLAIN | {
    "protocol": "improved",
    "listeners": {"eve": ["900 m", "1.2 km"]},
    "limits": [{"type": "interference", "listener": "eve", "most": "-30 dB"}],
}
ACTIONS = [["relay"], ["pairing", "user"], ["powers"], ["relay", "pairing", "user", "powers"], ["weights"]]


def policy_in(env):
    """Returns a policy that depends on all that it observes."""

    def policy(observation):
        env.action_space.seed(hash(tuple(float(array.sum()) for array in observation.values())) % 2**32)
        return env.action_space.sample()

    return policy


def rewards(env, policy):
    observation, _ = env.reset()
    is_over = False
    while not is_over:
        observation, reward, terminated, truncated, _ = env.step(policy(observation))
        is_over = terminated or truncated
        yield reward


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("study", [PLAIN, TIMED, LIMITED], ids=["plain", "timed", "limited"])
@pytest.mark.parametrize("action", ACTIONS, ids="-".join)
def test_gymnasiums_checks_pass_with_no_warning(study, action):
    check_env(rl.Env(study, action), skip_render_check=True)


@pytest.mark.parametrize(
    ("study", "action", "reward"),
    [
        (PLAIN | {"objective": "max-min"}, ["relay"], "objective"),
        (LIMITED, ["relay", "pairing", "user", "powers"], "objective"),
        (TIMED, ["weights"], "throughput"),
        (TIMED, ["powers"], "rate"),
    ],
)
def test_a_policy_earns_on_the_test_split_what_a_run_measures(study, action, reward):
    env = rl.Env(study, action, reward=reward, split="test")
    policy = policy_in(env)
    warm_up = 2 if "frames" in study else 0
    earned = [np.mean(list(rewards(env, policy))[warm_up:]) for _ in range(3)]
    results = rl.run(study, allocators=[env.allocator(policy)], metrics=[reward], figures=[])
    assert max(earned) > 0
    np.testing.assert_allclose(results.trials[reward], earned, rtol=1e-12)


def test_training_episodes_follow_the_seed_and_are_not_those_of_a_run():
    env = rl.Env(PLAIN)
    first = [env.reset(seed=seed)[0]["direct"].tolist() for seed in (1, None, 2, 1, None)]
    assert first[:2] == first[3:]
    assert first[1] != first[0] != first[2]
    observation, _ = env.reset(options={"trial": 1})
    np.testing.assert_array_equal(observation["direct"], rl.draw(PLAIN).direct[1])
    assert not np.isin(observation["direct"], rl.draw(PLAIN, split="test").direct).any()


def test_an_episode_of_frames_is_truncated_and_a_single_network_terminates():
    for study, ends in [(PLAIN, [(True, False)]), (TIMED, 6 * [(False, False)] + [(False, True)])]:
        env = rl.Env(study)
        env.reset(seed=0)
        assert [env.step({"relay": [0, 1, 2, -1]})[2:4] for _ in ends] == ends
        with pytest.raises(rl.RelaylabError, match="reset"):
            env.step({"relay": [0, 1, 2, -1]})


def test_weights_are_solved_as_joint_solves_the_weighted_sum_rate():
    env = rl.Env(PLAIN, ["weights"])
    for given, weights in [([0.125, 0.5], [0.25, 1]), ([0, 0], [1, 1])]:
        env.reset(options={"trial": 0})
        solved = rl.solve(rl.draw(PLAIN)[0], objective={"type": "sum-rate", "weights": weights})
        np.testing.assert_allclose(env.step({"weights": given})[4]["user_rates"], solved.user_rates[0])


@pytest.mark.parametrize("share", [0.1, 1])
def test_powers_are_shares_of_the_budgets_and_a_permutation_pairs_as_it_says(share):
    env = rl.Env(PLAIN, ["relay", "pairing", "user", "powers"])
    env.reset(options={"trial": 0})
    paths = {"relay": [0, 0, 2, -1], "pairing": [2, 0, 3, 1], "user": [0, 1, 1, 0]}
    reward = env.step(paths | {"powers": np.full((2, 4), share)})[1]
    watts = dict.fromkeys(["source_power", "relay_power"], np.full((1, 4), 0.01 * share))
    network = rl.draw(PLAIN)[0]
    answers = rl.project(network, {key: [row] for key, row in paths.items()} | watts)
    assert reward == pytest.approx(rl.rate(network, answers)[0], rel=1e-12)


def test_a_cost_is_a_negative_reward_and_missing_a_least_rate_never_pays():
    def reward(share, **keys):
        env = rl.Env(PLAIN, ["relay", "user", "powers"], minRate="1e-6 bit/s/Hz", **keys)
        env.reset(seed=0)
        return env.step({"relay": [0, 1, 2, 0], "user": [0, 1, 0, 1], "powers": np.full((2, 4), share)})[1]

    assert reward(0.1, objective="min-power") == pytest.approx(-0.008)
    assert reward(0, objective="min-power") == pytest.approx(-0.04)
    assert reward(0) == 0
    assert reward(0, unmet_reward=-5) == -5


def test_a_reward_may_be_the_label_of_a_metric_and_must_have_a_value_in_a_frame():
    metrics = [{"type": "formula", "label": "watts", "value": "p1", "over": "sum"}]
    env = rl.Env(PLAIN, ["powers"], reward="watts", metrics=metrics)
    env.reset(seed=0)
    assert abs(env.step({"powers": np.ones((2, 4))})[1]) == pytest.approx(0.01)

    env = rl.Env(TIMED, reward="delay")
    with pytest.raises(rl.BadInputError, match="'delay' has no value"):
        list(rewards(env, policy_in(env)))


@pytest.mark.parametrize(
    ("action", "message"),
    [
        (np.zeros(4), "must be a dict"),
        ({"relay": [0, 0, 0, 0]}, r"has \['relay'\]"),
        ({"relay": [0, 0, 0], "powers": np.ones((2, 4))}, r"shape \(4,\)"),
        ({"relay": [0, 0, 0, 3], "powers": np.ones((2, 4))}, "from -1 to 2"),
        ({"relay": [0, 0, 0, 0], "powers": -np.ones((2, 4))}, "negative"),
        ({"relay": [0, 0, 0, 0], "powers": np.full((2, 4), np.nan)}, "finite"),
    ],
)
def test_a_bad_action_is_refused_and_costs_no_frame(action, message):
    env = rl.Env(TIMED, ["relay", "powers"])
    env.reset(seed=0)
    with pytest.raises(rl.BadInputError, match=message):
        env.step(action)
    assert env.step(env.action_space.sample())[4]["frame"] == 1


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"action": ["relays"]}, "List one or more of relay"),
        ({"action": ["weights", "relay"]}, "no other action"),
        ({"reward": "througput"}, "throughput"),
        ({"reward": "throughput"}, "queues"),
        ({"complete": False}, "must be True, or a dict"),
        ({"point": "all"}, "one sweep point"),
        ({"action": "weights", "allocator": "equal-power"}, "ignores the weights"),
    ],
)
def test_a_bad_keyword_is_refused_at_once(keywords, message):
    with pytest.raises(rl.BadInputError, match=message):
        rl.Env(PLAIN, **keywords)


def test_it_goes_on_after_java_has_died_and_as_a_copy():
    env = rl.Env(TIMED)
    first, _ = env.reset(seed=3)
    np.testing.assert_equal(pickle.loads(pickle.dumps(env)).reset(seed=3)[0], first)
    os.kill(env._session.java.pid, signal.SIGKILL)
    with pytest.raises(rl.RelaylabError):
        env.step(env.action_space.sample())
    np.testing.assert_equal(env.reset(seed=3)[0], first)


def test_several_environments_take_turns_in_one_process():
    many = gymnasium.vector.SyncVectorEnv([lambda: rl.Env(TIMED)] * 2)
    many.reset(seed=4)
    together = [many.step({"relay": np.zeros((2, 4), int)})[1][1] for _ in range(7)]
    alone = rl.Env(TIMED)
    alone.reset(seed=5)
    assert together == [alone.step({"relay": np.zeros(4, int)})[1] for _ in range(7)]
