"""Changes to some rows of a project, made once its lists are read and before anything is worked out from them."""

from typing import Any, NamedTuple

import numpy as np

from compliance.common.arrays import Ints
from compliance.common.problems import Place, Problem, Refusal, suggest
from compliance.common.text import Text
from compliance.project.cells import typed, unknown_field
from compliance.project.model import Listing, RawList
from compliance.rules.schema import ListSpec

EVERY_ROW = "*"


class Change(NamedTuple):
    list: str
    rows: str  # an id, whose rows they are, a row's name, or EVERY_ROW
    fields: Any


def apply(change: Change, listing: Listing, spec: ListSpec, problems: list[Problem]) -> list[RawList]:
    """Returns what was entered."""

    def place(_: int, field: str) -> Place:
        return Place("with_changes", within=", ".join(filter(None, (f"{change.list} {change.rows}", field))))

    try:
        rows, fields = _chosen(listing, change.rows), _fields(change.fields, spec)
    except Refusal as refusal:
        problems.append(refusal.at(place(0, "")))
        return []
    given = fields.get("given")
    removed = {name for name, value in given.items() if value is None} if isinstance(given, dict) else set()
    if isinstance(given, dict):
        fields = fields | {"given": {name: given[name] for name in given if name not in removed}}
    raw = RawList(1, {field: [cell] for field, cell in fields.items()}, place)
    new = typed(raw, spec.but(fields={field: spec.fields[field] for field in fields}), problems)
    for field, number in new.numbers.items():
        listing.numbers[field][rows] = number
    for field, (word,) in new.words.items():
        for row in rows.tolist():
            if field == "given" and word is not None:  # its other values stay
                old = listing.words[field][row] or {}
                listing.words[field][row] = {name: old[name] for name in old if name not in removed} | word
            else:
                listing.words[field][row] = word
    changed, before = set(rows.tolist()), listing.place
    kept = {row: field for row, field in listing.per_metre.items() if row not in changed or field not in fields}
    listing.per_metre = kept | {row: field for row in changed for field in new.per_metre.values()}
    listing.place = lambda row, field: (place if row in changed and field in fields else before)(row, field)
    return [raw]


def _chosen(listing: Listing, wanted: str) -> Ints:
    if wanted == EVERY_ROW:
        return np.arange(listing.size)
    owners, names = listing.owners(), listing.row_names()
    if not len(rows := np.flatnonzero([wanted in pair for pair in zip(owners, names, strict=True)])):
        cause = Text("没有名为“{name}”的行。", 'There is no row "{name}".').format(name=wanted)
        raise Refusal(cause, suggest(wanted, dict.fromkeys(names)))
    return rows


def _fields(written: Any, spec: ListSpec) -> dict[str, Any]:
    if not isinstance(written, dict):
        cause = Text("此处应为字段及其新值。", "Fields and their new values are needed here.")
        raise Refusal(cause, Text("写作 ", "Write it like ") + 'footings={"J1": {"lx": 2.6}}')
    for field in (field for field in written if field not in spec.fields):
        raise Refusal(unknown_field(field), suggest(field, spec.fields))
    return written
