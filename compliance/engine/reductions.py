"""Sums, extremes and choices over one list."""

import numpy as np

from compliance.common.arrays import Ints, best_in_groups, over_rows
from compliance.common.text import Text
from compliance.engine.marks import Mark, MarkSets
from compliance.engine.series import Series
from compliance.engine.tags import Tags, add, gather, taken, union

_NONE_SELECTED = Text("没有可用于求{name}的项。", "Nothing is there to find {name} from.")


def reduce_over(
    sets: MarkSets, op: str, term: Series, where: Series, default: Series | None, group: Ints, size: int, name: Text
) -> Series:
    """`group` is the result row of each row of `term` and `where`. `name` is what is being found."""
    terms, chosen = over_rows(term.values, len(group)), over_rows(where.values, len(group))
    rows = chosen.nonzero()[0]
    terms = terms[rows] * chosen[rows]  # an unknown selection makes its term unknown
    values = np.full(size, np.nan)
    counted = np.arange(len(rows))
    if op == "sum_over":
        values = np.bincount(group[rows], terms, size).astype(float)
    elif op == "first_over":
        counted = _some(best_in_groups(group[rows], size))
        values[group[rows[counted]]] = terms[counted]
    elif op in ("max_over", "min_over"):
        values[group[rows]] = terms
        (np.maximum if op == "max_over" else np.minimum).at(values, group[rows], terms)
    else:
        decisive = float(op == "any_over")
        values[:] = 1 - decisive
        values[group[rows[np.isnan(terms)]]] = np.nan
        values[group[rows[terms == decisive]]] = decisive
        counted = np.flatnonzero((terms == decisive) | (values[group[rows]] != decisive))
    rows = rows[counted]
    tags: Tags = gather(union(taken(term.tags, rows), taken(where.tags, rows)), group[rows], size)
    # Leaving a row out rests on its condition too, but only where that could have changed the result.
    left_out = chosen == 0
    if op == "first_over":
        first = np.full(size, len(group))
        first[group[rows]] = rows
        left_out &= np.arange(len(group)) < first[group]
    if len(rest := left_out.nonzero()[0]):
        tags = union(tags, gather(taken(where.tags, rest), group[rest], size))
    if op in ("first_over", "max_over", "min_over") and (empty := np.bincount(group[rows], minlength=size) == 0).any():
        nothing = sets.tag(Mark("absent", name.en, _NONE_SELECTED.format(name=name)))
        np.copyto(values, default.values if default else np.nan, where=empty)
        tags = add(tags, default.tags if default else nothing, empty)
    return Series(values, tags)


def _some(items: Ints) -> Ints:
    return items[items >= 0]
