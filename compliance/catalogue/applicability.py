"""Setting aside the standards that are for some projects only, so that the others pay nothing for them."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from compliance.catalogue.rulesets import Ruleset
from compliance.common.problems import InputError, Problem, suggest
from compliance.project.model import Listing, Project
from compliance.project.vocabulary import MEMBER_LISTS, Vocabulary
from compliance.rules.schema import FieldSpec
from compliance.rules.standard import Standard

_ANY = "any"


def for_project(project: Project, rules: Ruleset) -> Ruleset:
    """Without any standard whose `applies_to` the project does not meet, unless one that stays requires it."""
    idle = {each.id: each for each in rules.standards if each._about.applies_to and not _concerns(each, project)}
    for standard in reversed(rules.standards):  # each comes after those that it requires
        for required in () if standard.id in idle else standard._about.requires:
            idle.pop(required, None)
    floor = rules.floor and for_project(project, rules.floor)
    if not idle and floor is rules.floor:
        return rules
    theirs = {name for each in idle.values() for name, _, _ in each._tables} if rules.tables else set()
    tables = {name: change for name, change in rules.tables.items() if name not in theirs}
    return replace(rules.amended((), [*idle], {}), tables=tables, floor=floor)


def _fields(vocabulary: Vocabulary) -> Iterator[tuple[str, str, str]]:
    """Each field's name in formulas, its list, and its name there."""
    for name, spec in vocabulary.items():
        item = "building" if name == "parts" else spec.item
        for field, about in spec.fields.items() if item or name in MEMBER_LISTS else ():
            short = about.in_formulas or field
            yield f"{item}.{short}" if item else short, name, field


def _concerns(standard: Standard, project: Project) -> bool:
    """A misspelt sign is refused here, since it would keep the standard from ever being loaded."""
    signs, vocabulary = standard._about.applies_to, project._vocabulary
    fields = [each for each in _fields(vocabulary) if each[0] in signs]
    for sign, words in signs.items():
        if not (specs := [vocabulary[name].fields[field] for own, name, field in fields if own == sign]):
            mend = suggest(sign, [own for own, _, _ in _fields(vocabulary)])
            raise InputError(
                [Problem(standard._source.place("applies_to", sign), f'There is no field "{sign}".', mend)]
            )
        allowed = dict.fromkeys([_ANY, *(choice for spec in specs for choice in spec.choices)])
        if wrong := [word for word in words if word not in allowed]:
            cause, place = f'"{sign}" is never "{wrong[0]}".', standard._source.place("applies_to", sign)
            raise InputError([Problem(place, cause, f"Write one of: {', '.join(allowed)}.")])
    return any(
        _is_entered(project._lists[name], field, vocabulary[name].fields[field], signs[sign])
        for sign, name, field in fields
    )


def _is_entered(listing: Listing, field: str, about: FieldSpec, words: tuple[str, ...]) -> bool:
    if field in listing.numbers:
        values = listing.numbers[field]
        return bool((values == 1 if about.type == "flag" else ~np.isnan(values)).any())
    return any(word is not None and (_ANY in words or word in words) for word in listing.words.get(field, ()))
