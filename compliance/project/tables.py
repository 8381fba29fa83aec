"""A sheet as one of a project's lists."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from itertools import islice
from operator import itemgetter
from typing import Any

from compliance import units
from compliance.problems import InputError, Place, Problem, Refusal
from compliance.project.cells import MOST_PROBLEMS_IN_A_COLUMN, text_of
from compliance.project.headers import DENSITY, MEASURES, SUBLAYER, HeaderReader, Heading
from compliance.project.layer_numbers import split_fused
from compliance.project.model import REFUSED, RawList, Reading
from compliance.project.sheets import Sheet, Unusable
from compliance.project.split_numbers import split_numbers
from compliance.rules.schema import FieldSpec, ListSpec
from compliance.text import Text

_RANGES: dict[str, Callable[[float, float], float]] = {"low": min, "mean": lambda a, b: (a + b) / 2, "high": max}
CHOICES = {"compression": ("positive", "negative"), "ranges": tuple(_RANGES)}
_NO_VALUE = {"", "/", "\\", "-", "--", "—", "——", "–", "无"}
_REMARK = re.compile(r"(备注|附注|说明|注|notes?|remarks?)\s*([:：\d]|$)", re.IGNORECASE)
_NOT_A_ROW = re.compile(r"(合计|总计|小计|total|sum|```\w*)\s*[:：]?", re.IGNORECASE)
_RANGE = re.compile(r"(-?\d+\.?\d*)\s*[~〜\-–—至]\s*(-?\d+\.?\d*)([^\d.,]*\d?)")
_DECIMAL_COMMA = re.compile(r"[-+]?(\d+,(\d{1,2}|\d{4,})|(0|\d{4,}),\d+)(?![\d.,])")
_FIGURE = re.compile(r"\s*[-+]?[\d.,]+\s*(?:[A-Za-z]+\s*)?")
_GRAVITY = 10  # m/s², as site reports take it
_NEARLY_ALL = 0.8


@dataclass
class Settings:
    columns: Mapping[str, str] = field(default_factory=dict)
    compression: str | None = None
    ranges: str | None = None
    constants: Mapping[str, Any] = field(default_factory=dict)  # for the rows that leave a field empty


def _bare_numbers(cells: list[Any]) -> list[float | None] | None:
    """A column of text all at once, if it holds nothing but digits, points and minus signs."""
    try:
        return None if re.search(r"[^0-9.-]", "".join(cells)) else [float(cell) if cell else None for cell in cells]
    except (TypeError, ValueError):
        return None


def _has_decimal_commas(cells: list[Any]) -> bool:
    return any(type(cell) is str and "," in cell and _DECIMAL_COMMA.match(cell) for cell in cells)


def _are_fractions(cells: list[Any], spec: FieldSpec) -> bool:
    """Whether a column of percentages would be as plausible a hundred times larger."""
    most = min(100, spec.plausible[1]) if spec.plausible else 100
    return spec.unit == "%" and 0 < 100 * max((cell for cell in cells if type(cell) is float), default=0) < most


class TableReader:
    def __init__(self, sheet: Sheet, name: str, spec: ListSpec, settings: Settings, problems: list[Problem]) -> None:
        self.sheet, self.name, self.spec, self.settings, self.problems = sheet, name, spec, settings, problems
        self.notes: dict[Text, None] = {}

    def read(self, holes: Collection[str] = ()) -> tuple[RawList, Reading]:
        headings, first = HeaderReader(self.sheet, self.spec, self.settings.columns, holes).read()
        used = [heading for heading in headings if heading.field]
        rows = self._data_rows(first)
        self._refuse_slipped_cells(first, headings, rows)
        body = [self.sheet.rows[row] for row in rows]
        cells = {heading: list(map(itemgetter(heading.column), body)) for heading in used}
        bare = {heading: _bare_numbers(cells[heading]) for heading in used if self._is_numeric(heading)}
        commas = any(_has_decimal_commas(cells[heading]) for heading, numbers in bare.items() if not numbers)
        columns = {
            heading: (None if commas else bare.get(heading)) or self._column(heading, cells[heading], rows, commas)
            for heading in used
        }
        raw = self._stacked(columns, rows) if any(heading.borehole for heading in used) else self._plain(columns, rows)
        self._complete(raw)
        named = [
            (h.text, h.field or "", h.unit or (self.spec.fields[h.field].unit if h.field in self.spec.fields else ""))
            for h in used
            if not rows or columns[h].count(None) < len(rows)
        ]
        ignored = tuple(heading.text for heading in headings if heading.text and not heading.field)
        return raw, Reading(self.name, self.sheet.source, tuple(named), ignored, tuple(self.notes))

    def _data_rows(self, first: int) -> list[int]:
        grid, rows = self.sheet.rows, []
        for index in range(first, len(grid)):
            row = grid[index]
            lead = row[0]
            if isinstance(lead, str) and lead.strip() in _NO_VALUE:
                lead = next((cell for cell in row if not isinstance(cell, str) or cell.strip() not in _NO_VALUE), None)
            if lead is None or row == grid[first - 1] or _NOT_A_ROW.fullmatch(str(lead).strip()):
                continue
            if (
                isinstance(lead, str)
                and (_REMARK.match(lead.strip()) or lead.startswith("#"))
                and not any(_FIGURE.fullmatch(str(cell)) for cell in row)
            ):
                continue
            rows.append(index)
        for (top, left), (bottom, _) in self.sheet.merged:
            for row in grid[top + 1 : bottom + 1] if top >= first and left < len(grid[0]) else ():
                row[left] = grid[top][left]
        return rows

    def _refuse_slipped_cells(self, first: int, headings: list[Heading], rows: list[int]) -> None:
        """In a text file, a stray comma moves every later cell along by one column."""
        if self.sheet.lengths:
            numeric = [*filter(self._is_numeric, headings)]
            actions = any(heading.field == "action" for heading in headings) or any(
                not self._actions().isdisjoint(self.sheet.rows[row][heading.column] for row in rows)
                for heading in headings
                if heading.field == "combination"
            )
            split = split_numbers(
                self.sheet,
                numeric,
                max(self.sheet.lengths[:first]),
                rows,
                actions or "action" in self.settings.constants,
            )
            if problems := list(islice(split, MOST_PROBLEMS_IN_A_COLUMN)):
                raise InputError(problems)
        cause = Text("此列有内容而无表头。", "This cell is under no heading.")
        mend = Text(
            "请补上表头，或检查该行是否多了分隔符。",
            "Give the column a heading, or look for a stray delimiter in the row.",
        )
        for column in (heading.column for heading in headings if not heading.text):
            if (stray := next((row for row in rows if text_of(self.sheet.rows[row][column])), None)) is not None:
                self.problems.append(Problem(self.sheet.place(stray, column), cause, mend))

    def _actions(self) -> set[str]:
        return {word for choice, words in self.spec.fields["action"].choices.items() for word in (choice, *words)}

    def _is_numeric(self, heading: Heading) -> bool:
        return heading.field in self.spec.fields and self.spec.fields[heading.field].type == "number"

    def _column(self, heading: Heading, cells: list[Any], rows: list[int], commas: bool) -> list[Any]:
        spec = self.spec.fields.get(heading.field or "")
        kind = spec.type if spec else "number" if heading.field == DENSITY else "text"
        distinct = {cell for cell in cells if type(cell) is not float}
        if spec and _are_fractions(cells, spec):
            cause = Text(
                "各值都小于 1，像是 Excel 的百分比格式。", "Every value is below 1, as Excel stores percentages."
            )
            mend = Text("请设为常规格式，12% 填 12。", "Format the column as general, and write 12 for 12%.")
            self.problems.append(Problem(self.sheet.place(rows[0], heading.column, heading.text), cause, mend))
        words = {*spec.words, *(word for words in spec.choices.values() for word in words)} if spec else ()
        cleaned: dict[Any, Any] = {}
        faults = 0
        for cell in distinct:
            try:
                plain = (
                    kind == "number"
                    and not commas
                    and type(cell) is str
                    and cell.lstrip("-").replace(".", "", 1).isdecimal()
                )
                cleaned[cell] = cell if plain else self._cleaned(cell, kind, commas, words)
            except Refusal as refusal:
                cleaned[cell], faults = REFUSED, faults + 1
                if faults <= MOST_PROBLEMS_IN_A_COLUMN:
                    places = [row for row, each in zip(rows, cells, strict=True) if each == cell][
                        :MOST_PROBLEMS_IN_A_COLUMN
                    ]
                    self.problems += [refusal.at(self.sheet.place(row, heading.column, heading.text)) for row in places]
        return [cell if type(cell) is float else cleaned[cell] for cell in cells]

    def _cleaned(self, cell: Any, kind: str, commas: bool, words: Collection[str]) -> Any:
        if cell is Unusable:
            cause = Text(
                "单元格是错误值，或是没有保存结果的公式。", "The cell is an error, or a formula with no saved value."
            )
            raise Refusal(cause, Text("请在 Excel 中计算并保存。", "Calculate and save it in Excel."))
        if not isinstance(cell, str | int):
            raise Refusal(
                Text("单元格被存成了日期或时间。", "The cell was stored as a date or time."),
                Text("请设为文本后重新输入。", "Format it as text and type it again."),
            )
        text = text_of(cell)
        if (plain := units.plain(text)) in _NO_VALUE and plain not in words:
            return None
        if kind == "points":
            return [point.strip(" ()[]").split(",") for point in plain.split(";") if point.strip()]
        if kind == "given":
            pairs = [re.split("[=:]", pair) for pair in plain.split(";") if pair.strip()]
            named = {pair[0].strip(): pair[1] for pair in pairs if len(pair) == 2}
            return named if len(named) == len(pairs) else text
        return self._number(plain, commas) if kind in ("number", "integer") and plain not in words else text

    def _number(self, text: str, commas: bool) -> str:
        if text != text.strip("*"):
            self.notes[Text("带 * 的经验值按其数值采用。", "Values marked * as empirical are used as they stand.")] = (
                None
            )
            text = text.strip("* ")
        if commas and re.match(r"[-+]?[1-9]\d{0,2}\.\d{3}(?!\d)", text):
            raise Refusal(
                Text(
                    "此表以逗号作小数点，句点的含义不明。", "This table has decimal commas, so the point is ambiguous."
                ),
                Text("请统一写法。", "Use one style."),
            )
        if _DECIMAL_COMMA.match(text):
            return text.replace(",", ".", 1)
        if span := _RANGE.fullmatch(text):
            if not self.settings.ranges:
                cause = Text("“{text}”是一个范围。", '"{text}" is a range.').format(text=text)
                raise Refusal(
                    cause,
                    Text(
                        "请写一个数，或为该表指定 ranges: low、mean 或 high。",
                        "Write one number, or set ranges: low, mean or high for this table.",
                    ),
                )
            self.notes[
                Text("范围值取 {end}。", "Ranges are read at their {end} value.").format(end=self.settings.ranges)
            ] = None
            return f"{_RANGES[self.settings.ranges](float(span[1]), float(span[2]))!r} {span[3]}"
        return text

    def _plain(self, columns: dict[Heading, list[Any]], rows: list[int]) -> RawList:
        by_field = {heading.field or "": heading for heading in columns}
        cells = {name: columns[heading] for name, heading in by_field.items()}
        return self._raw(
            cells, rows, lambda _, name: by_field.get(name), {name: h.unit for name, h in by_field.items()}
        )

    def _stacked(self, columns: dict[Heading, list[Any]], rows: list[int]) -> RawList:
        """A log with a column for each hole, as a row for each layer of each hole."""
        shared = {heading.field or "": heading for heading in columns if not heading.borehole}
        cells: dict[str, list[Any]] = {name: [] for name in (*shared, "borehole", *MEASURES)}
        origins: list[tuple[int, dict[str, Heading]]] = []
        for hole in dict.fromkeys(heading.borehole for heading in columns if heading.borehole):
            own = {heading.field or "": heading for heading in columns if heading.borehole == hole}
            for i, row in enumerate(rows):
                measures = {name: columns[heading][i] for name, heading in own.items()}
                if all(
                    cell is None or (name != "bottom_level" and cell in (0, "0")) for name, cell in measures.items()
                ):
                    continue
                origins.append((row, shared | own))
                for name, column in cells.items():
                    cell = (
                        hole
                        if name == "borehole"
                        else columns[shared[name]][i]
                        if name in shared
                        else measures.get(name)
                    )
                    bare = name in own and cell not in (None, REFUSED) and text_of(cell)[-1].isdigit()
                    column.append(f"{cell} {own[name].unit}" if bare else cell)
        spelled = {name: heading.unit for name, heading in shared.items()}
        return self._raw(cells, [row for row, _ in origins], lambda i, name: origins[i][1].get(name), spelled)

    def _raw(self, cells: dict[str, list[Any]], rows: list[int], heading_of: Any, spelled: dict[str, str]) -> RawList:
        def place(index: int, name: str) -> Place:
            heading = heading_of(index, name)
            return self.sheet.place(rows[index], *((heading.column, heading.text) if heading else ()))

        return RawList(len(rows), cells, place, spelled)

    def _complete(self, raw: RawList) -> None:
        for name in {"layers": ["borehole"], "loads": ["member"], "positions": ["member"]}.get(self.name, []):
            column = raw.cells.get(name, [])
            for row in range(1, len(column)):
                column[row] = column[row - 1] if column[row] is None else column[row]
        for name, constant in self.settings.constants.items():
            raw.cells[name] = [constant if cell is None else cell for cell in raw.cells.get(name, [None] * raw.size)]
        if self.name in ("soils", "layers"):
            self._soils(raw, "id" if self.name == "soils" else "soil")
        if self.name == "layers":
            self._absent_layers(raw)
        if self.name == "loads":
            self._loads(raw)
        if self.name == "claims" and (unit := raw.units.get("value")):
            raw.cells["value"] = [
                f"{v} {unit}" if str(v)[-1].isdigit() and v is not REFUSED else v for v in raw.cells["value"]
            ]

    def _soils(self, raw: RawList, key: str) -> None:
        numbers, names = (raw.cells.setdefault(name, [None] * raw.size) for name in (key, "name"))
        for row, sublayer in enumerate(raw.cells.pop(SUBLAYER, [None] * raw.size)):
            if REFUSED in (numbers[row], names[row]):
                continue
            if sublayer is REFUSED:
                numbers[row] = REFUSED
            elif numbers[row] is not None and sublayer is not None and text_of(sublayer) != "0":
                numbers[row] = f"{text_of(numbers[row])}-{text_of(sublayer)}"
            elif fused := split_fused(text_of(numbers[row] or names[row] or "")):
                numbers[row], names[row] = fused[0], names[row] if numbers[row] and names[row] else fused[1]
        if DENSITY in raw.cells:
            self.notes[Text("重度取密度乘以 10。", "Unit weight is taken as density times 10.")] = None
            heading, weights = raw.units.pop(DENSITY, "") or "g/cm3", []
            for row, cell in enumerate(raw.cells.pop(DENSITY)):
                try:
                    if cell not in (None, REFUSED):
                        number, spelling = units.split_quantity(text_of(cell))
                        cell = round(number * units.factor_for(spelling or heading, "kg/m3") * _GRAVITY / 1000, 9)
                except Refusal as refusal:
                    self.problems.append(refusal.at(raw.place(row, DENSITY)))
                    cell = REFUSED
                weights.append(cell)
            raw.cells["gamma"] = weights

    def _absent_layers(self, raw: RawList) -> None:
        """A row with no depths is a layer that the hole lacks; but the last may only have lost its bottom."""
        holes, thickness = raw.cells.get("borehole", []), raw.cells.setdefault("thickness", [None] * raw.size)
        for row in range(len(holes) - 1):
            if holes[row] == holes[row + 1] and all(
                raw.cells[name][row] is None for name in MEASURES if name in raw.cells
            ):
                thickness[row] = 0.0
                self.notes[
                    Text("未填深度的土层视为该孔缺失此层。", "A layer with no depth is taken as absent from its hole.")
                ] = None

    def _loads(self, raw: RawList) -> None:
        # One column often holds both combinations and actions.
        actions = self._actions()
        if "action" not in raw.cells and actions & set(kinds := raw.cells.get("combination", [])):
            raw.cells["action"] = [kind if kind in actions else None for kind in kinds]
            raw.cells["combination"] = [None if kind in actions else kind for kind in kinds]
        if self.settings.compression == "negative":
            raw.negated.add("F")
            self.notes[
                Text(
                    "轴力以受压为负，已反号；弯矩和剪力未变。",
                    "Compression is negative, so F is reversed. Moments and shears are not.",
                )
            ] = None
        forces = raw.cells.get("F", [])
        upward = sum(cell < 0 if isinstance(cell, float) else str(cell).startswith("-") for cell in forces)
        if not self.settings.compression and forces and upward >= _NEARLY_ALL * len(forces):
            cause = Text(
                "竖向力几乎都是负值（向上），该表很可能以受压为负。",
                "Nearly all vertical forces are upward, so this table probably has compression negative.",
            )
            mend = Text(
                "请为该表指定 compression: negative 或 positive。",
                "Set compression: negative, or positive, for this table.",
            )
            self.problems.append(Problem(raw.place(0, "F"), cause, mend))
