"""Rules after loading: every formula parsed, and its dimensions proved.

Nothing may change them. They are not frozen, since that would treble the cost of making thousands at each start.
"""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property

from compliance.common import units
from compliance.common.text import Text
from compliance.rules.expression import Kind, Node, named_in
from compliance.rules.names import InputName
from compliance.rules.procedures import DerivedList
from compliance.rules.schema import (
    CaseSpec,
    ClauseSpec,
    Force,
    PartSpec,
    Provenance,
    RecipeSpec,
    StandardSpec,
    ValueSpec,
)
from compliance.rules.tables import Table


@dataclass(eq=False, repr=False)
class Case:
    when: Node
    formula: Node | None
    spec: CaseSpec
    best: Node | None = None


@dataclass(eq=False, repr=False)
class Definition:
    """One standard's way of finding a value. With no cases, the value is an input."""

    standard: StandardSpec
    clause: ClauseSpec
    scope: Node
    spec: ValueSpec
    cases: tuple[Case, ...]

    @property
    def provenance(self) -> Provenance:
        return self.spec.provenance or self.clause.provenance

    @property
    def governed_by(self) -> tuple[str, ...]:
        if self.spec.governed_by or self.spec.extreme:
            return self.spec.governed_by
        return self.clause.governed_by or ((self.clause.check,) if self.clause.check else ())


@dataclass(eq=False, repr=False)
class Symbol:
    name: str
    kind: Kind
    axes: frozenset[str]
    definitions: tuple[Definition, ...]  # strongest first

    @property
    def scopes(self) -> Hashable:
        """Equal for symbols whose definitions answer for the same members."""
        return bool(self.axes), *[(each.clause.subject, each.clause.scope) for each in self.definitions]

    @property
    def formulas(self) -> list[Node | None]:
        cases = (case for each in self.definitions for case in each.cases)
        return [*(each.scope for each in self.definitions), *(n for c in cases for n in (c.when, c.formula, c.best))]

    @cached_property
    def reads(self) -> list[str]:
        return sorted(named_in(self.formulas))


@dataclass(eq=False, repr=False)
class Part:
    when: Node
    require: Node | None
    axes: frozenset[str]
    spec: PartSpec
    clause: str
    title: Text
    force: Force
    provenance: Provenance
    unit: str
    per_metre: bool
    tolerance: float  # by how much an ordering may be missed, in m, kN and rad

    @staticmethod
    def of(
        part: PartSpec, clause: ClauseSpec, when: Node, require: Node | None, axes: frozenset[str], unit: str
    ) -> "Part":
        """What a part leaves out is taken from its clause."""
        if clause.note and not part.note:
            part = part.but(note=clause.note)
        if clause.tolerance and not part.tolerance:
            part = part.but(tolerance=clause.tolerance)
        return Part(
            when,
            require,
            axes,
            part,
            clause=part.clause or clause.clause,
            title=part.title or clause.title,
            force=part.force or clause.force or "shall",
            provenance=part.provenance or clause.provenance,
            unit=unit,
            per_metre=part.per_metre or clause.per_metre,
            tolerance=_tolerance(part.tolerance, require),
        )


def _tolerance(written: str | None, require: Node | None) -> float:
    """None for a requirement of another dimension, so that a clause's own reaches only the parts that it suits."""
    if not (written and require and require.op in ("<=", ">=")):
        return 0
    number, spelling = units.split_quantity(written)
    unit = units.unit(spelling)
    return max(number, 0) * unit.factor if unit.dimension == require.args[0].kind.dimension else 0


@dataclass(eq=False, repr=False)
class Check:
    """One standard's answer to a check id."""

    id: str
    standard: StandardSpec
    clause: ClauseSpec
    scope: Node
    declared: Node
    parts: tuple[Part, ...]

    @property
    def formulas(self) -> list[Node | None]:
        return [self.scope, self.declared, *(node for part in self.parts for node in (part.when, part.require))]

    @cached_property
    def reads(self) -> list[str]:
        return sorted(named_in(self.formulas))


@dataclass(eq=False, repr=False)
class Recipe:
    standard: StandardSpec
    clause: ClauseSpec
    spec: RecipeSpec
    scope: Node
    permanent: tuple[Node, ...]
    leading: Node
    accompanying: Node
    optional: Node


@dataclass(frozen=True, eq=False, repr=False)
class Rulebook:
    standards: tuple[StandardSpec, ...]
    inputs: dict[str, InputName]
    symbols: dict[str, Symbol]
    checks: dict[str, tuple[Check, ...]]  # strongest first
    tables: dict[str, Table]
    lists: dict[str, tuple[DerivedList, dict[str, Node]]]  # each with the names it reads
    recipes: tuple[Recipe, ...] = ()
    outside: frozenset[str] = frozenset()  # the standards that are not built in
    # What those replace: their code and clause, the other's code and clause, and its title in both languages.
    displaced: tuple[tuple[str, ...], ...] = ()
    has_namesakes: bool = False  # so that its names are not those of the standards and the fields

    def own_values(self) -> set[str]:
        """Those that the standards from outside define, and that replace nothing."""
        definitions = ((name, each) for name, symbol in self.symbols.items() for each in symbol.definitions)
        return {name for name, each in definitions if each.standard.id in self.outside and not each.clause.replaces}
