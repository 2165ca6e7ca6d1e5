"""From the way a person points at a figure to the steps of the calculation that it means."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cached_property

from metodika.audit import naming
from metodika.audit.ambiguity import ambiguous
from metodika.audit.pins import outwards, trail_of
from metodika.audit.printed import Printed, is_as_printed, is_same, read_printed
from metodika.audit.scopes import Figure, Part, Scope, View
from metodika.base.names import clip, fold
from metodika.base.nodes import Scalar
from metodika.base.problems import Location, MetodikaError, fault
from metodika.base.text import Text
from metodika.engine.calculation import find_named
from metodika.engine.instance import Instance
from metodika.engine.places import XY
from metodika.engine.session import evaluating
from metodika.engine.steps import Step
from metodika.engine.typed_values import read_option, read_value
from metodika.language.values import parse_number
from metodika.site.profiles import Traits
from metodika.site.run import Run
from metodika.site.scenarios import Scenario

FIELDS = (
    *("item", "substance", "event", "scenario", "outcome", "point", "distance", "where"),
    *("model", "quantity", "formula", "step"),
)
Address = dict[str, Scalar]
_ALIKE = 1e-6  # matches closer than this are one figure
_NUMBER = r"\s*([-+−]?[0-9]+(?:{}[0-9]+)?(?:e[-+]?[0-9]+)?)\s*"
_POINTS = [
    re.compile(rf"[(\[]?{_NUMBER.format(mark)}{between}{_NUMBER.format(mark)}[)\]]?")
    for mark, between in ((r"\.", ","), ("[.,]", r"(?:;|,\s)"))
]
_UNKNOWN = {
    "item": Text("В проекте нет элемента «{w}».", "The project has no item '{w}'."),
    "substance": Text("Здесь нет вещества «{w}».", "There is no substance '{w}' here."),
    "event": Text("Здесь нет события «{w}».", "There is no event '{w}' here."),
    "scenario": Text("Здесь нет сценария «{w}».", "There is no scenario '{w}' here."),
    "outcome": Text("Здесь нет исхода «{w}».", "There is no outcome '{w}' here."),
    "point": Text("На плане нет точки или зоны «{w}».", "The plan has no point or zone '{w}'."),
    "model": Text("В методике нет модели «{w}».", "The pack has no model '{w}'."),
    "quantity": Text("В методике нет величины «{w}».", "The pack has no quantity '{w}'."),
    "formula": Text("В методике нет формулы «{w}».", "The pack has no formula '{w}'."),
    "step": Text("В выкладках нет шага «{w}».", "The working has no step '{w}'."),
}


def read_point(text: str) -> XY | None:
    """`25,-30`, or with decimal commas `25,5; -30`."""
    found = next(filter(None, (pattern.fullmatch(text.strip()) for pattern in _POINTS)), None)
    return (parse_number(found[1]), parse_number(found[2])) if found else None


def _unknown(field: str, address: Address, known: Iterable[str]) -> MetodikaError:
    word = address[field]
    return naming.not_found(f"unknown_{field}", _UNKNOWN[field], word.text, known, _place(word))


def _place(word: Scalar) -> Location | None:
    return word.at if word.at.file else None


def _conditions(address: Address) -> dict[str, str]:
    written = address.get("where")
    pairs = [part.partition("=") for part in written.text.split(";") if part] if written else []
    if written and not all(name.strip() and value.strip() for name, _, value in pairs):
        message = Text("Не понял условие «{w}».", "Cannot read the condition '{w}'.")
        cure = Text("Пишите «имя=значение; имя=значение».", "Write 'name=value; name=value'.")
        raise fault("bad_condition", message.fill(w=clip(written.text)), _place(written), cure)
    return {name.strip(): value.strip() for name, _, value in pairs}


class Finder:
    def __init__(self, run: Run) -> None:
        self.run, self.view, self.pack = run, View.of(run), run.project.pack
        self.records = naming.listed_records(run.project)
        self._named: dict[tuple[str, str], naming.Wanted | None] = {}

    @cached_property
    def steps(self) -> dict[str, Step]:
        return {step.id: step for step in self.run.steps()}

    def distance(self, address: Address) -> Printed | None:
        written, hazard = address.get("distance"), self.pack.models.get("hazard")
        if written is None:
            return None
        if hazard is None or "point" in address:
            message = Text("Расстояние здесь лишнее.", "A distance has no place here.")
            cure = Text(
                "Его задают для опасного фактора сценария, и только без point.",
                "It is for the hazard of a scenario, and only without a point.",
            )
            raise fault("misplaced", message, _place(written), cure)
        quantity = hazard.quantities["distance"]
        printed = read_printed(written.text, quantity, self.pack.definitions, _place(written), True)
        if printed.value < 0:
            message = Text("Расстояние меньше нуля.", "The distance is below zero.")
            raise fault("out_of_range", message, _place(written))
        return printed

    def find(self, address: Address, at: Location | None = None) -> list[Figure]:
        """Every step that fits. They all have the same value, or it is an error."""
        if "step" in address:
            return [self._by_id(address)]
        with evaluating():
            matches = self.matches(address, at)
            first = matches[0].step
            if any(
                step.unit != first.unit or not is_same(step.value, first.value, _ALIKE)
                for step, _ in matches
            ):
                raise ambiguous(matches, self.view, at)
        return list({figure.step: figure for figure in reversed(matches)}.values())[::-1]

    def _by_id(self, address: Address) -> Figure:
        """The step, in the smallest part that has it."""
        word = address["step"].text.strip("/")
        ids = [word] if word in self.steps else [i for i in self.steps if i.endswith(f"/{word}")]
        if len(ids) != 1:
            raise _unknown("step", address, ids or self.steps)
        step = self.steps[ids[0]]
        above = list(outwards(step.instance))
        parts = [Part(s.id) for s in self.run.layout.scenarios if s.item in above]
        parts += [
            Part(record=trail_of(r)) for r in sorted(self.records, key=lambda r: r not in above)
        ]
        return Figure(step, next((p for p in parts if step in self.view.scope(p).steps), Part()))

    def wanted(self, address: Address, at: Location | None) -> naming.Wanted:
        model = naming.model_named(self.pack, address["model"].text) if "model" in address else None
        if "model" in address and model is None:
            raise _unknown("model", address, self.pack.models)
        found = []
        for field in (field for field in ("quantity", "formula") if field in address):
            key = address[field].text, model.name if model else ""
            if key not in self._named:
                self._named[key] = naming.quantities_named(self.pack, key[0], model)
            if (wanted := self._named[key]) is None:
                raise _unknown(field, address, naming.quantity_words(self.pack, key[0], model))
            found.append(wanted)
        if not found:
            message = Text("Не сказано, что это за величина.", "The quantity is not named.")
            cure = Text("Добавьте quantity, formula или step.", "Add quantity, formula or step.")
            raise fault("missing_key", message, at, cure)
        if not (both := found[0].and_also(found[-1])).names:
            message = Text("У величины другой номер формулы.", "The quantity has another formula.")
            cure = Text("Оставьте quantity или formula.", "Keep either quantity or formula.")
            raise fault("unknown_formula", message, _place(address["formula"]), cure)
        return both

    def matches(self, address: Address, at: Location | None = None) -> list[Figure]:
        """Every step that fits, whatever their values. It needs `evaluating`."""
        wanted, conditions = self.wanted(address, at), _conditions(address)
        traits = self._traits(conditions, address)
        refusals: list[MetodikaError] = []
        for tier in self._tiers(address, wanted, traits):
            found = []
            for scope, instance, names in tier:
                if not names or not self._holds(conditions, instance, address):
                    continue
                for name in names:
                    try:
                        step = self.view.step(instance, name)
                    except MetodikaError as error:
                        refusals.append(error)
                        continue
                    if scope.needs_distance(step):
                        refusals.insert(0, _no_distance(at))
                    else:
                        found.append(Figure(step, scope.part))
            if found:
                return [figure for figure in found if wanted.takes_formula(figure.step)] or found
        if refusals:
            problem = refusals[0].problems[0]
            raise MetodikaError(problem._replace(at=at or problem.at, also=None))
        message = Text(
            "В этой части расчёта такой величины нет: {a}.",
            "That part of the calculation has no such quantity: {a}.",
        ).fill(a=clip(", ".join(f"{key}: {word.text}" for key, word in address.items()), 200))
        cure = Text(
            "Величины проекта перечислены в бланке: metodika audit ПРОЕКТ --form ФАЙЛ.",
            "The form lists the project's quantities: metodika audit PROJECT --form FILE.",
        )
        raise fault("no_figure", message, at, cure)

    def _tiers(
        self, address: Address, wanted: naming.Wanted, traits: Traits
    ) -> Iterator[list[tuple[Scope, Instance, list[str]]]]:
        """A quantity of the very thing that is named comes before those of what it uses."""
        records, seen_from = self.places(address)
        scenarios = self.scenarios(address, records)
        distance = self.distance(address)
        seen_from = seen_from._replace(distance=distance and distance.value, traits=traits)
        of_scenarios = distance or {"event", "scenario", "outcome"} & set(address)
        is_seen = seen_from.record or seen_from.point

        def tier(
            pairs: Iterable[tuple[Scope, Instance]],
        ) -> list[tuple[Scope, Instance, list[str]]]:
            return [(scope, i, wanted.in_model(i.model)) for scope, i in pairs]

        def scopes(parts: Iterable[Part]) -> list[Scope]:
            return self._with_substance([self.view.scope(part) for part in parts], address)

        own = [Part(record=trail_of(record)) for record in records]
        if is_seen:
            own = [] if records else [seen_from]
        if not of_scenarios and "substance" not in address:
            for part in own or ([] if records else [Part()]):
                subject = self.view.record(part) or self.run.project.top
                if wanted.in_model(subject.model):
                    yield tier((s, s.record) for s in scopes(own or [part]) if s.record)
                    break
        parts = [seen_from._replace(scenario=scenario.id) for scenario in scenarios]
        if of_scenarios:
            found = scopes(parts)
            if {"scenario", "outcome"} & set(address) and not wanted.is_qualified:
                leaves = [(scope, scope.scenario) for scope in found if scope.scenario]
                yield [
                    (scope, scenario.event, [scenario.leaf.frequency])
                    for scope, scenario in leaves
                    if "frequency" in wanted.in_model(scenario.event.model)
                ]
            yield tier((s, hazard) for s in found if distance for hazard in s.hazards)
            yield tier((s, s.scenario.event) for s in found if s.scenario)
        else:
            if not (records or is_seen):
                own = [*(Part(record=trail_of(record)) for record in self.records), Part()]
            found = scopes([*parts, *([] if is_seen else own)])
            if records and not is_seen:
                yield tier((s, i) for s in found for i in s.instances if i.owner in records)
            if not (records or is_seen):  # a hazard at a zone is asked for by naming the zone
                yield tier(
                    (s, i) for s in found for i in s.instances if s.scenario or not self._is_met(i)
                )
                return
        yield tier((scope, instance) for scope in found for instance in scope.instances)

    def _is_met(self, instance: Instance) -> bool:
        """Whether it belongs to a scenario, or to a scenario as some receptor meets it."""
        above = list(outwards(instance))
        on_plan = any(i in self.run.layout.receptors for i in above[1:])
        return instance.at is None and (on_plan or instance in self._of_scenarios)

    @cached_property
    def _of_scenarios(self) -> set[Instance]:
        scopes = (self.view.scope(Part(scenario.id)) for scenario in self.run.layout.scenarios)
        return {instance for scope in scopes for instance in scope.reached}

    def places(self, address: Address) -> tuple[list[Instance], Part]:
        """What `item` names, and the place from which the scenarios are seen."""
        records, receptors = [], self.run.layout.receptors
        if "item" in address:
            records = naming.named_among(self.records, address["item"].text)
            if not records:
                raise _unknown("item", address, map(naming.full_id, self.records))
        if "point" not in address:
            of_scenarios = {"event", "scenario", "outcome"} & set(address)
            if of_scenarios and len(records) == 1 and records[0] in receptors:
                return [], Part(record=trail_of(records[0]))
            return records, Part()
        word = address["point"].text
        if named := naming.named_among(receptors, word):
            return records, Part(record=trail_of(named[0]))
        if self.run.layout.items and (point := read_point(word)):
            return records, Part(point=point)
        raise _unknown("point", address, (receptor.id for receptor in receptors))

    def scenarios(self, address: Address, records: list[Instance]) -> list[Scenario]:
        found = [s for s in self.run.layout.scenarios if not records or s.item in records]
        if "event" in address:
            events = list(dict.fromkeys(scenario.event for scenario in found))
            if not (named := naming.named_among(events, address["event"].text)):
                raise _unknown("event", address, (event.id for event in events))
            found = [scenario for scenario in found if scenario.event in named]
        if word := address.get("outcome"):
            known = [scenario.outcome for scenario in found]
            choice = self.pack.definitions.choices.get("outcome")
            outcome = read_option(word.text, choice, _place(word)) if choice else ""
            if not (found := [scenario for scenario in found if scenario.outcome == outcome]):
                raise _unknown("outcome", address, known)
        if word := address.get("scenario"):
            by_leaf = [scenario for scenario in found if fold(scenario.leaf.id) == fold(word.text)]
            if not (chosen := naming.scenarios_named(found, word.text) or by_leaf):
                words = (s.id if "/" in word.text else str(s.number) for s in found)
                raise _unknown("scenario", address, words)
            return chosen
        return found

    def _with_substance(self, scopes: list[Scope], address: Address) -> list[Scope]:
        if "substance" not in address:
            return scopes
        shelved = [record for record in self.records if record.is_a("substance")]
        named = naming.named_among(shelved, address["substance"].text)
        kept = [scope for scope in scopes if any(record in scope.reached for record in named)]
        if not kept:
            used = (r.id for r in shelved if any(r in scope.reached for scope in scopes))
            raise _unknown("substance", address, used)
        # A zone or the whole site meets every substance, so such a scope narrows nothing.
        return (
            [s for s in kept if s.scenario or s.record in named]
            if any(scope.scenario for scope in kept)
            else kept
        )

    def _traits(self, conditions: dict[str, str], address: Address) -> Traits:
        """Takes out the conditions that describe whoever stands at the distance."""
        hazard, found = self.pack.models.get("hazard"), []
        for word in list(conditions) if hazard and "distance" in address else ():
            quantity = find_named(hazard, word) if hazard else None
            if quantity and quantity.role == "input" and quantity.name != "distance":
                text, at = conditions.pop(word), _place(address["where"])
                found.append(
                    (quantity.name, read_value(text, quantity, self.pack.definitions, at, True))
                )
        return tuple(sorted(found))

    def _holds(self, conditions: dict[str, str], instance: Instance, address: Address) -> bool:
        for word, text in conditions.items():
            holders = ((i, find_named(i.model, word)) for i in outwards(instance))
            holder, quantity = next(((i, q) for i, q in holders if q), (instance, None))
            if not (quantity and is_as_printed(text, holder, quantity, _place(address["where"]))):
                return False
        return True


def _no_distance(at: Location | None) -> MetodikaError:
    message = Text("Эта величина зависит от расстояния.", "This quantity depends on the distance.")
    cure = Text(
        "Добавьте distance или назовите точку либо зону в point.",
        "Add a distance, or name a point or a zone as point.",
    )
    return fault("needs_distance", message, at, cure)
