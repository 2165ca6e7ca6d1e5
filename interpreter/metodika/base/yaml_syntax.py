"""Says in a user's words why a text is not YAML, and mends the line so that reading can go on."""

from __future__ import annotations

import re
from typing import NamedTuple

from metodika.base.limits import YAML_DEPTH, over_limit
from metodika.base.problems import Location, MetodikaError, Problem
from metodika.base.text import Text

UNPRINTABLE = "[\0-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]"
_KEY = r" *(?:- +)*[^\s:#'\"\[\]{},][^:#\[\]{},]{0,200}"
_INDENT = Text(
    "Ключи одного уровня и дефисы одного списка должны стоять точно друг под другом.",
    "Keys of one level, and the hyphens of one list, must stand exactly under one another.",
)
_QUOTE = Text("Возьмите всё значение в кавычки: '…'.", "Put the whole value in quotes: '…'.")


class Stop(NamedTuple):
    """Where the parser stopped and what it said. Lines and columns count from 0."""

    problem: str
    context: str
    line: int
    column: int
    context_line: int
    context_column: int


class Diagnosis(NamedTuple):
    problems: list[Problem]
    mended: dict[int, str]  # lines to read instead; empty if what follows cannot be trusted


def diagnose(stop: Stop, lines: list[str], file: str) -> Diagnosis:
    last = max((n for n, line in enumerate(lines) if line.strip()), default=0)
    row, opened = min(stop.line, last), min(stop.context_line, last)
    line = lines[row]

    def at(number: int, column: int) -> Location:
        return Location(file, number + 1, min(column, len(lines[number])) + 1, 1, lines[number])

    def found(message: Text, cure: Text, where: Location, mended: str | None = None) -> Diagnosis:
        problem = Problem("yaml-syntax", message, where, cure)
        return Diagnosis([problem], {} if mended is None else {where.line - 1: mended})

    here, start = at(row, stop.column), at(opened, stop.context_column)
    if "nesting" in stop.problem:  # libyaml looks ahead, and may meet its own limit before ours
        return Diagnosis(list(too_deep(here).problems), {})
    if re.match(r"[ -]*\t", line) or line[stop.column : stop.column + 1] == "\t":
        return _tabs(lines, row, file)
    if "escape" in stop.problem or "hexdecimal" in stop.problem:
        return Diagnosis([backslash(here)], {row: line.replace("\\", "/")})
    if "quoted scalar" in stop.context:
        message = Text("Кавычка не закрыта.", "This quote is never closed.")
        return found(message, Text("Добавьте парную кавычку.", "Add the closing quote."), start)
    if "flow" in stop.context:
        message = Text(
            "Скобка не закрыта, или между элементами в скобках лишняя либо пропущенная запятая.",
            "A bracket is not closed, or a comma between the items is missing or extra.",
        )
        cure = Text(
            "Проверьте скобки и запятые; текст со знаками , : ? [ ] { } возьмите в кавычки.",
            "Check the brackets and commas; put text that has , : ? [ ] { } in quotes.",
        )
        return found(message, cure, here if row == opened else start)

    # A line with no proper colon is noticed only at the next line that has one.
    before = next((n for n in range(row - 1, -1, -1) if lines[n].strip()[:1] not in "#"), row)
    no_colon = "simple key" in stop.context
    for suspect in (opened,) if no_colon else (before,):
        tight = re.match(rf"({_KEY}):(?=[^\s/\\])", lines[suspect])
        if tight and (no_colon or "mapping values" in stop.problem):
            message = Text("После двоеточия нет пробела.", "There is no space after the colon.")
            cure = Text("Пишите «ключ: значение».", "Write 'key: value'.")
            return found(message, cure, at(suspect, tight.end(1)), f"{tight[1]}: ~")
    if no_colon:
        message = Text(
            "В строке нет двоеточия после ключа или пробела после дефиса.",
            "The line has no colon after its key, or no space after its hyphen.",
        )
        cure = Text(
            "Пишите «ключ: значение» или «- элемент»; примечание начинайте с #.",
            "Write 'key: value' or '- item'; start a remark with #.",
        )
        return found(message, cure, start)
    pair = re.match(rf"({_KEY}): +(?=\S)", line)
    if pair and stop.column >= pair.end():
        if "mapping values" in stop.problem:
            message = Text("В значении есть двоеточие.", "The value has a colon in it.")
            cure = Text(
                "Возьмите значение в кавычки или перенесите второй ключ на новую строку.",
                "Put the value in quotes, or move the second key to its own line.",
            )
            return found(message, cure, here, f"{pair[1]}: ~")
        message = Text(
            "Значение начинается со знака «{x}», который имеет в YAML особый смысл.",
            "The value starts with '{x}', which has a special meaning in YAML.",
        ).fill(x=line[pair.end()])
        if line[pair.end()] in "[{":
            message = Text("После закрывающей скобки стоит лишнее.", "Text follows the bracket.")
            cure = Text(
                "Уберите лишнее или возьмите всё значение в кавычки.",
                "Remove it, or put the whole value in quotes.",
            )
            return found(message, cure, here, f"{pair[1]}: ~")
        return found(message, _QUOTE, at(row, pair.end()), f"{pair[1]}: ~")
    if "mapping values" in stop.problem and before != row and ":" not in lines[before]:
        message = Text(
            "В строке нет двоеточия после ключа.", "The line has no colon after its key."
        )
        cure = Text(
            "Пишите «ключ: значение»; примечание начинайте с #.",
            "Write 'key: value'; start a remark with #.",
        )
        return found(message, cure, at(before, len(lines[before].rstrip())))
    if "block" in stop.context or "not allowed" in stop.problem or "document" in stop.problem:
        message = Text(
            "Отступ строки не согласуется со строками выше.",
            "The indentation of this line does not fit the lines above.",
        )
        return found(message, _INDENT, at(row, len(line) - len(line.lstrip())))
    return found(
        Text("Эту строку не удаётся прочитать.", "This line cannot be read."), _QUOTE, here
    )


def too_deep(at: Location) -> MetodikaError:
    return over_limit(Text("глубина вложенности", "the depth of nesting"), YAML_DEPTH, at)


def backslash(at: Location) -> Problem:
    message = Text(
        "В двойных кавычках обратная косая черта имеет особый смысл.",
        "Inside double quotes a backslash has a special meaning.",
    )
    cure = Text("Возьмите одинарные кавычки или пишите «/».", "Use single quotes, or '/'.")
    return Problem("yaml-syntax", message, at, cure)


def _tabs(lines: list[str], row: int, file: str) -> Diagnosis:
    message = Text("Табуляция вместо пробелов.", "A tab is used in place of spaces.")
    cure = Text(
        "Замените табуляцию пробелами, по два на уровень отступа.",
        "Replace tabs with spaces, two for each level of indentation.",
    )
    rows = [
        n
        for n, line in enumerate(lines)
        if n == row or (re.match(r"[ -]*\t", line) and not line.lstrip().startswith("#"))
    ]
    places = [Location(file, n + 1, lines[n].index("\t") + 1, 1, lines[n]) for n in rows[:20]]
    problems = [Problem("yaml-tab", message, place, cure) for place in places]
    return Diagnosis(problems, {n: lines[n].replace("\t", "  ") for n in rows})
