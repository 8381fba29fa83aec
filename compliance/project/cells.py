"""Cells into typed columns, by the vocabulary."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from compliance.common import units
from compliance.common.problems import Problem, Refusal, suggest
from compliance.common.text import Text, as_text
from compliance.common.yaml_files import read_yaml
from compliance.project.model import REFUSED, Listing, RawList
from compliance.rules.schema import FieldSpec, ListSpec

_FLAGS = {"true": 1.0, "yes": 1.0, "是": 1.0, "1": 1.0, "false": 0.0, "no": 0.0, "否": 0.0, "0": 0.0}
_SMALLER = {"m": "mm", "kN": "N", "kN*m": "N*mm", "MPa": "kPa", "kN/m3": "N/m3"}
_NUMERIC = ("number", "integer", "flag")
_QUOTED = 80  # characters of a cell, in a message
MOST_PROBLEMS_IN_A_COLUMN = 50


def unknown_field(key: str) -> Text:
    return Text("没有名为“{key}”的字段。", 'There is no field "{key}".').format(key=key)


@lru_cache(maxsize=1 << 14)
def folded(word: str) -> str:
    """A word without the differences that carry no meaning."""
    return "".join(units.plain(word).casefold().replace("粘", "黏").replace("ф", "φ").replace("_", " ").split())


def text_of(cell: Any) -> str:
    if isinstance(cell, list | dict):
        raise Refusal(
            Text("此处应为单个值。", "One value is needed here."), Text("请去掉括号。", "Remove the brackets.")
        )
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell).strip()


def flag_of(cell: Any) -> float:
    if (word := folded(text_of(cell))) not in _FLAGS:
        raise Refusal(
            Text("“{word}”不是“是”或“否”。", '"{word}" is not true or false.').format(word=word[:_QUOTED]),
            Text("请填“是”或“否”。", suggest(word, _FLAGS).en),
        )
    return _FLAGS[word]


@cache
def _spellings() -> dict[str, list[str]]:
    return {folded(word): others for word, others in read_yaml(Path(__file__).with_name("spellings.yaml")).items()}


def in_chinese(choices: Mapping[str, Sequence[str]], choice: str) -> str:
    """What a choice is called in Chinese. A grade, such as HRB400, is called by its name."""
    if re.fullmatch(r"[A-Z]+[\d.]+", choice):
        return choice
    return next((word for word in choices[choice] if not word.isascii()), next(iter(choices[choice]), choice))


def choice_reader(choices: dict[str, tuple[str, ...]]) -> Callable[[Any], str]:
    known = {folded(word): choice for choice, words in choices.items() for word in (choice, *words)}

    def read(cell: Any) -> str:
        if (word := folded(text_of(cell))) in known:
            return known[word]
        for declared, choice in known.items():
            if word in map(folded, _spellings().get(declared, ())):
                return choice
        cause = Text("“{word}”不是可选的值。", '"{word}" is not one of the choices.')
        listed = Text("可用：{words}。", "").format(words="、".join(in_chinese(choices, each) for each in choices))
        raise Refusal(cause.format(word=text_of(cell)[:_QUOTED]), Text(listed.zh, suggest(text_of(cell), choices).en))

    return read


def is_per_metre(spelling: str, unit: str) -> bool:
    return bool(spelling) and "/" in spelling and units.unit(spelling).dimension == units.unit(f"{unit}/m").dimension


def number_of(
    cell: Any, title: Text, unit: str, plausible: tuple[float, float] | None, heading: str = "", per_metre: bool = False
) -> float:
    """In m, kN and rad. A bare number is in the `heading`'s unit, or else in `unit`."""
    number, spelling = units.split_quantity(text_of(cell))
    spelling = spelling or heading
    expected = f"{unit}/m" if per_metre and is_per_metre(spelling, unit) else unit
    value = number * units.factor_for(spelling, expected)
    if plausible and not _within(value, unit, plausible):
        cause = Text(
            "{title}为 {given} 不合常理，应在 {low:g} 至 {high:g}{unit} 之间。",
            "{given} is not plausible for {title}: {low:g} to {high:g}{unit} is.",
        )
        written = f"{number:g} {spelling or unit}".strip()
        mend = Text("请核对数值和单位。", "Check the number and its unit.")
        if (smaller := _SMALLER.get(unit)) and _within(number * units.unit(smaller).factor, unit, plausible):
            mend = Text(
                "若单位是 {unit}，请写“{number:g} {unit}”。", 'If it is in {unit}, write "{number:g} {unit}".'
            ).format(number=number, unit=smaller)
        named = Text(title.zh, f'"{title.en}"')
        (low, high), spaced = plausible, f" {unit}".rstrip()
        raise Refusal(cause.format(title=named, given=written, low=low, high=high, unit=spaced), mend)
    return value


def _within(value: Any, unit: str, plausible: tuple[float, float]) -> Any:
    shown = value / units.unit(unit).factor
    return (shown >= plausible[0] - 1e-9) & (shown <= plausible[1] + 1e-9)


def cell_reader(spec: FieldSpec, heading: str = "") -> Callable[[Any], Any]:
    # What a bare number counts may follow it, as in 0.10g, 50年 and 26层.
    counted = "".join(re.findall(r"（(\w)）$", spec.title.zh)) + "层根跨" * (spec.type == "integer")

    def number(cell: Any) -> float:
        if counted and not spec.unit and isinstance(cell, str):
            cell = re.sub(rf"(?<=\d)\s*[{counted}]\s*$", "", units.plain(cell))
        if spec.words and (word := folded(text_of(cell))) in spec.words:
            return spec.words[word] * units.unit(spec.unit).factor
        value = number_of(cell, spec.title, spec.unit, spec.plausible, heading, spec.per_metre)
        if spec.type == "integer" and not value.is_integer():
            raise Refusal(
                Text("{n} 不是整数。", "{n} is not a whole number.").format(n=cell), Text("请改为整数。", "Write one.")
            )
        return value

    def points(cell: Any) -> list[list[float]]:
        if not (isinstance(cell, list) and cell and all(isinstance(p, list) and len(p) == 2 for p in cell)):
            mend = Text("请写作 ", "Write it like ") + "[[-0.9, 0], [0.9, 0]]"
            raise Refusal(Text("此处应为坐标列表。", "A list of points is needed here."), mend)
        return [[number(x), number(y)] for x, y in cell]

    def given(cell: Any) -> dict[str, str]:
        if not isinstance(cell, dict) or None in cell.values():
            raise Refusal(
                Text("此处应为符号及其值。", "Symbols with their values are needed here."), as_text("{fa: 200 kPa}")
            )
        return {symbol: text_of(value) for symbol, value in cell.items()}

    readers: dict[str, Callable[[Any], Any]] = {
        "number": number,
        "integer": number,
        "flag": flag_of,
        "points": points,
        "given": given,
    }
    return choice_reader(spec.choices) if spec.type == "choice" else readers.get(spec.type, text_of)


def typed(raw: RawList, spec: ListSpec, problems: list[Problem]) -> Listing:
    listing = Listing(raw.size, raw.place)
    blank = np.full(raw.size, np.nan)
    for name, field in spec.fields.items():
        values = _column(raw, name, field, listing, problems) if name in raw.cells else None
        if field.type not in _NUMERIC:
            listing.words[name] = values or [None] * raw.size
        elif values is None:
            listing.numbers[name] = blank.copy()
        else:
            listing.numbers[name] = np.array(values, float) * (-1 if name in raw.negated else 1)
        if field.required and raw.size:
            cause = Text("缺少{title}（{name}）。", '"{name}" ({title}) is missing.').format(
                title=field.title, name=name
            )
            for row in np.flatnonzero(~listing.has(name))[:MOST_PROBLEMS_IN_A_COLUMN].tolist():
                problems.append(Problem(raw.place(row, ""), cause, Text("请补上。", "Add it.")))
    return listing


def _column(raw: RawList, name: str, spec: FieldSpec, listing: Listing, problems: list[Problem]) -> Any:
    heading, cells = raw.units.get(name, ""), raw.cells[name]
    if spec.per_metre and "/" in heading:
        listing.per_metre.update(dict.fromkeys(range(raw.size), name))
    elif spec.type == "number" and (plain := _plain_numbers(cells, spec, heading)) is not None:
        return plain
    read, values = cell_reader(spec, heading), list[Any]()
    if not spec.per_metre:
        with suppress(TypeError, Refusal):  # a list in a cell, or a fault: these are for the loop, which has places
            if REFUSED not in (distinct := set(cells)):
                return [*map({cell: read(cell) for cell in distinct - {None}}.get, cells)]
    seen: dict[Any, Any] = {None: None}
    refused, faults = listing.refused.setdefault(name, np.zeros(raw.size, bool)), 0
    for row, cell in enumerate(cells):
        try:
            if cell is REFUSED:
                values.append(None)
                refused[row] = True
                continue
            if isinstance(cell, list | dict):
                values.append(read(cell))
                continue
            if cell not in seen:
                seen[cell] = read(cell)
            values.append(seen[cell])
            if spec.per_metre and isinstance(cell, str) and "/" in cell:
                listing.per_metre[row] = name
        except Refusal as refusal:
            values.append(None)
            refused[row], faults = True, faults + 1
            if faults <= MOST_PROBLEMS_IN_A_COLUMN:
                problems.append(refusal.at(raw.place(row, name)))
    return values


def _plain_numbers(cells: list[Any], spec: FieldSpec, heading: str) -> Any:
    """The whole column at once, if it is all bare and plausible numbers."""
    types = set(map(type, cells))
    if types - {float, int, str, type(None)}:
        return None
    if str in types and "_" in "".join(cells if len(types) == 1 else [c for c in cells if type(c) is str]):
        return None  # Python would read 1_000
    try:
        values = np.array(cells, float) * units.factor_for(heading, spec.unit)
    except (ValueError, Refusal):
        return None
    sound = _within(values, spec.unit, spec.plausible) if spec.plausible else np.isfinite(values)
    return values if sound.all() or np.count_nonzero(~sound) == cells.count(None) else None
