"""Tags held as places in a palette behave as a plain set of marks on each row would."""

import random

import numpy as np
import pytest

from compliance.engine.tags import add, gather, having, listed, taken, union


def drawn(draw, size, kinds):
    """Tags made mark by mark, and the same as one integer for each row."""
    tags, plain = 0, [0] * size
    for _ in range(kinds):
        bit, share = 1 << draw.randrange(90), draw.choice([0, 0.02, 0.5, 1])
        rows = np.array([draw.random() < share for _ in range(size)])
        tags, plain = add(tags, bit, rows), [tag | bit * bool(row) for tag, row in zip(plain, rows, strict=True)]
    return tags, plain


@pytest.mark.parametrize("size", [1, 2, 40, 900])
@pytest.mark.parametrize("kinds", [0, 1, 4, 9, 40])
def test_every_operation(size, kinds):
    draw, every = random.Random(size * 100 + kinds), np.arange(size)
    (a, x), (b, y) = drawn(draw, size, kinds), drawn(draw, size, draw.choice([1, kinds]))
    rows, group = (np.array([draw.randrange(count) for _ in every]) for count in (2, 7))
    assert listed(a, every) == x
    assert listed(union(a, b), every) == [p | q for p, q in zip(x, y, strict=True)]
    assert listed(add(a, b, rows == 1), every) == [p | q * r for p, q, r in zip(x, y, rows.tolist(), strict=True)]
    assert listed(taken(a, every[::-1]), every) == x[::-1]
    assert np.broadcast_to(having(a, y[0] | x[0]), size).tolist() == [bool(p & (y[0] | x[0])) for p in x]
    by_group = [0] * 8
    for i, tag in zip(group, x, strict=True):
        by_group[i] |= tag
    assert listed(gather(a, group, 8), np.arange(8)) == by_group


def test_a_procedure_may_reuse_the_mask_that_it_marked_rows_with():
    rows = np.array([True, False])
    tags = add(0, 1, rows)
    rows[:] = False, True
    assert listed(tags, np.arange(2)) == [1, 0]
