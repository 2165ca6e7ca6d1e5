"""A hazard's harm against distance, tabulated from the rules with its jumps kept sharp."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from metodika.engine.arrays import over_arrays
from metodika.engine.bindings import Binding, Given, Origin, Value
from metodika.engine.instance import Instance
from metodika.engine.places import Floats

# What a hazard may ask about whoever is exposed, such as whether they are indoors.
Traits = tuple[tuple[str, Value], ...]

NEGLIGIBLE = 1e-13  # harm below this counts as none, except at named points
_TOLERANCE = 5e-4
_SHARPNESS = 1e-7  # of its distance: the width left to a jump
_SOFT = 1e-16  # keeps the logarithm finite
_START = np.concatenate([[0.0], np.geomspace(1e-2, 1e6, 65)])
_MOST_NODES = 200_000


class Profile:
    """Interpolates the logarithm of the harm, which suits its steep tails."""

    def __init__(self, exact: Callable[[Floats], Floats]) -> None:
        self.exact = exact
        radii, harm, self.jumps = _tabulate(exact)
        last = min(int(np.flatnonzero(harm > NEGLIGIBLE).max(initial=0)) + 1, len(radii) - 1)
        self.radii, self.harm = radii[: last + 1], harm[: last + 1]
        self.reach = float(radii[last])
        self._logs = np.log(self.harm + _SOFT)

    def __call__(self, distance: Floats) -> Floats:
        logs = np.interp(distance, self.radii, self._logs, right=-np.inf)
        return np.asarray(np.maximum(np.exp(logs) - _SOFT * (1 + 1e-9), 0.0))

    @cached_property
    def knots(self) -> Floats:
        """Radii between which the harm is smooth and changes only a few times over."""
        change = np.abs(np.diff(self._logs))
        growth = np.diff(np.log(self.radii + self.core / 4))
        effort = np.concatenate([[0.0], np.cumsum(np.minimum(change, 3) / 1.5 + growth / 0.5)])
        picked = np.unique(np.floor(effort), return_index=True)[1]
        return np.unique(
            np.concatenate([self.radii[picked], self.jumps.mean(axis=1), [self.reach]])
        )

    @cached_property
    def core(self) -> float:
        """The radius at which the harm first differs much from that at the centre."""
        differs = np.abs(self._logs - self._logs[0]) > 0.2
        return float(self.radii[differs.argmax()]) if differs.any() else self.reach


def _tabulate(exact: Callable[[Floats], Floats]) -> tuple[Floats, Floats, Floats]:
    """The nodes, the harm at each, and the two sides of each jump."""
    harm = exact(_START)
    nodes, values, jumps = [_START], [harm], [np.empty((0, 2))]
    live = np.maximum(harm[:-1], harm[1:]) > NEGLIGIBLE
    start, end = _START[:-1][live], _START[1:][live]
    while len(start) and sum(map(len, nodes)) < _MOST_NODES:
        cuts = np.linspace(0, 1, int(np.clip(512 // len(start), 8, 64)) + 1)
        radii = start[:, None] + (end - start)[:, None] * cuts
        radii[:, -1] = end
        harm = exact(radii)
        nodes.append(radii[:, 1:-1].ravel())
        values.append(harm[:, 1:-1].ravel())
        logs = np.log(harm + _SOFT)
        bend = np.pad(np.abs(np.diff(logs, 2, axis=1)), ((0, 0), (1, 1)))
        error = np.maximum(bend[:, :-1], bend[:, 1:]) / 4
        level = np.maximum(harm[:, :-1], harm[:, 1:])
        rough = (error * level > _TOLERANCE * level + NEGLIGIBLE / 10) & (level > NEGLIGIBLE)
        start, end = radii[:, :-1][rough], radii[:, 1:][rough]
        narrow = end - start <= _SHARPNESS * np.maximum(end, 1e-2)
        steep = np.abs(np.diff(logs, axis=1))[rough] > _TOLERANCE
        jumps.append(np.column_stack([start, end])[narrow & steep])
        start, end = start[~narrow], end[~narrow]
    radii, order = np.unique(np.concatenate(nodes), return_index=True)
    return radii, np.concatenate(values)[order], np.concatenate(jumps)


def trait_names(hazard: Instance) -> list[str]:
    """The inputs of the base model `hazard`, other than distance, that this harm depends on."""
    base, needs = hazard.session.pack.models["hazard"], hazard.model.depends["harm"]
    inputs = (name for name, quantity in base.quantities.items() if quantity.role == "input")
    return [name for name in inputs if name != "distance" and name in needs]


def traits_of(receptor: Instance) -> Traits:
    base = receptor.session.pack.models["hazard"]
    names = (n for n, q in base.quantities.items() if q.role == "input" and n != "distance")
    return tuple((n, value) for n in names if (value := receptor.get_or(n)) is not None)


class Profiles:
    """Each profile is made once, and shared by receptors that the hazard cannot tell apart."""

    def __init__(self) -> None:
        self._made: dict[tuple[Instance, Traits], Profile] = {}

    def of(self, hazard: Instance, traits: Traits = ()) -> Profile:
        names = trait_names(hazard) if traits else []
        key = hazard, tuple((name, value) for name, value in traits if name in names)
        if key not in self._made:
            self._made[key] = Profile(along_distance(hazard, "harm", key[1]))
        return self._made[key]


def along_distance(hazard: Instance, name: str, traits: Traits = ()) -> Callable[[Floats], Floats]:
    """A quantity of a hazard as a function of distance, evaluated by the rules."""
    changes: dict[str, Binding] = {key: Given(value, Origin("project")) for key, value in traits}
    exposed = hazard.vary(changes, hazard, "exposed") if changes else hazard
    return lambda distance: over_arrays(exposed, [name], {"distance": distance})[0]
