"""Delimited text and workbooks as grids of cells."""

import codecs
import csv
import io
import re
import zipfile
from dataclasses import dataclass, field
from functools import reduce
from pathlib import Path
from typing import Any

from compliance.problems import InputError, Place, Problem
from compliance.text import Text
from compliance.yamlfile import read_bytes

WORKBOOKS = (".xlsx", ".xlsm", ".xls")
MAX_UNPACKED_BYTES = 512 * 2**20
MAX_ROWS = 1_000_000
MAX_CELLS = 20_000_000

_CHINESE = re.compile("[\u4e00-\u9fff]")
_SYMBOLS = re.compile(r"[\x00-\x7f°²³·×±µºα-ωΑ-ΩФф\xa0\u2000-\uffff]*")
_SPLIT_NUMBER = re.compile(r"(?:^|,)(-?[1-9]\d{0,2},\d{3}(?:\.\d+)?)(?=,|$)")
_DELIMITERS = "\t;,|"
# An error, or a formula that no spreadsheet program has calculated. Both would otherwise read as empty.
_UNUSABLE = re.compile(
    rb'<(?:\w+:)?c r="([A-Z]+)(\d+)"(?:[^>]*\bt="e"|(?![^>]*t="str")[^>]*>\s*'
    rb"<(?:\w+:)?f\b[^>]*(?:/>|>[^<]*</(?:\w+:)?f>)\s*(?!\s|<(?:\w+:)?v>[^<]))"
)


class Unusable:
    """Stands in a cell that holds an error, or a formula with no saved value."""


@dataclass
class Sheet:
    file: Path
    name: str  # empty for a text file
    rows: list[list[Any]]  # all of one length; an empty cell is ""
    merged: list[tuple[tuple[int, int], tuple[int, int]]] = field(default_factory=list)

    def place(self, row: int | None = None, column: int | None = None, heading: str = "") -> Place:
        parts = [Text("工作表 {n}", "sheet {n}").format(n=self.name)] if self.name else []
        if row is not None:
            parts.append(Text("第 {n} 行", "row {n}").format(n=row + 1))
        if column is not None:
            parts.append(Text("{n} 列", "column {n}").format(n=_letters(column)) + (f" ({heading})" if heading else ""))
        within = Text("，".join(part.zh for part in parts), ", ".join(part.en for part in parts))
        return Place(str(self.file), within=within if parts else "")


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def read_sheets(path: Path) -> list[Sheet]:
    content = read_bytes(path)
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")) or path.suffix.lower() == ".xlsx":
        return _workbook(path, content)
    try:
        return [_delimited(path, decoded(content))]
    except (UnicodeError, csv.Error) as error:
        raise _unreadable(path, error) from None


def _unreadable(path: Path, why: object) -> InputError:
    cause = Text("无法作为表格读取（{why}）。", "This cannot be read as a table ({why}).").format(why=why)
    return InputError(
        [
            Problem(
                Place(str(path)), cause, Text("请另存为 xlsx 或 UTF-8 的 CSV。", "Save it as xlsx, or as CSV in UTF-8.")
            )
        ]
    )


def _limit(path: Path, amount: int, most: int, what: Text) -> None:
    if amount > most:
        cause = Text("{what}超过 {most:,}。", "There are more than {most:,} {what}.").format(what=what, most=most)
        raise InputError(
            [
                Problem(
                    Place(str(path)),
                    cause,
                    Text("请删去多余内容，或拆分工程。", "Clear what is not needed, or split the project."),
                )
            ]
        )


def _limit_size(path: Path, rows: int, columns: int) -> None:
    _limit(path, rows, MAX_ROWS, Text("行数", "rows"))
    _limit(path, rows * columns, MAX_CELLS, Text("单元格数", "cells"))


def decoded(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16")
    if b"\0" in content[:4096]:
        ends = content.count(b"\n\0"), content.count(b"\0\n")
        little = content[1::2].count(0) > content[::2].count(0) if ends[0] == ends[1] else ends[0] > ends[1]
        return content.decode("utf-16-le" if little else "utf-16-be")
    try:
        text = content.decode("utf-8")
    except UnicodeDecodeError:
        return content.decode("gb18030").removeprefix("\ufeff")
    # A few characters of GBK can be valid UTF-8, and then come out as letters that no table here would hold.
    if (
        not _CHINESE.search(text)
        and not _SYMBOLS.fullmatch(text)
        and _CHINESE.search(other := content.decode("gb2312", "replace"))
    ):
        return text if "\ufffd" in other else other
    return text.removeprefix("\ufeff")


def _delimited(path: Path, text: str) -> Sheet:
    _limit_size(path, text.count("\n"), 1)
    sample = text[:20000].splitlines()[:40]

    def consistency(delimiter: str) -> int:
        widths = [len(row) for row in csv.reader(sample, delimiter=delimiter) if len(row) > 1]
        return max(map(widths.count, widths), default=0)

    stated = re.match(r"sep=(.)\r?\n", text)
    delimiter = stated[1] if stated else max(_DELIMITERS, key=consistency)
    rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True))
    width = max(map(len, rows), default=0)
    _limit_size(path, len(rows), width)
    sheet = Sheet(path, "", [row if len(row) == width else row + [""] * (width - len(row)) for row in rows])
    if delimiter == ",":
        _refuse_split_numbers(sheet, rows)
    return sheet


def _refuse_split_numbers(sheet: Sheet, rows: list[list[str]]) -> None:
    """An unquoted 1,250.0 makes its row one cell longer than the header, which an empty last column would hide."""
    header = max((len(row) for row in rows[:40] if not any(cell[:1].isdigit() for cell in row)), default=0)
    for index, row in enumerate(rows):
        if len(row) > header > 1 and (split := _SPLIT_NUMBER.search(",".join(row))):
            cause = Text(
                "此行比表头长，“{n}”可能被逗号拆开了。", 'The row is longer than the header: "{n}" may have been split.'
            )
            mend = Text("请去掉千位分隔符或多余的逗号。", "Remove the thousands mark, or the extra comma.")
            raise InputError([Problem(sheet.place(index), cause.format(n=split[1]), mend)])


def _workbook(path: Path, content: bytes) -> list[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        unusable = _survey(path, content) if content.startswith(b"PK") else {}
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = []
        for name in book.sheet_names:
            found = book.get_sheet_by_name(name)
            rows: list[list[Any]] = found.to_python(skip_empty_area=False)
            if cells := unusable.get(name):
                height, width = (max(cell[axis] for cell in cells) + 1 for axis in (0, 1))
                width = max(width, len(rows[0]) if rows else 0)
                rows = [row + [""] * (width - len(row)) for row in rows + [[]] * (height - len(rows))]
                for row, column in cells:
                    rows[row][column] = Unusable
            sheets.append(Sheet(path, name, rows, found.merged_cell_ranges or []))
    except (CalamineError, zipfile.BadZipFile, KeyError, SyntaxError, OSError, RuntimeError, ValueError) as error:
        raise _unreadable(path, error) from None
    return sheets


def _survey(path: Path, content: bytes) -> dict[str, list[tuple[int, int]]]:
    """Refuse an oversized workbook before it is unpacked, and find each sheet's unusable cells."""
    from xml.etree import ElementTree

    def column_of(letters: bytes) -> int:
        return reduce(lambda number, letter: number * 26 + letter - 64, letters, 0) - 1

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        _limit(
            path,
            sum(entry.file_size for entry in archive.infolist()),
            MAX_UNPACKED_BYTES,
            Text("解压后的字节数", "bytes when unpacked"),
        )
        relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        parts = {each.get("Id"): each.get("Target", "").removeprefix("/xl/") for each in relations}
        found = {}
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
            xml = archive.read("xl/" + parts[next(v for key, v in sheet.items() if key.endswith("}id"))])
            if last := re.match(rb' r="[A-Z]*(\d+)"', xml[xml.rfind(b' r="', 0, xml.rfind(b"v>")) :][:30]):
                columns = set(re.findall(rb' r="([A-Z]{2,})\d', xml))
                _limit_size(path, int(last[1]), max(map(column_of, columns), default=0) + 1)
            suspect = b't="e"' in xml or re.search(rb"[<:]f[ >/]", xml)
            found[sheet.get("name", "")] = (
                [(int(row) - 1, column_of(letters)) for letters, row in _UNUSABLE.findall(xml)] if suspect else []
            )
    return found
