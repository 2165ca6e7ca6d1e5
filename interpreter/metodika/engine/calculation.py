"""One model evaluated from plain inputs: what `calc` and `Pack.evaluate` do."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from metodika.base.names import fold
from metodika.base.problems import Faults, MetodikaError, Problem, fault, suggest
from metodika.base.text import Text, join
from metodika.engine.arrays import over_arrays
from metodika.engine.bindings import Given, Origin, Value
from metodika.engine.failures import MissingInputError, named
from metodika.engine.instance import Instance
from metodika.engine.session import Session, evaluating
from metodika.engine.steps import Step, in_order
from metodika.engine.trace import Tracer
from metodika.engine.typed_values import read_value
from metodika.language.declarations import GLOBAL, Model, Quantity
from metodika.packs.pack import Pack


@dataclass
class Calculation:
    session: Session
    instance: Instance
    asked: list[str]
    values: dict[str, Value]  # every quantity of the model that was evaluated
    warnings: list[Problem]
    on_arrays: bool

    def steps(self) -> list[Step]:
        """Arrays have no trace."""
        tracer = Tracer()
        with evaluating():
            names = [] if self.on_arrays else [name for name in self.asked if name in self.values]
            return in_order([tracer.step(self.instance, name) for name in names])


def find_model(pack: Pack, word: str) -> Model:
    usable = {name: m for name, m in pack.models.items() if not m.abstract and "." not in name}
    if word in usable:
        return usable[word]
    for name, model in usable.items():
        if fold(name) == fold(word):
            return model
    message = Text("В методике «{p}» нет модели «{m}».", "The pack '{p}' has no model '{m}'.")
    raise fault("unknown_model", message.fill(p=pack.id, m=word), None, suggest(word, usable))


def find_named(model: Model, word: str) -> Quantity | None:
    """By name or symbol; a name may differ in case and in look-alike letters."""
    if found := model.find(word):
        return found
    by_fold = [q for q in model.quantities.values() if fold(q.name) == fold(word)]
    return by_fold[0] if len(by_fold) == 1 else None


def no_such_quantity(model: Model, word: str) -> Problem:
    message = Text("В модели «{m}» нет величины «{w}».", "The model '{m}' has no quantity '{w}'.")
    names = [name for name in model.quantities if "." not in name]
    return Problem("unknown_name", message.fill(m=model.name, w=word), None, suggest(word, names))


def _quantity(model: Model, word: str) -> Quantity:
    if found := find_named(model, word):
        return found
    raise MetodikaError(no_such_quantity(model, word))


def calculate(
    pack: Pack, model_name: str, inputs: Mapping[str, Value], asked: Sequence[str] = ()
) -> Calculation:
    """With nothing asked for, gives the model's results as far as the inputs allow."""
    model, session = find_model(pack, model_name), Session(pack)
    instance = session.top if model.name == GLOBAL else Instance(session, model, {}, session.top)
    arrays = _bind(instance, inputs)
    names = [_quantity(model, word).name for word in asked] or _results(model)
    for name in names:
        if not model.quantities[name].type.is_plain:
            message = Text(
                "{q} — не число и не выводится.", "{q} is not a value that can be shown."
            )
            raise fault("type", message.fill(q=named(model.quantities[name])))
    with evaluating():
        _check_given(instance, session.top)
        values, left_out = _evaluate(instance, names, arrays, may_skip=not asked)
    if not arrays:
        evaluated = (q for q in model.quantities.values() if q.name in instance.values)
        values = {q.name: instance.values[q.name] for q in evaluated if q.type.is_plain}
    warnings = [*pack.notices(), *session.warnings, *left_out]
    return Calculation(session, instance, names, values, warnings, bool(arrays))


def _results(model: Model) -> list[str]:
    """Those marked `result`; failing that, every rule."""
    plain = [q for q in model.quantities.values() if q.type.is_plain and "." not in q.name]
    marked = [q.name for q in plain if "result" in q.flags]
    return marked or [q.name for q in plain if q.role == "rule" and q.type.kind != "text"]


def _bind(instance: Instance, inputs: Mapping[str, Value]) -> dict[str, Value]:
    """Binds the scalars, and gives back the arrays."""
    faults, arrays, top = Faults(), {}, instance.session.top
    for word, given in inputs.items():
        with faults.gather():
            holder = instance
            if not find_named(instance.model, word) and find_named(top.model, word):
                holder = top
            quantity = _quantity(holder.model, word)
            if quantity.name in holder.bindings or (holder is instance and quantity.name in arrays):
                message = Text("{q} задано дважды.", "{q} is given twice.")
                raise fault("repeated", message.fill(q=named(quantity)))
            value = _typed(given, quantity, instance, may_be_array=holder is not top)
            if isinstance(value, np.ndarray):
                arrays[quantity.name] = value
            else:
                origin = Origin("override" if quantity.role == "rule" else "argument")
                holder.bindings[quantity.name] = Given(value, origin)
    faults.raise_any()
    try:
        np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        message = Text("Размеры массивов несовместимы.", "The arrays' shapes do not match.")
        raise fault("type", message) from None
    return arrays


def _typed(given: Value, quantity: Quantity, instance: Instance, may_be_array: bool) -> Value:
    definitions, type_ = instance.session.pack.definitions, quantity.type
    try:
        if type_.kind == "list" and type_.innermost.is_plain:
            parts = given.split(";") if isinstance(given, str) else np.ravel(given).tolist()
            return [read_value(str(part), quantity, definitions, None, True) for part in parts]
        if isinstance(given, str) or type_.kind != "number":
            return read_value(str(given), quantity, definitions, None, True)
    except MetodikaError as error:
        told = (p._replace(message=join(": ", [quantity.name, p.message])) for p in error.problems)
        raise MetodikaError(*told) from None
    try:
        value = np.asarray(given, dtype=float)
    except (TypeError, ValueError):
        value = np.array(math.nan)
    if not np.isfinite(value).all() or (value.ndim and not may_be_array):
        message = Text("{q}: нужно конечное число.", "{q} must be a finite number.")
        raise fault("type", message.fill(q=named(quantity)))
    return value if value.ndim else float(value)


def _check_given(*holders: Instance) -> None:
    """A value out of range is refused even if nothing asked for needs it."""
    faults = Faults()
    for holder in holders:
        for name in list(holder.bindings):
            with faults.gather():
                try:
                    holder.get(name)
                except MissingInputError:
                    continue
    faults.raise_any()


def _evaluate(
    instance: Instance, names: list[str], arrays: dict[str, Value], may_skip: bool
) -> tuple[dict[str, Value], list[Problem]]:
    missing: dict[str, MissingInputError] = {}
    if may_skip and all(array.size for array in arrays.values()):
        first = {name: Given(float(a.flat[0]), Origin("argument")) for name, a in arrays.items()}
        probe = instance.vary(dict(first), instance, "", quiet=True) if arrays else instance
        for name in names:
            try:
                probe.get(name)
            except MissingInputError as error:
                missing[name] = error
        # Only an input marked optional may leave a result out; any other is an error.
        needed = [e for e in missing.values() if not _is_optional(e)]
        if needed or (missing and len(missing) == len(names)):
            distinct = {error.name: error.problems[0] for error in needed or missing.values()}
            raise MetodikaError(*distinct.values())
    names = [name for name in names if name not in missing]
    if arrays:
        found = over_arrays(instance, names, arrays, quiet=False, checked=list(arrays))
        return dict(zip(names, found, strict=True)), _left_out(missing)
    return {name: instance.get(name) for name in names}, _left_out(missing)


def _is_optional(error: MissingInputError) -> bool:
    return "optional" in error.instance.model.quantities[error.name].flags


def _left_out(missing: dict[str, MissingInputError]) -> list[Problem]:
    message = Text("«{r}» не вычислено: не задано «{i}».", "'{r}' is left out: '{i}' is not given.")
    return [Problem("left_out", message.fill(r=r, i=error.name)) for r, error in missing.items()]
