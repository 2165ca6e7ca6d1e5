"""What each change between two packs does to the results of one project.

A change's share is the mean of two effects: made first, on the old pack, and made last, when all
the others are made. That is its Shapley value wherever changes interact only in pairs. What the
shares leave of the whole difference is reported, never spread.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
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
    first: float | None  # None if the project cannot be calculated that way
    last: float | None

    @property
    def value(self) -> float:
        known = [effect for effect in (self.first, self.last) if effect is not None]
        return sum(known) / len(known) if known else 0.0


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


class _Trials:
    """The project's results with some changes made, each calculated once."""

    def __init__(self, file: ProjectFile, old: Pack, new: Pack, units: dict[str, Quantity]) -> None:
        self.file, self.old, self.new, self.units = file, old, new, units
        self.known: dict[frozenset[Change], Values | None] = {}

    def values(self, run: Run) -> Values:
        return {
            name: _in_unit(value, quantity, self.units[name])
            for name, (_, quantity, value) in _figures(run).items()
            if isinstance(value, float) and name in self.units
        }

    def of(self, causes: Iterable[Cause]) -> Values | None:
        made = frozenset(change for cause in causes for change in cause)
        if made not in self.known:
            try:
                run = run_project(load_project(self.file, hybrid(self.old, self.new, made)))
                self.known[made] = self.values(run)
            except MetodikaError:
                self.known[made] = None
        return self.known[made]

    def ends(self, cause: Cause, causes: list[Cause]) -> tuple[Values | None, Values | None]:
        """With only this made, and with all but this."""
        return self.of([cause]), self.of(other for other in causes if other[0] not in cause)


def _in_unit(value: float, quantity: Quantity, like: Quantity) -> float:
    fits = quantity.unit.dims == like.unit.dims
    return convert(value, quantity.unit, like.unit) if fits else value


def _joined(causes: list[Cause], trials: _Trials, tick: Callable[[int, int], None]) -> list[Cause]:
    """A change that cannot be calculated apart from another is counted with it."""
    broken = []
    for done, cause in enumerate(causes):
        tick(done, len(causes))
        broken += [cause] if None in trials.ends(cause, causes) else []
    while broken:
        cause = broken.pop(0)
        partner = next((c for c in broken if None not in trials.ends(cause + c, causes)), None)
        if partner:
            broken.remove(partner)
            causes = [cause + partner if c is cause else c for c in causes if c is not partner]
    return causes


def attribute(
    file: ProjectFile,
    old: Pack,
    new: Pack,
    changes: list[Change],
    tick: Callable[[int, int], None] = lambda done, total: None,
) -> Impact:
    before, after = (run_project(load_project(file, pack)) for pack in (old, new))
    was, now = _figures(before), _figures(after)
    figures = {name: Figure(name, label, q) for name, (label, q, _) in {**was, **now}.items()}
    trials = _Trials(file, old, new, {name: figure.quantity for name, figure in figures.items()})
    start, end = trials.values(before), trials.values(after)
    for name, figure in figures.items():
        figure.before = start.get(name, was[name][2] if name in was else None)
        figure.after = end.get(name, now[name][2] if name in now else None)
    causes = causes_of(changes, before.project.session, after.project.session)
    trials.known = {frozenset(c for cause in causes for c in cause): end, frozenset(): start}
    causes, weights = _joined(causes, trials, tick), dict[Cause, float]()
    for name, figure in figures.items():
        for cause in causes if figure.is_numeric else ():
            alone, without = (values or {} for values in trials.ends(cause, causes))
            first = alone[name] - figure.before if name in alone else None
            last = figure.after - without[name] if name in without else None
            if max(abs(first or 0), abs(last or 0)) > NOISE * figure.size:
                figure.shares.append(share := Share(cause, first, last))
                weight = abs(share.value) / (figure.size or abs(share.value) or 1)
                weights[cause] = weights.get(cause, 0) + weight
        figure.shares.sort(key=lambda share: -abs(share.value))
    ranked = sorted(weights, key=lambda cause: -weights[cause])
    return Impact(before, after, list(figures.values()), ranked, max(len(trials.known), 2))
