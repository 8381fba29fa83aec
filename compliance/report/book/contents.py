"""The calculation book from cover to signatures: the verdict, the plan, a chapter for each type, and the basis."""

from collections.abc import Iterator, Mapping, Sequence

from compliance.common.text import Text, Words, as_text
from compliance.report import phrases
from compliance.report.book.chapters import Chapters
from compliance.report.book.member_types import MemberType, member_types, weight
from compliance.report.document import Block, Cell, Chapter, Form, Grid, Heading, Matrix, Paragraph, Title
from compliance.report.figures.plan import plans
from compliance.report.member_values import Member
from compliance.report.member_verdicts import Standing, standings
from compliance.report.phrases import by_clause
from compliance.report.record import basis
from compliance.report.requirements import grade_prefix
from compliance.report.wording import (
    BY_CLAIMS,
    CHECK,
    CLAUSE,
    COLON,
    MEMBER,
    MEMBERS,
    RATIO,
    STOP,
    VERDICT,
    VERDICTS,
    WHOLE,
    bracketed,
    first_of,
    for_designer,
    grouped,
    joined,
    overall,
    short_citation,
)
from compliance.result import Result

TITLE = Text("地基基础复核计算书", "Foundation check: calculation book")
_MOST_IN_FULL = 30  # types; beyond these a book would be too long to open, let alone read
_MARKS = {"pass": "✓", "fail": "✕", "advisory": "△", "undetermined": "?"}
_Anchors = Mapping[tuple[str | None, str], str]
_CLAIMS = "(claims)"  # the id of a column that is no check
_METHOD = Text(
    "每种类型在每个钻孔上各取一个构件列出计算过程，其余列表；不满足的构件另列其不满足的项目。构造要求只列结果。"
    "同一类型中已算过的量不再重复。代入式中省略单位时，其数值与结果的单位一致。",
    "One member of each type is worked on each borehole, and the rest are in tables. A failing member is worked for"
    " what it fails. Details that are met have only their results, and within a type no figure is worked twice. Where"
    " a substitution has no units, its figures are in the units that give the result.",
)
_ABRIDGED = Text(
    "类型较多：最不利的 {most} 种列出计算过程，另 {n} 种只列不满足的项目和结果。",
    "There are many types. The worst {most} are worked, and the other {n} have only their failures and results.",
)
_SIGNERS = Text("计算", "Prepared"), Text("校对", "Checked"), Text("审核", "Approved"), Text("日期", "Date")


def book(result: Result, in_full: bool = False) -> Iterator[Block]:
    """`in_full` asks for every step of every member."""
    members = standings(result)
    kinds = member_types(result, members, each_alone=in_full)
    worst_first = sorted(kinds, key=lambda kind: (kind.worst.name is None, weight(kind.worst)), reverse=True)
    worked = {id(kind) for kind in worst_first[: None if in_full else _MOST_IN_FULL]}
    settled = {value.member: value.value for value in result.values if value.symbol == "s"}
    typical = [kind.worked[0].name for kind in kinds if id(kind) in worked]
    writer = Chapters(result, in_full, max(typical, key=lambda name: settled.get(name, 0), default=None))
    chapters, anchors = [], dict[str | None, str]()
    for number, kind in enumerate(kinds):
        anchor, verdict = f"m{number}", kind.worst.verdict
        anchors |= {member.name: anchor for member in kind.members}
        heading = Heading(as_text(f"{number + 1}　") + _name(kind) + COLON + VERDICTS[verdict], verdict, 2, anchor)
        chapters.append(Chapter(heading, [*writer.blocks(kind, anchor, id(kind) in worked)]))

    yield Title(TITLE, result.name)
    yield from _verdict(result)
    yield Heading(Text("构件一览", "Members at a glance"), anchor="members")
    yield _matrix(result, members, anchors, writer.anchors)
    yield from plans(result, {each.name: each for each in members if each.name})
    yield Heading(Text("计算过程", "Working"), anchor="working")
    if not in_full:
        yield Paragraph(_METHOD, 0, "quiet")
    if abridged := len(kinds) - len(worked):
        yield Paragraph(_ABRIDGED.format(n=abridged, most=len(worked)), 0, "quiet")
    yield from chapters
    yield from basis(result)
    yield Form([[(label, "") for label in _SIGNERS]], is_signed=True)


def _name(kind: MemberType) -> Text:
    first, size = kind.members[0].name, len(kind.members)
    if kind.name:
        return as_text(kind.name) + bracketed(Text("{n} 个", "{n} members").format(n=size) if size > 1 else first or "")
    return (
        Text("{first} 等 {n} 个", "{first} and {more} like it").format(first=first, n=size, more=size - 1)
        if size > 1
        else as_text(first or WHOLE)
    )


def _verdict(result: Result) -> Iterator[Block]:
    yield Paragraph(
        Text("复核结论：", "Verdict: ") + overall(result.verdict, bool(result.scope)), 0, f"banner {result.verdict}"
    )
    yield Paragraph(phrases.counts(result))
    yield from (Paragraph(for_designer(limit), 0, "undetermined") for limit in result.scope)
    groups = by_clause(check for check in result.checks if check.verdict in phrases.UNMET)
    rows: list[list[Words]] = [
        [
            VERDICTS[same[0].verdict],
            same[0].title,
            phrases.named(result, [check.member for check in same if check.member]),
            phrases.in_figures(same[0], grade_prefix(result, same[0])) or "–",
            phrases.utilisation(same[0]),
            short_citation(same[0].standard, same[0].clause)
            + bracketed(Text("强条", "compulsory") if same[0].force == "mandatory" else ""),
        ]
        for same in groups
    ]
    if rows:
        yield Heading(
            Text("不满足的项目（数值为最不利构件的）", "What is not met, with the worst member's figures"),
            anchor="fail",
        )
        yield Grid(
            [VERDICT, CHECK, MEMBERS, Text("本工程与限值", "Design and limit"), RATIO, CLAUSE],
            rows,
            0,
            [same[0].verdict for same in groups],
        )
    for finding, words in BY_CLAIMS.items():
        if own := [claim.member for claim in result.claims if claim.finding == finding and not claim.given]:
            yield Paragraph(
                words + COLON + phrases.named(result, own) + STOP, 0, "fail" if finding == "unsafe" else finding
            )
    if titles := [check.title for check in result.checks if check.verdict == "undetermined"]:
        yield Paragraph(VERDICTS["undetermined"] + COLON + joined(dict.fromkeys(titles)) + STOP, 0, "undetermined")


def _matrix(
    result: Result, members: Sequence[Standing], chapters: Mapping[str | None, str], worked: _Anchors
) -> Matrix:
    def kind(member: Standing) -> Text:
        if member.name is None:
            return WHOLE
        return Text("桩基承台", "Pile caps") if Member.of(result, member.name).is_cap else Text("浅基础", "Footings")

    tables = []
    for alike in grouped(members, kind):
        columns = dict(sorted({check.id: check.title for each in reversed(alike) for check in each.checks}.items()))
        if any(each.claimed for each in alike):
            columns[_CLAIMS] = Text("设计方的数值", "The designer's figures")
        rows = [_row(each, columns, chapters[each.name], worked) for each in alike]
        tables.append((kind(alike[0]), [*columns.items()], rows))
    return Matrix(tables, _summary(members))


def _row(member: Standing, columns: Mapping[str, Text], anchor: str, worked: _Anchors) -> list[Cell | None]:
    cells: dict[str, Cell] = {}
    for check in member.checks:
        text = _MARKS[check.verdict] if check.utilisation is None else phrases.utilisation(check).replace(" ", "")
        tip = VERDICTS[check.verdict] if check.verdict == "undetermined" else phrases.against(check)
        if check.title != columns[check.id]:  # another of the check's requirements governs this member
            tip = check.title + " " + tip
        mark = "*" if check.accepted and not check.accepted.lapsed else ""
        cells[check.id] = Cell(text + mark, check.verdict, tip, worked.get((member.name, check.id), anchor))
    if member.claimed:
        cells[_CLAIMS] = Cell(_MARKS[member.claimed], member.claimed, VERDICTS[member.claimed], anchor)
    return [Cell(member.name or "—", member.verdict, VERDICTS[member.verdict], anchor), *map(cells.get, columns)]


def _summary(members: Sequence[Standing]) -> Grid:
    """Members that would have the same row share it."""

    def row(member: Standing) -> tuple[Words, ...]:
        check = member.governing
        unmet = first_of((c.title for c in member.checks if c.verdict in phrases.UNMET and c is not check), 3)
        return VERDICTS[member.verdict], member.cause, phrases.utilisation(check) if check else "–", unmet

    groups = grouped(members, row)
    rows = [[row(same[0])[0], joined(each.name or WHOLE for each in same), *row(same[0])[1:]] for same in groups]
    headings = [VERDICT, MEMBER, Text("控制验算项", "Governing check"), RATIO, Text("其他未满足项", "Also not met")]
    width = 5 if any(as_text(each[4]).en for each in rows) else 4
    return Grid(headings[:width], [each[:width] for each in rows], 0, [same[0].verdict for same in groups])
