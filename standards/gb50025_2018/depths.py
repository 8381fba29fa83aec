"""The bands of depth over which collapse is summed, and the stresses that start it."""

from collections.abc import Callable

import numpy as np

from compliance.mechanics.boussinesq import corner_stress
from compliance.plugins import Call, Column, DerivedList, Floats, Items, Text, procedure

_EDGES = np.array([0, 5, 10, 20, 25, 500.0])  # below the base, where tables 4.4.4-1 and 4.4.4-2 change
_STEPS, _HALVINGS = 32, 30


def _bands(read: Callable[[str], Column]) -> Items:
    members, each = len(read("d").counts), len(_EDGES) - 1

    def label(item: int) -> Text:
        top, bottom = _EDGES[item % each :][:2]
        if bottom == _EDGES[-1]:
            return Text(f"基底下 {top:g} m 以下", f"over {top:g} m below the base")
        return Text(f"基底下 {top:g}～{bottom:g} m", f"{top:g} to {bottom:g} m below the base")

    columns = {"top": np.tile(_EDGES[:-1], members), "bottom": np.tile(_EDGES[1:], members)}
    return Items(np.repeat(np.arange(members), each), columns, label)


BANDS = DerivedList("loess_bands", "loess_band", _bands, columns={"top": "m", "bottom": "m"}, reads={"d": "m"})


@procedure(
    Text("上覆土的饱和自重压力", "Overburden when saturated"),
    unit="kPa",
    arguments={"depth": "m"},
    reads={"layer.top": "m", "layer.bottom": "m", "gamma_soaked": "kN/m3"},
)
def soaked_overburden(call: Call, depth: Floats) -> Floats:
    tops, weights = call.read("layer.top"), call.read("gamma_soaked")
    rows, layers = tops.items_of(call.member)
    above = np.minimum(call.read("layer.bottom").values[layers], depth[rows]) - tops.values[layers]
    used = above > 1e-9
    call.rests_on(weights, rows[used], layers[used])
    return np.bincount(rows[used], (above * weights.values[layers])[used], len(depth)).astype(float)


@procedure(
    Text("附加压力超过限值的最大深度", "Deepest point at which the added stress is over a limit"),
    unit="m",
    arguments={
        "p0": "kPa",
        "width": "m",
        "length": "m",
        "top": "m",
        "bottom": "m",
        "at_top": "kPa",
        "at_bottom": "kPa",
    },
)
def overstressed_to(
    call: Call,
    p0: Floats,
    width: Floats,
    length: Floats,
    top: Floats,
    bottom: Floats,
    at_top: Floats,
    at_bottom: Floats,
) -> Floats:
    """Under a base's centre, between two depths over which the limit varies linearly. 0 if it is nowhere over."""

    def is_over(share: Floats | float) -> Floats:
        stress = 4 * p0 * corner_stress(length / 2, width / 2, top + share * (bottom - top))
        return np.asarray(stress > at_top + share * (at_bottom - at_top), float)

    # The excess may rise before it falls, so the last crossing is bracketed before it is halved.
    deepest = np.full(len(p0), -1.0)
    for share in np.linspace(0, 1, _STEPS + 1):
        deepest[is_over(share) == 1] = share
    found, step = deepest >= 0, 1 / _STEPS
    for _ in range(_HALVINGS):
        step /= 2
        deepest += step * is_over(np.clip(deepest + step, 0, 1))
    is_unknown = np.isnan(p0 + width + length + top + bottom + at_top + at_bottom)
    return np.select([is_unknown, found], [np.nan, top + np.minimum(deepest, 1) * (bottom - top)], 0.0)
