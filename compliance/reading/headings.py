"""What the words over one column mean: its field and its unit."""

import itertools
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from compliance.common import units
from compliance.common.problems import Refusal
from compliance.common.text import Text
from compliance.project.cells import folded, text_of
from compliance.project.vocabulary import PILE_TYPES
from compliance.reading.heading_words import (
    BRACKETS,
    PREFERRED_STATISTICS,
    SHEAR_WORDS,
    as_unit,
    pile_type,
    shear_test,
    statistic,
)
from compliance.reading.second_names import helpers_of, second_names
from compliance.reading.table_settings import IGNORE, Settings
from compliance.rules.schema import ListSpec

DENSITY, SUBLAYER, SUBSUBLAYER = "mass_density", "sublayer", "subsublayer"
MEASURES = ("thickness", "bottom_depth", "bottom_level")
STRENGTHS = frozenset({"ck", "phik"})
DOUBT = "?"  # among a heading's fields when some of its words may change its meaning
_CHINESE_RUN = re.compile("(?:[xyXY]?[\u4e00-\u9fff])+")
_DENSITY_WORDS = ("密度", "质量密度", "天然密度", "ρ")
# Characters that may join a field's name without making it another quantity, as 干 does 密度 or 浮 does 重度.
_NEUTRAL = frozenset("建议取值标准设计平均基础底面柱桩岩土层的地天然尺寸方向xy")
_LIKE_A_LOAD = re.compile(r"力矩|moment|shear|[mv]\W*[xy]|^\W*[mvqhf][xy123](?![a-z]{4})")
# Words over a column, or over a group of them, that make these fields other quantities.
_QUALIFIERS = {
    "修正|复合|处理后|加固|回弹|弹性": ("fak", "Es", "E0"),
    "触探|静探|抗拔|负摩": PILE_TYPES.fields,
    "(干|浮|有效|饱和)(密度|重度|容重)": ("gamma", DENSITY),
    "相对|最[大小](?!值)|[Dd]ry": ("gamma", DENSITY),
    "自重": ("collapse_coefficient",),
    "休止|十字板|残余|有效": ("ck", "phik"),
    "柱(?![下基])|垫层|台阶": ("lx", "ly", "h", "concrete", "plan_size"),
    "尺寸|边长|截面|偏心": ("x", "y"),
    "拉力|拔力|^[恒活]荷?载( |$)": ("F",),
    "承压": ("water_depth",),
}
_OTHER_WATER = re.compile("初见|水位.*(标高|高程)")  # usual beside the depth to standing water, and not needed
_OTHER_STEP = re.compile("本级|卸载|卸荷|回弹")  # beside the total load and settlement of a load test
_AMBIGUOUS = Text("表头含义不明确。", "The heading is ambiguous.")
MAP_IT = Text(
    "请改写表头，或在 columns 中指明，如 columns: {{{h}: 字段名或 ignore}}。",
    "Reword it, or say what it is: columns: {{{h}: a field, or ignore}}.",
)


def _is_fragment(words: str) -> bool:
    return 0 < len(words) <= 3 and all("\u4e00" <= character <= "\u9fff" for character in words)


@dataclass(frozen=True)
class Heading:
    column: int
    text: str
    field: str | None
    unit: str
    borehole: str | None = None  # in a log with a column for each hole
    variant: tuple[str, str] = ("", "")  # the shear test and the statistic, of which a table may give several
    is_second: bool = False  # whether it is read by a second name


class Ambiguous(Refusal):
    def __init__(self, text: str, fields: Collection[str] = ()) -> None:
        super().__init__(_AMBIGUOUS, MAP_IT.format(h=text))
        self.fields = set(fields) - {"", DOUBT}  # that it might be


class Names:
    """The headings of one list. `implied` is what a program's own headings mean, where the settings do not say."""

    def __init__(self, name: str, spec: ListSpec, settings: Settings, implied: Mapping[str, str]) -> None:
        self.spec, self.holes = spec, frozenset[str]()
        self.unmatched = {folded(heading): heading for heading, field in settings.columns.items() if field != IGNORE}
        self.mapping = {folded(heading): field for heading, field in (*implied.items(), *settings.columns.items())}
        self.units = {folded(heading): unit for heading, unit in settings.units.items()}
        self.words = {folded(word): "" for word in spec.ambiguous}
        for own, field in spec.fields.items():
            self.words |= {folded(word): own for word in (field.title.zh, field.title.en, *field.aliases)}
        self.words |= {folded(own): own for own in spec.fields}
        if "qsik" in spec.fields:
            self.words |= dict.fromkeys(_DENSITY_WORDS, DENSITY) | dict.fromkeys(("亚层编号", "亚层号"), SUBLAYER)
            self.words |= dict.fromkeys(("次亚层编号", "次亚层号"), SUBSUBLAYER)
        self.helpers = helpers_of(name)
        usable = (spec.fields.keys() - settings.constants.keys()) | self.helpers
        self.seconds = {word: field for word, field in second_names(name).items() if field in usable}
        self._known: dict[str, tuple[set[str], list[str]]] = {}

    def named(self, cell: object) -> tuple[set[str], list[str]]:
        """The fields that a header cell names, and the units that it states."""
        if (text := text_of(cell)) not in self._known:
            self._known[text] = self._named(text)
        return self._known[text]

    def any_named(self, cell: object) -> set[str]:
        """Its fields by their own names or, failing that, by a second name."""
        return self.named(cell)[0] or set(filter(None, [self.seconds.get(_bare(text_of(cell)))]))

    def second(self, column: int, parts: list[str]) -> Heading | None:
        """The heading by a second name, unless the settings speak of it."""
        text, parts = " ".join(parts), self._tidied(parts)
        if any(_bare(each) in self.mapping or folded(each) in self.mapping for each in (text, *parts)):
            return None
        words = [part for part in parts if _is_wording(part)] or parts[:1]
        wordy = [part for part in words if not _is_symbol(part) and not part.lstrip("-").isdecimal()] or words
        spellings = ["".join(words), "".join(wordy), "".join(wordy[-2:]), "".join(wordy[:-3:-1]), *wordy[-1:]]
        field = next(filter(None, (self.seconds.get(_bare(each)) for each in spellings)), None)
        if not field or self._is_other_quantity(parts[:-1], field):
            return None
        # A soil's columns stand under the names of groups. Elsewhere the words above matter: 孔底 over 高程.
        is_whole = field in (self.seconds.get(_bare("".join(each))) for each in (words, wordy, wordy[::-1]))
        if self.is_quantity(field) and not is_whole and "qsik" not in self.spec.fields:
            return None
        symbols = [part for part in parts[1:] if _is_symbol(part) and (self.named(part)[0] or part in words)]
        if field in self.helpers - {DENSITY} and any(self.seconds.get(_bare(each)) != field for each in symbols):
            return None  # under 基础尺寸, A is one side and not the whole size
        stated = [unit for part in parts for unit in self.named(part)[1] if unit != parts[0]]
        if self.is_quantity(field) and not self._stated_unit(text, parts, field):
            remarks = [each for each in BRACKETS.findall(units.plain(text)) if not as_unit(each)]
            if not all(self._is_neutral(each, field) for each in remarks):
                return None
        is_text = field in self.spec.fields and not self.is_quantity(field)
        unit = self._stated_unit(text, parts, field) or ("" if is_text else "".join(stated[-1:]))
        return Heading(column, text, field, unit, variant=self._variant(parts, field), is_second=True)

    def _stated_unit(self, text: str, parts: list[str], field: str | None) -> str | None:
        """By the setting `units`, which outranks the heading."""
        keys = (folded(text), *map(folded, parts), *map(_bare, parts), folded(field or ""))
        return next(filter(None, map(self.units.get, keys)), None)

    def _variant(self, parts: list[str], field: str | None) -> tuple[str, str]:
        if "qsik" not in self.spec.fields or not self.is_quantity(field or ""):
            return "", ""
        test = shear_test(" ".join(parts)) if field in STRENGTHS else None
        return test or "", next(filter(None, map(statistic, parts[1:])), "")

    def _tidied(self, parts: list[str]) -> list[str]:
        """With a word that is split down the rows made whole, and without a symbol that only repeats the word."""
        tidy: list[str] = []
        for is_split, run in itertools.groupby(parts, lambda part: _is_fragment(part) and part != "度"):
            pieces = [*run]
            tidy += ["".join(pieces)] if is_split and self._is_one_word(pieces) else pieces
        if "度" in tidy[1:] and self._is_one_word([tidy[(at := tidy.index("度", 1)) - 1], "度"]):  # else it is degrees
            tidy[at - 1 : at + 1] = [tidy[at - 1] + "度"]
        worded = {self.words.get(_bare(part)) or self.seconds.get(_bare(part)) for part in tidy if not _is_symbol(part)}
        symbols = {word for word, field in self.words.items() if field and field in worded and _is_symbol(word)}
        symbols |= {"γ"} if DENSITY in worded else set()

        def repeats(part: str) -> bool:
            """ω under 液限 has lost its subscript, and eO under 孔隙比 has a letter for its nought."""
            word = folded(part)
            is_like = word not in symbols and any(own.startswith(word) or word == own + "o" for own in symbols)
            return _is_symbol(part) and (is_like or (word == "γ" and DENSITY in worded))

        return [part for at, part in enumerate(tidy) if not (at and not as_unit(part) and repeats(part))]

    def _is_one_word(self, pieces: list[str]) -> bool:
        whole = folded("".join(pieces))
        if any(folded(piece) in self.mapping or not _is_fragment(piece) for piece in pieces):
            return False
        is_known = bool(self.words.get(whole)) or whole in self.seconds
        # Among soils, a character above a name makes another word of it, as 干 does of 密度.
        may_be_other = "qsik" in self.spec.fields or not any(self.words.get(folded(piece)) for piece in pieces)
        return is_known or (len(pieces[0]) == 1 and may_be_other)

    def is_quantity(self, field: str) -> bool:
        return field == DENSITY or (field in self.spec.fields and self.spec.fields[field].type == "number")

    def joined(self, parts: list[str]) -> str | None:
        """The field that two rows name between them: 剪力 over X向, or 稳定水位 over 埋深."""
        names = [folded(BRACKETS.sub("", units.plain(part))) for part in parts]
        pairs = itertools.permutations((name for name in names if not name.isascii()), 2)
        return next(filter(None, (self.words.get(one + other) for one, other in pairs)), None)

    def _named(self, cell: str) -> tuple[set[str], list[str]]:
        text = re.sub(r"(?<=\d)~(?=\d)", "-", units.plain(cell))
        if len(text) > 100:
            return set(), []
        inside, rest = BRACKETS.findall(text), BRACKETS.sub(" ", text).strip().removesuffix("/")
        stated = [unit for each in inside if (unit := as_unit(each))]
        remarks = [each for each in inside if not as_unit(each)]
        for whole in (cell, text, rest):
            if folded(whole) in self.mapping:
                self.unmatched.pop(folded(whole), None)
                field = self.mapping[folded(whole)]
                return {field}, [*stated, *self._trailing_unit(rest, field)]
        if folded(rest) not in self.words:
            cuts = (match.start() for match in re.finditer(r"[/,_ ]", rest))
            if cut := next((i for i in cuts if self._ends_in_unit(rest, i)), 0):
                rest, stated = rest[:cut], [*stated, as_unit(rest[cut + 1 :]) or ""]
        if folded(rest) in self.words:
            field = self.words[folded(rest)]
            symbols = [unit for unit in stated if self.words.get(folded(unit)) == field and not rest.isascii()]
            # Only the letter's case tells a void ratio from a modulus.
            doubt = (rest == "e0" and field == "E0" and not stated) or (rest == "E" and field == "e")
            doubt |= self._is_qualified(rest, remarks, field, bool(stated))
            return {field, *[DOUBT] * doubt}, [unit for unit in stated if unit not in symbols]
        if unit := as_unit(rest):
            return set(), [*stated, unit]
        names = _CHINESE_RUN.findall(rest.replace(" ", ""))
        pieces = [*(_without_pile_type(name) for name in names), _CHINESE_RUN.sub("", rest.replace(" ", ""))]
        fields = {self.words[word] for piece in (*pieces, *remarks) if (word := folded(piece)) in self.words}
        doubt = any(not self._is_neutral(piece, field) for field in fields - {""} for piece in pieces)
        doubt |= any(self._is_qualified(rest, remarks, field, bool(stated)) for field in fields)
        return fields | ({DOUBT} if doubt else set()), stated

    def _ends_in_unit(self, heading: str, cut: int) -> bool:
        """N/kN and h/mm are a symbol and its unit, where N/mm2 is a unit alone."""
        if not (unit := as_unit(heading[cut + 1 :])) or folded(unit) in self.words:
            return False
        field = self.spec.fields.get(self.words.get(folded(heading[:cut]), ""))
        return not as_unit(heading) or bool(field and units.unit(field.unit).dimension == units.unit(unit).dimension)

    def _trailing_unit(self, heading: str, field: str) -> list[str]:
        """That of a heading which the user has mapped: Fz/MN, Fz_MN or 轴力MN. A last letter alone is a symbol."""
        if unit := as_unit(heading.partition("/")[2]):
            return [unit]
        for cut in re.finditer("[,_ ]|(?<=[\u4e00-\u9fff])(?=[A-Za-z])", heading):
            if (unit := as_unit(heading[cut.end() :])) and folded(unit) not in self.words:
                is_tonnes = unit == "t" and field in self.spec.fields and "kN" in self.spec.fields[field].unit
                return [unit] * (len(unit) > 1 or is_tonnes)
        return []

    def _is_qualified(self, name: str, remarks: list[str], field: str, has_unit: bool) -> bool:
        """Whether a bracket may make it another quantity, as in 重度(浮) or 侧阻力特征值(qsik)."""
        if not self.is_quantity(field):
            return False
        for remark in remarks:
            if (named := self.words.get(folded(remark), self.words.get(folded(name + remark)))) is not None:
                if named != field:
                    return True
            # With no unit beside it, a strange bracket is refused as a unit that is not known.
            elif has_unit and not (pile_type(remark) or self._is_neutral(remark, field)):
                return True
        return False

    def _is_neutral(self, piece: str, field: str) -> bool:
        """Whether more words leave a heading the same quantity: 建议值 does, the fa of 承载力特征值fa does not."""
        word = folded(piece).strip("*:/-—")
        if word in self.words or (len(word) <= 1 and not _CHINESE_RUN.match(word)):
            return True
        if field in self.spec.fields and self.spec.fields[field].type != "number":
            return not word.isascii()
        own = "".join(name for name, named in self.words.items() if named == field and not name.isascii())
        return not re.search("[a-wz]", word) and set(word) <= _NEUTRAL | set(own)

    def heading(self, column: int, whole: list[str]) -> Heading:
        text, parts = " ".join(whole), self._tidied(whole)
        if "qsik" in self.spec.fields and not self.joined(parts):
            parts = [part for at, part in enumerate(parts) if not (at and statistic(part))]
        if shear_test(text) and any(self.named(SHEAR_WORDS.sub("", part))[0] & STRENGTHS for part in parts):
            parts = [part if folded(part) in self.mapping else SHEAR_WORDS.sub("", part) for part in parts]
            parts = [part for part in parts if part.strip(" ()")]
        named = [self.named(part) for part in parts]
        fields = {field for found, _ in named for field in found}
        stated = [unit for _, found in named for unit in found]
        # In a row of units, N is newtons and h is hours; elsewhere they are symbols.
        if len(fields - {""}) > 1 and as_unit(parts[-1]):
            fields, stated = {field for found, _ in named[:-1] for field in found}, [*stated, parts[-1]]
        elif (
            len(parts) > 1
            and parts[-1].strip() == "N"
            and "F" in fields
            and any(folded(part) in ("n", "f", "fz", "fy", "f3", "p") for part in parts[:-1])
        ):
            stated.append("N")
        mapped = [self.mapping[key] for key in map(folded, (text, *whole)) if key in self.mapping]
        for key in map(folded, (text, *whole)):
            self.unmatched.pop(key, None)
        candidates, fields = fields, set(mapped[:1]) or self._together(parts, fields - {""} or fields)
        if fields == {""} or len(fields) > 1 or (not fields and self._could_be_zeroed(text, stated)):
            raise Ambiguous(text, candidates)
        hole = next((part for part in parts if part in self.holes), None)
        field = next(iter(fields - {IGNORE}), None)
        if hole and field not in MEASURES and not mapped:
            cause = Text(
                "未说明该孔的数是层底深度、层厚还是层底标高。",
                "It is not said whether this hole's figures are depths, thicknesses or levels.",
            )
            raise Refusal(cause, MAP_IT.format(h=text))
        if field in PILE_TYPES.fields and (pile := next(filter(None, map(pile_type, parts)), None)):
            field = f"{field}_{pile}"
        numeric = field == DENSITY or (
            field in self.spec.fields and self.spec.fields[field].type in ("number", "points")
        )
        if unit := self._stated_unit(text, whole, field):
            stated = [unit]
        elif numeric:
            self._check_units(field or "", " ".join(parts), stated)
        has_unit = stated and (numeric or field == "value" or field in self.helpers)
        return Heading(column, text, field, stated[-1] if has_unit else "", hole, self._variant(whole, field))

    def _together(self, parts: list[str], fields: set[str]) -> set[str]:
        """What a heading's rows mean when they are read as one, from the `fields` that each names alone."""
        if "water_depth" in self.spec.fields and _OTHER_WATER.search("".join(parts)):
            return {IGNORE}
        if "s" in self.spec.fields and _OTHER_STEP.search("".join(parts)):
            return {IGNORE}
        if fields == {"e", "E0", DOUBT} and "e0" in parts:
            return {"e"}
        if joined := self.joined(parts):
            return {"" if DOUBT in fields or self._is_other_quantity(parts, joined) else joined}
        return {""} if self._is_doubtful(parts, fields) else fields

    def _is_other_quantity(self, parts: list[str], field: str) -> bool:
        others = " ".join(part for part in parts if field not in self.named(part)[0])
        return any(field in fields and re.search(words, others) for words, fields in _QUALIFIERS.items())

    def _is_doubtful(self, parts: list[str], fields: set[str]) -> bool:
        """Whether a heading says more, in its other rows, than the field that it names."""
        if not fields:
            return False
        field = min(fields)
        if field in PILE_TYPES.fields and any(part.endswith("桩") and not pile_type(part) for part in parts):
            return True
        if self._is_other_quantity(parts, field):
            return True
        if field not in self.spec.fields or self.spec.fields[field].type != "number":
            return False
        below = itertools.dropwhile(lambda part: not self.named(part)[0], parts)
        return any(
            not any(self.named(part))
            and not (
                part in self.holes or pile_type(part) or self._is_neutral(BRACKETS.sub("", units.plain(part)), field)
            )
            for part in below
        )

    def _could_be_zeroed(self, text: str, stated: list[str]) -> bool:
        """Whether an unknown column looks like a field that is zero when absent, as a misspelt moment does."""
        zeroed = {name: field for name, field in self.spec.fields.items() if field.default == "0"}
        words = [*zeroed, *(word for word in self.spec.ambiguous if zeroed and not word.isascii())]
        dimensions = {units.unit(field.unit).dimension for field in zeroed.values()}
        if "Mx" in zeroed and _LIKE_A_LOAD.search(folded(text)):
            return True
        return any(folded(word) in folded(text) for word in words) or any(
            units.unit(each).dimension in dimensions for each in stated
        )

    def _check_units(self, field: str, text: str, stated: list[str]) -> None:
        """A bracket that is not understood may be a unit, and then the default unit would be a guess."""
        if field == "F" and "(N)" in (plain := units.plain(text)) and re.fullmatch(r"[\u4e00-\u9fff ]+\(N\)", plain):
            cause = Text("(N) 可能是符号，也可能是牛顿。", "(N) may be the symbol, or newtons.")
            raise Refusal(cause, Text("请写作 F (kN) 或 F (N)。", "Head it F (kN) or F (N)."))
        if old := re.search(r"(?<![a-z])(tf|kgf)|吨力", text.lower()):
            units.unit(old[0])
        for inside in BRACKETS.findall(units.plain(text)):
            harmless = folded(inside) in (*self.words, "", "-", "/", "1", "无量纲") or pile_type(inside)
            if (
                not harmless
                and statistic(inside) not in PREFERRED_STATISTICS
                and not as_unit(inside)
                and not stated
                and (field == DENSITY or self.spec.fields[field].unit)
            ):
                units.unit(inside)
        if len({units.unit(unit) for unit in stated}) > 1:
            raise Refusal(
                Text("表头中有两个不同的单位。", "The heading states two units."), Text("请只保留一个。", "Keep one.")
            )


def _without_pile_type(name: str) -> str:
    return re.sub("^.*?桩", "", name) if pile_type(name) else name


def _is_wording(part: str) -> bool:
    """Whether a heading's cell is other than its unit, or what a row of units has where there is none."""
    return part.strip("-/—").lower() not in ("", "text", "unitless") and not as_unit(part.strip("()"))


def _is_symbol(word: str) -> bool:
    return bool(re.fullmatch("[A-Za-zα-ωΦ][A-Za-z0-9]{0,2}", word))


def _bare(heading: str) -> str:
    """Folded, and without brackets, a footnote's star or a unit after a stroke."""
    word, stroke, rest = BRACKETS.sub("", units.plain(heading)).strip("* :").partition("/")
    return folded(
        word if not rest or (as_unit(rest) and not re.fullmatch("(?i)[hd][1-6]", rest)) else word + stroke + rest
    )
