"""The spacing of penetration tests."""

import numpy as np

from compliance.plugins import Call, Floats, Text, procedure


@procedure(
    Text("相邻标贯点的深度", "Depth of the next test"),
    unit="m",
    arguments={"depth": "m", "bound": "m"},
    reads={"spt.depth": "m"},
)
def next_test_depth(call: Call, depth: Floats, bound: Floats) -> Floats:
    """The nearest other test on the way from `depth` to `bound`, or `depth` itself if there is none.

    A test on a lower bound belongs to the layer below, and so is not counted.
    """
    tests = call.read("spt.depth")
    rows, items = tests.items_of(call.member)
    other, start, end = tests.values[items], depth[rows], bound[rows]
    between = np.where(end > start, (other > start) & (other < end - 1e-9), (other < start) & (other >= end - 1e-9))
    gap = np.full(len(depth), np.inf)
    np.minimum.at(gap, rows[between], np.abs(other - start)[between])
    found: Floats = depth + np.sign(bound - depth) * np.where(np.isinf(gap), 0, gap)
    return found
