import re
import runpy

import numpy as np
import pytest


@pytest.mark.parametrize(("example", "sign"), [("learn_powers", 1), ("learn_policy", -1)])
def test_an_example_surely_beats_its_untrained_start_in_a_run_beside_joint(checkout, example, sign):
    trials = runpy.run_path(str(checkout / f"examples/python/{example}.py"))["results"].trials
    values = trials.pivot(index="trial", columns="allocator", values=trials.columns[-1])
    assert set(values) == {"untrained", "learned", "joint"}
    gain = sign * (values.learned - values.untrained)
    assert gain.mean() > 3 * gain.sem()


def test_the_snippets_of_the_page_on_learning_run(checkout):
    names = {}
    for block in re.findall(r"```python\n(.*?)```", (checkout / "docs/learning.md").read_text("utf-8"), re.DOTALL):
        exec(block, names)
    assert np.isfinite(names["slope"]).all()
    assert names["slope"].any()
    assert (names["results"].comparison.difference < 0).any()
    flat = names["flat"]
    flat.reset(seed=0)
    assert flat.step(flat.action_space.sample())[1] > 0
