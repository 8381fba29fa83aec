"""A result as a workbook: a row for each check, value, claim and missing input, and the record."""

import io
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import xlsxwriter

from compliance import units
from compliance.report import phrases
from compliance.report.document import Grid, Heading, Words
from compliance.report.escaping import harmless
from compliance.report.findings import limits, tally, titles_of
from compliance.report.formulas import SIGNS
from compliance.report.record import record
from compliance.report.svg import text_width
from compliance.report.terminal import linear
from compliance.report.wording import (
    CHECK,
    CLAUSE,
    COLON,
    DESIGN,
    FINDINGS,
    FORCES,
    MEMBER,
    MEMBERS,
    PROVENANCES,
    RATIO,
    SEMICOLON,
    VERDICT,
    VERDICTS,
    WHOLE,
    citation,
    grouped,
    joined,
)
from compliance.result import Quantity, Result
from compliance.text import Language, Text, as_text

Row = Sequence[Words | float | None]
_UNIT, _CODE, _SOURCE = Text("单位", "Unit"), Text("规范", "Standard"), Text("数值来源", "Provenance")
_SYMBOL, _NAME, _ACCEPTED = Text("符号", "Symbol"), Text("名称", "Name"), Text("审查人认可", "Acceptance")
_GIVEN, _YES, _ERROR = Text("指定值", "Given"), Text("是", "yes"), Text("偏差", "Error")
_TINTS = {
    VERDICTS["fail"]: "#FDE3E0", FINDINGS["unsafe"]: "#FDE3E0", VERDICTS["undetermined"]: "#FDF0CD",
    VERDICTS["advisory"]: "#DFECFA", VERDICTS["pass"]: "#E6F4EA",
}  # fmt: skip
_MOST_ROWS, _LONGEST = 1_048_575, 32_000  # what a sheet and a cell can hold
_SAMPLE = 300  # rows that decide the columns' widths


def _number(side: Quantity | None) -> float | None:
    return side.value if side else None


def _checks(result: Result) -> Iterator[Row]:
    yield [
        MEMBER, "id", CHECK, VERDICT, RATIO, DESIGN, Text("关系", "Relation"), Text("限值", "Limit"),
        _UNIT, _CODE, CLAUSE,
        Text("条文性质", "Force"), Text("强制性依据", "Made compulsory by"), Text("控制工况", "Governed by"), _SOURCE,
        Text("可满足的取值", "What would pass"), Text("缺少的资料", "Missing"), Text("说明", "Notes"), _ACCEPTED,
    ]  # fmt: skip
    for c in result.checks:
        side, notes = c.demand or c.limit, [mark.text for mark in c.marks if mark.kind in ("note", "assumed")]
        yield [
            c.member or WHOLE, c.id, c.title, VERDICTS[c.verdict], c.utilisation, _number(c.demand),
            SIGNS.get(c.relation or "", c.relation), _number(c.limit), units.pretty(side.unit) if side else None,
            c.standard, c.clause, FORCES[c.force], joined(citation(*each) for each in c.compulsory),
            phrases.governing_case(c), PROVENANCES[c.provenance], phrases.remedies(c),
            phrases.gaps(c) if c.verdict == "undetermined" else None,
            joined(notes, " "), phrases.acceptance(c.accepted),
        ]  # fmt: skip


def _values(result: Result) -> Iterator[Row]:
    yield [MEMBER, _SYMBOL, _NAME, Text("数值", "Value"), _UNIT, _CODE, CLAUSE, _SOURCE, _GIVEN]
    for v in result.values:
        about = v.standard, v.clause, PROVENANCES[v.provenance], _YES if v.given else None
        yield [v.member or WHOLE, v.symbol, v.title, v.value, units.pretty(v.unit), *about]


def _claims(result: Result) -> Iterator[Row]:
    yield [
        MEMBER, _SYMBOL, _NAME, VERDICT, Text("设计方", "Claimed"), Text("复核", "Computed"), _UNIT, _ERROR,
        Text("结论的改变", "Verdicts that change"), Text("可能的原因", "Likely cause"), _GIVEN, _ACCEPTED,
    ]  # fmt: skip
    titles = titles_of(result)
    for c in result.claims:
        yield [
            c.member, c.symbol, titles.get(c.symbol), FINDINGS[c.finding], c.claimed.value, _number(c.computed),
            units.pretty(c.claimed.unit), c.error, phrases.changes(c, titles), joined(c.hints, SEMICOLON),
            _YES if c.given else None, phrases.acceptance(c.accepted),
        ]  # fmt: skip


def _missing(result: Result) -> Iterator[Row]:
    yield [
        Text("输入项", "Input"),
        Text("说明", "What is needed"),
        Text("位置", "Where"),
        CHECK,
        Text("构件数", "Count"),
        MEMBERS,
    ]
    gaps = ((m, c) for c in result.checks if c.verdict == "undetermined" for m in c.marks if m.kind in phrases.GAPS)
    for same in grouped(gaps, lambda gap: gap[0]):
        mark, checks = same[0][0], [check for _, check in same]
        titles, count = joined(dict.fromkeys(c.title for c in checks)), len({c.member for c in checks})
        yield [mark.name, mark.text, mark.where, titles, count, phrases.members(checks)]


_SHEETS = {
    Text("验算", "Checks"): _checks,
    Text("计算值", "Values"): _values,
    Text("设计方数值", "Claims"): _claims,
    Text("缺少的资料", "Missing"): _missing,
}


def write(results: Sequence[Result], language: Language) -> bytes:
    """Several projects share the sheets, and a first column tells them apart."""
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        sheets = _Sheets(book, language)
        for name, rows_of in _SHEETS.items():
            rows: list[Row] = []
            for result in results:
                headings, *own = rows_of(result)
                rows += ([result.name, *row] for row in own) if len(results) > 1 else own
            headings = [Text("工程", "Project"), *headings] if len(results) > 1 else headings
            for start in range(0, len(rows) or 1, _MOST_ROWS):
                more = f" {start // _MOST_ROWS + 1}" if start else ""
                sheets.table(name + more, headings, rows[start : start + _MOST_ROWS])
        sheets.record(results)
    return stream.getvalue()


class _Sheets:
    """Text is only ever written as a string, so none becomes a formula or a link."""

    def __init__(self, book: Any, language: Language) -> None:
        self._book, self._language = book, language
        self._bold = book.add_format({"bold": True, "bg_color": "#EEF0F3", "bottom": 1})
        self._tints = {words: book.add_format({"bg_color": colour}) for words, colour in _TINTS.items()}
        self._numbers = {
            RATIO: book.add_format({"num_format": "0.000"}),
            _ERROR: book.add_format({"num_format": "+0.0%;-0.0%;0.0%"}),
        }

    def _text(self, words: Words) -> str:
        text = harmless(as_text(words)[self._language])
        # The library takes a string in these tags for its own rich-text XML.
        text += " " * (text.startswith("<r>") and text.endswith("</r>"))
        return text if len(text) <= _LONGEST else text[:_LONGEST] + "…"

    def table(self, name: Text, headings: Row, rows: Sequence[Row]) -> None:
        sheet = self._book.add_worksheet(name[self._language])
        for column, heading in enumerate(headings):
            assert isinstance(heading, Words)
            cells: Iterable[Words | float | None] = (row[column] for row in rows[:_SAMPLE])
            width = max(
                text_width(self._text(c), 1.9) if isinstance(c, Words) else 6 * (c is not None)
                for c in (heading, *cells)
            )
            sheet.set_column(column, column, min(width + 4, 48))
            sheet.write_string(0, column, self._text(heading), self._bold)
            number = self._numbers.get(as_text(heading))
            for line, row in enumerate(rows, 1):
                if isinstance(cell := row[column], Words):
                    if text := self._text(cell):
                        sheet.write_string(
                            line, column, text, self._tints.get(as_text(cell)) if heading is VERDICT else None
                        )
                elif cell is not None:
                    sheet.write_number(line, column, cell, number)
        sheet.autofilter(0, 0, len(rows), len(headings) - 1)
        sheet.freeze_panes(1, 1)
        sheet.repeat_rows(0)
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)

    def record(self, results: Sequence[Result]) -> None:
        sheet = self._book.add_worksheet(Text("结论与依据", "Record")[self._language])
        wrapped, line = self._book.add_format({"text_wrap": True, "valign": "top"}), 0
        sheet.set_column(0, 0, 140)
        for result in results:
            verdict = Heading(as_text(result.name) + COLON + VERDICTS[result.verdict] + " · " + tally(result))
            for block in linear([verdict, *limits(result), *record(result)]):
                if not isinstance(block, Grid):
                    sheet.write_string(
                        line, 0, self._text(block.words), self._bold if isinstance(block, Heading) else wrapped
                    )
                    line += 1
            line += 1
