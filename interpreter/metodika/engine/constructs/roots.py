"""`solve`: the first value above a bound at which two sides are equal."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from metodika.base.text import Text
from metodika.engine import failures
from metodika.engine.bindings import Code, Env, Value
from metodika.engine.constructs.trials import at_trials, lane_shape
from metodika.engine.instance import Instance
from metodika.engine.interpret import code_of
from metodika.engine.places import Floats
from metodika.language import syntax as s
from metodika.packs.pack import Pack

_OUTWARD = np.geomspace(1e-9, 1e12, 148)  # above the bound, in units of its size
_ACROSS = np.linspace(0, 1, 257)
_TRIALS_AT_ONCE = 16_384
_NARROW = 1e-4  # a bracket this narrow leaves about 1e-8 after linear interpolation
_CLOSED = 1e-3  # of the first bracket's rise; a jump never closes


class Bracket(NamedTuple):
    """For each lane, the ends of an interval and the function's values there."""

    a: Floats
    b: Floats
    f_a: Floats
    f_b: Floats


def _first_crossing(x: Floats, f: Floats) -> Bracket:
    """Lanes with no change of sign get NaN."""
    crossing = np.sign(f[:-1]) * np.sign(f[1:]) <= 0
    first, found = np.expand_dims(crossing.argmax(axis=0), 0), crossing.any(axis=0)
    if x.ndim == 1:
        n = int(first[0])
        return Bracket(*(np.array([x[n], x[n + 1], f[n], f[n + 1]]) + (0 if found else np.nan)))
    ends = [np.take_along_axis(array, first + side, 0)[0] for array in (x, f) for side in (0, 1)]
    return Bracket(*(np.where(found, end, np.nan) for end in ends))


def _scan(
    function: Callable[[Value], Value], start: Floats, span: Floats, steps: Floats
) -> Bracket:
    rows = max(_TRIALS_AT_ONCE // start.size, 8)
    best: Bracket | None = None
    for first in range(0, len(steps) - 1, rows):
        x = start + np.multiply.outer(steps[first : first + rows + 1], span)
        found = _first_crossing(x, at_trials(function, x))
        if best is not None:
            pairs = zip(found, best, strict=True)
            found = Bracket(*(np.where(np.isnan(best.a), new, old) for new, old in pairs))
        best = found
        if not np.isnan(best.a).any():
            break
    assert best is not None
    return best


def find_root(function: Callable[[Value], Value], low: Value, high: Value | None) -> Floats:
    """NaN where there is no root."""
    span = np.maximum(np.abs(low), 1.0) if high is None else high - low
    middle = low + span / 2
    shape = lane_shape(function, middle if np.ndim(middle) else float(middle))
    low, span, _ = np.broadcast_arrays(low, span, np.empty(shape))
    bracket = _scan(function, low, span, _OUTWARD if high is None else _ACROSS)
    rise = np.abs(bracket.f_b - bracket.f_a)
    sections = 64 if low.size <= 256 else 4
    cuts = np.linspace(0, 1, sections + 1)
    for _ in range(int(64 / np.log2(sections))):
        a, b, f_a, f_b = bracket
        is_open = np.abs(f_b - f_a) > _CLOSED * rise
        if not np.any(is_open | (np.abs(b - a) > _NARROW * np.abs(b))):
            break
        x = a + np.multiply.outer(cuts, b - a)
        x[-1] = b
        bracket = _first_crossing(x, at_trials(function, x))
    a, b, f_a, f_b = bracket
    root = np.where(f_a == 0, a, a - f_a * (b - a) / (f_b - f_a))
    return np.where((np.abs(f_b - f_a) <= _CLOSED * rise) | (f_a * f_b == 0), root, np.nan)


def solve_code(pack: Pack, solve: s.Solve, rule: str) -> Code:
    left, right, low = (code_of(pack, part, rule) for part in (solve.left, solve.right, solve.low))
    high = code_of(pack, solve.high, rule) if solve.high else None

    def run(instance: Instance, env: Env) -> Value:
        def difference(trial: Value) -> Value:
            inner = env.trying(solve.variable, trial)
            return left(instance, inner) - right(instance, inner)

        start, end = low(instance, env), high(instance, env) if high else None
        root = find_root(difference, start, end)
        if root.ndim:
            return root
        if np.isnan(root):
            # If a rule fails outright, its own message says more.
            difference(start + max(abs(start), 1.0) if end is None else (start + end) / 2)
            message = Text(
                "Уравнение не имеет корня в заданных границах.",
                "The equation has no root within its bounds.",
            )
            cure = Text("Проверьте исходные данные.", "Check the inputs.")
            raise failures.failure(instance, "no_root", message, solve.at, cure)
        return float(root)

    return run
