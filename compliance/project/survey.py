"""Boreholes in a surveyor's coordinates, where X is usually north and the origin is far away, brought into the plan."""

import re
from collections.abc import Iterator

import numpy as np

from compliance.common.arrays import Floats
from compliance.common.problems import Problem
from compliance.common.text import Text, as_text
from compliance.mechanics.plan_geometry import Points
from compliance.project.doubts import Doubt, Doubts
from compliance.project.model import Lists
from compliance.project.vocabulary import MEMBER_LISTS

_FAR = 300.0  # m: no hole so far from every foundation was drilled for the building
_MUCH_NEARER = 4  # times
_OTHER_FRAME = Text(
    "钻孔坐标像是测量坐标（X 向北），与基础平面不在同一坐标系，请提供两者的换算关系或各基础的参考钻孔。"
    "可在 `survey` 中给出。",
    "The boreholes seem to be in survey coordinates, where X is north, and not in the plan's. "
    "Say in `survey` how they map to it, or name each member's borehole.",
)


def place_survey(lists: Lists, doubts: Doubts) -> Iterator[Problem]:
    survey, holes = lists["survey"], lists["boreholes"].numbers
    north, (x, y, rotation) = survey.words["north"][0], (survey.numbers[name][0] for name in ("x", "y", "rotation"))
    if (not north and not np.isnan([x, y, rotation]).all()) or np.isnan(x) != np.isnan(y):
        cause = Text("测量坐标的换算关系不完整。", "How the survey maps to the plan is only partly stated.")
        mend = Text("请给出 north；x 和 y 须同时给出。", "Give `north`, and both `x` and `y` or neither.")
        yield Problem(survey.place(0, ""), cause, mend)
    elif north:
        points = holes["x"] - np.nan_to_num(x) + 1j * (holes["y"] - np.nan_to_num(y))
        points = (_swapped(points) if north == "x" else points) * np.exp(-1j * np.nan_to_num(rotation))
        holes["x"], holes["y"] = points.real.round(6), points.imag.round(6)
    elif _seems_another_frame(lists) and doubts.way(
        Doubt(lists["boreholes"].place(0, "x"), _OTHER_FRAME, "survey.north")
    ):
        holes["x"], holes["y"] = np.full((2, len(holes["x"])), np.nan)


def _swapped(points: Points) -> Points:
    return points.imag + 1j * points.real


def _median(numbers: Floats) -> float:
    """np.median imports numpy.ma, which is slow."""
    ordered = np.sort(numbers)
    return float(ordered[len(ordered) // 2] + ordered[(len(ordered) - 1) // 2]) / 2


def _seems_another_frame(lists: Lists) -> bool:
    holes, members = (
        np.concatenate([lists[name].numbers["x"] + 1j * lists[name].numbers["y"] for name in names])
        for names in (("boreholes",), MEMBER_LISTS)
    )
    holes, members = holes[~np.isnan(holes)], members[~np.isnan(members)]
    if len(holes) < 2 or not len(members):
        return False
    if re.search(r"column \w+ \(.*(北|\(N\)|[Nn]orth)", as_text(lists["boreholes"].place(0, "x").within).en):
        return True
    some = members[:: 1 + len(members) // 200, None]
    as_written, swapped = (np.abs(some - points).min(axis=1) for points in (holes, _swapped(holes)))
    # Where the two frames share an origin, only the site's shape shows that the axes are changed over.
    return bool(as_written.min() > _FAR or _median(as_written) > max(_MUCH_NEARER * _median(swapped), 50))
