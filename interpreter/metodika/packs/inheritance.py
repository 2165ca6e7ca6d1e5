"""Gives each model the quantities of the model it extends."""

from __future__ import annotations

from dataclasses import replace

from metodika.base.problems import Faults, fault
from metodika.base.text import Text
from metodika.language.declarations import Basis, Model, Quantity
from metodika.language.scope import unknown
from metodika.packs.amendments import merge_quantity, overlay


def inherit(models: dict[str, Model], faults: Faults) -> None:
    for model in models.values():
        model.lineage = (model.name,)
        with faults.gather():
            model.lineage = _lineage(model, models)
    for model in sorted(models.values(), key=lambda model: len(model.lineage)):
        inherited = models[model.lineage[1]].quantities if len(model.lineage) > 1 else {}
        own = [_as_member(member, model, inherited) for member in model.members]
        joined = overlay(inherited.values(), own, merge_quantity, faults)
        # Each model checks its own copy, since the names in it may resolve differently.
        model.quantities = {quantity.name: replace(quantity) for quantity in joined}


def _as_member(member: Quantity, model: Model, inherited: dict[str, Quantity]) -> Quantity:
    member = replace(member, declared_in=model.name)
    if member.cases:
        member.basis = member.basis.within(Basis(None, model.basis.evidence))
    old = inherited.get(member.name)
    if member.mode == "new" and old and not old.cases:
        member.mode = "replace"  # giving a formula to what had none needs no ceremony
    return member


def _lineage(model: Model, models: dict[str, Model]) -> tuple[str, ...]:
    line = [model.name]
    while parent := models[line[-1]].parent:
        if parent not in models:
            message = Text("Нет модели «{w}».", "There is no model '{w}'.")
            raise unknown(message, parent, models[line[-1]].at, list(models))
        if parent in line:
            message = Text("Модели расширяют друг друга: {p}.", "Models extend each other: {p}.")
            raise fault("cycle", message.fill(p=" → ".join([*line, parent])), model.at)
        line.append(parent)
    return tuple(line)
