"""The fields that a project is read with: those of every installed standard, and of a user's own rules."""

from collections.abc import Iterable, Mapping, Sequence

from compliance.common.problems import InputError, Problem
from compliance.project.field_declarations import prove_fields
from compliance.project.namesake_fields import Declared, kept_apart, namesakes
from compliance.project.vocabulary import merged, own_vocabulary
from compliance.rules.first_release import APART, first_names
from compliance.rules.schema import ListSpec
from compliance.rules.standard import Standard


def fields_for(declared: Mapping[Standard, Declared], applied: Sequence[Standard]) -> list[tuple[str, ListSpec]]:
    """`declared` are the installed standards' own. Of two meanings of one name, that of one which applies wins."""
    found = [each for standard, lists in declared.items() if standard._is_builtin for each in lists]
    theirs = [standard for standard in dict.fromkeys([*applied, *declared]) if not standard._is_builtin]
    needed = [each for standard in applied if standard._is_builtin for each in declared.get(standard, ())]
    needed = [(name, _only(spec, name, first_names()["fields"])) for name, spec in needed if theirs]
    for standard in theirs:
        lists = declared[standard] if standard in declared else [(name, spec) for name, spec, _ in standard._fields]
        vocabulary = merged(own_vocabulary(), found)
        own = kept_apart(standard.id, lists, vocabulary, own_vocabulary())
        if standard in applied:
            _refuse_two_meanings(standard, lists, needed)
            prove_fields(standard, own, vocabulary)
            needed += lists
        else:
            own = [(name, _without_namesakes(spec)) for name, spec in own if APART not in name]
        found += own
    return found


def _only(spec: ListSpec, name: str, fields: Iterable[str]) -> ListSpec:
    return spec.but(fields={key: spec.fields[key] for key in spec.fields if f"{name}.{key}" in fields})


def _without_namesakes(spec: ListSpec) -> ListSpec:
    return spec.but(fields={key: spec.fields[key] for key in spec.fields if APART not in key})


def _refuse_two_meanings(standard: Standard, lists: Declared, needed: Declared) -> None:
    others, problems = merged({}, needed), []
    for i, (name, spec) in enumerate(lists):
        for field, about in spec.fields.items():
            for twin, other in namesakes(name, field, about, others):
                cause = f"Two standards declare {field} differently, and this ruleset applies both."
                mend = f"Rename it, or leave out the one that declares {twin}.{other}."
                problems.append(Problem(standard._fields[i][2].place("fields", field), cause, mend))
    if problems:
        raise InputError(problems)
