"""A small pint registry, and the spellings engineers type.

Arrays hold numbers in one coherent set (m, kN, s, rad), so a formula whose dimensions are proved needs no conversion.
"""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple

from compliance.common.cache import Memo
from compliance.common.problems import Refusal
from compliance.common.text import Text


@dataclass(frozen=True)
class Dimension:
    """As pint finds it for a unit. pint is imported only for a unit that no earlier run has met."""

    powers: tuple[tuple[str, float], ...] = ()

    @staticmethod
    def of(powers: Mapping[str, Any]) -> "Dimension":
        return Dimension(tuple(sorted((base, float(power)) for base, power in powers.items())))

    def __bool__(self) -> bool:
        return bool(self.powers)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return _product_of(self, other)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return _product_of(self, other**-1)

    def __pow__(self, power: float) -> "Dimension":
        return Dimension(tuple((base, own * power) for base, own in self.powers)) if power else DIMENSIONLESS


DIMENSIONLESS = Dimension()


@cache
def _product_of(left: Dimension, right: Dimension) -> Dimension:
    powers = dict(left.powers)
    for base, power in right.powers:
        powers[base] = powers.get(base, 0) + power
    return Dimension.of({base: power for base, power in powers.items() if power})


# Angle is a dimension here, so that tan() of a bare number is a load error.
_DEFINITIONS = f"""
m = [length]; kN = [force]; s = [time]; rad = [angle]; kg = [mass]
km = 1e3 * m; cm = 1e-2 * m; mm = 1e-3 * m; N = 1e-3 * kN; MN = 1e3 * kN
kPa = kN / m ** 2; Pa = 1e-3 * kPa; MPa = 1e3 * kPa; GPa = 1e6 * kPa
deg = {math.pi / 180!r} * rad; percent = 1e-2; hour = 3600 * s; day = 86400 * s; g = 1e-3 * kg; t = 1e3 * kg
tonf = 9.80665 * kN; kip = 4.4482216152605 * kN; ft = 0.3048 * m
"""
_NAMES = ["m", "km", "cm", "mm", "N", "kN", "MN", "Pa", "kPa", "MPa", "GPa", "s", "day", "rad", "deg", "kg", "g", "t"]
_SPELLINGS = {name.lower(): name for name in _NAMES} | {
    "米": "m", "厘米": "cm", "毫米": "mm", "平方米": "m**2", "立方米": "m**3",
    "牛": "N", "千牛": "kN", "千帕": "kPa", "兆帕": "MPa", "knm": "kN*m", "nmm": "N*mm", "千牛米": "kN*m",
    "°": "deg", "度": "deg", "degree": "deg", "degrees": "deg", "%": "percent",
    "h": "hour", "d": "day", "天": "day", "吨": "t",
    "tonf": "tonf", "kip": "kip", "kips": "kip", "ft": "ft",  # as analysis programs write them
}  # fmt: skip
_FACTOR = re.compile(r"([^\d^]+)\^?([1-6])?")
_QUANTITY = re.compile(r"([+-]?(?:\d[\d,]*\.?\d*|\.\d+)(?:[eE][+-]?\d{1,3})?)\s*(.*)", re.ASCII | re.DOTALL)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}((,\d{3})+\.\d*|(,\d{3}){2,})")
_LONGEST = 80
_MOST_REMEMBERED = 200


class Unit(NamedTuple):
    factor: float  # one of this unit, in the coherent set
    dimension: Dimension


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None)
    for definition in re.split(r"[;\n]", _DEFINITIONS.strip()):
        registry.define(definition.strip())
    return registry


def plain(text: str) -> str:
    """Full-width forms, superscripts and typographic minus signs as ordinary characters."""
    if text.isascii():
        return text.strip()
    text = re.sub(r"(?<=\d)(?=[⁰¹²³⁴-₉¼-¾①-⒛])|(?<=[⁰¹²³⁴-₉¼-¾①-⒛])(?=\d)", "^", text)  # or 10³ would read as 103
    return unicodedata.normalize("NFKC", text.replace("º", "°")).replace("−", "-").strip()


@lru_cache(maxsize=1024)
def unit(spelling: str) -> Unit:
    above, slash, below = plain(spelling).lower().replace("**", "^").partition("/")
    try:
        expression = "1" if above.strip() in ("", "1") else _product(above)
        if slash:
            expression += f"/({_product(below.strip(' ()'))})"
    except KeyError:
        cause = Text("无法识别单位“{unit}”。", 'The unit "{unit}" is not known.').format(unit=spelling)
        mend = Text(
            "请写作 m、mm、kN、kN*m、kPa、MPa、kN/m3、deg 等。", "Write it like m, mm, kN*m, kPa, kN/m3 or deg."
        )
        raise Refusal(cause, mend) from None
    memo, known = _resolved()
    if expression not in known:
        quantity = _registry().Quantity(1.0, expression if expression != "1" else "").to_root_units()
        known[expression] = float(quantity.magnitude), dict(Dimension.of(quantity.dimensionality).powers)
        if len(known) <= _MOST_REMEMBERED:
            memo.write(dict(known))
    return Unit(known[expression][0], Dimension.of(known[expression][1]))


@cache
def _resolved() -> tuple[Memo, dict[str, Any]]:
    """What pint made of each unit on earlier runs."""
    memo = Memo("units")
    return memo, memo.read() or {}


def _product(text: str) -> str:
    factors = []
    for part in re.split(r"\s*[*·⋅•∙×.\- ]\s*", text.strip()):
        if not (match := _FACTOR.fullmatch(part)):
            raise KeyError(part)
        factors.append(f"({_SPELLINGS[match[1]]})**{match[2] or 1}")
    return "*".join(factors)


def split_quantity(text: str) -> tuple[float, str]:
    """The number and the unit's spelling in text such as `900 mm`."""
    match = _QUANTITY.fullmatch(plain(text)) if len(text) <= _LONGEST else None
    if not match or re.match(r"(?!1/)[\d.,^]", match[2]):
        cause = Text("“{text}”不是数值。", '"{text}" is not a number.').format(text=text[:_LONGEST])
        raise Refusal(
            cause, Text("请写一个数，可带单位，如 900 mm。", "Write one number, with or without a unit: 900 mm.")
        )
    digits, spelling = match.groups()
    if "," in digits and not _GROUPED.fullmatch(digits):
        cause = Text("“{text}”中的逗号含义不明。", 'The comma in "{text}" is ambiguous.').format(text=text)
        raise Refusal(cause, Text("小数点请用“.”，不加千位分隔符。", "Use a point for decimals and no thousands mark."))
    number = float(digits.replace(",", ""))
    if not math.isfinite(number):
        raise Refusal(Text("“{text}”过大。", '"{text}" is too large.').format(text=text), Text("请核对。", "Check it."))
    return number, spelling


def factor_for(spelling: str, expected: str) -> float:
    """What brings a number in `spelling` into the coherent set; with no spelling it is in the `expected` unit."""
    found = unit(spelling or expected)
    if found.dimension != unit(expected).dimension:
        cause = Text("单位“{unit}”的量纲不符。", 'The unit "{unit}" has the wrong dimension.').format(unit=spelling)
        mend = Text("请用 {unit} 或同量纲的单位。", "Use {unit}, or another unit of that dimension.").format(
            unit=expected
        )
        raise Refusal(cause, mend if expected else Text("请只写数值。", "Write a bare number."))
    return found.factor


@cache
def usual(dimension: Dimension) -> str:
    """The unit in which a number of this dimension is shown, when no rule names one."""
    for spelling in ("", "kPa", "kN*m", "deg", "day"):
        if unit(spelling).dimension == dimension:
            return spelling
    bases = {"kN": "[force]", "kg": "[mass]", "m": "[length]", "s": "[time]", "rad": "[angle]"}
    own = dict(dimension.powers)
    powers = {name: own[base] for name, base in bases.items() if base in own}

    def side(sign: int) -> str:
        return "*".join(name + f"{sign * n:g}" * (sign * n != 1) for name, n in powers.items() if sign * n > 0)

    return (side(1) or "1") + (f"/{side(-1)}" if side(-1) else "")


def describe(dimension: Dimension) -> str:
    from pint.util import UnitsContainer

    return str(UnitsContainer(dict(dimension.powers))) if dimension else "no dimension"


def pretty(spelling: str) -> str:
    """A unit as it is printed for people."""
    return spelling.replace("deg", "°").replace("day", "d").translate(str.maketrans("*234", "·²³⁴"))
