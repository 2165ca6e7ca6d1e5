"""The one screen that `run` prints."""

from __future__ import annotations

from itertools import groupby

from metodika.base.text import Text, join
from metodika.engine.instance import Instance
from metodika.engine.precision import result_text
from metodika.language.declarations import Quantity
from metodika.language.units import unit_label
from metodika.packs.pack import Pack
from metodika.render.terminal.grounds import print_grounds
from metodika.render.terminal.screen import Piece, Screen
from metodika.render.words import amount_text, shown_value
from metodika.render.working import record_title
from metodika.site.run import Result, Run
from metodika.site.scenarios import Scenario


def column_title(quantity: Quantity, pack: Pack) -> Text:
    unit = unit_label(quantity.unit, pack.definitions.units)
    return join(", ", [quantity.title, unit]) if unit.en else quantity.title


def print_summary(screen: Screen, run: Run) -> None:
    project = run.project
    screen.line((project.title, "bold"))
    screen.line(Text("Методика: ", "Methodology: "), project.pack.title, f" ({project.pack.id})")
    _print_scenarios(screen, run)
    _print_results(screen, run)
    _print_verdict(screen, run)
    print_grounds(screen, project.session, run.warnings)


def _print_scenarios(screen: Screen, run: Run) -> None:
    """A row for each item and outcome; the trace lists every scenario."""
    scenarios = run.layout.scenarios
    if not scenarios:
        return
    rows: list[list[Piece]] = []
    for item, own in groupby(scenarios, key=lambda scenario: scenario.item):
        outcomes: dict[Text, list[Scenario]] = {}
        for scenario in own:
            outcomes.setdefault(scenario.outcome_label, []).append(scenario)
        for index, (outcome, alike) in enumerate(outcomes.items()):
            total = result_text(sum(scenario.frequency for scenario in alike))
            rows.append(["" if index else record_title(item), outcome, str(len(alike)), total])
    frequency = scenarios[0].event.model.quantities["frequency"]
    unit = unit_label(frequency.unit, run.project.pack.definitions.units)
    screen.heading(Text("Сценарии: {n}", "Scenarios: {n}").fill(n=len(scenarios)))
    header = [
        Text("Оборудование", "Equipment"),
        Text("Исход", "Outcome"),
        Text("Сценариев", "Scenarios"),
        Text("Суммарная частота, {u}", "Total frequency, {u}").fill(u=unit),
    ]
    screen.table(header, rows, "llrr")


def _print_results(screen: Screen, run: Run) -> None:
    pack = run.project.pack
    groups: dict[str, dict[Instance, dict[str, Result]]] = {}
    for result in run.results:
        groups.setdefault(result.group, {}).setdefault(result.instance, {})[result.name] = result
    for group, records in groups.items():
        columns = {n: record.model.quantities[n] for record, row in records.items() for n in row}
        screen.line()
        if not group:
            for name, result in records[run.project.top].items():
                shown = amount_text(result.value, columns[name], pack)
                screen.line(columns[name].title, ": ", (shown, "bold"))
            continue
        parent = next(iter(records)).parent or run.project.top
        rows = [
            [
                record_title(record),
                *(
                    shown_value(row[n].value, q, pack) if n in row else ""
                    for n, q in columns.items()
                ),
            ]
            for record, row in records.items()
        ]
        title: Piece = (parent.model.quantities[group].title, "bold")
        header = [title, *(column_title(quantity, pack) for quantity in columns.values())]
        screen.table(header, rows, "l" + "r" * len(columns))


def verdict_text(run: Run) -> Text:
    if run.acceptable:
        return Text("Вывод: все нормативы соблюдены.", "Verdict: every limit is met.")
    return Text("Вывод: норматив превышен.", "Verdict: a limit is exceeded.")


def _print_verdict(screen: Screen, run: Run) -> None:
    if not run.checks:
        return
    met: Piece = (Text("соблюдён", "met"), "green")
    exceeded: Piece = (Text("ПРЕВЫШЕН", "EXCEEDED"), "bold red")
    quantities, pack = run.checks[0].instance.model.quantities, run.project.pack
    rows: list[list[Piece]] = [
        [c.instance.title, result_text(c.value), result_text(c.limit), met if c.met else exceeded]
        for c in run.checks
    ]
    title: Piece = (Text("Сравнение с нормативами", "Against the limits"), "bold")
    screen.line()
    screen.table(
        [title, *(column_title(quantities[n], pack) for n in ("value", "limit")), ""], rows, "lrr"
    )
    screen.heading(verdict_text(run), "bold green" if run.acceptable else "bold red")
