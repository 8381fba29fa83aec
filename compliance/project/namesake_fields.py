"""A plug-in's field or list that has the name of another. It is entered by that name, and held under one of its own."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from compliance.project.cells import typed
from compliance.project.formula_inputs import input_names
from compliance.project.model import Listing, Lists, RawList
from compliance.project.vocabulary import MEMBER_LISTS, Vocabulary
from compliance.rules.first_release import APART, apart, as_written, first_names
from compliance.rules.schema import FieldSpec, ListSpec

Declared = Sequence[tuple[str, ListSpec]]
_TWINS = (MEMBER_LISTS, ("soils", "layers"))  # lists whose fields have one name in formulas


def namesakes(name: str, field: str, about: FieldSpec, vocabulary: Vocabulary) -> Iterator[tuple[str, str]]:
    """The lists and fields that already go by this one's name, in files or in formulas, and are not the same."""
    for twin in next((each for each in _TWINS if name in each), (name,)):
        for other, spec in vocabulary[twin].fields.items() if twin in vocabulary else ():
            is_named_so = other == field or (spec.in_formulas or other) == (about.in_formulas or field)
            is_shared = twin != name and twin in MEMBER_LISTS and (spec.type, spec.unit) == (about.type, about.unit)
            is_released = f"{twin}.{other}" in first_names()["fields"]
            if is_named_so and (twin, other, spec) != (name, field, about) and not (is_shared and is_released):
                yield twin, other


def kept_apart(owner: str, lists: Declared, vocabulary: Vocabulary, core: Vocabulary) -> Declared:
    """A clash with what the format itself had in release 0.1 is left as it is, to be refused."""
    inputs, first = input_names(vocabulary), first_names()
    taken = {*vocabulary, *(axis for each in inputs.values() for axis in each.axes)} - first["lists"]
    items = {name.split(".")[0] for name in inputs.keys() - first["inputs"]}
    items -= {name.split(".")[0] for name in first["inputs"]}
    moved = {name: apart(name, owner) for name, spec in lists if spec.item and name in taken}

    def may_move(name: str, field: str, about: FieldSpec) -> bool:
        found = [] if name in moved else [*namesakes(name, field, about, vocabulary)]
        fixed = (
            twin in core and other in core[twin].fields and f"{twin}.{other}" in first["fields"]
            for twin, other in found
        )
        return bool(found) and not any(fixed)

    def rewritten(name: str, spec: ListSpec) -> ListSpec:
        own = {field: apart(field, owner) for field, about in spec.fields.items() if may_move(name, field, about)}
        fields = {
            own.get(field, field): about.but(
                refers_to=tuple(moved.get(each, each) for each in about.refers_to),
                default_from=own.get(about.default_from or "", about.default_from),
                in_formulas=apart(short, owner) if (short := about.in_formulas) and field in own else short,
            )
            for field, about in spec.fields.items()
        }
        item = apart(spec.item, owner) if spec.item in items else spec.item
        return spec.but(fields=fields, item=item)

    return [(moved.get(name, name), rewritten(name, spec)) for name, spec in lists]


def has_namesakes(vocabulary: Vocabulary) -> bool:
    return any(APART in name or APART in "".join(spec.fields) for name, spec in vocabulary.items())


def as_entered(vocabulary: Vocabulary) -> Vocabulary:
    """The lists and fields that a file may hold: where two have one name, the plug-in's."""
    if not has_namesakes(vocabulary):
        return vocabulary
    return {
        as_written(name): spec.but(fields={as_written(key): spec.fields[key] for key in _entered(spec)})
        for name, spec in sorted(vocabulary.items(), key=lambda each: APART in each[0])
    }


def as_held(lists: Lists, vocabulary: Vocabulary) -> Lists:
    """Lists that were read by `as_entered`, under the vocabulary's own names. What made way is empty."""
    if not has_namesakes(vocabulary):
        return lists
    hidden = {as_written(name) for name in vocabulary if APART in name}
    return {name: _held(lists[as_written(name)], spec, name in hidden) for name, spec in vocabulary.items()}


def _entered(spec: ListSpec) -> list[str]:
    hidden = {as_written(key) for key in spec.fields if APART in key}
    return [key for key in spec.fields if key not in hidden]


def _held(read: Listing, spec: ListSpec, is_hidden: bool) -> Listing:
    empty = typed(RawList(int(spec.single) if is_hidden else read.size, {}, read.place), spec, [])
    if is_hidden:
        return empty
    keys = {as_written(key): key for key in _entered(spec)}
    return replace(
        read,
        place=lambda row, field: read.place(row, as_written(field)),
        numbers=empty.numbers | {keys.get(field, field): column for field, column in read.numbers.items()},
        words=empty.words | {keys.get(field, field): column for field, column in read.words.items()},
        refused={keys.get(field, field): rows for field, rows in read.refused.items()},
        per_metre={row: keys.get(field, field) for row, field in read.per_metre.items()},
    )
