"""Finding the foundations that lie under a point or a line of the plan."""

from typing import Any

import numpy as np
import shapely

from compliance.common.arrays import Bools, Floats, Ints, distinct
from compliance.mechanics.plan_geometry import Points, as_pairs, rectangle
from compliance.project.model import Lists
from compliance.project.outlines import DRAWN_TO, bases_of, footprints, member_numbers

_SIZELESS = 0.2  # m: a member that is yet to be sized is found only by what stands at its centre


class PlanSearch:
    def __init__(self, lists: Lists) -> None:
        self.bases, drawn = bases_of(lists), footprints(lists)
        self.sized: Bools = np.array([each is not None for each in drawn], bool)
        rings = [
            centre + rectangle(_SIZELESS, _SIZELESS) if each is None else each
            for each, centre in zip(drawn, self.bases.centre, strict=True)
        ]
        owners = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings]).astype(np.intp)
        corners = as_pairs(np.concatenate([np.zeros(0, complex), *rings]))
        self.shapes = shapely.polygons(shapely.linearrings(corners, indices=owners)) if rings else np.empty(0, object)
        self.areas: Floats = shapely.area(self.shapes)
        self.widths = member_numbers(lists, "lx")
        self._tree = shapely.STRtree(self.shapes)

    def under(self, starts: Points, ends: Points, named: Ints) -> tuple[Ints, Ints]:
        """Pairs of an item and a member that it touches, by item. An item that `named` a member can be on no other."""
        item, member = self._tree.query(_lines(starts, ends), "dwithin", DRAWN_TO)
        findable = self.bases.placed[member] | (len(self.shapes) == 1)
        kept = np.where(named[item] >= 0, named[item] == member, findable)
        trusted = np.flatnonzero((named >= 0) & ~np.append(self.sized, True)[named])
        pairs = np.concatenate([[item[kept], member[kept]], [trusted, named[trusted]]], axis=1)
        return np.divmod(distinct(pairs[0] * len(self.shapes) + pairs[1]), max(len(self.shapes), 1))

    def stretches(self, start: complex, end: complex, member: int) -> list[tuple[float, float]]:
        """The parts of a line that lie on a member, as distances from the line's start."""
        grown = shapely.buffer(self.shapes[member], 1e-6, join_style="mitre")
        crossing = shapely.intersection(_lines(np.array([start]), np.array([end]))[0], grown)
        ends = (shapely.get_coordinates(part) @ [1, 1j] for part in shapely.get_parts(crossing))
        distances = (np.abs(each - start).round(5) for each in ends if len(each))
        return [(float(each.min()), float(each.max())) for each in distances]


def _lines(starts: Points, ends: Points) -> Any:
    """A line of no length is a point."""
    lines = shapely.linestrings(np.stack([as_pairs(starts), as_pairs(ends)], axis=1))
    return np.where(starts == ends, shapely.points(as_pairs(starts)), lines)
