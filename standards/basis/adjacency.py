"""Which members are adjacent, and how a building tilts."""

from collections.abc import Callable

import numpy as np

from compliance.plugins import Call, Column, DerivedList, Floats, Items, Text, procedure, word_of

_CANDIDATES = 12
_ROWS_AT_ONCE = 256


def _pairs(read: Callable[[str], Column]) -> Items:
    """Two members are adjacent if no third is within the circle that has them as its diameter."""
    points, names = read("x").values + 1j * read("y").values, read("id").values
    placed = np.flatnonzero(~np.isnan(points))
    count = min(_CANDIDATES, len(placed) - 1)
    found = [np.empty((0, 2), np.intp)]
    for start in range(0, len(placed) if count > 0 else 0, _ROWS_AT_ONCE):
        own = placed[start : start + _ROWS_AT_ONCE]
        distances = np.where(own[:, None] == placed, np.inf, np.abs(points[own, None] - points[placed]))
        near = placed[np.argpartition(distances, count - 1)[:, :count]]
        offsets = points[near] - points[own, None]
        ends, thirds = offsets[:, :, None], offsets[:, None, :]
        between = ((thirds * (thirds - ends).conj()).real <= 1e-9) & (thirds != ends) & (thirds != 0)
        row, column = np.nonzero(~between.any(axis=2))
        found.append(np.stack([own[row], near[row, column]], axis=1))
    pairs = np.concatenate(found)
    # A member with no neighbour to be found keeps one unknown pair, unless it is the only member.
    lone = np.setdiff1d(np.arange(len(points) if len(points) > 1 else 0), pairs)
    member, other = np.unique(np.concatenate([pairs, pairs[:, ::-1], np.stack([lone, lone], axis=1)]), axis=0).T
    known = np.where(member == other, np.nan, 1)

    def label(item: int) -> Text:
        return Text("", "") if member[item] == other[item] else Text("与 ", "with ") + word_of(names[other[item]])

    return Items(member, {"other": other * known, "distance": np.abs(points[member] - points[other]) * known}, label)


PAIRS = DerivedList("pairs", "pair", _pairs, {"other": "", "distance": "m"}, {"x": "m", "y": "m", "id": "choice"})


@procedure(
    Text("相邻基础的沉降", "Settlement of the adjacent member"), unit="mm", arguments={"other": ""}, reads={"s": "mm"}
)
def settlement_of(call: Call, other: Floats) -> Floats:
    settlements, rows = call.read("s"), np.flatnonzero(~np.isnan(other))
    call.rests_on(settlements, rows, other[rows].astype(np.intp))
    return np.append(settlements.values, np.nan)[np.nan_to_num(other, nan=-1).astype(np.intp)]


@procedure(
    Text("沉降拟合平面的斜率", "Slope of the plane fitted to the settlements"),
    unit="",
    arguments={"x": "m", "y": "m", "s": "mm"},
)
def fitted_slope(call: Call, x: Floats, y: Floats, s: Floats) -> Floats:
    """The same for every member, and unknown if any member's figures are."""
    if np.isnan(x + y + s).any():
        others = Text("有其他构件的沉降或坐标未知。", "The settlement or coordinates of another member are not known.")
        call.undetermined(~np.isnan(x + y + s), others)
        return np.full(len(s), np.nan)
    slopes = np.linalg.lstsq(np.stack([x - x.mean(), y - y.mean()], axis=1), s - s.mean(), rcond=1e-3)[0]
    return np.full(len(s), np.hypot(*slopes))
