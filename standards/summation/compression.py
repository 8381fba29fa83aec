"""One-dimensional compression of layered ground. Arrays have a row for each vertical, and z runs down from its top."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from compliance.plugins import Bools, Floats, Ints

from .added_stress import Profiles

THIN = 1e-9  # m
_SECTIONS = np.linspace(0, 1, 7)
_ROUNDS = 9


@dataclass(frozen=True, eq=False)
class Logs:
    """Depths are below ground. A log with fewer layers than the longest ends in empty ones."""

    item: Ints  # each layer's place in the list it came from
    top: Floats
    bottom: Floats
    water: Floats  # the water level, held within each layer
    weight: Floats
    buoyant: Floats
    rock: Bools

    @classmethod
    def gathered(cls, first: Ints, counts: Ints, *columns: Floats) -> Self:
        """From columns in the order of the fields, in which each log has `counts` layers from `first` on."""
        place = np.arange(counts.max(initial=1))
        item = first[:, None] + np.minimum(place, counts[:, None] - 1)
        top, bottom, water, weight, buoyant, rock = (column[item] for column in columns)
        top = np.where(place < counts[:, None], top, bottom)
        return cls(item, top, bottom, np.clip(water, top, bottom), weight, buoyant, rock == 1)

    def __getitem__(self, rows: Ints) -> "Logs":
        return Logs(*(column[rows] for column in vars(self).values()))

    def below(self, start: Floats) -> tuple[Floats, Bools]:
        """The thickness of soil logged below a depth, and whether bedrock ends it."""
        rock = np.where(self.rock & (self.bottom > start[:, None]), self.top, np.inf).min(axis=1)
        return np.maximum(np.minimum(rock, self.bottom[:, -1]) - start, 0), np.isfinite(rock)

    def overburden(self, depth: Floats) -> Floats:
        """Effective stress. An unknown weight counts as none, so the caller must see to those above the depth used."""
        total = np.zeros(depth.shape)
        for weights, tops, bottoms in ((self.weight, self.top, self.water), (self.buoyant, self.water, self.bottom)):
            weighed = np.nan_to_num(weights)
            for weight, top, bottom in zip(*(each.T[..., None] for each in (weighed, tops, bottoms)), strict=True):
                total += weight * (np.minimum(np.maximum(depth, top), bottom) - top)
        return total


class Slices:
    """The soil below `start`, cut at each layer's bottom and at `cuts`, with the stress that it takes."""

    def __init__(self, logs: Logs, start: Floats, profiles: Profiles, cuts: Floats) -> None:
        self.logs, self.start, self.profiles = logs, start[:, None], profiles
        self.reach, self.on_rock = logs.below(start)
        edges = np.hstack([0 * self.start, logs.bottom - self.start, cuts])
        self.edges = np.sort(np.clip(edges, 0, self.reach[:, None]), axis=1)
        self.top, self.bottom = self.edges[:, :-1], self.edges[:, 1:]
        self.middle = (self.top + self.bottom) / 2
        self.item = np.take_along_axis(logs.item, _index(logs.bottom - self.start, self.middle), axis=1)
        self.areas = profiles.area(self.edges)

    def above(self, z: Floats) -> Bools:
        """The slices with some thickness above a depth."""
        return np.asarray(np.minimum(self.bottom, z[:, None]) - self.top > THIN)

    def areas_to(self, z: Floats) -> Floats:
        """Stress integrated over the part of each slice that is above a depth."""
        last = self.profiles.area(np.minimum(z, self.reach)[:, None])
        areas = np.where(self.bottom <= z[:, None], self.areas[:, 1:], last) - self.areas[:, :-1]
        return np.where(self.above(z), areas, 0)

    @cached_property
    def stress_range(self) -> tuple[Floats, Floats]:
        """In each slice, from the overburden to that plus the mean added stress."""
        low = self.logs.overburden(self.start + self.middle)
        return low, low + np.maximum(np.diff(self.areas) / np.maximum(self.bottom - self.top, THIN), 0)

    def deformation_depth(self, moduli: Floats, thickness: Floats, ratio: Floats) -> tuple[Floats, Bools]:
        """From where the last `thickness` compresses by no more than `ratio` of all above it."""
        compliance = np.where(self.above(self.reach), 1 / moduli, 0)
        each = np.diff(self.areas) * compliance
        # Within a slice the compression is linear in the stress area.
        offset = np.cumsum(each, axis=1) - self.areas[:, 1:] * compliance
        rows = np.arange(len(each))[:, None]

        def compression(z: Floats) -> Floats:
            index = _index(self.bottom, z)
            return offset[rows, index] + compliance[rows, index] * self.profiles.area(z)

        def fails(z: Floats) -> Bools:
            total = compression(z)
            return total - compression(np.maximum(z - thickness[:, None], 0)) > ratio[:, None] * total + 1e-15

        return self._deepest_failure(fails, self.top + thickness[:, None])

    def stress_depth(self, ratio: Floats) -> tuple[Floats, Bools]:
        """From where added stress is no more than `ratio` of the overburden."""
        return self._deepest_failure(
            lambda z: self.profiles.stress(z) > ratio[:, None] * self.logs.overburden(self.start + z),
            self.profiles.verticals.nodes[:, 1::2],
        )

    def _deepest_failure(self, fails: Callable[[Floats], Bools], likely: Floats) -> tuple[Floats, Bools]:
        """The depth from which a criterion holds to the end, and where the log is too short for there to be one."""
        trials = np.hstack([self.profiles.verticals.nodes[:, ::2], self.edges, likely])
        depths, rows = np.sort(np.minimum(trials, self.reach[:, None]), axis=1), np.arange(len(trials))
        for _ in range(_ROUNDS):
            failing = fails(depths)
            failing[:, 0] = True
            last = depths.shape[1] - 1 - failing[:, ::-1].argmax(axis=1)
            low, high = depths[rows, last], depths[rows, np.minimum(last + 1, depths.shape[1] - 1)]
            depths = low[:, None] + (high - low)[:, None] * _SECTIONS
        return np.where(low > 0, high, 0), (low >= self.reach * (1 - 1e-12)) & ~self.on_rock


def _index(bottoms: Floats, z: Floats) -> Ints:
    """Which interval of its row each depth is in."""
    index = np.zeros(z.shape, np.intp)
    for bottom in bottoms.T[:-1]:
        index += z > bottom[:, None]
    return index


def secant_moduli(pressures: Floats, void_ratios: Floats, low: Floats, high: Floats) -> Floats:
    """Es between two stresses on an e–p curve, whose end segments run on."""
    high = np.maximum(high, low + 1e-3)
    first, second = (_extended(p, pressures, void_ratios) for p in (low, high))
    return (1 + first) * (high - low) / (first - second)


def banded_moduli(edges: Floats, moduli: Floats, low: Floats, high: Floats) -> Floats:
    """Es between two stresses, from those of adjoining bands of pressure."""
    high, strain = np.maximum(high, low + 1e-3), np.append(0, np.cumsum(np.diff(edges) / moduli))
    return (high - low) / (_extended(high, edges, strain) - _extended(low, edges, strain))


def _extended(x: Floats, xs: Floats, ys: Floats) -> Floats:
    i = np.clip(np.searchsorted(xs, x), 1, len(xs) - 1)
    return np.asarray(ys[i - 1] + (x - xs[i - 1]) * (ys[i] - ys[i - 1]) / (xs[i] - xs[i - 1]))
