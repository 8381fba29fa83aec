"""Built-in rules that have changed their form since release 0.1, as a plug-in still sees them.

A value that now varies over one more list is read at its worst along it. A rule that has moved to another standard is
still replaced by naming the one that held it.
"""

import json
from collections.abc import Collection, Mapping, Sequence
from copy import copy
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import TypeVar

from compliance.rules.names import LOADS
from compliance.rules.procedures import DerivedList, Procedure
from compliance.rules.references import names_read
from compliance.rules.renaming import renamed_clause
from compliance.rules.schema import ClauseSpec
from compliance.rules.standard import Standard

Reader = TypeVar("Reader", Procedure, DerivedList)
Changes = Mapping[str, Mapping[str, str]]  # each name's entry in the file


@cache
def _changes(sort: str) -> Changes:
    entries = json.loads(Path(__file__).with_name("first_forms.json").read_bytes())[sort]
    return {name: entry for entry in entries for name in entry["names"].split()}


def in_first_forms(standards: Sequence[Standard], precedence: Sequence[str]) -> Sequence[Standard]:
    """The very same standards, unless a plug-in uses such a rule."""
    if all(each._is_builtin for each in standards):
        return standards
    builtin = {name for each in standards if each._is_builtin for clause, _ in each._clauses for name in clause.values}
    widened = {name: entry for name, entry in _changes("widened").items() if name in builtin}
    adapted = [each if each._is_builtin else _adapted(each, widened, precedence) for each in standards]
    return standards if all(new is old for new, old in zip(adapted, standards, strict=True)) else adapted


def _adapted(standard: Standard, widened: Changes, precedence: Sequence[str]) -> Standard:
    outranked = precedence[precedence.index(standard.id) :] if standard.id in precedence else ()
    clauses = [(_following(_reading(each, widened), outranked), source) for each, source in standard._clauses]
    reads = {name for each in standard.procedures for name in each.reads}
    reads |= {name for each in standard.lists for name in each.reads}
    if reads.isdisjoint(widened) and all(
        new is old for (new, _), (old, _) in zip(clauses, standard._clauses, strict=True)
    ):
        return standard
    new = copy(standard)
    new._clauses = clauses
    new.procedures = tuple(_with_reads(each, widened) for each in standard.procedures)
    new.lists = tuple(_with_reads(each, widened) for each in standard.lists)
    return new


def _formulas(names: Collection[str], widened: Changes) -> dict[str, str]:
    return {name: widened[name]["read_as"].format(name=name) for name in names if name in widened}


def _reading(clause: ClauseSpec, widened: Changes) -> ClauseSpec:
    """A clause that replaces one of the values that vary over a list reads the others item by item."""
    own_lists = {widened[name]["by"] for name in clause.values if name in widened} - {LOADS}
    formulas = _formulas(names_read(clause) - clause.values.keys(), widened)
    formulas = {name: formula for name, formula in formulas.items() if widened[name]["by"] not in own_lists}
    if not formulas:
        return clause
    return renamed_clause(clause, lambda sort, name: formulas.get(name, name) if sort == "name" else name)


def _with_reads(reader: Reader, widened: Changes) -> Reader:
    return replace(reader, _aliases={**reader._aliases, **_formulas(reader.reads, widened)})


def _following(clause: ClauseSpec, outranked: Collection[str]) -> ClauseSpec:
    moves = (_changes("moved").get(name or "") for name in (*clause.values, clause.check))
    homes = sorted({move["to"] for move in moves if move and move["from"] in (*clause.replaces, *outranked)})
    return clause.but(replaces=(*clause.replaces, *homes)) if homes else clause
