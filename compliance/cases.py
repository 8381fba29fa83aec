"""Case files: a project with the results that a published example or an independent calculation gives for it."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, Self

from pydantic import model_validator

from compliance import units
from compliance.checking import check, project_from
from compliance.problems import InputError, Refusal
from compliance.project.document import Document
from compliance.rules.schema import Spec, validated
from compliance.yamlfile import read_yaml

_QUANTITIES = ("value", "demand", "limit", "computed")
_WORDS = ("verdict", "finding", "standard", "clause", "provenance")


class _Expected(Spec):
    member: str | None
    symbol: str | None = None
    id: str | None = None
    tolerance: float = 0.005
    value: str | None = None
    demand: str | None = None
    limit: str | None = None
    computed: str | None = None
    utilisation: float | None = None
    verdict: str | None = None
    finding: str | None = None
    standard: str | None = None
    clause: str | None = None
    provenance: str | None = None

    @model_validator(mode="after")
    def _expects_something(self) -> Self:
        if all(getattr(self, field) is None for field in (*_QUANTITIES, *_WORDS, "utilisation")):
            raise ValueError("this row expects nothing")
        return self


class _Expectations(Spec):
    values: tuple[_Expected, ...] = ()
    checks: tuple[_Expected, ...] = ()
    claims: tuple[_Expected, ...] = ()


class _Case(Spec):
    source: str = ""
    note: str = ""
    project: Any
    expect: _Expectations


def case_files(places: list[Path]) -> list[Path]:
    return [file for place in places for file in (sorted(place.rglob("*.yaml")) if place.is_dir() else [place])]


def run_case(file: Path, ruleset: str | None = None) -> list[str]:
    """How the results differ from what the case expects; empty if it passes."""
    problems: list[Any] = []
    try:
        if not (case := validated(_Case, read_yaml(file), file, problems)):
            raise InputError(problems)
        result = check(project_from(Document(file, case.project), ruleset), ruleset).to_dict()
    except InputError as error:
        return [problem.describe() for problem in error.problems]
    expected = [(table, row) for table, rows in case.expect for row in rows]
    differences = [line for table, row in expected for line in _differences(result[table], row)]
    return differences if expected else ["The case expects nothing."]


def _differences(rows: list[dict[str, Any]], wanted: _Expected) -> Iterator[str]:
    name = wanted.id or wanted.symbol
    found = [row for row in rows if (row["member"], row.get("id") or row["symbol"]) == (wanted.member, name)]
    if len(found) != 1:
        yield f"{wanted.member} {name}: {len(found)} rows, wanted 1"
        return
    ratio = found[0].get("utilisation")
    if wanted.utilisation is not None and (ratio is None or abs(ratio - wanted.utilisation) > wanted.tolerance * ratio):
        yield f"{wanted.member} {name}: utilisation is {ratio}, wanted {wanted.utilisation}"
    for field in (*_QUANTITIES, *_WORDS):
        got, written = found[0] if field == "value" else found[0].get(field), getattr(wanted, field)
        if written is not None and not (got == written if field in _WORDS else _close(got, written, wanted.tolerance)):
            shown = f"{got.get('value')} {got.get('unit')}" if isinstance(got, dict) else got
            yield f"{wanted.member} {name}: {field} is {shown}, wanted {written}"


def _close(got: dict[str, Any] | None, written: str, tolerance: float) -> bool:
    if not got or "value" not in got:
        return False
    try:
        number, spelling = units.split_quantity(written)
        wanted = number * units.factor_for(spelling, got["unit"]) / units.unit(got["unit"]).factor
    except Refusal:
        return False
    return bool(abs(got["value"] - wanted) <= tolerance * abs(wanted) + 1e-9)
