"""The ways in which people write a number."""

from __future__ import annotations

import re
import unicodedata

from metodika.base.names import DASHES, INVISIBLE

_PLAIN = str.maketrans(DASHES, "-" * len(DASHES), INVISIBLE)
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_POWER = r"(?:\^|\*\*)[ ]?(?:[-+]?[0-9]+|\([-+]?[0-9]+\))"
_NUMBER = re.compile(
    rf"""(?P<sign>[-+]?)\ ?
    (?: 10\ ?(?P<alone>{_POWER})
      | (?P<digits>
          (?:[1-9][0-9]{{0,2}}(?:\ [0-9]{{3}}(?![0-9]))+|[0-9]+)
          (?:[.,](?:(?:[0-9]{{3}}\ )+[0-9]{{1,3}}(?![0-9/])|[0-9]+)|\.(?![0-9]))?
        | [.,][0-9]+)
        (?: [eEеЕ](?P<short>[-+]?[0-9]+)
          | \ ?[*·⋅∙•×xXхХ]\ ?10(?:\ ?(?P<long>{_POWER})|(?P<flat>-[0-9]+)) )?
    )""",
    re.VERBOSE,
)


def tidy(text: str) -> str:
    """Plain spaces and minus signs, and `10⁻⁶` as `10^-6`."""
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda run: "^" + run[0].translate(_LOWERED), text)
    text = re.sub(r"-\^(?=[0-9])", "^-", text.translate(_PLAIN))  # a plain minus, a raised digit
    return " ".join(unicodedata.normalize("NFC", text).split())


def split_number(text: str) -> tuple[str, str] | None:
    """The number that the text starts with, as a Python literal, and the rest of the text."""
    text = tidy(text)
    match = _NUMBER.match(text)
    if not match:
        return None
    digits = (match["digits"] or "1").replace(" ", "").replace(",", ".")
    power = match["alone"] or match["short"] or match["long"] or match["flat"] or "0"
    return f"{match['sign']}{digits}e{power.strip('^*() ')}", text[match.end() :].strip()
