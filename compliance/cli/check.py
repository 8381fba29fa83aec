"""`compliance check` and `compliance explain`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from compliance.archive.project_paths import is_archive
from compliance.archive.request import Request
from compliance.checking import checks, loading
from compliance.cli.console import (
    language_of,
    refuse_to_overwrite,
    refusing_bad_input,
    save,
    write_bytes,
)
from compliance.cli.options import LangOption, RulesetOption
from compliance.cli.outputs import format_for
from compliance.common.text import Text
from compliance.report.formats import Format, Part, Working
from compliance.report.summary import summary
from compliance.report.writers.screen import write_screen

_BEFORE_SIGNING = Text(
    "签发前请看只供签发人的一页：`--part signer -o 签发前核对.docx`",
    "Before signing, read the page that is for the signer alone: --part signer -o signer.docx",
)


def check(
    projects: Annotated[list[Path], typer.Argument(help="Project files, their folders, or folders of projects.")],
    ruleset: RulesetOption = None,
    format: Annotated[Format | None, typer.Option(help="By default that of the output's suffix, else text.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="A file, or for many projects a folder.")
    ] = None,
    lang: LangOption = None,
    part: Annotated[
        Part | None,
        typer.Option(
            help="The calculation book, the comment sheet, both, the second review, or the signer's page."
            " By default Word has both, and HTML the book."
        ),
    ] = None,
    working: Annotated[
        Working, typer.Option(help="The book works one member of each type, or every step of all of them.")
    ] = Working.governing,
    details: Annotated[bool, typer.Option("--details", help="Print every finding, and not one screen.")] = False,
    accepted: Annotated[Path | None, typer.Option(help="A reviewer's file of accepted findings.")] = None,
    ignore_dates: Annotated[
        bool, typer.Option("--ignore-dates", help="Apply the ruleset as it stands, whatever a design's date.")
    ] = False,
    jobs: Annotated[int, typer.Option("--jobs", "-j", min=1, max=61, help="Projects to check at once.")] = 1,
    scheduler: Annotated[str | None, typer.Option(help="The address of a Dask scheduler to do the work.")] = None,
) -> None:
    """Check projects. Exit status: 0 all met, 1 a failure, 2 unusable input, 3 something undetermined."""
    language = language_of(lang)
    with refusing_bad_input(language):
        asked = Request(ruleset, format_for(format, output), language, part, working, accepted, ignore_dates)
        if len(projects) > 1 or is_archive(projects[0]) or scheduler:
            from compliance.cli.archive import check_many

            raise typer.Exit(check_many(projects, asked, output, jobs, scheduler))
        project = asked.project(projects[0])
        if output:
            refuse_to_overwrite(output, asked.inputs(project.files, project.ruleset))
        on_one_screen = not (details or format or output)
        result = checks.check_without_remedies(project, ruleset, accepted) if on_one_screen else asked.result(project)
        if on_one_screen:
            write_screen(summary(result), language, sys.stdout)
        elif asked.format is Format.text and not output:
            from compliance.report.findings import findings
            from compliance.report.writers.terminal import write_text

            write_text(findings(result), language, sys.stdout)
        elif output:
            save(output, asked.report(result))
            if asked.format is Format.docx and part in (None, Part.both, Part.comments, Part.second):
                print(_BEFORE_SIGNING[language], file=sys.stderr)
        else:
            write_bytes(asked.report(result))
    raise typer.Exit(result.exit_status)


def explain(
    project: Path, member: str, symbol_or_check: str, ruleset: RulesetOption = None, lang: LangOption = None
) -> None:
    """Show how a value or a verdict was reached: formulas, numbers, table look-ups and clauses."""
    from compliance.report.findings import name_of
    from compliance.report.working import working
    from compliance.report.writers.terminal import write_text

    language = language_of(lang)
    with refusing_bad_input(language):
        result = checks.check_without_remedies(loading.load(project, ruleset=ruleset), ruleset)
        steps = result._steps(member, name_of(result, symbol_or_check, member))
        write_text(working(member, steps), language, sys.stdout)
