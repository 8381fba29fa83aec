"""The terminal's first answer, on one screen: the verdict, the faults, what to supply, and how to see more."""

from collections.abc import Iterator, Sequence

from compliance.common.text import Text, Words, as_text
from compliance.report import phrases
from compliance.report.needs import need_of
from compliance.report.requirements import grade_prefix
from compliance.report.wording import (
    COLON,
    FINDINGS,
    VERDICTS,
    bracketed,
    first_of,
    grouped,
    joined,
    overall,
    short_citation,
)
from compliance.report.writers.screen import ScreenLine
from compliance.result import CheckResult, Result

_LINES = 14  # for the findings, which leaves room on a screen of 24 for the rest
_MORE = Text("……另有 {n} 项：{titles}", "… and {n} more: {titles}")
_NEXT = Text(
    "全部结果加 `--details`；审查意见和计算书加 `-o 审查.docx`",
    "Add --details for everything, or -o review.docx for the documents.",
)
_EXPLAIN = Text(
    "计算过程：`compliance explain 工程 {member} {title}`", "Working: compliance explain PROJECT {member} {id}"
)
_Line = tuple[Text, Text]  # what it is about, and the line


def summary(result: Result) -> Iterator[ScreenLine]:
    yield ScreenLine(as_text(result.name) + COLON + overall(result.verdict, bool(result.scope)), 0, result.verdict)
    yield ScreenLine(phrases.counts(result), 0, "quiet")
    yield from (ScreenLine(limit, 0, "undetermined") for limit in result.scope)
    unmet = phrases.by_clause(check for check in result.checks if check.verdict in phrases.UNMET)
    sections = {
        "fail": [_fault(result, same) for same in unmet if same[0].verdict == "fail"] + [*_claims(result)],
        "undetermined": [*_wanted(result)],
        "advisory": [_fault(result, same) for same in unmet if same[0].verdict == "advisory"],
    }
    headings = VERDICTS | {"undetermined": Text("无法判定，请补充", "Undetermined; supply")}
    for (verdict, lines), room in zip(sections.items(), _shared([*map(len, sections.values())]), strict=True):
        if lines:
            yield ScreenLine(headings[verdict], 0, verdict)
            shown = lines if len(lines) <= room else lines[: room - 1]
            yield from (ScreenLine(words, 1) for _, words in shown)
            if rest := lines[len(shown) :]:
                yield ScreenLine(_MORE.format(n=len(rest), titles=joined(title for title, _ in rest)), 1)
    yield from _overlooked(result)
    yield ScreenLine(_NEXT, 0, "quiet")
    if worst := next((same[0] for same in unmet if same[0].member and same[0].standard), None):
        title = worst.title.zh if " " not in worst.title.zh else f'"{worst.title.zh}"'
        yield ScreenLine(_EXPLAIN.format(member=worst.member, title=title, id=worst.id), 0, "quiet")


def _shared(wanted: Sequence[int]) -> list[int]:
    """Lines for failures, gaps and advice, which are dealt out three, two and one at a time."""
    given = [0] * len(wanted)
    while sum(given) < min(_LINES, sum(wanted)):
        for i in (0, 1, 2, 0, 1, 0):
            given[i] += given[i] < wanted[i] and sum(given) < _LINES
    return given


def _whose(rows: Sequence[CheckResult]) -> Words:
    names = [*dict.fromkeys(row.member for row in rows if row.member)]
    return (
        Text("{first} 等 {n} 个", "{first} +{more}").format(first=names[0], n=len(names), more=len(names) - 1)
        if names[1:]
        else joined(names)
    )


def _fault(result: Result, same: Sequence[CheckResult]) -> _Line:
    worst = same[0]
    figures = phrases.in_figures(worst, grade_prefix(result, worst))
    cited = short_citation(worst.standard, worst.clause)
    mark = as_text(Text("[强条] ", "[compulsory] ") if worst.force == "mandatory" else "")
    accepted = Text("已认可", "accepted") if all(c.accepted and not c.accepted.lapsed for c in same) else ""
    parts = (
        mark + worst.title + bracketed(accepted),
        _whose(same),
        figures,
        cited,
    )
    return worst.title, joined((part for part in parts if as_text(part).en), "  ")


def _claims(result: Result) -> Iterator[_Line]:
    if not result.claims:
        return
    from compliance.report.findings import claim_title, differing, titles_of  # which brings in the typesetting

    titles = titles_of(result)
    for same in (same for same in differing(result) if same[0].finding != "conservative"):
        title, (claimed, computed) = (
            claim_title(result, same[0], titles),
            phrases.told_apart(same[0].claimed, same[0].computed),
        )
        form = Text(
            "{finding}：{title}  {who}  设计方 {a}，复核 {b}", "{finding}: {title}  {who}  claimed {a}, computed {b}"
        )
        who = first_of((claim.member for claim in same), 1)
        yield title, form.format(finding=FINDINGS[same[0].finding], title=title, who=who, a=claimed, b=computed)


def _wanted(result: Result) -> Iterator[_Line]:
    """The user's own choices come first, then what stops most checks. Where nothing can be entered, it says why."""
    found: list[tuple[Text, Text, bool, CheckResult]] = []
    for check in (check for check in result.checks if check.verdict == "undetermined"):
        for mark in phrases.gap_marks(check):
            need = need_of(result, check, mark)
            title, words = (need.title, need.entry) if need and not need.is_a_result else (check.title, mark.text)
            found.append((title, words, bool(need and need.source == "reviewer"), check))
    for same in sorted(grouped(found, lambda each: each[1]), key=lambda same: (same[0][2], len(same)), reverse=True):
        title, words, *_ = same[0]
        yield title, words + "  " + _whose([check for *_, check in same])


def _overlooked(result: Result) -> Iterator[ScreenLine]:
    """What the verdict does not show."""
    ignored = [heading for reading in result.readings for heading in reading.ignored]
    unverified = phrases.resting_on(result, "unverified")
    counts = (
        (
            Text("{n} 项所用数值未经核实", "Resting on unverified numbers: {n}"),
            len(unverified),
        ),
        (Text("{n} 项未提供而未验算", "Not provided, so not checked: {n}"), len(result.undeclared)),
        (Text("{n} 项输入未参与验算", "Inputs that took no part: {n}"), sum(each.notable for each in result.unused)),
        (Text("{n} 列未读取", "Columns not read: {n}"), len(ignored)),
    )
    if parts := [words.format(n=n) for words, n in counts if n]:
        yield ScreenLine(joined(parts, " · "), 0, "undetermined")
