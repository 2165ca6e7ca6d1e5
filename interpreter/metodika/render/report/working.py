"""The working: each kind of step written out once, and its repeats in tables."""

from __future__ import annotations

from collections.abc import Hashable, Iterator

from metodika.base.text import same
from metodika.engine.instance import Instance
from metodika.engine.steps import Step
from metodika.language import notation as n
from metodika.language.declarations import Quantity
from metodika.render.document.model import (
    Block,
    Equation,
    Inline,
    Math,
    Note,
    Paragraph,
    Runs,
    Section,
    Table,
)
from metodika.render.report.context import NBSP, Report, lowered
from metodika.render.report.formulas import result_literal, shortened
from metodika.render.report.placing import Repeats, Row, kind_of
from metodika.render.words import EVIDENCE_WORDS
from metodika.render.working import Group
from metodika.site.scenarios import Scenario

_SIDE_BY_SIDE = 4  # so few calculations are columns, which leaves room for the labels
_NAMED_IN_ROW = 3
_RECALLED = 24


def working(report: Report) -> Iterator[Block]:
    sections = [section for group in report.groups for section in _section(report, group, 0)]
    if not sections:
        return
    yield report.paragraph("working_full" if report.full else "working_brief")
    if left := len(report.selection.left_items):
        shown = len(report.selection.items)
        yield Note(report.say("items_left_out", shown=shown, all=shown + left))
    if report.selection.left_exposures:
        yield report.paragraph("exposures_left_out")
    yield from sections
    if report.repeats:
        tables = [block for table in report.repeats for block in _repeats(report, table)]
        blocks = [report.paragraph("repeats_text"), *tables]
        yield Section(report.word("repeats_title"), blocks, folded=True)


def _section(report: Report, group: Group, depth: int) -> Iterator[Section]:
    blocks: list[Block] = []
    if report.full or any(step in report.placing.written for step in group.steps):
        recalled: list[Step] = []
        for step in group.steps:
            if step in report.placing.written:
                blocks += [*_recall(report, recalled), *_written(report, step)]
            elif step in report.placing.group_of and step.quantity.symbol:
                recalled.append(step)
        blocks += _recall(report, recalled)
    blocks += [section for inner in group.groups for section in _section(report, inner, depth + 1)]
    if blocks:
        yield Section(group.title.of(report.lang), blocks, folded=depth == 0)


def _recall(report: Report, steps: list[Step]) -> list[Block]:
    """Values that are found as before, so that the reader need not leave the page for them."""
    distinct = list({(step.symbol, step.shown): step for step in steps}.values())
    steps.clear()
    if not distinct or (len(distinct) > _RECALLED and not report.full):
        return []
    runs: list[Inline] = []
    for step in distinct:
        runs += ["; ", report.symbol(step.quantity), f"{NBSP}= ", *report.amount(step)]
    return [report.paragraph("likewise", values=runs[1:])]


def _title(report: Report, step: Step) -> str:
    title, record = step.label.of(report.lang), step.instance
    if step.origin and record.listed_in and record not in report.layout.items:
        title += f" ({record.title.of(report.lang)})"
    return f"{title}, {cited}" if (cited := report.cited(step)) else title


def _written(report: Report, step: Step) -> Iterator[Block]:
    anchor, quantity, lang = report.anchor(step.id), step.quantity, report.lang
    remarks = [report.origin(step) or (report.word("by_default") if step.kind == "default" else "")]
    remarks.append(step.detail.of(lang) if step.detail and step.kind != "root" else "")
    if step.basis.evidence in ("secondary", "recalled"):
        remarks.append(EVIDENCE_WORDS[step.basis.evidence].of(lang))
    remark = "; ".join(filter(None, remarks))
    lead: list[Inline] = [_title(report, step), f" ({remark})" if remark else ""]
    lead += _conditions(report, step)
    if step.kind == "root" and isinstance(step.formula, n.Root):
        equation = Math(report.formula(step.formula.equation, step))
        lead += report.say("root_of", equation=equation, detail=step.detail or "")
    middle, hidden = _chain(report, step)
    if middle:
        symbol = [n.Sym(quantity.symbol)] if quantity.symbol else []
        yield Paragraph([*lead, ":"], anchor)
        result = report.formula(_result(step))
        yield Equation([*symbol, *middle, result], report.unit(quantity))
    else:
        named = [report.symbol(quantity), f"{NBSP}= "] if quantity.symbol else []
        unit = report.unit(quantity)
        shown = step.shown.of(lang) + (NBSP + unit if unit and unit != "°" else unit)
        yield Paragraph([*lead, ": ", *named, shown, "" if shown.endswith(".") else "."], anchor)
    if hidden:
        is_sum = isinstance(step.substituted, n.Op)
        yield report.paragraph("sum_shortened" if is_sum else "list_shortened", count=hidden)
    for code, doubt in step.basis.doubts:
        if report.placing.samples[kind_of(step)] is step:
            yield Note(report.say("doubt", code=f" {code}" if code else "", text=doubt), "warning")


def _conditions(report: Report, step: Step) -> list[Inline]:
    runs: list[Inline] = []
    conditions = step.conditions[: report.limit("terms")]
    for formula, numbers in conditions:
        runs += ["; ", Math(report.formula(formula, step))]
        if numbers is not None and numbers != formula:
            short = numbers
            if isinstance(numbers, n.Op):
                sides = (shortened(side, report.limit("terms"))[0] for side in numbers.operands)
                short = numbers._replace(operands=tuple(sides))
            runs += [" (", Math(report.formula(short)), ")"]
    runs += ["; …"] if len(conditions) < len(step.conditions) else []
    return report.say("since", conditions=runs[1:]) if runs else []


def _chain(report: Report, step: Step) -> tuple[list[n.Formula], int]:
    """What stands between the symbol and the result, less whatever only repeats a neighbour."""
    if step.kind == "root" or step.quantity.type.kind != "number":
        return [], 0
    numbers, hidden = None, 0
    if step.substituted is not None and not isinstance(step.substituted, n.Num):
        numbers, hidden = shortened(step.substituted, report.limit("terms"))
    parts: list[n.Formula] = []
    for part in (step.formula, numbers, step.working):
        is_new = part not in parts and part != n.Sym(step.symbol)
        if part is not None and is_new and not isinstance(part, n.Num):
            parts.append(part)
    return [report.formula(part, step) for part in parts], hidden


def _result(step: Step) -> n.Num:
    """A value that is only taken over leads to the step it is taken from."""
    source = step.substituted.step if isinstance(step.substituted, n.Num) else None
    return n.Num(result_literal(step.value), source)


def _subject(report: Report, instance: Instance, group: Group) -> str:
    """Names a calculation by the record that it is for, and by its scenario or event."""
    record = instance
    while record.parent is not None and not (record.listed_in and record.at):
        record = record.parent
    names = [record.title.of(report.lang)] if record.parent else []
    if record.owner and record.owner is not record:
        names.insert(0, record.owner.title.of(report.lang))
    scenario = group.subject if isinstance(group.subject, Scenario) else None
    scenario = report.scenario_of(instance) or scenario
    if scenario and record is not instance:
        names.append(report.word("scenario_brief", number=scenario.number))
    elif group.tree and record is not instance:
        names.append(group.title.of(report.lang))
    return ", ".join(names) or group.title.of(report.lang)


def _row_name(report: Report, row: Row) -> str:
    names = list(dict.fromkeys(_subject(report, *subject) for subject in row.subjects))
    if len(names) <= _NAMED_IN_ROW:
        return "; ".join(names)
    return report.word("and_more", names=names[0], count=len(names) - 1)


def _repeats(report: Report, table: Repeats) -> Iterator[Block]:
    rows, lang = table.rows, report.lang
    samples: dict[Hashable, Step] = {}
    for row in sorted(rows, key=lambda row: -len(row.cells)):
        for column, step in row.cells.items():
            samples.setdefault(column, step)
    quantities = {column: _column(table, column, step) for column, step in samples.items()}
    owned = {step for row in rows for step in row.own}

    def cell(row: Row, column: Hashable) -> Runs:
        step = row.cells.get(column)
        if step is None:
            return "—"
        if any(step is own for own in row.own):
            return [report.target(step), step.shown.of(lang)]
        return report.link(step)

    def is_common(column: Hashable) -> bool:
        steps = [row.cells.get(column) for row in rows]
        values = {step.value if step and step not in owned else same("") for step in steps}
        return len(rows) > _SIDE_BY_SIDE and len(values) == 1 and same("") not in values

    common = [column for column in samples if is_common(column)]
    columns = [column for column in samples if column not in common]
    names, caption = [_row_name(report, row) for row in rows], table.model.title.of(lang)
    if len(rows) <= _SIDE_BY_SIDE:
        body = [[report.heading(quantities[c]), *(cell(row, c) for row in rows)] for c in columns]
        header: list[Runs] = [report.word("quantity"), *names]
    else:
        body = [[name, *(cell(r, c) for c in columns)] for name, r in zip(names, rows, strict=True)]
        header = [report.word("case"), *(report.heading(quantities[c], True) for c in columns)]
    yield Table(caption, header, body, ["left", *["center"] * (len(header) - 1)])
    if len(rows) > _SIDE_BY_SIDE:
        legend: list[Inline] = []
        for column, quantity in quantities.items():
            label = lowered(quantity.title.of(lang))
            sample = report.placing.samples.get(kind_of(samples[column]))
            meaning = report.link(sample, label) if sample else label
            value = [f"{NBSP}= ", *report.amount(samples[column])] if column in common else []
            if quantity.symbol:
                legend += ["; ", report.symbol(quantity), *value, f"{NBSP}— ", meaning]
            elif value:
                legend += ["; ", meaning, ": ", *value[1:]]
        if legend:
            yield report.paragraph("legend", symbols=legend[1:])
    if table.left_out:
        yield Note(report.say("rows_left_out", count=table.left_out))


def _column(table: Repeats, column: Hashable, step: Step) -> Quantity:
    """An input that is passed on is headed as this model knows it, not as its source does."""
    assert isinstance(column, tuple)
    quantity = table.model.quantities.get(column[0])
    return quantity if quantity and quantity.title == column[1] else step.quantity
