"""The report of a check: what fails and what is missing come first, and members with one finding share a line."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from compliance.engine.marks import Mark
from compliance.report import phrases
from compliance.report.document import Block, Grid, Heading, Paragraph, Words
from compliance.report.formulas import figure
from compliance.report.phrases import members, sides, utilisation
from compliance.report.record import MOST_NAMED, record
from compliance.report.wording import (
    CHECK,
    CLAUSE,
    COLON,
    DESIGN,
    FINDINGS,
    FORCES,
    MEMBERS,
    RATIO,
    REQUIRED,
    SEMICOLON,
    VERDICTS,
    bracketed,
    citation,
    first_of,
    grouped,
    joined,
)
from compliance.result import CheckResult, ClaimResult, Result
from compliance.text import Text, as_text

_MOST_IN_A_DOCUMENT = 60  # members named under one missing input
_MOST_STOPPED = 4  # checks that have a line each under one missing input


def findings(result: Result) -> Iterator[Block]:
    """All that a terminal shows."""
    yield Heading(as_text(result.name) + COLON + VERDICTS[result.verdict], result.verdict)
    yield Paragraph(tally(result))
    yield from by_severity(result, brief=True)
    yield from passes(result)
    yield from record(result, brief=True)


def tally(result: Result) -> Text:
    counts = Counter[str](check.verdict for check in result.checks)
    parts = [VERDICTS[name] + f" {counts[name]}" for name in VERDICTS if counts[name]]
    if unsafe := sum(claim.finding == "unsafe" and not claim.given for claim in result.claims):
        parts.append(Text("设计方数值偏不安全 {n}", "Unsafe figures {n}").format(n=unsafe))
    return joined(parts, " · ")


def limits(result: Result) -> Iterator[Block]:
    if result.scope:
        yield Paragraph(joined(result.scope, Text("", " ")), 0, "undetermined")


def by_severity(result: Result, brief: bool = False) -> Iterator[Block]:
    yield from limits(result)
    for verdict in ("fail", "undetermined", "advisory"):
        if checks := [check for check in result.checks if check.verdict == verdict]:
            yield Heading(VERDICTS[verdict], verdict, anchor=verdict)
            yield from missing(checks, brief) if verdict == "undetermined" else _unmet(checks, brief)
        if verdict == "fail":
            yield from _claims(result)


def by_clause(checks: Iterable[CheckResult]) -> list[list[CheckResult]]:
    """Mandatory clauses first, and the furthest from their limits."""
    ordered = sorted(checks, key=lambda check: -(check.utilisation or float("inf")))
    groups = grouped(ordered, lambda c: (c.id, c.standard, c.clause, c.title, c.force, c.compulsory))
    return sorted(groups, key=lambda same: list(FORCES).index(same[0].force))


def _cited(check: CheckResult, with_id: bool) -> Text:
    parts = (check.title, citation(check.standard, check.clause), as_text(f"[{check.id}]" * with_id))
    return joined((part for part in parts if part.en), "  ")


def _unmet(checks: list[CheckResult], brief: bool) -> Iterator[Block]:
    for same in by_clause(checks):
        yield Paragraph(_cited(same[0], brief) + bracketed(phrases.compulsion(same[0])), 1, "strong")
        yield from shortfalls(same, 2)


def without_empty(headings: Sequence[Words], rows: Sequence[Sequence[Words]], depth: int) -> Grid:
    used = [i for i in range(len(headings)) if any(as_text(row[i]).en not in ("", "–") for row in rows)]
    return Grid([headings[i] for i in used], [[row[i] for i in used] for row in rows], depth)


def shortfalls(same: Sequence[CheckResult], depth: int) -> Iterator[Block]:
    """The members that do not meet one clause, what would pass, and what the reviewer said."""
    rows: list[list[Words]] = []
    for alike in grouped(same, lambda check: (sides(check), check.remedies)):
        cases, first = {phrases.governing_case(check) for check in alike}, alike[0]
        case = cases.pop() if len(cases) == 1 else ""
        rows.append([*sides(first), utilisation(first), members(alike), case, phrases.remedies(first)])
    headings = [
        DESIGN,
        REQUIRED,
        RATIO,
        MEMBERS,
        Text("控制工况", "Governed by"),
        Text("可满足的取值", "What would pass"),
    ]
    yield without_empty(headings, rows, depth)
    yield from (Paragraph(words, depth, tone) for words, tone in phrases.about_checks(same, MOST_NAMED))


def titles_of(result: Result) -> dict[str, Text]:
    """Of symbols and of check ids."""
    return {value.symbol: value.title for value in result.values} | {check.id: check.title for check in result.checks}


def differing(result: Result) -> list[list[ClaimResult]]:
    """The designer's figures that do not agree, by finding and symbol."""
    claims = (claim for claim in result.claims if claim.finding != "agrees" or claim.accepted)
    ordered = sorted(claims, key=lambda claim: (list(FINDINGS).index(claim.finding), -abs(claim.error or 0)))
    return grouped(ordered, lambda claim: (claim.finding, claim.symbol, claim.given))


def claim_title(claim: ClaimResult, titles: dict[str, Text]) -> Text:
    if "." in claim.symbol:
        return (
            Text("{title}的限值", "{title}: the limit").format(title=titles.get(claim.symbol, claim.symbol))
            + f" [{claim.symbol}]"
        )
    named = titles[claim.symbol] + " " if claim.symbol in titles else as_text("")
    return named + claim.symbol + bracketed(Text("指定值", "given") if claim.given else "")


def differences(same: Sequence[ClaimResult], titles: dict[str, Text], depth: int) -> Iterator[Block]:
    rows: list[list[Words]] = [
        [phrases.amount(alike[0].claimed), phrases.amount(alike[0].computed), phrases.error(alike[0]), members(alike)]
        for alike in grouped(same, lambda claim: (claim.claimed, phrases.amount(claim.computed)))
    ]
    yield Grid([Text("设计方", "Claimed"), Text("复核", "Computed"), Text("偏差", "Error"), MEMBERS], rows, depth)
    yield from (Paragraph(words, depth, tone) for words, tone in phrases.about_claims(same, titles, MOST_NAMED))


def _claims(result: Result) -> Iterator[Block]:
    if not result.claims:
        return
    counts, titles = Counter[str](claim.finding for claim in result.claims), titles_of(result)
    yield Heading(Text("设计方的数值", "The designer's figures"), "fail" * bool(counts["unsafe"]), anchor="claims")
    yield Paragraph(joined((words + f" {counts[name]}" for name, words in FINDINGS.items() if counts[name]), " · "), 1)
    for same in differing(result):
        yield Paragraph(FINDINGS[same[0].finding] + COLON + claim_title(same[0], titles), 1, "strong")
        yield from differences(same, titles, 2)


def by_gap(checks: Iterable[CheckResult]) -> list[tuple[Text, list[CheckResult]]]:
    """By what would settle them, since one missing input usually stops many checks. Those that go together are one."""
    stopped: dict[Mark, dict[int, CheckResult]] = {}
    places: dict[Mark, dict[Text, None]] = {}
    for number, check in enumerate(checks):
        for mark in [mark for mark in check.marks if mark.kind in phrases.GAPS] or [Mark("absent", text=check.title)]:
            anywhere = Mark(mark.kind, mark.name, mark.text)
            stopped.setdefault(anywhere, {})[number] = check
            places.setdefault(anywhere, {})[mark.where] = None

    def said(mark: Mark) -> Text:
        return phrases.gap(mark) + bracketed(first_of((place for place in places[mark] if place.en), MOST_NAMED))

    together = grouped(stopped, lambda mark: (mark.kind == "missing" or mark, *stopped[mark]))
    return [(joined(map(said, marks), SEMICOLON), [*stopped[marks[0]].values()]) for marks in together]


def stopped_by(rows: Sequence[CheckResult], depth: int, brief: bool = False) -> Iterator[Block]:
    most = MOST_NAMED if brief else _MOST_IN_A_DOCUMENT
    checks = grouped(rows, lambda check: (check.id, check.standard, check.clause, check.title))
    for alike in grouped(checks, lambda same: tuple(check.member for check in same)):
        if len(alike) > _MOST_STOPPED:
            named = [joined(dict.fromkeys(same[0].title for same in alike))]
        else:
            named = [_cited(same[0], brief) for same in alike]
        yield from (Paragraph(words + COLON + members(alike[0], most), depth) for words in named)


def missing(checks: Sequence[CheckResult], brief: bool) -> Iterator[Block]:
    for words, rows in by_gap(checks):
        yield Paragraph(words, 1, "strong")
        yield from stopped_by(rows, 2, brief)
    yield from accepted_gaps(checks, 1)


def accepted_gaps(checks: Iterable[CheckResult], depth: int) -> Iterator[Block]:
    for same in grouped((check for check in checks if check.accepted), lambda check: (check.title, check.accepted)):
        tone = "undetermined" if same[0].accepted and same[0].accepted.lapsed else "advisory"
        words = same[0].title + bracketed(members(same)) + COLON + phrases.acceptance(same[0].accepted)
        yield Paragraph(words, depth, tone)


def passes(result: Result) -> Iterator[Block]:
    passed = [check for check in result.checks if check.verdict == "pass"]
    rows: list[list[Words]] = []
    for same in grouped(passed, lambda check: (check.id, check.standard, check.clause)):
        worst = max(same, key=lambda check: check.utilisation or 0)
        highest = "–" if worst.utilisation is None else f"{utilisation(worst)} {worst.member or ''}"
        rows.append([worst.title, citation(worst.standard, worst.clause), figure(len(same)), highest])
    if rows:
        yield Heading(VERDICTS["pass"], "pass", anchor="pass")
        yield Grid([CHECK, CLAUSE, Text("构件数", "Members"), Text("最大比值", "Highest ratio")], rows, 1)
        yield from accepted_gaps(passed, 1)
