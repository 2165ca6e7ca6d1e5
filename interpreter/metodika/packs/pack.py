"""A loaded pack: checked definitions, event trees and compiled arithmetic."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from metodika.base.problems import Location, Problem
from metodika.base.text import Text
from metodika.base.yaml_nodes import Scalar
from metodika.language.declarations import GLOBAL, Basis, Definitions, Model
from metodika.packs.sources import Source

OUTCOME = "outcome"  # the choice whose options name the ends of trees
_MONTHS_RU = "января февраля марта апреля мая июня июля августа сентября октября ноября декабря"
_MONTHS_EN = "January February March April May June July August September October November December"


class Branch(NamedTuple):
    """One way out of a fork. Its expressions are quantities of the tree's model."""

    fork: str
    name: str
    label: Text
    at: Location
    basis: Basis
    next: str | None
    outcome: str | None
    written: dict[str, Scalar]  # p, when and effect, as the author wrote them

    def quantity(self, part: str) -> str:
        return f"{part}.{self.fork}.{self.name}"


def leaf_quantity(path: tuple[Branch, ...]) -> str:
    """The quantity that holds the frequency at the end of a path."""
    return ".".join(["frequency", *(branch.name for branch in path)])


@dataclass
class Tree:
    model: str
    label: Text
    at: Location
    basis: Basis
    start: str
    forks: dict[str, dict[str, Branch]]


@dataclass
class Pack:
    chain: list[Source]  # the base first
    digest: str
    definitions: Definitions
    trees: dict[str, Tree]
    remarks: list[Problem]  # harmless to a calculation, but an author should know
    kernels: dict[str, str] = field(default_factory=dict)
    closures: dict[object, Any] = field(default_factory=dict)  # the engine's, made as needed

    def __getstate__(self) -> dict[str, object]:
        return {**vars(self), "closures": {}}

    @property
    def id(self) -> str:
        return self.chain[-1].id

    @property
    def title(self) -> Text:
        return self.chain[-1].title

    @property
    def models(self) -> dict[str, Model]:
        return self.definitions.models

    @property
    def top(self) -> Model:
        return self.models[GLOBAL]

    def tree_of(self, model: Model) -> Tree | None:
        return next((self.trees[name] for name in model.lineage if name in self.trees), None)

    def kinds_of(self, base: str) -> dict[str, Model]:
        """The models that can stand for `base`, such as the types of equipment."""
        return {n: m for n, m in self.models.items() if base in m.lineage and not m.abstract}

    def notices(self) -> list[Problem]:
        """What every result under this pack must say."""
        found = [Problem("notice", source.notice) for source in self.chain if source.notice]
        dated = [source for source in self.chain if source.in_force_from or source.repealed]
        if dated and (day := dated[-1].repealed):
            month = Text(_MONTHS_RU.split()[day.month - 1], _MONTHS_EN.split()[day.month - 1])
            message = Text(
                "{t}: документ утратил силу с {d} {m} {y} г.", "{t} was repealed on {d} {m} {y}."
            ).fill(t=dated[-1].short_title, d=day.day, m=month, y=day.year)
            found.insert(0, Problem("repealed", message))
        return found
