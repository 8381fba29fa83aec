"""The report of a check: what fails and what is missing come first, and members with one finding share a line."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from compliance.engine.marks import Mark
from compliance.report.document import Block, Grid, Heading, Paragraph, Words
from compliance.report.formulas import SIGNS, figure, quantity
from compliance.report.wording import FINDINGS, PROVENANCES, SEMICOLON, VERDICTS, citation, joined
from compliance.result import CheckResult, Quantity, Result
from compliance.text import Text, as_text

T = TypeVar("T")
_MEMBERS, _WHOLE = Text("构件", "Members"), Text("整个工程", "the project")
_MOST_NAMED = 12  # of members with a gap or a note; failures are always named in full
_DISCLAIMER = Text(
    "本结果只涉及上述条文，供工程师判断时参考，不能代替其判断。",
    "This covers only the clauses above. It supports an engineer's judgement and does not replace it.",
)


def grouped(rows: Iterable[T], key: Callable[[T], Hashable]) -> list[list[T]]:
    groups: dict[Hashable, list[T]] = defaultdict(list)
    for row in rows:
        groups[key(row)].append(row)
    return list(groups.values())


def findings(result: Result) -> Iterator[Block]:
    counts = Counter[str](check.verdict for check in result.checks)
    yield Heading(as_text(result.name) + Text("：", ": ") + VERDICTS[result.verdict], result.verdict)
    yield Paragraph(joined((VERDICTS[name] + f" {counts[name]}" for name in VERDICTS if counts[name]), " · "))
    sections = {"fail": _unmet, "undetermined": _gaps, "advisory": _unmet, "pass": _passes}
    for verdict, section in sections.items():
        if checks := [check for check in result.checks if check.verdict == verdict]:
            yield Heading(VERDICTS[verdict], verdict)
            yield from section(checks)
        if verdict == "fail":
            yield from _claims(result)
    yield from _assumptions(result)
    yield from _readings(result)
    yield from scope(result)


def _members(checks: Sequence[CheckResult], most: int | None = None) -> Text:
    names: list[Words] = list(dict.fromkeys(check.member or _WHOLE for check in checks))
    rest = len(names) - len(names[:most])
    return joined(names[:most]) + (Text(" 及另外 {n} 个", " and {n} more").format(n=rest) if rest else "")


def _cited(check: CheckResult) -> Text:
    return joined((check.title, citation(check.standard, check.clause), f"[{check.id}]"), "  ")


def sides(check: CheckResult) -> tuple[str, str]:
    """With as many figures as it takes to tell the two apart."""

    def shown(side: Quantity | None, digits: int) -> str:
        return quantity(side.value, side.unit, digits) if side else "–"

    digits = next((n for n in range(4, 11) if shown(check.demand, n) != shown(check.limit, n)), 4)
    return shown(
        check.demand, digits
    ), f"{SIGNS.get(check.relation or '', check.relation or '')} {shown(check.limit, digits)}".strip()


def utilisation(check: CheckResult) -> str:
    if check.utilisation is None:
        return "–"
    return "> 1.00" if 1 < check.utilisation < 1.005 else f"{check.utilisation:.2f}"


def _unmet(checks: list[CheckResult]) -> Iterator[Block]:
    for same in grouped(checks, lambda check: (check.id, check.standard, check.clause, check.title)):
        yield Paragraph(_cited(same[0]), 1, "strong")
        rows: list[list[Words]] = []
        for alike in grouped(sorted(same, key=lambda check: -(check.utilisation or float("inf"))), sides):
            cases = {((as_text(check.load),) if check.load else ()) + check.case for check in alike}
            rows.append(
                [
                    *sides(alike[0]),
                    utilisation(alike[0]),
                    _members(alike),
                    joined(cases.pop() if len(cases) == 1 else ()),
                ]
            )
        headings = [
            Text("设计值", "Design"),
            Text("要求", "Required"),
            Text("比值", "Ratio"),
            _MEMBERS,
            Text("控制工况", "Governed by"),
        ]
        width = 5 if any(as_text(row[4]).en for row in rows) else 4
        yield Grid(headings[:width], [row[:width] for row in rows], 2)
        yield from _by_mark(same, ("note",), lambda mark, rows: mark.text + " (" + _members(rows, _MOST_NAMED) + ")", 2)


def _claims(result: Result) -> Iterator[Block]:
    if not result.claims:
        return
    yield Heading(Text("设计方的数值", "The designer's figures"))
    counts = Counter[str](claim.finding for claim in result.claims)
    yield Paragraph(joined((words + f" {counts[name]}" for name, words in FINDINGS.items() if counts[name]), " · "), 1)
    differing = sorted(
        (c for c in result.claims if c.finding != "agrees"), key=lambda c: list(FINDINGS).index(c.finding)
    )
    rows: list[list[Words]] = []
    for alike in grouped(differing, lambda claim: replace(claim, member="")):
        claim, ours = alike[0], alike[0].computed
        name = as_text(claim.symbol) + (Text("（指定值）", " (given)") if claim.given else "")
        error = f"{claim.claimed.value / ours.value - 1:+.1%}" if ours and ours.value else "–"
        figures = [quantity(side.value, side.unit) if side else "–" for side in (claim.claimed, ours)]
        rows.append([FINDINGS[claim.finding], name, *figures, error, joined(each.member for each in alike)])
    if rows:
        yield Grid(
            [
                "",
                Text("符号", "Symbol"),
                Text("设计方", "Claimed"),
                Text("复核", "Computed"),
                Text("偏差", "Error"),
                _MEMBERS,
            ],
            rows,
            1,
        )


def _having(checks: Iterable[CheckResult], kinds: tuple[str, ...]) -> dict[Mark, list[CheckResult]]:
    found: dict[Mark, list[CheckResult]] = defaultdict(list)
    for check in checks:
        for mark in check.marks:
            if mark.kind in kinds:
                found[mark].append(check)
    return found


def _by_mark(
    checks: Iterable[CheckResult], kinds: tuple[str, ...], say: Callable[[Mark, list[CheckResult]], Text], depth: int
) -> Iterator[Block]:
    for mark, rows in _having(checks, kinds).items():
        yield Paragraph(say(mark, rows), depth)


def _gaps(checks: list[CheckResult]) -> Iterator[Block]:
    """By what would settle them, since one missing input usually stops many checks."""
    gaps = _having(checks, ("missing", "reason", "absent", "assumed"))
    for marks in grouped(gaps, lambda mark: (mark.kind, mark.name, mark.text)):
        mark, rows = marks[0], [check for each in marks for check in gaps[each]]
        words = mark.text
        if mark.kind == "missing":
            words = Text("缺少 {name}：", "Supply {name}: ").format(name=mark.name) + words
        elif mark.name and mark.kind != "absent":
            words += f" [{mark.name}]"
        places = joined(each.where for each in marks if each.where.en)
        yield Paragraph(words + (" (" + places.en + ")" if places.en else ""), 1, "strong")
        for same in grouped(rows, lambda check: (check.id, check.standard, check.clause, check.title)):
            yield Paragraph(_cited(same[0]) + Text("：", ": ") + _members(same, _MOST_NAMED), 2)


def _passes(checks: list[CheckResult]) -> Iterator[Block]:
    rows: list[list[Words]] = []
    for same in grouped(checks, lambda check: (check.id, check.standard, check.clause)):
        worst = max(same, key=lambda check: check.utilisation or 0)
        highest = f"{utilisation(worst)} {worst.member or ''}"
        rows.append([worst.title, citation(worst.standard, worst.clause), figure(len(same)), highest])
    yield Grid([Text("验算项", "Check"), Text("条文", "Clause"), _MEMBERS, Text("最大比值", "Highest ratio")], rows, 1)


def _assumptions(result: Result) -> Iterator[Block]:
    yield Heading(Text("假定与依据", "Assumptions and evidence"))
    quiet = [check for check in result.checks if check.verdict in ("pass", "undetermined")]
    passed = [check for check in quiet if check.verdict == "pass"]
    for checks, kinds in ((quiet, ("note",)), (passed, ("assumed",))):
        yield from _by_mark(checks, kinds, lambda mark, rows: mark.text + " (" + _members(rows, _MOST_NAMED) + ")", 1)
    for same in grouped((value for value in result.values if value.given), lambda value: value.member):
        values = joined(f"{value.symbol} = {quantity(value.value, value.unit)}" for value in same)
        yield Paragraph(
            Text("{member} 的指定值（未经计算）：", "Given, not computed, for {member}: ").format(member=same[0].member)
            + values,
            1,
        )
    if result.defaults:
        yield Paragraph(
            Text("采用的默认值：", "Defaults used: ") + joined((mark.text for mark in result.defaults), SEMICOLON), 1
        )
    for provenance in ("unverified", "secondary"):
        resting = [c for c in result.checks if c.provenance == provenance and c.verdict in ("pass", "fail", "advisory")]
        if resting:
            lead = Text("以下结论所用数值{how}：", "These rest on numbers that are {how}: ").format(
                how=PROVENANCES[provenance]
            )
            yield Paragraph(lead + joined(dict.fromkeys(check.title for check in resting)), 1)
    if result.undeclared:
        titles = joined(each.title + " (" + citation(each.standard, each.clause) + ")" for each in result.undeclared)
        yield Paragraph(Text("未声明，因而未验算：", "Not declared, so not checked: ") + titles, 1)


def _readings(result: Result) -> Iterator[Block]:
    if result.readings:
        yield Heading(Text("表格的读取", "How the tables were read"))
    for reading in result.readings:
        yield Paragraph(reading.source + (f" → {reading.list}" if reading.list else ""), 1, "strong")
        if reading.columns:
            yield Paragraph(
                joined(
                    (f"{text} → {name}" + f" [{unit}]" * bool(unit) for text, name, unit in reading.columns), SEMICOLON
                ),
                2,
            )
        if reading.ignored:
            yield Paragraph(Text("未使用的列：", "Columns ignored: ") + joined(reading.ignored), 2, "undetermined")
        yield from (Paragraph(note, 2) for note in reading.notes)


def scope(result: Result) -> Iterator[Block]:
    yield Heading(Text("所用规范（规则集 {name}）", "Standards applied (ruleset {name})").format(name=result.ruleset))
    for standard in result.standards:
        if any(character.isdigit() for character in standard.code) or standard.not_covered:
            yield Paragraph(as_text(f"{standard.code} ") + standard.title, 1)
        if standard.not_covered:
            yield Paragraph(Text("未涵盖：", "Not covered: ") + joined(standard.not_covered, SEMICOLON), 2, "quiet")
    if result.options:
        yield Paragraph(
            Text("选项：", "Options: ") + joined(f"{name} = {word}" for name, word in result.options.items()), 1
        )
    yield Paragraph(_DISCLAIMER, 1, "quiet")
