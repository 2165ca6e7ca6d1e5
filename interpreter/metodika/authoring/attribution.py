"""What each change between two packs does to the results of one project.

The changes are made one after another, the largest first, and again in the reverse order. A
change's share is the mean of its two steps. So the shares add up, and each is the change's Shapley
value wherever changes interact only in pairs, at three runs a change instead of 2^n in all.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from metodika.authoring.causes import Cause, causes_of
from metodika.authoring.changes import Change
from metodika.authoring.hybrids import hybrid
from metodika.base.problems import MetodikaError
from metodika.base.text import Text, join
from metodika.engine.bindings import Value
from metodika.language.declarations import Quantity
from metodika.language.units import convert
from metodika.packs.pack import Pack
from metodika.site.project import ProjectFile, load_project
from metodika.site.run import Run, run_project

NOISE = 1e-4  # of a result: what adaptive integration may move it by


class Share(NamedTuple):
    cause: Cause
    value: float
    alone: float | None  # on the old pack; None if the project cannot be calculated that way


@dataclass
class Figure:
    """One result under both packs. A value is None under a pack that does not give it."""

    id: str
    label: Text
    quantity: Quantity
    before: Value = None
    after: Value = None
    shares: list[Share] = field(default_factory=list)  # the largest first

    @property
    def is_numeric(self) -> bool:
        return isinstance(self.before, float) and isinstance(self.after, float)

    @property
    def size(self) -> float:
        return float(max(abs(self.before), abs(self.after)))

    @property
    def remainder(self) -> float:
        return float(self.after - self.before - sum(share.value for share in self.shares))


@dataclass
class Impact:
    before: Run
    after: Run
    figures: list[Figure]
    causes: list[Cause]  # those that move a result, the weightiest first
    runs: int


def _figures(run: Run) -> dict[str, tuple[Text, Quantity, Value]]:
    found = {}
    for check in run.checks:
        instance, quantities = check.instance, check.instance.model.quantities
        found[f"checks.{instance.id}"] = instance.title, quantities["value"], check.value
        label = Text("{c}: норматив", "{c}: the limit").fill(c=instance.title)
        found[f"limits.{instance.id}"] = label, quantities["limit"], check.limit
    for result in run.results:
        quantity = result.instance.model.quantities[result.name]
        name = f"{result.group}.{result.id}.{result.name}" if result.group else result.name
        label = (
            join(": ", [quantity.title, result.instance.title]) if result.group else quantity.title
        )
        found[name] = label, quantity, result.value
    return found


Values = dict[str, float]


def _in_unit(value: float, quantity: Quantity, like: Quantity) -> float:
    fits = quantity.unit.dims == like.unit.dims
    return convert(value, quantity.unit, like.unit) if fits else value


@dataclass
class _Trials:
    """The project's results with some changes made, each calculated once."""

    file: ProjectFile
    old: Pack
    new: Pack
    figures: dict[str, Figure]
    tick: Callable[[int], None]
    known: dict[frozenset[Change], Values | None] = field(default_factory=dict)

    def values(self, run: Run) -> Values:
        return {
            name: _in_unit(value, quantity, self.figures[name].quantity)
            for name, (_, quantity, value) in _figures(run).items()
            if isinstance(value, float) and name in self.figures
        }

    def of(self, causes: Iterable[Cause]) -> Values | None:
        made = _made(causes)
        if made not in self.known:
            self.tick(len(self.known) + 3)
            try:
                run = run_project(load_project(self.file, hybrid(self.old, self.new, made)))
                self.known[made] = self.values(run)
            except MetodikaError:
                self.known[made] = None
        return self.known[made]

    def along(self, order: list[Cause], low: int, high: int) -> list[Values | None]:
        """After `low` changes, and after each more up to `high`. A level stretch is not halved."""
        first, last = self.of(order[:low]), self.of(order[:high])
        if high - low < 2 or (first is not None and first == last):
            return [first] + [last] * (high - low)
        middle = (low + high) // 2
        return self.along(order, low, middle) + self.along(order, middle, high)[1:]

    def weight(self, effects: Values) -> float:
        """Each result counts by its own size."""
        figures = (self.figures[name] for name in effects)
        return sum(abs(effects[f.id]) / f.size for f in figures if f.is_numeric and f.size)


def _made(causes: Iterable[Cause]) -> frozenset[Change]:
    return frozenset(change for cause in causes for change in cause)


def _step(before: Values | None, after: Values | None) -> Values:
    return (
        {name: x - before[name] for name, x in after.items() if name in before}
        if before and after
        else {}
    )


def _steps(order: list[Cause], trials: _Trials) -> dict[Cause, list[Values]]:
    """What each change adds in either direction. One that fails without another is joined to it."""
    steps: dict[Cause, list[Values]] = {cause: [] for cause in order}
    for way in (order, order[::-1]):
        states = trials.along(way, 0, len(way))
        if None in states:
            fails = states.index(None)
            heals = next(n for n in range(fails, len(states)) if states[n] is not None)
            needy, partner = way[fails - 1], way[heals - 1]
            return _steps(
                [needy + c if c is partner else c for c in order if c is not needy], trials
            )
        for cause, (before, after) in zip(way, pairwise(states), strict=True):
            steps[cause].append(_step(before, after))
    return steps


def attribute(
    file: ProjectFile,
    old: Pack,
    new: Pack,
    changes: list[Change],
    tick: Callable[[int], None] = lambda run: None,
) -> Impact:
    before, after = (run_project(load_project(file, pack)) for pack in (old, new))
    was, now = _figures(before), _figures(after)
    figures = {name: Figure(name, label, q) for name, (label, q, _) in {**was, **now}.items()}
    trials = _Trials(file, old, new, figures, tick)
    start, end = trials.values(before), trials.values(after)
    for name, figure in figures.items():
        figure.before = start.get(name, was[name][2] if name in was else None)
        figure.after = end.get(name, now[name][2] if name in now else None)
    causes = causes_of(changes, before.project.session, after.project.session)
    # The ends are calculated as hybrids too, so that what no cause explains is not put on one.
    for ends, values in (([], start), (causes, end)) if causes else ():
        trials.known[_made(ends)] = trials.of(ends) or values

    def alone(cause: Cause) -> Values:
        return _step(trials.of([]), trials.of([cause]))

    causes.sort(key=lambda cause: -trials.weight(alone(cause)))
    weights = {}
    for cause, (there, back) in _steps(causes, trials).items() if causes else ():
        shares, own = {n: (there[n] + back[n]) / 2 for n in there if n in back}, alone(cause)
        for name, share in shares.items():
            figure = figures[name]
            if figure.is_numeric and abs(share) > NOISE * figure.size:
                figure.shares.append(Share(cause, share, own.get(name)))
                weights[cause] = trials.weight(shares)
    for figure in figures.values():
        figure.shares.sort(key=lambda share: -abs(share.value))
    ranked = sorted(weights, key=lambda cause: -weights[cause])
    return Impact(before, after, list(figures.values()), ranked, len(trials.known) + 2)
