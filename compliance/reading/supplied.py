"""What a reviewer has supplied, in a file beside the project, so that the files they were sent stay as they are.

A value only fills a gap. If the files come to give another, the two are refused, so that it cannot hide a revision.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal, Self

import numpy as np
import yaml

from compliance.common.files import read_bytes
from compliance.common.problems import InputError, Place, Problem, suggest
from compliance.common.specs import Spec
from compliance.common.text import Text, as_text
from compliance.common.yaml_files import line_of, parse_yaml
from compliance.project.cells import in_chinese, typed, unknown_field
from compliance.project.model import Listing, Lists, RawList, Reading
from compliance.project.vocabulary import TYPE_LISTS, Vocabulary
from compliance.rules.schema import FieldSpec, ListSpec
from compliance.rules.validation import validated

NAME = "supplied.yaml"
Entry = dict[str, Any]  # a table, as a project file names it
_HEADER = """\
# 审查时补充的内容，与工程文件一并读入。Supplied in the review, and read with the project.
"""
_NO_ROW = Text("补充的是“{row}”的数据，但没有这一行。", 'This is supplied for "{row}", but there is no such row.')
_TWO_VALUES = Text(
    "补充的{what}与文件中的不同，文件中的在 {other}。", "What is supplied for {what} differs from what is in {other}."
)
_REMOVE = Text("请删去补充的这一项。", "Remove what was supplied.")
_SUPPLIED = Text("审查时补充：", "Supplied in the review: ")


class Value(Spec):
    list: str
    row: str = ""  # as `Listing.row_names` has it; nothing for the building and the options
    field: str  # `given.fa` for a given value
    value: str

    @property
    def key(self) -> tuple[str, str, str]:
        return self.list, self.row, self.field


class Supplement(Spec):
    """`tables` adds to each list's, or to the settings of one with the same file and sheet."""

    format: Literal["1"] = "1"
    name: str = ""
    ruleset: str = ""
    design_date: str = ""
    tables: dict[str, tuple[Entry, ...]] = {}
    set_aside: dict[str, tuple[Entry, ...]] = {}
    values: tuple[Value, ...] = ()

    @property
    def headings(self) -> dict[str, str]:
        """These take the place of the project file's."""
        return {key: stated for key in ("name", "ruleset", "design_date") if (stated := getattr(self, key))}

    def amended(self, name: str, entry: Entry) -> Entry | None:
        """One of the project's own tables as it is to be read, if it is."""
        if any(is_same_table(entry, other) for other in self.set_aside.get(name, ())):
            return None
        own = (other for other in self.tables.get(name, ()) if is_same_table(entry, other))
        return with_settings(entry, next(own, {}))

    def added(self, name: str, named: Sequence[Entry]) -> list[Entry]:
        """The tables besides those that the project names."""
        return [own for own in self.tables.get(name, ()) if not any(is_same_table(own, each) for each in named)]

    def to_yaml(self) -> bytes:
        content = {"format": 1} | self.plain()
        text = yaml.safe_dump(content, allow_unicode=True, sort_keys=False, default_flow_style=None, width=1 << 30)
        return (_HEADER + text).encode("utf-8", "replace")


def is_same_table(one: Entry, other: Entry) -> bool:
    return all(one.get(key) == other.get(key) for key in ("file", "sheet"))


def with_settings(entry: Entry, settings: Entry) -> Entry:
    """A setting with an item for each heading or case keeps its other items."""
    both = (key for key in settings if isinstance(entry.get(key), dict) and isinstance(settings[key], dict))
    return entry | settings | {key: entry[key] | settings[key] for key in both}


def file_beside(project: Path) -> Path:
    return project.with_name(NAME if project.stem == "project" else f"{project.stem}.{NAME}")


@dataclass(frozen=True)
class Supplied:
    """A supplement as it was read from its file."""

    file: Path
    content: bytes
    supplement: Supplement
    _written: Any = None

    @classmethod
    def beside(cls, project: Path) -> Self | None:
        return cls.parse(file, read_bytes(file)) if (file := file_beside(project)).exists() else None

    @classmethod
    def parse(cls, file: Path, content: bytes) -> Self:
        written, problems = parse_yaml(file, content, None), list[Problem]()
        if (supplement := validated(Supplement, written or {}, file, problems)) is None:
            wrong = "此处的名称或内容有误。"
            raise InputError(replace(each, cause=Text(wrong, as_text(each.cause).en)) for each in problems)
        return cls(file, content, supplement, written)

    def place(self, *path: str | int, within: Text | str = "") -> Place:
        return Place(str(self.file), line_of(self._written, path), within)

    def fill(self, lists: Lists, vocabulary: Vocabulary, problems: list[Problem]) -> Iterator[tuple[str, RawList]]:
        """Puts the values into the lists, and gives what was entered in each."""
        supplement, columns = self.supplement, defaultdict[tuple[str, str], list[int]](list)
        for key in ("tables", "set_aside"):
            for name in (name for name in getattr(supplement, key) if name not in lists or vocabulary[name].single):
                problems.append(Problem(self.place(key, name), unknown_field(name), suggest(name, lists)))
        for index, value in enumerate(supplement.values):
            field = value.field.partition(".")[0]
            name, known = (field, vocabulary[value.list].fields) if value.list in lists else (value.list, lists)
            if name in known:
                columns[value.list, field].append(index)
            else:
                problems.append(Problem(self.place("values", index), unknown_field(name), suggest(name, known)))
        found = list[Problem]()
        for (name, field), indexes in columns.items():
            yield name, self._fill_column(lists, name, vocabulary[name], field, indexes, found)
        # A table that could not be read has none of its rows.
        problems += [each for each in found if not (problems and each.mend == _REMOVE)]

    def _fill_column(
        self, lists: Lists, name: str, spec: ListSpec, field: str, indexes: list[int], problems: list[Problem]
    ) -> RawList:
        listing, values = lists[name], [self.supplement.values[index] for index in indexes]

        def place(at: int, _: str = "") -> Place:
            return self.place("values", indexes[at], within=described(values[at], spec))

        cells = [{each.field.partition(".")[2]: each.value} if field == "given" else each.value for each in values]
        raw = RawList(len(values), {"id": [each.row for each in values], field: cells}, place)
        new = typed(raw, spec.but(fields={field: spec.fields[field]}), problems)
        rows = {"": 0} if spec.single else {each: row for row, each in enumerate(listing.row_names())}
        filled: dict[int, int] = {}
        for at, value in enumerate(values):
            if (row := rows.get(value.row)) is None:
                problems.append(Problem(place(at), _NO_ROW.format(row=value.row), _REMOVE))
            elif (cell := _cell(new, at, field)) is None:
                continue  # it has been refused
            elif other := _contradiction(lists, name, row, field, cell):
                cause = _TWO_VALUES.format(what=described(value, spec), other=other.describe())
                problems.append(Problem(self.place("values", indexes[at]), cause, _REMOVE))
            else:
                cell = (listing.words[field][row] or {}) | cell if field == "given" else cell
                (listing.numbers if field in listing.numbers else listing.words)[field][row], filled[row] = cell, at
                listing.per_metre |= {row: field} if at in new.per_metre else {}
        before = listing.place
        listing.place = lambda row, asked: (
            place(filled[row]) if asked == field and row in filled else before(row, asked)
        )
        return raw

    def readings(self, vocabulary: Vocabulary) -> Iterator[Reading]:
        """So that whoever signs can tell what the designer did not send."""
        for name, spec in vocabulary.items():
            if own := [value for value in self.supplement.values if value.list == name]:
                said = [described(each, spec) + " = " + as_entered(each, spec) for each in own]
                yield Reading(name, self.file.name, (), (), (_SUPPLIED + _listed(said),))


def described(value: Value, spec: ListSpec) -> Text:
    title = spec.fields[value.field].title if value.field in spec.fields else value.field.rpartition(".")[2]
    return as_text(f"{value.row} ".lstrip()) + title


def as_entered(value: Value, spec: ListSpec) -> Text:
    about: FieldSpec | None = spec.fields.get(value.field)
    if about and value.value in about.choices:
        return Text(in_chinese(about.choices, value.value), value.value.replace("_", " "))
    if about and about.type == "flag":
        return Text({"true": "是", "false": "否"}.get(value.value, value.value), value.value)
    return as_text(f"{value.value} {about.unit}".strip() if about and value.value[-1:].isdigit() else value.value)


def _listed(parts: Iterable[Text]) -> Text:
    every = [*parts]
    return Text("；".join(part.zh for part in every), "; ".join(part.en for part in every))


def _cell(listing: Listing, row: int, field: str) -> Any:
    if field in listing.numbers:
        return None if np.isnan(number := listing.numbers[field][row]) else float(number)
    return listing.words[field][row]


def _contradiction(lists: Mapping[str, Listing], name: str, row: int, field: str, cell: Any) -> Place | None:
    """Where the files say otherwise, of the row itself or of its type."""
    holders = [(lists[name], row)]
    if name in TYPE_LISTS and field in (types := lists[TYPE_LISTS[name]]).numbers | types.words:
        holders += [(types, own) for own in types.rows_named([lists[name].words["type"][row]]).tolist() if own >= 0]
    for listing, at in holders:
        if (held := _cell(listing, at, field)) is None:
            continue
        if field == "given":
            differs = any(held.get(symbol, value) != value for symbol, value in cell.items())
        else:
            differs = not np.isclose(held, cell, rtol=1e-9, atol=0) if isinstance(cell, float) else held != cell
        if differs:
            return listing.place(at, field)
    return None
