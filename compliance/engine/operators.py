"""Operators and functions on arrays in which NaN means unknown, and flags are 0 and 1."""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from compliance.common.arrays import RELATIVE_TOLERANCE, Bools, Floats
from compliance.engine.rows import rows_where

ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": lambda base, power: np.power(base, power) + 0 * (base + power),  # numpy takes NaN**0 and 1**NaN as 1
    "neg": np.negative,
    "not": lambda flag: 1 - flag,
    "min": lambda *numbers: reduce(np.minimum, numbers),
    "max": lambda *numbers: reduce(np.maximum, numbers),
    "clip": lambda x, low, high: np.minimum(np.maximum(x, low), high),
    "abs": np.abs,
    "sqrt": np.sqrt,
    "hypot": lambda x, y: np.sqrt(x * x + y * y),  # np.hypot guards against overflow, at ten times the cost
    "sign": np.sign,
    "floor": lambda x: np.floor(x + RELATIVE_TOLERANCE * np.abs(x)),
    "ceil": lambda x: np.ceil(x - RELATIVE_TOLERANCE * np.abs(x)),
    "ln": np.log,
    "exp": np.exp,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "in": lambda word, *words: reduce(np.logical_or, [word == other for other in words], False) + 0 * word,
}

# Differences such as 0.1 + 0.2 - 0.3 are compared with zero, where a relative tolerance gives no room.
_NOISE = 1e-12


def compare(op: str, left: Floats, right: Floats) -> Floats:
    limit: Any = right.item() if right.size == 1 else right  # arithmetic on a float is ten times quicker
    gap = left if right.size == 1 and limit == 0 else left - right
    room = RELATIVE_TOLERANCE * abs(limit) + _NOISE
    match op:
        case "<=":
            holds = gap <= room
        case ">=":
            holds = gap >= -room
        case "<":
            holds = gap < -room
        case ">":
            holds = gap > room
        case "==":
            holds = np.abs(gap) <= room
        case _:
            holds = np.abs(gap) > room
    unknown = np.isnan(gap)
    return np.where(unknown, np.nan, holds) if 1 in unknown.tobytes() else as_flags(holds)


def as_flags(holds: Bools) -> Floats:
    """One number where all rows agree, which is usual, and spares what follows a pass over them."""
    agree = holds.size > 1 and isinstance(rows_where(holds), bool)
    return (holds[:1] if agree else holds).astype(float)
