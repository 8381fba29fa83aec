"""What became of each finding between one submission and the next. It reads results in their stored form."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from typing import Any, Literal, get_args

from compliance.result import FORMAT
from compliance.review.changed_inputs import Change

Row = Mapping[str, Any]
Fate = Literal["new", "remaining", "unchecked", "resolved"]
_OPEN = ("fail", "advisory", "undetermined", "unsafe")


@dataclass(frozen=True)
class Followed:
    """`unchecked` is a finding whose row has gone or no longer applies. Nothing says that it was mended."""

    fate: Fate
    member: str | None
    id: str
    claim: bool
    old: Row | None
    new: Row | None


@dataclass(frozen=True)
class Resubmission:
    old: Row
    new: Row
    changes: tuple[Change, ...] | None  # None where a side is a stored result, which holds no inputs

    def findings(self) -> list[Followed]:
        return sorted(self._followed(), key=lambda each: get_args(Fate).index(each.fate))

    def _followed(self) -> Iterator[Followed]:
        for rows, name in (("checks", "id"), ("claims", "symbol")):
            olds, news = ({(row["member"], row[name]): row for row in side[rows]} for side in (self.old, self.new))
            for key in olds | news:
                old, new = olds.get(key), news.get(key)
                was, still = (row is not None and status(row) in _OPEN for row in (old, new))
                if was or still:
                    met = new is not None and status(new) != "not_applicable"
                    fate: Fate = ("remaining" if was else "new") if still else "resolved" if met else "unchecked"
                    yield Followed(fate, *key, rows == "claims", old, new)

    def to_dict(self) -> dict[str, Any]:
        about = ("name", "ruleset", "verdict", "version", "sha256", "scope")
        return {
            "format": FORMAT,
            **{key: {name: side[name] for name in about} for key, side in (("old", self.old), ("new", self.new))},
            "changed_inputs": None if self.changes is None else [*map(asdict, self.changes)],
            "findings": [*map(asdict, self.findings())],
        }


def status(row: Row) -> str:
    return str(row.get("verdict") or row["finding"])
