"""What the rules say of a row of a result, beyond what the row holds."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import TYPE_CHECKING

from compliance.common.problems import InputError
from compliance.common.text import Text
from compliance.report.wording import citation
from compliance.result import CheckResult, Result
from compliance.rules.compiled import Part, Rulebook
from compliance.rules.expression import Node

if TYPE_CHECKING:
    from compliance.engine.trace import Step


def book_of(result: Result, member: str | None, name: str) -> Rulebook:
    return result._behind(member, name).evaluation.book


def trace_of(result: Result, member: str | None, name: str) -> list["Step"]:
    """Empty for a row that no clause produced."""
    book = book_of(result, member, name)
    if name in book.checks or name in book.symbols:
        with suppress(InputError):
            return result._steps(member, name)
    return []


def part_of(result: Result, check: CheckResult) -> Part | None:
    """The requirement that governs."""
    evidence = result._behind(check.member, check.id)
    answers = [
        outcome.check.parts[outcome.part[index]]
        for outcome in evidence.outcomes.get(check.id, ())
        for index in ([evidence.indexes[check.member]] if check.member else range(len(outcome.members)))
        if outcome.members[index]
    ]
    return next((part for part in answers if (part.title, part.clause) == (check.title, check.clause)), None)


def grade_prefix(result: Result, check: CheckResult) -> str:
    """The C of C30, where a check compares the number in a grade's name."""
    part = part_of(result, check) if check.relation else None
    if not (part and part.require):
        return ""
    return max(_prefix_of(side, book_of(result, check.member, check.id)) for side in part.require.args)


@lru_cache(maxsize=4096)
def _prefix_of(node: Node, book: Rulebook) -> str:
    if node.op == "name" and (symbol := book.symbols.get(node.detail)):
        formulas = (case.formula for each in symbol.definitions for case in each.cases if case.formula)
        return max((_prefix_of(formula, book) for formula in formulas if formula.op == "table"), default="")
    if node.op != "table" or len(node.args) > 1:
        return ""
    spec, column = node.detail[0].spec, node.detail[1]
    at = 1 + [*spec.columns].index(column)
    names = [re.fullmatch(rf"([A-Z]+){re.escape(str(row[at]))}", str(row[0])) for row in spec.rows]
    return names[0][1] if names and names[0] and all(names) else ""


@lru_cache(maxsize=16)
def asks_in(book: Rulebook) -> dict[Text, Text]:
    """What the rules ask of the designer, by the reason that they give for leaving a check undetermined."""
    cases = [case.spec for symbol in book.symbols.values() for each in symbol.definitions for case in each.cases]
    asked = {reason: case.ask for case in cases for reason in (case.undetermined, case.assumed) if reason and case.ask}
    for check in (check for checks in book.checks.values() for check in checks):
        for part in check.parts:
            if part.spec.undetermined and (ask := part.spec.ask or check.clause.ask):
                asked[part.spec.undetermined] = ask
    return asked


def full_citation(result: Result, standard: str, clause: str) -> Text:
    """With the code's name, as in 《建筑桩基技术规范》JGJ 94-2008 第 5.2.1 条. Empty for a convention."""
    if not any(map(str.isdigit, standard)):
        return Text("", "")
    cited = citation(standard, clause)
    title = next((each.title for each in result.standards if each.code == standard), None)
    if not title:
        return cited
    name, edition = re.sub("（.*", "", title.zh), "".join(re.findall(r"（\d{4}年版）", title.zh))
    zh = name + cited.zh.removeprefix(standard) if "《" in name else f"《{name}》{cited.zh}"
    return Text(zh.replace(f"{standard} ", standard + (edition or " ")), f"{cited.en} ({title.en.partition(' (')[0]})")
