"""The added stress under one member, from itself and from every member that has coordinates."""

import numpy as np
from numpy.typing import NDArray

from compliance.mechanics.boussinesq import circle_centre_stress, rectangle_stress
from compliance.mechanics.mindlin import shaft_influence, tip_influence
from compliance.plugins import Bools, Call, Floats, Ints

_AREA = {"area_pressure": "kPa", "area_depth": "m", "area_lx": "m", "area_ly": "m"}
_PILES = {"load_per_pile": "kN", "tip_share": "", "pile.length": "m", "pile_d": "m", "d": "m", "soil_poisson": ""}
_POSITIONS = {"position.x": "m", "position.y": "m"}
_FLAGS = {"loads_area": "flag", "loads_piles": "flag", "area_is_round": "flag"}
READS = _AREA | _PILES | _POSITIONS | _FLAGS | {"x": "m", "y": "m"}
_NEIGHBOUR_SAMPLES = 48  # their stress varies slowly with depth, so it is interpolated


class Site:
    def __init__(self, call: Call) -> None:
        self._call = call
        self._columns = {name: call.read(name) for name in READS}
        self._of = {name: column.values for name, column in self._columns.items()}
        self._placed = ~np.isnan(self._of["x"] + self._of["y"])
        self._x, self._y = (np.where(self._placed, self._of[axis], 0) for axis in "xy")
        nothing = np.zeros(0, np.intp)
        for column in self._columns.values():
            call.rests_on(column, nothing, nothing)

    def account(self, members: Ints, by_piles: Floats) -> None:
        """Make each wanted row rest on the inputs of every member that loads it."""
        used: dict[str, list[tuple[Ints, Ints]]] = {name: [] for name in READS}
        for row in np.flatnonzero(self._call.wanted):
            areas, groups = self._sources(members[row], by_piles[row] == 1)
            piles = self._columns["position.x"].items_of(groups)[1]
            unsure = np.flatnonzero(self._seen(members[row]) & np.isnan(self._of["loads_area"]))
            for names, items in ((_AREA, areas), (_PILES, groups), (_POSITIONS, piles), (["loads_area"], unsure)):
                for name in names:
                    used[name].append((np.full(len(items), row), items))
        for name, pairs in used.items():
            if pairs:
                rows, items = (np.concatenate(side) for side in zip(*pairs, strict=True))
                self._call.rests_on(self._columns[name], rows, items)

    def stress(self, member: int, by_piles: bool, depths: Floats) -> Floats:
        """Under the member's centre, or with `by_piles` under the pile nearest to it."""
        point = complex(self._x[member], self._y[member])
        if by_piles:
            own = self._offsets(np.array([member]))[1]
            point += own[np.abs(own - own.mean()).argmin()]
        areas, groups = self._sources(member, by_piles)
        coarse = depths[np.unique(np.linspace(0, len(depths) - 1, _NEIGHBOUR_SAMPLES).astype(int))]
        others = self._areas(areas[areas != member], point, coarse) + self._piles(
            groups[groups != member], point, coarse
        )
        if by_piles:
            stress = self._piles(np.array([member]), point, depths)
        elif self._of["area_is_round"][member] == 1:
            radius = self._of["area_lx"][[member]] / np.sqrt(np.pi)
            stress = self._of["area_pressure"][member] * circle_centre_stress(radius, depths - depths[0])
        else:
            stress = self._areas(np.array([member]), point, depths + 1e-9)
        return np.asarray(stress + np.interp(depths, coarse, others))

    def _seen(self, member: int) -> Bools:
        return np.asarray(self._placed & self._placed[member] | (np.arange(len(self._placed)) == member))

    def _sources(self, member: int, by_piles: bool) -> tuple[Ints, Ints]:
        """A member that bears both ways is summed in two parts, and each part takes one kind of stress."""
        seen, areas, groups = self._seen(member), self._of["loads_area"] == 1, self._of["loads_piles"] == 1
        both = areas[member] and groups[member]
        return (
            np.flatnonzero(seen & areas & (not (both and by_piles))),
            np.flatnonzero(seen & groups & (not both or by_piles)),
        )

    def _offsets(self, members: Ints) -> tuple[Ints, NDArray[np.complex128]]:
        owner, piles = self._columns["position.x"].items_of(members)
        return members[owner], self._of["position.x"][piles] + 1j * self._of["position.y"][piles]

    def _areas(self, members: Ints, point: complex, depths: Floats) -> Floats:
        p, level, lx, ly = (self._of[name][members, None] for name in _AREA)
        x, y, z = point.real - self._x[members, None], point.imag - self._y[members, None], depths - level
        return np.asarray((p * rectangle_stress(lx, ly, x, y, z) * (z > 0)).sum(axis=0))

    def _piles(self, members: Ints, point: complex, depths: Floats) -> Floats:
        if not len(members):
            return np.zeros(len(depths))
        owner, offsets = self._offsets(members)
        load, share, length, size, head, mu = (self._of[name][owner, None] for name in _PILES)
        distance = np.abs(self._x[owner] + 1j * self._y[owner] + offsets - point)[:, None]
        # Stress is infinite on a pile's axis. At d/4 a point load compresses the ground as a disc of diameter d does.
        m, n = np.maximum(depths - head, 0) / length, np.maximum(distance, size / 4) / length
        influence = share * tip_influence(m, n, mu) + (1 - share) * shaft_influence(m, n, mu)
        # A longer pile pulls on the soil beside it. That relief is not counted.
        return np.asarray(np.maximum(load / length**2 * influence, 0).sum(axis=0))
