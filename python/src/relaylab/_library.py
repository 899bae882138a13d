"""Computing in the library of the user's arrays: NumPy, PyTorch or JAX."""

import importlib
import math
import statistics
from collections.abc import Iterable
from typing import Any

import numpy as np

from ._errors import BadInputError

Array = Any


class Library:
    """The array API of some arrays, with their precision and device, and the few things that the API lacks.

    Arrays of NumPy go with those of any library. Alone, they are computed in float64.
    """

    def __init__(self, given: Iterable[Any]) -> None:
        import array_api_compat as compat  # Here, so that the command `relaylab` does not wait for it.

        own = [array for array in given if is_foreign(array)]
        try:
            self.xp: Any = compat.array_namespace(*own or [np.zeros(())])
        except TypeError as error:
            raise BadInputError("The arrays are of two libraries. Use one, beside NumPy.") from error
        self._is_torch = compat.is_torch_namespace(self.xp)
        self._is_numpy = compat.is_numpy_namespace(self.xp)
        reals = [array for array in own if self.xp.isdtype(array.dtype, "real floating")]
        # Gains overflow in half precision.
        is_single = bool(reals) and all(self.xp.finfo(array.dtype).bits <= 32 for array in reals)
        self._real = self.xp.float32 if is_single else self.xp.asarray(np.zeros(())).dtype
        # JAX moves an array to the device where it is needed.
        self._device = compat.device((reals or own)[0]) if self._is_torch else None
        self.eps = float(self.xp.finfo(self._real).eps)

    def reals(self, given: Any) -> Array:
        return self._converted(given, np.float64, self._real)

    def indices(self, given: Any) -> Array:
        return self._converted(given, np.int64, self.xp.asarray(0).dtype)

    def _converted(self, given: Any, numpy_type: type, own_type: Any) -> Array:
        if is_foreign(given):
            return self.xp.astype(given, own_type, copy=False)
        # PyTorch takes no array that is read-only or runs backwards.
        plain: Array = np.array(given, numpy_type) if self._is_torch else np.asarray(given, numpy_type)
        return self.xp.asarray(plain, dtype=own_type, device=self._device)

    @property
    def has_gradients(self) -> bool:
        return not self._is_numpy

    def constant(self, array: Array) -> Array:
        """Returns the same numbers, with no gradient."""
        return array.detach() if self._is_torch else importlib.import_module("jax").lax.stop_gradient(array)

    def q(self, x: Array) -> Array:
        """Returns the probability that a standard normal number is above x."""
        erfc = np.vectorize(math.erfc, otypes="d") if self._is_numpy else self._special().erfc
        return erfc(x / math.sqrt(2)) / 2

    def q_inverse(self, x: Array) -> Array:
        return -(np.vectorize(_normal_quantile, otypes="d") if self._is_numpy else self._special().ndtri)(x)

    def _special(self) -> Any:
        return importlib.import_module("torch.special" if self._is_torch else "jax.scipy.special")


def _normal_quantile(share: float) -> float:
    if share in (0, 1):
        return math.copysign(math.inf, share - 0.5)
    return statistics.NormalDist().inv_cdf(share) if 0 < share < 1 else math.nan


def is_foreign(array: object) -> bool:
    """Returns whether it is an array of PyTorch or JAX."""
    import array_api_compat as compat

    return bool(compat.is_torch_array(array) or compat.is_jax_array(array))


def is_surely_false(condition: Array) -> bool:
    """Under `jax.jit`, an array that is computed has no values yet, and so cannot be checked."""
    try:
        return not condition.all()
    except TypeError:
        return False
