"""Why a name took no part in a member's results, found from the nearest rules that could have read it."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from compliance.common.arrays import Bools, Ints
from compliance.common.text import Text
from compliance.engine.evaluation import Evaluation
from compliance.engine.usage import Usage
from compliance.engine.verdicts import NOT_APPLICABLE, Outcome
from compliance.rules.compiled import Check, Definition, Rulebook

_CITED = Text("{code} 第 {clause} 条“{title}”", "{code} {clause} ({title})")
_GIVEN = Text("用到它的“{title}”已直接指定。", 'It would go into "{title}", which is given.')
_BRANCH = Text("{rule}在本工程的情况下不用此项。", "{rule} does not take it in this case.")
_NOT_APPLICABLE = Text("用到它的 {rule}在此不适用。", "It is read by {rule}, which does not apply here.")
_SKIPPED = Text("用到它的 {rule}不在本次审查范围内。", "It is read by {rule}, which this review leaves out.")


class Cause(IntEnum):
    """Where several are true of one cell, the first is told."""

    SET_ASIDE = 0
    BEYOND = 1
    GIVEN = 2
    BRANCH = 3
    NOT_APPLICABLE = 4
    SKIPPED = 5
    NOT_NEEDED = 6
    NO_MEMBER = 7
    NO_RULE = 8


class Reason(NamedTuple):
    cause: Cause
    text: Text


BEYOND = Reason(
    Cause.BEYOND, Text("该行不在用到此项的计算范围内。", "This row is outside what the rules count it over.")
)
NO_CHECK = Reason(
    Cause.BRANCH,
    Text("没有适用的验算用到该组合的此项内力。", "No check that applies takes this force of this combination."),
)
NOT_NEEDED = Reason(
    Cause.NOT_NEEDED, Text("本工程的验算和结果都不需要此项。", "No check or result of this project needs it.")
)
NO_MEMBER = Reason(
    Cause.NO_MEMBER,
    Text(
        "没有构件取用它：该行未被引用，或此项已另行给出。",
        "No member takes it: nothing refers to this row, or the value is stated elsewhere.",
    ),
)
NO_RULE = Reason(Cause.NO_RULE, Text("所用规范中没有条文用到此项。", "No rule of this ruleset reads it."))


@lru_cache(maxsize=8)
def readers_in(book: Rulebook) -> Mapping[str, list[str]]:
    """For each name, the values, derived lists and checks whose own formulas name it."""
    readers = defaultdict(list)
    for name, symbol in book.symbols.items():
        for read in symbol.reads:
            readers[read].append(name)
    for name, checks in book.checks.items():
        for read in {read for check in checks for read in check.reads}:
            readers[read].append(name)
    for name, (derived, reads) in book.lists.items():
        for read in reads:
            readers[read].append(name)
        readers[name] += [f"{derived.item}.{column}" for column in derived.columns]
    return dict(readers)


class Reasons:
    def __init__(
        self, evaluation: Evaluation, usage: Usage, outcomes: Mapping[str, list[Outcome]], wants: Callable[[str], bool]
    ) -> None:
        self._evaluation, self._usage, self._outcomes, self._wants = evaluation, usage, outcomes, wants
        self._book, self._readers = evaluation.book, readers_in(evaluation.book)

    def of(self, names: Iterable[str], wanted: Bools) -> tuple[list[Reason], Ints]:
        """Some reasons, and for each of the `wanted` members, the place of its own among them."""
        reasons, chosen = [NOT_NEEDED], np.zeros(len(wanted), np.intp)

        def offer(reason: Reason, members: Bools, over: Cause = Cause.NOT_NEEDED) -> None:
            weaker = np.array([each.cause >= over for each in reasons])[chosen]
            if (members := members & weaker).any():
                chosen[members] = len(reasons)
                reasons.append(reason)

        level, seen = dict.fromkeys(names, wanted), set[str]()
        for name, note, members in self._usage.set_aside:
            offer(Reason(Cause.SET_ASIDE, note), members & (name in level))
        # A given value is the truest reason however far up it is, so its members keep climbing.
        has_given = np.logical_or.reduce([wanted & False, *self._usage.given.values()])
        while level:
            seen |= level.keys()
            above: dict[str, Bools] = {}
            for name, members in level.items():
                for reader in (each for each in self._readers.get(name, ()) if each not in seen):
                    above[reader] = above.get(reader, False) | members
            for name in filter(self._usage.given.__contains__, above):
                title = self._book.symbols[name].definitions[0].spec.title
                given = above[name] & self._usage.given[name]
                offer(Reason(Cause.GIVEN, _GIVEN.format(title=title)), given, Cause.BRANCH)
            offers = [each for name, members in above.items() for each in self._offers(name, members)]
            for cause, rule, members in sorted(offers, key=lambda each: (_is_convention(each[1]), each[0])):
                if (members & (chosen == 0)).any():
                    offer(_reason(cause, rule), members)
            still = (chosen == 0) | has_given
            level = {
                name: own for name, members in above.items() if (own := members & still & ~self._is_read(name)).any()
            }
        return reasons, chosen

    def _is_read(self, name: str) -> Bools:
        return self._usage.members(name) if name in self._book.symbols else np.zeros(1, bool)

    def _offers(self, name: str, members: Bools) -> Iterable[tuple[Cause, Check | Definition, Bools]]:
        inputs = self._evaluation.inputs
        if (symbol := self._book.symbols.get(name)) and (read := members & self._usage.members(name)).any():
            owners = self._evaluation.owners(symbol)
            owners = owners if symbol.axes else owners[inputs.parts.of_member]
            for i, definition in enumerate(symbol.definitions):
                yield Cause.BRANCH, definition, read & (owners == i)
        for check in self._book.checks.get(name, ()):
            subjects = [inputs.subjects.get(subject, members) for subject in check.clause.subject]
            own = members & np.logical_or.reduce(subjects)
            if not self._wants(name):
                yield Cause.SKIPPED, check, own
                continue
            applies = np.zeros(len(members), bool)
            for outcome in self._outcomes[name]:
                found = outcome.members & (outcome.verdict != NOT_APPLICABLE)
                found = found if check.parts[0].axes else found[inputs.parts.of_member]
                yield Cause.BRANCH, outcome.check, own & found
                applies |= found
            yield Cause.NOT_APPLICABLE, check, own & ~applies


def _is_convention(rule: Check | Definition) -> bool:
    """A code's clause has a number."""
    return not any(map(str.isdigit, rule.clause.clause))


def _reason(cause: Cause, rule: Check | Definition) -> Reason:
    title = rule.clause.title if isinstance(rule, Check) else rule.spec.title
    cited = _CITED.format(code=rule.standard.code, clause=rule.clause.clause, title=title)
    if _is_convention(rule):
        cited = Text("“{title}”", '"{title}"').format(title=title)
    text = {Cause.BRANCH: _BRANCH, Cause.SKIPPED: _SKIPPED}.get(cause, _NOT_APPLICABLE)
    return Reason(cause, text.format(rule=cited))
