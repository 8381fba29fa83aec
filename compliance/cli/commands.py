"""The commands and their arguments."""

import json
import sys
from enum import StrEnum
from importlib.metadata import version
from pathlib import Path
from typing import Annotated

import typer

from compliance import checking, comparing
from compliance.cases import case_files, run_case
from compliance.cli.console import (
    UNUSABLE_INPUT,
    deliver,
    language_of,
    refusing_bad_input,
    report_problems,
    save,
    write_utf8,
)
from compliance.problems import InputError, Place, Problem, suggest
from compliance.project.schema import json_schema
from compliance.project.vocabulary import vocabulary_with
from compliance.report import coverage
from compliance.report.comparison import comparison
from compliance.report.findings import findings
from compliance.report.terminal import harmless, write_text
from compliance.report.working import working
from compliance.result import Result
from compliance.rulesets import installed
from compliance.text import Text
from compliance.yamlfile import read_yaml

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


class Format(StrEnum):
    text = "text"
    json = "json"


class Lang(StrEnum):
    zh = "zh"
    en = "en"


RulesetOption = Annotated[str | None, typer.Option(help="A ruleset's name, or the path of your own.")]
LangOption = Annotated[Lang | None, typer.Option(help="By default, the language of the locale.")]
OutputOption = Annotated[Path | None, typer.Option("--output", "-o", help="Write the report to this file.")]
_WORST_FIRST = (UNUSABLE_INPUT, 1, 3, 0)


def _print_version(asked: bool) -> None:
    if asked:
        print(version("foundation-compliance"))
        raise typer.Exit


@app.callback()
def options(_: Annotated[bool, typer.Option("--version", callback=_print_version, is_eager=True)] = False) -> None:
    """Check building foundations against China's design codes, clause by clause."""


@app.command()
def check(
    projects: Annotated[list[Path], typer.Argument(help="Project files, or folders holding project.yaml.")],
    ruleset: RulesetOption = None,
    format: Format = Format.text,
    output: OutputOption = None,
    lang: LangOption = None,
) -> None:
    """Check projects. Exit status: 0 all met, 1 a failure, 2 unusable input, 3 something undetermined."""
    language, statuses = language_of(lang), set[int]()
    results: list[Result] = []
    inputs = [*projects, *(path / "project.yaml" for path in projects), *([Path(ruleset)] if ruleset else [])]
    for path in projects:
        try:
            project = checking.load(path, ruleset=ruleset)
            results.append(checking.check(project, ruleset))
            inputs += project.files
            statuses.add(results[-1].exit_status)
        except InputError as error:
            report_problems(error.problems, language)
            statuses.add(UNUSABLE_INPUT)
    if results:
        with refusing_bad_input(language):
            if format is Format.json:
                written = ",".join(result.to_json() for result in results)
                deliver(f"[{written}]\n" if len(projects) > 1 else written, language, output, inputs)
            else:
                deliver([block for result in results for block in findings(result)], language, output, inputs)
    raise typer.Exit(min(statuses, key=_WORST_FIRST.index))


@app.command()
def compare(
    project: Path,
    ruleset: Annotated[list[str] | None, typer.Option(help="Give it once for each ruleset to compare.")] = None,
    vary: Annotated[str | None, typer.Option(help="An option, such as depth_rule, to try every value of.")] = None,
    format: Format = Format.text,
    output: OutputOption = None,
    lang: LangOption = None,
) -> None:
    """Show one project under several rulesets, or under each value of an option. Exits as the worst side does."""
    language, rulesets = language_of(lang), ruleset or []
    with refusing_bad_input(language):
        loaded = checking.load(project)
        compared = comparing.compare(loaded, rulesets, vary=vary)
        report = (
            json.dumps(compared.to_dict(), ensure_ascii=False) + "\n"
            if format is Format.json
            else list(comparison(compared))
        )
        deliver(report, language, output, [*loaded.files, *map(Path, rulesets)])
    raise typer.Exit(compared.exit_status)


@app.command()
def explain(
    project: Path, member: str, symbol_or_check: str, ruleset: RulesetOption = None, lang: LangOption = None
) -> None:
    """Show how a value or a verdict was reached: formulas, numbers, table look-ups and clauses."""
    language = language_of(lang)
    with refusing_bad_input(language):
        result = checking.check(checking.load(project, ruleset=ruleset), ruleset)
        write_text(working(member, result.explain(member, symbol_or_check), language), language, sys.stdout)


@app.command()
def init(
    folder: Path,
    excel: Annotated[bool, typer.Option("--excel", help="Write a workbook, not YAML.")] = False,
    lang: LangOption = None,
) -> None:
    """Write a commented starter project that passes."""
    language, target = language_of(lang), folder / ("project.xlsx" if excel else "project.yaml")
    starter = Path(__file__).with_name("starter.yaml")
    with refusing_bad_input(language):
        if target.exists():
            raise InputError(
                [
                    Problem(
                        Place(str(target)),
                        Text("文件已存在。", "This already exists."),
                        Text("请换一个文件夹。", "Name another folder."),
                    )
                ]
            )
        if excel:
            from compliance.project.template import template

            save(target, template(vocabulary_with(installed().lists()), read_yaml(starter)))
        else:
            save(target, starter.read_bytes())
    print(harmless(Text("已写入 {file}。", "Wrote {file}.").format(file=target)[language]))


@app.command()
def standards(name: Annotated[str | None, typer.Argument()] = None, lang: LangOption = None) -> None:
    """List the installed standards and rulesets, or what one standard checks and does not cover."""
    language, known = language_of(lang), installed()
    with refusing_bad_input(language):
        if name and name not in known.standards:
            cause = Text("没有规范“{name}”。", 'There is no standard "{name}".').format(name=name)
            raise InputError([Problem(Place("standards"), cause, suggest(name, known.standards)), *known.broken])
        write_text(coverage.clauses(known.standards[name]) if name else coverage.overview(known), language, sys.stdout)


@app.command()
def schema() -> None:
    """Print the JSON Schema of a project file, for editors."""
    with refusing_bad_input(language_of(None)):
        write_utf8(json.dumps(json_schema(vocabulary_with(installed().lists())), ensure_ascii=False, indent=1) + "\n")


@app.command()
def test(
    cases: Annotated[list[Path], typer.Argument(help="Case files, or folders of them.")], ruleset: RulesetOption = None
) -> None:
    """Run case files: projects with the results expected of them."""
    files, failed = case_files(cases), 0
    for file in files:
        differences = run_case(file, ruleset)
        failed += bool(differences)
        for line in differences:
            print(harmless(f"{file.stem}: {line}"))
    print(f"{len(files) - failed} passed, {failed} failed")
    raise typer.Exit(int(failed > 0 or not files))
