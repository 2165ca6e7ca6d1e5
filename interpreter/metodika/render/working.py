"""The working of a run, grouped as a report lays it out: by item and scenario, then by result."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from metodika.base.text import Text, join, same
from metodika.engine.instance import Instance
from metodika.engine.steps import Step, in_order
from metodika.site.exposures import position_text
from metodika.site.run import Run
from metodika.site.scenarios import EventTree, Scenario


@dataclass
class Group:
    """Each step is in the first group that needs it. `subject` is a record, event or scenario."""

    title: Text
    subject: Instance | Scenario | None = None
    steps: list[Step] = field(default_factory=list)
    groups: list[Group] = field(default_factory=list)
    tree: EventTree | None = None

    def walk(self) -> Iterator[Group]:
        yield self
        for group in self.groups:
            yield from group.walk()


def record_title(record: Instance) -> Text:
    return (
        record.title
        if record.title.en == record.id
        else Text("{t} ({i})", "{t} ({i})").fill(t=record.title, i=record.id)
    )


def scenario_title(scenario: Scenario) -> Text:
    return Text("Сценарий {n}. {o}", "Scenario {n}. {o}").fill(
        n=scenario.number, o=scenario.outcome_label
    )


class _Grouping:
    def __init__(self, run: Run) -> None:
        self.run, self.layout = run, run.layout
        self.seen: set[Step] = set()
        self.harms: dict[Scenario, list[Step]] = {}
        for exposed in self.layout.receptors.values():
            for scenario, exposure in exposed.exposures:
                name = "integral" if "integral" in exposure.bindings else "harm"
                self.harms.setdefault(scenario, []).append(run.step(exposure, name))

    def take(self, steps: Iterable[Step]) -> list[Step]:
        return in_order(steps, self.seen)

    def _at_receptor(self, instance: Instance | None) -> bool:
        while instance is not None and instance not in self.layout.receptors:
            instance = instance.parent
        return instance is not None

    def scenario(self, scenario: Scenario) -> Group:
        """Its frequency, and as much of its hazard as is the same for every receptor."""
        shared = (
            s for s in in_order(self.harms.get(scenario, ())) if not self._at_receptor(s.instance)
        )
        frequency = self.run.step(scenario.event, scenario.leaf.frequency)
        return Group(scenario_title(scenario), scenario, self.take([frequency, *shared]))

    def event(self, tree: EventTree, scenarios: list[Scenario]) -> Group:
        event, pending, forks = tree.event, list(tree.twigs), []
        while pending:
            twig = pending.pop(0)
            pending += twig.children
            names = (twig.branch.quantity(part) for part in ("when", "p"))
            forks += [self.run.step(event, n) for n in names if n in event.model.quantities]
        # The drawn tree shows each branch, so only what the branches use is listed.
        steps = self.take([self.run.step(event, "frequency"), *(s for f in forks for s in f.uses)])
        return Group(event.title, event, steps, [self.scenario(s) for s in scenarios], tree)

    def items(self) -> Iterator[Group]:
        by_event: dict[Instance, list[Scenario]] = {}
        for scenario in self.layout.scenarios:
            by_event.setdefault(scenario.event, []).append(scenario)
        for item in self.layout.items:
            trees = [tree for tree in self.layout.trees if tree.item is item]
            events = [self.event(tree, by_event.get(tree.event, [])) for tree in trees]
            yield Group(join(": ", [item.model.title, record_title(item)]), item, groups=events)

    def results(self) -> Iterator[Group]:
        names: dict[Instance, list[str]] = {}
        for result in self.run.results:
            names.setdefault(result.instance, []).append(result.name)
        for instance in sorted(names, key=lambda i: i not in self.layout.receptors):
            title = join(": ", [instance.model.title, record_title(instance)])
            if instance is self.run.project.top:
                title = Text("Объект в целом", "The site as a whole")
            group = Group(title, instance)
            if instance in self.layout.receptors:
                self._add_exposures(group, instance)
            totals = self.take(self.run.step(instance, name) for name in names[instance])
            if group.groups:
                group.groups.append(Group(Text("Итог", "Total"), instance, totals))
            else:
                group.steps = totals
            yield group

    def _add_exposures(self, group: Group, receptor: Instance) -> None:
        exposed = self.layout.receptors[receptor]
        if exposed.point is not None:
            where = Text("{t}, в точке {p}", "{t}, at {p}")
            group.title = where.fill(t=group.title, p=position_text(exposed.point))
        for scenario, exposure in exposed.exposures:
            name = "integral" if "integral" in exposure.bindings else "harm"
            if steps := self.take([self.run.step(exposure, name)]):
                title = join(" — ", [scenario_title(scenario), same(scenario.item.id)])
                group.groups.append(Group(title, scenario, steps))


def working_of(run: Run) -> list[Group]:
    grouping = _Grouping(run)
    groups = [*grouping.items(), *grouping.results()]
    checks = grouping.take(run.step(check.instance, "met") for check in run.checks)
    if checks:
        groups.append(Group(Text("Сравнение с нормативами", "Against the limits"), None, checks))
    return groups
