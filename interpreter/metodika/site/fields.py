"""The harm of an effect, and the risk from a source, over the plan."""

from __future__ import annotations

import math

import numpy as np

from metodika.engine.places import Floats, Place
from metodika.site.fans import Fan, fans_of
from metodika.site.line_integrals import along_line
from metodika.site.means import mean_over
from metodika.site.profiles import Profiles, Traits
from metodika.site.scenarios import Effect, Source
from metodika.site.stations import first_stations, sample_along


class Field:
    """A weighted sum of footprints that start at a point, or integrated along a line."""

    def __init__(self, place: Place, fans: list[Fan], profiles: Profiles, traits: Traits) -> None:
        self.place = place
        self.parts = [(fan, profiles.of(fan.hazard, traits)) for fan in fans]
        self.reach = max((p.reach + math.hypot(*fan.offset) for fan, p in self.parts), default=0.0)
        self.core = min((profile.core for _, profile in self.parts), default=1.0)

    @classmethod
    def of_effect(cls, place: Place, effect: Effect, profiles: Profiles, traits: Traits) -> Field:
        """The probability of harm; from a line, its integral along the line, in metres."""
        return cls(place, fans_of((f.share, f) for f in effect.footprints), profiles, traits)

    @classmethod
    def of_source(cls, source: Source, profiles: Profiles, traits: Traits) -> Field:
        """Frequency times harm, summed over the scenarios."""
        spread = source.place.length if source.is_line else 1.0
        weighted = (
            (sum(s.frequency for s in scenarios) / spread * footprint.share, footprint)
            for effect, scenarios in source.effects.items()
            for footprint in effect.footprints
        )
        return cls(source.place, fans_of(weighted), profiles, traits)

    @classmethod
    def of_sources(cls, sources: list[Source], profiles: Profiles, traits: Traits) -> list[Field]:
        return [cls.of_source(source, profiles, traits) for source in sources]

    def bound(self, distance: Floats) -> Floats:
        """About the most that the field can be so far from its source, in any direction."""
        total = np.zeros(len(distance))
        for fan, profile in self.parts:
            weight = fan.all_round + sum(fan.sectors.values())
            total += weight * profile(np.maximum(distance - math.hypot(*fan.offset), 0))
        return total

    def at(self, x: Floats, y: Floats, exact: bool = False) -> Floats:
        """From the profiles or, with `exact`, from the rules themselves."""
        total = np.zeros(len(x))
        for fan, profile in self.parts:
            px, py = x - fan.offset[0], y - fan.offset[1]
            if self.place.kind == "line":
                total += along_line(fan, profile, self.place, px, py, exact=exact)
                continue
            east, north = px - self.place.centre[0], py - self.place.centre[1]
            distance = np.hypot(east, north)
            if exact or distance.min(initial=np.inf) < profile.reach:
                total += (profile.exact if exact else profile)(distance) * fan.weight(east, north)
        return total

    def means(self, place: Place, x: Floats, y: Floats, turn: Floats | float = 0.0) -> Floats:
        """The mean over a place, were the source at each of these points."""
        parts = (mean_over(fan, profile, place, x, y, turn) for fan, profile in self.parts)
        return sum(parts, np.zeros(len(x)))

    def mean(self, place: Place) -> float:
        if self.place.gap(place) >= self.reach:
            return 0.0
        if self.place.kind == "point":
            return float(self.means(place, *np.array([self.place.centre]).T)[0])
        stations = first_stations(self.place, [place], self.reach, self.core)
        sampled = sample_along(stations, lambda at: self.means(place, *self.place.along(at))[None])
        return float(sampled.values[0] @ sampled.lengths)
