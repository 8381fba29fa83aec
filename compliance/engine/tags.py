"""The tag of each row (see `MarkSets`), carried beside its number through every operation."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import and_, or_
from typing import Any

import numpy as np
from numpy.typing import NDArray

from compliance.common.arrays import Bools, Ints, distinct
from compliance.engine.marks import picked
from compliance.engine.rows import Rows, rows_where

_MOST_UNUSED = 32  # up to this, listing every pair of two tags is cheaper than finding those that occur
_EXACT_BITS = 52
_FEW_ROWS = 150  # up to this, a loop over the rows is quicker than the calls of numpy that would replace it


@dataclass(slots=True, eq=False)
class Mixed:
    """Rows differ in few ways, so each holds only a place in `palette`. Most unions then touch no row."""

    places: NDArray[Any]
    palette: Sequence[int]


Tags = int | Mixed  # an int is one tag for all rows


def _mixed(places: NDArray[Any], palette: Sequence[int]) -> Tags:
    if len(places) <= 1:
        return palette[places[0]] if len(places) else 0
    return palette[0] if palette.count(palette[0]) == len(palette) else Mixed(places, palette)


def _holding(greatest: int) -> type[np.integer[Any]]:
    return np.uint8 if greatest < 2**8 else np.uint16 if greatest < 2**16 else np.intp


def _from_codes(codes: NDArray[Any], used: list[int], tags: list[int]) -> Tags:
    """`tags` has one for each code in `used`, which is sorted."""
    palette = {tag: place for place, tag in enumerate(dict.fromkeys(tags))}
    if len(palette) <= 1:
        return tags[0] if tags else 0
    places = np.array([palette[tag] for tag in tags], _holding(len(palette)))
    if used[-1] > 4 * len(codes) + 4000:
        return Mixed(places[np.searchsorted(used, codes)], [*palette])
    by_code = np.zeros(used[-1] + 1, places.dtype)
    by_code[used] = places
    return Mixed(by_code.take(codes), [*palette])


def _by_row(tags: Mixed) -> Iterator[int]:
    return map(tags.palette.__getitem__, tags.places.tolist())


def _of_rows(tags: list[int]) -> Tags:
    palette = {tag: place for place, tag in enumerate(dict.fromkeys(tags))}
    return _mixed(np.array([*map(palette.__getitem__, tags)], _holding(len(palette))), [*palette])


def _paired(a: Mixed, b: Mixed) -> Tags:
    count, width = len(a.palette) * len(b.palette), len(b.palette)
    if count > _MOST_UNUSED and len(a.places) <= _FEW_ROWS:
        return _of_rows([*map(or_, _by_row(a), _by_row(b))])
    codes = a.places.astype(_holding(count)) * width + b.places
    if count <= _MOST_UNUSED:
        return Mixed(codes, [x | y for x in a.palette for y in b.palette])
    used = distinct(codes).tolist()
    return _from_codes(codes, used, [a.palette[code // width] | b.palette[code % width] for code in used])


def _covers(a: Tags, b: Tags) -> bool:
    """Whether every row of `a` already has all that any row of `b` has."""
    more = b if isinstance(b, int) else reduce(or_, b.palette)
    return more & (a if isinstance(a, int) else reduce(and_, a.palette)) == more


def union(a: Tags, b: Tags) -> Tags:
    if isinstance(a, int):
        if isinstance(b, int):
            return a | b
        return _mixed(b.places, [a | tag for tag in b.palette]) if a else b
    if isinstance(b, int):
        return union(b, a)
    if a.places is b.places:
        return _mixed(a.places, [x | y for x, y in zip(a.palette, b.palette, strict=True)])
    if _covers(a, b):
        return a
    return b if _covers(b, a) else _paired(a, b)


def add(tags: Tags, more: Tags, rows: Rows) -> Tags:
    """`tags`, with `more` on the chosen rows."""
    if more == 0 or more is tags or (rows := rows if isinstance(rows, bool) else rows_where(rows)) is False:
        return tags
    if rows is True:
        return union(tags, more)
    if _covers(tags, more):
        return tags
    if isinstance(more, int):
        places = rows.astype(np.uint8)
        return Mixed(places, (tags, tags | more)) if isinstance(tags, int) else _paired(tags, Mixed(places, (0, more)))
    places = (more.places.astype(_holding(len(more.palette))) + 1) * rows
    return union(tags, Mixed(places, (0, *more.palette)))


def marked(size: int, marks: Sequence[tuple[int, Rows | Ints]]) -> Tags:
    """Each of `marks` is a tag, and the rows that have it."""
    tags: Tags = reduce(or_, [tag for tag, rows in marks if rows is True], 0)
    marks = [(tag, rows) for tag, rows in marks if rows is not True]
    for start in range(0, len(marks), _EXACT_BITS):
        some, codes = marks[start : start + _EXACT_BITS], np.zeros(size, np.int64)
        for place, (_, rows) in enumerate(some):
            codes[rows] |= 1 << place
        tags = union(tags, _from_bits(codes, [tag for tag, _ in some]))
    return tags


def gather(tags: Tags, group: Ints, size: int) -> Tags:
    """The union over each of `size` groups."""
    if isinstance(tags, int):
        return tags and add(0, tags, np.bincount(group, minlength=size) > 0)
    if len(group) == size and (group == np.arange(size)).all():
        return tags
    if max(len(group), size) <= _FEW_ROWS:
        unions = [0] * size
        for own, tag in zip(group.tolist(), _by_row(tags), strict=True):
            unions[own] |= tag
        return _of_rows(unions)
    groups, places = np.divmod(distinct(group * len(tags.palette) + tags.places), len(tags.palette))
    if len(tags.palette) <= _EXACT_BITS:
        return _merged(groups, places, size, tags.palette)
    gathered: Tags = 0
    for start in range(0, len(tags.palette), _EXACT_BITS):
        palette, bit = tags.palette[start : start + _EXACT_BITS], places - start
        within = (bit >= 0) & (bit < _EXACT_BITS)
        gathered = union(gathered, _merged(groups[within], bit[within], size, palette))
    return gathered


def _merged(groups: Ints, places: Ints, size: int, palette: Sequence[int]) -> Tags:
    """Each place is a bit, and no group has one twice, so a sum tells which places a group has."""
    return _from_bits(np.bincount(groups, 1 << places, size).astype(np.int64), palette)


def _from_bits(codes: NDArray[np.int64], palette: Sequence[int]) -> Tags:
    used = distinct(codes).tolist()
    return _from_codes(codes, used, [reduce(or_, picked(palette, code), 0) for code in used])


def mapped(tags: Tags, change: Callable[[int], int]) -> Tags:
    return change(tags) if isinstance(tags, int) else _mixed(tags.places, [*map(change, tags.palette)])


def having(tags: Tags, wanted: int) -> Bools:
    """The rows with any mark of `wanted`; one entry, if that is the same for all."""
    if isinstance(tags, int):
        return np.array([bool(tags & wanted)])
    found = [bool(tag & wanted) for tag in tags.palette]
    return np.array(found).take(tags.places) if any(found) != all(found) else np.array(found[:1])


def taken(tags: Tags, rows: Ints) -> Tags:
    return tags if isinstance(tags, int) else _mixed(tags.places[rows], tags.palette)


def listed(tags: Tags, rows: Ints) -> list[int]:
    return [tags] * len(rows) if isinstance(tags, int) else [*_by_row(Mixed(tags.places[rows], tags.palette))]
