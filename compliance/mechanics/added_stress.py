"""Added stress under the centre of each of many loaded areas that load each other."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from compliance.arrays import Bools, Floats, Ints
from compliance.mechanics import boussinesq

STRIP_LENGTH = 1e5
_NODES = 48  # depths at which neighbours are summed, closer together near the top
_FAR = 10  # in diagonals: beyond this an area acts as a point load
_PAIRS_AT_ONCE = 1 << 15


@dataclass(frozen=True, eq=False)
class LoadedAreas:
    """An area with no coordinates stands alone. Depths z run down from each area's own plane, as far as `reach`."""

    x: Floats
    y: Floats
    level: Floats
    lx: Floats
    ly: Floats
    round: Bools
    pressure: Floats
    reach: Floats

    def stress(self, rows: Ints, z: Floats) -> Floats:
        a, b = self.lx[rows] / 2, self.ly[rows] / 2
        own = np.where(self.round[rows], boussinesq.circle_centre_stress(a, z), 4 * boussinesq.corner_stress(a, b, z))
        return self.pressure[rows] * own + self._from_neighbours(rows, z)[0]

    def area(self, rows: Ints, z: Floats) -> Floats:
        """The stress integrated down to z."""
        a, b = self.lx[rows] / 2, self.ly[rows] / 2
        own = np.where(self.round[rows], boussinesq.circle_centre_area(a, z), 4 * boussinesq.corner_area(a, b, z))
        return self.pressure[rows] * own + self._from_neighbours(rows, z)[1]

    def _from_neighbours(self, rows: Ints, z: Floats) -> tuple[Floats, Floats]:
        """Stress and its integral, from the parabola through each three nodes."""
        depths, stresses, areas = self._neighbours
        panel = np.minimum(
            np.nan_to_num(np.sqrt(z / self.reach[rows]) * _NODES / 2, posinf=0).astype(np.intp), _NODES // 2 - 1
        )
        top, bottom = depths[rows, 2 * panel], depths[rows, 2 * panel + 2]
        s0, s1, s2 = (stresses[rows, 2 * panel + i] for i in range(3))
        t = np.nan_to_num((z - top) / (bottom - top), posinf=0)
        slope, curve = 4 * s1 - 3 * s0 - s2, 2 * (s0 + s2) - 4 * s1
        return s0 + t * (slope + t * curve), areas[rows, panel] + (z - top) * (s0 + t * (slope / 2 + t * curve / 3))

    @cached_property
    def _neighbours(self) -> tuple[Floats, Floats, Floats]:
        ends = np.linspace(0, 1, _NODES // 2 + 1) ** 2
        depths = np.nan_to_num(self.reach)[:, None] * np.interp(np.arange(_NODES + 1) / 2, np.arange(len(ends)), ends)
        stresses = np.zeros(depths.shape)
        placed = np.flatnonzero(~np.isnan(self.x + self.y + self.level))
        sources = placed[(self.pressure * self.lx * self.ly)[placed] > 0]
        step = max(1, _PAIRS_AT_ONCE // max(len(sources), 1) // 8)
        for start in range(0, len(placed) if len(sources) else 0, step):
            targets = placed[start : start + step]
            stresses[targets] = self._summed(targets, sources, depths[targets])
        panels = np.diff(depths[:, ::2]) * (stresses[:, :-1:2] + 4 * stresses[:, 1::2] + stresses[:, 2::2]) / 6
        return depths, stresses, np.cumsum(panels, axis=1) - panels

    def _summed(self, targets: Ints, sources: Ints, depths: Floats) -> Floats:
        dx, dy, drop = (along[sources] - along[targets, None] for along in (self.x, self.y, self.level))
        lx, ly, round, pressure = self.lx[sources], self.ly[sources], self.round[sources], self.pressure[sources]
        squared, other = dx**2 + dy**2, sources != targets[:, None]
        far = squared > _FAR**2 * (lx**2 + ly**2)
        z = np.maximum(depths[:, None, :] + drop[..., None], 0)
        force = far * pressure * lx * ly * np.where(round, np.pi / 4, 1)
        total: Floats = np.einsum("ts,tsz->tz", force, boussinesq.point_stress(np.where(far, squared, 1)[..., None], z))
        for circles in (False, True):
            t, s = np.nonzero(other & ~far & (round == circles))
            if not len(t):
                continue
            if circles:
                share = boussinesq.circle_stress(lx[s, None] / 2, np.sqrt(squared[t, s, None]), z[t, s])
            else:
                share = boussinesq.rectangle_stress(lx[s, None], ly[s, None], dx[t, s, None], dy[t, s, None], z[t, s])
            np.add.at(total, t, pressure[s, None] * share * (z[t, s] > 0))
        return total
