"""Procedures for the soil column and the base."""

import numpy as np

from compliance.mechanics.base_pressure import circle_contact, rectangle_contact
from compliance.plugins import Call, Floats, Text, Working, procedure

_BELOW_LOG = Text("所需深度超出钻孔深度。", "The depth needed is below the end of the log.")


@procedure(
    Text("土的有效自重应力", "Effective overburden"),
    unit="kPa",
    arguments={"depth": "m"},
    reads={
        "layer.top": "m",
        "layer.bottom": "m",
        "layer.gamma": "kN/m3",
        "gamma_buoyant": "kN/m3",
        "borehole.water_depth": "m",
    },
)
def overburden(call: Call, depth: Floats) -> Floats:
    tops, bottoms = call.read("layer.top"), call.read("layer.bottom")
    rows, layers = tops.items_of(call.member)
    water = call.read("borehole.water_depth").values[call.member][rows]
    top, bottom = tops.values[layers], np.minimum(bottoms.values[layers], depth[rows])
    level = np.clip(water, top, np.maximum(top, bottom))
    stress = np.where(np.isnan(level), np.nan, 0.0)
    parts = []
    for name, start, end in (("layer.gamma", top, level), ("gamma_buoyant", level, bottom)):
        weights, used = call.read(name), end - start > 1e-9
        call.rests_on(weights, rows[used], layers[used])
        stress[used] += ((end - start) * weights.values[layers])[used]
        parts.append((used, start, end, weights.values[layers]))
    log_end = bottoms.values[(bottoms.starts + bottoms.counts - 1)[call.member]]
    call.undetermined(depth > log_end + 1e-9, _BELOW_LOG, "layers")

    def working(row: int) -> Working:
        lines: list[list[float | Text]] = [
            [call.label("layer.top", layers[i]), end[i] - start[i], weight[i], (end[i] - start[i]) * weight[i]]
            for i in range(*np.searchsorted(rows, [row, row + 1]))
            for used, start, end, weight in parts
            if used[i]
        ]
        return Working([Text("土层", "Layer"), "h", "γ", "γ·h"], ["", "m", "kN/m3", "kPa"], lines)

    call.working(working)
    return np.bincount(rows, stress, len(depth)).astype(float)


def _contact(round: Floats, ex: Floats, ey: Floats) -> tuple[Floats, Floats]:
    (ratio, share), circles = np.full((2, len(ex)), np.nan), round == 1
    ratio[circles], share[circles] = circle_contact(np.hypot(ex, ey)[circles])
    ratio[~circles], share[~circles] = rectangle_contact(ex[~circles], ey[~circles])
    return ratio, share


_ECCENTRIC = {"round": "flag", "ex": "", "ey": ""}  # as fractions of the sides, or of the diameter


@procedure(
    Text("部分脱开时最大压力与平均压力之比", "Peak over mean pressure with lift-off"), unit="", arguments=_ECCENTRIC
)
def contact_peak(call: Call, round: Floats, ex: Floats, ey: Floats) -> Floats:
    return _contact(round, ex, ey)[0]


@procedure(Text("基底保持接触的面积比", "Share of the base in contact"), unit="", arguments=_ECCENTRIC)
def contact_share(call: Call, round: Floats, ex: Floats, ey: Floats) -> Floats:
    return _contact(round, ex, ey)[1]
