"""The method: its documents, and the formulas that this run used, in symbols."""

from __future__ import annotations

from collections.abc import Iterator

from metodika.engine.formulas import formula_of
from metodika.engine.steps import Step
from metodika.language import notation as n
from metodika.language import syntax as s
from metodika.language.declarations import GLOBAL, Case, Quantity
from metodika.render.document.model import Block, Bold, Bullets, Equation, Inline, Math, Paragraph
from metodika.render.report.context import NBSP, Report, lowered
from metodika.render.report.formulas import leaves_in
from metodika.render.words import citation


def documents(report: Report) -> Iterator[Block]:
    """A pack that renumbers its base stands in its place, so the base is not a document in use."""
    chain = report.pack.chain
    start = max((at for at, source in enumerate(chain) if source.own_numbering), default=0)
    dated = [at for at, source in enumerate(chain) if source.in_force_from or source.repealed]
    yield Bullets([source.title.of(report.lang) for source in chain[max([start, *dated]) :]])


def formulas(report: Report, names: tuple[str, ...]) -> Iterator[Block]:
    """A model's name stands for its numbered formulas; no name at all, for those of every model."""
    steps = [step for step in report.placing.group_of if step.kind in ("formula", "root")]
    for name in names or dict.fromkeys(step.instance.model.name for step in steps):
        model, _, own = name.rpartition(".")
        if not model:
            model, own = (name, "") if name in report.pack.models else (GLOBAL, name)
        found: dict[object, list[Step]] = {}
        for step in steps:
            ref = step.basis.ref
            wanted = step.quantity.name == own if own else ref and ref.kind == "formula"
            if wanted and step.instance.is_a(model) and step.quantity.cases and step.formula:
                found.setdefault((step.quantity.name, step.quantity.cases), []).append(step)
        new = [alike for key, alike in found.items() if key not in report.stated]
        report.stated.update(found)
        if new and not own and model != GLOBAL:
            yield Paragraph(Bold(report.pack.models[model].title.of(report.lang)))
        for alike in new:
            yield from _rule(report, alike)


def _rule(report: Report, steps: list[Step]) -> Iterator[Block]:
    quantity = steps[0].quantity
    lead: list[Inline] = [*report.heading(quantity)]
    ref = quantity.basis.ref
    if ref and ref.kind != "formula":
        lead.append(f" ({citation(ref, report.pack).of(report.lang)})")
    symbols: set[str] = set()
    for case in quantity.cases:
        if case.condition is not None:
            condition = formula_of(case.condition)
            lead += report.say("when", condition=Math(report.formula(condition, steps[0])))
            symbols |= _symbols(condition)
        elif len(quantity.cases) > 1:
            lead += report.say("otherwise")
        yield Paragraph([*_trimmed(lead), ":"])
        yield _equation(report, quantity, case, steps[0])
        symbols |= _symbols(formula_of(case.value))
        lead = []
    operands = {used.symbol: used.quantity for step in steps for used in step.uses}
    known = {q.symbol: q for q in steps[0].instance.model.quantities.values() if q.symbol}
    legend: list[Inline] = []
    for symbol, operand in {**operands, **known}.items():
        if symbol in symbols and symbol != quantity.symbol and operand.symbol:
            unit = report.unit(operand)
            label = lowered(operand.title.of(report.lang)) + (f", {unit}" if unit else "")
            legend += ["; ", report.symbol(operand), f"{NBSP}— {label}"]
    if legend:
        yield report.paragraph("where", symbols=legend[1:])


def _trimmed(lead: list[Inline]) -> list[Inline]:
    first, *rest = lead
    return [first.lstrip(", ") if isinstance(first, str) else first, *rest]


def _symbols(formula: n.Formula) -> set[str]:
    return {leaf.text for leaf in leaves_in(formula) if isinstance(leaf, n.Sym)}


def _equation(report: Report, quantity: Quantity, case: Case, step: Step) -> Equation:
    ref = case.basis.within(quantity.basis).ref
    number = ref.number.of(report.lang).strip("()") if ref and ref.kind == "formula" else ""
    formula = report.formula(formula_of(case.value), step)
    named = quantity.symbol and not isinstance(case.value, s.Solve)
    return Equation([n.Sym(quantity.symbol), formula] if named else [formula], number=number)
