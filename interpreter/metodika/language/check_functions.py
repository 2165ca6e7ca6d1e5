"""The built-in functions: their arguments, and the types of their results."""

from __future__ import annotations

from dataclasses import replace

from metodika.base.problems import fault
from metodika.base.text import Text
from metodika.language import dimensions
from metodika.language import syntax as s
from metodika.language.check_expressions import (
    check,
    check_as,
    check_items,
    check_number,
    open_items,
)
from metodika.language.dimensions import Typed, absolute, aligned, converted
from metodika.language.scope import Scope, wrong_type
from metodika.language.types import BARE, FLAG, PURE, Type, list_of, number
from metodika.language.units import ONE, parse_unit

_SAME = ("sqrt", "abs", "exp", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "normal_cdf")
# The orders write ln and lg. A plain `log` is left out: its base would be a guess.
_MATHEMATICAL = {name: name for name in _SAME} | {"ln": "log", "lg": "log10"}
_MATHEMATICAL |= {"tg": "tan", "arcsin": "asin", "arccos": "acos", "arctg": "atan"}
_AGGREGATES = ("sum", "product", "min", "max", "count", "any", "all", "first")

# Plane geometry: the arguments, then the result. Anything but a kind of place is a unit.
_GEOMETRY = {
    "length": ("place", "m"),
    "area": ("place", "m^2"),
    "gap": ("place", "place", "m"),
    "point_along": ("place", "m", "point"),
    "part_of": ("place", "m", "m", "line"),
    "point_at": ("m", "m", "point"),
    "line_between": ("point", "point", "line"),
}
_OTHERS = {"given": 1, "floor": 1, "ceil": 1, "steps": 3, "frequency_of": 1}
FUNCTIONS = (*_MATHEMATICAL, *_AGGREGATES, *_GEOMETRY, *_OTHERS)


def check_function(call: s.Call, name: str, scope: Scope, wanted: Type | None) -> Typed:
    if name in _AGGREGATES:
        return _aggregate(call, name, scope, wanted)
    arity = len(_GEOMETRY[name]) - 1 if name in _GEOMETRY else _OTHERS.get(name, 1)
    if len(call.items) != arity or any(item.clauses for item in call.items):
        message = Text("Число аргументов у «{f}»: {n}.", "'{f}' takes {n} argument(s).")
        raise fault("arguments", message.fill(f=name, n=arity), call.at)
    args = [item.value for item in call.items]
    if name in _MATHEMATICAL:
        return _mathematical(call, _MATHEMATICAL[name], check_number(args[0], scope), scope)
    if name in _GEOMETRY:
        *takes, gives = map(_geometric_type, _GEOMETRY[name])
        checked = [check_as(arg, scope, type_) for arg, type_ in zip(args, takes, strict=True)]
    elif name == "given":
        checked, gives = [check(args[0], scope).expr], FLAG
        if not isinstance(checked[0], s.Name | s.Member):
            message = Text("given проверяет имя величины.", "given takes the name of a quantity.")
            raise fault("arguments", message, args[0].at)
    elif name == "steps":
        checked, element = aligned([check_number(arg, scope) for arg in args])
        gives = list_of(number(element.unit or ONE))
    elif name == "frequency_of":
        checked, gives = _frequency_of(args[0], scope)
    else:
        value = check_number(args[0], scope)
        checked, gives = [value.expr if scope.empirical else converted(value, ONE)], PURE
    return Typed(s.Builtin(call.at, name, tuple(checked)), gives)


def _geometric_type(word: str) -> Type:
    return number(parse_unit(word)) if word.startswith("m") else Type("place", name=word)


def _frequency_of(outcome: s.Expr, scope: Scope) -> tuple[list[s.Expr], Type]:
    """The summed frequency of the leaves of this model's tree that have the outcome."""
    _, found = scope.member(scope.model, "frequency", outcome.at)
    if "outcome" not in scope.definitions.choices:
        message = Text("В пакете нет выбора «outcome».", "The pack has no choice 'outcome'.")
        raise fault("unknown_name", message, outcome.at)
    option = check_as(outcome, scope, Type("choice", name="outcome"))
    return [s.Name(outcome.at, "self", "self"), option], found


def _mathematical(call: s.Call, name: str, value: Typed, scope: Scope) -> Typed:
    if scope.empirical:
        expr, found = value.expr, BARE
    elif name == "sqrt":
        expr, found = dimensions.raised(absolute(value), 0.5)
    elif name == "abs":
        expr, found = absolute(value)
    else:
        expr, found = converted(value, ONE), PURE
    return Typed(s.Function(call.at, name, (expr,)), found)


def _aggregate(call: s.Call, name: str, scope: Scope, wanted: Type | None) -> Typed:
    items = _spread(call, scope)
    if name in ("any", "all", "first", "count"):
        element = {"any": FLAG, "all": FLAG, "first": wanted, "count": None}[name]
        items, element = check_items(items, scope, element)
        found = PURE if name == "count" else element or BARE
        return Typed(s.Aggregate(call.at, name, items), found)
    opened = open_items(items, scope)
    values = [value for _, value in opened]
    for value in values:
        if value.type.kind != "number":
            raise wrong_type(value.expr.at, value.type, BARE)
    if scope.empirical:
        exprs, found = [value.expr for value in values], BARE
    elif name == "product":
        exprs, found = [converted(value, ONE) for value in values], PURE
    else:
        exprs, found = aligned(values, adding=name == "sum")
    if name in ("min", "max") and len(items) > 1 and not any(item.clauses for item in items):
        return Typed(s.Function(call.at, name, tuple(exprs)), found)
    items = tuple(replace(item, value=e) for (item, _), e in zip(opened, exprs, strict=True))
    return Typed(s.Aggregate(call.at, name, items), found)


def _spread(call: s.Call, scope: Scope) -> tuple[s.Item, ...]:
    """`sum(xs)` is `sum(x for x in xs)`."""
    if not call.items:
        raise fault("arguments", Text("Нет аргументов.", "There are no arguments."), call.at)
    only = call.items[0]
    if len(call.items) > 1 or only.clauses or not isinstance(only.value, s.Name | s.Member):
        return call.items
    if check(only.value, scope).type.kind != "list":
        return call.items
    return (s.Item(only.at, s.Name(only.at, "x"), (s.Clause(only.at, "x", only.value),)),)
