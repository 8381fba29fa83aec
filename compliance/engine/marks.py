"""What a number rests on: missing inputs, notes, assumptions and provenance."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Literal, TypeVar

from compliance.common.text import Text

T = TypeVar("T")
NO_TEXT = Text("", "")


@dataclass(frozen=True, order=True)
class Mark:
    """`name` is a field such as `soils.qsik`, a symbol, or a provenance; `where` names the soil or pile that lacks it.

    `absent` is a value that no rule defines for the row. `assumed` is a safe-side stand-in.
    """

    kind: Literal["missing", "reason", "absent", "assumed", "note", "default", "given", "provenance"]
    name: str = ""
    text: Text = NO_TEXT
    where: Text = NO_TEXT

    def __hash__(self) -> int:
        return hash((self.kind, self.name, self.text.en, self.where.en))

    def order(self) -> tuple[str, ...]:
        """Sorts as marks themselves do, without comparing them field by field."""
        return self.kind, self.name, self.text.zh, self.text.en, self.where.zh, self.where.en


@cache
def provenance_mark(provenance: str) -> Mark:
    return Mark("provenance", provenance)


def picked(items: Sequence[T], bits: int) -> Iterator[T]:
    """Those whose bit is set."""
    while bits:
        place = bits.bit_length() - 1
        bits ^= 1 << place
        yield items[place]


class MarkSets:
    """Gives each mark a bit, so that a set of marks is one integer, its tag, and a union is `|`."""

    def __init__(self) -> None:
        self._marks: list[Mark] = []
        self._bits: dict[Mark, int] = {}
        self._kinds: dict[str, int] = defaultdict(int)

    def __getitem__(self, tag: int) -> Iterator[Mark]:
        return picked(self._marks, tag)

    def tag(self, *marks: Mark) -> int:
        tag = 0
        for mark in marks:
            if not (bit := self._bits.get(mark)):
                bit = self._bits[mark] = 1 << len(self._marks)
                self._marks.append(mark)
                self._kinds[mark.kind] |= bit
            tag |= bit
        return tag

    def of_kind(self, *kinds: str) -> int:
        """The tag of every such mark so far."""
        return sum(map(self._kinds.__getitem__, kinds))
