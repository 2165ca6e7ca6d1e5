"""Which inputs move a result most: each is moved down and up, and the result calculated again.

Nothing is linearised, so a change of case, of a table's row or of a tree's branch counts in full.
"""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from metodika.audit.levers import Lever, levers_of
from metodika.audit.pins import Trail, outwards, trail_of
from metodika.audit.printed import is_same
from metodika.audit.scopes import Figure, VanishedError, View
from metodika.base.problems import MetodikaError
from metodika.engine.bindings import Override, Value
from metodika.engine.places import XY
from metodika.engine.steps import in_order
from metodika.site.scenarios import Scenario

_NEAR = 0.1  # of the whole move: where the slope is taken
_MOST_GROUPS = 12
_NOISE = 1e-6  # a relative change below this is none
_UNEVEN = 0.3  # the slope misses the change by this share of it
_HALVINGS = 9  # leaves a five-hundredth of the move, over which nothing smooth changes much
_JUMP = 0.2  # of the whole change, within that width
_SCREENING = 0.8  # of the time; the rest is for slopes and jumps
Group = frozenset[Trail] | None  # some of the equipment, or the whole site


class Side(NamedTuple):
    input: float
    result: Value  # None if the rules refuse the input


@dataclass
class Effect:
    lever: Lever
    down: Side
    up: Side
    size: float  # the larger change of the result
    elasticity: float | None = None  # per cent of the result for one per cent of the input
    jumps: list[float] = field(default_factory=list)  # the values of the input at which it jumps


@dataclass
class Influence:
    share: float
    effects: list[Effect] = field(default_factory=list)  # the largest first
    idle: list[Lever] = field(default_factory=list)
    refused: list[Lever] = field(default_factory=list)  # cannot move alone, either way
    untried: list[Lever] = field(default_factory=list)  # for want of time
    holds_points: bool = False


def influence_of(
    view: View,
    figures: list[Figure],
    parts: dict[Scenario, float],
    share: float,
    most: int,
    seconds: float,
    clock: Callable[[], float] = time.process_time,
) -> Influence:
    """`parts` says which scenarios matter most. Slopes and jumps are found for the `most` first."""
    start, study = clock(), _Study(view, figures, parts)
    found = Influence(share, holds_points=bool(study.points))
    for lever in study.levers:
        if clock() - start > seconds * _SCREENING:
            found.untried.append(lever)
            continue
        down, up = (study.side(lever, lever.moved(side * share)) for side in (-1, 1))
        if size := max(study.change(down.result), study.change(up.result)):
            found.effects.append(Effect(lever, down, up, size))
        else:
            is_refused = down.result is None and up.result is None
            (found.refused if is_refused else found.idle).append(lever)
    found.effects.sort(key=lambda effect: (-float(f"{effect.size:.5e}"), effect.lever.id))
    for effect in found.effects[:most]:
        study.look_closer(effect, share)
    return found


class _Study:
    """If the result is a sum over equipment, an input recalculates only the items that read it."""

    def __init__(self, view: View, figures: list[Figure], parts: dict[Scenario, float]) -> None:
        self.view, self.figures = view, figures
        values = [figure.step.value for figure in figures]
        self.value: Value = math.fsum(values) if len(values) > 1 else values[0]
        self.points = self._worst_points()
        self._bases: dict[Group, Value] = {}
        self._read: dict[Group, dict[str, Lever]] = {}
        self.groups = self._groups(parts)
        found = {key: lever for group in self.groups for key, lever in self._read[group].items()}
        weights: dict[Trail, float] = {}
        for scenario, part in parts.items():
            trail = trail_of(scenario.item)
            weights[trail] = weights.get(trail, 0.0) + abs(part)

        def promise(lever: Lever) -> float:
            """The share of the result that it can reach, for the work that it takes."""
            group = self._readers(lever) or ()
            return sum(weights.get(item, 0.0) for item in group) / math.sqrt(len(group) or 1)

        self.levers = sorted(found.values(), key=lambda lever: -promise(lever))

    def _worst_points(self) -> dict[Trail, XY]:
        """Those of the zones that the figures use: searching anew would take most of the time."""
        steps = in_order(figure.step for figure in self.figures)
        met = {above for step in steps for above in outwards(step.instance.parent)}
        return {
            trail_of(receptor): exposed.point
            for receptor, exposed in self.view.receptors.items()
            if receptor in met and exposed.place.kind != "point" and exposed.point
        }

    def _groups(self, parts: dict[Scenario, float]) -> list[Group]:
        named = [self.view.scenarios.get(figure.part.scenario) for figure in self.figures]
        items = self.view.layout.items
        if all(named):
            groups: list[Group] = [frozenset(trail_of(s.item) for s in named if s)]
            self._base(groups[0])
            return groups
        if isinstance(self.value, float) and len(items) > 1:
            weight = dict.fromkeys(items, 0.0)
            for scenario, part in parts.items():
                weight[scenario.item] += abs(part)
            # The sections of a route are judged together.
            alone = sorted(
                (i for i in items if not i.get_or("by_sections")), key=lambda i: -weight[i]
            )
            rest = frozenset(trail_of(item) for item in items if item not in alone[:_MOST_GROUPS])
            groups = [frozenset([trail_of(item)]) for item in alone[:_MOST_GROUPS]]
            groups += [rest] if rest else []
            try:
                empty = self._base(frozenset())
                total = empty + math.fsum(self._base(group) - empty for group in groups)
                if is_same(total, self.value, _NOISE):
                    return groups
            except MetodikaError:
                pass
        self._base(None)
        return [None]

    def _calculated(self, group: Group, overrides: list[Override]) -> tuple[Value, View]:
        view = self.view.anew(overrides, group)
        for receptor, exposed in view.receptors.items():
            if point := self.points.get(trail_of(receptor)):
                exposed.point = point
        values = []
        for figure in self.figures:
            try:
                values.append(view.value_of(figure))
            except VanishedError:
                if len(self.figures) == 1:
                    raise
        return math.fsum(values) if len(self.figures) > 1 else values[0], view

    def _base(self, group: Group) -> Value:
        if group not in self._bases:
            self._bases[group], view = self._calculated(group, [])
            self._read[group] = levers_of(view, self.view.project)
        return self._bases[group]

    def _readers(self, lever: Lever) -> Group:
        groups = [group for group in self.groups if lever.id in self._read[group]]
        return None if None in groups else frozenset[Trail]().union(*filter(None, groups))

    def side(self, lever: Lever, moved: float) -> Side:
        group = self._readers(lever)
        try:
            result = self._calculated(group, lever.set_to(moved))[0]
        except MetodikaError:
            return Side(moved, None)
        if isinstance(result, float):
            result += self.value - self._base(group)
            result = 0.0 if abs(result) < 1e-12 * abs(self.value) else result
        return Side(moved, result)

    def change(self, result: Value) -> float:
        if result is None or is_same(result, self.value, _NOISE):
            return 0.0
        return abs(result - self.value) if isinstance(result, float) else 1.0

    def look_closer(self, effect: Effect, share: float) -> None:
        """The slope at the input's own value, and any jump that the slope does not account for."""
        lever, slopes = effect.lever, []
        here = Side(lever.value, self.value)
        if "whole" in lever.quantity.flags:
            slopes = [
                _slope(here, far) for far in (effect.down, effect.up) if far.result is not None
            ]
        for sign, far in ((-1, effect.down), (1, effect.up)):
            if "whole" in lever.quantity.flags or far.result is None:
                continue
            if not isinstance(self.value, float):
                effect.jumps += self._jump(lever, here, far) if self.change(far.result) else []
                continue
            near = self.side(lever, lever.moved(sign * share * _NEAR))
            if near.result is None:
                continue
            expected, actual = _slope(here, near), _slope(here, far)
            is_uneven = abs(expected - actual) > _UNEVEN * abs(actual) and self.change(far.result)
            jumps = self._jump(lever, here, far) if is_uneven else []
            effect.jumps += jumps
            if all(abs(jump - here.input) > abs(near.input - here.input) for jump in jumps):
                slopes.append(expected)
        if slopes and isinstance(self.value, float) and self.value:
            elasticity = sum(slopes) / len(slopes) * lever.size / self.value
            if math.isfinite(elasticity):
                effect.elasticity = elasticity if abs(elasticity) > _NOISE else 0.0

    def _jump(self, lever: Lever, start: Side, end: Side) -> list[float]:
        """Halves the move towards the larger change. A jump keeps its height; a slope loses it."""
        whole = _gap(start, end)
        for _ in range(_HALVINGS):
            middle = self.side(lever, (start.input + end.input) / 2)
            if middle.result is None:
                return []
            start, end = max((start, middle), (middle, end), key=lambda ends: _gap(*ends))
            if _gap(start, end) < _JUMP * whole:
                return []
        return [(start.input + end.input) / 2]


def _gap(a: Side, b: Side) -> float:
    return abs(a.result - b.result) if isinstance(a.result, float) else float(a.result != b.result)


def _slope(a: Side, b: Side) -> float:
    return (b.result - a.result) / (b.input - a.input) if isinstance(a.result, float) else 0.0
