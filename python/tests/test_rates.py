"""The referee is the measure of every rate here, and finite differences that of every gradient."""

import importlib.util
import subprocess
import sys

import jax
import numpy as np
import pytest

import relaylab as rl

AF = "w + u*v/(1 + u + v)"
FORMULAS = {
    "impaired": {
        "where": {"kappa": 0.1, "e": "kappa^2"},
        "snr": "w/(e*w + 1) + u*v/((2*e + e^2)*u*v + (1 + e)*(u + v) + 1)",
    },
    "compress": {"snr": "w + u*v*(1 + w)/(v*(1 + w) + 1 + u + w)"},
    "short-packet": {"where": {"g": AF}, "nats": "max(0, ln(1 + g) - Qinv(1e-5)/10*sqrt(1 - 1/(1 + g)^2))"},
    "secrecy": {
        "where": {"g": AF, "x": "eve.a2*p2"},
        "nats": "max(0, ln(1 + g) - ln(1 + eve.a3*p1 + u*x/(1 + u + x)))",
    },
    "splitting": {
        "shares": ["s"],
        "where": {"x": "(1 - s)*u", "y": "1e13*noise*s*u*a2"},
        "snr": "w + x*y/(1 + x + y)",
    },
    "two-way": {
        "powers": {"pB": "destination"},
        "where": {"y": "a2i*pB", "z": "a1j*p2"},
        "nats": "ln(1 + u*v/(1 + u + y + v)) + ln(1 + y*z/(1 + u + y + z))",
    },
    "infinite-on-the-way": {"snr": "w + v*exp(-1/u)/(1 + v) + 1/(1/u + 1/v) + (u*v)^0.3"},
    "means": {"snr": "w*mean.a3/(mean.a3 + a3) + u*v/(1 + v + mean.a1*p1 + mean.a2*p2)"},
    "tails": {"bits": "(1 - 2*Q(sqrt(w))) + abs(Qinv(0.5/(1 + min(u, v))))"},
    "further-powers": {"powers": {"pilot": "source", "jam": "relay"}, "snr": "w + a3*pilot + u*v/(1 + u + v + a2*jam)"},
}
PROTOCOLS = {name: name for name in ("af", "af-high-snr", "df", "improved")} | {
    name: {"type": "formula", **keys} for name, keys in FORMULAS.items()
}
VARIABLES = {"splitting": ["s"], "two-way": ["pB"], "further-powers": ["pilot", "jam"], "improved": ["second_power"]}
SHAPE = (6, 4)


def users_under(name):
    return 1 if "powers" in FORMULAS.get(name, {}) else 2


def networks_under(name, users=None, power=None, **keys):
    study = {
        "trials": SHAPE[0],
        "channel": "iid-rayleigh",
        "network": {"relays": 3, "subcarriers": SHAPE[1], "users": users or users_under(name)},
        "listeners": {"eve": ["900 m", "1.2 km"]},
        "power": power or {"perNode": "20 dBm"},
        "protocol": PROTOCOLS[name],
    }
    return rl.draw(study, **keys)


def wild_answers(name, users=None, least=-0.03):
    """Returns any indices, and powers that pass the budgets, are negative or are spent where nobody can."""
    random, users = np.random.default_rng(1), users or users_under(name)
    answers = {
        "pairing": random.random(SHAPE).argsort(axis=1),
        "relay": random.integers(-1, 3, SHAPE),
        "user": random.integers(users, size=SHAPE),
    }
    if name == "improved":
        answers["second_user"] = random.integers(users, size=SHAPE)
    for key in ("source_power", "relay_power", *VARIABLES.get(name, [])):
        answers[key] = random.uniform(least, 0.12, SHAPE) * (10 if key == "s" else 1)
    return answers


def split(answers):
    reals = {key: array for key, array in answers.items() if array.dtype.kind == "f"}
    return {key: array for key, array in answers.items() if key not in reals}, reals


def with_jax(function, reals):
    """Returns a function's value, and the gradient of its sum."""
    with jax.enable_x64(all(array.dtype == np.float64 for array in reals.values())):
        both = jax.jit(lambda reals: (function(reals), jax.grad(lambda reals: function(reals).sum())(reals)))
        return jax.tree.map(np.asarray, both(reals))


def with_torch(function, reals):
    import torch

    tensors = {key: torch.tensor(array, requires_grad=True) for key, array in reals.items()}
    value = function(tensors)
    slopes = torch.autograd.grad(value.sum(), list(tensors.values()), materialize_grads=True)
    return value.detach().numpy(), {key: slope.numpy() for key, slope in zip(tensors, slopes, strict=True)}


# PyTorch is large, so it is tested only where it is installed.
LIBRARIES = [with_jax, *([with_torch] if importlib.util.find_spec("torch") else [])]


def refereed(networks, answers):
    return rl.score(networks, answers, complete=False, bound=False)


@pytest.mark.parametrize(
    ("name", "users"), [(name, 1 + more) for name in PROTOCOLS for more in range(users_under(name))]
)
def test_projected_answers_are_accepted_and_get_the_referees_rates(name, users):
    networks = networks_under(name, users)
    answers = rl.project(networks, wild_answers(name, users))
    scored = refereed(networks, answers)
    assert scored.rate.max() > 0.01
    np.testing.assert_allclose(rl.rate(networks, answers), scored.rate, rtol=1e-9, atol=1e-15)
    np.testing.assert_array_equal(rl.rate(networks, scored), rl.rate(networks, answers))
    if users > 1:
        np.testing.assert_allclose(rl.user_rates(networks, answers), scored.user_rates, rtol=1e-9, atol=1e-15)


@pytest.mark.parametrize("differentiate", LIBRARIES)
@pytest.mark.parametrize("name", PROTOCOLS)
def test_gradients_are_the_finite_differences_and_stay_finite_at_zero_power(name, differentiate):
    networks = networks_under(name)
    indices, reals = split(wild_answers(name, least=0.01))

    def rate(reals):
        return rl.rate(networks, rl.project(networks, indices | reals))

    # The same networks three times: at any powers, with each power 0 by chance, and with none.
    random = np.random.default_rng(2)
    cases = [reals, {key: array * (random.random(SHAPE) < 0.5) for key, array in reals.items()}]
    cases.append({key: 0 * array for key, array in reals.items()})
    thrice = networks[np.tile(np.arange(SHAPE[0]), 3)]
    paths = {key: np.tile(array, (3, 1)) for key, array in indices.items()}
    stacked = {key: np.concatenate([case[key] for case in cases]) for key in reals}
    value, slopes = differentiate(lambda reals: rl.rate(thrice, rl.project(thrice, paths | reals)), stacked)

    np.testing.assert_allclose(value, np.concatenate([rate(case) for case in cases]), rtol=1e-9, atol=1e-15)
    for key, slope in slopes.items():
        assert np.isfinite(slope).all()
        for i, step in enumerate(1e-7 * np.eye(SHAPE[1])):
            difference = (rate(reals | {key: reals[key] + step}) - rate(reals | {key: reals[key] - step})) / 2e-7
            np.testing.assert_allclose(slope[: SHAPE[0], i], difference, rtol=1e-5, atol=1e-7)


@pytest.mark.parametrize("differentiate", LIBRARIES)
def test_a_path_with_no_power_has_the_slope_of_its_first_watt(differentiate):
    networks = rl.Networks([[[4.0]]], [[[2.0]]], [[3.0]])
    paths = {"pairing": [[0]], "relay": [[0]]}
    powers = {"source_power": np.zeros((1, 1)), "relay_power": np.ones((1, 1))}
    _, slopes = differentiate(lambda powers: rl.rate(networks, paths | powers), powers)
    assert slopes["source_power"] == pytest.approx((3 + 4 * 2 / 3) / (2 * np.log(2)))


@pytest.mark.parametrize("differentiate", LIBRARIES)
def test_single_precision_has_finite_gradients_at_powers_that_nearly_underflow(differentiate):
    networks = networks_under("af-high-snr")
    indices, reals = split(wild_answers("af-high-snr", least=0.01))
    tiny = {key: (array * 10.0 ** -np.arange(20, 44).reshape(SHAPE)).astype(np.float32) for key, array in reals.items()}
    value, slopes = differentiate(lambda reals: rl.rate(networks, rl.project(networks, indices | reals)), tiny)
    assert value.dtype == np.float32
    assert all(np.isfinite(slope).all() for slope in slopes.values())


@pytest.mark.parametrize("power", [{"perNode": "20 dBm"}, {"total": "20 dBm"}])
@pytest.mark.parametrize("name", ["af", "improved"])
def test_projection_keeps_limits_also_in_single_precision(name, power):
    limits = [{"type": "interference", "listener": "eve", "most": "-20 dB"}]
    networks = networks_under(name, power=power, limits=limits)
    indices, reals = split(wild_answers(name))
    unlimited = rl.project(networks_under(name, power=power), indices | reals)

    def project(reals):
        return rl.project(networks, indices | reals)

    for answers in (project(reals), jax.tree.map(np.asarray, jax.jit(project)(reals))):
        assert answers["source_power"].sum() < 0.9 * unlimited["source_power"].sum()
        np.testing.assert_allclose(rl.rate(networks, answers), refereed(networks, answers).rate, rtol=1e-4)


@pytest.mark.parametrize("name", ["two-way", "further-powers"])
def test_projection_counts_further_powers_in_a_total_budget(name):
    networks = networks_under(name, power={"total": "20 dBm"})
    answers = rl.project(networks, wild_answers(name, least=0.03))
    np.testing.assert_allclose(sum(split(answers)[1].values()).sum(axis=1), 0.1)
    np.testing.assert_allclose(rl.rate(networks, answers), refereed(networks, answers).rate, rtol=1e-9)


def test_projection_turns_down_only_what_breaks_a_rule():
    gains = np.ones((1, 2, 3))
    networks = rl.Networks(gains, gains, gains[:, 0], source_budget=6, relay_budget=[1, 10])
    answers = {"pairing": [[0, 1, 2]], "relay": [[0, 0, 1]], "source_power": [[1, -2, 3]], "relay_power": [[1, 3, 5]]}
    projected = rl.project(networks, answers)
    np.testing.assert_allclose(projected["source_power"], [[1, 0, 3]])
    np.testing.assert_allclose(projected["relay_power"], [[0.25, 0.75, 5]])

    limited = networks.replace(limit_most=[[2.0]], limit_source=[[[0.0, 1, 1]]])
    projected = rl.project(limited, answers)
    np.testing.assert_allclose(projected["source_power"], [[1, 0, 2]])
    np.testing.assert_allclose(projected["relay_power"], [[0.25, 0.75, 5]])


@pytest.mark.parametrize(("name", "users"), [("af", 1), ("secrecy", 2), ("two-way", 1)])
def test_the_chosen_entries_of_the_table_of_paths_add_up_to_the_rate(name, users):
    networks = networks_under(name, users)
    answers = wild_answers(name, users, least=0.01)
    answers["relay"] %= 3
    by_relay = np.random.default_rng(3).uniform(0, 0.1, (SHAPE[0], 3, SHAPE[1]))
    n, i, j, k = np.arange(SHAPE[0])[:, None], np.arange(SHAPE[1]), answers["pairing"], answers["relay"]
    variables = {key: answers[key] for key in VARIABLES.get(name, [])}
    table = rl.path_rates(networks, answers["source_power"], by_relay, variables=variables)
    chosen = table[n, answers["user"], i, j, k] if users > 1 else table[n, i, j, k]
    np.testing.assert_allclose(chosen.sum(axis=1), rl.rate(networks, answers | {"relay_power": by_relay[n, k, j]}))

    traced = jax.jit(lambda watts: rl.path_rates(networks, answers["source_power"], watts, variables=variables))
    np.testing.assert_allclose(traced(by_relay), table, rtol=1e-3, atol=1e-6)


def test_gains_and_indices_may_be_traced_too():
    networks = networks_under("df")
    answers = rl.project(networks, wild_answers("df"))
    traced = jax.jit(lambda direct, answers: rl.rate(networks.replace(direct=direct), answers))
    np.testing.assert_allclose(traced(networks.direct, answers), rl.rate(networks, answers), rtol=1e-5)


def test_a_protocol_with_no_formula_is_refused_by_name_but_can_be_projected():
    networks = rl.draw("fig4", trials=2, protocol={"type": "modulated", "table": "cqi"})
    answers = rl.project(networks, rl.solve(networks, "equal-power"))
    with pytest.raises(rl.BadInputError, match="'modulated' has no formula"):
        rl.rate(networks, answers)
    assert (rl.rate(networks, answers, protocol="af") > 0).all()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"pairing": None}, "no 'pairing'"),
        ({"user": None}, "no 'user'"),
        ({"s": None}, "no 's'"),
        ({"second_power": np.zeros(SHAPE)}, "unknown key 'second_power'"),
        ({"pairing": np.zeros(SHAPE, int)}, "each of 0 to 3 once"),
        ({"relay": np.full(SHAPE, 3)}, "from -1 to 2"),
        ({"user": np.full(SHAPE, -1)}, "from 0 to 1"),
        ({"relay": np.zeros(SHAPE)}, "must hold integers"),
        ({"source_power": np.zeros(4)}, r"shape \(6, 4\)"),
    ],
)
def test_what_the_referee_would_read_otherwise_is_refused_also_under_jit(change, message):
    networks = networks_under("splitting")
    answers = {key: array for key, array in (wild_answers("splitting") | change).items() if array is not None}
    with pytest.raises(rl.BadInputError, match=message):
        jax.jit(lambda watts: rl.rate(networks, answers | {"relay_power": watts}))(answers["relay_power"])


def test_rates_need_neither_jax_nor_pytorch_nor_gymnasium():
    program = """
import sys
sys.modules.update(gymnasium=None)
import relaylab as rl
networks = rl.draw("fig4", trials=1)
rl.rate(networks, rl.project(networks, rl.solve(networks, "equal-power")))
assert not {"jax", "torch"} & sys.modules.keys()
rl.Env
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=False)
    assert done.stderr.endswith("ImportError: rl.Env needs Gymnasium. Install it with `pip install gymnasium`.\n")
