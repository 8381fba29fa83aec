"""The lists and fields that a project may hold: the format's own, and those that plug-ins add."""

from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path

from compliance.common.cache import Memo
from compliance.common.problems import InputError, Place, Problem
from compliance.common.text import Text
from compliance.common.yaml_files import read_yaml
from compliance.rules.schema import ListSpec
from compliance.rules.standard import read_named

Vocabulary = dict[str, ListSpec]
MEMBER_LISTS = ("footings", "caps")
TYPE_LISTS = {"footings": "footing_types", "caps": "cap_types"}
UPRIGHT_LISTS = ("columns", "walls")
EFFECTS = ("F", "Mx", "My", "Vx", "Vy")  # of a load


class PILE_TYPES:
    """Resistances that a soil may give for each type of pile, as in `qsik_precast`."""

    fields = frozenset({"qsik", "qpk", "qsia", "qpa"})
    methods = {
        "precast": ("precast", "pipe", "steel_pipe"),
        "dug": ("hand_dug",),
        "bored": ("slurry_bored", "dry_bored"),
    }
    words = {
        "precast": ("预制桩", "管桩", "precast"),
        "dug": ("挖孔桩", "挖孔灌注桩", "hand-dug"),
        "bored": ("钻孔灌注桩", "钻孔桩", "灌注桩", "bored"),
    }


@cache
def own_vocabulary() -> Vocabulary:
    file, memo = Path(__file__).with_suffix(".yaml"), Memo("vocabulary")
    lists: Vocabulary | None = memo.read()
    if not lists:
        lists = {name: spec for name, spec, _ in read_named(ListSpec, [(file, read_yaml(file))])}
        memo.write(lists)
    return lists


def merged(vocabulary: Vocabulary, lists: Sequence[tuple[str, ListSpec]]) -> Vocabulary:
    joined = dict(vocabulary)
    for name, added in lists:
        base = joined.setdefault(name, added)
        if clashes := [
            field for field, spec in added.fields.items() if field in base.fields and base.fields[field] != spec
        ]:
            cause = f"Two standards declare {', '.join(clashes)} differently."
            raise InputError([Problem(Place(f"fields of {name}"), cause, "Rename one of them.")])
        joined[name] = base.but(fields=base.fields | added.fields)
    return joined


def vocabulary_with(lists: Sequence[tuple[str, ListSpec]]) -> Vocabulary:
    return dict(_vocabulary_with(tuple(lists)))


@lru_cache(maxsize=16)
def _vocabulary_with(lists: tuple[tuple[str, ListSpec], ...]) -> Vocabulary:
    joined = merged(own_vocabulary(), lists)
    soils = joined["soils"].fields
    by_pile = {
        f"{name}_{pile}": soils[name].but(title=Text(words[0], f"{pile}: ") + soils[name].title, aliases=())
        for name in sorted(PILE_TYPES.fields)
        for pile, words in PILE_TYPES.words.items()
    }
    joined["soils"] = joined["soils"].but(fields=soils | by_pile)
    # A layer may carry any field of a soil.
    soil = {name: spec for name, spec in joined["soils"].fields.items() if name != "id"}
    joined["layers"] = joined["layers"].but(fields=joined["layers"].fields | soil)
    for source, name in (*TYPE_LISTS.items(), ("building", "parts")):
        shared = {field: spec for field, spec in joined[source].fields.items() if field not in ("id", "type")}
        joined[name] = joined[name].but(fields=joined[name].fields | shared)
    return joined
