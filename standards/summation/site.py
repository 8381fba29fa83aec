"""The loads that members and surcharges put on the ground, and the stress that they cause down any vertical."""

from dataclasses import replace
from functools import cached_property
from hashlib import blake2b

import numpy as np

from compliance.mechanics.plan_geometry import turn_by
from compliance.plugins import Bools, Call, Floats, Ints, Text, word_of

from ..basis.distinct import distinct
from ..basis.outlines import drawn_outlines
from .added_stress import Areas, Piles, Profiles, Verticals, from_areas, from_piles
from .inputs import Inputs
from .outlines import PLANE, loaded_outlines, settling_point

_AREA = {"area_pressure": "kPa", "area_depth": "m", "area_lx": "m", "area_ly": "m", "plane_is_round": "flag"}
_AREA |= {"uses_blocks": "flag", "plane_margin": "m"}
BLOCK_PLAN = {f"raft_block.{name}": "m" for name in ("x", "y", "lx", "ly")}
_BLOCKS = BLOCK_PLAN | {"block_pressure": "kPa"}
_PILE = {"pile.length": "m", "shaft_diameter": "m", "tip_diameter": "m", "soil_poisson": "", "allows_diameter": "flag"}
_SHARES = {"load_per_pile": "kN", "tip_share": "", "uniform_share": ""}
_PILES = _PILE | _SHARES | {"d": "m", "pile_x": "m", "pile_y": "m", "cap_pressure": "kPa"}
_CAP = {"Lx": "m", "Ly": "m"}
_KINDS = {"loads_area": "flag", "loads_piles": "flag"}
_SURCHARGE_PLAN = {f"ground_load.{name}": "m" for name in ("x", "y", "lx", "ly")}
_SURCHARGES = _SURCHARGE_PLAN | {"ground_load.p": "kPa", "ground_load.depth": "m"}
READS = _AREA | _BLOCKS | _PILES | _CAP | _KINDS | _SURCHARGES | {"either_way": "flag", "summed_apart": "flag"}
READS |= {"x": "m", "y": "m", "borehole.level": "m", "pile_cutoff": "m", "id": "choice", "area_turn": "deg"} | PLANE
OWN_PLANE = {"settles_by_piles": "flag", "plane_depth": "m"}

_INFLUENCE = 2  # in depths to the foot of a vertical: an unknown load farther off than this is passed over
_UNKNOWN_NEIGHBOUR = Text(
    "相邻基础（{ids}）的附加荷载或尺寸未知。", "The added load or size of a neighbour ({ids}) is not known."
)
_SURCHARGED = Text("已计入地面堆载。", "Surcharges are included.")
_KEPT = 4
_recent: dict[bytes, Profiles] = {}  # several procedures ask for the same stresses in turn


class Site:
    def __init__(self, call: Call) -> None:
        self.of = of = Inputs(call, READS)
        self.members = np.arange(len(of["x"]))
        self.placed = ~np.isnan(of["x"] + of["y"])
        self.site = np.where(self.placed, 0, self.members + 1)
        # Survey coordinates run to eight digits, which would cost precision.
        self.origin = [of[axis][self.placed].mean() if self.placed.any() else 0 for axis in "xy"]
        self.x, self.y = (np.where(self.placed, of[axis] - at, 0) for axis, at in zip("xy", self.origin, strict=True))
        self.turn = turn_by(of["area_turn"])
        level = of["borehole.level"]
        self.ground = np.nan_to_num(level) * (not np.isnan(level[self.placed]).any())

    def _at(
        self, owner: Ints, dx: Floats | int, dy: Floats | int, depth: Floats
    ) -> tuple[Ints, Ints, Floats, Floats, Floats]:
        """A point that is given in its owner's axes."""
        offset = (dx + 1j * dy) * self.turn[owner]
        x, y = self.x[owner] + offset.real, self.y[owner] + offset.imag
        return self.site[owner], owner, x, y, self.ground[owner] - depth

    @cached_property
    def whole(self) -> Areas:
        """Each member as one area."""
        of = self.of
        where = self._at(self.members, 0, 0, of["area_depth"])
        outlines, lx, ly = loaded_outlines(of.columns), of["area_lx"].copy(), of["area_ly"].copy()
        for member in np.flatnonzero(of.flag("plane_is_polygon") & ~np.isnan(lx + ly)).tolist():
            lx[member], ly[member] = (
                2 * np.abs(along).max() for along in (outlines[member].real, outlines[member].imag)
            )
        return Areas(*where, lx, ly, of.flag("plane_is_round"), of["area_pressure"], self.turn, outlines)

    def parts(self, owner: Ints, dx: Floats, dy: Floats, lx: Floats, ly: Floats, pressure: Floats) -> Areas:
        """Rectangles in their owners' loaded planes."""
        where = self._at(owner, dx, dy, self.of["area_depth"][owner])
        return Areas(*where, lx, ly, owner < 0, pressure, self.turn[owner], np.full(len(owner), None))

    @cached_property
    def blocks(self) -> Areas:
        owner = self.of.columns["raft_block.x"].items_of(self.members)[0]
        return self.parts(owner, *(self.of[name] for name in _BLOCKS))[self.of.flag("uses_blocks")[owner]]

    @cached_property
    def piles(self) -> Piles:
        of, owner = self.of, self.of.columns["pile_x"].items_of(self.members)[0]
        length, shaft, tip, poisson, solid, force, *shares = (of[name][owner] for name in _PILE | _SHARES)
        where = self._at(owner, of["pile_x"], of["pile_y"], of["d"][owner])
        for member in distinct(self.blocks.owner):  # each pile takes after the block that it is under
            own, blocks = owner == member, self.blocks[self.blocks.owner == member]
            pressure = blocks.pressure[_gaps(blocks, where[2][own], where[3][own]).argmin(axis=1)]
            force[own] *= pressure / pressure.mean() if pressure.any() else 1
        return Piles(*where, length, shaft, tip, poisson, solid == 1, force, *shares)

    @cached_property
    def _caps(self) -> Areas:
        """The soil's share under caps that bear on it."""
        of = self.of
        caps = replace(self.whole, level=self.ground - of["d"], lx=of["Lx"], ly=of["Ly"], pressure=of["cap_pressure"])
        caps, cut = replace(caps, outline=drawn_outlines(of.call.read)), self.blocks.owner
        blocks = replace(self.blocks, level=caps.level[cut], pressure=caps.pressure[cut])
        both = caps[~of.flag("uses_blocks")] + blocks
        return both[both.pressure != 0]

    @cached_property
    def _surcharges(self) -> tuple[Areas, Bools]:
        """Each on the ground of the member nearest to it, and which of them cover the whole site."""
        x, y, lx, ly, pressure, depth = (self.of.shared(name) for name in _SURCHARGES)
        wide, x, y = np.isnan([x, y, lx, ly]).all(axis=0), x - self.origin[0], y - self.origin[1]
        distance = np.where(self.placed, np.hypot(x[:, None] - self.x, y[:, None] - self.y), np.inf)
        level, none = self.ground[distance.argmin(axis=1)] - depth, np.zeros(len(x), np.intp)
        return Areas.square_to_plan(none, none - 1, x, y, level, lx, ly, none == 1, pressure), np.asarray(wide)

    def centres(self, by_piles: Bools) -> tuple[Floats, Floats]:
        """Where each member is settled: its centre, else the pile or block nearest the centre of its load."""
        dx, dy = np.zeros((2, len(self.members)))
        for member in np.flatnonzero(self.whole.is_polygon & ~by_piles).tolist():
            point = settling_point(self.whole.outline[member])
            dx[member], dy[member] = point.real, point.imag
        for member in distinct(self.blocks.owner):
            blocks = self.blocks[self.blocks.owner == member]
            force = (blocks.pressure + 1e-9) * blocks.lx * blocks.ly
            x, y = (np.array([force @ along / force.sum()]) for along in (blocks.x, blocks.y))
            if (gaps := _gaps(blocks, x, y)[0]).min() > 1e-6:
                x, y = blocks.x[[gaps.argmin()]], blocks.y[[gaps.argmin()]]
            point = complex(x[0] - self.x[member], y[0] - self.y[member]) / complex(self.turn[member])
            dx[member], dy[member] = point.real, point.imag
        if by_piles.any():
            column, owner = self.of.columns["pile_x"], self.piles.owner
            x, y = self.of["pile_x"], self.of["pile_y"]
            off = np.hypot(*(along - (np.bincount(owner, along) / column.counts)[owner] for along in (x, y)))
            # Of piles that are equally central, the one toward the middle of the building has most load around it.
            inward = np.hypot(self.piles.x, self.piles.y)
            nearest = np.lexsort((y, x, inward.round(6), off.round(6), owner))[column.starts]
            dx, dy = np.where(by_piles, x[nearest], dx), np.where(by_piles, y[nearest], dy)
        return dx, dy

    def verticals(
        self, owner: Ints, dx: Floats, dy: Floats, by_piles: Bools, start: Floats, reach: Floats
    ) -> Verticals:
        of = self.of
        width = np.minimum(of["area_lx"], of["area_ly"]) / np.where(of.flag("plane_is_polygon"), 4, 1)  # it may be thin
        scale = np.where(by_piles, of["shaft_diameter"][owner], width[owner]) / 4
        extent = np.fmax.reduceat(np.hypot(of["pile_x"], of["pile_y"]), of.columns["pile_x"].starts)
        own_piles = np.where(by_piles, -1, np.nan_to_num(extent)[owner] + np.hypot(dx, dy))
        cutoff = np.where(by_piles, of["pile_cutoff"][owner], np.inf)
        return Verticals(*self._at(owner, dx, dy, start), reach, np.minimum(scale, 2), cutoff, own_piles)

    def profiles(self, verticals: Verticals, by_piles: Bools) -> Profiles:
        """`verticals` has one for each row of the call. Those that a load of unknown size reaches are refused."""
        groups = self._groups(verticals, by_piles)
        self._account(verticals, by_piles, groups)
        key = blake2b()
        shared = (self.of.shared(name) if name in _SURCHARGES else self.of[name] for name in READS)
        for array in (by_piles, *verticals.arrays, *shared):
            key.update(np.int64(len(array)).tobytes() + array.tobytes())
        found = _recent.pop(key.digest(), None) or self._summed(verticals, by_piles, groups)
        _recent[key.digest()] = found
        if len(_recent) > _KEPT:
            del _recent[next(iter(_recent))]
        return found

    def _groups(self, verticals: Verticals, by_piles: Bools) -> list[tuple[Ints, Bools, Bools]]:
        """Verticals that see the same loads, with the members that act on them as areas and as piles."""
        of, groups = self.of, []
        area, piles, either = of["loads_area"] != 0, of["loads_piles"] != 0, of.flag("either_way")
        usable = ~np.isin(self.members, self.piles.owner[np.isnan(self.piles.x)])
        for mindlin in (False, True):
            for apart in (False, True):
                chosen = verticals.known & (by_piles == mindlin) & (of.flag("summed_apart")[verticals.owner] == apart)
                as_piles = piles & (~either | mindlin & usable)
                as_area = area & ~(either & as_piles)
                if chosen.any():
                    seen = as_area & (not apart or not mindlin), as_piles & (not apart or mindlin)
                    groups.append((np.flatnonzero(chosen), *seen))
        return groups

    def _areas(self, as_area: Bools, as_piles: Bools) -> Areas:
        whole = self.whole[as_area & ~self.of.flag("uses_blocks")]
        return whole + self.blocks[as_area[self.blocks.owner]] + self._caps[as_piles[self._caps.owner]]

    def _summed(self, verticals: Verticals, by_piles: Bools, groups: list[tuple[Ints, Bools, Bools]]) -> Profiles:
        own, (surcharges, wide) = self.whole[verticals.owner], self._surcharges
        centred = ~by_piles & ~self.of.flag("uses_blocks")[own.owner] & ~own.is_polygon
        centred &= np.abs([own.x - verticals.x, own.y - verticals.y, own.level - verticals.level]).max(axis=0) < 1e-9
        stress = np.full(verticals.nodes.shape, np.nan)
        for rows, as_area, as_piles in groups:
            areas, piles = self._areas(as_area, as_piles) + surcharges[~wide], self.piles[as_piles[self.piles.owner]]
            areas, some = areas[areas.known], verticals[rows]
            centred[rows] &= as_area[some.owner]
            # A member's whole area comes before any other that it owns.
            owners, first = np.unique(areas.owner, return_index=True)
            places = np.full(len(self.members) + 1, -1)
            places[owners] = first
            stress[rows] = from_areas(some, areas, np.where(centred[rows], places[some.owner], -1))
            stress[rows] += np.maximum(from_piles(some, piles[piles.known]), 0)
        depth = verticals.nodes + (self.ground[own.owner] - verticals.level)[:, None]
        for pressure, top in zip(surcharges.pressure[wide], self.of.shared("ground_load.depth")[wide], strict=True):
            stress += pressure * (depth >= top - 1e-9)
        sizes = {name: np.where(centred, getattr(own, name), 1) for name in ("lx", "ly")}
        return Profiles(verticals, stress, replace(own, pressure=np.where(centred, own.pressure, 0), **sizes))

    def _account(self, verticals: Verticals, by_piles: Bools, groups: list[tuple[Ints, Bools, Bools]]) -> None:
        of, owner = self.of, verticals.owner
        for kind, names in ((~by_piles, _AREA | _BLOCKS), (by_piles, _PILES | _BLOCKS | {"pile_cutoff": "m"})):
            # A cap's piles all rest on the same things, so the first speaks for them.
            chosen, listed = np.flatnonzero(kind), {"pile_x", "pile_y"} & names.keys()
            of.rest_on_members(names.keys() - listed, chosen, owner[chosen])
            of.rest(listed, chosen, of.columns["pile_x"].starts[owner[chosen]])
        surcharges, wide = self._surcharges
        for item in np.flatnonzero(~wide & ~surcharges.known):
            rows = np.arange(len(owner))
            of.rest(_SURCHARGE_PLAN, rows, np.full(len(rows), item))
        of.call.note(wide.any() | self.placed[owner] & bool(len(wide)), _SURCHARGED)
        unsure = np.isnan(of["loads_area"] + of["loads_piles"]) & ~of.flag("either_way")
        for rows, as_area, as_piles in groups:
            areas, piles = self._areas(as_area, as_piles), self.piles[as_piles[self.piles.owner]]
            for names, unknown in (
                (_AREA | _BLOCKS, areas.owner[~areas.known & as_area[areas.owner]]),
                (_PILES, np.append(piles.owner[~piles.known], areas.owner[~areas.known & ~as_area[areas.owner]])),
                (_KINDS, self.members[unsure]),
            ):
                if not len(unknown):
                    continue
                # A member's own gaps are named already, unless they are in piles that it is not settled by.
                blamed = np.isin(owner[rows], unknown) & (names is not _PILES or by_piles[rows])
                others = distinct(unknown[self.placed[unknown]])
                self._refuse_near(verticals, rows[self.placed[owner[rows]] & ~blamed], others, names)

    def _refuse_near(self, verticals: Verticals, rows: Ints, unknown: Ints, names: dict[str, str]) -> None:
        if not len(rows) or not len(unknown):
            return
        v, areas = verticals[rows], self.whole[unknown]
        areas = replace(areas, lx=np.nan_to_num(areas.lx), ly=np.nan_to_num(areas.ly))
        parts = np.array_split(np.arange(len(rows)), 1 + len(rows) // 256)
        batches = (np.where(v.owner[i, None] == unknown, np.inf, _gaps(areas, v.x[i], v.y[i])) for i in parts)
        found = [(gaps.argmin(axis=1), gaps.min(axis=1)) for gaps in batches]
        nearest, gap = (np.concatenate(each) for each in zip(*found, strict=True))
        reached = gap < _INFLUENCE * (self.ground[v.owner] - v.level + v.reach)
        reached &= names is not _PILES or gap <= v.cutoff
        rows, culprits = rows[reached], unknown[nearest[reached]]
        self.of.rest_on_members(names, rows, culprits)
        ids = [word_of(self.of["id"][member]) for member in distinct(culprits)[:4].tolist()]
        reason = _UNKNOWN_NEIGHBOUR.format(ids=", ".join(ids[:3] + ["…"] * (len(ids) > 3)))
        self.of.call.undetermined(np.isin(np.arange(len(verticals.owner)), rows), reason)


def _gaps(areas: Areas, x: Floats, y: Floats) -> Floats:
    """From each point, a row each, to the edge of each rectangle."""
    apart = (x[:, None] - areas.x + 1j * (y[:, None] - areas.y)) / areas.turn
    dx, dy = np.abs(apart.real) - areas.lx / 2, np.abs(apart.imag) - areas.ly / 2
    return np.asarray(np.hypot(np.maximum(dx, 0), np.maximum(dy, 0)))
