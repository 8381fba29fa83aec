"""From one evaluation of a project to its result."""

from compliance.catalogue.installed import installed
from compliance.catalogue.rulesets import Ruleset
from compliance.project.member_types import member_types
from compliance.project.model import Project
from compliance.result import AppliedStandard, CheckResult, ClaimResult, Result, ValueResult
from compliance.result.tabulation import Run
from compliance.review.compulsory import Backings
from compliance.review.displaced import displacements
from compliance.review.scope import omissions


def assemble(project: Project, rules: Ruleset, run: Run) -> Result:
    chosen = {name: words[0] for name, words in project._lists["options"].words.items() if words[0]}
    backings = Backings([*dict.fromkeys((*rules.standards, *rules.general_codes))])
    checks, values = tuple(run.checks(backings.standing)), tuple(run.values())
    return Result(
        name=project.name,
        ruleset=rules.name,
        options={**rules.options, **chosen},
        standards=tuple(AppliedStandard(s.id, s.code, s.title, s.reported_gaps) for s in run.book.standards),
        checks=checks,
        values=values,
        claims=_audited(project, rules, run, checks, values),
        undeclared=tuple(run.undeclared()),
        defaults=tuple(sorted(run.defaults)),
        readings=project.readings,
        _behind=lambda member, name: run,
        scope=omissions(rules),
        remarks=tuple(displacements(run.book)),
        member_types=member_types(project._lists),
        _project=project,
        _runs=(run,),
    )


def _audited(
    project: Project, rules: Ruleset, run: Run, checks: tuple[CheckResult, ...], values: tuple[ValueResult, ...]
) -> tuple[ClaimResult, ...]:
    if not (project._lists["claims"].size or any(value.given for value in values)):
        return ()
    from compliance.review.claims import Audit

    audit = Audit(run, rules.standards, run.evaluation.inputs.column("options.claim_tolerance", None).values[0])
    return tuple(audit.claims(project._lists["claims"], checks, values, installed().symbols))
