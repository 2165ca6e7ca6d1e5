"""Arithmetic to sympy to the source of a function.

sympy gets only nodes built here, never an author's text, and its rewriting is off: the function
must do what the printed formula says, in the same order, and fail where that fails.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import sympy
from sympy.printing.str import StrPrinter
from sympy.simplify.cse_main import tree_cse

from metodika.compile.shapes import identity, shape_of
from metodika.language import syntax as s

_Minus, _Over, _Negative = (sympy.Function(name) for name in ("minus", "over", "negative"))


class _Printer(StrPrinter):  # type: ignore[misc]
    def _joined(self, sign: str, expr: Any) -> str:
        return "(" + f" {sign} ".join(self._print(arg) for arg in expr.args) + ")"

    def _print_Add(self, expr: Any, order: Any = None) -> str:
        return self._joined("+", expr)

    def _print_Mul(self, expr: Any) -> str:
        return self._joined("*", expr)

    def _print_Pow(self, expr: Any, rational: bool = False) -> str:
        base, exponent = map(self._print, expr.args)
        # `**` gives a complex number for a negative base and a fractional exponent.
        return f"({base} ** 2)" if exponent == "2.0" else f"power({base}, {exponent})"

    def _print_Function(self, expr: Any) -> str:
        if expr.func == _Negative:
            return f"(-{self._print(expr.args[0])})"
        if expr.func in (_Minus, _Over):
            return self._joined("-" if expr.func == _Minus else "/", expr)
        return f"{expr.func.__name__}({', '.join(map(self._print, expr.args))})"


def _to_sympy(node: s.Expr, operands: dict[object, Any]) -> Any:
    if isinstance(node, s.Number):
        return sympy.Symbol(repr(node.value))  # as a symbol it cannot be folded: 9^9^9
    if isinstance(node, s.Pi):
        return sympy.pi
    if not s.is_arithmetic(node):
        return operands[identity(node)]
    parts = [_to_sympy(child, operands) for child in node.children()]
    if isinstance(node, s.Function):
        return sympy.Function(f"f_{node.name}")(*parts)
    if isinstance(node, s.Binary):
        operation = {"+": sympy.Add, "-": _Minus, "*": sympy.Mul, "/": _Over, "^": sympy.Pow}
        return operation[node.op](*parts)
    return _Negative(*parts)


def _source(expr: s.Expr, operands: list[s.Expr]) -> str:
    names = [f"a{index}" for index in range(len(operands))]
    symbols = {identity(o): sympy.Symbol(name) for o, name in zip(operands, names, strict=True)}
    temporaries = sympy.numbered_symbols("t")
    shared, (result,) = tree_cse([_to_sympy(expr, symbols)], temporaries, order="none")
    show = _Printer().doprint
    body = [f"{name} = {show(value)}" for name, value in shared] + [f"return {show(result)}"]
    return f"def kernel({', '.join(names)}):\n" + "".join(f"    {line}\n" for line in body)


def compile_kernels(pieces: Iterable[s.Expr]) -> dict[str, str]:
    """The source of a function `kernel` for each distinct shape."""
    kernels = {}
    with sympy.evaluate(False):
        for piece in pieces:
            key, operands = shape_of(piece)
            if key not in kernels:
                kernels[key] = _source(piece, operands)
    return kernels
