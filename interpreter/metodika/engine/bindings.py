"""The ways a quantity gets a value other than by its own rule."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from metodika.base.problems import Location
from metodika.base.text import Text
from metodika.language.declarations import Basis
from metodika.language.notation import Formula
from metodika.language.syntax import Argument, Member, Name

if TYPE_CHECKING:
    from metodika.engine.instance import Instance

# A float or an array of them, a bool, an option's name, a Text, a Place, an Instance or a list.
Value = Any
Slot = tuple["Instance", str]
OriginKind = Literal["project", "library", "argument", "override", "table", "geometry", "integral"]


class Origin(NamedTuple):
    """Where a value came from. `words`: a library's source, an override's reason, or a method."""

    kind: OriginKind
    at: Location | None = None
    words: Text | None = None
    basis: Basis = Basis()
    formula: Formula | None = None
    uses: Callable[[], list[Slot]] | None = None


class Given(NamedTuple):
    value: Value
    origin: Origin


class Link(NamedTuple):
    """The value of a quantity of another instance."""

    instance: Instance
    name: str


class Env(NamedTuple):
    """The loop variables around an expression.

    `moving` ones differ between an instance and its base, or between the trials of a root or an
    integral; `probing` is set inside such trials.
    """

    locals: dict[str, Value]
    repeat: tuple[int, ...] = ()  # the position in each loop
    moving: frozenset[str] = frozenset()
    probing: bool = False

    def trying(self, name: str, value: Value, probing: bool = True) -> Env:
        locals_ = {**self.locals, name: value}
        return Env(locals_, self.repeat, self.moving | {name}, probing or self.probing)


TOP = Env({})
Code = Callable[["Instance", Env], Value]


class Deferred(NamedTuple):
    """The argument of a call, evaluated in the caller when the callee first needs it."""

    argument: Argument
    code: Code
    source: Callable[[Instance, Env], Slot] | None  # the quantity that it passes on
    caller: Instance
    env: Env

    @property
    def is_plain(self) -> bool:
        return isinstance(self.argument.value, Name | Member)


class Later:
    """A value that the interpreter supplies, found when it is first needed."""

    def __init__(self, find: Callable[[], Given | Link]) -> None:
        self._find = find
        self._found: Given | Link | None = None

    def found(self) -> Given | Link:
        if self._found is None:
            self._found = self._find()
        return self._found


Binding = Given | Link | Deferred | Later


@dataclass(eq=False)
class Override:
    """Replaces a quantity in every instance of a model for which `applies` holds."""

    model: str
    name: str
    value: Value
    reason: Text
    at: Location | None = None
    item: str = ""  # the id of the one record it is for
    applies: Callable[[Instance], bool] = field(default=lambda _: True)

    @property
    def given(self) -> Given:
        return Given(self.value, Origin("override", self.at, self.reason))
