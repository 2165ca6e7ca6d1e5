"""The cells of a map."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from metodika.base.limits import GRID_CELLS
from metodika.base.problems import fault
from metodika.base.text import Text, number_text
from metodika.engine.places import Floats

Extent = tuple[float, float, float, float]  # west, south, east, north
LEAST_STEP = 1e-3  # metres


class Grid(NamedTuple):
    """Evenly spaced points, with both ends of the extent among them."""

    x: Floats
    y: Floats

    @property
    def extent(self) -> Extent:
        return float(self.x[0]), float(self.y[0]), float(self.x[-1]), float(self.y[-1])

    @property
    def steps(self) -> tuple[float, float]:
        west, south, east, north = self.extent
        return (east - west) / (len(self.x) - 1), (north - south) / (len(self.y) - 1)

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.y), len(self.x)

    def window(self, box: Extent, margin: float = 0.0) -> tuple[slice, slice]:
        """The rows and the columns within the margin of a box."""
        return _between(self.y, box[1] - margin, box[3] + margin), _between(
            self.x, box[0] - margin, box[2] + margin
        )


def _between(axis: Floats, low: float, high: float) -> slice:
    return slice(int(axis.searchsorted(low)), int(axis.searchsorted(high, "right")))


def round_step(least: float) -> float:
    """The first of 1, 2, 2.5, 5, 10, … that is not less."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(n * power for n in (1, 2, 2.5, 5, 10) if n * power >= least * (1 - 1e-9))


def make_grid(extent: Extent, step: float) -> Grid:
    """A side that is not a whole number of steps gets a slightly shorter step."""
    west, south, east, north = extent
    if not (west < east and south < north):
        message = Text("Границы карты перепутаны.", "The edges of the map are out of order.")
        cure = Text(
            "Пишите --extent=X0,Y0,X1,Y1, где X0 < X1 и Y0 < Y1.",
            "Write --extent=X0,Y0,X1,Y1 with X0 < X1 and Y0 < Y1.",
        )
        raise fault("extent", message, None, cure)
    if not step >= LEAST_STEP:
        message = Text("Шаг должен быть не меньше 1 мм.", "The step must be at least 1 mm.")
        raise fault("step", message, None, Text("Например: --step 5", "For example: --step 5"))
    spans = east - west, north - south
    columns, rows = (max(math.ceil(span / step - 1e-6), 1) + 1 for span in spans)
    if columns * rows > GRID_CELLS:
        message = Text(
            "Сетка {c} × {r} слишком велика: предел — {n} млн ячеек.",
            "A grid of {c} × {r} is too large: the limit is {n} million cells.",
        ).fill(c=columns, r=rows, n=GRID_CELLS // 10**6)
        cure = Text(
            "Возьмите --step {s} или уменьшите --extent.", "Use --step {s}, or a smaller --extent."
        ).fill(s=number_text(finest_step(extent, GRID_CELLS)))
        raise fault("over-limit", message, None, cure)
    return Grid(np.linspace(west, east, columns), np.linspace(south, north, rows))


def finest_step(extent: Extent, cells: int) -> float:
    """The least round step that keeps a grid within so many cells."""
    width, height = extent[2] - extent[0], extent[3] - extent[1]
    step = round_step(math.sqrt(width * height / cells))
    while (width / step + 2) * (height / step + 2) > cells:
        step = round_step(step * 1.1)
    return step
