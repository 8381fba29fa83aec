"""The soil down some verticals, with its moduli, and an account of what was used of it."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from compliance.plugins import Bools, Floats, Ints, Text, Working, word_of

from ..basis.distinct import distinct
from .added_stress import Profiles
from .compression import THIN, Logs, Slices, banded_moduli, secant_moduli
from .inputs import Inputs


class LogNames(NamedTuple):
    top: str
    bottom: str
    water: str
    weight: str
    buoyant: str
    rock: str
    modulus: str
    soil: str

    @property
    def reads(self) -> dict[str, str]:
        return dict(zip(self, ("m", "m", "m", "kN/m3", "kN/m3", "flag", "MPa", "choice"), strict=True))

    def logs(self, of: Inputs, first: Ints, counts: Ints) -> Logs:
        return Logs.gathered(first, counts, *(of[name] for name in self[:6]))


OWN = LogNames(
    "layer.top",
    "layer.bottom",
    "water_in_layer",
    "layer.gamma",
    "gamma_buoyant",
    "is_bedrock",
    "layer_Es",
    "layer.soil",
)
_TREATED = {"improved_depth": "m", "improved_depth_2": "m"}
_GAINS = {"improved_factor": "", "improved_factor_2": "", "improved_Es": "MPa"}
_CURVES = {"ep_point.soil": "choice", "ep_point.p": "kPa", "ep_point.e": ""}
_BANDS = {"Es_band.soil": "choice", "Es_band.p_from": "kPa", "Es_band.p_to": "kPa", "Es_band.Es": "MPa"}
MODULI = _TREATED | _GAINS | _CURVES | _BANDS | {"moduli_by_range": "flag"}

SHORT_LOG = Text("钻孔未达沉降计算深度。", "The log ends above the depth that settlement must be summed to.")
_BY_RANGE = Text("压缩模量按自重压力至自重压力加附加压力的压力段取值。", "Es is for the actual range of stress.")
_BEYOND = Text("土层 {soil} 的试验压力未涵盖实际的压力段。", "The tests on soil {soil} do not span the stress in it.")
_FAULTY = {
    "ep_curves": Text(
        "土层 {soil} 的 e–p 曲线须有两个以上的点，且 e 随 p 增大而减小。",
        "The e–p curve of soil {soil} needs two or more points, with e falling as p rises.",
    ),
    "Es_bands": Text(
        "土层 {soil} 的各压力段须首尾相接，互不重叠。", "The bands of soil {soil} must adjoin, with no gap or overlap."
    ),
}


class Ground:
    """Each vertical is under one of `members`, and answers to one of the call's `rows`, or to none if that is -1."""

    def __init__(
        self, of: Inputs, names: LogNames, logs: Logs, start: Floats, profiles: Profiles, members: Ints, rows: Ints
    ) -> None:
        self.of, self.call, self.names, self.members, self.rows = of, of.call, names, members, rows
        self._summed: dict[bytes, tuple[Floats, Floats]] = {}
        self._treatable = MODULI.keys() <= of.columns.keys()
        cuts = [np.nan_to_num(of[name][members, None]) for name in _TREATED if self._treatable and of[name].any()]
        self._tested = {
            soil: name
            for name, column in (("Es_bands", "Es_band.soil"), ("ep_curves", "ep_point.soil"))
            for soil in (of.shared(column).tolist() if self._treatable else ())
        }
        if self._tested:  # the modulus then changes within a layer
            finer, tested = profiles.verticals.nodes[:, 2:-1:2], np.isin(of[names.soil][logs.item], [*self._tested])
            depth = (start[:, None] + finer)[..., None]
            within = (logs.top[:, None] < depth) & (depth < logs.bottom[:, None]) & tested[:, None]
            cuts.append(finer * within.any(axis=2))
        self.slices = Slices(logs, start, profiles, np.hstack([np.zeros((len(start), 0)), *cuts]))
        self._rest([names.bottom], np.ones((len(start), 1), bool), logs.item[:, -1:])

    def _rest(self, names: list[str], used: Bools, items: Ints) -> None:
        vertical, place = np.nonzero(used & (self.rows >= 0)[:, None])
        self.of.rest(names, self.rows[vertical], np.broadcast_to(items, used.shape)[vertical, place])

    def _in_call(self, verticals: Bools | np.bool) -> Bools:
        return np.isin(np.arange(len(self.call.member)), self.rows[verticals])

    def refuse_short(self, short: Bools) -> None:
        self.call.undetermined(self._in_call(short), SHORT_LOG, "layers")

    def refuse_beyond(self, z: Floats) -> None:
        self.refuse_short((z > self.slices.reach + THIN) & ~self.slices.on_rock)

    def rest_on_weights(self, z: Floats) -> None:
        logs, names, depth = self.slices.logs, self.names, self.slices.start + z[:, None]
        self._rest([names.water], logs.top < depth, logs.item)
        for name, top, bottom in ((names.weight, logs.top, logs.water), (names.buoyant, logs.water, logs.bottom)):
            self._rest([name], np.minimum(bottom, depth) - top > THIN, logs.item)

    def moduli(self, z: Floats, exact: bool = True) -> Floats:
        """Of the slices above a depth. Unless `exact`, a curve may run on beyond its tests."""
        of, slices, own = self.of, self.slices, self.members[:, None]
        used, moduli = slices.above(z), of[self.names.modulus][slices.item]
        natural = used & ~self._zones["improved_Es"] if self._treatable else used
        soils = of[self.names.soil][slices.item]
        tested = natural & np.isin(soils, [*self._tested])
        if self._tested:
            tested &= of.flag("moduli_by_range")[own]
        self._rest([self.names.modulus], natural & ~tested, slices.item)
        if tested.any():
            self.rest_on_weights(np.where(tested, slices.middle, -np.inf).max(axis=1))
            self.call.note(self._in_call(tested.any(axis=1)), _BY_RANGE)
        for soil in distinct(soils[tested]).tolist():
            self._by_range(moduli, tested & (soils == soil), soil, exact)
        if self._treatable:
            self._rest([*_TREATED], np.asarray(used.any(axis=1, keepdims=True)), own)
            for name, zone in self._zones.items():
                self._rest([name], used & zone, own)
                moduli = np.where(zone, of[name][own] * (1 if name == "improved_Es" else moduli), moduli)
        return np.where(used, moduli, np.inf)

    @cached_property
    def _zones(self) -> dict[str, Bools]:
        first, second = (self.slices.middle < self.of[name][self.members, None] for name in _TREATED)
        replaced = first & (self.of["improved_Es"][self.members, None] != 0)
        return dict(zip(_GAINS, (first & ~replaced, second & ~first, replaced), strict=True))

    def _by_range(self, moduli: Floats, chosen: Bools, soil: float, exact: bool) -> None:
        source, (low, high) = self._tested[soil], self.slices.stress_range
        soils, *columns = (self.of.shared(name) for name in (_CURVES if source == "ep_curves" else _BANDS))
        p, *rest = np.array(sorted(zip(*(column[soils == soil] for column in columns), strict=True))).T
        if curve := source == "ep_curves":
            sound = len(p) > 1 and bool((np.diff(rest[0]) < 0).all())
        else:
            sound, p = np.allclose(p[1:], rest[0][:-1]), np.append(p, rest[0][-1])
        if not sound or (np.diff(p) <= 0).any():
            reason = _FAULTY[source].format(soil=word_of(soil))
            self.call.undetermined(self._in_call(chosen.any(axis=1)), reason, source)
            return
        moduli[chosen] = (secant_moduli if curve else banded_moduli)(p, rest[-1], low[chosen], high[chosen])
        if exact:
            beyond = (chosen & ((low < p[0] - 1e-6) | (high > p[-1] + 1e-6))).any(axis=1)
            self.call.undetermined(self._in_call(beyond), _BEYOND.format(soil=word_of(soil)), source)

    def deformation_depth(self, thickness: Floats, ratio: Floats) -> Floats:
        moduli = self.moduli(self.slices.reach, exact=False)
        return self._found(*self.slices.deformation_depth(moduli, thickness, ratio), thickness + ratio)

    def stress_depth(self, ratio: Floats) -> Floats:
        z, short = self.slices.stress_depth(ratio)
        self.rest_on_weights(z + 2 * THIN)
        return self._found(z, short, ratio)

    def _found(self, z: Floats, short: Bools, arguments: Floats) -> Floats:
        known = ~np.isnan(self.slices.areas.sum(axis=1) + arguments)
        self.refuse_short(short & known)
        return np.where(known, z, np.nan)

    def stress_area(self, z: Floats) -> Floats:
        self.refuse_beyond(z)
        return np.asarray(self.slices.areas_to(z).sum(axis=1) + 0 * (z + self.slices.areas[:, -1]))

    def compression(self, z: Floats) -> Floats:
        self.refuse_beyond(z)
        areas, moduli = self._terms(z)
        return np.asarray((areas / moduli).sum(axis=1) + 0 * (z + self.slices.areas[:, -1]))

    def _terms(self, z: Floats) -> tuple[Floats, Floats]:
        """Each slice's stress area and modulus, which a sum and its table share."""
        if (key := z.tobytes()) not in self._summed:
            self._summed[key] = self.slices.areas_to(z), self.moduli(z)
        return self._summed[key]

    def offer_table(self, z: Floats, pressure: Floats, modulus: str = "Es") -> None:
        """The customary layer table. With no `pressure` to divide by, the mean stress stands for ᾱ."""
        call, slices = self.call, self.slices
        (areas, moduli), used = self._terms(z), slices.above(z)
        items, top, bottom = slices.item, slices.top, np.minimum(slices.bottom, z[:, None])
        name = self.names.top

        def table(row: int) -> Working:
            own, by_area = used[row], pressure[row] > 0
            area, depth, each = areas[row, own], bottom[row, own], areas[row, own] / moduli[row, own]
            mean = np.cumsum(area) / depth / pressure[row] if by_area else area / (depth - top[row, own])
            numbers = np.array([depth, mean, moduli[row, own], each, np.cumsum(each)]).T.tolist()
            lines = [[call.label(name, i), *line] for i, line in zip(items[row, own].tolist(), numbers, strict=True)]
            headings: list[Text | str] = [Text("土层", "Layer"), "z", "ᾱ" if by_area else "σz", modulus, "Δs′", "ΣΔs′"]
            return Working(headings, ["", "m", "" if by_area else "kPa", "MPa", "mm", "mm"], lines, stresses(row))

        def stresses(row: int) -> list[list[float]]:
            one = np.array([row])
            at = np.linspace(0, 1, 41)[None] ** 1.5 * min(1.25 * z[row], slices.reach[row])
            logs, deep = slices.logs[one], slices.start[row] + at
            unweighed = np.where(np.isnan(logs.weight) & (logs.water > logs.top), logs.top, np.inf)
            unweighed = np.where(
                np.isnan(logs.buoyant) & (logs.bottom > logs.water), np.fmin(unweighed, logs.water), unweighed
            )
            overburden = np.where(deep > unweighed.min(), np.nan, logs.overburden(deep))
            return (
                [*np.vstack([deep, slices.profiles[one].stress(at), overburden]).T.tolist()] if modulus == "Es" else []
            )

        call.working(table)
