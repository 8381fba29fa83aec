"""Which loads act on a point one by one, and which are far enough to act as a group (a Barnes–Hut quadtree)."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from compliance.plugins import Floats, Ints

_LEVELS = 16
_OPENING = 0.3  # loads act as one if their radius is under this share of their distance
_POINTS_AT_ONCE = 128


class Near(NamedTuple):
    point: Ints
    load: Ints


class Far(NamedTuple):
    """`spread` is a group's variance in plan, and `along` the part of it toward the point. Sorted by point."""

    point: Ints
    r_squared: Floats
    along: Floats
    spread: Floats
    force: Floats
    means: Floats  # of the loads' attributes, one to a row


class _Cells(NamedTuple):
    first: Ints
    x: Floats
    y: Floats
    radius: Floats
    moments: Floats  # xx, xy and yy
    force: Floats
    means: Floats


class Clusters:
    """Loads, each a positive force within `reach` of its centre, with a `variance` in plan as xx, xy and yy.

    A point feels only those with its own `site` number.
    """

    def __init__(
        self, site: Ints, x: Floats, y: Floats, reach: Floats, variance: Floats, force: Floats, attributes: Floats
    ):
        side = max(np.ptp(x), np.ptp(y), 1e-9) * (1 + 1e-9)
        column, row = (((along - along.min()) / side * 2**_LEVELS).astype(np.int64) for along in (x, y))
        key = site.astype(np.int64)
        for bit in reversed(range(_LEVELS)):
            key = key << 2 | (column >> bit & 1) << 1 | row >> bit & 1
        self._order = order = np.argsort(key, kind="stable")
        key = key[order]
        x, y, reach, variance, force, attributes = (
            each[..., order] for each in (x, y, reach, variance, force, attributes)
        )

        def cells(first: Ints) -> _Cells:
            cell, total = (
                np.repeat(np.arange(len(first)), np.diff(first, append=len(key))),
                np.add.reduceat(force, first),
            )

            def mean(*terms: Floats) -> Floats:
                return np.asarray(np.add.reduceat(np.array(terms) * force, first, axis=1) / total)

            centre = mean(x, y)
            dx, dy = x - centre[0, cell], y - centre[1, cell]
            radius = np.maximum.reduceat(np.hypot(dx, dy) + reach, first)
            moments = mean(*(np.array([dx * dx, dx * dy, dy * dy]) + variance))
            return _Cells(first, centre[0], centre[1], radius, moments, total, mean(*attributes))

        cuts = [np.flatnonzero(np.diff(key >> 2 * bit, prepend=-1)) for bit in reversed(range(_LEVELS + 1))]
        self._levels = [
            cells(first) for first in {len(first): first for first in [*cuts, np.arange(len(key))]}.values()
        ]
        self._sites = site[order][cuts[0]]

    def seen_from(self, site: Ints, x: Floats, y: Floats, singly: Floats, cutoff: Floats) -> Iterator[tuple[Near, Far]]:
        """A batch of points at a time. Loads within `singly` are never grouped; those beyond `cutoff` are dropped."""
        root = np.minimum(np.searchsorted(self._sites, site), len(self._sites) - 1)
        points = np.flatnonzero(self._sites[root] == site)
        for start in range(0, len(points), _POINTS_AT_ONCE):
            point = points[start : start + _POINTS_AT_ONCE]
            cell, found = root[point], []
            for cells, finer in zip(self._levels, [*self._levels[1:], None], strict=True):
                dx, dy, radius = cells.x[cell] - x[point], cells.y[cell] - y[point], cells.radius[cell]
                squared = dx * dx + dy * dy
                r, limit = np.sqrt(squared), cutoff[point] + 1e-9
                far = (radius < _OPENING * r) & (r - radius > singly[point]) & (r + radius <= limit)
                group, dx, dy = cell[far], dx[far], dy[far]
                xx, xy, yy = cells.moments[:, group]
                along = (xx * dx * dx + 2 * xy * dx * dy + yy * dy * dy) / squared[far]
                found.append((point[far], squared[far], along, xx + yy, cells.force[group], cells.means[:, group]))
                opened = ~far & (r - radius <= limit)
                point, cell = point[opened], cell[opened]
                if finer:
                    children = np.searchsorted(finer.first, np.append(cells.first, len(self._order)))
                    counts = children[cell + 1] - children[cell]
                    point, cell = np.repeat([point, children[cell + 1] - np.cumsum(counts)], counts, axis=1)
                    cell += np.arange(len(cell))
            columns = [np.concatenate(column, axis=-1) for column in zip(*found, strict=True)]
            by_point = np.argsort(columns[0], kind="stable")
            yield Near(point, self._order[cell]), Far(*(column[..., by_point] for column in columns))
