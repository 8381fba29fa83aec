"""The depth of summation, and the sums down to it. `start` is below ground, and `zn` below `start`."""

from collections.abc import Iterator

import numpy as np

from compliance.plugins import Call, Floats, Ints, Text, Working, procedure
from standards.summation.site import READS, Site

_LAYERS = {"layer.top": "m", "layer.bottom": "m"}
_OVERBURDEN = {"water_in_layer": "m", "stress_at_water": "kPa", "stress_at_bottom": "kPa"}
_SUM = {"by_piles": "flag", "start": "m", "zn": "m"}
_SHORT_LOG = Text("钻孔未达沉降计算深度。", "The log ends above the depth to which settlement is summed.")
_STEPS = np.linspace(0, 1, 601) ** 3  # finest at the top, where the stress under a pile changes within centimetres


def _rows(call: Call, *arguments: Floats) -> Iterator[tuple[int, Ints]]:
    """Each row that can be worked, with its layers."""
    tops = call.read("layer.top")
    starts = tops.starts
    for row in np.flatnonzero(call.wanted & ~np.isnan(np.sum(arguments, axis=0))):
        member = call.member[row]
        yield int(row), starts[member] + np.arange(tops.counts[member])


def _rest(call: Call, name: str, used: dict[int, Ints]) -> None:
    rows = np.repeat(np.array([*used], np.intp), [len(layers) for layers in used.values()])
    call.rests_on(call.read(name), rows, np.concatenate([rows[:0], *used.values()]))


@procedure(
    Text("附加应力降至自重应力给定比例的深度", "Depth at which added stress falls to a share of the overburden"),
    unit="m",
    arguments={"by_piles": "flag", "start": "m", "ratio": ""},
    reads=READS | _LAYERS | _OVERBURDEN | {"is_bedrock": "flag"},
)
def stress_ratio_depth(call: Call, by_piles: Floats, start: Floats, ratio: Floats) -> Floats:
    """The deepest crossing, since a neighbour's stress can grow with depth. Bedrock ends the sum."""
    site = Site(call)
    site.account(call.member, by_piles)
    tops, bottoms, water, at_water, at_bottom = (call.read(name).values for name in _LAYERS | _OVERBURDEN)
    rock = call.read("is_bedrock").values == 1
    zn, short, used = np.full(len(start), np.nan), np.zeros(len(start), bool), {}
    for row, layers in _rows(call, by_piles, start, ratio):
        floor = tops[layers][rock[layers] & (bottoms[layers] > start[row])].min(initial=np.inf)
        end = min(floor, bottoms[layers[-1]])
        if end <= start[row]:
            zn[row], short[row] = 0, np.isinf(floor)
            continue
        used[row] = layers = layers[tops[layers] < end]
        depths = start[row] + (end - start[row]) * _STEPS
        knots, stresses = (
            np.append(0, np.c_[a[layers], b[layers]]) for a, b in ((water, bottoms), (at_water, at_bottom))
        )
        added = site.stress(call.member[row], by_piles[row] == 1, depths)
        excess = added - ratio[row] * np.interp(depths, knots, stresses)
        if np.isnan(excess).any():
            continue
        if excess[-1] > 0:
            zn[row], short[row] = end - start[row], np.isinf(floor)
        elif (excess > 0).any():
            last = np.flatnonzero(excess > 0)[-1]
            zn[row] = np.interp(0, excess[[last + 1, last]], depths[[last + 1, last]]) - start[row]
        else:
            zn[row] = 0
    for name in _OVERBURDEN:
        _rest(call, name, used)
    call.undetermined(short, _SHORT_LOG, "layers")
    return zn


def _stress_areas(call: Call, by_piles: Floats, start: Floats, zn: Floats) -> dict[int, tuple[Ints, Floats, Floats]]:
    """For each row: the layers crossed, their thicknesses within the sum, and ∫σz dz over each."""
    site = Site(call)
    site.account(call.member, by_piles)
    tops, bottoms = (call.read(name).values for name in _LAYERS)
    found, short = {}, np.zeros(len(start), bool)
    for row, layers in _rows(call, by_piles, start, zn):
        depths = start[row] + zn[row] * _STEPS
        short[row] = depths[-1] > bottoms[layers[-1]] + 1e-9
        stress = site.stress(call.member[row], by_piles[row] == 1, depths)
        running = np.append(0, np.cumsum(np.diff(depths) * (stress[1:] + stress[:-1]) / 2))
        top, bottom = (np.clip(level[layers], depths[0], depths[-1]) for level in (tops, bottoms))
        areas, crossed = np.interp(bottom, depths, running) - np.interp(top, depths, running), bottom - top > 1e-9
        found[row] = layers[crossed], (bottom - top)[crossed], areas[crossed]
    call.undetermined(short, _SHORT_LOG, "layers")
    return found


@procedure(Text("附加应力面积", "Area of the stress diagram"), unit="kN/m", arguments=_SUM, reads=READS | _LAYERS)
def summed_stress(call: Call, by_piles: Floats, start: Floats, zn: Floats) -> Floats:
    total = np.full(len(start), np.nan)
    for row, (_, _, areas) in _stress_areas(call, by_piles, start, zn).items():
        total[row] = areas.sum()
    return total


@procedure(
    Text("各土层压缩量之和", "Sum of the layers' compression"),
    unit="m",
    arguments=_SUM,
    reads=READS | _LAYERS | {"layer.Es": "kPa"},
)
def summed_compression(call: Call, by_piles: Floats, start: Floats, zn: Floats) -> Floats:
    found, moduli = _stress_areas(call, by_piles, start, zn), call.read("layer.Es").values
    _rest(call, "layer.Es", {row: layers for row, (layers, _, _) in found.items()})
    total = np.full(len(start), np.nan)
    for row, (layers, _, areas) in found.items():
        total[row] = (areas / moduli[layers]).sum()

    def working(row: int) -> Working:
        lines: list[list[float | Text]] = [
            [call.label("layer.top", layer), h, area / h, moduli[layer], area / moduli[layer]]
            for layer, h, area in (zip(*found[row], strict=True) if row in found else ())
        ]
        return Working([Text("土层", "Layer"), "h", "σz", "Es", "Δs"], ["", "m", "kPa", "MPa", "mm"], lines)

    call.working(working)
    return total
