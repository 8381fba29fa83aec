"""The lists and fields that a project may hold: the format's own, and those that plug-ins add."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from compliance.problems import InputError, Place, Problem
from compliance.rules.schema import ListSpec
from compliance.rules.standard import read_named
from compliance.yamlfile import read_yaml

Vocabulary = dict[str, ListSpec]
MEMBER_LISTS = ("footings", "caps")


@cache
def own_vocabulary() -> Vocabulary:
    file = Path(__file__).with_suffix(".yaml")
    return {name: spec for name, spec, _ in read_named(ListSpec, [(file, read_yaml(file))])}


def vocabulary_with(lists: Sequence[tuple[str, ListSpec]]) -> Vocabulary:
    joined = dict(own_vocabulary())
    for name, added in lists:
        base = joined.setdefault(name, added)
        if clashes := [field for field, spec in added.fields.items() if base.fields.get(field, spec) != spec]:
            cause = f"Two standards declare {', '.join(clashes)} differently."
            raise InputError([Problem(Place(f"fields of {name}"), cause, "Rename one of them.")])
        joined[name] = base.model_copy(update={"fields": base.fields | added.fields})
    # A layer may carry any field of a soil.
    soil = {name: spec for name, spec in joined["soils"].fields.items() if name != "id"}
    joined["layers"] = joined["layers"].model_copy(update={"fields": joined["layers"].fields | soil})
    return joined
