"""The shape of a piece of arithmetic: its operations and constants, with its operands numbered.

Rules of the same shape share one compiled function.
"""

from __future__ import annotations

from collections.abc import Iterator

from metodika.language import syntax as s


def shape_of(expr: s.Expr) -> tuple[str, list[s.Expr]]:
    """A key for the shape, and the operands in the order of their numbers."""
    operands: dict[object, s.Expr] = {}

    def key(node: s.Expr) -> str:
        if isinstance(node, s.Number):
            return repr(node.value)
        if isinstance(node, s.Pi):
            return "pi"
        if s.is_arithmetic(node):
            head = node.name if isinstance(node, s.Function) else vars(node)["op"]
            return f"{head}({','.join(map(key, node.children()))})"
        operands.setdefault(identity(node), node)
        return f"a{list(operands).index(identity(node))}"

    return key(expr), list(operands.values())


def identity(operand: s.Expr) -> object:
    """Equal for two mentions of the same quantity."""
    if isinstance(operand, s.Name):
        return operand.scope, operand.name
    if isinstance(operand, s.Member):
        return identity(operand.owner), operand.name
    return operand


def arithmetic_in(expr: s.Expr) -> Iterator[s.Expr]:
    """Each largest piece of an expression that is pure arithmetic."""
    if s.is_arithmetic(expr):
        yield expr
    for inner in shape_of(expr)[1] if s.is_arithmetic(expr) else expr.children():
        yield from arithmetic_in(inner)
