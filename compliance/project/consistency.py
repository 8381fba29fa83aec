"""What must hold between a project's cells: ids, references and geometry."""

from collections.abc import Iterator

import numpy as np

from compliance.arrays import Bools
from compliance.problems import Problem, suggest
from compliance.project.cells import MOST_PROBLEMS_IN_A_COLUMN
from compliance.project.model import Listing
from compliance.project.vocabulary import MEMBER_LISTS, Vocabulary
from compliance.text import Text

Lists = dict[str, Listing]
_SIZES = Text("请核对尺寸和单位。", "Check the sizes and their units.")
KEEP_ONE = Text("请只保留一个。", "Keep one.")


def each_row(listing: Listing, rows: Bools, field: str, cause: Text, mend: Text) -> Iterator[Problem]:
    for row in np.flatnonzero(rows)[:MOST_PROBLEMS_IN_A_COLUMN].tolist():
        yield Problem(listing.place(row, field), cause, mend)


def check_identities(lists: Lists, vocabulary: Vocabulary, unread: set[str]) -> Iterator[Problem]:
    identified = [(name,) for name in lists if "id" in lists[name].words and name not in MEMBER_LISTS]
    for names in (*identified, MEMBER_LISTS):
        seen: set[str] = set()
        for listing in (lists[name] for name in names):
            for row, name in enumerate(listing.words["id"]):
                if name in seen and name is not None:
                    cause = Text("编号“{id}”重复。", 'The id "{id}" is used twice.').format(id=name)
                    yield Problem(listing.place(row, "id"), cause, Text("请改用不同的编号。", "Give each its own id."))
                seen.add(name)
    for name, listing in lists.items():
        for field, spec in vocabulary[name].fields.items():
            known = {each: None for target in spec.refers_to for each in lists[target].index()}
            strangers = (
                [(row, word) for row, word in enumerate(listing.words[field]) if word is not None and word not in known]
                if spec.refers_to and unread.isdisjoint(spec.refers_to)
                else []
            )
            for row, word in strangers[:MOST_PROBLEMS_IN_A_COLUMN]:
                cause = Text("{lists} 中没有“{id}”。", 'There is no "{id}" in {lists}.').format(
                    id=word, lists=", ".join(spec.refers_to)
                )
                yield Problem(listing.place(row, field), cause, suggest(word, known))


def check_geometry(lists: Lists) -> Iterator[Problem]:
    for name in MEMBER_LISTS:
        yield from _member(lists[name])
        yield from _base_within_log(lists[name], lists["layers"])
    yield from _piles(lists["piles"])
    yield from _positions(lists["caps"])
    yield from _loads(lists)


def _member(members: Listing) -> Iterator[Problem]:
    size, has = members.numbers, members.has
    shape = np.array([shape or "pad" for shape in members.words["shape"]], object)
    wrong_size = Text("此形式的基础没有该尺寸。", "This shape has no such size.")
    by_shape = Text(
        "圆形（shape: circle）用 diameter，条形只用 lx，其余用 lx 和 ly。",
        "`shape: circle` has a diameter, a strip only lx, and the rest lx and ly.",
    )
    for field, shapes in (("lx", ["circle"]), ("ly", ["circle", "strip"]), ("diameter", ["pad", "strip", "raft"])):
        if "pile" in members.words and field == "ly":
            shapes = ["circle"]  # a strip cap is one length of beam with its piles
        yield from each_row(members, has(field) & np.isin(shape, shapes), field, wrong_size, by_shape)
    yield from each_row(
        members, size["a_s"] >= size["h"], "a_s", Text("a_s 不小于高度 h。", "a_s is not less than h."), _SIZES
    )
    for column, side in (
        ("column_lx", "lx"),
        ("column_ly", "ly"),
        ("column_diameter", "lx"),
        ("column_diameter", "ly"),
    ):
        wider = size[column] > np.fmin(size[side], size["diameter"]) + 1e-9
        yield from each_row(
            members, wider, column, Text("柱比基础还宽。", "The column is wider than its base."), _SIZES
        )
    both = has("column_diameter") & (has("column_lx") | has("column_ly"))
    yield from each_row(
        members,
        both,
        "column_diameter",
        Text("柱既有直径又有边长。", "The column has both a diameter and sides."),
        KEEP_ONE,
    )
    yield from each_row(
        members,
        has("x") != has("y"),
        "",
        Text("只有一个坐标。", "Only one coordinate is given."),
        Text("请同时给出 x 和 y。", "Give both x and y."),
    )


def _base_within_log(members: Listing, layers: Listing) -> Iterator[Problem]:
    logged: dict[str, float] = {}
    for hole, bottom in zip(layers.words["borehole"], layers.numbers["bottom_depth"], strict=True):
        logged[hole] = np.maximum(logged.get(hole, 0), bottom)
    for row, hole in enumerate(members.words["borehole"]):
        if hole is not None and (depth := members.numbers["d"][row]) >= logged.get(hole, np.nan) - 1e-9:
            cause = Text(
                "基底深 {d:g} m，而钻孔 {hole} 只到 {end:g} m。",
                "The base at {d:g} m is not within borehole {hole}, which ends at {end:g} m.",
            )
            mend = Text("请核对埋深，或补全钻孔。", "Check the depth, or extend the log.")
            yield Problem(members.place(row, "d"), cause.format(d=depth, hole=hole, end=logged[hole]), mend)


def _piles(piles: Listing) -> Iterator[Problem]:
    size, has = piles.numbers, piles.has
    width = np.fmin(size["diameter"], size["side"])
    yield from each_row(
        piles,
        has("diameter") & has("side"),
        "side",
        Text("桩既有直径又有边长。", "The pile has both a diameter and a side."),
        KEEP_ONE,
    )
    for field, wrong, cause in (
        (
            "inner_diameter",
            size["inner_diameter"] >= width,
            Text("内径不小于外径。", "The bore is as wide as the pile."),
        ),
        (
            "bell_diameter",
            size["bell_diameter"] <= width,
            Text("扩底直径不大于桩径。", "The bell is no wider than the shaft."),
        ),
        (
            "bell_height",
            size["bell_height"] >= size["length"],
            Text("扩底高度不小于桩长。", "The bell is as tall as the pile."),
        ),
    ):
        yield from each_row(piles, wrong, field, cause, _SIZES)


def _positions(caps: Listing) -> Iterator[Problem]:
    size = caps.numbers
    for row, positions in enumerate(caps.words["positions"]):
        if positions is None:
            continue
        points, place = np.array(positions), caps.place(row, "positions")
        if abs(size["count"][row] - len(points)) > 0:
            cause = Text("桩数为 {count:g}，桩位却有 {n} 个。", "count is {count:g}, but there are {n} positions.")
            yield Problem(place, cause.format(count=size["count"][row], n=len(points)), KEEP_ONE)
        size["count"][row] = len(points)
        if len(set(map(tuple, positions))) < len(points):
            yield Problem(place, Text("有两根桩在同一位置。", "Two piles are in one place."), KEEP_ONE)
        beyond = np.abs(points) > [size["lx"][row] / 2, size["ly"][row] / 2]
        if beyond.any() or (np.hypot(*points.T) > size["diameter"][row] / 2).any():
            mend = Text("桩位自承台中心量起，请核对。", "Positions are measured from the cap's centre; check them.")
            yield Problem(place, Text("有桩位于承台之外。", "A pile stands outside the cap."), mend)


def _loads(lists: Lists) -> Iterator[Problem]:
    loads, footings = lists["loads"], lists["footings"]
    cause = Text("一行荷载须有 combination 或 action，二者取一。", "A load has either a combination or an action.")
    mend = Text("例如 combination: standard。", "For example, combination: standard.")
    yield from each_row(loads, loads.has("combination") == loads.has("action"), "", cause, mend)
    strips = {
        name for name, shape in zip(footings.words["id"], footings.words["shape"], strict=True) if shape == "strip"
    }
    for listing, key in ((loads, "member"), (footings, "id"), (lists["caps"], "id")):
        strays = [(row, field) for row, field in listing.per_metre.items() if listing.words[key][row] not in strips]
        for row, field in strays[:MOST_PROBLEMS_IN_A_COLUMN]:
            cause = Text("只有条形基础的荷载按每延米计。", "Only a strip footing's loads are per metre.")
            yield Problem(listing.place(row, field), cause, Text("请给出总值。", "Give the whole force."))
