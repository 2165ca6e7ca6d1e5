"""Adds fields up on a grid."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from metodika.engine.places import Floats
from metodika.maps.grid import Grid
from metodika.site.fields import Field

Progress = Callable[[float], None]  # told the share of the work that is done


def rasterise(
    grid: Grid, fields: list[Field], negligible: float, progress: Progress | None = None
) -> Floats:
    values = np.zeros(grid.shape)
    for field in fields:
        rows, columns = grid.window(field.place.shape.bounds, field.reach)
        x, y = np.meshgrid(grid.x[columns], grid.y[rows])
        values[rows, columns] += field.at(x.ravel(), y.ravel()).reshape(x.shape)
    return values
