"""Writes tables as CSV or XLSX. Text stays text, whatever it starts with."""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from metodika.base.files import write_atomically
from metodika.base.problems import fault
from metodika.base.sheet_cells import NEEDS_GUARD, SHEET_MARK
from metodika.base.text import Lang, Text

Cell = str | float | None
Sheets = Mapping[str, Sequence[Sequence[Cell]]]

_UNWRITABLE = "[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]"


def write_sheets(path: Path, sheets: Sheets, lang: Lang) -> None:
    """The first row of a sheet is its header.

    Russian CSV has semicolons and decimal commas, as Russian Excel expects. Several sheets go
    into one CSV file one under another, each after a line `sheet=NAME`.
    """
    cells = (cell for rows in sheets.values() for row in rows for cell in row)
    if any(isinstance(cell, float) and not math.isfinite(cell) for cell in cells):
        raise ValueError("a table may hold only finite numbers")
    suffix = path.suffix.lower()
    if suffix not in (".csv", ".xlsx"):
        message = Text("Таблицу нельзя записать в «{x}».", "A table cannot be written to '{x}'.")
        cure = Text("Укажите файл .csv или .xlsx.", "Name a .csv or .xlsx file.")
        raise fault("unknown-format", message.fill(x=path), None, cure)
    write_atomically(path, _csv(sheets, lang) if suffix == ".csv" else _workbook(sheets))


def sheet_title(name: str) -> str:
    """The name as Excel allows it."""
    return re.sub(r"[\[\]:*?/\\\s]", " ", _legible(name))[:31].strip("' ") or "_"


def _legible(text: str) -> str:
    return re.sub(_UNWRITABLE, "�", text)


def _csv(sheets: Sheets, lang: Lang) -> str:
    out = io.StringIO()
    out.write("\ufeff")  # without it Excel takes UTF-8 for the local code page
    writer = csv.writer(out, delimiter=";" if lang == "ru" else ",")
    for index, (name, rows) in enumerate(sheets.items()):
        if len(sheets) > 1:
            writer.writerows([[]] * bool(index) + [[SHEET_MARK + sheet_title(name)]])
        writer.writerows([_csv_cell(cell, lang) for cell in row] for row in rows)
    return out.getvalue()


def _csv_cell(cell: Cell, lang: Lang) -> str:
    if cell is None:
        return ""
    if isinstance(cell, str):
        return _legible("'" + cell if NEEDS_GUARD.match(cell) else cell)
    if isinstance(cell, bool):
        return "true" if cell else "false"
    number = repr(float(cell)).removesuffix(".0")
    return number.replace(".", ",") if lang == "ru" else number


def _workbook(sheets: Sheets) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    if sheets:
        book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(sheet_title(name))
        sheet.freeze_panes = "A2"
        widths: dict[int, int] = {}
        for line, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                if value is None:
                    continue
                text = _legible(value) if isinstance(value, str) else None
                cell = sheet.cell(line, column, value if text is None else text)
                if text is not None:
                    cell.data_type = "s"
                    if not text:
                        cell.number_format = "@"  # what is typed here stays as it was typed
                    if NEEDS_GUARD.match(text):
                        cell.quotePrefix = True  # so that it stays text when edited
                elif isinstance(value, float) and 0 < abs(value) < 1e-3:
                    cell.number_format = "0.000E+00"
                if line == 1:
                    cell.font = Font(bold=True)
                widths[column] = max(widths.get(column, 10), len(text or ""))
        for column, width in widths.items():
            sheet.column_dimensions[get_column_letter(column)].width = min(width + 3, 60)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()
