"""The plan geometry of piles."""

import numpy as np

from compliance.arrays import Floats, Ints


def nearest_distances(x: Floats, y: Floats, group: Ints) -> Floats:
    """From each point to the nearest other one in its group; infinite for a point that is alone."""
    if len(x) and np.ptp(y) > np.ptp(x):
        x, y = y, x
    order = np.lexsort((x, group))
    x, y, group = x[order], y[order], group[order]
    nearest = np.full(len(x), np.inf)
    # Sorted along x, the search can stop once every pair that far apart in the order is too far apart in x alone.
    for step in range(1, len(x)):
        gap = np.where(group[step:] == group[:-step], x[step:] - x[:-step], np.inf)
        if not (gap < np.maximum(nearest[step:], nearest[:-step])).any():
            break
        distance = np.hypot(gap, y[step:] - y[:-step])
        for end in (nearest[step:], nearest[:-step]):
            np.minimum(end, distance, out=end)
    return nearest[np.argsort(order)]
