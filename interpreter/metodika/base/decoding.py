"""Bytes to text, for files saved by Notepad and Excel on Russian Windows."""

from __future__ import annotations

import codecs
import math
import re
import unicodedata
from itertools import pairwise

from metodika.base.problems import Location, MetodikaError, fault
from metodika.base.text import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it begins with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_PAGES = {"cp866": "CP866 (DOS)", "koi8-r": "KOI8-R", "iso8859-5": "ISO 8859-5"}
_BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё"
_SIGNS = "°·№«»–—…“”„‘’±§µ•\u00a0"
_SURE = 8.0  # how much likelier, as a logarithm, another code page must be to be believed
_SAVE = Text("Сохраните файл в кодировке UTF-8.", "Save the file as UTF-8.")


def decode(data: bytes, file: str) -> str:
    """The text with plain newlines, in composed form."""
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF", b"{\\rtf", b"\x89PNG")):
        raise _not_text(file)
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    encoding = encoding or _unmarked_utf16(data)
    if not encoding and b"\0" in data:
        raise _not_text(file)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding or _partly_utf8(data):
            line = data[: error.start].decode(encoding or "utf-8", "replace").count("\n") + 1
            message = Text(
                "Файл повреждён, или в нём смешаны разные кодировки.",
                "The file is damaged, or it mixes encodings.",
            )
            cure = Text(
                "Наберите эту строку заново и сохраните файл в кодировке UTF-8.",
                "Type this line again and save the file as UTF-8.",
            )
            raise fault("encoding", message, Location(file, line), cure) from None
        text = _windows_1251(data, file)
    if "\0" in text:
        raise _not_text(file)
    text = re.sub(r"\r\r\n|\r\n?", "\n", text.lstrip("\ufeff").rstrip("\x1a"))
    return unicodedata.normalize("NFC", text)


def _not_text(file: str) -> MetodikaError:
    return fault(
        "not-text",
        Text("Это не текстовый файл.", "This is not a text file."),
        Location(file),
        Text(
            "Проверьте имя файла или сохраните его как обычный текст в кодировке UTF-8.",
            "Check the file's name, or save it as plain text in UTF-8.",
        ),
    )


def _unmarked_utf16(data: bytes) -> str | None:
    """In UTF-16 every other byte of Latin or Cyrillic text is 0 or 4."""
    for name, high in (("utf-16-le", data[1:4000:2]), ("utf-16-be", data[0:4000:2])):
        if high.count(0) + high.count(4) > 0.8 * len(high) > 0:
            return name
    return None


def _partly_utf8(data: bytes) -> bool:
    """Three Russian letters in a row in UTF-8 do not happen by chance in another encoding."""
    if re.search(rb"(?:\xd0[\x90-\xbf]|\xd1[\x80-\x8f]){3}", data):
        return True
    text = data[:100_000].decode("utf-8", "replace")
    return len(re.findall("[А-я°²³]", text)) > text.count("\ufffd")


def _windows_1251(data: bytes, file: str) -> str:
    words = set(re.findall(rb"[A-Za-z]?[\x80-\xff]+[A-Za-z]?", data[:200_000]))
    own = _likelihood(words, "cp1251")
    other = max(_OTHER_PAGES, key=lambda page: _likelihood(words, page))
    text = data.decode("cp1251", "replace")
    if _likelihood(words, other) > own + _SURE:
        message = Text(
            "Похоже, файл в кодировке {page}; читаются UTF-8, UTF-16 и Windows-1251.",
            "The file seems to be in {page}; UTF-8, UTF-16 and Windows-1251 are read.",
        ).fill(page=_OTHER_PAGES[other])
    elif "\ufffd" in text or _accented_latin(text) or _mostly_foreign(text):
        message = Text(
            "Кодировка файла не распознана; читаются UTF-8, UTF-16 и Windows-1251.",
            "The file's encoding is not known; UTF-8, UTF-16 and Windows-1251 are read.",
        )
    else:
        return text
    raise fault("encoding", message, Location(file), _SAVE)


def _accented_latin(text: str) -> bool:
    """Western `Behälter` read as Windows-1251 is `Behдlter`, with no Russian word about."""
    stray = re.search("[A-Za-z]{2}[бвгдзийлнпфцчшщъыьэюяЯ]", text)
    return bool(stray) and not re.search("[А-я]{3}", text)


def _mostly_foreign(text: str) -> bool:
    letters = re.findall(r"[^\0-\x7f]", re.sub(f"[{_SIGNS}]", "", text[:200_000]))
    return sum(letter.lower() not in _BY_FREQUENCY for letter in letters) > 0.15 * len(letters)


def _likelihood(words: set[bytes], page: str) -> float:
    """How much the words look like Russian when read in this code page."""
    total = 0.0
    for word in words:
        text = word.decode(page, "replace")
        for letter in text:
            rank = _BY_FREQUENCY.find(letter.lower())
            if rank >= 0:
                total += math.log(0.1) - rank / 9 - 0.5 * letter.isupper()
            elif not letter.isascii():
                total -= 4 if letter in _SIGNS else 10
        total -= 2 * sum(a.islower() and b.isupper() for a, b in pairwise(text))
    return total
