"""All that an unknown could be, and arithmetic on that. A span may be wider than the truth, but never narrower."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce

import numpy as np

from compliance.common.arrays import Bools, Floats, Ints
from compliance.engine.operators import ARITHMETIC, compare
from compliance.engine.tags import Tags, add, taken, union
from compliance.rules.expression import COMPARISONS

_RISING = frozenset({"+", "min", "max", "clip", "sqrt", "sign", "floor", "ceil", "ln", "exp", "atan"})


@dataclass(slots=True)
class Span:
    """The least and the greatest value of each row, or of all rows. NaN is no bound at all.

    A flag's are 0 and 1. A choice has `words`, the rows in which each word is possible, and its ends only say whether
    it is bounded.
    """

    low: Floats
    high: Floats
    tags: Tags = 0
    words: Mapping[float, Bools] = field(default_factory=dict)

    @staticmethod
    def exactly(values: Floats, tags: Tags, is_choice: bool) -> "Span":
        codes = sorted(set(values[~np.isnan(values)].tolist())) if is_choice else []
        return Span(values, values, tags, {code: values == code for code in codes})

    def at(self, rows: Ints) -> "Span":
        low, high = (end[rows] if len(end) != 1 else end.repeat(len(rows)) for end in (self.low, self.high))
        words = {code: may[rows] if len(may) != 1 else may.repeat(len(rows)) for code, may in self.words.items()}
        return Span(low, low if self.low is self.high else high, taken(self.tags, rows), words)

    @property
    def may_hold(self) -> Bools:
        return np.not_equal(self.high, 0)

    @property
    def may_fail(self) -> Bools:
        return np.not_equal(self.low, 1)


UNBOUNDED = Span(np.array([np.nan]), np.array([np.nan]))


def flag(may_fail: Bools, may_hold: Bools, tags: Tags = 0) -> Span:
    return Span((~may_fail).astype(float), may_hold.astype(float), tags)


def hull(size: int, options: Sequence[tuple[Bools, Span]], tags: Tags = 0) -> Span:
    """The span of a value that is one of `options`, each possible in its own rows."""
    low, high, words = np.full(size, np.inf), np.full(size, -np.inf), dict[float, Bools]()
    for possible, span in options:
        rows = possible if len(possible) == size else possible.repeat(size)
        np.minimum(low, span.low, out=low, where=rows)
        np.maximum(high, span.high, out=high, where=rows)
        for code, may in span.words.items():
            words[code] = words.get(code, False) | (may & rows)
        tags = add(tags, span.tags, rows)
    return bounded(low, high, tags, words)


def bounded(low: Floats, high: Floats, tags: Tags, words: Mapping[float, Bools] | None = None) -> Span:
    """Both ends are finite, or there is no bound."""
    sound = np.isfinite(low) & np.isfinite(high)
    return Span(np.where(sound, low, np.nan), np.where(sound, high, np.nan), tags, words or {})


def operation(op: str, args: Sequence[Span]) -> Span:
    tags: Tags = reduce(union, [arg.tags for arg in args])
    if op == "not":
        return flag(args[0].may_hold, args[0].may_fail, tags)
    if op == "and":
        return flag(_any([arg.may_fail for arg in args]), ~_any([~arg.may_hold for arg in args]), tags)
    if op == "or":
        return flag(~_any([~arg.may_fail for arg in args]), _any([arg.may_hold for arg in args]), tags)
    if op in COMPARISONS:
        return flag(*_compared(op, *args), tags)
    exact = ARITHMETIC[op](*(arg.low for arg in args))
    if all(arg.low is arg.high for arg in args):
        exact = np.where(np.isfinite(exact), exact, np.nan)
        return Span(exact, exact, tags)
    is_exact = ~_any([arg.low != arg.high for arg in args])
    low, high = _ends(op, args)
    return bounded(np.where(is_exact, exact, low), np.where(is_exact, exact, high), tags)


def among(word: Span, others: Sequence[Span]) -> Span:
    """Whether a choice equals one of some others."""
    is_open = _any([np.isnan(each.low) for each in (word, *others)])
    may_fail, may_hold = is_open, is_open
    for code, possible in word.words.items():
        sharing = [other for other in others if code in other.words]
        must_be = [other.words[code] & (sum(other.words.values()) == 1) for other in sharing]
        may_hold = may_hold | possible & _any([other.words[code] for other in sharing])
        may_fail = may_fail | possible & ~_any(must_be)
    return flag(may_fail, may_hold, reduce(union, [other.tags for other in others], word.tags))


def _any(masks: Sequence[Bools]) -> Bools:
    return reduce(np.logical_or, masks, np.zeros(1, bool))


def _compared(op: str, left: Span, right: Span) -> tuple[Bools, Bools]:
    """Where it may be false, and where it may be true."""
    if op in ("==", "!="):
        differs = (compare("<=", left.high, right.low) != 1) | (compare(">=", left.low, right.high) != 1)
        equals = (compare("<=", left.low, right.high) != 0) & (compare(">=", left.high, right.low) != 0)
        return (differs, equals) if op == "==" else (equals, differs)
    hardest, easiest = extremes(op, left, right)
    return compare(op, *hardest) != 1, compare(op, *easiest) != 0


def extremes(op: str, left: Span, right: Span) -> tuple[tuple[Floats, Floats], tuple[Floats, Floats]]:
    """The two sides at which an ordering is hardest to meet, and those at which it is easiest."""
    high_low, low_high = (left.high, right.low), (left.low, right.high)
    return (high_low, low_high) if op in ("<", "<=") else (low_high, high_low)


def _ends(op: str, args: Sequence[Span]) -> tuple[Floats, Floats]:
    """Each function is taken only where it has no turning point, so its extremes are at the arguments' ends."""
    first, last, function = args[0], args[-1], ARITHMETIC[op]
    if op in _RISING:
        return function(*(arg.low for arg in args)), function(*(arg.high for arg in args))
    if op in ("abs", "hypot", "cos"):
        args = [_magnitude(arg) for arg in args]
    elif op == "**":
        is_even = (last.low == last.high) & (last.low % 2 == 0)
        size = _magnitude(first)
        first = Span(np.where(is_even, size.low, first.low), np.where(is_even, size.high, first.high))
        args = [first, last]
    corners = [function(*corner) for corner in itertools.product(*((arg.low, arg.high) for arg in args))]
    turns: Bools | bool = False
    if op == "/":
        turns = last.low * last.high <= 0
    elif op == "**":
        turns = first.low < 0
    elif op in ("sin", "tan", "cos"):
        turns = _magnitude(first).high >= (np.pi if op == "cos" else np.pi / 2)
    return np.where(turns, np.nan, reduce(np.minimum, corners)), reduce(np.maximum, corners)


def _magnitude(span: Span) -> Span:
    return Span(np.maximum(np.maximum(span.low, -span.high), 0), np.maximum(span.high, -span.low))


def reduction(op: str, term: Span, where: Span, default: Span, group: Ints, size: int) -> Span:
    """`group` is the result row of each row of `term` and `where`. Its tags are only the default's."""
    rows = np.arange(len(group))
    term, where = term.at(rows), where.at(rows)
    maybe, surely = where.may_hold, ~where.may_fail

    def some(mask: Bools) -> Bools:
        return np.bincount(group[mask], minlength=size) > 0

    def extreme(pick: np.ufunc, values: Floats, mask: Bools) -> Floats:
        found = np.full(size, np.inf if pick is np.minimum else -np.inf)
        pick.at(found, group[mask], values[mask])
        return found

    if op == "any_over":
        return flag(~some(surely & ~term.may_fail), some(maybe & term.may_hold))
    if op == "all_over":
        return flag(some(maybe & term.may_fail), ~some(surely & ~term.may_hold))
    if op == "sum_over":
        low = np.where(surely, term.low, np.minimum(term.low, 0))
        high = np.where(surely, term.high, np.maximum(term.high, 0))
        low, high = (np.bincount(group[maybe], end[maybe], size).astype(float) for end in (low, high))
        return bounded(low, high, 0)
    if op == "first_over":
        maybe = maybe & (rows <= extreme(np.minimum, rows.astype(float), surely)[group])
    low, high = extreme(np.minimum, term.low, maybe), extreme(np.maximum, term.high, maybe)
    if op == "max_over":
        low = np.maximum(low, extreme(np.maximum, term.low, surely))
    elif op == "min_over":
        high = np.minimum(high, extreme(np.minimum, term.high, surely))
    found = Span(low, high, 0, {code: some(maybe & may) for code, may in term.words.items()})
    return hull(size, [(some(maybe), found), (~some(surely), default)])
