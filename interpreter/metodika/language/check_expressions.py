"""Resolves the names of an expression and checks its types and units."""

from __future__ import annotations

from dataclasses import replace

from metodika.base.problems import fault
from metodika.base.text import Text
from metodika.language import dimensions
from metodika.language import syntax as s
from metodika.language.dimensions import Typed, aligned, converted
from metodika.language.scope import Scope, wrong_type
from metodika.language.types import BARE, FLAG, TEXT, Type, list_of, number, record
from metodika.language.units import ONE, parse_unit


def check(expr: s.Expr, scope: Scope, wanted: Type | None = None) -> Typed:
    """`wanted` only guides what has no type of its own; `check_as` enforces one."""
    match expr:
        case s.Number(unit=unit):
            found = None if unit is None else parse_unit(unit, expr.at, scope.definitions.units)
            return Typed(expr, number(found))
        case s.Flag():
            return Typed(expr, FLAG)
        case s.Words():
            return Typed(check_words(expr, scope), TEXT)
        case s.Name():
            return scope.resolve(expr)
        case s.Member() | s.Call():
            from metodika.language.check_calls import check_path

            return check_path(expr, scope, wanted)
        case s.Unary(op="not"):
            return Typed(replace(expr, operand=check_as(expr.operand, scope, FLAG)), FLAG)
        case s.Unary():
            operand = check_number(expr.operand, scope)
            if not isinstance(operand.expr, s.Number) and not scope.empirical:
                operand = dimensions.absolute(operand)
            return Typed(replace(expr, operand=operand.expr), operand.type)
        case s.Binary():
            return _binary(expr, scope)
        case s.Collection():
            items, element = check_items(expr.items, scope, wanted.element if wanted else None)
            return Typed(s.Collection(expr.at, items), list_of(element))
        case s.Integral():
            return _integral(expr, scope)
        case s.Solve():
            return _solve(expr, scope, wanted)
    raise AssertionError(expr)


def check_as(expr: s.Expr, scope: Scope, wanted: Type) -> s.Expr:
    return scope.coerce(check(expr, scope, wanted), wanted)


def check_number(expr: s.Expr, scope: Scope) -> Typed:
    value = check(expr, scope)
    if value.type.kind != "number":
        raise wrong_type(expr.at, value.type, BARE)
    return value


def check_words(words: s.Words, scope: Scope) -> s.Words:
    fields, types = {}, {}
    for path, expr in words.fields.items():
        fields[path], types[path] = check(expr, scope)
        if not types[path].is_plain:
            raise wrong_type(words.at, types[path], TEXT)
    return replace(words, fields=fields, types=types)


def _binary(expr: s.Binary, scope: Scope) -> Typed:
    at, op = expr.at, expr.op
    if op in ("and", "or"):
        sides = check_as(expr.left, scope, FLAG), check_as(expr.right, scope, FLAG)
        return Typed(s.Binary(at, op, *sides), FLAG)
    if op in ("==", "!="):
        left, right = check(expr.left, scope), check(expr.right, scope)
        if not left.type.kind == right.type.kind == "number":
            choices = [side.type for side in (left, right) if side.type.kind == "choice"]
            shared = choices[0] if choices else scope.widen(left.type, right.type, expr.right.at)
            sides = scope.coerce(left, shared), scope.coerce(right, shared)
            return Typed(s.Binary(at, op, *sides), FLAG)
    else:
        left, right = check_number(expr.left, scope), check_number(expr.right, scope)
    if op not in s.ARITHMETIC:
        return Typed(s.Binary(at, op, *comparable(left, right, scope)), FLAG)
    if op == "^":
        dimensions.check_exponent(right.expr)
    if scope.empirical:
        return Typed(s.Binary(at, op, left.expr, right.expr), BARE)
    return dimensions.arithmetic(at, op, left, right)


def comparable(left: Typed, right: Typed, scope: Scope) -> list[s.Expr]:
    a, b = left.type.unit, right.type.unit
    if scope.empirical and not (a and b and a.dims == b.dims):
        return [left.expr, right.expr]
    return aligned([left, right])[0]


def open_items(items: tuple[s.Item, ...], scope: Scope) -> list[tuple[s.Item, Typed]]:
    """Each item with its clauses checked, and its value with the type it has."""
    opened = []
    for item in items:
        _refuse_decimal_commas(item.value)
        inner, clauses = scope, []
        for clause in item.clauses:
            if clause.variable is None:
                clauses.append(replace(clause, value=check_as(clause.value, inner, FLAG)))
                continue
            source, found = check(clause.value, inner)
            if found.kind != "list":
                raise wrong_type(clause.value.at, found, list_of(None))
            clauses.append(replace(clause, value=source))
            inner = inner.with_local(clause.variable, found.element or BARE)
        opened.append((replace(item, clauses=tuple(clauses)), check(item.value, inner)))
    return opened


def check_items(
    items: tuple[s.Item, ...], scope: Scope, wanted: Type | None
) -> tuple[tuple[s.Item, ...], Type | None]:
    opened = open_items(items, scope)
    if not opened:
        return (), wanted
    if wanted is None:
        wanted = opened[0][1].type
        for item, value in opened[1:]:
            wanted = scope.widen(wanted, value.type, item.at)
    return tuple(replace(item, value=scope.coerce(v, wanted)) for item, v in opened), wanted


def _refuse_decimal_commas(value: s.Expr) -> None:
    if isinstance(value, s.Number) and value.decimal_comma:
        raise fault(
            "decimal_comma",
            Text(
                "Неясно, одно это число с десятичной запятой или два.",
                "It is unclear whether this is one number with a decimal comma, or two.",
            ),
            value.at,
            Text(
                "В перечислении пишите дробь с точкой, а после запятой ставьте пробел.",
                "In a list, write a fraction with a point, and put a space after a comma.",
            ),
        )
    if isinstance(value, s.Binary | s.Unary):
        for child in value.children():
            _refuse_decimal_commas(child)


def _integral(expr: s.Integral, scope: Scope) -> Typed:
    limits = [dimensions.absolute(check_number(end, scope)) for end in (expr.low, expr.high)]
    (low, high), along = aligned(limits)
    along = number(along.unit or ONE)
    body = check_number(expr.body, scope.with_local(expr.variable, along))
    body = body if scope.empirical else dimensions.absolute(body)
    unit = None if scope.empirical else (body.type.unit or ONE) * (along.unit or ONE)
    return Typed(s.Integral(expr.at, body.expr, expr.variable, low, high, unit), number(unit))


def _solve(expr: s.Solve, scope: Scope, wanted: Type | None) -> Typed:
    unit = (wanted and wanted.unit) or ONE
    low = converted(check_number(expr.low, scope), unit)
    high = expr.high and converted(check_number(expr.high, scope), unit)
    inner = scope.with_local(expr.variable, number(unit))
    left, right = comparable(check_number(expr.left, inner), check_number(expr.right, inner), scope)
    return Typed(s.Solve(expr.at, left, right, expr.variable, low, high, unit), number(unit))


def model_of(value: Typed) -> str:
    if value.type.kind != "record":
        raise wrong_type(value.expr.at, value.type, record("…"))
    return value.type.name
