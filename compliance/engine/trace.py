"""The working of one value or check for one member, built on demand from the expressions that ran.

A step's `formula` is the bound tree, less the branches not taken. Its `numbers` is that tree with each name, look-up,
procedure and reduction replaced by a `number`, `word`, `flag` or `unknown` node. A sum is written out term by term, and
an extreme or a first item as the term that governs.
"""

from dataclasses import dataclass, field, replace

import numpy as np

from compliance import units
from compliance.engine.evaluation import Context, Evaluation, reduction_terms
from compliance.engine.frames import Position
from compliance.engine.lookups import cite
from compliance.engine.marks import Mark
from compliance.engine.series import Series
from compliance.engine.verdicts import VERDICTS, Outcome, Verdict
from compliance.rules.binding import combination_in, tied
from compliance.rules.compiled import Definition, Symbol
from compliance.rules.expression import REDUCTIONS, TRUE, Node
from compliance.rules.names import LOADS, MEMBERS
from compliance.rules.procedures import Working
from compliance.rules.schema import Provenance
from compliance.rules.tables import Table
from compliance.rules.words import word_of
from compliance.text import Text, as_text

_MOST_TERMS = 24  # a longer sum is shown as its total


@dataclass(frozen=True)
class Lookup:
    table: Text
    column: str
    keys: dict[str, Node]
    result: Node
    between: dict[str, tuple[Node, Node]]  # the tabulated keys on either side, where it interpolated


@dataclass
class Step:
    name: str
    title: Text
    standard: str
    clause: str
    provenance: Provenance
    case: dict[str, Text]  # which load, layer or pile, by list
    result: Node
    printed: str | None = None
    per_metre: bool = False
    given: bool = False
    verdict: Verdict | None = None
    condition: Node | None = None
    condition_numbers: Node | None = None
    formula: Node | None = None
    numbers: Node | None = None
    lookups: list[Lookup] = field(default_factory=list)
    workings: list[tuple[Text, Working]] = field(default_factory=list)
    remarks: list[Text] = field(default_factory=list)


class Tracer:
    """Keep one for many traces: it remembers the sub-expressions that it has evaluated."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation, self._book = evaluation, evaluation.book
        self._series: dict[tuple[Node, str | None], Series] = {}
        self._steps: dict[tuple[object, ...], Step] = {}

    def of_value(self, symbol: Symbol, member: int, position: Position) -> list[Step]:
        """Steps in dependency order; the last is the value itself."""
        self._steps = {}
        self._value(symbol, {**position, MEMBERS: member}, None)
        return list(self._steps.values())

    def of_check(self, outcome: Outcome, member: int) -> list[Step]:
        self._steps = {}
        check, part, row = outcome.check, outcome.check.parts[outcome.part[member]], int(outcome.row[member])
        verdict = VERDICTS[outcome.verdict[member]]
        result = Node("flag", detail=verdict == "pass") if verdict in ("pass", "fail", "advisory") else Node("unknown")
        step = Step(check.id, part.title, check.standard.code, part.clause, part.provenance, {}, result)
        step.verdict, step.per_metre = verdict, part.per_metre
        step.remarks = [
            text for text in (part.spec.note, part.spec.undetermined) if text and verdict != "not_applicable"
        ]
        if row >= 0:
            at = {**self._evaluation.frame(part.axes).position_of(member, row), MEMBERS: member}
            step.case = self._evaluation.labels(member, at)
            self._work(step, part.when, None if verdict == "not_applicable" else part.require, at, Context(check.id))
        return [*self._steps.values(), step]

    def _work(self, step: Step, when: Node, formula: Node | None, at: Position, context: Context) -> None:
        if when is not TRUE:
            step.condition, step.condition_numbers = when, self._numbers(when, at, context, step)
        if formula:
            step.formula, step.numbers = self._taken(formula, at, context), self._numbers(formula, at, context, step)

    def _taken(self, node: Node, at: Position, context: Context) -> Node:
        """The formula without the branches that were not taken."""
        if node.op in REDUCTIONS:
            return node
        if node.op == "if" and not np.isnan(holds := self._number(node.args[0], at, context)):
            return self._taken(node.args[1 if holds else 2], at, context)
        return replace(node, args=tuple(self._taken(arg, at, context) for arg in node.args))

    def _row(self, axes: frozenset[str], at: Position, under: str | None) -> int:
        return self._evaluation.frame(axes, under).row_at(at[MEMBERS], at) if axes else 0

    def _pick(
        self, series: Series, axes: frozenset[str], at: Position, under: str | None
    ) -> tuple[float, frozenset[Mark]]:
        row = self._row(axes, at, under)
        tag = series.tags if isinstance(series.tags, int) else int(series.tags[row])
        return float(series.values[row if len(series.values) > 1 else 0]), self._evaluation.sets[tag]

    def _number(self, node: Node, at: Position, context: Context) -> float:
        if (node, context.under) not in self._series:
            self._series[node, context.under] = self._evaluation.over(node, node.axes, context)
        return self._pick(self._series[node, context.under], node.axes, at, context.under)[0]

    def _value(self, symbol: Symbol, at: Position, under: str | None) -> Node:
        """Record the value's step, and return the value as a literal."""
        under = under if LOADS in symbol.axes else None
        at = {name: at[name] for name in tied(symbol.axes, under) | {MEMBERS}}
        member = at[MEMBERS]
        number, marks = self._pick(self._evaluation.named(symbol.name, under), symbol.axes, at, under)
        owner = self._evaluation.owners(symbol)[member if symbol.axes else 0]
        definition = symbol.definitions[max(owner, 0)]
        spec, key = definition.spec, (symbol.name, *sorted(at.items()))
        result = _literal(number, symbol.kind.type, spec.unit)
        if key not in self._steps:
            code, clause = definition.standard.code, definition.clause.clause
            case = self._evaluation.labels(member, at)
            step = Step(symbol.name, spec.title, code, clause, definition.provenance, case, result, spec.printed)
            step.per_metre, step.given = spec.per_metre, Mark("given", symbol.name) in marks
            if owner >= 0 and not step.given:
                self._branch(step, definition, at, Context(symbol.name, under))
            self._steps[key] = step
        return result

    def _branch(self, step: Step, definition: Definition, at: Position, context: Context) -> None:
        for case in definition.cases:
            if (holds := self._number(case.when, at, context)) != 0:
                self._work(step, case.when, case.formula if holds == 1 else None, at, context)
                if holds == 1:
                    step.provenance = case.spec.provenance or step.provenance
                    step.remarks = [
                        text for text in (case.spec.note, case.spec.assumed, case.spec.undetermined) if text
                    ]
                return

    def _numbers(self, node: Node, at: Position, context: Context, step: Step) -> Node:
        if node.op == "name" and (symbol := self._book.symbols.get(node.detail)):
            return self._value(symbol, at, combination_in(node.axes) or context.under)
        if node.op == "name":
            return self._literal(node, at, context, self._book.inputs[node.detail].unit)
        if node.op == "call" and node.detail in ("known", "given"):
            return self._literal(node, at, context)
        if node.op in ("and", "or"):
            return self._logic(node, at, context, step)
        if node.op in REDUCTIONS:
            return self._reduced(node, at, context, step)
        if node.op == "if" and not np.isnan(holds := self._number(node.args[0], at, context)):
            return self._numbers(node.args[1 if holds else 2], at, context, step)
        args = tuple(self._numbers(arg, at, context, step) for arg in node.args)
        if node.op == "table":
            return self._looked_up(node, at, context, step)
        if node.op == "procedure":
            return self._called(node, at, context, step)
        return replace(node, args=args)

    def _logic(self, node: Node, at: Position, context: Context, step: Step) -> Node:
        """Only the side that settled it, if one did."""
        settling = (arg for arg in node.args if self._number(arg, at, context) == (node.op == "or"))
        if side := next(settling, None):
            return self._numbers(side, at, context, step)
        return replace(node, args=tuple(self._numbers(arg, at, context, step) for arg in node.args))

    def _literal(self, node: Node, at: Position, context: Context, unit: str | None = None) -> Node:
        unit = units.usual(node.kind.dimension) if unit is None else unit
        return _literal(self._number(node, at, context), node.kind.type, unit)

    def _looked_up(self, node: Node, at: Position, context: Context, step: Step) -> Node:
        table: Table = node.detail[0]
        column: str = node.detail[1]
        result = self._literal(node, at, context, table.spec.columns[column])
        names, numbers = list(table.spec.keys), [self._number(arg, at, context) for arg in node.args]
        keys = {names[i]: self._literal(arg, at, context, table.keys[i].unit) for i, arg in enumerate(node.args)}
        between = {
            names[i]: (_literal(low, "number", table.keys[i].unit), _literal(high, "number", table.keys[i].unit))
            for i, (low, high) in table.bracket(numbers).items()
        }
        step.lookups.append(Lookup(cite(table), column, keys, result, between))
        return result

    def _called(self, node: Node, at: Position, context: Context, step: Step) -> Node:
        procedure = node.detail[0]
        result = self._literal(node, at, context, procedure.unit)
        show = self._evaluation.calls[node, context.under].show
        if show and result.op != "unknown":
            with np.errstate(all="ignore"):
                step.workings.append((procedure.title, show(self._row(node.axes, at, context.under))))
        return result

    def _reduced(self, node: Node, at: Position, context: Context, step: Step) -> Node:
        inner = reduction_terms(node, context)[1]
        axis = context.under if node.detail == LOADS and context.under else node.detail
        evaluation, (term, where) = self._evaluation, node.args[:2]
        count = len(evaluation.inputs.members) if axis == MEMBERS else evaluation.axis(axis).counts[at[MEMBERS]]
        items = [item for i in range(count) if self._number(where, item := {**at, axis: i}, inner) != 0]
        total = self._number(node, at, context)
        if not items and len(node.args) > 2:
            return self._numbers(node.args[2], at, context, step)
        if items and node.op in ("first_over", "max_over", "min_over"):
            governing = (item for item in items if self._number(term, item, inner) == total)
            if item := next(governing, {}):
                name = as_text(evaluation.inputs.members[item[MEMBERS]])
                step.case.setdefault(axis, evaluation.labels(item[MEMBERS], item).get(axis, name))
                return self._numbers(term, item, inner, step)
        if node.op != "sum_over" or not 0 < len(items) <= _MOST_TERMS or np.isnan(total):
            return self._literal(node, at, context)
        terms = [self._numbers(term, item, inner, step) for item in items]
        written = terms[0]
        for following in terms[1:]:
            written = Node("+", (written, following), kind=node.kind)
        return written


def _literal(number: float, type: str, unit: str) -> Node:
    if np.isnan(number):
        return Node("unknown")
    if type == "number":
        return Node("number", detail=(number / units.unit(unit).factor + 0.0, unit))
    return Node("flag", detail=bool(number)) if type == "flag" else Node("word", detail=word_of(number))
