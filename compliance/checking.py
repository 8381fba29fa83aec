"""Load a project, and check it under a ruleset."""

from pathlib import Path
from typing import Any

from compliance.engine.evaluation import Evaluation
from compliance.problems import Problem
from compliance.project.columns import ProjectInputs, input_names
from compliance.project.given import read_given
from compliance.project.loading import from_document, open_document
from compliance.project.model import Project
from compliance.result import AppliedStandard, Result
from compliance.rulesets import DEFAULT, Ruleset, find_ruleset, installed
from compliance.run import Run, unchecked
from compliance.text import Text

_ACTIONS = (
    Text("按类别输入的荷载", "Loads entered by action"),
    Text(
        "按类别（action）输入的荷载未被组合，也未参与验算；请输入组合后的荷载。",
        "Loads entered by `action` are not combined, and no check used them. Enter their combinations.",
    ),
)


def load(path: str | Path, *, ruleset: str | Path | None = None) -> Project:
    """Read a project file or folder. Name a `ruleset` if its own folders of rules add fields that the project uses."""
    problems: list[Problem] = []
    file, document = open_document(Path(path), problems)
    return project_from(document, file, problems, ruleset)


def project_from(document: Any, file: Path, problems: list[Problem], ruleset: str | Path | None = None) -> Project:
    own = document.get("ruleset") if isinstance(document, dict) else None
    rules = _ruleset(ruleset, own if isinstance(own, str) else None, file)
    return from_document(document, file, [*installed().lists(), *rules.own_lists()], problems)


def _ruleset(asked: str | Path | None, own: str | None, file: Path) -> Ruleset:
    return find_ruleset(asked) if asked else find_ruleset(own or DEFAULT, file.parent)


def check(project: Project, ruleset: str | Path | None = None) -> Result:
    """Check under the named ruleset, else the project's own, else the national codes."""
    rules = _ruleset(ruleset, project.ruleset, project.files[0])
    book = rules.rulebook(input_names(project._vocabulary))
    given = read_given(project, book, installed().symbols)
    inputs = ProjectInputs(project, rules.options, given)
    run = Run(Evaluation(book, inputs))
    chosen = {name: words[0] for name, words in project._lists["options"].words.items() if words[0]}
    checks, values = (
        (*run.checks(), *(unchecked(m, "loads.actions", *_ACTIONS) for m in inputs.with_actions())),
        tuple(run.values()),
    )
    return Result(
        name=project.name,
        ruleset=rules.name,
        options={**rules.options, **chosen},
        standards=tuple(AppliedStandard(s.id, s.code, s.title, s.not_covered) for s in run.book.standards),
        checks=checks,
        values=values,
        undeclared=tuple(run.undeclared()),
        defaults=tuple(sorted(run.defaults)),
        _run=run,
    )
