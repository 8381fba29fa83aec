"""A foundation in plan, with the columns and walls that stand on it and the piles under it."""

import cmath
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from compliance.common.arrays import Bools, Floats, Ints, expand
from compliance.mechanics.plan_geometry import Points, as_pairs, rectangle

TOUCHING = 0.002  # m: each of two faces is drawn to a millimetre
NOISE = 1e-6  # m
NORMALS = np.array([-1j, 1, 1j, -1])  # of a rectangle's sides, each from the corner of the same number
_ONE_DIRECTION = np.radians(0.5)
_SQUARE = rectangle(1, 1)
_Kind = TypeVar("_Kind", bound=np.generic)
Depths = tuple[float, ...]  # effective, at each level


def rolled(values: NDArray[_Kind], by: int) -> NDArray[_Kind]:
    """As np.roll on the last axis, which is slow on a few corners."""
    return np.concatenate([values[..., -by:], values[..., :-by]], axis=-1)


def along(points: Points | complex, direction: Points | complex) -> Floats:
    return np.asarray((points * np.conj(direction)).real)


def outward(corners: Points) -> Points:
    sides = rolled(corners, -1) - corners
    return np.asarray(-1j * sides / np.abs(sides))


def polygons(corners: Points) -> Any:
    import shapely  # slow to import, and a central column on a rectangle does without it

    return shapely.polygons(as_pairs(corners))


def to_edge(outline: Points, origins: Points, directions: Points | complex) -> Floats:
    """How far a ray runs before it leaves the outline. Nothing, if it starts outside."""
    start = (outline - origins[..., None]) * np.conj(np.asarray(directions))[..., None]
    end = rolled(start, -1)
    # A ray that runs along a side is inside whichever hand the outline is on, so it is tried just to each hand.
    line = np.reshape([NOISE / 50, -NOISE / 50], (2, *[1] * start.ndim))
    rise, crosses = end.imag - start.imag, (start.imag > line) != (end.imag > line)
    at = start.real + (end.real - start.real) * (line - start.imag) / np.where(crosses, rise, 1)
    leaves = np.where(crosses & (rise > 0) & (at > -NOISE), at, np.inf).min(axis=-1)
    enters = np.where(crosses & (rise < 0) & (at > NOISE), at, np.inf).min(axis=-1)
    return np.asarray(np.where(leaves < enters, leaves, 0).max(axis=0, initial=0).round(7))


def joined(size: int, first: Ints, second: Ints) -> list[tuple[int, ...]]:
    """The sets into which these pairs link `size` things."""
    sets = [[each] for each in range(size)]
    for a, b in zip(first.tolist(), second.tolist(), strict=True):
        small, large = sorted((sets[a], sets[b]), key=len)
        if small is not large:
            large += small
            for each in small:
                sets[each] = large
    return sorted(tuple(sorted(each)) for each in {id(each): each for each in sets}.values())


def distinct_directions(directions: Points) -> Points:
    """One of each set that are parallel or square to one another."""
    kept: list[complex] = []
    for direction in directions.tolist():
        if all(abs(cmath.phase((direction / other) ** 4)) > 4 * _ONE_DIRECTION for other in kept):
            kept.append(cmath.rect(1, round(cmath.phase(direction**4) / 4, 12)))
    return np.array(kept, complex)


class Rectangles(NamedTuple):
    centre: Points
    lx: Floats
    ly: Floats
    turn: Points

    @property
    def corners(self) -> Points:
        own = self.lx[:, None] * _SQUARE.real + 1j * self.ly[:, None] * _SQUARE.imag
        return np.asarray(self.centre[:, None] + self.turn[:, None] * own)

    def take(self, rows: Any) -> "Rectangles":
        return Rectangles(self.centre[rows], self.lx[rows], self.ly[rows], self.turn[rows])

    def half(self, direction: Points | complex) -> Floats:
        """From the centre to the face. Askew, it is that of the rectangle with the same second moment."""
        own = direction * self.turn.conj()
        return np.asarray(np.hypot(self.lx * own.real, self.ly * own.imag) / 2)


class Sides(NamedTuple):
    """For each upright and each of its four sides, measured straight out from it."""

    middle: Points
    normal: Points
    overhang: Floats  # to the edge
    reach: Floats  # to the edge, or to where another upright is as near


@dataclass(frozen=True, eq=False)
class Plan:
    """A level is a face at which the depth is checked: 0 is the uprights', and then come the steps from the top."""

    outline: Points
    uprights: Rectangles
    is_wall: Bools
    levels: int
    steps: Rectangles  # from the top down. The level top of a slope is one, though it makes no level.
    piles: Points = field(default_factory=lambda: np.zeros(0, complex))
    pile_side: float = 0.0
    walls_stiffen: bool = True

    @property
    def is_lone(self) -> bool:
        return len(self.is_wall) == 1

    def faces_at(self, level: int) -> Rectangles:
        return self.steps.take([level - 1]) if level else self.uprights

    @cached_property
    def shape(self) -> Any:
        return polygons(self.outline)

    @cached_property
    def search(self) -> Any:
        """The uprights, as a shapely STRtree."""
        import shapely

        return shapely.STRtree(polygons(self.uprights.corners))

    def pairs_within(self, distance: float) -> tuple[Ints, Ints]:
        if self.is_lone:
            return np.zeros(0, np.intp), np.zeros(0, np.intp)
        first, second = self.search.query(self.search.geometries, "dwithin", distance)
        return first[first < second], second[first < second]

    @cached_property
    def blocks(self) -> list[tuple[int, ...]]:
        """Uprights that touch are one body."""
        return joined(len(self.is_wall), *self.pairs_within(TOUCHING))

    @cached_property
    def pile_points(self) -> Any:
        import shapely

        return shapely.points(as_pairs(self.piles))

    @cached_property
    def piles_under(self) -> tuple[Ints, Ints]:
        """Each pile whose centre is under an upright, and that upright."""
        pile, upright = self.search.query(self.pile_points, "dwithin", NOISE)
        return pile, upright

    @cached_property
    def free_piles(self) -> Ints:
        return np.flatnonzero(np.bincount(self.piles_under[0], minlength=len(self.piles)) == 0)

    @cached_property
    def square_directions(self) -> Points:
        return square_directions(self.outline)

    @cached_property
    def corners(self) -> Points:
        """Of the outline, leaving out gentle bends such as a circle's."""
        normals = outward(self.outline)
        return np.asarray(self.outline[along(normals, rolled(normals, 1)) < np.cos(np.radians(10))])

    @cached_property
    def is_rectangle(self) -> bool:
        return len(self.outline) == 4 and bool(_right_angles(self.outline).all())

    @cached_property
    def sides(self) -> Sides:
        corners, normal = self.uprights.corners, self.uprights.turn[:, None] * NORMALS
        run = rolled(corners, -1) - corners
        middle = corners + run / 2
        overhang = to_edge(self.outline, middle, normal)
        if self.is_lone:
            return Sides(middle, normal, overhang, overhang)
        # Another wall may meet a wall at its middle, so that is tried at its quarter points too.
        side, place = expand(np.repeat(np.where(self.is_wall, 3, 1), 4))
        points = middle.ravel()[side] + run.ravel()[side] * np.array([0, -0.25, 0.25])[place]
        reach = np.zeros(middle.size)
        np.maximum.at(reach, side, self._clear_radii(points, normal.ravel()[side]))
        return Sides(middle, normal, overhang, reach.reshape(-1, 4))

    def _clear_radii(self, points: Points, normals: Points) -> Floats:
        """Of the greatest circle that touches a face at each point, holds no upright, and is centred on the base."""
        import shapely

        radius = to_edge(self.outline, points, normals)
        unsettled = np.flatnonzero(radius > 0)
        trial = np.minimum(radius, 8 * np.sqrt(self.shape.area / len(self.is_wall)))  # a nearer start settles sooner
        while len(unsettled):
            centres = points[unsettled] + trial[unsettled] * normals[unsettled]
            nearest = self.uprights.take(self.search.nearest(shapely.points(as_pairs(centres))))
            own = (centres - nearest.centre) / nearest.turn
            x, y = (
                np.clip(own.real, -nearest.lx / 2, nearest.lx / 2),
                np.clip(own.imag, -nearest.ly / 2, nearest.ly / 2),
            )
            touched = nearest.centre + nearest.turn * (x + 1j * y)
            held = np.abs(touched - centres) < trial[unsettled] - TOUCHING / 2
            chord, rows = (touched - points[unsettled])[held], unsettled[held]
            radius[rows] = trial[rows] = np.abs(chord) ** 2 / (2 * along(chord, normals[rows]))
            untried = unsettled[~held & (trial[unsettled] < radius[unsettled])]
            trial[untried] = radius[untried]
            unsettled = np.append(rows, untried)
        return radius

    @cached_property
    def margins(self) -> Floats:
        """The room beyond both faces of each upright on the level top, along its x and along its y."""
        corners, normal = self.uprights.corners, self.sides.normal
        tops = [self.outline, *self.steps.corners[:1]]
        room = [to_edge(top, ends, normal) for top in tops for ends in (corners, rolled(corners, -1))]
        least = np.minimum.reduce([self.sides.reach, *room])
        return np.stack([least[:, 1::2].min(axis=1), least[:, ::2].min(axis=1)], axis=1)

    def projection(self, level: int) -> float:
        """How far the base runs beyond the nearest face, at most. It is measured square to that face."""
        import shapely

        rim = shapely.get_coordinates(shapely.segmentize(self.shape, self.shape.length / 400))
        low, high = np.reshape(self.shape.bounds, (2, 2))
        x, y = (each.ravel() for each in np.meshgrid(*np.linspace(low, high, 101).T))
        points = np.append(rim @ [1, 1j], (x + 1j * y)[shapely.contains_xy(self.shape, x, y)])
        faces = self.faces_at(level)
        own = (points[:, None] - faces.centre) / faces.turn
        return float(np.maximum(np.abs(own.real) - faces.lx / 2, np.abs(own.imag) - faces.ly / 2).min(axis=1).max())


def _right_angles(outline: Points) -> Bools:
    normals = outward(outline)
    return np.asarray(np.abs(along(normals, rolled(normals, 1))) < _ONE_DIRECTION)


def square_directions(outline: Points) -> Points:
    """Those in which the outline has a right angle."""
    return distinct_directions(outward(outline)[_right_angles(outline)])


def steps_round(uprights: Rectangles, outline: Points, lx: Floats, ly: Floats) -> Rectangles:
    """Steps of these sizes, as nearly centred on the uprights as the base allows."""
    corners, edges = as_pairs(uprights.corners.ravel()), as_pairs(outline)
    half = np.stack([lx, ly], axis=1) / 2
    middle = (corners.min(axis=0) + corners.max(axis=0)) / 2
    centre = np.clip(middle, edges.min(axis=0) + half, edges.max(axis=0) - half) @ [1, 1j]
    return Rectangles(centre, lx, ly, np.ones(len(lx), complex))


def cut_back(convex: Points, normals: Points, distances: Floats) -> Points:
    """What is left of a convex outline within each of these distances from the origin, along its normal."""
    corners: list[complex] = convex.tolist()
    for normal, distance in zip(normals.conj().tolist(), distances.tolist(), strict=True):
        beyond, kept = [(corner * normal).real - distance for corner in corners], []
        for i, (corner, excess) in enumerate(zip(corners, beyond, strict=True)):
            if min(excess, beyond[i - 1]) < -NOISE and max(excess, beyond[i - 1]) > NOISE:
                kept.append(corner + (corners[i - 1] - corner) * excess / (excess - beyond[i - 1]))
            if excess <= NOISE:
                kept.append(corner)
        corners = kept
    return np.array(corners, complex)
