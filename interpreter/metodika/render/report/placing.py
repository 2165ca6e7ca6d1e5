"""Decides where each step of the working stands: written out, in a table, or as an earlier one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field

from metodika.engine.instance import Instance
from metodika.engine.steps import Step
from metodika.language import notation as n
from metodika.language.declarations import Model
from metodika.render.report.formulas import shortened, steps_in
from metodika.render.working import Group
from metodika.site.run import Run


@dataclass(eq=False)
class Row:
    """One instance of a model, or several whose numbers are all the same."""

    cells: dict[Hashable, Step] = field(default_factory=dict)
    own: list[Step] = field(default_factory=list)  # the steps that stand nowhere else
    subjects: list[tuple[Instance, Group]] = field(default_factory=list)


@dataclass
class Repeats:
    model: Model
    rows: list[Row]
    left_out: int


def kind_of(step: Step) -> Hashable:
    """Steps of one kind have the same formula, reached by the same case."""
    reasons = tuple(condition.formula for condition in step.conditions)
    method = (step.kind, step.working is None, step.basis)
    return (step.quantity.at, step.label, step.formula, reasons, method)


def _numbers(formula: n.Formula | None) -> Hashable:
    match formula:
        case n.Num(literal=literal):
            return literal
        case n.Op(operands=parts) | n.Func(args=parts):
            return tuple(map(_numbers, parts))
        case n.Prefix(operand=inner):
            return _numbers(inner)
    return None


def _sameness(step: Step) -> Hashable:
    reasons = tuple(_numbers(condition.substituted) for condition in step.conditions)
    origin = step.origin and (step.origin.at, step.origin.words)
    return (kind_of(step), step.value, _numbers(step.substituted), reasons, step.detail, origin)


def is_record_input(step: Step) -> bool:
    """Such a step has its place in the tables of inputs."""
    return step.instance.at is not None and step.quantity.role == "input" and not step.formula


class Placing:
    def __init__(self, run: Run, groups: list[Group], skipped: set[Step], full: bool) -> None:
        self.run = run
        self.written: set[Step] = set()
        self.samples: dict[Hashable, Step] = {}
        self.stand_ins: dict[str, str] = {}  # by id: the step that is shown for an equal one
        self.group_of: dict[Step, Group] = {}
        self._repeated: list[Step] = []
        frequencies = {(s.event, s.leaf.frequency) for s in run.layout.scenarios}
        equal: dict[Hashable, Step] = {}
        for group, step in _steps_of(groups):
            if step in skipped:
                continue
            self.group_of[step] = group
            same, kind = _sameness(step), kind_of(step)
            if kind not in self.samples or (full and same not in equal):
                self.samples.setdefault(kind, step)
                self.written.add(step)
                equal[same] = step
            elif is_record_input(step) or (step.instance, step.quantity.name) in frequencies:
                pass  # the tables of inputs and of scenarios have it
            elif same in equal:
                self.stand_ins[step.id] = equal[same].id
            else:
                self._repeated.append(step)

    def tabulate(self, most_rows: int, most_terms: int) -> list[Repeats]:
        """A table for each model. A row that a written formula takes a number from always stays."""
        needed = {name for step in self.written for name in _shown_operands(step, most_terms)}
        models = dict.fromkeys(step.instance.model for step in self._repeated)
        repeated, own = set(self._repeated), dict[Instance, list[Step]]()
        for step in self.group_of:
            if step.instance.model in models and not is_record_input(step):
                own.setdefault(step.instance, []).append(step)
        tables = []
        for model in models:
            rows: dict[Hashable, Row] = {}
            for instance, steps in own.items():
                if instance.model is model:
                    self._add_row(rows, instance, steps, repeated)
            # A row that is not a repeat is there as the worked example of the others.
            listed = [r for r in rows.values() if r.own or self.written & set(r.cells.values())]
            vital = {row for row in listed if any(step.id in needed for step in row.own)}
            spare = [row for row in listed if row not in vital]
            cut = set(spare[max(most_rows - len(vital), 1) :])
            tables.append(Repeats(model, [row for row in listed if row not in cut], len(cut)))
        return tables

    def _add_row(
        self, rows: dict[Hashable, Row], instance: Instance, steps: list[Step], repeated: set[Step]
    ) -> None:
        cells: dict[Hashable, Step] = {}
        used = {other for step in steps for other in step.uses}
        for name, quantity in instance.model.quantities.items():
            if name in instance.values and quantity.type.is_plain and quantity.role != "rule":
                step = self.run.step(instance, name)
                if step in used and step not in steps:
                    cells[name, quantity.title, 1] = step
        counts: Counter[Hashable] = Counter()
        for step in steps:
            if step in repeated or not step.quantity.name.startswith("frequency."):
                counts[name := step.quantity.name] += 1
                cells[name, step.label, counts[name]] = step
        key = tuple((column, step.value) for column, step in cells.items())
        row = rows.setdefault(key, Row(cells))
        row.subjects.append((instance, self.group_of[steps[-1]]))
        row.own += [step for step in cells.values() if step in repeated and step in steps]
        for column, step in cells.items():
            if step in repeated and step in steps and row.cells[column] is not step:
                self.stand_ins[step.id] = row.cells[column].id


def _steps_of(groups: list[Group]) -> Iterator[tuple[Group, Step]]:
    return ((inner, step) for group in groups for inner in group.walk() for step in inner.steps)


def _shown_operands(step: Step, most_terms: int) -> Iterator[str]:
    numbers = step.substituted and shortened(step.substituted, most_terms)[0]
    for formula in (numbers, step.working, *(c.substituted for c in step.conditions)):
        if formula is not None:
            yield from steps_in(formula)
