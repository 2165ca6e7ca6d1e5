"""Words and numbers for people, in Russian and English."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, NamedTuple

Lang = Literal["ru", "en"]
LANGUAGES: tuple[Lang, ...] = ("ru", "en")

SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class Text(NamedTuple):
    ru: str
    en: str

    def of(self, lang: Lang) -> str:
        return self.ru if lang == "ru" else self.en

    def fill(self, **parts: object) -> Text:
        """Fill `{name}` fields; a part that is itself a Text goes in its own language."""
        ru, en = (
            self.of(lang).format(**{k: _in(lang, part) for k, part in parts.items()})
            for lang in LANGUAGES
        )
        return Text(ru, en)


def _in(lang: Lang, part: object) -> object:
    return part.of(lang) if isinstance(part, Text) else part


def same(words: str) -> Text:
    """Words that are not translated: a user's own, or a name."""
    return Text(words, words)


def join(separator: str, parts: Iterable[Text | str]) -> Text:
    texts = [part if isinstance(part, Text) else same(part) for part in parts]
    return Text(separator.join(t.ru for t in texts), separator.join(t.en for t in texts))


def literal(value: float, digits: int = 4) -> str:
    """A Python literal with at most so many significant digits; whole digits are all kept."""
    if value == 0:
        return "0"
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    power = int(exponent)
    if -3 <= power < 6:
        text = f"{value:.{max(digits - 1 - power, 0)}f}"
        return text.rstrip("0").rstrip(".") if "." in text else text
    if "." in mantissa:
        mantissa = mantissa.rstrip("0").rstrip(".")
    return f"{mantissa}e{power}"


def exact_digits(value: float) -> int:
    """The fewest significant digits that give the value back."""
    return next((n for n in range(1, 17) if float(f"{value:.{n - 1}e}") == value), 17)


def typeset(number: str, lang: Lang) -> str:
    """A Python literal as people write it: `3.08e-6` becomes `3,08·10⁻⁶`."""
    mantissa, _, exponent = number.partition("e")
    mantissa = mantissa.replace("-", "−")
    if lang == "ru":
        mantissa = mantissa.replace(".", ",")
    if not exponent:
        return mantissa
    power = "10" + str(int(exponent)).translate(SUPERSCRIPT)
    return power if mantissa == "1" else f"{mantissa}·{power}"


def number_text(value: float, digits: int = 4) -> Text:
    number = literal(value, digits)
    return Text(typeset(number, "ru"), typeset(number, "en"))
