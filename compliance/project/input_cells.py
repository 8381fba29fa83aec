"""From the inputs that formulas read back to the cells that were entered, and the cells that reading itself uses up."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from compliance.common.arrays import Bools, Ints
from compliance.common.text import Text, as_text
from compliance.project.formula_inputs import ProjectInputs
from compliance.project.model import Listing, Project
from compliance.project.outlines import member_words
from compliance.project.uprights import UPRIGHTS
from compliance.project.vocabulary import EFFECTS, MEMBER_LISTS, PILE_TYPES, TYPE_LISTS, UPRIGHT_LISTS
from compliance.rules.names import LOADS
from compliance.rules.words import code_of

_PLACE = "x y rotation outline base_level building_part count_x count_y spacing_x spacing_y positions strip_along"
# What reading and placing take, whatever the rules do. So they do every id and reference.
_CONSUMED = {
    "building": "ground_level",
    "parts": "ground_level fill_gamma joined_to",
    "options": "boreholes",
    "soils": "name",
    "boreholes": "x y level",
    "layers": "name thickness top_depth bottom_depth top_level bottom_level",
    "columns": "x y lx ly diameter rotation",
    "walls": "x1 y1 x2 y2 thickness",
    "slabs": "outline d base_level",
    **dict.fromkeys((*MEMBER_LISTS, *TYPE_LISTS.values()), _PLACE),
}
_CONSUMED_LISTS = ("survey", "positions", "pile_plan", "claims")
# The lists in which a field of one list may have been entered.
_HOMES: dict[str, tuple[str, ...]] = {
    "layers": ("layers", "soils"),
    "building": ("building", "parts"),
    UPRIGHTS: UPRIGHT_LISTS,
    **dict.fromkeys(MEMBER_LISTS, (*MEMBER_LISTS, *TYPE_LISTS.values())),
}


class Cells(NamedTuple):
    list: str
    field: str
    rows: Ints  # one for each item of an input; -1 where it is from elsewhere


def entered_cells(project: Project) -> Iterator[tuple[str, str, Bools]]:
    """Each list and field that only a rule could use, with the rows in which it was entered."""
    lists = project._lists
    everywhere = ["fill_gamma"] * bool(lists["building"].has("ground_level")[0])
    everywhere += ["claim_tolerance"] * bool(lists["claims"].size or any(member_words(lists, "given")))
    for name, spec in project._vocabulary.items():
        consumed = _CONSUMED.get(name, "").split() + everywhere
        for field, rows in lists[name].entered.items() if name not in (*_CONSUMED_LISTS, LOADS) else ():
            if field not in ("id", *consumed) and spec.fields[field].type not in ("reference", "given"):
                yield name, field, rows
    # Loads have been carried down by now, and those entered by action are used up in their combinations.
    loads, written = lists[LOADS], {field for raw in project._entered.get(LOADS, ()) for field in raw.cells}
    for field in (field for field in EFFECTS if field in written):
        yield LOADS, field, loads.has("combination") & (np.nan_to_num(loads.numbers[field]) != 0)


def title_of(project: Project, name: str, field: str) -> Text:
    spec = project._vocabulary[name].fields.get(field)
    return spec.title if spec else as_text(field)


class CellFinder:
    def __init__(self, inputs: ProjectInputs, project: Project) -> None:
        self._inputs, self._vocabulary = inputs, project._vocabulary
        self._lists = inputs.lists | {"building": project._lists["building"]}

    def fields_behind(self, name: str) -> set[tuple[str, str]]:
        """Every list and field that an input's value could have been entered in."""
        if not (source := self._inputs.sources.get(name)):
            return set()
        is_force = source.list == UPRIGHTS and LOADS in source.axes
        lists = (LOADS,) if is_force else _HOMES.get(source.list, (source.list,))
        fields = [source.field, source.spec.default_from or source.field]
        if source.list == "layers" and source.field in PILE_TYPES.fields:
            fields += [f"{source.field}_{pile}" for pile in PILE_TYPES.methods]
        found = {(each, field) for each in lists for field in fields}
        if source.list == UPRIGHTS:
            found |= {(each, f"column_{source.field}") for each in (*MEMBER_LISTS, *TYPE_LISTS.values())}
        return found

    def behind(self, name: str, combination: str | None) -> Iterator[Cells]:
        source = self._inputs.sources[name]
        if source.list == UPRIGHTS:
            yield from self._of_uprights(source.field, combination)
        elif source.list in MEMBER_LISTS:
            yield from self._of_members(source.field, np.arange(len(self._inputs.members)))
        elif source.list == "building":
            own = self._lists["parts"].rows_named(self._inputs.parts.names)
            stated = _among(self._lists["parts"].entered.get(source.field), own)
            yield Cells("parts", source.field, np.where(stated, own, -1))
            yield from self._own_or_default("building", source.field, np.where(stated, -1, 0))
        elif source.list in self._vocabulary and source.spec.type != "points":
            rows = self._inputs.rows_behind(source, combination)
            if name.startswith("layer.") and source.field in PILE_TYPES.fields:
                method = np.repeat(self._inputs.column("pile.method", None).values, self._inputs.rows_of("layers")[0])
                for pile, methods in PILE_TYPES.methods.items():
                    field = f"{source.field}_{pile}"
                    stated = _among(self._lists["layers"].has(field), rows)
                    is_own = np.isin(method, [*map(code_of, methods)])
                    yield from self._cells("layers", field, np.where(stated & (is_own | np.isnan(method)), rows, -1))
                    rows = np.where(stated & is_own, -1, rows)
            yield from self._own_or_default(source.list, source.field, rows)

    def _of_members(self, field: str, members: Ints) -> Iterator[Cells]:
        first = 0
        for name in MEMBER_LISTS:
            rows, size = members - first, self._lists[name].size
            if field in self._vocabulary[name].fields:
                yield from self._own_or_default(name, field, np.where((rows >= 0) & (rows < size), rows, -1))
            first += size

    def _of_uprights(self, field: str, combination: str | None) -> Iterator[Cells]:
        source, owner = (self._lists[UPRIGHTS].numbers[name].astype(np.intp) for name in ("source", "owner"))
        if combination:
            counts, rows = self._inputs.rows_of(combination)
            yield Cells(LOADS, field, np.repeat(rows, np.repeat(np.bincount(owner), counts)))
            return
        columns = self._lists["columns"].size
        yield Cells("columns", field, np.where(source < columns, source, -1))
        yield Cells("walls", field, np.where(source >= columns, source - columns, -1))
        yield from self._of_members(f"column_{field}", np.where(source < 0, owner, -1))

    def _own_or_default(self, name: str, field: str, rows: Ints) -> Iterator[Cells]:
        yield from self._cells(name, field, rows)
        if other := self._vocabulary[name].fields[field].default_from:
            yield from self._cells(name, other, np.where(_among(self._lists[name].has(field), rows), -1, rows))

    def _cells(self, name: str, field: str, rows: Ints) -> Iterator[Cells]:
        """A row's own cell, or that of the soil or type that it takes the field from."""
        listing = self._lists[name]
        yield Cells(name, field, rows)
        parent, key = ("soils", "soil") if name == "layers" else (TYPE_LISTS.get(name, ""), "type")
        if parent and field in self._lists[parent].entered:
            taken = _inherited(listing, field, is_layer=name == "layers")
            parents = np.where(taken, self._lists[parent].rows_named(listing.words[key]), -1)
            yield Cells(parent, field, np.append(parents, -1)[rows])


def _inherited(listing: Listing, field: str, is_layer: bool) -> Bools:
    if not is_layer:
        return listing.inherited.get(field, np.zeros(listing.size, bool))
    return listing.has(field) & ~_among(listing.entered.get(field), np.arange(listing.size))


def _among(chosen: Bools | None, rows: Ints) -> Bools:
    """False for row -1, and for a row that was added after `chosen` was taken."""
    if chosen is None:
        return np.zeros(len(rows), bool)
    return np.append(chosen, False)[np.minimum(rows, len(chosen))]
