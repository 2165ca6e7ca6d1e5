"""A unit as a product of powers: read from text, and written back."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from fractions import Fraction

from metodika.base.names import clip
from metodika.base.problems import Location, MetodikaError, fault
from metodika.base.text import SUPERSCRIPT, Text

Powers = list[tuple[str, Fraction]]

_WORD = re.compile(r"°[CF]|[°%‰]|[^\W\d]+")
_DECIMAL = r"[-+]?[0-9]{1,2}(?:[.,][0-9]{1,6})?(?![0-9])"
_EXPONENT = re.compile(
    rf" ?(?:\^|\*\*) ?(?:({_DECIMAL})|\(({_DECIMAL})(?:/([1-9][0-9]?))?\))|(-?[1-9])(?![0-9])"
)
_TIMES = re.compile(r" ?[*·⋅∙•×] ?|\.? (?=[^/)])|\.(?=[^\W\d])")
_OVER = re.compile(r"\.? ?/ ?")
_MOST_BRACKETS = 10


def read_powers(text: str, at: Location | None) -> Powers:
    """The words of a tidy text with their exponents, in the order typed."""
    reader = _Reader("1" + text if text.startswith("/") else text, at)
    if text.count("(") > _MOST_BRACKETS:
        raise reader.unreadable()
    powers = reader.product()
    if reader.text[reader.place :] not in ("", "."):
        raise reader.unreadable()
    return powers


class _Reader:
    def __init__(self, text: str, at: Location | None) -> None:
        self.text, self.at, self.place = text, at, 0

    def take(self, pattern: re.Pattern[str] | str) -> re.Match[str] | None:
        if match := re.compile(pattern).match(self.text, self.place):
            self.place = match.end()
        return match

    def product(self) -> Powers:
        powers, divided = self.factor(), False
        while True:
            if self.take(_OVER):
                powers += [(word, -power) for word, power in self.factor()]
                divided = True
            elif self.take(_TIMES):
                powers += self.factor()
                if divided:
                    raise self.ambiguous()
            else:
                return powers

    def factor(self) -> Powers:
        if self.take(r"\( ?"):
            powers = self.product()
            if not self.take(r"\.? ?\)"):
                raise self.unreadable()
        elif word := self.take(_WORD):
            powers = [(word[0], Fraction(1))]
        elif self.take("1(?= ?/)"):
            return []
        else:
            raise self.unreadable()
        if raised := self.take(_EXPONENT):
            top = raised[1] or raised[2] or raised[4]
            exponent = Fraction(top.replace(",", ".")) / int(raised[3] or 1)
            return [(word, power * exponent) for word, power in powers]
        return powers

    def unreadable(self) -> MetodikaError:
        message = Text("Не удаётся прочитать единицу «{x}».", "Cannot read the unit '{x}'.")
        cure = Text(
            "Пишите так: м3/ч, кг/(м^2*с), Па·с, 1/год.",
            "Write it like m3/h, kg/(m^2*s), Pa·s or 1/year.",
        )
        if "?" in self.text:
            cure = Text(
                "Похоже, знак степени пропал при сохранении файла: пишите м2, м3, 1/год.",
                "A raised digit seems to have been lost on saving: write m2, m3, 1/year.",
            )
        return fault("bad-unit", message.fill(x=clip(self.text)), self.at, cure)

    def ambiguous(self) -> MetodikaError:
        message = Text(
            "В единице «{x}» неясно, что стоит в знаменателе.",
            "In the unit '{x}' it is not clear what the denominator is.",
        )
        cure = Text(
            "Возьмите знаменатель в скобки, кг/(м2·с), или поставьте множитель до черты.",
            "Put the denominator in brackets, kg/(m2·s), or the factor before the slash.",
        )
        return fault("ambiguous-unit", message.fill(x=clip(self.text)), self.at, cure)


def plain_power(word: str, power: Fraction) -> str:
    if power.denominator == 1:
        return word if power == 1 else f"{word}{power}" if 1 < power < 10 else f"{word}^{power}"
    return f"{word}^{float(power):g}" if 1000 % power.denominator == 0 else f"{word}^({power})"


def raised_power(word: str, power: Fraction) -> str:
    if power == 1 or power.denominator != 1:
        return plain_power(word, power)
    return word + str(power).translate(SUPERSCRIPT)


def write_powers(
    powers: Iterable[tuple[str, Fraction]], write: Callable[[str, Fraction], str] = plain_power
) -> str:
    powers = list(powers)
    above = "·".join(write(word, power) for word, power in powers if power > 0)
    below = [write(word, -power) for word, power in powers if power < 0]
    if not below:
        return above
    return f"{above or 1}/{below[0] if len(below) == 1 else '(' + '·'.join(below) + ')'}"
