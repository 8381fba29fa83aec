"""Layer summation and the depth to which it runs. Depths z are below the loaded plane: a base, or the pile tips."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from compliance.mechanics.added_stress import STRIP_LENGTH, LoadedAreas
from compliance.plugins import Bools, Call, Floats, Ints, Text, Working, procedure

_AREAS = {"plane_depth": "m", "plane_lx": "m", "plane_ly": "m", "p_added": "kPa", "z_end": "m"}
_READS = _AREAS | {"x": "m", "y": "m", "borehole.level": "m", "plane_is_round": "flag", "is_strip": "flag"}
_READS |= {"layer.top": "m", "layer.bottom": "m"}
_MODULUS = {"layer_Es": "MPa"}
_WEIGHTS = {"layer.gamma": "kN/m3", "gamma_buoyant": "kN/m3", "borehole.water_depth": "m"}
_TRIALS = (np.linspace(0, 1, 161) ** 1.5, *[np.linspace(0, 1, 17)] * 5)  # a scan, then ever finer ones
_SHORT_LOG = Text("钻孔未达沉降计算深度。", "The log ends above the depth that settlement must be summed to.")
_UNKNOWN_NEIGHBOUR = Text("有相邻基础的附加压力或尺寸未知。", "The added pressure or size of a neighbour is not known.")


@lru_cache(maxsize=1)
def _loaded_areas(packed: bytes) -> LoadedAreas:
    """Several procedures ask for the same stresses in turn."""
    x, y, level, lx, ly, round, pressure, reach = np.frombuffer(packed).reshape(8, -1)
    return LoadedAreas(x, y, level, lx, ly, round == 1, pressure, reach)


class _Ground:
    """The layers under each member's plane, and the stress in them."""

    def __init__(self, call: Call) -> None:
        self.call, none = call, call.member[:0]
        self.plane, lx, ly, pressure, self.reach = (call.read(name).values for name in _AREAS)
        optional = [call.read(name) for name in ("x", "y", "borehole.level")]
        for column in optional:
            call.rests_on(column, none, none)
        x, y, ground = (column.values for column in optional)
        placed = ~np.isnan(x)
        level = (0 if np.isnan(ground[placed]).any() else ground) - self.plane
        ly = np.where(call.read("is_strip").values == 1, STRIP_LENGTH, ly)
        round = call.read("plane_is_round").values
        self.areas = _loaded_areas(np.stack([x, y, level, lx, ly, round, pressure, self.reach]).tobytes())
        self.unknown = np.isnan(self.plane + lx + ly + pressure + self.reach)
        call.undetermined(
            placed & ~self.unknown & np.isnan(self.plane + lx + ly + pressure)[placed].any(), _UNKNOWN_NEIGHBOUR
        )
        tops, bottoms = call.read("layer.top"), call.read("layer.bottom")
        self._starts = tops.starts
        self.rows, self.layers = tops.items_of(call.member)
        self.top, self.bottom = (
            np.clip(edge.values - self.plane[self.rows], 0, self.reach[self.rows]) for edge in (tops, bottoms)
        )

    def per_member(self, terms: Floats) -> Floats:
        return np.where(self.unknown, np.nan, np.add.reduceat(terms, self._starts, axis=-1))

    def moduli(self, used: Bools) -> Floats:
        column = self.call.read("layer_Es")
        self.call.rests_on(column, self.rows[used], self.layers[used])
        return np.where(used, column.values, np.inf)

    def deepest_failure(self, fails: Callable[[Floats], Bools]) -> Floats:
        """The depth from which a criterion holds to the end; the end itself if it fails there.

        `fails` is passed several trial depths for each member, one set to a row.
        """
        low, high = np.zeros(len(self.reach)), self.reach
        for shares in () if self.unknown.all() else _TRIALS:
            depths = low + (high - low) * shares[:, None]
            failing = fails(depths)
            failing[0] = True
            last = len(shares) - 1 - failing[::-1].argmax(axis=0)
            low, high = (depths[index, self.call.member] for index in (last, np.minimum(last + 1, len(shares) - 1)))
        short = (low >= self.reach * (1 - 1e-12)) & (self.call.read("ends_on_rock").values != 1)
        self.call.undetermined(short & ~self.unknown, _SHORT_LOG, "layers")
        return np.where(self.unknown, np.nan, high)


@procedure(Text("分层总和", "Layer summation"), unit="mm", arguments={"zn": "m"}, reads=_READS | _MODULUS)
def layer_summation(call: Call, zn: Floats) -> Floats:
    ground = _Ground(call)
    call.undetermined(zn > ground.reach + 1e-9, _SHORT_LOG, "layers")
    rows, bottom = ground.rows, np.minimum(ground.bottom, zn[ground.rows])
    used = bottom - ground.top > 1e-9
    moduli, area = ground.moduli(used), ground.areas.area(rows, bottom)
    each = np.where(used, (area - ground.areas.area(rows, ground.top)) / moduli, 0)

    def working(row: int) -> Working:
        own: Ints = np.flatnonzero(used & (rows == row))
        pressure = ground.areas.pressure[row]
        lines: list[list[float | str | Text]] = [
            [
                call.label("layer.top", i),
                bottom[i],
                area[i] / bottom[i] / pressure if pressure else "–",
                moduli[i],
                each[i],
                total,
            ]
            for i, total in zip(own.tolist(), np.cumsum(each[own]), strict=True)
        ]
        return Working([Text("土层", "Layer"), "z", "ᾱ", "Es", "Δs′", "ΣΔs′"], ["", "m", "", "MPa", "mm", "mm"], lines)

    call.working(working)
    return ground.per_member(each) + 0 * zn


@procedure(
    Text("附加应力沿深度的积分", "Added stress summed over depth"), unit="kN/m", arguments={"zn": "m"}, reads=_READS
)
def stress_area(call: Call, zn: Floats) -> Floats:
    return _Ground(call).areas.area(call.member, zn)


@procedure(
    Text("变形比法的计算深度", "Depth by the deformation ratio"),
    unit="m",
    arguments={"slice": "m", "ratio": ""},
    reads=_READS | _MODULUS | {"ends_on_rock": "flag"},
)
def deformation_depth(call: Call, slice: Floats, ratio: Floats) -> Floats:
    ground = _Ground(call)
    rows, areas = ground.rows, ground.areas
    moduli = ground.moduli(ground.bottom - ground.top > 1e-9)
    at_top, at_bottom = areas.area(rows, ground.top), areas.area(rows, ground.bottom)

    def compression(z: Floats) -> Floats:
        return ground.per_member((np.clip(areas.area(call.member, z)[..., rows], at_top, at_bottom) - at_top) / moduli)

    def fails(z: Floats) -> Bools:
        total = compression(z)
        return total - compression(np.maximum(z - slice, 0)) > ratio * total

    return ground.deepest_failure(fails) + 0 * slice


@procedure(
    Text("应力比法的计算深度", "Depth by the stress ratio"),
    unit="m",
    arguments={"ratio": ""},
    reads=_READS | _WEIGHTS | {"ends_on_rock": "flag"},
)
def stress_depth(call: Call, ratio: Floats) -> Floats:
    ground = _Ground(call)
    rows = ground.rows
    dry, buoyant, water = (call.read(name) for name in _WEIGHTS)
    top, bottom = (call.read(name).values for name in ("layer.top", "layer.bottom"))
    level = np.clip(water.values[rows], top, bottom)
    parts = ((dry, top, level), (buoyant, level, bottom))

    def fails(z: Floats) -> Bools:
        # An unknown weight counts as none here, and makes the result unknown below if it lies above the depth found.
        depth = (ground.plane + z)[..., rows]
        weights = [np.nan_to_num(column.values) * (np.clip(depth, start, end) - start) for column, start, end in parts]
        return ground.areas.stress(call.member, z) > ratio * ground.per_member(weights[0] + weights[1])

    found = ground.deepest_failure(fails)
    for column, start, end in parts:
        used = np.minimum(end, (ground.plane + found)[rows]) - start > 1e-9
        call.rests_on(column, rows[used], ground.layers[used])
    return found + 0 * water.values
