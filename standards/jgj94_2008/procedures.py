"""The outline and rows of a pile group, the layer under another, and the grouted length of a shaft."""

from collections.abc import Callable
from functools import cache

import numpy as np

from compliance.mechanics.pile_group import Point, convex_outline, rows_along
from compliance.plugins import Call, Floats, Text, procedure

_OFFSETS = {"p_i": "m", "q_i": "m"}


def _by_layout(call: Call, measure: Callable[[tuple[Point, ...]], float]) -> Floats:
    """Most caps share a few layouts, so each layout is measured once."""
    ps, qs = (call.read(name) for name in _OFFSETS)
    starts, ends, once = ps.starts, ps.starts + ps.counts, cache(measure)
    points = list(zip(ps.values.tolist(), qs.values.tolist(), strict=True))
    found = np.full(len(call.member), np.nan)
    for row in np.flatnonzero(call.wanted & ~np.isnan(ps.values[starts[call.member]])).tolist():
        found[row] = once(tuple(points[starts[call.member[row]] : ends[call.member[row]]]))
    return found


@procedure(Text("外围桩中心连线的周长", "Perimeter through the outer piles"), unit="m", arguments={}, reads=_OFFSETS)
def hull_perimeter(call: Call) -> Floats:
    return _by_layout(call, lambda points: convex_outline(points).perimeter)


@procedure(Text("外围桩中心连线所围面积", "Area within the outer piles"), unit="m2", arguments={}, reads=_OFFSETS)
def hull_area(call: Call) -> Floats:
    return _by_layout(call, lambda points: convex_outline(points).area)


def _rectangle(points: tuple[Point, ...]) -> list[float]:
    """The short and long sides of the rectangle round the pile centres.

    A square group has no distinct principal axes, so the two edges that meet at the outermost pile are tried too.
    """
    plan = np.array([complex(*point) for point in points])
    corner, turns = plan[np.abs(plan).argmax()], [0.0]
    if len(plan) > 2:
        bearings = np.angle((plan[plan != corner] - corner) / -corner)
        turns += [np.angle(corner) + bearings.min(), np.angle(corner) + bearings.max()]
    turned = np.outer(np.exp(-1j * np.array(turns)), plan)
    sides = np.column_stack([np.ptp(turned.real, axis=1), np.ptp(turned.imag, axis=1)])
    return sorted(sides[sides.prod(axis=1).round(6).argmin()].tolist())


@procedure(Text("桩中心外包矩形的短边", "Short side round the pile centres"), unit="m", arguments={}, reads=_OFFSETS)
def outline_width(call: Call) -> Floats:
    return _by_layout(call, lambda points: _rectangle(points)[0])


@procedure(Text("桩中心外包矩形的长边", "Long side round the pile centres"), unit="m", arguments={}, reads=_OFFSETS)
def outline_length(call: Call) -> Floats:
    return _by_layout(call, lambda points: _rectangle(points)[1])


@procedure(Text("桩的排数", "Rows of piles"), unit="", arguments={"along_p": "flag"}, reads=_OFFSETS)
def row_count(call: Call, along_p: Floats) -> Floats:
    """Along a principal axis. Staggered piles count as further rows."""
    axis = 0 if along_p.all() else 1
    return _by_layout(call, lambda points: rows_along([point[axis] for point in points]))


@procedure(
    Text("下卧土层的比贯入阻力", "Penetration resistance of the layer below"),
    unit="kPa",
    arguments={"depth": "m"},
    reads={"layer.top": "m", "layer.bottom": "m", "layer.ps": "kPa"},
)
def ps_under(call: Call, depth: Floats) -> Floats:
    tops, bottoms, ps = (call.read(f"layer.{name}") for name in ("top", "bottom", "ps"))
    rows, layers = tops.items_of(call.member)
    just_below = depth[rows] + 1e-6
    holds = (tops.values[layers] <= just_below) & (just_below < bottoms.values[layers])
    call.rests_on(ps, rows[holds], layers[holds])
    found = np.full(len(depth), np.nan)
    found[rows[holds]] = ps.values[layers[holds]]
    return found


@procedure(
    Text("注浆增强段的长度", "Length enhanced by grouting"),
    unit="m",
    arguments=dict.fromkeys(("start", "end", "tip", "above", "below"), "m"),
    reads={"grout_level.depth": "m"},
)
def grouted_between(call: Call, start: Floats, end: Floats, tip: Floats, above: Floats, below: Floats) -> Floats:
    """How much of start..end is within `above` and `below` of the tip or a grouting level. Overlaps count once."""
    levels = call.read("grout_level.depth")
    length = start + end + tip + above + below
    for row in np.flatnonzero(~np.isnan(length)).tolist():
        own = levels.values[levels.items_of(call.member[row : row + 1])[1]]
        length[row], reached = 0, start[row]
        for level in np.sort(np.append(own[own < tip[row]], tip[row])):
            bottom = min(level + below[row], end[row])
            length[row] += max(bottom - max(level - above[row], reached), 0)
            reached = max(reached, bottom)
    return length


PROCEDURES = [hull_perimeter, hull_area, outline_width, outline_length, row_count, ps_under, grouted_between]
