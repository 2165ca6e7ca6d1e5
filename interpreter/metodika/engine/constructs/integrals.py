"""`integral`: adaptive Lobatto quadrature, all panels of a round in one evaluation."""

from __future__ import annotations

from collections.abc import Callable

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

# The rule samples the ends of a panel, so a jump cannot hide between two panels.
_NODES = (1 + np.array([-1, -np.sqrt(3 / 7), 0, np.sqrt(3 / 7), 1])) / 2
_WEIGHTS = np.array([9, 49, 64, 49, 9]) / 180
_PANELS, _MOST_PANELS, _ROUNDS = 256, 100_000, 40
_TOLERANCE, _ACCEPTABLE = 1e-10, 1e-5
_INSIDE = 1e-15  # the limits themselves may be singular


def integrate(function: Callable[[Value], Value], low: float, high: float) -> float:
    """NaN if the integral does not settle."""

    def panels(start: Floats, width: float) -> Floats:
        share = np.clip(start[:, None] + width * _NODES, _INSIDE, 1 - _INSIDE)
        trials = low + (high - low) * share.ravel()
        values = at_trials(function, trials)
        if not np.isfinite(values).all():
            function(float(trials[np.argmin(np.isfinite(values))]))  # raises with the cause
        return np.asarray(values.reshape(share.shape) @ _WEIGHTS * width)

    width = 1 / _PANELS
    start: Floats = np.arange(_PANELS, dtype=np.float64) * width
    whole = panels(start, width)
    total = size = 0.0
    for _ in range(_ROUNDS):
        width /= 2
        start = np.concatenate([start, start + width])
        halves = panels(start, width)
        error = np.abs(halves.reshape(2, -1).sum(axis=0) - whole)
        scale = size + np.abs(halves).sum()
        rough = np.tile(~(error <= _TOLERANCE * scale), 2)
        total, size = total + halves[~rough].sum(), size + np.abs(halves[~rough]).sum()
        start, whole = start[rough], halves[rough]
        if not 0 < len(start) < _MOST_PANELS:
            break
    settled = error.sum() <= _ACCEPTABLE * scale
    return float((total + whole.sum()) * (high - low)) if settled else np.nan


def integral_code(pack: Pack, integral: s.Integral, rule: str) -> Code:
    body, low, high = (code_of(pack, part, rule) for part in integral.children())

    def run(instance: Instance, env: Env) -> Value:
        def function(trial: Value) -> Value:
            return body(instance, env.trying(integral.variable, trial))

        start, end = low(instance, env), high(instance, env)
        if np.ndim(start) or np.ndim(end):
            raise failures.NeedsScalarsError
        if start == end:
            return 0.0
        if lane_shape(function, (start + end) / 2):
            raise failures.NeedsScalarsError
        value = integrate(function, start, end)
        if not np.isfinite(value):
            message = Text("Интеграл не сходится.", "The integral does not converge.")
            cure = Text("Проверьте пределы и функцию.", "Check the limits and the integrand.")
            raise failures.failure(instance, "no_integral", message, integral.at, cure)
        return value

    return run
