"""An effect as a sum of fans: one hazard about one centre, weighted by direction."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from metodika.engine.instance import Instance
from metodika.engine.places import XY, Floats
from metodika.site.scenarios import Footprint

_EDGE = 1e-9  # radians; a point on the edge of a sector is inside it, whatever the rounding


class Sector(NamedTuple):
    """The directions within `half` of the heading or, if not `inside`, all the others."""

    heading: float
    half: float
    inside: bool = True

    def holds(self, bearing: Any) -> Any:
        off = np.abs((bearing - self.heading + math.pi) % math.tau - math.pi)
        return (off <= self.half + _EDGE) == self.inside


@dataclass(eq=False)
class Fan:
    hazard: Instance
    offset: XY
    all_round: float = 0.0
    sectors: dict[Sector, float] = field(default_factory=dict)

    @property
    def edges(self) -> list[float]:
        """The bearings at which the weight jumps."""
        ends = (s.heading + side * s.half for s in self.sectors for side in (-1, 1))
        return list({round(end % math.tau, 12) % round(math.tau, 12): None for end in ends})

    def weight(self, east: Floats, north: Floats, turn: Floats | float = 0.0) -> Floats | float:
        """Towards points at these offsets from the centre, with the fan turned clockwise."""
        if not self.sectors:
            return self.all_round
        bearing = np.arctan2(east, north) - turn
        parts = (weight * sector.holds(bearing) for sector, weight in self.sectors.items())
        return np.asarray(sum(parts, np.full(np.shape(bearing), self.all_round)))


def fans_of(weighted: Iterable[tuple[float, Footprint]]) -> list[Fan]:
    fans: dict[tuple[Instance, XY], Fan] = {}
    for weight, footprint in weighted:
        for hazard, inside in ((footprint.hazard, True), (footprint.elsewhere, False)):
            if hazard is None:
                continue
            fan = fans.setdefault((hazard, footprint.offset), Fan(hazard, footprint.offset))
            covered = min(footprint.sector / math.tau, 1.0)
            if footprint.heading is None or covered == 1:
                fan.all_round += weight * (covered if inside else 1 - covered)
            else:
                sector = Sector(footprint.heading, footprint.sector / 2, inside)
                fan.sectors[sector] = fan.sectors.get(sector, 0.0) + weight
    return list(fans.values())
