"""Measurements of the columns placed under and around each footing. Points are complex, from the footing's centre."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from compliance.mechanics.pile_group import nearest_distances, rows_along
from compliance.mechanics.plan_geometry import Points
from compliance.plugins import Bools, Call, Floats, Text, procedure

from ..basis.outlines import CORNERS, drawn_outlines, leave_out
from .outline import Circle, Outline, Polygon, Rectangles, Strip

_COLUMNS = {"ground_column.x": "m", "ground_column.y": "m", "ground_column.second": "flag"}
_BASE = {"Lx": "m", "layout_Ly": "m", "layout_is_round": "flag", "is_strip": "flag"}
_BLOCKS = {f"raft_block.{name}": "m" for name in ("x", "y", "lx", "ly")}
_READS = _COLUMNS | _BASE | _BLOCKS | CORNERS
_ACROSS = np.cos(np.radians(40))  # a neighbour further than this off the line to the nearest is in another row
_AT_ONCE = 256


class _Layout(NamedTuple):
    points: Points
    second: Bools
    base: Outline

    @property
    def main(self) -> Points:
        return self.points[~self.second]

    def of_type(self, second: float) -> Points:
        return np.compress(self.second == (second == 1), self.points)

    def under(self, points: Points) -> Points:
        return np.compress(self.base.inset(points) >= -1e-9, points)


def _measured(call: Call, measure: Callable[[_Layout, int], float]) -> Floats:
    xs, ys, second = (call.read(name) for name in _COLUMNS)
    call.rests_on(second, call.member[:0], call.member[:0])  # left out, it means the main type
    lx, ly, round, strip = (call.read(name).values for name in _BASE)
    blocks, drawn = [call.read(name) for name in _BLOCKS], drawn_outlines(call.read)
    leave_out(call, CORNERS)
    found, starts, block_starts = np.full(len(call.member), np.nan), xs.starts, blocks[0].starts
    for row, member in enumerate(call.member.tolist()):
        own = slice(starts[member], starts[member] + xs.counts[member])
        points = xs.values[own] + 1j * ys.values[own]
        if not len(points) or np.isnan(points.sum() + lx[member] + ly[member]):
            continue
        parts = slice(block_starts[member], block_starts[member] + blocks[0].counts[member])
        x, y, sx, sy = (column.values[parts] for column in blocks)
        base: Outline
        if round[member]:
            base = Circle(lx[member] / 2)
        elif strip[member]:
            base = Strip(lx[member], ly[member], (points.imag.min() + points.imag.max()) / 2)
        elif drawn[member] is not None:
            base = Polygon(drawn[member])
        elif len(x):
            base = Rectangles(x + 1j * y, sx + 1j * sy)
        else:
            base = Rectangles(np.zeros(1, complex), np.array([lx[member] + 1j * ly[member]]))
        found[row] = measure(_Layout(points, second.values[own] == 1, base), row)
    return found


@procedure(
    Text("基底范围内的桩数", "Columns under the base"),
    unit="",
    arguments={"second": "flag", "diameter": "m"},
    reads=_READS,
)
def columns_under_base(call: Call, second: Floats, diameter: Floats) -> Floats:
    """A column astride an edge counts by the share of its section that is inside."""

    def count(layout: _Layout, row: int) -> float:
        return float(layout.base.share(layout.of_type(second[row]), diameter[row]).sum())

    return _measured(call, count) + 0 * diameter


@procedure(Text("最小桩间距", "Least spacing of the columns"), unit="m", arguments={"second": "flag"}, reads=_READS)
def closest_columns(call: Call, second: Floats) -> Floats:
    """A strip's layout repeats, so no column is further than the listed length from the next."""

    def closest(layout: _Layout, row: int) -> float:
        points = layout.of_type(second[row])
        repeat = layout.base.length if isinstance(layout.base, Strip) else np.inf
        return float(nearest_distances(points.real, points.imag, np.zeros(len(points), np.intp)).min(initial=repeat))

    return _measured(call, closest)


def _to_next_row(points: Points) -> float:
    """From each column to its nearest neighbour off the line to the nearest of all; in one row, to the nearest."""
    most = 0.0
    for start in range(0, len(points), _AT_ONCE):
        offsets = points - points[start : start + _AT_ONCE, None]
        distances = np.where(offsets == 0, np.inf, np.abs(offsets))
        nearest = np.take_along_axis(offsets, distances.argmin(axis=1)[:, None], axis=1)
        in_line = np.abs((offsets * nearest.conj()).real) >= _ACROSS * np.abs(offsets * nearest)
        across = np.where(in_line, np.inf, distances).min(axis=1)
        most = max(most, np.where(np.isinf(across), distances.min(axis=1), across).max())
    return most


@procedure(Text("最大桩间距", "Greatest spacing of the columns"), unit="m", arguments={"both": "flag"}, reads=_READS)
def widest_columns(call: Call, both: Floats) -> Floats:
    """To the next row, across an empty band between groups, or on to where a strip's layout repeats."""

    def widest(layout: _Layout, row: int) -> float:
        points, gaps = layout.points if both[row] == 1 else layout.main, []
        if len(points) > 1:
            gaps += [_to_next_row(points), *(np.diff(np.sort(along)).max() for along in (points.real, points.imag))]
        if len(points) and isinstance(layout.base, Strip):
            gaps.append(layout.base.length - np.ptp(points.imag))
        return float(max(gaps, default=np.nan))

    return _measured(call, widest)


@procedure(
    Text("桩中心至基础边缘的最小距离", "Least distance from a column's centre to the edge"),
    unit="m",
    arguments={},
    reads=_READS,
)
def least_inset(call: Call) -> Floats:
    return _measured(call, lambda layout, _: float(layout.base.inset(layout.main).min(initial=np.inf)))


@procedure(
    Text("最外排桩中心超出基础边缘的距离", "Reach of the outer row's centres beyond the edge"),
    unit="m",
    arguments={"spacing": "m"},
    reads=_READS,
)
def outer_reach(call: Call, spacing: Floats) -> Floats:
    """The least along the edge, so that one outlying column does not pass for a row. Negative inside the base."""

    def reach(layout: _Layout, row: int) -> float:
        if np.isnan(spacing[row]):
            return np.nan
        least = np.inf
        for point, outward in zip(*layout.base.edge(spacing[row]), strict=True):
            offsets = (layout.points - point) / outward
            facing = np.sort(offsets.real[np.abs(offsets.imag) <= spacing[row] + 1e-9])
            # Columns beyond a gap belong to another wing, and treat nothing here.
            gap = (facing > 0) & (np.diff(facing, prepend=-np.inf) > 2 * spacing[row] + 1e-9)
            gap[:1] &= facing[:1] > spacing[row]
            none = -np.abs(offsets).min()
            least = min(least, max(facing[np.cumsum(gap) == 0], default=none))
        return least

    return _measured(call, reach)


@procedure(
    Text("桩群形心至基底形心的距离", "From the columns' centroid to the base's"),
    unit="m",
    arguments={},
    reads=_READS,
)
def centroid_offset(call: Call) -> Floats:
    """Of whichever type is further off."""

    def offset(layout: _Layout, _: int) -> float:
        types = [layout.under(points) for points in (layout.main, layout.of_type(True))]
        centroids = [points.mean() for points in types if len(points)]
        return float(max((layout.base.off_centre(each) for each in centroids), default=np.nan))

    return _measured(call, offset)


@procedure(Text("条基下的桩排数", "Rows of columns under a strip"), unit="", arguments={}, reads=_READS)
def strip_rows(call: Call) -> Floats:
    return _measured(call, lambda layout, _: rows_along(layout.under(layout.main).real.tolist()))


PROCEDURES = [
    columns_under_base,
    closest_columns,
    widest_columns,
    least_inset,
    outer_reach,
    centroid_offset,
    strip_rows,
]
