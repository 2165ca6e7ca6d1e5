"""The types of quantities."""

from __future__ import annotations

from typing import Literal, NamedTuple

from metodika.base.text import Text
from metodika.language.units import ONE, Unit

Kind = Literal["number", "flag", "text", "choice", "record", "list", "place"]
PLACES = ("place", "point", "line", "area")


class Type(NamedTuple):
    """`name` is the choice, the model or the kind of place.

    A number with no `unit` is bare: a literal, or the result of empirical arithmetic.
    """

    kind: Kind
    unit: Unit | None = None
    name: str = ""
    element: Type | None = None

    @property
    def is_plain(self) -> bool:
        """Whether a value of this type is shown in a trace."""
        return self.kind in ("number", "flag", "text", "choice")

    @property
    def innermost(self) -> Type:
        return self.element.innermost if self.element else self

    def describe(self) -> Text:
        return _KINDS[self.kind].fill(name=self.name)


_KINDS = {
    "number": Text("число", "a number"),
    "flag": Text("«да» или «нет»", "a yes-or-no value"),
    "text": Text("текст", "text"),
    "choice": Text("вариант из «{name}»", "an option of '{name}'"),
    "record": Text("экземпляр модели «{name}»", "an instance of the model '{name}'"),
    "list": Text("список", "a list"),
    "place": Text("место на плане", "a place on the plan"),
}

BARE = Type("number")
PURE = Type("number", ONE)
FLAG = Type("flag")
TEXT = Type("text")


def number(unit: Unit | None) -> Type:
    return Type("number", unit)


def record(model: str) -> Type:
    return Type("record", name=model)


def list_of(element: Type | None) -> Type:
    return Type("list", element=element)
