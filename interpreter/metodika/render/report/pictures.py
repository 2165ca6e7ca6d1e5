"""The hazards against distance, the map of the risk and the F-N curve."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from metodika.base.text import number_text
from metodika.engine.instance import Instance
from metodika.language.declarations import Model, Quantity
from metodika.maps.distances import (
    ThresholdDistance,
    hazard_curves,
    hazards_of,
    threshold_distances,
)
from metodika.render.document.model import Block, Bold, Figure, Inline, Note, Paragraph, Runs, Table
from metodika.render.pictures import fn_picture, hazard_picture, risk_map_picture
from metodika.render.report.context import NBSP, Report
from metodika.render.words import EVIDENCE_WORDS, citation
from metodika.site.scenarios import Effect, Scenario

_HARMS = [0.5, 0.01]
Level = tuple[str, float]  # a quantity's name and its value


class Reach(NamedTuple):
    """How far the hazards of one kind go in some scenarios, whatever the weather."""

    scenarios: list[Scenario]
    farthest: Instance
    distances: dict[Level, float | None]


class _Distances:
    def __init__(self) -> None:
        self.thresholds: dict[Model, dict[Level, ThresholdDistance]] = {}
        self._known: dict[Instance, dict[Level, float | None]] = {}

    def of(self, hazard: Instance) -> dict[Level, float | None]:
        if hazard not in self._known:
            rows = {(row.quantity.name, row.value): row for row in threshold_distances(hazard)}
            self.thresholds.setdefault(hazard.model, {}).update(rows)
            harms = hazard_curves(hazard)[-1].farthest(_HARMS)
            self._known[hazard] = {level: row.distance for level, row in rows.items()} | {
                ("harm", harm): at for harm, at in zip(_HARMS, harms, strict=True)
            }
        return self._known[hazard]

    def reach(self, scenarios: list[Scenario], hazards: list[Instance]) -> Reach:
        found = [self.of(hazard) for hazard in hazards]
        greatest = {
            level: max(filter(None, (own.get(level) for own in found)), default=None)
            for level in found[0]
        }
        return Reach(scenarios, max(hazards, key=lambda h: _size(self.of(h))), greatest)


def _size(distances: dict[Level, float | None]) -> float:
    return sum(at for at in distances.values() if at and math.isfinite(at))


def hazards(report: Report) -> Iterator[Block]:
    effects: dict[Effect, list[Scenario]] = {}
    for scenario in report.layout.scenarios:
        if scenario.item in report.selection.items:
            effects.setdefault(scenario.effect, []).append(scenario)
    distances, kinds = _Distances(), dict[Model, dict[object, Reach]]()
    for effect, scenarios in effects.items():
        found = hazards_of(effect)
        for model in dict.fromkeys(hazard.model for hazard in found):
            reach = distances.reach([*scenarios], [h for h in found if h.model is model])
            key = (scenarios[0].item, *reach.distances.values())
            if (equal := kinds.setdefault(model, {}).setdefault(key, reach)) is not reach:
                equal.scenarios.extend(scenarios)
    if not kinds:
        return
    plotted = _plotted(report, [[*reaches.values()] for reaches in kinds.values()])
    yield report.paragraph("hazards_text")
    yield from report.items_left_out()
    if len(plotted) < (count := sum(map(len, kinds.values()))):
        yield Note(report.say("plots_left_out", shown=len(plotted), all=count))
    for model, reaches in kinds.items():
        yield Paragraph(Bold(model.title.of(report.lang)))
        yield from _table(report, model, [*reaches.values()], distances.thresholds[model])
        for reach in reaches.values():
            if reach.farthest in plotted:
                plotted.remove(reach.farthest)
                item, numbers = report.title(reach.scenarios[0].item), _numbers(reach)
                caption = report.word(
                    "plot_caption", hazard=model.title, item=item, numbers=numbers
                )
                yield Figure(caption, *hazard_picture(reach.farthest, report.lang))


def _plotted(report: Report, kinds: list[list[Reach]]) -> set[Instance]:
    """The farthest of each kind, then those that add most to the risk; one of any that are equal."""
    weights = report.selection.weights
    everything = [reach for reaches in kinds for reach in reaches]
    farthest = [max(reaches, key=lambda reach: _size(reach.distances)) for reaches in kinds]
    heaviest = sorted(everything, key=lambda reach: -sum(weights[s] for s in reach.scenarios))
    distinct: dict[object, Instance] = {}
    for reach in (*farthest, *heaviest):
        key = reach.farthest if report.full else (reach.farthest.model, *reach.distances.values())
        distinct.setdefault(key, reach.farthest)
    return set([*distinct.values()][: max(report.limit("plots"), len(kinds))])


def _numbers(reach: Reach) -> str:
    return ", ".join(map(str, sorted({scenario.number for scenario in reach.scenarios})))


def _table(
    report: Report, model: Model, reaches: list[Reach], thresholds: dict[Level, ThresholdDistance]
) -> Iterator[Block]:
    """A table for each quantity that has thresholds. The first also has the probability of harm."""
    lang, harm = report.lang, model.quantities["harm"]
    quantities = {row.quantity.name: row.quantity for row in thresholds.values()} or {"harm": harm}
    for index, name in enumerate(quantities):
        levels = [level for level in thresholds if level[0] == name]
        legend = _legend(report, [thresholds[level] for level in levels])
        header = [_level(report, quantities[name], value) for _, value in levels]
        if not index:
            levels += [("harm", value) for value in _HARMS]
            header += [_level(report, harm, value) for value in _HARMS]
        rows: list[list[Runs]] = [
            [
                reach.scenarios[0].item.title.of(lang),
                _numbers(reach),
                *(_metres(report, reach.distances.get(level)) for level in levels),
            ]
            for reach in reaches
        ]
        caption = report.word("distances_caption", hazard=model.title)
        header = [*report.heads("item", "scenarios"), *header]
        yield Table(caption, header, rows, ["left", *["center"] * len(header)])
        yield from legend


def _level(report: Report, quantity: Quantity, value: float) -> Runs:
    named: Inline = report.symbol(quantity) or quantity.title.of(report.lang)
    return [named, f" ≥{NBSP}{number_text(value).of(report.lang)} {report.unit(quantity)}".rstrip()]


def _metres(report: Report, distance: float | None) -> str:
    if distance is None:
        return "—"
    return "∞" if math.isinf(distance) else number_text(distance, 3).of(report.lang)


def _legend(report: Report, rows: list[ThresholdDistance]) -> list[Block]:
    """Once for each table of thresholds. No sum uses them, so their evidence is stated here."""
    if not rows or (table := rows[0].table) in report.stated:
        return []
    report.stated.add(table)
    lang, quantity = report.lang, rows[0].quantity
    written = sorted(table.rows, key=lambda row: -float(row.cells[quantity.name] or 0))
    body = []
    for row, source in zip(rows, written, strict=False):
        basis = source.basis.within(table.basis)
        marks = [EVIDENCE_WORDS[basis.evidence].of(lang)] if basis.evidence else []
        marks += [text.of(lang) for _, text in basis.doubts]
        body.append([number_text(row.value).of(lang), row.effect.of(lang), "; ".join(marks) or "—"])
    cited = f" ({citation(table.basis.ref, report.pack).of(lang)})" if table.basis.ref else ""
    header = [report.heading(quantity, brief=True), *report.heads("effect", "evidence")]
    return [Table(table.title.of(lang) + cited, header, body, ["center"])]


def risk_map(report: Report) -> Iterator[Block]:
    if report.layout.scenarios:
        quantity = report.pack.models["receptor"].quantities["potential_risk"]
        caption = report.word("map_caption", quantity=quantity.title)
        yield Figure(caption, *risk_map_picture(report.run, report.lang))


def fn_curve(report: Report) -> Iterator[Block]:
    if report.layout.scenarios and report.layout.accidents.populated:
        picture = fn_picture(report.run, report.lang)
        yield Figure(report.word("fn_caption"), *picture) if picture else report.paragraph("no_fn")
