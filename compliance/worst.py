"""The worst of one project's results on several boreholes."""

from dataclasses import replace
from typing import get_args

from compliance.engine.trace import Step
from compliance.engine.verdicts import VERDICTS
from compliance.result import CheckResult, Finding, Result
from compliance.text import Text


def _severity(check: CheckResult) -> tuple[int, float]:
    return VERDICTS.index(check.verdict), check.utilisation or 0


def worst_of(results: dict[str, Result]) -> Result:
    """Each check takes its worst hole. A member's values are from that of its worst check that varies by hole."""
    rows: dict[tuple[str | None, str], dict[str, CheckResult]] = {}
    for hole, result in results.items():
        for check in result.checks:
            rows.setdefault((check.member, check.id), {})[hole] = check
    first = next(iter(results))
    checks, holes = [], dict[tuple[str | None, str], str]()
    governing: dict[str | None, tuple[tuple[int, float], str]] = {}
    for key, by_hole in rows.items():
        holes[key], check = max(by_hole.items(), key=lambda item: _severity(item[1]))
        if len(by_hole) < len(results) or len({*map(_severity, by_hole.values())}) > 1:
            check = replace(check, case=(Text("钻孔 ", "borehole ") + holes[key], *check.case))
            governing[check.member] = max(governing.get(check.member, ((0, 0), first)), (_severity(check), holes[key]))
        checks.append(check)

    every = sorted(
        (c for result in results.values() for c in result.claims), key=lambda c: get_args(Finding).index(c.finding)
    )
    claims = {(claim.member, claim.symbol): claim for claim in every}

    def hole_of(member: str | None) -> str:
        return governing[member][1] if member in governing else first

    def explain(member: str | None, name: str) -> list[Step]:
        return results[holes.get((member, name)) or hole_of(member)].explain(member, name)

    return replace(
        results[first],
        checks=tuple(checks),
        values=tuple(v for hole, result in results.items() for v in result.values if hole_of(v.member) == hole),
        claims=tuple(claims.values()),
        defaults=tuple(sorted({mark for result in results.values() for mark in result.defaults})),
        _explain=explain,
    )
