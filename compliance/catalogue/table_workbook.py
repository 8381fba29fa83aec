"""A workbook of the tables that are unknown or unverified, to be filled in from the printed code and read back."""

import io
import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from compliance.common.problems import InputError, Place, Problem, suggest
from compliance.common.sheets import Sheet
from compliance.common.text import Text
from compliance.project.cells import folded, text_of
from compliance.project.vocabulary import own_vocabulary
from compliance.reading.sheets import read_sheets
from compliance.rules.compiled import Rulebook
from compliance.rules.schema import KeySpec, TableChange, TableSpec
from compliance.rules.standard import Source, Standard
from compliance.rules.tables import Cell, Interval, Table, condition_in, number_in

Changes = dict[str, tuple[TableChange, Source]]
_Row = tuple[Cell, ...]
_RULESET, _TABLE = "规则集 Ruleset", "表 Table"
_VERIFIER, _DATE = "核对人 Verified by", "核对日期 Date"
_VERIFIER_ROW, _DATE_ROW, _HEADINGS = 4, 5, 8  # from 0
_NO_VALUE = "—"
_DASHES = {"—", "-", "–", "－", "/"}
_GUIDE = (
    Text(
        "每张工作表是规范中的一张表。请对照纸本填写或改正，并填上核对人。",
        "Each sheet is one table of a code. Fill it in or correct it from the printed copy, and sign it.",
    ),
    Text(
        "未填核对人的表仍按“未经核实”使用。不需要的表可以不填。",
        "A table that nobody signs is still used as unverified. Leave alone any that you do not need.",
    ),
    Text(
        "用法：compliance check 工程 --ruleset 本文件；或在规则集文件中写 tables: 本文件。",
        "Use it with `compliance check PROJECT --ruleset THIS_FILE`, or write `tables: THIS_FILE` in a ruleset.",
    ),
)
_MATCHES = {
    "linear": Text("{key}：数值，自小到大，其间内插。", "{key}: numbers, rising. They are interpolated."),
    "interval": Text("{key}：区间，如 <= 2、(2, 4]、> 4。", "{key}: intervals, such as <= 2, (2, 4] and > 4."),
    "choice": Text("{key}：类别，多个用逗号分开。{words}", "{key}: words, with commas between several. {words}"),
}
_EVERY_CELL = Text(f"规范中没有数值的格填 {_NO_VALUE}。", f"Write {_NO_VALUE} where the code gives no value.")
_CHECK_PRINT = Text("请对照规范核对。", "Check it against the printed code.")


def doubtful(book: Rulebook) -> list[Table]:
    """Those with no rows come first."""
    tables = [table for table in book.tables.values() if not table.spec.rows or table.spec.provenance != "text"]
    return sorted(tables, key=lambda table: bool(table.spec.rows))


def workbook(ruleset: str, book: Rulebook) -> bytes:
    import xlsxwriter

    stream, tables = io.BytesIO(), doubtful(book)
    with xlsxwriter.Workbook(stream, {"in_memory": True, "strings_to_formulas": False}) as out:
        styles = {
            "label": out.add_format({"bold": True}),
            "head": out.add_format({"bold": True, "bg_color": "#DDE6F0", "border": 1, "text_wrap": True}),
            "entry": out.add_format({"num_format": "@", "bg_color": "#FFF8DC", "border": 1}),  # or 2/3 becomes a date
        }
        names = [f"{number} {table.spec.title.zh}"[:31] for number, table in enumerate(tables, 1)]
        names = [re.sub(r"[\[\]:*?/\\']", " ", name) for name in names]
        _write_contents(out.add_worksheet("说明 Guide"), ruleset, dict(zip(names, tables, strict=True)), styles)
        for name, table in zip(names, tables, strict=True):
            _write_table(out.add_worksheet(name), table, book, styles)
    return stream.getvalue()


def _both(text: Text) -> str:
    return f"{text.zh} {text.en}"


def _state(table: Table) -> str:
    return "未经核实 Unverified" if table.spec.rows else "数值未收录 Unknown"


def _write_contents(sheet: Any, ruleset: str, tables: Mapping[str, Table], styles: Mapping[str, Any]) -> None:
    sheet.set_column(0, 3, 34)
    sheet.write_string(0, 0, _RULESET, styles["label"])
    sheet.write_string(0, 1, ruleset)
    lines = [line for text in _GUIDE for line in (text.zh, text.en)]
    sheet.write_column(2, 0, lines)
    sheet.write_row(len(lines) + 3, 0, ["工作表 Sheet", "规范 Code", "条文 Clause", "状态 State"], styles["head"])
    for row, (name, table) in enumerate(tables.items(), len(lines) + 4):
        sheet.write_url(row, 0, f"internal:'{name}'!A1", string=name)
        sheet.write_row(row, 1, [table.code, table.spec.clause, _state(table)])


def _write_table(sheet: Any, table: Table, book: Rulebook, styles: Mapping[str, Any]) -> None:
    spec = table.spec
    about = {
        _TABLE: table.name,
        "名称 Title": _both(spec.title),
        "条文 Clause": f"{table.code} {spec.clause}",
        "状态 State": _state(table),
        _VERIFIER: "",
        _DATE: "",
    }
    sheet.set_column(0, len(spec.keys) + len(spec.columns), 24)
    for row, (label, text) in enumerate(about.items()):
        sheet.write_string(row, 0, label, styles["label"])
        sheet.write(row, 1, text, None if text else styles["entry"])
    hints = [_MATCHES[key.match].format(key=name, words=_listed_words(name)) for name, key in spec.keys.items()]
    sheet.write_column(
        _HEADINGS - 2, 0, [" ".join(hint[each] for hint in (*hints, _EVERY_CELL)) for each in ("zh", "en")]
    )
    for column, (name, heading) in enumerate(_headings(spec).items()):
        title = book.symbols[name].definitions[0].spec.title.zh + "\n" if name in book.symbols else ""
        sheet.write_string(_HEADINGS, column, title + heading, styles["head"])
    sheet.set_row(_HEADINGS, 48)
    blank = [("",) * len(_headings(spec))] * (0 if spec.rows else 12)
    for row, cells in enumerate((*spec.rows, *blank), _HEADINGS + 1):
        shown = [_NO_VALUE if cell is None else cell if isinstance(cell, str) else ", ".join(cell) for cell in cells]
        sheet.write_row(row, 0, shown, styles["entry"])
    sheet.ignore_errors({"number_stored_as_text": "A1:Z5000"})


def _headings(spec: TableSpec) -> dict[str, str]:
    units = {name: key.unit for name, key in spec.keys.items()} | spec.columns
    return {name: f"{name} ({unit})" if unit else name for name, unit in units.items()}


def _choices(key: str) -> dict[str, tuple[str, ...]]:
    """Those of the project's field of this name, each with its Chinese words."""
    fields = (listed.fields[key] for listed in own_vocabulary().values() if key in listed.fields)
    return {word: others for field in fields for word, others in field.choices.items()}


def _listed_words(key: str) -> str:
    return ", ".join(" ".join((word, *others[:1])) for word, others in _choices(key).items())


def ruleset_of(file: Path) -> str:
    for sheet in read_sheets(file):
        if _label(sheet) == _RULESET and (name := _text(sheet, 0, 1)):
            return name
    raise _not_such_a_workbook(file)


def _not_such_a_workbook(file: Path) -> InputError:
    cause = Text("这不是规范表格的工作簿。", "This is not a workbook of a code's tables.")
    return InputError(
        [Problem(Place(str(file)), cause, Text("请用 compliance tables 生成。", "Write one with `compliance tables`."))]
    )


def _text(sheet: Sheet, row: int, column: int) -> str:
    return text_of(sheet.rows[row][column]) if row < len(sheet.rows) and column < len(sheet.rows[row]) else ""


def _label(sheet: Sheet) -> str:
    return _text(sheet, 0, 0)


def changes_in(file: Path, standards: Sequence[Standard], earlier: Changes) -> Changes:
    """The tables that were filled in, corrected or signed. The last of `standards` to have a table has it."""
    sheets = [sheet for sheet in read_sheets(file) if _label(sheet) == _TABLE]
    if not sheets:
        raise _not_such_a_workbook(file)
    specs = {name: spec for standard in standards for name, spec, _ in standard._tables}
    found: Changes = {}
    problems: list[Problem] = []
    for sheet in sheets:
        if (name := _text(sheet, 0, 1)) not in specs or name in found:
            cause = Text("没有表“{name}”，或它出现了两次。", 'There is no table "{name}", or it is here twice.')
            problems.append(Problem(sheet.place(0, 1), cause.format(name=name), suggest(name, specs)))
            continue
        filled = _Filled(sheet, name, earlier[name][0].applied(specs[name]) if name in earlier else specs[name])
        problems += filled.problems()
        if filled.is_changed or filled.signature:
            change = TableChange(rows=tuple(filled.rows.values()), verified_by=filled.signature or None)
            found[name] = change, Source(file, None)
    if problems:
        raise InputError(problems)
    return found


class _Filled:
    """One sheet, as it came back."""

    def __init__(self, sheet: Sheet, name: str, spec: TableSpec) -> None:
        self._sheet, self._name, self._spec = sheet, name, spec
        self._keys, width = list(spec.keys.items()), len(spec.keys) + len(spec.columns)
        written = {row: [_text(sheet, row, i) for i in range(width)] for row in range(_HEADINGS + 1, len(sheet.rows))}
        self.rows: dict[int, _Row] = {
            row: tuple(map(self._cell, cells, range(width))) for row, cells in written.items() if any(cells)
        }
        self.is_changed = tuple(self.rows.values()) != tuple(tuple(map(_plain, row)) for row in spec.rows)
        who, when = (_text(sheet, row, 1) for row in (_VERIFIER_ROW, _DATE_ROW))
        self.signature = f"{who} {when}".strip() if who else ""

    def _cell(self, text: str, column: int) -> Cell:
        if column >= len(self._keys):
            return None if text in _DASHES else text
        name, key = self._keys[column]
        if key.match != "choice":
            return text.translate(
                str.maketrans({"≤": "<=", "≥": ">=", "（": "(", "）": ")", "，": ",", "＜": "<", "＞": ">"})
            )
        meant = {folded(other): word for word, others in _choices(name).items() for other in others}
        return _plain(tuple(meant.get(folded(word), word) for word in re.split(r"\s*[,，、]\s*", text)))

    def problems(self) -> list[Problem]:
        """Each kind would only echo the one before it."""
        if moved := [*self._moved_cells()]:
            return moved
        if self.signature and not self.rows:
            cause = Text("已填核对人，而表中没有数值。", "The table is signed, but has no rows.")
            return [
                Problem(
                    self._sheet.place(_VERIFIER_ROW, 1),
                    cause,
                    Text("请填入数值，或删去核对人。", "Fill it in, or remove the name."),
                )
            ]
        for faults in (self._empty_cells, self._unreadable, self._out_of_order, self._gaps) if self.is_changed else ():
            if found := [*faults()]:
                return found
        return []

    def _moved_cells(self) -> Iterator[Problem]:
        cause = Text("此处应为“{text}”。", '"{text}" should be here.')
        mend = Text(
            "请勿增删表头的行列或改动单位，可重新生成工作簿。",
            "Leave the headings and units as they were written, or write the workbook again.",
        )
        expected = {(_HEADINGS, column): text for column, text in enumerate(_headings(self._spec).values())}
        for (row, column), text in (expected | {(_VERIFIER_ROW, 0): _VERIFIER}).items():
            if not _text(self._sheet, row, column).endswith(text):
                yield Problem(self._sheet.place(row, column), cause.format(text=text), mend)

    def _empty_cells(self) -> Iterator[Problem]:
        for row, cells in self.rows.items():
            for column in (column for column, cell in enumerate(cells) if cell == ""):
                yield Problem(self._sheet.place(row, column), Text("此格未填。", "This cell is empty."), _EVERY_CELL)

    def _table(self) -> Table:
        return Table(self._name, self._spec.but(rows=tuple(self.rows.values())), "")

    def _unreadable(self) -> Iterator[Problem]:
        if fault := self._table().first_fault():
            yield fault[1].at(self._sheet.place([*self.rows][fault[0]]))

    def _along(self, column: int) -> Iterator[list[tuple[int, Cell]]]:
        """The rows that differ only in this key."""
        lines: dict[_Row, list[tuple[int, Cell]]] = {}
        for row, cells in self.rows.items():
            lines.setdefault(cells[:column] + cells[column + 1 : len(self._keys)], []).append((row, cells[column]))
        return iter(lines.values())

    def _matching(self, match: str) -> Iterator[tuple[int, str, KeySpec]]:
        return ((column, name, key) for column, (name, key) in enumerate(self._keys) if key.match == match)

    def _out_of_order(self) -> Iterator[Problem]:
        """A slip of the hand in a key shows as a step backwards."""
        cause = Text("{key} 应自小到大排列。", "{key} should rise from row to row.")
        for column, name, _ in self._matching("linear"):
            for line in self._along(column):
                for (_, before), (row, after) in itertools.pairwise(line):
                    if number_in(after) <= number_in(before):
                        yield Problem(self._sheet.place(row, column), cause.format(key=name), _CHECK_PRINT)

    def _gaps(self) -> Iterator[Problem]:
        blocks = self._table().blocks
        if sum(block.cells[..., 0].size for block in blocks) > len(self.rows):
            cause = Text("各自变量的组合不全。", "Some combinations of the keys have no row.")
            yield Problem(self._sheet.place(), cause, _EVERY_CELL)
        cause = Text("{key} 的区间与前一个不相接。", "This interval of {key} does not meet the one before it.")
        for column, name, key in self._matching("interval"):
            for line in self._along(column):
                spans = [(span, row) for row, cell in line if isinstance(span := condition_in(cell, key), Interval)]
                for (a, _), (b, row) in itertools.pairwise(sorted(spans, key=lambda each: each[0].low)):
                    if a.high < b.low or not (a.holds_high or b.holds_low):
                        mend = Text(
                            f"规范未给数值的区间也请列一行，填 {_NO_VALUE}。",
                            f"Add a row for the gap, with {_NO_VALUE} if the code has no value.",
                        )
                        yield Problem(self._sheet.place(row, column), cause.format(key=name), mend)


def _plain(cell: Cell) -> Cell:
    """A list of one word is that word."""
    return cell[0] if isinstance(cell, tuple) and len(cell) == 1 else cell
