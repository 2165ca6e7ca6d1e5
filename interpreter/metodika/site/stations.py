"""Positions along a line source, dense where what happens to its surroundings changes."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import shapely

from metodika.engine.places import Floats, Place

_TOLERANCE = 4e-3  # before the last halving, which leaves a quarter of it
_OF_PEAK = 1e-4
_ROUNDS = 10
_SPACING = 0.3  # of the distance to the nearest outline
_WIDEST = 0.25  # of the reach


class Sampled(NamedTuple):
    """`values` has one row for each thing sampled, and one column for each station."""

    stations: Floats
    values: Floats

    @property
    def lengths(self) -> Floats:
        """The stretch of the line that each station stands for."""
        gaps = np.diff(self.stations) / 2
        return np.asarray(np.append(gaps, 0) + np.insert(gaps, 0, 0))

    def joined(self, stations: Floats, values: Floats) -> Sampled:
        merged, order = np.unique(np.concatenate([self.stations, stations]), return_index=True)
        return Sampled(merged, np.hstack([self.values, values])[:, order])


def first_stations(line: Place, places: list[Place], reach: float, core: float) -> Floats:
    """Close enough together that no place within reach can hide between two of them."""
    outlines = [p.shape.boundary if p.kind == "area" else p.shape for p in places]
    tree = shapely.STRtree(outlines)
    found = [line.stations]
    start, end = line.stations[:-1], line.stations[1:]
    while len(start):
        middle, width = (start + end) / 2, end - start
        points = shapely.points(*line.along(middle))
        gap = tree.query_nearest(points, return_distance=True, all_matches=False)[1]
        wanted = np.clip(_SPACING * gap, core / 2, max(_WIDEST * reach, core / 2))
        split = (width > wanted) & (gap - width / 2 < reach)
        found.append(middle[split])
        start, end = np.append(start[split], middle[split]), np.append(middle[split], end[split])
    return np.unique(np.concatenate(found))


def sample_along(stations: Floats, function: Callable[[Floats], Floats]) -> Sampled:
    """Adds stations until straight lines between them follow every row of the function."""
    sampled = Sampled(stations, function(stations))
    start, end = stations[:-1], stations[1:]
    for _ in range(_ROUNDS):
        before, after = (
            sampled.values[:, np.searchsorted(sampled.stations, ends)] for ends in (start, end)
        )
        middle = (start + end) / 2
        values = function(middle)
        sampled = sampled.joined(middle, values)
        allowed = _TOLERANCE * values + _OF_PEAK * sampled.values.max(axis=1, keepdims=True)
        rough = (np.abs((before + after) / 2 - values) > allowed).any(axis=0)
        if not rough.any():
            break
        start, end = np.append(start[rough], middle[rough]), np.append(middle[rough], end[rough])
    return sampled
