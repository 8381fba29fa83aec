"""Procedures for the layout of a pile group."""

import numpy as np

from collections.abc import Callable

from compliance.plugins import Call, Column, DerivedList, Floats, Items, Text, procedure

_READS = {"position.x": "m", "position.y": "m"}
_DIRECTIONS = {"+x": (1, 0), "−x": (-1, 0), "+y": (0, 1), "−y": (0, -1)}
_PAIRS_AT_ONCE = 1 << 20


@procedure(Text("至最近桩的中心距", "Distance to the nearest pile"), unit="m", arguments={"x": "m", "y": "m"}, reads=_READS)
def nearest_pile(call: Call, x: Floats, y: Floats) -> Floats:
    """From a pile to the nearest other one under the same cap."""
    xs, ys = call.read("position.x"), call.read("position.y")
    nearest = np.full(len(x), np.inf)
    step = max(1, _PAIRS_AT_ONCE // int(xs.counts.max()))
    for start in range(0, len(x), step):
        rows, piles = xs.items_of(call.member[start : start + step])
        rows += start
        distance = np.hypot(xs.values[piles] - x[rows], ys.values[piles] - y[rows])
        np.minimum.at(nearest, rows, np.where(distance == 0, np.inf, distance))
    return nearest


def _sections(read: Callable[[str], Column]) -> Items:
    """Each row of piles on each side of the cap's centre. A cap with no positions has one unknown row."""
    xs, ys = read("position.x"), read("position.y")
    member = np.repeat(np.arange(len(xs.counts)), xs.counts)
    found = [np.stack([member, 0 * member, np.full(len(member), -1)], axis=1)[np.isnan(xs.values)]]
    for side, (nx, ny) in enumerate(_DIRECTIONS.values()):
        offset = np.round(nx * xs.values + ny * ys.values, 9)
        found.append(np.stack([member, np.full(len(member), side), offset], axis=1)[offset > 0])
    owner, sides, offset = np.unique(np.concatenate(found), axis=0).T
    offset = np.where(offset > 0, offset, np.nan)
    normals = np.array([*_DIRECTIONS.values()], float)[sides.astype(int)]

    def label(item: int) -> Text:
        words = Text("", "") if np.isnan(offset[item]) else Text("{side} 侧 {at:g} m 处的桩排", "row at {at:g} m on the {side} side")
        return words.format(side=[*_DIRECTIONS][int(sides[item])], at=offset[item])

    return Items(owner.astype(np.intp), {"nx": normals[:, 0], "ny": normals[:, 1], "offset": offset}, label)


SECTIONS = DerivedList("sections", "section", _sections, {"nx": "", "ny": "", "offset": "m"}, _READS)
