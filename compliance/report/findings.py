"""Every finding in text: what fails and what is missing come first, and members with one finding share a line."""

from collections import Counter
from collections.abc import Iterator, Sequence

from compliance.common.text import Text, Words, as_text
from compliance.report import phrases
from compliance.report.document import Block, Grid, Heading, Paragraph
from compliance.report.missing_inputs import missing
from compliance.report.phrases import by_clause, members, resting_on, sides, utilisation
from compliance.report.record import left_out, record
from compliance.report.requirements import grade_prefix
from compliance.report.statements import symbol_of
from compliance.report.wording import (
    CHECK,
    CLAIMED,
    CLAUSE,
    COLON,
    COMPUTED,
    DESIGN,
    ERROR,
    FINDINGS,
    GIVEN,
    GOVERNED_BY,
    MEMBERS,
    MOST_NAMED,
    RATIO,
    REQUIRED,
    VERDICTS,
    WOULD_PASS,
    bracketed,
    citation,
    grouped,
    joined,
    overall,
)
from compliance.result import CheckResult, ClaimResult, Result


def findings(result: Result) -> Iterator[Block]:
    """The text format."""
    yield Heading(as_text(result.name) + COLON + overall(result.verdict, bool(result.scope)), result.verdict)
    yield Paragraph(tally(result))
    yield from _by_severity(result)
    yield from passes(result)
    yield from record(result, brief=True)


def tally(result: Result) -> Text:
    parts = [phrases.counts(result)]
    if doubtful := resting_on(result, "unverified"):
        parts.append(Text("所用数值未经核实 {n}", "Resting on unverified numbers {n}").format(n=len(doubtful)))
    if result.undeclared:
        parts.append(Text("未提供而未验算 {n}", "Not provided, so not checked {n}").format(n=len(result.undeclared)))
    return joined(parts, " · ")


def conclusion(result: Result) -> Iterator[Block]:
    """What a document opens with."""
    verdict = Text("复核结论：", "Verdict: ") + overall(result.verdict, bool(result.scope))
    yield Paragraph(verdict, 0, f"banner {result.verdict}")
    yield Paragraph(tally(result))


def limits(result: Result, depth: int = 0) -> Iterator[Block]:
    if result.scope:
        yield Paragraph(joined(result.scope, Text("", " ")), depth, "undetermined")


def _by_severity(result: Result) -> Iterator[Block]:
    yield from limits(result)
    for verdict in ("fail", "undetermined", "advisory"):
        if checks := [check for check in result.checks if check.verdict == verdict]:
            yield Heading(VERDICTS[verdict], verdict, anchor=verdict)
            yield from missing(result, checks, True) if verdict == "undetermined" else _unmet(result, checks)
        if verdict == "fail":
            yield from claims(result)
    yield from left_out(result, brief=True)


def _unmet(result: Result, checks: list[CheckResult]) -> Iterator[Block]:
    for same in by_clause(checks):
        yield Paragraph(phrases.cited(same[0]) + bracketed(phrases.compulsion(same[0])), 1, "strong")
        yield from shortfalls(result, same, 2)


def _without_empty(headings: Sequence[Words], rows: Sequence[Sequence[Words]], depth: int) -> Grid:
    used = [i for i in range(len(headings)) if any(as_text(row[i]).en not in ("", "–") for row in rows)]
    return Grid([headings[i] for i in used], [[row[i] for i in used] for row in rows], depth)


def shortfalls(result: Result, same: Sequence[CheckResult], depth: int) -> Iterator[Block]:
    """The members that do not meet one clause, what would pass, and what the reviewer said."""
    rows: list[list[Words]] = []
    for alike in grouped(same, lambda check: (sides(check), check.remedies)):
        cases, first = {phrases.governing_case(check) for check in alike}, alike[0]
        case = cases.pop() if len(cases) == 1 else ""
        repeats = [(each.present, each.needed) for each in first.remedies] == [(first.demand, first.limit)]
        figures, whose = sides(first, grade_prefix(result, first)), members(alike)
        rows.append([*figures, utilisation(first), whose, case, "" if repeats else phrases.remedies(first)])
    grid = _without_empty([DESIGN, REQUIRED, RATIO, MEMBERS, GOVERNED_BY, WOULD_PASS], rows, depth)
    if has_figures := len(grid.headings) > 1:
        yield grid
    elif same[0].member:
        yield Paragraph(MEMBERS + COLON + members(same), depth)
    # With no figures, a note is the finding itself.
    yield from (Paragraph(words, depth, "quiet" * has_figures) for words in phrases.notes(same, MOST_NAMED))
    yield from (Paragraph(words, depth, tone) for words, tone in phrases.acceptances(same))


def titles_of(result: Result) -> dict[str, Text]:
    """Of symbols and of check ids."""
    return {value.symbol: value.title for value in result.values} | {check.id: check.title for check in result.checks}


def name_of(result: Result, typed: str, member: str | None = None) -> str:
    """The id or symbol of what a user names by its title, or else what was typed."""
    checks = sorted(result.checks, key=lambda check: [*VERDICTS].index(check.verdict))
    rows = [*((c.member, c.id, c.title) for c in checks), *((v.member, v.symbol, v.title) for v in result.values)]
    titled = (name for whose, name, title in rows if typed in (title.zh, title.en) and member in (whose, None))
    return typed if any(name == typed for _, name, _ in rows) else next(titled, typed)


def differing(result: Result) -> list[list[ClaimResult]]:
    """The designer's figures that do not agree, by finding and symbol."""
    claims = (claim for claim in result.claims if claim.finding != "agrees")
    ordered = sorted(claims, key=lambda claim: (list(FINDINGS).index(claim.finding), -abs(claim.error or 0)))
    return grouped(ordered, lambda claim: (claim.finding, claim.symbol, claim.given))


def claim_title(result: Result, claim: ClaimResult, titles: dict[str, Text]) -> Text:
    typed = Text("", f" [{claim.symbol}]")
    return symbol_of(result, claim, titles) + typed + bracketed(GIVEN if claim.given else "")


def differences(same: Sequence[ClaimResult], titles: dict[str, Text], depth: int) -> Iterator[Block]:
    rows: list[list[Words]] = [
        [phrases.amount(alike[0].claimed), phrases.amount(alike[0].computed), phrases.error(alike[0]), members(alike)]
        for alike in grouped(same, lambda claim: (claim.claimed, phrases.amount(claim.computed)))
    ]
    yield Grid([CLAIMED, COMPUTED, ERROR, MEMBERS], rows, depth)
    yield from (Paragraph(words, depth, tone) for words, tone in phrases.about_claims(same, titles, MOST_NAMED))


def claims(result: Result) -> Iterator[Block]:
    if not result.claims:
        return
    counts, titles = Counter[str](claim.finding for claim in result.claims), titles_of(result)
    yield Heading(Text("设计方的数值", "The designer's figures"), "fail" * bool(counts["unsafe"]), anchor="claims")
    yield Paragraph(joined((words + f" {counts[name]}" for name, words in FINDINGS.items() if counts[name]), " · "), 1)
    for same in differing(result):
        yield Paragraph(FINDINGS[same[0].finding] + COLON + claim_title(result, same[0], titles), 1, "strong")
        yield from differences(same, titles, 2)


def passes(result: Result) -> Iterator[Block]:
    passed = [check for check in result.checks if check.verdict == "pass"]
    others = Counter((check.id, check.verdict) for check in result.checks)
    rows: list[list[Words]] = []
    for same in grouped(passed, lambda check: (check.id, check.standard, check.clause)):
        worst = max(same, key=lambda check: check.utilisation or 0)
        highest = "–" if worst.utilisation is None else f"{utilisation(worst)} {worst.member or ''}"
        counts = ((VERDICTS[name], others[worst.id, name]) for name in ("fail", "undetermined", "advisory"))
        rest = joined(
            Text("另 {n} 个{verdict}", "{verdict}: {n}").format(n=n, verdict=words) for words, n in counts if n
        )
        rows.append(
            [worst.title, citation(worst.standard, worst.clause), as_text(str(len(same))) + bracketed(rest), highest]
        )
    if rows:
        yield Heading(VERDICTS["pass"], "pass", anchor="pass")
        yield Grid([CHECK, CLAUSE, Text("构件数", "Members"), Text("最大比值", "Highest ratio")], rows, 1)
