"""Load a project, and check it under a ruleset."""

from pathlib import Path

from compliance import project as projects
from compliance.engine.evaluation import Evaluation
from compliance.project import Project
from compliance.project.columns import ProjectInputs, input_names
from compliance.result import AppliedStandard, Result
from compliance.rulesets import DEFAULT, Ruleset, find_ruleset, installed
from compliance.run import Run


def load(path: str | Path, *, ruleset: str | Path | None = None) -> Project:
    """Read a project file or folder. Name a `ruleset` if its own folders of rules add fields that the project uses."""
    own = find_ruleset(ruleset).own_lists() if ruleset else []
    return projects.load(Path(path), [*installed().lists(), *own])


def ruleset_for(project: Project, ruleset: str | Path | None) -> Ruleset:
    return find_ruleset(ruleset or project.ruleset or DEFAULT)


def evaluate(project: Project, ruleset: Ruleset) -> Evaluation:
    book = ruleset.rulebook(input_names(project.vocabulary))
    inputs = ProjectInputs(project, ruleset.options)
    inputs.check_given({name: symbol.definitions[0].spec for name, symbol in book.symbols.items()}, installed().symbols)
    return Evaluation(book, inputs)


def check(project: Project, ruleset: str | Path | None = None) -> Result:
    """Check under the named ruleset, else the project's own, else the national codes."""
    rules = ruleset_for(project, ruleset)
    run = Run(evaluate(project, rules))
    checks, values = tuple(run.checks()), tuple(run.values())
    return Result(
        name=project.name,
        ruleset=rules.name,
        options=dict(rules.options),
        standards=tuple(AppliedStandard(s.id, s.code, s.title, s.not_covered) for s in run.book.standards),
        checks=checks,
        values=values,
        undeclared=tuple(run.undeclared()),
        defaults=tuple(sorted(run.defaults)),
        _run=run,
    )
