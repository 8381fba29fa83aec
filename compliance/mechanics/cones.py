"""Punching downward: the cones under columns, walls, steps and groups of them, within the true outline."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.common.arrays import Bools, Floats, Ints, distinct
from compliance.mechanics.cuts import is_narrow
from compliance.mechanics.loaded_plan import (
    NOISE,
    TOUCHING,
    Depths,
    Plan,
    along,
    cut_back,
    joined,
    outward,
    polygons,
    rolled,
    to_edge,
)
from compliance.mechanics.plan_geometry import Points, as_pairs, convex_hull, depth_within, rectangle
from compliance.mechanics.reactions import Loading, Regions, rings_of, summed

_WALLS_OF_A_CORE = 3


class Group(NamedTuple):
    """What punches as one. Its top is the union of convex pieces: its uprights, their hull, or a step."""

    uprights: tuple[int, ...]
    pieces: Sequence[Points]
    level: int = 0
    is_hull: bool = False


def groups_of(plan: Plan, depth: float) -> list[Group]:
    """Each body alone, each two whose cones meet, all that are linked so, and each step."""
    corners, blocks = plan.uprights.corners, plan.blocks
    found = [Group(block, [*corners[[*block]]]) for block in blocks]
    block_of = np.zeros(len(corners), np.intp)
    for i, block in enumerate(blocks):
        block_of[[*block]] = i
    first, second = plan.pairs_within(2 * depth - NOISE)
    walls = plan.is_wall[first] & plan.is_wall[second]
    linked = {(a, b) for a, b in zip(block_of[first].tolist(), block_of[second].tolist(), strict=True) if a != b}
    linked_blocks = {*linked, *joined(len(blocks), block_of[first], block_of[second])}
    linked_blocks |= {*joined(len(blocks), block_of[first[walls]], block_of[second[walls]])}
    together = {tuple(sorted(each for block in own for each in blocks[block])) for own in linked_blocks}
    hulls = {}
    for uprights in sorted(each for each in {*together, *blocks} if len(each) > 1):
        hull = _without_straight_corners(convex_hull(corners[[*uprights]].ravel().round(9)))
        inside = plan.search.query(polygons(hull))
        hulls[tuple(sorted(inside[_within(hull, plan.uprights.centre[inside])].tolist()))] = hull
    found += (Group(uprights, [hull], is_hull=True) for uprights, hull in hulls.items())
    everything = tuple(range(len(corners)))
    return found + [Group(everything, [plan.steps.corners[level - 1]], level) for level in range(1, plan.levels)]


def _without_straight_corners(convex: Points) -> Points:
    before, after = rolled(convex, 1), rolled(convex, -1)
    return np.asarray(convex[np.abs(((convex - before) / (after - before)).imag * (after - before)) > NOISE])


def _within(convex: Points, points: Points) -> Bools:
    return np.asarray((along(points[:, None] - convex, outward(convex)) <= NOISE).all(axis=1))


class _Piece(NamedTuple):
    """The sides of a convex piece, and how far beyond each the base runs."""

    corners: Points
    normal: Points
    middle: Points
    length: Floats
    overhang: Floats

    def moved_out(self, by: Floats) -> Points:
        before = rolled(self.normal, 1)
        if len(before) == 4 and (np.abs(along(before, self.normal)) < NOISE).all():
            return np.asarray(self.corners + by * self.normal + rolled(by, 1) * before)
        size = 4 * (self.length.sum() + by.max())
        return cut_back(rectangle(size, size) + self.corners[0], self.normal, along(self.corners, self.normal) + by)


def _pieces(plan: Plan, groups: Sequence[Group]) -> list[list[_Piece]]:
    """Worked out together, as a raft may have thousands."""
    flat = [piece for group in groups for piece in group.pieces]
    edges = Regions.within([[piece] for piece in flat])
    run, middle = edges.end - edges.start, (edges.start + edges.end) / 2
    normal = -1j * run / np.abs(run)
    columns = edges.start, normal, middle, np.abs(run), to_edge(plan.outline, middle, normal)
    ends = np.cumsum([len(piece) for piece in flat]).tolist()
    each = (_Piece(*(column[a:b] for column in columns)) for a, b in zip([0, *ends], ends, strict=False))  # type: ignore[arg-type]
    return [[next(each) for _ in group.pieces] for group in groups]


def _on_base(plan: Plan, pieces: list[_Piece], distances: list[Floats]) -> tuple[list[Points], bool]:
    """The rings round the pieces with their sides moved out, and whether the base's edge cuts them off."""
    moved = [piece.moved_out(by) for piece, by in zip(pieces, distances, strict=True)]
    shapes = [polygons(each) for each in moved]
    if len(moved) == 1 and plan.shape.contains_properly(shapes[0]):
        return moved, False
    import shapely

    whole = shapely.union_all(shapes, grid_size=NOISE / 100)
    parts = shapely.get_parts(shapely.intersection(whole, plan.shape, grid_size=NOISE / 100))
    # A side that is carried to the edge may come back onto another arm of the base.
    tops = shapely.multipolygons([polygons(piece.corners) for piece in pieces])
    return [ring for part in parts[shapely.dwithin(parts, tops, NOISE)] for ring in rings_of(part)], True


def _faces(plan: Plan, rings: list[Points], is_cut_off: bool) -> tuple[Points, Points]:
    """The ends of those sides of the rings that are not the base's own edge."""
    edges = Regions.within([rings])
    start, end = edges.start, edges.end
    if not is_cut_off or not len(start):
        return start, end
    kept = (depth_within(plan.outline, (start + end) / 2) > NOISE) & (np.abs(end - start) > NOISE)
    return start[kept], end[kept]


def _past_the_edge(piece: _Piece, depth: float) -> Floats:
    return np.asarray(piece.overhang + piece.length / 2 + depth)


@dataclass(frozen=True, eq=False)
class Picks:
    """For each cone, some of the uprights or piles."""

    lists: Sequence[Sequence[int]]

    @cached_property
    def _flat(self) -> tuple[Ints, Ints]:
        owner = np.repeat(np.arange(len(self.lists)), [*map(len, self.lists)])
        return owner, np.array([each for own in self.lists for each in own], np.intp)

    def total(self, values: NDArray[Any]) -> NDArray[Any]:
        owner, picked = self._flat
        return summed(values[:, picked], owner, len(self.lists))


class Perimeter(NamedTuple):
    """The critical section, half a depth out. Pairs are along the first upright's own x and y."""

    group: Group
    length: float
    centroid: complex
    turn: complex
    sides: Floats  # overall
    farthest: Floats  # from the centroid
    inertia: Floats  # polar, of the section with its depth
    slenderness: float  # of what punches: its long side over its short
    is_core: bool
    edges: int  # beside it: 1 at an edge and 2 at a corner
    relieved: list[Points]  # the ground whose pressure goes straight in


@dataclass(frozen=True, eq=False)
class Perimeters:
    plan: Plan
    items: list[Perimeter]

    @cached_property
    def _picks(self) -> Picks:
        return Picks([each.group.uprights for each in self.items])

    @cached_property
    def _relieved(self) -> Regions:
        return Regions.within([each.relieved for each in self.items])

    def forces(self, loading: Loading) -> Floats:
        net: Floats = self._picks.total(loading.forces) - loading.on(self._relieved)[0]
        return net

    def moments(self, loading: Loading) -> Points:
        """Unbalanced, about the section's centroid and in its axes. Only at an edge does the ground add to it."""
        centroid, turn = (np.array([getattr(each, name) for each in self.items]) for name in ("centroid", "turn"))
        own = loading.forces * self.plan.uprights.centre + loading.moments
        found = self._picks.total(own) - self._picks.total(loading.forces) * centroid
        force, moment = loading.on(self._relieved)
        counts = np.array([each.edges > 0 or len(each.group.uprights) > 1 for each in self.items])
        return np.asarray((found - counts * (moment - force * centroid)) / turn)


def perimeters(plan: Plan, depths: Depths, outermost: Bools | None = None) -> Perimeters:
    """A side near the edge is left open where that makes the section shorter. `outermost` sides count as edges too."""
    groups, found = groups_of(plan, depths[0]), []
    for group, pieces in zip(groups, _pieces(plan, groups), strict=True):
        depth, first = depths[group.level], group.uprights[0]
        is_one = len(group.uprights) == 1 and group.level == 0
        if len(pieces) == 1 and _passes_opposite_edges(pieces[0], depth):
            continue
        breadth = min(piece.length.min() for piece in pieces) * (not group.is_hull)
        is_column = is_one and not plan.is_wall[first]
        opened = [_open_sides(each, depth, each.length if is_column else breadth) for each in pieces]
        halfway = [np.where(o, _past_the_edge(each, depth), depth / 2) for o, each in zip(opened, pieces, strict=True)]
        rings, is_cut_off = _on_base(plan, pieces, halfway)
        start, end = _faces(plan, rings, is_cut_off)
        if len(start) < 2:
            continue
        turn = _snuggest_turn(pieces) if not is_one else plan.uprights.turn[first]
        beside = opened[0] | outermost[first] if is_one and outermost is not None else np.concatenate(opened)
        normals = np.concatenate([each.normal for each in pieces])[beside] / turn
        edges = int((np.abs(normals.real) > 0.7).any()) + int((np.abs(normals.imag) > 0.7).any())
        is_core = bool(group.level == 0 and plan.is_wall[[*group.uprights]].sum() >= _WALLS_OF_A_CORE)
        if not edges or is_core:
            rings = _on_base(plan, pieces, [np.maximum(each, depth) for each in halfway])[0]
        size = np.ptp(as_pairs(np.concatenate(group.pieces) / turn), axis=0)
        shape = max(each.length.max() / each.length.min() for each in pieces) if len(pieces) > 1 else 0
        slenderness = max(shape, size.max() / size.min())
        section = _section(start, end, turn, depth)
        found.append(Perimeter(group, *section, slenderness, is_core, edges * (not is_core), rings))
    return Perimeters(plan, found)


def _open_sides(piece: _Piece, depth: float, breadth: Floats | float) -> Bools:
    """Two opposite ones would make a section for shear, so then only a side whose cone passes the edge is open."""
    near = piece.overhang <= depth + breadth / 2 + NOISE
    opposed = (along(piece.normal[:, None], piece.normal[near]) < -0.99).any(axis=1)
    return np.asarray(near & (~opposed | (piece.overhang <= depth + NOISE)))


def _passes_opposite_edges(piece: _Piece, depth: float) -> bool:
    """Then the base spans one way there, and does not punch."""
    normals = piece.normal[piece.overhang <= depth + NOISE]
    return len(normals) > 1 and bool(along(normals[:, None], normals).min() < -0.99)


def _snuggest_turn(pieces: list[_Piece]) -> complex:
    """That of the smallest rectangle round them all."""
    normal, corners = (np.concatenate(each) for each in zip(*((p.normal, p.corners) for p in pieces), strict=True))
    sizes = np.ptp(as_pairs(corners[:, None] / normal), axis=0)
    return complex(normal[np.argmin(sizes.prod(axis=1))])


def _section(
    start: Points, end: Points, turn: complex, depth: float
) -> tuple[float, complex, complex, Floats, Floats, Floats]:
    length = np.abs(end - start)
    centroid = (start + end) @ length / (2 * length.sum())
    a, b = as_pairs((start - centroid) / turn), as_pairs((end - centroid) / turn)
    inertia = depth * length @ (a**2 + a * b + b**2) / 3 + depth**3 / 12 * (1 / length) @ (b - a) ** 2
    ends = np.concatenate([a, b])
    return length.sum(), centroid, turn, np.ptp(ends, axis=0), np.abs(ends).max(axis=0), inertia


class Wedge(NamedTuple):
    """One face of a lone upright's cone, and the base outside it between the two diagonals."""

    level: int
    normal: complex
    length: float  # half a depth out
    area: float
    beyond: Points  # where the pressure beyond the face can be greatest


def wedges(plan: Plan, depths: Depths) -> Iterator[Wedge]:
    import shapely

    for level, depth in enumerate(depths):
        if is_narrow(plan, level, depth):
            continue
        corners = plan.faces_at(level).corners[0]
        normals = outward(corners)
        diagonals = normals + rolled(normals, 1)
        halfway, foot, far = (corners + out * diagonals for out in (depth / 2, depth, plan.shape.length))
        outside = polygons(np.stack([rolled(foot, -1), foot, far, rolled(far, -1)], axis=1))
        lines = shapely.linestrings(as_pairs(np.stack([halfway, rolled(halfway, -1)], axis=1)))
        areas, lengths = (
            shapely.area(shapely.intersection(outside, plan.shape)),
            shapely.length(shapely.intersection(lines, plan.shape)),
        )
        middles = (corners + rolled(corners, -1)) / 2
        for i in np.flatnonzero((areas > NOISE) & (lengths > NOISE)).tolist():
            beyond = np.append(plan.outline[along(plan.outline - corners[i], normals[i]) > 0], middles[i])
            yield Wedge(level, normals[i], lengths[i], areas[i], beyond)


class Cone(NamedTuple):
    """In a cap. Each face has its length at mid-depth, and its span in plan from top to foot."""

    group: Group
    lengths: Floats
    spans: Floats
    piles: Sequence[int]  # those under its top


def cones_on_piles(plan: Plan, depths: Depths) -> Iterator[Cone]:
    """Each face slopes to the nearest pile, and at most by the depth. A cone that leaves no pile outside is none."""
    import shapely

    groups, piles = groups_of(plan, depths[0]), shapely.STRtree(plan.pile_points)
    for group, pieces in zip(groups, _pieces(plan, groups), strict=True):
        depth, tops = depths[group.level], [polygons(each) for each in group.pieces]
        under = distinct(piles.query(tops, "dwithin", NOISE)[1])
        if len(under) == len(plan.piles):
            continue
        is_alone = len(group.uprights) == len(plan.is_wall) and len(pieces) == 1
        near = np.arange(len(plan.piles)) if is_alone else piles.query(tops, "dwithin", 2 * (depth + plan.pile_side))[1]
        outside = plan.piles[distinct(near[~np.isin(near, under)])]
        found = [_spans(plan, piece, outside, depth, np.inf if is_alone else depth) for piece in pieces]
        halfway = [
            np.where(is_open, _past_the_edge(piece, depth), span / 2)
            for piece, (span, is_open) in zip(pieces, found, strict=True)
        ]
        start, end = _faces(plan, *_on_base(plan, pieces, halfway))
        if len(start):
            # Each face of the whole lies on a side of one of the pieces.
            normal = np.concatenate([each.normal for each in pieces])
            line = np.concatenate([along(each.corners, each.normal) for each in pieces]) + np.concatenate(halfway)
            astray = sum(np.abs(along(point[:, None], normal) - line) for point in (start, end))
            spans = np.concatenate([span for span, _ in found])[np.argmin(astray, axis=1)]
            yield Cone(group, np.abs(end - start), spans, under.tolist())


def _spans(plan: Plan, piece: _Piece, piles: Points, depth: float, within: float) -> tuple[Floats, Bools]:
    """Each side's span, and whether it is open. A pile that faces the side sets it before one that is off its end."""
    own = (piles[:, None] - piece.middle) * piece.normal.conj()
    gap, aside = own.real - plan.pile_side / 2, np.abs(own.imag) - (piece.length + plan.pile_side) / 2
    counts = (own.real > NOISE) & (np.maximum(gap, aside) < within - NOISE)
    facing = counts & (aside < -NOISE)
    counts = np.where(facing.any(axis=0), facing, counts)
    nearest = np.where(counts, gap, np.inf).min(axis=0, initial=np.inf)
    breadth = along(piece.middle - piece.corners[:, None], piece.normal).max(axis=0)
    behind = to_edge(plan.outline, piece.middle - NOISE * piece.normal, -piece.normal) - breadth
    # Where both edges are as near, the cap spans one way and shear governs.
    is_open = np.isinf(nearest) & (piece.overhang < np.minimum(depth, np.maximum(behind / 2, TOUCHING)))
    return np.clip(np.where(np.isinf(nearest), piece.overhang, nearest), 0, depth), is_open
