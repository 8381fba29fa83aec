"""Where one part of a building meets another: the columns that face each other, and the bases beside a raft."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import combinations

import numpy as np

from compliance.mechanics.plan_geometry import Points, depth_within, turn_by
from compliance.plugins import Call, Column, DerivedList, Floats, Ints, Items, Text, procedure, word_of

from ..basis.distinct import distinct
from ..basis.outlines import OUTLINE, PLACE, Outlines
from .adjacency import at_end, fetcher

_Read = Callable[[str], Column]
_PARTS = {"id": "choice", "part.id": "choice", "part.joined_to": "choice"}
_UPRIGHTS = {f"upright.{name}": "m" for name in ("x", "y", "lx", "ly")}
_UPRIGHTS |= {"upright.rotation": "deg", "upright.is_wall": "flag", "upright.is_listed": "flag"}
_STATIONS = {"station.x": "m", "station.y": "m", "area_turn": "deg", "varies_across": "flag"}
_ALONG_A_WALL = 0.5  # m between the points that stand for it
_BESIDE = 2.0  # m between two bases, at most, for one to flank the other
_AT_ONCE = 256


def _with(names: Floats, other: Ints) -> Callable[[int], Text]:
    return lambda item: Text("与 ", "with ") + word_of(names[other[item]])


def _are_joined(read: _Read, a: Ints, b: Ints) -> Floats:
    part, joined_to = read("part.id").values, read("part.joined_to").values
    return np.asarray((joined_to[a] == part[b]) | (joined_to[b] == part[a]), float)


class _Supports:
    """The points at which members carry the structure, and for each the `end` that gives its settlement.

    They are the listed columns and walls; failing those a raft's stations, or else a member's centre.
    """

    def __init__(self, read: _Read, members: Ints) -> None:
        self._read, self._size = cache(read), len(read("id").values)
        self._centres = read("x").values + 1j * read("y").values
        found = [self._of(member) for member in members.tolist()]
        self.points: Points = np.concatenate([points for points, *_ in found])
        self.ends: Ints = np.concatenate([ends for _, ends, _ in found])
        counts = [len(points) for points, *_ in found]
        self.owner: Ints = np.repeat(members, counts)
        self.is_station = np.repeat([is_station for *_, is_station in found], counts)

    def _own(self, name: str, member: int) -> Floats:
        column = self._read(name)
        return column.values[column.starts[member] :][: column.counts[member]]

    def _of(self, member: int) -> tuple[Points, Ints, bool]:
        listed = self._listed(member) * turn_by(self._own("plan_turn", member))
        stations = self._own("station.x", member) + 1j * self._own("station.y", member)
        if self._own("varies_across", member) != 1 or not len(stations) or np.isnan(stations).any():
            points = listed if len(listed) else np.zeros(1, complex)
            return self._centres[member] + points, np.full(len(points), member), False
        stations = stations * turn_by(self._own("area_turn", member))
        points = listed if len(listed) else stations
        nearest = np.abs(points[:, None] - stations).round(6).argmin(axis=1)
        first = self._size + self._read("station.x").starts[member]
        return self._centres[member] + points, first + nearest, not len(listed)

    def _listed(self, member: int) -> Points:
        found = [np.zeros(0, complex)]
        for x, y, lx, ly, rotation, is_wall, is_listed in zip(*(self._own(n, member) for n in _UPRIGHTS), strict=True):
            if is_listed == 1 and is_wall == 1:
                run = np.nan_to_num(lx if lx >= ly else 1j * ly) * turn_by(np.nan_to_num(rotation))
                steps = np.linspace(-0.5, 0.5, int(np.ceil(abs(run) / _ALONG_A_WALL - 1e-6)) + 1)
                found.append(x + 1j * y + run * steps)
            elif is_listed == 1:
                found.append(np.array([x + 1j * y]))
        return np.concatenate(found)


def _facing(points: Points, own: Ints, others: Ints) -> Iterator[Ints]:
    """Each of `own` with the nearest of `others`, if no third point is in the circle that has them as its diameter."""
    for some in np.array_split(own, max(1, len(own) // _AT_ONCE)):
        distances = np.abs(points[some, None] - points[others])
        row, column = np.nonzero(distances <= distances.min(axis=1, keepdims=True) + 1e-6)
        a, b = some[row], others[column]
        between = ((points - points[a, None]) * (points - points[b, None]).conj()).real < -1e-6
        yield np.stack([a, b], axis=1)[~between.any(axis=1)]


def _joints(read: _Read) -> Items:
    names, part = read("id").values, read("part.id").values
    firsts = np.unique(part, return_index=True)[1].tolist()
    columns: list[Floats] = [np.zeros((6, 0))]
    for a, b in (pair for pair in combinations(firsts, 2) if _are_joined(read, *np.array(pair)[:, None])[0]):
        at = _Supports(read, np.flatnonzero(np.isin(part, part[[a, b]])))
        sides = [np.flatnonzero(part[at.owner] == part[each]) for each in (a, b)]
        if np.isnan(at.points).any():  # with a member unplaced, any might be on the joint
            members = distinct(at.owner)
            columns.append(np.vstack([members, np.full((5, len(members)), np.nan)]))
            continue
        pairs = np.concatenate([*_facing(at.points, *sides), *_facing(at.points, *sides[::-1])])
        here, there = distinct(np.concatenate([pairs, pairs[:, ::-1]])).T
        distance, vague = np.abs(at.points[here] - at.points[there]), at.is_station[here] | at.is_station[there]
        columns.append(np.array([at.owner[here], at.owner[there], distance, at.ends[here], at.ends[there], vague]))
    table = np.hstack(columns)
    member, *figures = table[:, np.argsort(table[0], kind="stable")]
    label = _with(names, np.nan_to_num(figures[0]).astype(np.intp))
    return Items(
        member.astype(np.intp),
        dict(zip(_JOINT_COLUMNS, figures, strict=True)),
        lambda item: Text("", "") if np.isnan(figures[0][item]) else label(item),
    )


_JOINT_COLUMNS = {"other": "", "distance": "m", "here": "", "there": "", "by_station": "flag"}
JOINTS = DerivedList("joints", "joint", _joints, _JOINT_COLUMNS, _PARTS | PLACE | _UPRIGHTS | _STATIONS)


def _gap(a: Points, b: Points) -> float:
    return -float(max(depth_within(a, b).max(), depth_within(b, a).max()))


def _width_beside(raft: Points, other: Points) -> float:
    """Across the side of the raft that the other lies beyond. Both are in the raft's axes."""
    turns = 1j ** np.arange(4)[:, None]
    own, beside = (raft * turns).real, (other * turns).real
    side = (beside.min(axis=1) - own.max(axis=1)).argmax()
    return float(beside[side].max() - own[side].max())


def _flanks(read: _Read) -> Items:
    part, is_raft = read("part.id").values, (read("is_raft").values == 1) & (read("is_footing").values == 1)
    rows = []
    if is_raft[~np.isnan(part)].any():
        outlines = Outlines(read)
        a, b = outlines.near(~np.isnan(part), _BESIDE + 1e-6)
        for raft, other in sorted(zip(np.append(a, b).tolist(), np.append(b, a).tolist(), strict=True)):
            if is_raft[raft] and part[raft] != part[other]:
                beside = (outlines.in_plan(other) - outlines.centre[raft]) / outlines.turn[raft]
                if _gap(outlines[raft], beside) <= _BESIDE + 1e-6:
                    rows.append([raft, other, _width_beside(outlines[raft], beside)])
    rafts, others, widths = np.array(rows, float).reshape(-1, 3).T
    member, index = rafts.astype(np.intp), others.astype(np.intp)
    figures = {"other": others, "width": widths, "joined": _are_joined(read, member, index)}
    return Items(member, figures, _with(read("id").values, index))


FLANKS = DerivedList(
    "flanks",
    "flank",
    _flanks,
    {"other": "", "width": "m", "joined": "flag"},
    _PARTS | OUTLINE | PLACE | {"is_raft": "flag", "is_footing": "flag"},
)


@procedure(
    Text("按刚性基础的该处沉降", "Settlement there if the raft stays plane"),
    unit="mm",
    arguments={"end": ""},
    reads={"s": "mm", "s_if_rigid": "mm"},
)
def rigid_settlement_at(call: Call, end: Floats) -> Floats:
    return at_end(call, "s_if_rigid", end)


PROCEDURES = [
    rigid_settlement_at,
    fetcher("high_rise_at", "is_high_rise", "flag", Text("相邻单元为高层建筑", "Its part is a tall building")),
    fetcher("unsettled_share_of", "unsettled_share", "", Text("相邻单元的后期沉降比例", "Its share still to settle")),
    fetcher("depth_of", "d", "m", Text("相邻基础的埋深", "Depth of its base")),
    fetcher("is_floor", "is_basement_raft", "flag", Text("相邻基础为地下室筏板", "It is a basement's raft")),
    fetcher("floor_pressure_of", "floor_pressure", "kPa", Text("相邻筏板的永久压力", "Its permanent pressure")),
]
