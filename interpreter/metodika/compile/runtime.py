"""Runs compiled source: on plain floats, where a fault raises, or on arrays, where it is NaN."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache, reduce
from typing import Any

import numpy as np

Kernel = Callable[..., Any]


def _normal_cdf(x: float) -> float:
    return 0.5 * math.erfc(-x / math.sqrt(2))


def _array_normal_cdf(x: Any) -> Any:
    if np.size(x) < 4096:  # importing scipy costs more than this loop
        flat = (np.ravel(x) / -math.sqrt(2)).tolist()
        return 0.5 * np.reshape(list(map(math.erfc, flat)), np.shape(x))
    from scipy.special import ndtr

    return ndtr(x)


def _strict(choose: Callable[..., float]) -> Callable[..., float]:
    """Python's min and max may drop a NaN."""
    return lambda *values: math.nan if any(map(math.isnan, values)) else choose(values)


_COMMON = ("sqrt", "exp", "log", "log10", "sin", "cos", "tan")
SCALAR_FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in (*_COMMON, "asin", "acos", "atan")},
    "abs": abs,
    "min": _strict(min),
    "max": _strict(max),
    "normal_cdf": _normal_cdf,
}
_ARRAY_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(np, name) for name in _COMMON},
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "normal_cdf": _array_normal_cdf,
}


@cache
def load_kernel(source: str) -> tuple[Kernel, Kernel]:
    """The function for floats and the function for arrays, made from the same source."""
    code = compile(source, "<kernel>", "exec")
    made = []
    for functions, power in ((SCALAR_FUNCTIONS, math.pow), (_ARRAY_FUNCTIONS, np.power)):
        names: dict[str, Any] = {f"f_{name}": function for name, function in functions.items()}
        names |= {"__builtins__": {}, "pi": math.pi, "power": power}
        exec(code, names)
        made.append(names["kernel"])
    return made[0], made[1]
