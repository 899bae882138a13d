"""A protocol as Java describes it, and the steps of its formula on arrays."""

import functools
import json
import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from . import _arguments
from ._arguments import Spec
from ._arrays import Networks
from ._errors import BadInputError
from ._library import Array, Library
from ._process import call

# A difference of two equal rates may round to so many nats of either sign.
_ROUNDING = 1e-12
_SAME_IN_THE_API = {
    "add": "add",
    "subtract": "subtract",
    "multiply": "multiply",
    "power": "pow",
    "min": "minimum",
    "max": "maximum",
    "negate": "negative",
    "ln": "log",
    "ln1p": "log1p",
    "exp": "exp",
    "sqrt": "sqrt",
    "abs": "abs",
}

# The largest number that each operand's derivative is made of, from the operands and the result.
_SLOPES: dict[str, Callable[..., Sequence[Array]]] = {
    "multiply": lambda xp, a, b, result: (b, a),
    "divide": lambda xp, a, b, result: (1 / b, 1 / (b * b) * a),
    "power": lambda xp, a, b, result: (a ** (b - 1), result * xp.log(a)),
    "ln": lambda xp, a, result: (1 / a,),
    "ln1p": lambda xp, a, result: (1 / (1 + a),),
    "exp": lambda xp, a, result: (result,),
    "sqrt": lambda xp, a, result: (1 / result,),
    "q": lambda xp, a, result: (a,),
    "qinv": lambda xp, a, result: (xp.exp(result * result / 2),),
}


class Protocol(NamedTuple):
    name: str
    steps: list[list[Any]]  # Empty where it states no formula.
    indices: list[str]  # These three name the arrays of an allocation.
    shares: list[str]
    powers: dict[str, str]  # With the node that pays for each.

    def nats(self, library: Library, inputs: Callable[[str], Array]) -> Array:
        """Returns the paths' rates. They are NaN where the formula gives what no rate can be."""
        xp = library.xp
        values: list[Array] = []
        for name, *operands in self.steps:
            if name == "number":
                values.append(library.reals(float(operands[0])))
            elif name == "input":
                values.append(inputs(operands[0]))
            else:
                values.append(apply(library, name, *(values[place] for place in operands)))
        nats = values[-1]
        is_rate = (nats >= -max(_ROUNDING, 100 * library.eps)) & xp.isfinite(nats)
        return xp.where(is_rate, xp.where(nats < 0, 0.0, nats), math.nan)

    def require_formula(self) -> None:
        if not self.steps:
            raise BadInputError(
                f"The protocol {self.name!r} has no formula, so its rate has no gradient. Score with rl.score, learn"
                " in rl.Env, or give `protocol` a smooth stand-in."
            )


def protocol_of(networks: Networks, protocol: Spec | None) -> Protocol:
    """Returns the protocol that networks carry, or the given one."""
    if not isinstance(networks, Networks):
        raise BadInputError(f"`networks` must be rl.Networks, but is of the type {type(networks).__name__}.")
    header = _arguments.problem(networks, protocol=protocol)
    header["problems"] = [{key: each[key] for key in each.keys() & {"protocol"}} for each in header["problems"]]
    # A plugin may be built anew while Python runs.
    describe = _described.__wrapped__ if header["plugins"] else _described
    return describe(json.dumps(header))


@functools.lru_cache
def _described(header: str) -> Protocol:
    reply = call("protocol", json.loads(header)).header
    return Protocol(reply["name"], reply["steps"], reply["indices"], reply["shares"], dict(reply["powers"]))


def apply(library: Library, name: str, *operands: Array) -> Array:
    """Returns one step's value. Where its derivative is not finite, as that of a root at 0, no gradient passes."""
    if library.has_gradients and name in _SLOPES:
        xp = library.xp
        fixed = [library.constant(operand) for operand in operands]
        slopes = _SLOPES[name](xp, *fixed, _value(library, name, *fixed))
        operands = tuple(
            xp.where(xp.isfinite(slope), operand, constant)
            for slope, operand, constant in zip(slopes, operands, fixed, strict=True)
        )
    return _value(library, name, *operands)


def _value(library: Library, name: str, *operands: Array) -> Array:
    xp = library.xp
    with np.errstate(all="ignore"):
        if name == "divide":  # 0/0 counts as 0, and -0 as 0.
            a, b = operands
            return a / xp.where(b == 0, library.reals(a == 0), b)
        if name in ("q", "qinv"):
            return (library.q if name == "q" else library.q_inverse)(*operands)
        return getattr(xp, _SAME_IN_THE_API[name])(*operands)
