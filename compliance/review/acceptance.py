"""Findings that a reviewer has accepted, kept in a file beside the project."""

import json
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Annotated, Literal, TypeVar

from compliance.common.digests import digests
from compliance.common.files import read_bytes
from compliance.common.problems import InputError, Problem
from compliance.common.saving import save
from compliance.common.specs import Spec, Validator
from compliance.common.text import Text
from compliance.common.yaml_files import read_yaml
from compliance.result import Acceptance, CheckResult, ClaimResult, Result
from compliance.review.fingerprints import fingerprint, is_unchanged
from compliance.rules.validation import validated

Found = TypeVar("Found", CheckResult, ClaimResult)
Key = tuple[str | None, str, bool]  # the member, a check id or symbol, and whether it is a claim
HEADER = """\
# Findings that a reviewer has accepted. `compliance accept` adds to this; a later entry replaces an earlier one.
format: 1
accepted:
"""
_STALE = Text("{file} 中已认可的 {n} 项{gone}：{names}。", "{n} of the findings accepted in {file} {gone}: {names}.")
_GONE = Text("现已不再出现", "no longer arise")
_GONE_OR_UNSEEN = Text("不在本次审查范围内，或已不再出现", "are outside this review's scope, or no longer arise")


def _stated(reason: str) -> str:
    if not reason:
        raise ValueError("No reason is given. Say why the finding is accepted.")
    return reason


class Entry(Spec):
    member: str | None
    id: str
    claim: bool = False
    reason: Annotated[str, Validator(_stated)]
    by: str = ""
    date: str = ""
    inputs: str  # a digest of all that the finding rested on

    def line(self) -> str:
        """JSON is YAML, and keeps any text as text."""
        written = json.dumps(self.plain(), ensure_ascii=False)
        return "  - " + "".join(c if c.isprintable() else json.dumps(c)[1:-1] for c in written) + "\n"


class _File(Spec):
    format: Literal["1"]
    accepted: tuple[Entry, ...] | None


def file_beside(project: Path) -> Path:
    return project.with_name("accepted.yaml" if project.stem == "project" else f"{project.stem}.accepted.yaml")


def read_entries(file: Path) -> Sequence[Entry]:
    problems: list[Problem] = []
    if not (read := validated(_File, read_yaml(file), file, problems)):
        mend = Text("请用 compliance accept 写入。", "Write entries with `compliance accept`.")
        raise InputError(replace(problem, mend=mend) for problem in problems)
    return read.accepted or ()


def record_accepted(
    file: Path, result: Result, rows: Iterable[CheckResult | ClaimResult], reason: str, by: str, inputs: Sequence[Path]
) -> None:
    """Lines are added at the end, to keep a reviewer's comments. A file that cannot take them is written afresh."""
    said = {"reason": reason, "by": by, "date": date.today().isoformat()}
    keys = ((dict(zip(("member", "id", "claim"), key_of(row), strict=True)), row) for row in rows)
    entries = [Entry.of(key | said | {"inputs": fingerprint(result, row)}) for key, row in keys]
    earlier = read_entries(file) if file.exists() else ()
    text = read_bytes(file).decode("utf-8-sig", "replace") if earlier else HEADER
    last = [line for line in text.splitlines() if line.strip() and not line.lstrip().startswith("#")][-1]
    if earlier and ("\ufffd" in text or not last.startswith("  - ")):
        _write_afresh(file, [*earlier, *entries], inputs)
    else:
        save(file, (text.rstrip("\n") + "\n" + "".join(entry.line() for entry in entries)).encode(), inputs)


def take_back(file: Path, keys: Collection[Key], inputs: Sequence[Path]) -> None:
    _write_afresh(file, [each for each in read_entries(file) if (each.member, each.id, each.claim) not in keys], inputs)


def _write_afresh(file: Path, entries: Iterable[Entry], inputs: Sequence[Path]) -> None:
    save(file.with_name(f"{file.name}.bak"), read_bytes(file), inputs)
    save(file, (HEADER + "".join(entry.line() for entry in entries)).encode(), inputs)


def key_of(row: CheckResult | ClaimResult) -> Key:
    return (row.member, row.id, False) if isinstance(row, CheckResult) else (row.member, row.symbol, True)


def is_finding(row: CheckResult | ClaimResult) -> bool:
    if isinstance(row, CheckResult):
        return row.verdict in ("fail", "advisory", "undetermined")
    return row.finding in ("unsafe", "undetermined")


def accepting(result: Result, file: Path) -> Result:
    entries = {(entry.member, entry.id, entry.claim): entry for entry in read_entries(file)}

    def marked(rows: Sequence[Found]) -> Iterator[Found]:
        for row in rows:
            if is_finding(row) and (entry := entries.pop(key_of(row), None)):
                lapsed = not is_unchanged(result, row, entry.inputs)
                row = replace(row, accepted=Acceptance(entry.reason, entry.by, entry.date, lapsed))
            yield row

    checks, claims = tuple(marked(result.checks)), tuple(marked(result.claims))
    names = ", ".join(f"{member or ''} {name}".strip() for member, name, _ in entries)
    gone = _GONE_OR_UNSEEN if result.scope else _GONE
    stale = (_STALE.format(file=file.name, gone=gone, n=len(entries), names=names),) if entries else ()
    return replace(
        result, checks=checks, claims=claims, remarks=result.remarks + stale, inputs=result.inputs + digests([file])
    )
