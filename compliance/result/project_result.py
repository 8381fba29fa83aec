"""What one check of a project finds."""

import pickle
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib.metadata import version
from typing import TYPE_CHECKING, Any, Protocol

from compliance.common.digests import digest_of
from compliance.common.problems import InputError, Place, Problem
from compliance.common.text import Text
from compliance.engine.evaluation import Evaluation
from compliance.engine.marks import Mark
from compliance.engine.verdicts import VERDICTS, Outcome, Verdict
from compliance.project.model import Project, Reading
from compliance.result import as_json
from compliance.result.rows import AppliedStandard, CheckResult, ClaimResult, Undeclared, Unused, ValueResult
from compliance.rules.dependence import Dependence

if TYPE_CHECKING:
    from compliance.engine.trace import Step
    from compliance.result.tabulation import Run

FORMAT = 1


def exit_status(verdict: str) -> int:
    return {"fail": 1, "undetermined": 3}.get(verdict, 0)


@cache
def product_version() -> str:
    return version("foundation-compliance")


class Evidence(Protocol):
    """The evaluation that a row came from."""

    @property
    def evaluation(self) -> Evaluation: ...

    @property
    def dependence(self) -> Dependence: ...

    @property
    def outcomes(self) -> Mapping[str, list[Outcome]]: ...

    @property
    def indexes(self) -> dict[str, int]: ...

    def explain(self, member: str | None, name: str) -> list["Step"]: ...


_WORKING = ("_behind", "_project", "_runs")
_OTHER_RULES = Text(
    "此结果得自别的规则或别的版本，无法再给出其计算过程。",
    "This result came from other rules or another version, so its working cannot be found again.",
)


@dataclass(frozen=True, repr=False)
class Result:
    """It pickles as its rows and its project. The working is found again when it is first asked for."""

    name: str
    ruleset: str
    options: dict[str, str]
    standards: tuple[AppliedStandard, ...]
    checks: tuple[CheckResult, ...]
    values: tuple[ValueResult, ...]
    claims: tuple[ClaimResult, ...]
    undeclared: tuple[Undeclared, ...]
    defaults: tuple[Mark, ...]  # the format's defaults that some result rests on
    readings: tuple[Reading, ...]
    _behind: Callable[[str | None, str], Evidence] = field(repr=False, compare=False)
    scope: tuple[Text, ...] = ()  # what the review was limited to
    remarks: tuple[Text, ...] = ()  # on the project as a whole
    inputs: tuple[tuple[str, str], ...] = ()  # each file's name and SHA-256
    member_types: dict[str, str] = field(default_factory=dict)  # of the members that name one
    _project: Project | None = field(default_factory=lambda: None, repr=False, compare=False)
    _runs: tuple["Run", ...] = field(default_factory=tuple, repr=False, compare=False)  # one for each side
    _again: Callable[[], "Result"] | bytes | None = field(default=None, repr=False, compare=False)

    def __repr__(self) -> str:
        counts = Counter(check.verdict for check in self.checks)
        rows = ", ".join(f"{counts[verdict]} {verdict}" for verdict in reversed(VERDICTS) if counts[verdict])
        return f"<Result {self.name!r} under {self.ruleset}: {self.verdict} ({rows})>"

    def __getstate__(self) -> dict[str, Any]:
        """`_again` stays packed, since unpacking it reads the project."""
        again = self._again if isinstance(self._again, bytes) else pickle.dumps(self._again)
        state = vars(self) | {"unused": self.unused, "_again": again}
        return {name: value for name, value in state.items() if name not in _WORKING}

    if not TYPE_CHECKING:  # or any name would pass for an attribute

        def __getattr__(self, name: str) -> Any:
            if name not in _WORKING:
                raise AttributeError(f"'Result' object has no attribute {name!r}")
            self._find_working()
            return vars(self)[name]

    def _find_working(self) -> None:
        again = pickle.loads(self._again) if isinstance(self._again, bytes) else self._again
        if not again or (fresh := again()).values != self.values or _verdicts(fresh) != _verdicts(self):
            mend = Text("请重新验算该工程。", "Check the project again.")
            raise InputError([Problem(Place(self.name), _OTHER_RULES, mend)])
        vars(self).update({name: getattr(fresh, name) for name in _WORKING})

    @cached_property
    def unused(self) -> tuple[Unused, ...]:
        """The inputs that were entered and took no part."""
        from compliance.result.unused import unused_inputs

        return unused_inputs(self._project, self._runs) if self._project else ()

    @property
    def verdict(self) -> Verdict:
        """An unsafe claim fails. `undetermined` too when nothing could be checked."""
        found = {check.verdict for check in self.checks}
        findings: dict[str, Verdict] = {"unsafe": "fail", "undetermined": "undetermined"}
        found |= {findings[claim.finding] for claim in self.claims if claim.finding in findings and not claim.given}
        order: tuple[Verdict, ...] = ("fail", "undetermined", "advisory", "pass")
        return next((verdict for verdict in order if verdict in found), "undetermined")

    @property
    def exit_status(self) -> int:
        return exit_status(self.verdict)

    @property
    def sha256(self) -> str:
        """Of the project file if that is the only input, else of the files' digests, one to a line."""
        each = [digest for _, digest in self.inputs]
        return each[0] if len(each) == 1 else digest_of(*each)

    def _steps(self, member: str | None, name: str) -> list["Step"]:
        """The working of a symbol or a check id, in dependency order. Raises InputError if there is none."""
        return self._behind(member, name).explain(member, name)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "version": product_version(),
            "name": self.name,
            "ruleset": self.ruleset,
            "verdict": self.verdict,
            "options": self.options,
            "standards": [*map(as_json.standard_as_dict, self.standards)],
            "scope": [*map(as_json.text_as_dict, self.scope)],
            "remarks": [*map(as_json.text_as_dict, self.remarks)],
            "sha256": self.sha256,
            "inputs": [{"file": name, "sha256": digest} for name, digest in self.inputs],
            "types": [{"member": member, "type": name} for member, name in self.member_types.items()],
            "checks": [*map(as_json.check_as_dict, self.checks)],
            "values": [*map(as_json.value_as_dict, self.values)],
            "claims": [*map(as_json.claim_as_dict, self.claims)],
            "not_declared": [*map(as_json.undeclared_as_dict, self.undeclared)],
            "unused": [row for each in self.unused for row in as_json.unused_as_dicts(each)],
            "defaults": as_json.marks_as_dicts(self.defaults),
            "tables": [*map(as_json.reading_as_dict, self.readings)],
        }

    def to_json(self) -> str:
        return as_json.by_rows(self.to_dict())


def _verdicts(result: Result) -> list[tuple[object, ...]]:
    return [(row.member, row.id, row.verdict, row.demand, row.limit) for row in result.checks]
