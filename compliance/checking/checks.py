"""Check a project under a ruleset."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from compliance.catalogue.editions import in_force
from compliance.catalogue.installed import installed
from compliance.catalogue.rulesets import Ruleset
from compliance.checking.floor import with_floor
from compliance.checking.loading import anywhere, ruleset_of
from compliance.checking.mixed_piles import has_mixed_piles, with_each_pile_type
from compliance.checking.values import Values, with_gaps
from compliance.common.digests import digests
from compliance.common.problems import InputError, Place, Problem, suggest
from compliance.common.text import Text
from compliance.engine.evaluation import Evaluation
from compliance.loads.combinations import combined
from compliance.loads.combined_loads import Combined
from compliance.project.doubts import Doubt
from compliance.project.formula_inputs import ProjectInputs, input_names
from compliance.project.given import read_given
from compliance.project.model import Project
from compliance.project.placement import on_each_borehole, takes_worst_borehole
from compliance.reading import supplied
from compliance.result import Result
from compliance.result.doubtful import in_doubt
from compliance.result.envelope import worst_of
from compliance.result.tabulation import Run, unchecked
from compliance.review.acceptance import accepting, file_beside
from compliance.review.assembly import assemble
from compliance.review.scope import limited
from compliance.rules.compiled import Rulebook

_ACTIONS = Text("按类别输入的荷载", "Loads entered by action")


def check(project: Project, ruleset: str | Path | None = None, *, accepted: str | Path | None = None) -> Result:
    """Check under the named ruleset, else the project's own, else the national codes.

    `accepted` is a reviewer's file of accepted findings; by default, the one beside the project.
    """
    from compliance.review.remedies import remedied

    return remedied(check_without_remedies(project, ruleset, accepted))


def check_without_remedies(
    project: Project, ruleset: str | Path | None = None, accepted: str | Path | None = None
) -> Result:
    """For what shows none. They change no verdict, and where much fails their search takes most of the time."""
    rules = ruleset_of(ruleset, project.ruleset, project.files[0])
    result = _under(project, rules)
    if project._doubts:
        result = in_doubt(result, _read_otherwise(project, rules))
    again = partial(check, project, anywhere(ruleset) if ruleset else None)
    result = replace(result, inputs=project._digests + digests(rules.own_files()), _again=again)
    result = limited(result, project._brief, installed().symbols)
    file = Path(accepted) if accepted else file_beside(project.files[0])
    return accepting(result, file) if accepted or file.is_file() else result


def evaluate(project: Project, symbol: str, ruleset: str | Path | None = None) -> Values:
    """One symbol's rows of `check(...).values`, found without deciding the checks that it does not need.

    For a member that has none, the rows' `missing` and `reasons` say why.
    """
    rules = ruleset_of(ruleset, project.ruleset, project.files[0])
    dated = [in_force(project, side).rules for side in rules.sides or (rules,)]
    known = [name for side in dated for name in side.rulebook(input_names(project._vocabulary)).symbols]
    if symbol not in known:
        cause = Text("没有名为“{name}”的量。", 'There is no value "{name}".').format(name=symbol)
        raise InputError([Problem(Place("evaluate"), cause, suggest(symbol, known))])
    # The checks decide which side a value comes from, and whether it is in doubt.
    if rules.sides or project._doubts or takes_worst_borehole(project._lists) or has_mixed_piles(project):
        result = check_without_remedies(project, ruleset)
        return with_gaps((value for value in result.values if value.symbol == symbol), symbol, result._runs)
    run = _run(project, dated[0])[0]
    return with_gaps(run.values([symbol]), symbol, [run])


def other_inputs(file: Path, own: str | None, ruleset: str | Path | None, accepted: Path | None) -> list[Path]:
    """What a check reads besides the project's files: a user's rules, and the reviewer's own files, or their places."""
    from compliance.review.reviewer_file import ReviewerFile  # which imports pydantic

    beside = accepted or file_beside(file), ReviewerFile.beside(file), supplied.file_beside(file)
    return [*ruleset_of(ruleset, own, file).own_files(), *beside]


def undated(project: Project) -> Project:
    """As if it were designed today, to see what the ruleset as it stands makes of it."""
    return replace(project, _brief=replace(project._brief, design_date=None, cites=()))


def _read_otherwise(project: Project, rules: Ruleset) -> Iterator[tuple[Doubt, Result | None]]:
    for doubt, lists_if in project._doubts.items():
        for way in range(1, doubt.other_ways + 1):
            try:
                yield doubt, _under(replace(project, _lists=lists_if(way)), rules)
            except InputError:
                yield doubt, None


def _under(project: Project, rules: Ruleset) -> Result:
    if not rules.sides:
        return _at_its_date(project, rules)
    sides = {side.name: _at_its_date(project, side) for side in rules.sides}
    return replace(worst_of(sides, Text("规则集", "ruleset")), ruleset=rules.name)


def _at_its_date(project: Project, rules: Ruleset) -> Result:
    editions = in_force(project, rules)
    result = with_each_pile_type(project, lambda variant: _on_its_ground(variant, editions.rules))
    return replace(result, checks=result.checks + editions.findings, remarks=editions.remarks + result.remarks)


def _on_its_ground(project: Project, rules: Ruleset) -> Result:
    if takes_worst_borehole(project._lists):
        holes = on_each_borehole(project._lists)
        results = {hole: _check(replace(project, _lists=lists), rules) for hole, lists in holes}
        return worst_of(results, Text("钻孔", "borehole"))
    return _check(project, rules)


def _run(project: Project, rules: Ruleset, beside: Rulebook | None = None) -> tuple[Run, Combined]:
    """What is given for a plug-in's own value in the rules `beside` these is not meant for a namesake here."""
    book = rules.rulebook(input_names(project._vocabulary))
    theirs = beside.own_values() if beside and beside.outside else set()
    meant = (
        replace(book, symbols={name: book.symbols[name] for name in book.symbols if name not in theirs})
        if theirs
        else book
    )
    given = read_given(project, meant, lambda: installed().symbols() | theirs)
    loads = combined(project, book, rules.options, given)
    return Run(Evaluation(book, ProjectInputs(loads.project, rules.options, given))), loads


def _check(project: Project, rules: Ruleset) -> Result:
    run, loads = _run(project, rules)
    result = assemble(project, rules, run)
    if rules.floor:
        result = with_floor(result, project, rules, lambda floor: _run(project, floor, run.book)[0])
    missed = {(check.member, name) for check in result.checks for name in check.missing} if loads.gaps else set()
    uncombined = (
        replace(unchecked(member, "loads.actions", _ACTIONS, _ACTIONS), marks=tuple(sorted(marks)))
        for member, marks in loads.gaps_that_matter(missed).items()
    )
    return replace(result, checks=(*result.checks, *uncombined), remarks=(*result.remarks, *loads.remarks))
