"""What each check and value could read in release 0.1, from a record that is never changed.

For each ruleset and each earlier edition of it, the record has the names that every rule read directly. The national
ruleset is there whole, and the others where they differ from it.
"""

import json
from collections import ChainMap
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from compliance.rules.compiled import Rulebook
from compliance.rules.expression import named_in


@cache
def _records() -> list[Mapping[str, str]]:
    records = json.loads(Path(__file__).with_suffix(".json").read_bytes())
    return [ChainMap(record, records["national"]) for record in records.values()]


def first_dependence(book: Rulebook, name: str) -> Iterator[frozenset[str]]:
    """One set of names for each ruleset of the record. Rules that are not built in read what they read today."""
    for record in _records():
        found, waiting = set[str](), [name]
        while waiting:
            if (each := waiting.pop()) not in found:
                found.add(each)
                waiting += _read_by(each, book, record)
        yield frozenset(found)


def _read_by(name: str, book: Rulebook, record: Mapping[str, str]) -> set[str]:
    definitions = book.symbols[name].definitions if name in book.symbols else ()
    own = [each for each in definitions if each.standard.id in book.outside]
    checks = [each for each in book.checks.get(name, ()) if each.standard.id in book.outside]
    nodes = [node for each in own for case in each.cases for node in (each.scope, case.when, case.formula)]
    nodes += [n for each in checks for part in each.parts for n in (each.scope, each.declared, part.when, part.require)]
    if name in book.lists and name not in record:
        nodes += book.lists[name][1].values()
    derived = book.inputs[name].axes & book.lists.keys() if name in book.inputs else frozenset()
    is_wholly_replaced = own and len(own) == len(definitions)
    return named_in(nodes) | derived | {*("" if is_wholly_replaced else record.get(name, "")).split()}
