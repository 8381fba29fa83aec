"""What every format says about one check or one claim."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from compliance.common.text import Text, as_text
from compliance.engine.marks import Mark
from compliance.report.maths.formulas import SIGNS, quantity
from compliance.report.wording import (
    BY_CLAIMS,
    COLON,
    FORCES,
    PAUSE,
    SEMICOLON,
    UNSAFE_GIVEN,
    VERDICTS,
    WHOLE,
    bracketed,
    citation,
    first_of,
    grouped,
    joined,
    load_name,
)
from compliance.result import Acceptance, CheckResult, ClaimResult, Quantity, Remedy, Result

_FEW = 4
_ALL = {"footing": Text("全部 {n} 个浅基础", "all {n} footings"), "cap": Text("全部 {n} 个承台", "all {n} caps")}
_OF_A_TYPE = Text("{type} 型全部 {n} 个", "all {n} of type {type}")
_GAPS = ("missing", "reason", "absent", "assumed")
UNMET = ("fail", "advisory")
OPPOSITES = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}
_NO_EFFECT = Text("数值不符，但不能由各验算项判断是否偏不安全", "It differs, but no check shows whether that is unsafe")
_NOT_COMPUTED = Text(
    "未能算出此量：缺少资料，或它不适用于该构件", "We have no figure: an input is missing, or it does not apply"
)
_DECIDED = ("pass", "fail", "advisory")


def by_clause(checks: Iterable[CheckResult]) -> list[list[CheckResult]]:
    """Mandatory clauses first, and the furthest from their limits."""
    ordered = sorted(checks, key=lambda check: -(check.utilisation or float("inf")))
    groups = grouped(ordered, lambda c: (c.id, c.standard, c.clause, c.title, c.force, c.compulsory))
    return sorted(groups, key=lambda same: list(FORCES).index(same[0].force))


def resting_on(result: Result, provenance: str) -> list[CheckResult]:
    return [check for check in result.checks if check.provenance == provenance and check.verdict in _DECIDED]


def members(rows: Iterable[CheckResult | ClaimResult], most: int | None = None) -> Text:
    return first_of((row.member or WHOLE for row in rows), most)


def named(result: Result, names: Iterable[str], most: int | None = None) -> Text:
    """Members by name; or, where there are many, as all of them or all of a type."""
    wanted = dict.fromkeys(names)
    if len(wanted) <= _FEW:
        return first_of(wanted, most)
    inputs = result._behind(next(iter(wanted)), "").evaluation.inputs
    wholes = [
        (_ALL[subject], "", [name for name, own in zip(inputs.members, rows, strict=True) if own])
        for subject, rows in inputs.subjects.items()
    ]
    for same in grouped(result.member_types.items(), lambda item: item[1]):
        wholes.append((_OF_A_TYPE, same[0][1], [name for name, _ in same]))
    parts: list[Text | str] = []
    for words, kind, own in wholes:
        if len(own) > _FEW and all(name in wanted for name in own):
            parts.append(words.format(type=kind, n=len(own)))
            for name in own:
                del wanted[name]
    return first_of([*parts, *wanted], most)


def counts(result: Result) -> Text:
    found = Counter[str](check.verdict for check in result.checks)
    parts = [VERDICTS[name] + f" {found[name]}" for name in VERDICTS if found[name]]
    parts += (BY_CLAIMS[name] + f" {n}" for name, n in counted_claims(result.claims).items())
    if given := unsafe_given(result.claims):
        parts.append(UNSAFE_GIVEN + f" {given}")
    if found.keys() <= {"not_applicable"}:
        parts.append(Text("未作任何验算", "Nothing was checked"))
    return joined(parts, " · ")


def amount(side: Quantity | None, digits: int = 5) -> str:
    return quantity(side.value, side.unit, digits) if side else "–"


def told_apart(one: Quantity | None, other: Quantity | None, least: int = 4) -> tuple[str, str]:
    """With as many figures as that takes."""
    digits = next((n for n in range(least, 11) if amount(one, n) != amount(other, n)), least)
    return amount(one, digits), amount(other, digits)


def figures(check: CheckResult, prefix: str = "") -> tuple[str, str]:
    """`prefix` makes grades of them."""
    if prefix and check.demand and check.limit:
        return f"{prefix}{check.demand.value:g}", f"{prefix}{check.limit.value:g}"
    return told_apart(check.demand, check.limit)


def sides(check: CheckResult, prefix: str = "") -> tuple[str, str]:
    demand, limit = figures(check, prefix)
    return demand, f"{SIGNS.get(check.relation or '', check.relation or '')} {limit}".strip()


def in_figures(check: CheckResult, prefix: str = "") -> str:
    """The two sides with the sign that is true of them. Empty unless both are known."""
    if not (check.demand and check.limit and check.relation):
        return ""
    sign = OPPOSITES[check.relation] if check.verdict in UNMET else check.relation
    return f" {SIGNS.get(sign, sign)} ".join(figures(check, prefix))


def against(check: CheckResult) -> Text:
    """The two sides in a line, which must not read as a true statement when the requirement is not met."""
    demand, limit = sides(check)
    return Text(f"{demand}，要求 {limit}", f"{demand}, needs {limit}") if check.demand else as_text("")


def utilisation(check: CheckResult) -> str:
    if check.utilisation is None:
        return "–"
    return "> 1.00" if 1 < check.utilisation < 1.005 and check.verdict != "pass" else f"{check.utilisation:.2f}"


def cited(check: CheckResult) -> Text:
    """In English with the check's id. Commands take the title too."""
    said = joined((part for part in (check.title, citation(check.standard, check.clause)) if part.en), "  ")
    return said + Text("", f"  [{check.id}]")


def governing_case(check: CheckResult) -> Text:
    # A line may end at a hyphen, but not at a minus.
    places = (Text(*(re.sub(r"(?<=[( ])-(?=\d)", "−", words) for words in (each.zh, each.en))) for each in check.case)
    return joined((*([load_name(check.load)] if check.load else []), *places), PAUSE)


def compulsion(check: CheckResult) -> Text:
    """Empty unless it is mandatory."""
    others = [citation(*each) for each in check.compulsory if each != (check.standard, check.clause)]
    if check.force != "mandatory":
        return as_text("")
    return Text("强制性条文", "mandatory") + (Text("，见 ", " under ") + joined(others) if others else "")


def remedies(check: CheckResult) -> Text:
    def said(remedy: Remedy) -> Text:
        present, needed = told_apart(remedy.present, remedy.needed, 5)
        form = Text("{title} {present}，需 {needed}", "{title} {present}; needs {needed}")
        return form.format(title=remedy.title, present=present, needed=needed)

    return joined(map(said, check.remedies), Text("；或 ", ". Or: "))


def acceptance(accepted: Acceptance | None) -> Text:
    if not accepted:
        return as_text("")
    lead = (
        Text("原认可已失效，因输入已改变", "Acceptance has lapsed, as the inputs changed")
        if accepted.lapsed
        else Text("审查人已认可，结论不变", "Accepted by the reviewer; the verdict stands")
    )
    return lead + bracketed(joined(filter(None, (accepted.by, accepted.date)), PAUSE)) + COLON + accepted.reason


def tone_of(accepted: Acceptance | None) -> str:
    return "undetermined" if accepted and accepted.lapsed else "advisory"


def gap_marks(check: CheckResult) -> list[Mark]:
    """Without a reason that only asks again for an input that is missing."""
    asked = {mark.name.partition(".")[2] for mark in check.marks if mark.kind == "missing"} - {""}
    return [mark for mark in check.marks if mark.kind in _GAPS and not (mark.kind == "reason" and mark.name in asked)]


def counted_claims(claims: Iterable[ClaimResult]) -> dict[str, int]:
    """Of each finding that bears on a verdict, how many there are."""
    findings: list[str] = [claim.finding for claim in claims if not claim.given]
    return {finding: findings.count(finding) for finding in BY_CLAIMS if finding in findings}


def unsafe_given(claims: Iterable[ClaimResult]) -> int:
    """These leave the verdict alone, so a pass may rest on them."""
    return sum(claim.given and claim.finding == "unsafe" for claim in claims)


def error(claim: ClaimResult) -> str:
    return "–" if claim.error is None else f"{claim.error:+.1%}" if abs(claim.error) >= 5e-4 else "0.0%"


def changes(claim: ClaimResult, titles: dict[str, Text]) -> Text:
    form = Text("{check}：按设计方数值{theirs}，复核后{ours}", "{check}: “{theirs}” on their figure, “{ours}” on ours")
    return joined(
        (form.format(check=titles.get(id, id), theirs=VERDICTS[a], ours=VERDICTS[b]) for id, a, b in claim.changes),
        SEMICOLON,
    )


def about_claims(
    claims: Sequence[ClaimResult], titles: dict[str, Text], most: int | None
) -> Iterator[tuple[Text, str]]:
    """Whether verdicts change, likely causes and acceptances, each once and with its tone."""
    found: dict[tuple[Text, str], list[ClaimResult]] = {}
    for claim in claims:
        said = [(Text("可能的原因：", "Likely cause: ") + hint, "") for hint in claim.hints]
        if claim.changes:
            said.append((Text("结论改变。", "A verdict changes. ") + changes(claim, titles), "fail"))
        elif claim.finding == "unsafe":
            said.append((Text("验算结论不因此改变", "No verdict changes"), "quiet"))
        elif claim.finding == "undetermined" and not claim.hints:
            said.append((_NO_EFFECT if claim.computed else _NOT_COMPUTED, ""))
        if claim.accepted:
            said.append((acceptance(claim.accepted), tone_of(claim.accepted)))
        for each in said:
            found.setdefault(each, []).append(claim)
    for (words, tone), own in found.items():
        yield words + bracketed(members(own, most) if len(own) < len(claims) else ""), tone


def notes(checks: Sequence[CheckResult], most: int | None) -> Iterator[Text]:
    """Each once, with its members unless it is of them all."""
    said = ((mark.text, check) for check in checks for mark in check.marks if mark.kind == "note")
    for same in grouped(said, lambda each: each[0]):
        yield same[0][0] + bracketed(members((check for _, check in same), most) if len(same) < len(checks) else "")


def acceptances(checks: Iterable[CheckResult]) -> Iterator[tuple[Text, str]]:
    for same in grouped((check for check in checks if check.accepted), lambda check: (check.title, check.accepted)):
        accepted = same[0].accepted
        yield same[0].title + bracketed(members(same)) + COLON + acceptance(accepted), tone_of(accepted)
