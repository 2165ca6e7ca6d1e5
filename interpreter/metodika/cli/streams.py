"""Standard output that survives a closed pipe and a console that is not UTF-8."""

from __future__ import annotations

import codecs
import errno
import io
import json
import locale
import os
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from metodika.base.text import Lang

_STAND_INS = {
    "·": "*",
    "−": "-",
    "√": "sqrt",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "→": "->",
    "—": "-",
    "Σ": "sum",
    "∏": "product",
    "∫": "integral",
    "«": '"',
    "»": '"',
    "…": "...",
    "°": "deg",
    "═": "=",
    "─": "-",
    "│": "|",
    "├": "+",
    "└": "`",
    "⁻": "-",
    "–": "-",
    "№": "No",
    "×": "x",
}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
_LATIN = "a b v g d e e zh z i j k l m n o p r s t u f h c ch sh shch ' y ' e yu ya".split()  # noqa: SIM905


def _stand_in(sign: str, before: str) -> str:
    if sign in _RAISED:  # 10⁻⁶ must not become 10-6
        plain = "-" if sign == "⁻" else unicodedata.normalize("NFKC", sign)
        return plain if before and before in _RAISED else f"^{plain}"
    if sign in _STAND_INS:
        return _STAND_INS[sign]
    name = unicodedata.name(sign, "")
    spelt = name.split()[-1].lower() if name.startswith("GREEK") else "?"
    if sign.lower() in _CYRILLIC:
        spelt = _LATIN[_CYRILLIC.index(sign.lower())]
    return spelt.capitalize() if sign.isupper() else spelt


class _Output(io.TextIOWrapper):
    """Spells out what the code page lacks. If the reader goes away, the work still finishes."""

    def write(self, text: str) -> int:
        if not (text.isascii() or _is_unicode(self)):
            text = "".join(self._sign(s, b) for s, b in zip(text, " " + text, strict=False))
        with self._outliving_reader():
            super().write(text)
        return len(text)

    def flush(self) -> None:
        with self._outliving_reader():
            super().flush()

    def _sign(self, sign: str, before: str) -> str:
        # Some code pages have ² but not ⁻ or ⁴, so a raised sign is always spelt out.
        known = sign not in _RAISED and sign.encode(self.encoding, "ignore")
        return sign if known else _stand_in(sign, before)

    @contextmanager
    def _outliving_reader(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            os.dup2(os.open(os.devnull, os.O_WRONLY), self.fileno())
            # Windows reports a closed pipe as an invalid argument.
            if error.errno not in (errno.EPIPE, errno.EINVAL):
                raise


def prepare_streams() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, io.StringIO())
        elif stream is getattr(sys, f"__{name}__") and type(stream) is io.TextIOWrapper:
            encoding, by_line = stream.encoding, stream.line_buffering
            stream.flush()
            output = _Output(stream.detach(), encoding, "replace", None, by_line)
            setattr(sys, name, output)
            setattr(sys, f"__{name}__", output)


def _is_unicode(stream: Any) -> bool:
    return codecs.lookup(getattr(stream, "encoding", None) or "utf-8").name.startswith("utf")


def print_json(document: object) -> None:
    """Two levels go in lines of their own: indenting all of a long trace is slow."""
    compact = json.JSONEncoder(ensure_ascii=not _is_unicode(sys.stdout), allow_nan=False).encode

    def laid_out(node: object, margin: str) -> str:
        inner = margin + " "
        if len(margin) > 1 or not node or not isinstance(node, dict | list):
            return compact(node)
        if isinstance(node, list):
            ends, parts = "[]", [laid_out(item, inner) for item in node]
        else:
            ends, parts = (
                "{}",
                [f"{compact(str(k))}: {laid_out(v, inner)}" for k, v in node.items()],
            )
        return f"{ends[0]}\n{inner}" + f",\n{inner}".join(parts) + f"\n{margin}{ends[1]}"

    print(laid_out(document, ""))


def system_language() -> Lang:
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    try:
        name = next(filter(None, names), None) or locale.getlocale()[0] or ""
    except ValueError:
        name = ""
    return "ru" if name.lower().startswith("ru") else "en"
