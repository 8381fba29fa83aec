"""A project as the engine sees it: a column for each name, over members and their lists."""

from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np

from compliance.common.arrays import Bools, Floats, Ints, expand, starts_of
from compliance.common.text import Text, as_text
from compliance.engine.inputs import Axis, InputColumn
from compliance.engine.marks import NO_TEXT, Mark
from compliance.project.building_parts import building_by_part
from compliance.project.cells import cell_reader
from compliance.project.model import Listing, Project, at_rows
from compliance.project.nearby_boreholes import NEARBY, nearby_rows
from compliance.project.outlines import ORIGIN, member_numbers, member_words
from compliance.project.slabs import SHARE_FIELDS, SHARES, SLABS, shares_by_member
from compliance.project.upright_inputs import UprightInputs, upright_fields
from compliance.project.uprights import UPRIGHTS
from compliance.project.vocabulary import EFFECTS, MEMBER_LISTS, PILE_TYPES, Vocabulary, own_vocabulary
from compliance.rules.names import ACTIONS, COMBINATIONS, LOADS, MEMBERS, PERMANENT, InputName
from compliance.rules.schema import FieldSpec, ListSpec
from compliance.rules.words import code_of

_Marks = list[tuple[Mark, Bools | Ints]]
# Lists that a member points into, by its field of that name.
_REFERENCES = {
    "boreholes": "borehole",
    "piles": "pile",
    "treatments": "treatment",
    "anchors": "anchor",
    "parts": "building_part",
}
_DEPTHS = ("top_depth", "bottom_depth", "thickness")
_COMBINATION = Text("{name}的荷载", "a load of the {name} combination")
# Lists of points, by the item's name and the member's field that holds them.
_POINTS = {"positions": ("position", "positions"), "corners": ("corner", "outline")}
_POINT_LABELS = {
    "positions": Text("桩 ({x:g}, {y:g})", "pile at ({x:g}, {y:g})"),
    "corners": Text("角点 ({x:g}, {y:g})", "corner at ({x:g}, {y:g})"),
}
# Every member sees the whole site through these, as `site_layer.top` and so on.
_SITE = {"site_boreholes": "boreholes", "site_layers": "layers"}


class _Source(NamedTuple):
    list: str
    field: str
    spec: FieldSpec
    axes: frozenset[str]


@lru_cache(maxsize=16)
def _sources(*lists: tuple[str, ListSpec]) -> Mapping[str, _Source]:
    vocabulary, found = dict(lists), {}
    for name, spec in vocabulary.items():
        plain = name in MEMBER_LISTS or name in _REFERENCES
        axes = frozenset(() if spec.single else (MEMBERS,) if plain else (MEMBERS, name))
        for field, about in spec.fields.items():
            if name == "parts" and field in vocabulary["building"].fields:  # formulas read these from `building`
                continue
            if about.type not in ("points", "given") and (spec.item or name in MEMBER_LISTS):
                short = about.in_formulas or field
                found[f"{spec.item}.{short}" if spec.item else short] = _Source(name, field, about, axes)
    for axis, name in _SITE.items():
        whole = frozenset({MEMBERS, axis})
        found |= {f"site_{short}": s._replace(axes=whole) for short, s in found.items() if s.list == name}
    found |= {
        f"nearby_{name}": source._replace(axes=frozenset({MEMBERS, NEARBY}))
        for name, source in found.items()
        if name.startswith(("layer.", "borehole.")) and source.field not in PILE_TYPES.fields
    }
    for axis, (item, field) in _POINTS.items():
        about = vocabulary["caps"].fields[field]
        found |= {f"{item}.{xy}": _Source(axis, xy, about, frozenset({MEMBERS, axis})) for xy in "xy"}
    for name, fields in ((SLABS, vocabulary[SLABS].fields), (SHARES, SHARE_FIELDS)):
        found |= {
            f"slab.{field}": _Source(name, field, about, frozenset({MEMBERS, SLABS}))
            for field, about in fields.items()
            if about.type != "points"
        }
    each = frozenset({MEMBERS, UPRIGHTS})
    found |= {
        f"upright.{field}": _Source(UPRIGHTS, field, about, each) for field, about in upright_fields(vocabulary).items()
    }
    forces = vocabulary[LOADS].fields
    return found | {f"upright.{name}": _Source(UPRIGHTS, name, forces[name], each | {LOADS}) for name in EFFECTS}


def input_names(vocabulary: Vocabulary) -> dict[str, InputName]:
    return dict(_input_names(*vocabulary.items()))


@lru_cache(maxsize=16)
def _input_names(*lists: tuple[str, ListSpec]) -> Mapping[str, InputName]:
    vocabulary = dict(lists)
    types = {"flag": "flag", "choice": "choice", "text": "choice", "reference": "choice"}
    return {
        name: InputName(
            s.spec.title,
            types.get(s.spec.type, "number"),
            s.spec.unit,
            frozenset(s.spec.choices),
            s.axes,
            _plausible(s, vocabulary),
        )
        for name, s in _sources(*lists).items()
    }


def _plausible(source: _Source, vocabulary: Vocabulary) -> tuple[float, float] | None:
    """All that could be entered. Where loads, piles or layers are missing, even their number is unknown."""
    if not source.spec.plausible or source.list == LOADS or source.list not in vocabulary or source.field in _DEPTHS:
        return None
    lists = [vocabulary[name] for name in (MEMBER_LISTS if source.list in MEMBER_LISTS else (source.list,))]
    specs = [each.fields[source.field] for each in lists if source.field in each.fields]
    ends = [end for spec in specs for end in (*(spec.plausible or ()), *spec.words.values())]
    return (min(ends), max(ends)) if all(spec.plausible for spec in specs) else None


def _coded(listing: Listing, field: str) -> Floats:
    if field in listing.numbers:
        return listing.numbers[field]
    words = listing.words.get(field, [None] * listing.size)
    codes = {word: np.nan if word is None else code_of(word) for word in set(words)}
    return np.array([codes[word] for word in words], float)


def _among(rows: Ints, chosen: Ints | list[int], size: int) -> Bools:
    found = np.zeros(size + 1, bool)  # the last is for row -1
    found[chosen] = True
    return found[rows]


class ProjectInputs:
    def __init__(self, project: Project, options: Mapping[str, str], given: Mapping[str, Floats]) -> None:
        self.parts, building = building_by_part(project._lists)
        self.lists, self._vocabulary = project._lists | {"building": building}, project._vocabulary
        self._uprights = UprightInputs(self.lists, self.rows_of)
        self.sources, self._options, self._given = _sources(*self._vocabulary.items()), options, given
        self.members: list[str] = self._member_words("id")
        is_footing = np.arange(len(self.members)) < self.lists["footings"].size
        self.subjects = {"footing": is_footing, "cap": ~is_footing}
        self._listed_points: dict[str, tuple[Ints, Floats]] = {}
        self._gathered: dict[str, tuple[Ints, Ints]] = {}
        lists = self.lists
        self._nearby = cache(lambda name: nearby_rows(lists, name))
        self._referred_to = cache(lambda name: lists[name].rows_named(member_words(lists, _REFERENCES[name])))
        self._own_rows = [np.where(mine, np.cumsum(mine) - 1, -1) for mine in self.subjects.values()]

    def given(self, symbol: str) -> Floats | None:
        return self._given.get(symbol)

    def _member_words(self, field: str) -> list[Any]:
        return member_words(self.lists, field)

    def _points(self, axis: str) -> tuple[Ints, Floats]:
        if axis not in self._listed_points:
            each = [points or [[np.nan, np.nan]] for points in self._member_words(_POINTS[axis][1])]
            flat = np.array([point for points in each for point in points], float).reshape(-1, 2)
            self._listed_points[axis] = np.array([*map(len, each)], np.intp), flat
        return self._listed_points[axis]

    def _points_axis(self, axis: str) -> Axis:
        """Labels give a point as it was drawn, not from the centroid."""
        counts, points = self._points(axis)
        origins = np.stack([member_numbers(self.lists, name) for name in ORIGIN], axis=1)
        drawn = np.round(points - np.repeat(origins, counts, axis=0), 6) + 0.0
        words = _POINT_LABELS[axis]
        return Axis(counts, lambda i: NO_TEXT if np.isnan(drawn[i, 0]) else words.format(x=drawn[i, 0], y=drawn[i, 1]))

    def rows_of(self, axis: str) -> tuple[Ints, Ints]:
        """How many items each member has, and the list's row for each item; -1 stands in where there is none."""
        if axis in _SITE:
            rows = np.arange(self.lists[_SITE[axis]].size)
            return np.full(len(self.members), len(rows)), np.tile(rows, len(self.members))
        if axis == SLABS:
            return shares_by_member(self.lists, len(self.members))
        if axis not in self._gathered:
            name = LOADS if axis in COMBINATIONS else axis
            listing = self.lists[name]
            link = next(
                (field for field in ("member", "borehole", "pile", "treatment") if field in listing.words), None
            )
            keys = self._member_words("id" if link == "member" else link) if link else [""] * len(self.members)
            groups = {key: i for i, key in enumerate(dict.fromkeys(keys)) if key is not None}
            group = np.array(
                [groups.get(key, -1) for key in (listing.words[link] if link else [""] * listing.size)], np.intp
            )
            if axis == ACTIONS:
                group[~listing.has("action")] = -1
            elif axis == PERMANENT:
                group[_coded(listing, "action") != code_of("dead")] = -1
            elif name == LOADS:
                group[_coded(listing, "combination") != code_of(axis)] = -1
            if name == "layers":
                group[listing.numbers["thickness"] < 1e-9] = -1
            depths = listing.numbers["top_depth"] if name == "layers" else np.zeros(listing.size)
            order = np.lexsort((depths, group))[np.count_nonzero(group < 0) :]
            sizes = np.bincount(group[order], minlength=len(keys) + 1)
            own = np.array([groups.get(key, len(keys)) for key in keys], np.intp)
            counts = np.maximum(sizes[own], 1) if name in own_vocabulary() else sizes[own]
            member, place = expand(counts)
            items = np.where(sizes[own][member] > 0, starts_of(sizes)[own][member] + place, -1)
            self._gathered[axis] = counts, np.append(order, -1)[items]
        return self._gathered[axis]

    def axis(self, name: str) -> Axis:
        if name == NEARBY:
            counts, near = self._nearby("layers")
            return Axis(counts, lambda i: self._label("layers", int(near[i])))
        if name in _POINTS:
            return self._points_axis(name)
        if name == UPRIGHTS:
            return self._uprights.axis()
        counts, rows = self.rows_of(name)
        places = expand(counts)[1]

        def label(item: int) -> Text:
            if (row := int(rows[item])) < 0:
                return NO_TEXT
            if name in COMBINATIONS:
                return as_text(self.lists[LOADS].words["name"][row] or f"{name} {places[item] + 1}")
            return self._label(_SITE.get(name, name), row)

        return Axis(counts, label)

    def _label(self, name: str, row: int) -> Text:
        listing = self.lists[name]
        if name != "layers":
            title = self._vocabulary[name].title if name in self._vocabulary else None
            numbered = Text(title.zh if title else name, name) + f" {row + 1}"
            return as_text(listing.words["id"][row]) if "id" in listing.words else numbered
        top, bottom = (listing.numbers[field][row] for field in ("top_depth", "bottom_depth"))
        named = " ".join(filter(None, (listing.words["soil"][row], listing.words["name"][row])))
        label = f"{named} {top:.4g}–{bottom:.4g} m".strip()
        return Text(label.replace(" (design fill)", "（场地填方）"), label)

    def column(self, name: str, combination: str | None) -> InputColumn:
        source = self.sources[name]
        if source.list in _POINTS:
            values = self._points(source.list)[1][:, "xy".index(source.field)]
            mark = Mark("missing", f"caps.{_POINTS[source.list][1]}", source.spec.title)
            return InputColumn(values, [(mark, np.isnan(values))])
        if source.list == UPRIGHTS and combination:
            return self._uprights.force(source.field, combination, self.column("load.F", combination))
        if source.list == UPRIGHTS:
            return self._uprights.column(source.field, source.spec, _coded(self.lists[UPRIGHTS], source.field))
        if source.list == SHARES:
            return InputColumn(self.lists[SHARES].numbers[source.field])
        if source.list in MEMBER_LISTS:
            return self._member_column(source)
        listing, rows = self.lists[source.list], self.rows_behind(source, combination)
        values, marks = self._defaulted(source, source.list, rows)
        if source.axes & _SITE.keys():
            return InputColumn(values, marks + self._missing(source, rows, np.isnan(values)))
        if source.list == "layers" and source.field in PILE_TYPES.fields:
            values = self._by_pile_type(source.field, rows, values)
        if source.list == "options" and np.isnan(values[0]) and source.field in self._options:
            values = np.full(len(rows), code_of(self._options[source.field]))
        marks += [(mark, _among(rows, own, listing.size)) for mark, own in listing.marks]
        lacking = np.isnan(values) & (rows >= 0)
        if lacking.any():
            marks += self._missing(source, rows, lacking)
        if source.list == "layers" and source.field in PILE_TYPES.fields and lacking.any():
            unknown_method = self.column("pile.method", None).marks
            marks += [(mark, lacking & np.repeat(own, self.rows_of("layers")[0])) for mark, own in unknown_method]
        if (rows < 0).any():
            marks += self._without_row(source, combination, rows < 0)
        return InputColumn(values, marks)

    def rows_behind(self, source: _Source, combination: str | None) -> Ints:
        """For each item of an input, its row in the list that it is a field of."""
        for site in source.axes & _SITE.keys():
            return self.rows_of(site)[1]
        if NEARBY in source.axes:
            return self._nearby(source.list)[1]
        if not source.axes:
            return np.arange(len(self.parts.names)) * (source.list == "building")
        if source.list in _REFERENCES:
            return self._referred_to(source.list)
        return self.rows_of(combination or source.list)[1]

    def _by_pile_type(self, field: str, rows: Ints, values: Floats) -> Floats:
        method = np.repeat(self.column("pile.method", None).values, self.rows_of("layers")[0])
        for pile, methods in PILE_TYPES.methods.items():
            own = at_rows(self.lists["layers"].numbers[f"{field}_{pile}"], rows)
            values = np.where(np.isin(method, [*map(code_of, methods)]) & ~np.isnan(own), own, values)
            values[np.isnan(method) & ~np.isnan(own)] = np.nan
        return values

    def _defaulted(self, source: _Source, name: str, rows: Ints) -> tuple[Floats, _Marks]:
        listing, spec = self.lists[name], source.spec
        values = at_rows(_coded(listing, source.field), rows)
        if spec.default_from:
            default = at_rows(_coded(listing, spec.default_from), rows)
        elif spec.default is not None and not (name == "options" and source.field in self._options):
            read = cell_reader(spec)(spec.default)
            default = np.where(rows < 0, np.nan, code_of(read) if isinstance(read, str) else read)
        else:
            return values, []
        taken = np.isnan(values) & ~np.isnan(default)
        mark = Mark("default", source.field, spec.title + f" = {spec.default_from or spec.default}")
        return np.where(taken, default, values), [(mark, taken)]

    def _member_column(self, source: _Source) -> InputColumn:
        values, marks = np.full(len(self.members), np.nan), _Marks()
        for name, mine, rows in zip(MEMBER_LISTS, self.subjects.values(), self._own_rows, strict=True):
            if not self.lists[name].size:
                continue
            own, defaults = self._defaulted(
                source, name, rows if source.field in self._vocabulary[name].fields else rows * 0 - 1
            )
            values[mine] = own[mine]
            field = source.spec.default_from or source.field
            title = self._vocabulary[source.list].fields[field].title
            marks += [*defaults, (Mark("missing", f"{name}.{field}", title), mine & np.isnan(own))]
        return InputColumn(values, marks)

    def _missing(self, source: _Source, rows: Ints, lacking: Bools) -> _Marks:
        field = source.spec.default_from or source.field
        title, listing = self._vocabulary[source.list].fields[field].title, self.lists[source.list]
        if source.list not in (*_REFERENCES, SLABS, "layers"):
            return [(Mark("missing", f"{source.list}.{field}", title), lacking)]
        where: dict[tuple[str, Text], list[int]] = {}
        for row in sorted(set(rows[lacking].tolist())):
            if source.list != "layers":
                key = source.list, self._label(source.list, row)
            elif soil := listing.words["soil"][row]:
                key = "soils", as_text(f"{soil} {listing.words['name'][row] or ''}".strip())
            else:
                key = "layers", as_text(f"{listing.words['borehole'][row]} ") + self._label("layers", row)
            where.setdefault(key, []).append(row)
        return [
            (Mark("missing", f"{name}.{field}", title, label), lacking & _among(rows, own, listing.size))
            for (name, label), own in where.items()
        ]

    def _without_row(self, source: _Source, combination: str | None, rows: Bools) -> _Marks:
        if combination in (ACTIONS, PERMANENT):
            return [(Mark("missing", f"loads.{PERMANENT}", Text("恒载", "a load with action: dead")), rows)]
        if combination:
            name = Text(
                self._vocabulary[LOADS].fields["combination"].choices[combination][0], combination.replace("_", "-")
            )
            return [(Mark("missing", f"loads.{combination}", _COMBINATION.format(name=name)), rows)]
        if source.list == "layers":
            no_hole = np.repeat([word is None for word in self._member_words("borehole")], self.rows_of("layers")[0])
            hole = self._without_row(self.sources["borehole.id"], None, rows & no_hole)
            return [*hole, (Mark("missing", "layers", Text("钻孔分层", "the borehole's layers")), rows & ~no_hole)]
        if source.list not in _REFERENCES:
            return [(Mark("missing", source.list, self._vocabulary[source.list].title or NO_TEXT), rows)]
        field = _REFERENCES[source.list]
        return [(Mark("missing", field, self.sources[field].spec.title), rows)]
