"""The plan of a base, for measuring columns against. Points are complex numbers."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.mechanics.plan_geometry import Points, as_pairs, depth_within
from compliance.plugins import Floats


def _share_inside(inset: Floats, diameter: float) -> Floats:
    """The share of a circle's area on the inner side of a straight edge."""
    t = np.clip(2 * inset / diameter, -1, 1)
    return 0.5 + (np.arcsin(t) + t * np.sqrt(1 - t**2)) / np.pi


class Circle(NamedTuple):
    radius: float

    def inset(self, points: Points) -> Floats:
        """How far inside the edge each point is."""
        return self.radius - np.abs(points)

    def share(self, points: Points, diameter: float) -> Floats:
        """How much of the column at each point is under the base."""
        return _share_inside(self.inset(points), diameter)

    def off_centre(self, point: complex) -> float:
        return abs(point)

    def edge(self, step: float) -> tuple[Points, Points]:
        """Points along the edge, no more than `step` apart, and the outward direction at each."""
        outward = np.exp(2j * np.pi * np.linspace(0, 1, 4 * int(np.ceil(2 * self.radius / step)) + 1))
        return outward * self.radius, outward


class Strip(NamedTuple):
    """A length of it, along y, about `middle`."""

    width: float
    length: float
    middle: float

    def inset(self, points: Points) -> Floats:
        return self.width / 2 - np.abs(points.real)

    def share(self, points: Points, diameter: float) -> Floats:
        from_ends = self.length / 2 - np.abs(points.imag - self.middle)
        return _share_inside(self.inset(points), diameter) * _share_inside(from_ends, diameter)

    def off_centre(self, point: complex) -> float:
        return abs(point.real)

    def edge(self, step: float) -> tuple[Points, Points]:
        along = self.middle + np.linspace(-0.5, 0.5, int(np.ceil(self.length / step)) + 1) * self.length
        outward = np.repeat([1 + 0j, -1], len(along))
        return outward * self.width / 2 + 1j * np.tile(along, 2), outward


@dataclass(frozen=True)
class Rectangles:
    """One, or several that touch. `sizes` are lx + i·ly."""

    centres: Points
    sizes: Points

    def _insets(self, points: Points) -> tuple[Floats, Floats]:
        offsets = points[:, None] - self.centres
        return self.sizes.real / 2 - np.abs(offsets.real), self.sizes.imag / 2 - np.abs(offsets.imag)

    def _holds(self, points: Points) -> NDArray[np.bool]:
        return np.asarray((np.minimum(*self._insets(points)) >= -1e-3).any(axis=1))

    @cached_property
    def _sides(self) -> tuple[Points, Points]:
        """The ends of each piece of the outer edge, with the base on its left."""
        corners = np.append(self.centres - self.sizes / 2, self.centres + self.sizes / 2)
        xs, ys = (np.unique(np.round(along, 6)) for along in (corners.real, corners.imag))
        grid = xs[:, None] + 1j * ys
        ring = [each.ravel() for each in (grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:])]
        inside = self._holds(np.asarray((ring[0] + ring[2]) / 2, complex))
        starts, ends = (np.concatenate([each[inside] for each in order]) for order in (ring, ring[1:] + ring[:1]))
        outer = ~self._holds((starts + ends) / 2 - 0.01j * (ends - starts) / np.abs(ends - starts))
        return starts[outer], ends[outer]

    def inset(self, points: Points) -> Floats:
        starts, ends = self._sides
        along = np.clip(((points[:, None] - starts) / (ends - starts)).real, 0, 1)
        distance = np.abs(points[:, None] - starts - along * (ends - starts)).min(axis=1)
        return np.asarray(np.where(self._holds(points), distance, -distance))

    def share(self, points: Points, diameter: float) -> Floats:
        across, along = (_share_inside(inset, diameter) for inset in self._insets(points))
        return np.asarray(np.minimum((across * along).sum(axis=1), 1))

    def off_centre(self, point: complex) -> float:
        return float(abs(point - np.average(self.centres, weights=self.sizes.real * self.sizes.imag)))

    def edge(self, step: float) -> tuple[Points, Points]:
        return _along(*self._sides, step)


@dataclass(frozen=True)
class Polygon:
    """Anticlockwise, about its centroid."""

    corners: Points

    def inset(self, points: Points) -> Floats:
        return depth_within(self.corners, points)

    def share(self, points: Points, diameter: float) -> Floats:
        import shapely

        columns = shapely.buffer(shapely.points(as_pairs(points)), np.nan_to_num(diameter) / 2 + 1e-6)
        inside = shapely.intersection(columns, shapely.Polygon(as_pairs(self.corners)))
        return np.asarray(shapely.area(inside) / shapely.area(columns))

    def off_centre(self, point: complex) -> float:
        return abs(point)

    def edge(self, step: float) -> tuple[Points, Points]:
        return _along(self.corners, np.roll(self.corners, -1), step)


def _along(starts: Points, ends: Points, step: float) -> tuple[Points, Points]:
    counts = np.ceil(np.abs(ends - starts) / step).astype(int) + 1
    points = np.concatenate([np.linspace(*side) for side in zip(starts, ends, counts, strict=True)])
    return points, np.repeat(-1j * (ends - starts) / np.abs(ends - starts), counts)


Outline = Circle | Strip | Rectangles | Polygon
