"""What one standard takes from another: checks that it refers to, and clauses that an earlier edition shares."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from typing import TypeVar

from compliance.common.problems import InputError, Problem, suggest
from compliance.common.text import Text
from compliance.rules.schema import ClauseSpec, StandardSpec, TableSpec, Topic, ValueSpec
from compliance.rules.standard import Standard

Numbered = TypeVar("Numbered", ClauseSpec, TableSpec)
_NAME = re.compile(r"[^\W\d]\w*")
_NO_CHECK = {"check": None, "require": None, "undetermined": None, "when": None, "declared": None, "parts": ()}
_ONLY_REFERRED = Text("借用于 {code} 的部分以外的条文", "everything but the parts borrowed for {code}")


def with_borrowed(standards: Sequence[Standard], installed: Mapping[str, Standard]) -> list[Standard]:
    """`standards`, and an excerpt of each absent one whose checks or values they borrow."""
    loans: dict[str, tuple[str, set[str]]] = {}
    for borrower in standards:
        for lender, names in borrower._about.borrows.items():
            place = borrower._source.place("borrows", lender)
            if lender not in installed:
                cause = Text("未安装规范“{id}”。", 'The standard "{id}" is not installed.').format(id=lender)
                raise InputError([Problem(place, cause, suggest(lender, installed))])
            offered = {
                name for clause, _ in installed[lender]._clauses for name in (clause.check, *clause.values) if name
            }
            for name in (name for name in names if name not in offered):
                cause = Text("{id} 没有验算项或量“{name}”。", '{id} has no check or value "{name}".')
                raise InputError([Problem(place, cause.format(id=lender, name=name), suggest(name, sorted(offered)))])
            if all(standard.id != lender for standard in standards):
                loans.setdefault(lender, (borrower._about.code, set()))[1].update(names)
    joined = list(standards)
    for lender, (code, borrowed) in loans.items():
        joined.append(_excerpt(installed[lender], borrowed, joined, code))
    return joined


def _excerpt(lender: Standard, borrowed: set[str], present: Sequence[Standard], borrower: str) -> Standard:
    """What is borrowed, with the lender's values, tables and procedures that it needs and `present` lacks."""
    held = [clause for standard in present for clause, _ in standard._clauses]
    defined = {(name, subject) for clause in held for name in clause.values for subject in clause.subject}
    offered = [clause for clause, _ in lender._clauses]
    # A value that is borrowed by name comes with the lender's overlay of a standard that is present.
    for clause in offered:
        for name in borrowed & {*clause.values}:
            definers = {each.id for each in present if any(name in own.values for own, _ in each._clauses)}
            if definers <= {*clause.replaces}:
                defined -= set(product([name], clause.subject))
    checks = [clause for clause in offered if clause.check in borrowed]
    reads = {each.name: each.reads for standard in (lender, *present) for each in standard.procedures}
    reads |= {name: each.reads for each in lender.lists for name in (each.name, each.item)}

    wanted: set[tuple[str, str]] = {
        (name, subject) for clause in offered for name in borrowed & {*clause.values} for subject in clause.subject
    }
    for clause in checks:
        wanted |= set(product(_names(*_conditions(clause)), clause.subject))
    waiting = list(wanted)
    while waiting:
        name, subject = waiting.pop()
        found = _names(*reads.get(name, ()))
        for clause in offered if (name, subject) not in defined else ():
            if name in clause.values and {subject, "project"} & {*clause.subject}:
                found |= _names(clause.scope, *_formulas(clause.values[name]))
        subjects = ("project", "footing", "cap") if subject == "project" else (subject,)  # it may sum over members
        waiting += (new := set(product(found, subjects)) - wanted)
        wanted |= new

    def kept(clause: ClauseSpec) -> ClauseSpec:
        needed = {name for name, subject in wanted - defined if {subject, "project"} & {*clause.subject}}
        values = {name: value for name, value in clause.values.items() if name in needed}
        update = {"values": values, "combines": clause.combines if borrowed & {*clause.values} else None}
        return clause.but(**update | ({} if clause in checks else _NO_CHECK))

    # The borrower's own formulas may call the lender's tables too.
    called = {name for name, _ in wanted}.union(*(_names(*_formulas(v)) for c in held for v in c.values.values()))
    called -= {name for standard in present for name in callees_of(standard)}
    excerpt = Standard(
        lender.folder,
        procedures=[each for each in lender.procedures if each.name in called],
        lists=[each for each in lender.lists if {each.name, each.item} & called],
    )
    rest = _ONLY_REFERRED.format(code=borrower)
    excerpt._about = lender._about.but(not_covered=(Topic(zh=rest.zh, en=rest.en),))
    excerpt._clauses = [(kept(clause), source) for clause, source in lender._clauses]
    excerpt._tables = [table for table in lender._tables if table[0] in called]
    return excerpt


def callees_of(standard: Standard) -> list[str]:
    return [*(name for name, _, _ in standard._tables), *(each.name for each in standard.procedures)]


def names_read(clause: ClauseSpec) -> set[str]:
    recipe = clause.combines
    factors = (*recipe.permanent, recipe.leading, recipe.accompanying, recipe.optional) if recipe else ()
    chosen = (value.range.chosen for value in clause.values.values() if value.range)
    formulas = (formula for value in clause.values.values() for formula in _formulas(value))
    return _names(*_conditions(clause), *factors, *chosen, *formulas)


def _conditions(clause: ClauseSpec) -> list[str | None]:
    required = (text for part in clause.requirements for text in (part.when, part.require))
    return [clause.scope, clause.declared, clause.when, *required]


def _formulas(value: ValueSpec) -> list[str | None]:
    bounds = (value.range.low, value.range.high) if value.range else ()
    return [value.formula, *bounds, *(text for case in value.cases for text in (case.when, case.formula, case.best))]


def _names(*formulas: str | None) -> set[str]:
    """Less quoted words, units, and what follows a dot."""
    return set(_NAME.findall(re.sub(r'"[^"]*"|\[[^\]]*\]|\.[^\W\d]\w*', " ", " ".join(filter(None, formulas)))))


def as_cited(about: StandardSpec, spec: Numbered, standards: Iterable[Standard]) -> tuple[StandardSpec, Numbered]:
    """A clause or table under the code and number of the edition that shares it, if one does."""
    for edition in (standard._about for standard in standards):
        if spec.clause in (numbers := edition.shares.get(about.id, {})):
            update: dict[str, object] = {"clause": numbers[spec.clause]}
            if isinstance(spec, ClauseSpec):
                update["parts"] = tuple(
                    part.but(clause=part.clause and numbers.get(part.clause, "?")) for part in spec.parts
                )
            return about.but(code=edition.code), spec.but(**update)
    return about, spec
