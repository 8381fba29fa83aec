"""A validated project, held by column."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import accumulate
from pathlib import Path
from typing import Any, Protocol

import numpy as np

from compliance.common.arrays import Bools, Floats, Ints
from compliance.common.problems import Place
from compliance.common.text import Text
from compliance.engine.marks import Mark
from compliance.project.doubts import Doubt
from compliance.project.review_terms import Brief
from compliance.project.vocabulary import Vocabulary

REFUSED = object()  # a cell whose problem is already reported
_IN_REPR = ("footings", "caps", "columns", "walls", "boreholes", "loads")
_OWNERS = ("id", "member", "borehole", "pile", "treatment", "test", "soil")


@dataclass
class RawList:
    """A list as a reader found it. Cells are text, numbers or None."""

    size: int
    cells: dict[str, list[Any]]
    place: Callable[[int, str], Place]  # of a row's field, or of the row for ""
    units: dict[str, str] = field(default_factory=dict)  # for a column's bare numbers
    negated: set[str] = field(default_factory=set)


@dataclass
class Listing:
    """Numbers are in m, kN and rad with NaN for none. Other fields are words or structures, with None for none."""

    size: int
    place: Callable[[int, str], Place]
    numbers: dict[str, Floats] = field(default_factory=dict)
    words: dict[str, list[Any]] = field(default_factory=dict)
    refused: dict[str, Bools] = field(default_factory=dict)  # cells already reported, not to be called missing too
    per_metre: dict[int, str] = field(default_factory=dict)  # rows with a field written per metre
    unassigned: Bools | None = None  # members that named no borehole
    marks: list[tuple[Mark, Ints]] = field(default_factory=list)  # what rows that were worked out rest on
    inherited: dict[str, Bools] = field(default_factory=dict)  # cells that members took from their types
    entered: dict[str, Bools] = field(default_factory=dict)  # as read, before anything was worked out or added

    @staticmethod
    def joined(pieces: list["Listing"]) -> "Listing":
        pieces = [piece for piece in pieces if piece.size] or pieces[:1]
        if len(pieces) == 1:
            return pieces[0]
        starts = [0, *accumulate(piece.size for piece in pieces)]

        def place(row: int, name: str) -> Place:
            index = bisect_right(starts, row) - 1
            return pieces[index].place(row - starts[index], name)

        refusing = {name for piece in pieces for name in piece.refused}
        return Listing(
            starts[-1],
            place,
            {name: np.concatenate([piece.numbers[name] for piece in pieces]) for name in pieces[0].numbers},
            {name: [word for piece in pieces for word in piece.words[name]] for name in pieces[0].words},
            {name: np.concatenate([p.refused.get(name, np.zeros(p.size, bool)) for p in pieces]) for name in refusing},
            {start + row: name for start, p in zip(starts, pieces, strict=False) for row, name in p.per_metre.items()},
            marks=[(mark, start + rows) for start, p in zip(starts, pieces, strict=False) for mark, rows in p.marks],
        )

    def picked(self, rows: Ints) -> "Listing":
        """These rows, in this order."""
        return Listing(
            len(rows),
            lambda row, name: self.place(int(rows[row]), name),
            {name: column[rows] for name, column in self.numbers.items()},
            {name: [column[row] for row in rows.tolist()] for name, column in self.words.items()},
            marks=[(mark, np.flatnonzero(np.isin(rows, own))) for mark, own in self.marks],
        )

    def row(self, row: int) -> dict[str, Any]:
        return {name: column[row] for columns in (self.numbers, self.words) for name, column in columns.items()}

    def append(self, rows: list[dict[str, Any]]) -> None:
        """Add rows that were worked out, not read, and so have no place."""
        self.size += len(rows)
        self.numbers = {
            name: np.append(old, [row.get(name, np.nan) for row in rows]) for name, old in self.numbers.items()
        }
        self.words = {name: old + [row.get(name) for row in rows] for name, old in self.words.items()}
        self.refused = {name: np.append(old, np.zeros(len(rows), bool)) for name, old in self.refused.items()}

    def has(self, name: str) -> Bools:
        """Which rows wrote something for a field."""
        refused = self.refused.get(name, False)
        if name in self.numbers:
            return ~np.isnan(self.numbers[name]) | refused
        words = self.words[name]
        if (absent := words.count(None)) in (0, len(words)):
            return np.asarray(np.full(len(words), not absent) | refused)
        return np.asarray(np.array([word is not None for word in words], bool) | refused)

    def note_entered(self) -> None:
        blank = np.full(self.size, np.nan).tobytes()  # most fields are, and this is the quickest way to tell
        filled = [name for name, column in self.numbers.items() if column.tobytes() != blank]
        filled += [name for name, column in self.words.items() if column.count(None) < self.size]
        self.entered = {name: rows for name in (*filled, *self.refused) if (rows := self.has(name)).any()}

    def forget_inherited(self, names: Iterable[str], rows: Bools) -> None:
        """For members that say the same thing in another list."""
        for name in self.inherited.keys() & names:
            dropped = rows & self.inherited[name]
            if name in self.numbers:
                self.numbers[name][dropped] = np.nan
            else:
                self.words[name] = [
                    None if drop else word for word, drop in zip(self.words[name], dropped, strict=True)
                ]

    def owners(self) -> list[str]:
        """Each row's id or, in a list without them, whose row it is."""
        key = next((key for key in _OWNERS if key in self.words), None)
        return [word or "" for word in self.words[key]] if key else [""] * self.size

    def row_names(self) -> list[str]:
        """What a user would call each row: `J1`, `ZK1 #2` for a second layer, or `J1 standard` for a load."""
        if "combination" in self.words:
            kinds = zip(self.owners(), *(self.words[key] for key in ("name", "combination", "action")), strict=True)
            return [f"{owner} {name or combination or action}" for owner, name, combination, action in kinds]
        seen, names = Counter[str](), []
        for owner in self.owners():
            seen[owner] += 1
            names.append(owner if owner and "id" in self.words else f"{owner} #{seen[owner]}".strip())
        return names

    def index(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self.words["id"]) if name is not None}

    def rows_named(self, ids: Iterable[str | None]) -> Ints:
        """-1 for an id that is not here."""
        index = self.index()
        return np.array([-1 if name is None else index.get(name, -1) for name in ids], np.intp)


def at_rows(numbers: Floats, rows: Ints) -> Floats:
    """Row -1 is no row, and so unknown."""
    return np.concatenate((numbers, [np.nan]))[rows]


Lists = dict[str, Listing]


@dataclass(frozen=True)
class Reading:
    """How one table was read. `list` is empty for a sheet that was not."""

    list: str
    source: str
    columns: tuple[tuple[str, str, str], ...]  # heading, field, unit
    ignored: tuple[str, ...]
    notes: tuple[Text, ...] = ()


class Source(Protocol):
    """All that a project was read from. It pickles, and needs none of its files again."""

    def read(self) -> "Project": ...

    def changed(self, written: Mapping[str, Any], vocabulary: Vocabulary) -> "Source": ...


@dataclass(frozen=True, eq=False, repr=False)
class Project:
    """What `load` returns: an input for `check` and the like. It never changes, but can be copied with changes."""

    name: str
    ruleset: str | None
    files: tuple[Path, ...]  # the project file, then the tables that it names
    readings: tuple[Reading, ...]
    _vocabulary: Vocabulary = field(repr=False)
    _lists: dict[str, Listing] = field(repr=False)
    _digests: tuple[tuple[str, str], ...] = field(default=(), repr=False)  # of the files, as they were read
    _brief: Brief = field(default_factory=Brief, repr=False)
    _entered: dict[str, list[RawList]] = field(default_factory=dict, repr=False)
    # With each, the lists as they would be if it went another way, from 1.
    _doubts: dict[Doubt, Callable[[int], Lists]] = field(default_factory=dict, repr=False)
    _source: Source | None = field(default=None, repr=False)

    def with_changes(self, **changes: Any) -> "Project":
        """A copy, read and validated afresh: `with_changes(footings={"J1": {"lx": 2.6}}, building={"grade": "B"})`.

        Rows are chosen by id, by whose they are, or all by "*". None removes a field. A list or a data frame takes
        the place of the whole list, and any other key of a project file can be given too.
        """
        assert self._source
        return self._source.changed(changes, self._vocabulary).read()

    def __repr__(self) -> str:
        sizes = [f"{size} {name}" for name in _IN_REPR if (size := self._lists[name].size)]
        return f"<Project {self.name!r}: {', '.join(sizes) or 'empty'}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _read_again, (self._source, {"name": self.name, "ruleset": self.ruleset, "_digests": self._digests})


def _read_again(source: Source, own: dict[str, Any]) -> Project:
    return replace(source.read(), **own)
