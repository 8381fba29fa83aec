"""Prove the fields that a standard declares, before any project is read with them."""

from collections.abc import Iterator, Sequence

from compliance.common import units
from compliance.common.problems import InputError, Refusal, suggest
from compliance.project.cells import cell_reader
from compliance.project.vocabulary import MEMBER_LISTS, Vocabulary, own_vocabulary
from compliance.rules.schema import FieldSpec, ListSpec
from compliance.rules.standard import Standard

# The fields by which a list's rows belong to members, and the lists that each may refer to.
_OWNERS = {"member": MEMBER_LISTS, "borehole": ("boreholes",), "pile": ("piles",), "treatment": ("treatments",)}
_SHARED = (MEMBER_LISTS, ("soils", "layers"))  # lists whose fields have one name in formulas
_Faults = Iterator[tuple[tuple[str, ...], Refusal]]  # each with its keys in the file


def prove_fields(standard: Standard, lists: Sequence[tuple[str, ListSpec]], vocabulary: Vocabulary) -> None:
    """`lists` are the standard's, and `vocabulary` is what it adds them to."""
    whole = dict(vocabulary)
    for name, spec in lists:
        base = whole.setdefault(name, spec)
        whole[name] = base.but(fields=spec.fields | base.fields)
    problems = [
        refusal.at(standard._fields[i][2].place(*path))
        for i, (name, spec) in enumerate(lists)
        for path, refusal in _list_faults(name, spec, whole, is_new=name not in vocabulary)
    ]
    if problems:
        raise InputError(problems)


def _list_faults(name: str, spec: ListSpec, whole: Vocabulary, is_new: bool) -> _Faults:
    item = whole[name].item
    if is_new and not item:
        mend = suggest(name, [each for each in whole if each != name]) + " A new list needs an `item` name."
        yield (), Refusal(f'There is no list "{name}".', mend)
        return
    if spec.item and spec.item != item:
        yield ("item",), Refusal(f'The list "{name}" is already defined.', "Remove `item`, or rename the list.")
    elif is_new and (others := [other for other, each in whole.items() if each.item == item and other != name]):
        yield ("item",), Refusal(f'"{item}" is already the item of {others[0]}.', "Choose another name.")
    for field, about in spec.fields.items():
        faults = [*_name_faults(name, field, about, whole), *_value_faults(about, whole[name])]
        faults += _reference_faults(about, whole)
        if about.required and not is_new:
            cause = "A project that does not use this standard would be refused."
            faults.append((("required",), Refusal(cause, "Remove it: a check that lacks a field is undetermined.")))
        if not faults and name not in own_vocabulary() and not whole[name].single:
            faults += _owner_faults(field, about, whole[name])
        yield from ((("fields", field, *path), refusal) for path, refusal in faults)


def _name_faults(name: str, field: str, about: FieldSpec, whole: Vocabulary) -> _Faults:
    short, path = about.in_formulas or field, ("in_formulas",) if about.in_formulas else ()
    if not short.isidentifier():
        yield path, Refusal(f'A formula could not use the name "{short}".', "Rename it, or give `in_formulas`.")
    if whole[name].fields[field] != about:
        yield (), Refusal(f"Two standards declare {field} differently.", "Rename it.")
        return
    for twin in next((each for each in _SHARED if name in each), (name,)):
        for other, spec in whole[twin].fields.items():
            alike = (other, spec.type, spec.unit) == (field, about.type, about.unit)
            if short == (spec.in_formulas or other) and not (alike and (twin == name or twin in MEMBER_LISTS)):
                yield path, Refusal(f'"{short}" already names {twin}.{other} in formulas.', "Rename it.")
                return


def _value_faults(about: FieldSpec, listed: ListSpec) -> _Faults:
    try:
        dimension = units.unit(about.unit).dimension
    except Refusal as refusal:
        yield ("unit",), refusal
        return
    if (about.type == "choice") != bool(about.choices):
        yield (), Refusal("`type: choice` and `choices` go together.", "Give both, or neither.")
    elif about.default is not None:
        try:
            cell_reader(about)(about.default)
        except Refusal as refusal:
            yield ("default",), refusal
    if about.named_by and about.type != "flag":
        spellings = {word for key, words in about.choices.items() for word in (key.replace("_", " "), *words)}
        for word in (word for word in about.named_by if word not in spellings):
            yield ("named_by",), Refusal(f'"{word}" is not among the choices.', "Add it to one, or make this a flag.")
    if name := about.default_from:
        if not (other := listed.fields.get(name)):
            yield ("default_from",), Refusal(f'The list has no field "{name}".', suggest(name, listed.fields))
        elif other.type != about.type or (other.unit != about.unit and _dimension(other) != dimension):
            cause = f"{name} is a {other.type}{other.unit and ' in '}{other.unit}, and this field is not."
            yield ("default_from",), Refusal(cause, "Name a field of the same kind.")


def _dimension(about: FieldSpec) -> units.Dimension | None:
    try:
        return units.unit(about.unit).dimension
    except Refusal:  # reported at that field
        return None


def _reference_faults(about: FieldSpec, whole: Vocabulary) -> _Faults:
    if (about.type == "reference") != bool(about.refers_to):
        yield (), Refusal("`type: reference` and `refers_to` go together.", "Give both, or neither.")
    identified = [name for name, spec in whole.items() if "id" in spec.fields]
    for target in (each for each in about.refers_to if each not in identified):
        yield ("refers_to",), Refusal(f'There is no list "{target}" with ids.', suggest(target, identified))


def _owner_faults(field: str, about: FieldSpec, listed: ListSpec) -> _Faults:
    """A row that names nothing would reach no member, and a list with no owner reaches them all."""
    if field in _OWNERS:
        if not (about.required and about.refers_to and {*about.refers_to} <= {*_OWNERS[field]}):
            mend = f"Give it `type: reference`, `refers_to: [{', '.join(_OWNERS[field])}]` and `required: true`."
            yield (), Refusal(f"`{field}` says whose each row is, so every row must name one.", mend)
    elif _OWNERS.keys().isdisjoint(listed.fields):
        for owner in (owner for owner, targets in _OWNERS.items() if {*targets} & {*about.refers_to}):
            yield (), Refusal("Every member would be given every row of this list.", f"Name this field `{owner}`.")
