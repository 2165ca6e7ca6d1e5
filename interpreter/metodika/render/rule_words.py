"""A rule of a pack in words and symbols, with no values in it."""

from __future__ import annotations

from metodika.authoring.descriptions import formula_source
from metodika.base.text import Lang, Text
from metodika.engine.formulas import formula_of
from metodika.language.declarations import Case, Quantity
from metodika.packs.pack import Pack
from metodika.render.formula.plain import to_plain

IF, OTHERWISE = Text("если", "if"), Text("иначе", "otherwise")


def is_formula(quantity: Quantity) -> bool:
    """Lists and instances read better as their author wrote them."""
    return quantity.type.kind in ("number", "flag", "choice")


def condition_text(case: Case, quantity: Quantity, lang: Lang) -> str:
    if case.condition:
        return f"{IF.of(lang)} {to_plain(formula_of(case.condition), lang)}"
    return OTHERWISE.of(lang) if len(quantity.cases) > 1 else ""


def formula_lines(quantity: Quantity, pack: Pack, lang: Lang) -> list[str]:
    if quantity.cases and not is_formula(quantity) and (lines := formula_source(pack, quantity)):
        return lines
    head = f"{quantity.symbol} = ".lstrip()
    return [
        ", ".join(
            filter(
                None,
                (head + to_plain(formula_of(c.value), lang), condition_text(c, quantity, lang)),
            )
        )
        for c in quantity.cases
    ]
