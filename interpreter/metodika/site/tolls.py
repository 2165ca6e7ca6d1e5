"""How many people an effect kills, for each position and direction that it may take."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from metodika.base.text import Text
from metodika.engine.bindings import Binding, Given, Link, Origin, Value
from metodika.engine.failures import NeedsScalarsError
from metodika.engine.instance import Instance
from metodika.engine.places import Floats, Place
from metodika.site.fans import fans_of
from metodika.site.fields import Field
from metodika.site.profiles import Profiles, traits_of
from metodika.site.scenarios import Effect, Footprint, Source
from metodika.site.stations import Sampled, first_stations, sample_along

_TURNS_AT_POINT, _TURNS_ON_LINE = 360, 36
_CUTS = np.linspace(0, 1, 9)[1:-1]
_MEAN = Origin("integral", words=Text("среднее по области", "the mean over the zone"))


@dataclass(eq=False)
class Toll:
    """The outcomes of alike footprints. Each array has an entry for each of their placings."""

    footprints: list[Footprint]
    groups: list[Instance]  # the populated receptors within reach
    shares: Floats  # of the scenario's frequency
    harm: Floats  # [group, placing]
    deaths: Floats
    severe: np.ndarray
    stride: int = 0  # on a line, placings this far apart are at adjacent stations


def toll_instance(
    parent: Instance, groups: list[Instance], harm: list[Value], key: str
) -> Instance:
    """The pack's `toll`, for one placing or for arrays of them."""
    session = parent.session
    toll = session.new("toll", {}, parent, key)
    toll.quiet = isinstance(harm[0], np.ndarray)
    members = []
    for group, value in zip(groups, harm, strict=True):
        bindings: dict[str, Binding] = {"harm": Given(value, _MEAN)}
        bindings["people"] = Link(group, "occupancy")
        members.append(session.new("toll_group", bindings, toll, group.id))
    toll.bindings["groups"] = Given(members, Origin("geometry"))
    return toll


def _counted(item: Instance, groups: list[Instance], harm: Floats) -> tuple[Floats, np.ndarray]:
    try:
        toll = toll_instance(item, groups, list(harm), "toll")
        deaths, severe = toll.get("deaths"), toll.get("severe")
        if not (np.isfinite(deaths).all() and np.isfinite(severe).all()):
            raise NeedsScalarsError
    except NeedsScalarsError:
        tolls = [toll_instance(item, groups, column.tolist(), "toll") for column in harm.T]
        deaths, severe = ([toll.get(name) for toll in tolls] for name in ("deaths", "severe"))
    size = harm.shape[1]
    return np.broadcast_to(deaths, size), np.broadcast_to(severe, size).astype(bool)


def tolls_of(
    source: Source, effect: Effect, populated: list[Instance], profiles: Profiles
) -> list[Toll]:
    alike: dict[object, list[Footprint]] = {}
    for f in effect.footprints:
        alike.setdefault((f.hazard, f.elsewhere, f.sector, f.heading is None), []).append(f)
    found = (_Placings(source, footprints, populated, profiles) for footprints in alike.values())
    return [placings.toll() for placings in found if placings.groups]


class _Placings:
    """Footprints that differ only in heading and offset, as one shape moved and turned."""

    def __init__(
        self,
        source: Source,
        footprints: list[Footprint],
        populated: list[Instance],
        profiles: Profiles,
    ) -> None:
        self.source, self.footprints = source, footprints
        first = footprints[0]
        ways = np.array([(f.share, f.heading or 0.0, *f.offset) for f in footprints])
        if first.heading is None and first.sector < math.tau:
            count = _TURNS_ON_LINE if source.is_line else _TURNS_AT_POINT
            turns = (np.arange(count) + 0.5) * math.tau / count
            ways = np.array([(ways[:, 0].sum() / count, turn, 0, 0) for turn in turns])
        self.shares, self.turns, self.east, self.north = ways.T
        shift = float(np.hypot(self.east, self.north).max())
        fans = fans_of([(1.0, first._replace(heading=0.0, offset=(0.0, 0.0)))])
        fields = {g: Field(source.place, fans, profiles, traits_of(g)) for g in populated}
        self.fields = {
            group: field
            for group, field in fields.items()
            if source.place.gap(group.get("place")) < field.reach + shift
        }
        self.groups = list(self.fields)
        self.reach = shift + max((field.reach for field in self.fields.values()), default=0.0)

    def harm(self, x: Floats, y: Floats) -> Floats:
        """[group, position, way]"""
        x, y = (x[:, None] + self.east).ravel(), (y[:, None] + self.north).ravel()
        turns = np.resize(self.turns, len(x))
        rows = [field.means(g.get("place"), x, y, turns) for g, field in self.fields.items()]
        return np.minimum(rows, 1.0).reshape(len(rows), -1, len(self.shares))

    def toll(self) -> Toll:
        place = self.source.place
        if self.source.is_line:
            sampled = self._along(place)
            harm = self._by_placing(sampled.values)
            shares = np.outer(sampled.lengths / place.length, self.shares).ravel()
        else:
            harm, shares = self.harm(*np.array([place.centre]).T)[:, 0], self.shares
        deaths, severe = _counted(self.source.item, self.groups, harm)
        stride = len(self.shares) if self.source.is_line else 0
        return Toll(self.footprints, self.groups, shares, harm, deaths, severe, stride)

    def _by_placing(self, values: Floats) -> Floats:
        """From [group and way, station] to [group, station and way]."""
        shaped = values.reshape(len(self.groups), len(self.shares), -1)
        return shaped.transpose(0, 2, 1).reshape(len(self.groups), -1)

    def _along(self, line: Place) -> Sampled:
        def rows(stations: Floats) -> Floats:
            return self.harm(*line.along(stations)).transpose(0, 2, 1).reshape(-1, len(stations))

        places = [group.get("place") for group in self.groups]
        core = min(field.core for field in self.fields.values())
        stations = first_stations(line, places, self.reach, core)
        if len(self.shares) > 1:  # many ways blur one another, so the first stations are enough
            return Sampled(stations, rows(stations))
        sampled = sample_along(stations, rows)
        for _ in range(3):  # close in on where an accident becomes severe
            severe = _counted(self.source.item, self.groups, sampled.values)[1]
            turning = np.flatnonzero(severe[1:] != severe[:-1])
            if not len(turning):
                break
            start, end = sampled.stations[turning, None], sampled.stations[turning + 1, None]
            added = (start + (end - start) * _CUTS).ravel()
            sampled = sampled.joined(added, rows(added))
        return sampled
