"""Case files: a project with the results that a published example or an independent calculation gives for it."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, Literal

from compliance.catalogue.installed import installed
from compliance.checking.checks import check
from compliance.checking.loading import project_from
from compliance.common import units
from compliance.common.problems import InputError, Place, Problem, Refusal, suggest
from compliance.common.specs import Spec, Validator
from compliance.common.yaml_files import read_yaml
from compliance.engine.verdicts import Verdict
from compliance.reading.project_file import Document
from compliance.rules.folder_layout import ABOUT, SUFFIXES, is_aside, wrong_suffix
from compliance.rules.schema import Filled, Provenance
from compliance.rules.standard import Source, Standard
from compliance.rules.validation import validated

_QUANTITIES = ("value", "demand", "limit", "computed")
_WORDS = ("verdict", "finding", "standard", "clause", "provenance")
_LOOSEST = 0.1


def _can_fail(tolerance: float) -> float:
    if not 0 <= tolerance <= _LOOSEST:
        raise ValueError(f"A tolerance is a fraction from 0 to {_LOOSEST}. Write 0.01 for 1 %.")
    return tolerance


class _Expected(Spec):
    member: str | None
    symbol: str | None = None
    id: str | None = None
    tolerance: Annotated[float, Validator(_can_fail)] = 0.005
    value: Filled[str | None] = None
    demand: Filled[str | None] = None
    limit: Filled[str | None] = None
    computed: Filled[str | None] = None
    utilisation: Filled[float | None] = None
    verdict: Filled[Verdict | None] = None
    finding: Filled[Literal["agrees", "unsafe", "conservative", "undetermined"] | None] = None
    standard: Filled[str | None] = None
    clause: Filled[str | None] = None
    provenance: Filled[Provenance | None] = None

    def prove(self) -> None:
        if bool(self.symbol) == bool(self.id):
            raise ValueError("A row names one thing. Give a `symbol`, or a check's `id`.")
        if all(getattr(self, field) is None for field in (*_QUANTITIES, *_WORDS, "utilisation")):
            raise ValueError("This row expects nothing. Add a `value` or a `verdict`, say.")


class _Expectations(Spec):
    values: Filled[tuple[_Expected, ...]] = ()
    checks: Filled[tuple[_Expected, ...]] = ()
    claims: Filled[tuple[_Expected, ...]] = ()
    unused: Filled[tuple[str, ...]] = ()  # fields

    def prove(self) -> None:
        if not (self.values or self.checks or self.claims or self.unused):
            raise ValueError("The case expects nothing. Add rows under `values`, `checks` or `claims`.")


class _Case(Spec):
    source: str = ""
    note: str = ""
    project: Any
    expect: _Expectations


def case_files(places: list[Path]) -> list[Path]:
    """Tables that cases read may stand among them."""
    found, problems = [], list[Problem]()
    for place in places:
        if not place.is_dir():
            found.append(place)
            continue
        files = sorted(file for file in place.rglob("*") if file.is_file() and not is_aside(file.name))
        found += (cases := [file for file in files if file.suffix in SUFFIXES])
        problems += (wrong_suffix(file) for file in files if file not in cases and _is_case(file))
        if not cases:
            problems.append(Problem(Place(str(place)), "This folder holds no cases.", "Their names end with .yaml."))
    if problems:
        raise InputError(problems)
    return found


def _is_case(file: Path) -> bool:
    try:
        return isinstance(document := read_yaml(file), dict) and "expect" in document
    except InputError:
        return False


def refuse_stale_rules(places: list[Path]) -> None:
    """A plug-in installed without `-e` is a copy, so its cases would pass whatever had been edited since."""
    homes = {(place if place.is_dir() else place.parent).resolve().parent for place in places}
    for about in sorted(about for home in homes for about in home.glob(f"*/{ABOUT}")):
        written = Standard(about.parent)
        if (copy := installed().standards.get(written.id)) and copy._contents() != written._contents():
            cause = f"These rules differ from the installed ones, in {copy.folder}, which the cases would test."
            raise InputError([Problem(Place(str(about.parent)), cause, "Install them again, with `pip install -e`.")])


def run_case(file: Path, ruleset: str | None = None) -> list[str]:
    """How the results differ from what the case expects; empty if it passes. An unusable case raises InputError."""
    problems: list[Problem] = []
    source = Source(file, read_yaml(file))
    if not (case := validated(_Case, source.entry, file, problems)):
        raise InputError(problems)
    result = check(project_from(Document(file, case.project), ruleset), ruleset).to_dict()
    return [
        f"{file}, line {source.place('expect', table, i).line}: {difference}"
        for table, rows in case.expect.entries()
        for i, row in enumerate(rows)
        for difference in (_not_named if table == "unused" else _differences)(result[table], row)
    ]


def _not_named(rows: list[dict[str, Any]], field: str) -> Iterator[str]:
    if all(row["field"] != field for row in rows):
        yield f"{field} is not named as unused"


def _differences(rows: list[dict[str, Any]], wanted: _Expected) -> Iterator[str]:
    name = wanted.id or wanted.symbol or ""
    own = [(row.get("id") or row["symbol"], row) for row in rows if row["member"] == wanted.member]
    found = [row for each, row in own if each == name]
    if len(found) != 1:
        hint = f" {suggest(name, dict(own)).en}" if own and not found else ""
        yield f"{wanted.member} {name}: the result has {len(found)} such rows, wanted 1.{hint}"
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
