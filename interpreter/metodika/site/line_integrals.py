"""The integral of a fan's harm along a line, cut at its knots, jumps and sector edges."""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from metodika.engine.places import Floats, Place
from metodika.site.fans import Fan
from metodika.site.profiles import Profile

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(4)
_POINTS_AT_ONCE = 2048


def along_line(
    fan: Fan,
    profile: Profile,
    line: Place,
    x: Floats,
    y: Floats,
    turn: Floats | float = 0.0,
    exact: bool = False,
) -> Floats:
    """For each point, the integral over the fan's centre as it moves along the line, in metres.

    With `exact` the rules are evaluated at every node, however far; else the profile is.
    """
    total, turns = np.zeros(len(x)), np.broadcast_to(turn, x.shape)
    for (x0, y0), (x1, y1) in pairwise(line.corners):
        length = math.hypot(x1 - x0, y1 - y0)
        if length == 0:
            continue
        ux, uy = (x1 - x0) / length, (y1 - y0) / length
        foot, side = (x - x0) * ux + (y - y0) * uy, (x - x0) * uy - (y - y0) * ux
        gap = np.hypot(side, foot - np.clip(foot, 0, length))
        near = np.flatnonzero(gap < (max(profile.reach, gap.min()) * 3 if exact else profile.reach))
        for first in range(0, len(near), _POINTS_AT_ONCE):
            chosen = near[first : first + _POINTS_AT_ONCE]
            # The segment in coordinates whose origin is the foot of the perpendicular.
            ends = -foot[chosen, None], length - foot[chosen, None]
            across, turned = side[chosen, None], turns[chosen, None]
            cuts = _cuts(
                fan, profile, across, math.atan2(ux, uy) - turned, gap[chosen, None], exact
            )
            cuts = np.sort(np.clip(cuts, *ends), axis=1)
            rows, columns = np.nonzero(np.diff(cuts, axis=1) > 0)
            start, half = cuts[rows, columns], np.diff(cuts, axis=1)[rows, columns] / 2
            along = (start + half)[:, None] + half[:, None] * _NODES
            harm = (profile.exact if exact else profile)(np.hypot(across[rows], along))
            p, middle = across[rows, 0], start + half
            weight = fan.weight(p * uy - middle * ux, -p * ux - middle * uy, turned[rows, 0])
            total[chosen] += np.bincount(rows, harm @ _WEIGHTS * half * weight, len(chosen))
    return total


def _cuts(
    fan: Fan, profile: Profile, across: Floats, course: Floats, gap: Floats, exact: bool
) -> Floats:
    radii = np.broadcast_to(profile.knots, (len(across), len(profile.knots)))
    if exact:
        beyond = np.maximum(gap, profile.reach) * (1 + np.geomspace(1e-3, 2, 24))
        radii = np.hstack([radii, beyond])
    # Halving the pieces next to the foot follows the bend of the distance there.
    chords = np.sqrt(np.maximum(radii**2 - across**2, 0))
    nearest = np.where(chords > 0, chords, np.inf).min(axis=1, keepdims=True)
    chords = np.hstack([chords, np.nan_to_num(nearest, posinf=0) * [0.25, 0.5]])
    edges = [-across / np.tan(edge - course + 1e-300) for edge in fan.edges]
    limit = chords.max(axis=1, keepdims=True)
    return np.hstack([-chords, chords, *(np.clip(np.nan_to_num(e), -limit, limit) for e in edges)])
