"""The geometry of slabs: which part of each is nearest to each base, and what spans that leaves.

Points set round every outline stand in for it, so that a member's share is the sum of their Voronoi cells.
"""

from typing import Any

import numpy as np
import shapely

from compliance.common.arrays import Floats, Ints, distinct
from compliance.mechanics.plan_geometry import Points, as_pairs
from compliance.project.model import Lists
from compliance.project.outlines import DRAWN_TO, member_numbers, member_words
from compliance.project.plan_search import PlanSearch

_Shapes = Any  # an array of shapely geometries
_POINTS_IN_A_SLAB = 1500
_POINTS_ROUND_A_BASE = 8  # on average, however many bases there are
_CLOSEST_POINTS = 0.1  # m
_RECTANGULAR = 0.9  # of its enclosing box, for a share or a base to count as one
_BESIDE = 2.0  # m: a raft this near to a slab has it for a neighbour


class SlabPlan:
    def __init__(self, lists: Lists, outlines: list[Points]) -> None:
        search = PlanSearch(lists)
        self._lists, self._bases = lists, search.bases
        # Survey coordinates run to millions of metres, which would cost the triangulation its precision.
        self._zero = complex(outlines[0][0])
        self._shapes = shapely.transform(search.shapes, lambda xy: xy - [self._zero.real, self._zero.imag])
        self._tree = shapely.STRtree(self._shapes)
        self._drawn = np.array([shapely.Polygon(as_pairs(each - self._zero)) for each in outlines], object)
        self._floors = [self._less_pits(slab) for slab in self._drawn]
        self._within = [np.sort(self._tree.query(_shrunk(floor), "intersects")) for floor in self._floors]

    def _less_pits(self, slab: Any) -> Any:
        pits = [other for other in self._drawn if _is_pit(other, slab)]
        return shapely.difference(slab, shapely.union_all(pits)) if pits else slab

    def overlapping(self) -> list[tuple[int, int]]:
        inner = _shrunk(np.array(self._floors, object))
        return sorted((a, b) for a, b in shapely.STRtree(inner).query(inner, "intersects").T.tolist() if a < b)

    def unsupported(self) -> list[int]:
        return [slab for slab, members in enumerate(self._within) if not len(members)]

    def shares(self) -> dict[str, Floats]:
        """A row for each member within a slab, and for each raft beside one."""
        pieces = [self._share(slab) for slab in range(len(self._floors))]
        rows = {name: np.concatenate([piece[name] for piece in pieces]) for name in pieces[0]}
        rows["support_moment"], rows["span_moment"] = self._moments(rows)
        self._per_metre(rows)
        rows = self._with_rafts_beside(rows)
        order = np.lexsort((rows["slab"], rows["owner"]))
        return {name: column[order] for name, column in rows.items()}

    def _share(self, slab: int) -> dict[str, Floats]:
        floor, members = self._floors[slab], self._within[slab]
        shapes = self._shapes[members]
        inside = _clipped(shapes, floor)
        cells, owner, weight = _nearest_cells(inside, floor)
        area = np.bincount(owner, shapely.area(cells) * weight, len(members)).astype(float)
        corners, cell = shapely.get_coordinates(cells, return_index=True)
        overlap, edge = _crowding(inside, shapes, floor)
        return {
            "owner": members.astype(float),
            "slab": np.full(len(members), float(slab)),
            "within": np.ones(len(members)),
            "area": area,
            "covers": shapely.area(inside) / shapely.area(shapes),
            "overlap": overlap,
            "edge": edge,
            **self._bays(members, inside, area, corners, owner[cell]),
            **self._voids(floor, shapes, corners, owner[cell]),
        }

    def _moments(self, rows: dict[str, Floats]) -> Floats:
        """Unknown for a slab that is not to be analysed as a plate, or where the model would be too large."""
        slabs, found = self._lists["slabs"], np.full((2, len(rows["owner"])), np.nan)
        owner, slab = (rows[name].astype(np.intp) for name in ("owner", "slab"))
        wanted = np.array([word == "elastic" for word in slabs.words["analysis"]])[slab]
        if wanted.any():
            from compliance.mechanics.held_slabs import moments_under_uplift  # scipy is slow to import

            members, base = np.unique(owner, return_inverse=True)
            shares = np.bincount(base, rows["area"]).astype(float)
            moments = moments_under_uplift(self._floors, slabs.numbers["h"], self._shapes[members], shares)
            found[:, wanted] = moments[:, base, slab][:, wanted]
        return found

    def _on_plan(self, xy: Floats) -> Points:
        return np.asarray(xy @ [1, 1j] + self._zero)

    def _extents(self, members: Ints, corners: Floats, owner: Ints) -> Floats:
        """How far each member's corners reach from its centroid along its own +x, +y, -x and -y."""
        own = self._bases.from_plan(members[owner], self._on_plan(corners))
        found = np.full((4, len(members)), -np.inf)
        for side, reach in zip(found, (own.real, own.imag, -own.real, -own.imag), strict=True):
            np.maximum.at(side, owner, reach)
        return found

    def _bays(self, members: Ints, inside: _Shapes, area: Floats, corners: Floats, owner: Ints) -> dict[str, Floats]:
        """A rectangular share reaches halfway across each bay round it. The widest bay is taken."""
        share = self._extents(members, corners, owner)
        base = self._extents(members, *shapely.get_coordinates(inside, return_index=True))
        share_sides, base_sides = share[:2] + share[2:], base[:2] + base[2:]
        regular = area >= _RECTANGULAR * share_sides.prod(axis=0)
        regular &= shapely.area(inside) >= _RECTANGULAR * base_sides.prod(axis=0)
        gaps = np.maximum(share - base, 0).round(3)
        clear = gaps.max(axis=0)
        support = np.where(gaps == clear, np.tile(base_sides, (2, 1)), 0).max(axis=0)
        return {"clear": np.where(regular, 2 * clear, np.nan), "support": support}

    def _voids(self, floor: Any, shapes: _Shapes, corners: Floats, owner: Ints) -> dict[str, Floats]:
        # Neighbouring cells share their corners, and a ring ends where it starts.
        order = np.lexsort((*corners.T, owner))
        once = order[np.append(True, np.diff(np.column_stack([corners, owner])[order], axis=0).any(axis=1))]
        once.sort()
        corners, owner = corners[once], owner[once]
        points = shapely.points(corners)
        distance, reach = shapely.distance(points, shapes[owner]), np.zeros(len(shapes))
        np.maximum.at(reach, owner, distance)
        far = np.flatnonzero(distance > reach[owner] / 2)
        radius = np.minimum(distance[far], shapely.distance(points[far], shapely.boundary(floor)))
        order = np.lexsort((radius, owner[far]))
        best = order[np.diff(owner[far][order], append=-1) != 0]
        # The cells are approximate, so another base may be a little nearer than the owner.
        nearest = self._tree.query_nearest(points[far[best]], return_distance=True, all_matches=False)[1]
        void = np.zeros(len(shapes))
        void[owner[far[best]]] = np.minimum(radius[best], nearest)
        return {"reach": reach, "void": void}

    def _per_metre(self, rows: dict[str, Floats]) -> None:
        """A strip with no length of its own is as long as the slabs that it runs through."""
        owner, size = rows["owner"].astype(np.intp), len(self._shapes)
        is_strip, stated = self._bases.is_strip, member_numbers(self._lists, "strip_length")
        in_slabs = np.bincount(owner, rows["covers"], size)
        endless = is_strip & np.isnan(stated)
        run = in_slabs * shapely.area(self._shapes) / member_numbers(self._lists, "lx")
        rows["length"] = np.where(endless, run, np.where(is_strip, stated, 1))[owner]
        rows["covers"] /= np.where(endless, in_slabs, 1)[owner]
        for name in ("area", "edge"):
            rows[name] /= rows["length"]

    def _with_rafts_beside(self, rows: dict[str, Floats]) -> dict[str, Floats]:
        shapes = member_words(self._lists, "shape")[: self._lists["footings"].size]
        widths = {
            (raft, slab): self._width_beside(raft, floor)
            for raft in (member for member, shape in enumerate(shapes) if shape == "raft")
            for slab, floor in enumerate(self._floors)
            if shapely.distance(floor, self._shapes[raft]) <= _BESIDE
        }
        pairs = zip(rows["owner"].astype(int).tolist(), rows["slab"].astype(int).tolist(), strict=True)
        rows["beyond"] = np.array([widths.pop(pair, 0.0) for pair in pairs])
        outside = np.array([[*pair, width] for pair, width in widths.items()], float).reshape(-1, 3).T
        added = dict(zip(("owner", "slab", "beyond"), outside, strict=True))
        return {name: np.append(column, added.get(name, np.zeros(len(widths)))) for name, column in rows.items()}

    def _width_beside(self, raft: int, floor: Any) -> float:
        """The farthest that the slab reaches straight out from any of the raft's four sides."""

        def in_own_axes(xy: Floats) -> Floats:
            return as_pairs(self._bases.from_plan(raft, self._on_plan(xy)))

        base, slab = (shapely.transform(each, in_own_axes) for each in (self._shapes[raft], floor))
        low, high = shapely.bounds(base).reshape(2, 2)
        widths = [0.0]
        for along, far in enumerate(1e4 * np.eye(2)):
            band = shapely.box(*(low + DRAWN_TO - far), *(high - DRAWN_TO + far))
            ends = shapely.bounds(shapely.intersection(slab, band))[along::2]
            widths += [low[along] - ends[0], ends[1] - high[along]]
        return float(np.nanmax(widths).round(3))


def _shrunk(shapes: _Shapes) -> _Shapes:
    """Outlines that overlap by less than a drawing's precision only meet."""
    return shapely.buffer(shapes, -DRAWN_TO, join_style="mitre")


def _is_pit(inner: Any, outer: Any) -> bool:
    return bool(inner.area < 0.99 * outer.area and shapely.covers(outer, _shrunk(inner)))


def _clipped(shapes: _Shapes, floor: Any) -> _Shapes:
    shapely.prepare(floor)
    cut, found = ~shapely.covers(floor, shapes), shapes.copy()
    found[cut] = shapely.intersection(shapes[cut], floor)
    return found


def _nearest_cells(bases: _Shapes, floor: Any) -> tuple[_Shapes, Ints, Floats]:
    """The cells, whose each is, and what share of it: bases that have a point in common divide its cell."""
    if len(bases) == 1:
        return np.array([floor], object), np.zeros(1, np.intp), np.ones(1)
    count = max(_POINTS_IN_A_SLAB, _POINTS_ROUND_A_BASE * len(bases))
    step = max(shapely.length(bases).sum() / count, _CLOSEST_POINTS)
    # A little over, so that rounding cannot change how many points a side gets.
    rings = shapely.segmentize(shapely.simplify(bases, step / 50), step * 1.000_1)
    points, owner = shapely.get_coordinates(rings, return_index=True)
    sites, site = np.unique(points.round(6) @ [1, 1j], return_inverse=True)
    site, owner = np.divmod(distinct(site * len(bases) + owner), len(bases))
    return _voronoi_cells(sites, floor)[site], owner, 1 / np.bincount(site)[site]


def _voronoi_cells(sites: Points, floor: Any) -> _Shapes:
    """Points on a grid share lines and circles, where GEOS can go wrong. The cells must add up to the floor."""
    low, high = shapely.bounds(floor).reshape(2, 2) @ [1, 1j]
    guards = (low + high) / 2 + 2 * abs(high - low) * 1j ** np.arange(4)  # so that no site is on the hull
    for shake in (0, 1e-5, 1e-4, 1e-3):
        shaken = sites + shake * (np.random.default_rng(0).random((len(sites), 2)) @ [1, 1j]) if shake else sites
        diagram = shapely.voronoi_polygons(shapely.multipoints(as_pairs(np.append(shaken, guards))), ordered=True)
        cells = shapely.convex_hull(shapely.get_parts(diagram)[: len(sites)])
        cells = _clipped(shapely.clip_by_rect(cells, *floor.bounds), floor)  # the first cut is quick, and often enough
        if abs(shapely.area(cells).sum() / floor.area - 1) < 1e-7:
            return cells
    raise ArithmeticError("the slab could not be divided among its foundations")


def _crowding(inside: _Shapes, shapes: _Shapes, floor: Any) -> tuple[Floats, Floats]:
    """The share of each base that others take, and the length of its outline that the slab meets."""
    rims = _clipped(shapely.boundary(shapes), _shrunk(floor))
    a, b = shapely.STRtree(inside).query(inside, "intersects")
    a, b = a[a != b], b[a != b]
    shared = shapely.area(shapely.intersection(inside[a], inside[b]))
    areas = shapely.area(inside)
    hidden = np.bincount(a, shapely.length(shapely.intersection(rims[a], inside[b])), len(shapes))
    overlap = np.bincount(a, shared / (areas[a] + areas[b]), len(shapes)).astype(float)
    return overlap, np.maximum(shapely.length(rims) - hidden, 0)
