"""Units through arithmetic. A conversion is written into the tree, so the trace shows it."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import NamedTuple

from metodika.base.limits import EXPONENT_SIZE, over_limit
from metodika.base.problems import Location, MetodikaError, fault
from metodika.base.text import Text
from metodika.language import syntax as s
from metodika.language.types import BARE, PURE, Type, number
from metodika.language.units import ONE, Unit, describe


class Typed(NamedTuple):
    expr: s.Expr
    type: Type


def mismatch(at: Location, found: Unit, wanted: Unit) -> MetodikaError:
    return fault(
        "dimension",
        Text(
            "Размерности не сходятся: получается «{found}», а нужно «{wanted}».",
            "The dimensions differ: this gives '{found}' where '{wanted}' is needed.",
        ).fill(found=describe(found), wanted=describe(wanted)),
        at,
        Text(
            "Исправьте формулу или единицу; эмпирическую формулу пометьте словом empirical.",
            "Correct the formula or the unit; mark an empirical formula with the word empirical.",
        ),
    )


def constant(expr: s.Expr) -> float | None:
    """The value of a signed literal or of a ratio of literals."""
    match expr:
        case s.Number(value=value):
            return value
        case s.Unary(op="-", operand=operand) if (inner := constant(operand)) is not None:
            return -inner
        case s.Binary(op="/", left=left, right=right):
            top, bottom = constant(left), constant(right)
            return top / bottom if top is not None and bottom else None
    return None


def _scaled(expr: s.Expr, factor: float) -> s.Expr:
    at = expr.at
    if math.isclose(factor, 1, rel_tol=1e-12):
        return expr
    if math.isclose(factor, math.pi / 180):
        return s.Binary(at, "/", s.Binary(at, "*", expr, s.Pi(at)), s.Number(at, 180.0))
    if math.isclose(factor, 180 / math.pi):
        return s.Binary(at, "/", s.Binary(at, "*", expr, s.Number(at, 180.0)), s.Pi(at))
    inverse = float(f"{1 / factor:.12g}")
    if factor < 1 and inverse.is_integer():
        return s.Binary(at, "/", expr, s.Number(at, inverse))
    return s.Binary(at, "*", expr, s.Number(at, float(f"{factor:.12g}")))


def absolute(value: Typed) -> Typed:
    """A temperature on a shifted scale enters arithmetic in kelvins."""
    unit = value.type.unit
    if unit is None or not unit.offset:
        return value
    at = value.expr.at
    shift = s.Number(at, float(f"{unit.offset / unit.scale:.12g}"))
    return Typed(s.Binary(at, "+", value.expr, shift), number(Unit(unit.scale, unit.dims, 0.0, "")))


def converted(value: Typed, unit: Unit) -> s.Expr:
    """The expression that gives the value in `unit`. A bare number is taken to be in it."""
    own = value.type.unit
    if own is None:
        return value.expr
    if own.dims != unit.dims:
        raise mismatch(value.expr.at, own, unit)
    if own.offset == unit.offset and math.isclose(own.scale, unit.scale, rel_tol=1e-12):
        return value.expr
    at = value.expr.at
    if unit.offset and not own.text:
        raise fault(
            "dimension",
            Text(
                "Неясно, температура это или разность температур.",
                "It is unclear whether this is a temperature or a difference of temperatures.",
            ),
            at,
            Text(
                "Объявите величину в [K] или пометьте формулу словом empirical.",
                "Declare the quantity in [K], or mark the formula as empirical.",
            ),
        )
    expr = _scaled(absolute(value).expr, own.scale / unit.scale)
    if unit.offset:
        return s.Binary(at, "-", expr, s.Number(at, float(f"{unit.offset / unit.scale:.12g}")))
    return expr


def common_unit(values: list[Typed], adding: bool) -> Unit | None:
    """The unit in which values are added, compared or chosen between."""
    units = [value.type.unit for value in values if value.type.unit is not None]
    if not units:
        return None
    unit = units[0]
    if unit.offset and any(other.offset != unit.offset for other in units):
        unit = next(other for other in units if other.offset != unit.offset)
    bare = [v for v in values if v.type.unit is None and constant(v.expr) != 0]
    if not bare:
        return unit
    if not unit.dims and (unit.scale == 1 or not unit.text):
        return ONE
    # `d > 5` reads in the unit of d, but `d + 5` and `a*b > 5` hide the unit of the 5.
    if adding or any(other.text != unit.text or not other.text for other in units):
        raise fault(
            "dimension",
            Text(
                "У этого числа нет единицы, а рядом величина в «{u}».",
                "This number has no unit, but stands beside a value in '{u}'.",
            ).fill(u=describe(unit)),
            bare[0].expr.at,
            Text(
                "Укажите единицу в квадратных скобках, например 5 [m], или пометьте формулу "
                "словом empirical.",
                "Give its unit in square brackets, as in 5 [m], or mark the formula as empirical.",
            ),
        )
    return unit


def aligned(values: list[Typed], adding: bool = False) -> tuple[list[s.Expr], Type]:
    values = [absolute(value) for value in values] if adding else values
    unit = common_unit(values, adding)
    if unit is None:
        return [value.expr for value in values], BARE
    return [converted(value, unit) for value in values], number(unit)


def arithmetic(at: Location, op: str, left: Typed, right: Typed) -> Typed:
    if op in "+-":
        (first, second), result = aligned([left, right], adding=True)
        return Typed(s.Binary(at, op, first, second), result)
    left, right = absolute(left), absolute(right)
    if op == "^":
        base, result = raised(left, constant(right.expr))
        return Typed(s.Binary(at, op, base, converted(right, ONE)), result)
    expr = s.Binary(at, op, left.expr, right.expr)
    a, b = left.type.unit, right.type.unit
    if a is None and b is None:
        return Typed(expr, BARE)
    return Typed(expr, number((a or ONE) * (b or ONE) if op == "*" else (a or ONE) / (b or ONE)))


def check_exponent(exponent: s.Expr) -> None:
    if abs(constant(exponent) or 0) > EXPONENT_SIZE:
        raise over_limit(Text("показатель степени", "an exponent"), EXPONENT_SIZE, exponent.at)


def raised(base: Typed, exponent: float | None) -> tuple[s.Expr, Type]:
    unit = base.type.unit
    if unit is None:
        return base.expr, BARE if exponent is not None else PURE
    if not unit.dims or exponent is None:
        return converted(base, ONE), PURE
    if abs(exponent * math.log10(unit.scale)) > 100:
        base = Typed(converted(base, unit := Unit(1.0, unit.dims, 0.0, "")), number(unit))
    return base.expr, number(unit.power(Fraction(exponent).limit_denominator(1000)))
