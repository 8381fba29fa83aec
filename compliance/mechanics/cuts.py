"""Straight sections across the whole width of a foundation, and the shear and moment that statics puts on them.

A line that crosses several limbs, as of a U, is a section for each: one limb cannot help another.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.common.arrays import Bools, Floats, Ints
from compliance.mechanics.loaded_plan import (
    NOISE,
    NORMALS,
    TOUCHING,
    Depths,
    Plan,
    along,
    distinct_directions,
    outward,
    polygons,
    rolled,
    to_edge,
)
from compliance.mechanics.plan_geometry import Points, as_pairs
from compliance.mechanics.reactions import Loading, Regions

_ONE_ROW = 1e-5  # m
_FAR = 1000.0  # m
_SAME_WIDTH = 0.04  # a stretch whose width changes by more is divided
# Under a plane pressure the moment along a stretch is a quartic, so five places give it everywhere.
_SAMPLED = np.linspace(0, 1, 5)
_BETWEEN = np.linalg.solve(np.vander(_SAMPLED).T, np.vander(np.linspace(0, 1, 41), 5).T)


class Limb(NamedTuple):
    """Where a line crosses the base once. Its two ends are on these sides of the outline, the right-hand one first."""

    sides: tuple[int, int]
    middle: complex
    width: float

    def beyond(self, outline: Points, normal: complex, at: float) -> Points:
        """The part of the base that hangs on it, anticlockwise from its right-hand end."""
        first, last = self.sides
        start, end = outline[[first, last]], rolled(outline, -1)[[first, last]]
        right, left = start + (end - start) * (at - along(start, normal)) / along(end - start, normal)
        between = rolled(outline, -first - 1)[: (last - first) % len(outline)]
        return np.array([right, *between, left])


class Cut(NamedTuple):
    """The free body is what lies beyond `at`, along `normal`. A stretch stands for every cut from `at` to `until`."""

    normal: complex
    at: float
    width: float
    level: int = 0
    crosses_wall: bool = False  # then the wall shares in what statics puts on the cut
    upright: int = -1  # whose face it is at, or is measured from
    until: float = np.nan
    arm: float = 0.0  # from a face to the edge, or to the piles whose shear it takes
    row: float = np.nan  # where those piles stand
    one_way: bool = False  # shear of the other sign is another cut's
    has_trapezoid: bool = False  # it is at a face of a lone upright that is square to a rectangle
    limb: Limb | None = None  # where its line crosses several


class _Face(NamedTuple):
    at: float
    upright: int


def _limbs(outline: Points, normal: complex, at: float) -> list[Limb]:
    """Just beyond the cut."""
    start = outline * np.conj(normal) - (at + NOISE / 10)
    end = rolled(start, -1)
    sides = np.flatnonzero((start.real > 0) != (end.real > 0))
    start, end = start[sides], end[sides]
    across = start.imag + (end.imag - start.imag) * start.real / (start.real - end.real)
    ends = sorted(zip(across.tolist(), sides.tolist(), strict=True))
    return [
        Limb((first, last), (at + 0.5j * (right + left)) * normal, round(left - right, 6))
        for (right, first), (left, last) in zip(ends[::2], ends[1::2], strict=True)
    ]


def width_at(outline: Points, normal: complex, at: float) -> float:
    return sum(limb.width for limb in _limbs(outline, normal, at))


@lru_cache(1024)
def _is_bridged(plan: Plan) -> bool:
    """A wall runs from one limb to another, and makes them bend together."""
    import shapely

    parts = shapely.intersection(plan.search.geometries, plan.shape)
    return bool((shapely.get_num_geometries(parts) > 1).any())


def _by_limb(plan: Plan, found: Iterable[Cut]) -> list[Cut]:
    cuts = []
    for cut in (cut for cut in found if cut.width > 0):
        at = (cut.at + cut.until) / 2 if cut.until > cut.at else cut.at
        limbs = _limbs(plan.outline, cut.normal, at) if len(plan.outline) > 4 else []
        if len(limbs) < 2 or _is_bridged(plan):
            cuts.append(cut)
            continue
        own = plan.uprights
        for limb in (limb for limb in limbs if limb.width > TOUCHING):
            offset = (own.centre - limb.middle) / cut.normal
            through = (np.abs(offset.real) < own.half(cut.normal) - TOUCHING) & (np.abs(offset.imag) < limb.width / 2)
            if not (through & ~plan.is_wall).any():  # a column is checked at its own faces
                crosses_wall = cut.crosses_wall and bool(through.any())
                cuts.append(cut._replace(width=min(cut.width, limb.width), crosses_wall=crosses_wall, limb=limb))
    return cuts


def _merged(low: Floats, high: Floats, uprights: list[int]) -> Iterator[tuple[float, _Face]]:
    """Where each run of overlapping uprights starts, and the face at which it ends."""
    first, *others = sorted(uprights, key=low.__getitem__)
    start, face = low[first], _Face(high[first], first)
    for each in others:
        if low[each] > face.at + TOUCHING:
            yield start, face
            start, face = low[each], _Face(high[each], each)
        face = max(face, _Face(high[each], each))
    yield start, face


class _Elevation:
    """The foundation seen from the side, with `normal` to the right. A support is an upright that is seen end on."""

    def __init__(self, plan: Plan, normal: complex, level: int = 0) -> None:
        self.plan, self.normal, self.level = plan, normal, level
        own = plan.faces_at(level)
        centre, half = along(own.centre, normal), own.half(normal)
        lengthwise = np.abs(along(np.where(own.lx >= own.ly, own.lx, 1j * own.ly) * own.turn, normal))
        runs = (lengthwise > np.minimum(own.lx, own.ly)) & (plan.is_wall if level == 0 else False)
        supports, walls, faces = [], [], []
        for block in [(0,)] if level else plan.blocks:
            whole = [*_merged(centre - half, centre + half, [*block])]
            faces.append(whole[-1][1])
            if runs[[*block]].any():
                walls.append((whole[0][0], whole[-1][1].at))
            if ends := [each for each in block if not runs[each]]:
                for start, face in _merged(centre - half, centre + half, ends):
                    supports.append((start, face.at))
                    faces.append(face)
        self.supports, self.walls = np.reshape(supports, (-1, 2)), np.reshape(walls, (-1, 2))
        self.edge, self.last_centre = along(plan.outline, normal).max(), centre.max()
        self.faces = sorted({round(face.at, 6): face for face in faces if face.at < self.edge - NOISE}.values())
        self.rows = np.sort(along(plan.piles, normal))
        if len(self.rows):
            self.rows = self.rows[np.diff(self.rows, prepend=-np.inf) > _ONE_ROW]
        self.corners = along(plan.corners, normal)

    def cut(self, at: float, upright: int = -1) -> Cut:
        width = width_at(self.plan.outline, self.normal, at)
        return Cut(self.normal, at, width, self.level, _holds(self.walls, at), upright, arm=self.edge - at)

    def face_cuts(self, offset: float = 0.0) -> Iterator[Cut]:
        for face in self.faces:
            at = face.at + offset
            if at < self.edge - NOISE and self._loaded_beyond(at) and not (offset and _holds(self.supports, at)):
                yield self.cut(at, face.upright)

    def _loaded_beyond(self, at: float) -> bool:
        return not len(self.rows) or max(self.rows[-1], self.last_centre) > at + NOISE

    def corner_cuts(self) -> Iterator[Cut]:
        """Where a projection narrows at once."""
        for at in sorted(set(self.corners.round(6).tolist())):
            if self.faces and self.faces[-1].at + TOUCHING < at < self.edge - TOUCHING and self._loaded_beyond(at):
                cut = self.cut(at)
                if cut.width < (1 - _SAME_WIDTH) * width_at(self.plan.outline, self.normal, at - TOUCHING):
                    yield cut

    def stretches(self) -> Iterator[Cut]:
        """Between the uprights. A wall that stiffens needs none along it, unless it runs between two supports."""
        ends = np.concatenate([self.supports, self.walls])
        stations = np.array(sorted(set(np.concatenate([ends.ravel(), self.corners, self.rows]).round(6).tolist())))
        for start, end in pairwise(stations[(stations > ends.min() - NOISE) & (stations < ends.max() + NOISE)]):
            middle = (start + end) / 2
            spanned = (self.supports[:, 1] < middle).any() and (self.supports[:, 0] > middle).any()
            under_wall = _holds(self.walls, middle, 0)
            if _holds(self.supports, middle, 0) or (under_wall and self.plan.walls_stiffen and not spanned):
                continue
            widths = [width_at(self.plan.outline, self.normal, at) for at in (start + TOUCHING / 4, end - TOUCHING / 4)]
            if min(widths) > 0 and end - start > TOUCHING:
                count = int(np.clip(np.ceil(abs(np.log(widths[0] / widths[1])) / _SAME_WIDTH), 1, 8))
                for at, until in pairwise(np.linspace(start, end, count + 1).tolist()):
                    width = width_at(self.plan.outline, self.normal, (at + until) / 2)
                    yield Cut(self.normal, at, width, 0, under_wall, self._behind(at).upright, until)

    def _behind(self, at: float) -> _Face:
        return max((face for face in self.faces if face.at < at + NOISE), default=_Face(-np.inf, -1))

    def struts(self) -> Iterator[Cut]:
        """From the nearest faces behind it to each row of piles, and as narrow as the cap is between the two."""
        for before, row in pairwise([-np.inf, *self.rows.tolist()]):
            edge = row - self.plan.pile_side / 2
            faces = [face for face in self.faces if before <= face.at + NOISE < row] or [self._behind(row - 2 * NOISE)]
            for face in faces:
                ahead = self.supports[self.supports[:, 0] > face.at - NOISE, 0].min(initial=np.inf)
                under_masonry = not self.plan.walls_stiffen and _holds(self.walls, edge)
                if before < ahead and (face.upright >= 0 or under_masonry):
                    cut = self.cut(max(min(edge, ahead), face.at), face.upright)
                    start = face.at if face.upright >= 0 else max(before, cut.at - self.plan.pile_side)
                    places = [start, *self.corners[(start < self.corners) & (self.corners < cut.at)].tolist()]
                    width = min(cut.width, *(width_at(self.plan.outline, self.normal, at) or np.inf for at in places))
                    one_way = bool(np.isfinite(ahead) and np.isfinite(before))
                    yield cut._replace(width=width, arm=min(edge - face.at, _FAR), row=row, one_way=one_way)


def _holds(intervals: Floats, at: float, margin: float = TOUCHING) -> bool:
    return bool(((intervals[:, 0] + margin < at) & (at < intervals[:, 1] - margin)).any())


@lru_cache(1024)
def _elevations(plan: Plan, level: int) -> list[_Elevation]:
    """Square to the outline and to each wall. An outline with no right angle takes its columns' directions."""
    square, own = plan.square_directions, plan.faces_at(level)
    if level == 0:
        square = distinct_directions(np.append(square, own.turn[plan.is_wall | (not len(square))]))
    normals = np.round(np.outer(own.turn if level else square, NORMALS[[1, 2, 3, 0]]).ravel(), 12)
    return [_Elevation(plan, normal, level) for normal in normals.tolist()]


def _bears_directly(plan: Plan) -> bool:
    """Every pile is under one body of walls, which then spans between them."""
    stiff = plan.walls_stiffen or not plan.is_wall.any()
    return len(plan.piles) > 0 and stiff and len(plan.blocks) == 1 and not len(plan.free_piles)


def bending_cuts(plan: Plan) -> "Cuts":
    found: list[Cut] = []
    for level in range(plan.levels * (not _bears_directly(plan))):
        for i, elevation in enumerate(_elevations(plan, level)):
            found += elevation.face_cuts()
            if not len(plan.steps.lx) and not plan.is_rectangle:
                found += elevation.corner_cuts()
            # The other two see the same stretches from behind.
            if level == 0 and i % 4 < 2 and not (plan.is_lone and plan.walls_stiffen):
                found += elevation.stretches()
    normals = np.append(outward(plan.outline), [cut.normal for cut in found])
    if plan.is_lone and plan.is_rectangle and len(distinct_directions(normals)) == 1:
        found = [cut._replace(has_trapezoid=cut.upright >= 0 and np.isnan(cut.until)) for cut in found]
    return Cuts(plan, sorted(_by_limb(plan, found), key=lambda cut: cut.until > cut.at))


def is_narrow(plan: Plan, level: int, depth: float) -> bool:
    """Whether a cone at 45° passes both edges, on some upright's two sides."""
    own = plan.faces_at(level)
    middles = (own.corners + rolled(own.corners, -1)) / 2
    passes = to_edge(plan.outline, middles, own.turn[:, None] * NORMALS) <= depth + NOISE
    return bool((passes[:, :2] & passes[:, 2:]).any())


def struts(plan: Plan) -> "Cuts":
    """The sections for shear in a cap."""
    levels = range(plan.levels * (not _bears_directly(plan)))
    found = (cut for level in levels for elevation in _elevations(plan, level) for cut in elevation.struts())
    return Cuts(plan, _by_limb(plan, found))


def shear_cuts(plan: Plan, depths: Depths, always_at_faces: bool) -> "Cuts":
    """In a footing: at the faces if it is narrow, and otherwise a depth away from them.

    One upright whose cone lands on the base needs none.
    """
    found: list[Cut] = []
    at_faces = always_at_faces or is_narrow(plan, 0, depths[0])
    for level, depth in enumerate(depths):
        if at_faces or (level and is_narrow(plan, level, depth)):
            found += (cut for elevation in _elevations(plan, level) for cut in elevation.face_cuts())
        elif not plan.is_lone or plan.sides.overhang.min() <= depths[0]:
            found += (cut for elevation in _elevations(plan, level) for cut in elevation.face_cuts(depth))
    return Cuts(plan, _by_limb(plan, found))


@dataclass(frozen=True, eq=False)
class _FreeBodies:
    plan: Plan
    normal: Points
    at: Floats
    limbs: list[Limb | None]

    @cached_property
    def _rings(self) -> dict[int, Points]:
        """Of each body that hangs on one limb of several."""
        outline = self.plan.outline
        return {i: limb.beyond(outline, self.normal[i], self.at[i]) for i, limb in enumerate(self.limbs) if limb}

    @cached_property
    def regions(self) -> Regions:
        whole = Regions.beyond(self.plan.outline, self.normal, self.at)
        if not self._rings:
            return whole
        own = Regions.within([[self._rings[i]] if i in self._rings else [] for i in range(whole.size)])
        kept = ~np.isin(whole.owner, own.owner)
        owner = np.append(whole.owner[kept], own.owner)
        order = np.argsort(owner, kind="stable")
        start, end = np.append(whole.start[kept], own.start), np.append(whole.end[kept], own.end)
        return Regions(whole.size, owner[order], start[order], end[order])

    def _hold(self, points: Points) -> Bools:
        """Whether each point is on each body."""
        held = along(points[:, None], self.normal) > self.at
        for i, ring in self._rings.items():
            import shapely

            held[:, i] = shapely.dwithin(polygons(ring), shapely.points(as_pairs(points)), NOISE)
        return held

    @cached_property
    def piles(self) -> Floats:
        """How far beyond each cut each pile is."""
        return along(self.plan.piles[:, None], self.normal) - self.at

    @cached_property
    def own_piles(self) -> Bools:
        return self._hold(self.plan.piles)

    @cached_property
    def _cut_at(self) -> Floats:
        """Where each cut passes through each upright: from −1 if it is wholly on the body, to 1 if wholly off it."""
        own = self.plan.uprights
        offset = own.centre[:, None] * self.normal.conj() - self.at
        found = np.clip(-offset.real / own.half(self.normal[:, None]).T, -1, 1)
        held = self._hold(own.centre)
        for i, ring in self._rings.items():
            right, left = (ring[[0, -1]] / self.normal[i]).imag
            through = (np.abs(found[:, i]) < 1) & (right <= offset[:, i].imag) & (offset[:, i].imag <= left)
            found[:, i] = np.where(through, found[:, i], np.where(held[:, i], -1, 1))
        return np.asarray(found)

    def from_above(self, loading: Loading, moment: bool) -> Floats:
        """The force, or the moment about the cut, of the uprights beyond it. Each presses as a plane on its area."""
        own = self.plan.uprights
        half = own.half(self.normal[:, None]).T
        lever = along(own.centre[:, None], self.normal) - self.at
        t = self._cut_at
        of_force, of_moment = (1 - t) / 2, 3 * (1 - t**2) / (4 * half)
        if moment:
            of_force, of_moment = half * (1 - t**2) / 4 + lever * of_force, (1 - t**3) / 2 + lever * of_moment
        turning = loading.moments.real @ (of_moment * self.normal.real)
        return np.asarray(loading.forces @ of_force + turning + loading.moments.imag @ (of_moment * self.normal.imag))


@dataclass(frozen=True, eq=False)
class Cuts:
    plan: Plan
    items: list[Cut]

    def _column(self, name: str) -> NDArray[Any]:
        return np.array([getattr(cut, name) for cut in self.items])

    @cached_property
    def _stretches(self) -> Ints:
        return np.flatnonzero(self._column("until") > self._column("at"))

    @cached_property
    def _bodies(self) -> _FreeBodies:
        """One for each cut, and then four more along each stretch."""
        normal, at, until = (self._column(name) for name in ("normal", "at", "until"))
        rows = self._stretches
        more = at[rows, None] + (until - at)[rows, None] * _SAMPLED[1:]
        of = np.append(np.arange(len(at)), np.repeat(rows, 4))
        return _FreeBodies(self.plan, normal[of], np.append(at, more), [self.items[i].limb for i in of.tolist()])

    def shears(self, loading: Loading) -> Floats:
        """Upward on the free body."""
        bodies = self._bodies
        in_row = bodies.piles >= self._column("row") - bodies.at - _ONE_ROW
        piles = loading.piles @ (bodies.own_piles & (in_row | (bodies.piles < 0)))  # a limb may bend back past its cut
        found = loading.on(bodies.regions)[0] + piles - bodies.from_above(loading, moment=False)
        return np.asarray(found)

    def moments(self, loading: Loading, sign: int) -> Floats:
        """The greatest at each cut or along each stretch that pulls on the bottom (`sign` 1) or the top (−1)."""
        bodies, size = self._bodies, len(self.items)
        force, moment = loading.on(bodies.regions)
        below = along(moment, bodies.normal) - force * bodies.at + loading.piles @ (bodies.piles * bodies.own_piles)
        found = sign * (below - bodies.from_above(loading, moment=True))
        further = found[:, size:].reshape(len(found), len(self._stretches), 4)
        sampled = np.concatenate([found[:, self._stretches, None], further], axis=2)
        found[:, self._stretches] = (sampled @ _BETWEEN).max(axis=2)
        return np.asarray(found[:, :size])

    @cached_property
    def _trapezoids(self) -> Regions:
        rings, outline = [], self.plan.outline
        for cut in self.items:
            own, across = self.plan.faces_at(cut.level), 1j * cut.normal
            far = np.sort(along(outline, across))[[0, -1]]
            near = np.clip(along(own.centre, across)[0] + own.half(across)[0] * np.array([1, -1]), *far)
            rings.append([np.append(cut.at + cut.arm + 1j * far, cut.at + 1j * near) * cut.normal])
        return Regions.within(rings)

    def trapezoid_moments(self, loading: Loading) -> Floats:
        """Of the ground between a face and the base's corners. It means nothing where a cut has no trapezoid."""
        force, moment = loading.on(self._trapezoids)
        return np.asarray(along(moment, self._column("normal")) - force * self._column("at"))
