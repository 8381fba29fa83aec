"""A validated project, held by column."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from compliance.arrays import Bools, Floats
from compliance.problems import Place
from compliance.project.vocabulary import Vocabulary
from compliance.text import Text


@dataclass
class RawList:
    """A list as a reader found it. Cells are text, numbers or None."""

    size: int
    cells: dict[str, list[Any]]
    place: Callable[[int, str], Place]  # of a row's field, or of the row for ""
    units: dict[str, str] = field(default_factory=dict)  # for a column's bare numbers


@dataclass
class Listing:
    """Numbers are in m, kN and rad with NaN for none. Other fields are words or structures, with None for none."""

    size: int
    place: Callable[[int, str], Place]
    numbers: dict[str, Floats] = field(default_factory=dict)
    words: dict[str, list[Any]] = field(default_factory=dict)
    refused: dict[str, Bools] = field(default_factory=dict)  # cells already reported, not to be called missing too
    per_metre: dict[int, str] = field(default_factory=dict)  # rows with a field written per metre

    def has(self, name: str) -> Bools:
        """Which rows wrote something for a field."""
        refused = self.refused.get(name, False)
        if name in self.numbers:
            return ~np.isnan(self.numbers[name]) | refused
        return np.array([word is not None for word in self.words[name]], bool) | refused

    def index(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self.words["id"]) if name is not None}


@dataclass(frozen=True)
class Reading:
    """How one table was read."""

    list: str
    source: str
    columns: tuple[tuple[str, str, str], ...]  # heading, field, unit
    ignored: tuple[str, ...]
    notes: tuple[Text, ...] = ()


@dataclass(frozen=True, eq=False)
class Project:
    name: str
    ruleset: str | None
    files: tuple[Path, ...]  # the project file, then the tables that it names
    _vocabulary: Vocabulary = field(repr=False)
    _lists: dict[str, Listing] = field(repr=False)
    _readings: tuple[Reading, ...] = field(repr=False, default=())
