"""`compliance check` on many projects: a result for each, and a summary."""

import hashlib
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from rich.console import Console
from rich.progress import track

from compliance.archive import summary
from compliance.archive.finding import LEDGER, SUMMARY, projects_under, result_names
from compliance.archive.jobs import Done, Job, Summary, unusable, work
from compliance.archive.ledger import Ledger
from compliance.archive.request import Request
from compliance.archive.workers import Finished, finished
from compliance.cli.console import UNUSABLE_INPUT, refuse_to_overwrite, save, write_bytes
from compliance.problems import InputError, Place, Problem
from compliance.project.document import project_file
from compliance.report.escaping import harmless
from compliance.report.formats import Format
from compliance.report.terminal import write_text
from compliance.result import Result
from compliance.rulesets import find_ruleset, installed
from compliance.text import Text

_WORST_FIRST = (UNUSABLE_INPUT, 1, 3, 0)
_RESUMED = Text(
    "{n} 个工程的输入与规则未变，沿用已有结果。", "{n} results are kept: their inputs and rules are unchanged."
)


def check_many(
    paths: Sequence[Path], asked: Request, output: Path | None, processes: int, scheduler: str | None
) -> int:
    """Returns the worst exit status. An `output` with no suffix is a folder."""
    rules = find_ruleset(asked.ruleset).files if asked.ruleset else ()
    projects = projects_under(paths, [*rules, *filter(None, (output, asked.accepted))])
    if not projects:
        mend = Text("工程是 YAML、JSON 或 Excel 文件。", "A project is a YAML, JSON or Excel file.")
        raise InputError([Problem(Place(str(paths[0])), Text("其中没有工程。", "No project is in here."), mend)])
    # Whole paths, for a worker may stand in another folder.
    ruleset = asked.ruleset if asked.ruleset in (None, *installed().rulesets) else str(rules[-1])
    asked = replace(asked, ruleset=ruleset, accepted=asked.accepted and asked.accepted.absolute())
    jobs = [
        Job(name, path.absolute(), asked) for name, path in zip(result_names(projects, paths), projects, strict=True)
    ]
    batch, in_folder = _Batch(jobs, processes, scheduler), output and (output.is_dir() or not output.suffix)
    if output and not in_folder:
        _refuse_to_replace(output, paths, projects)
    summaries = batch.into(output) if output and in_folder else batch.together(output)
    if output or asked.format is Format.text:
        write_text(summary.blocks(summaries), asked.language, sys.stdout)
    return min((each.exit_status for each in summaries), key=_WORST_FIRST.index)


def _refuse_to_replace(output: Path, paths: Sequence[Path], projects: Sequence[Path]) -> None:
    """A file in the archive may be a project, unless it is a report of the kind that is being written."""
    among = projects_under(paths) if output.is_file() and not output.read_bytes().startswith(b"[{") else projects
    refuse_to_overwrite(output, [*among, *map(project_file, among)])


@dataclass(frozen=True)
class _Batch:
    jobs: Sequence[Job]
    processes: int
    scheduler: str | None

    def _run(self, jobs: Sequence[Job]) -> Iterator[Finished]:
        console, title = Console(stderr=True), Text("验算", "Checking")[self.jobs[0].asked.language]
        running = finished(jobs, min(self.processes, len(jobs)), self.scheduler)
        yield from track(running, title, len(jobs), console=console, transient=True, disable=not console.is_terminal)

    def _summaries(self, done: dict[Job, Done]) -> list[Summary]:
        """A table that a project names is no project itself, though it was tried as one."""
        tables = {Path(file).resolve() for each in done.values() if each.job for file in each.files[1:]}
        kept = [done[job].summary for job in self.jobs if done[job].job or job.path.resolve() not in tables]
        for problem in (problem for each in kept for problem in each.problems):
            print(harmless(problem[self.jobs[0].asked.language]), file=sys.stderr)
        return kept

    def together(self, output: Path | None) -> list[Summary]:
        """One document for all. Only text and JSON can be joined from parts that workers wrote."""
        asked, results = self.jobs[0].asked, list[Result]()
        if joins := asked.format in (Format.text, Format.json):
            ended = {job: (done, content) for job, done, content in self._run(self.jobs)}
        elif self.processes > 1 or self.scheduler:
            cause = Text("此格式的合订本不能并行生成。", "One document in this format cannot be made in parallel.")
            raise InputError([Problem(Place("--jobs"), cause, Text("请用 -o 指定文件夹。", "Name a folder with -o."))])
        else:
            ended = {job: work(job, keep=results.append) for job in self.jobs}
        summaries = self._summaries({job: done for job, (done, _) in ended.items()})
        reports = [content for job in self.jobs if (content := ended[job][1]) is not None]
        if not reports:
            return summaries
        whole = b"[%b]\n" % b",".join(reports) if asked.format is Format.json else b"\n".join([*reports, b""])
        if output:
            read = [file for done, _ in ended.values() for file in _inputs(asked, done)]
            save(output, whole if joins else asked.report(results), read)
        elif asked.format is Format.text:
            sys.stdout.write(whole.decode())
        else:
            write_bytes(whole if joins else asked.report(results))
        return summaries

    def into(self, folder: Path) -> list[Summary]:
        if any(job.path.resolve().is_relative_to(folder.resolve()) for job in self.jobs) or folder.is_file():
            cause = Text("结果须写入单独的文件夹。", "The results need a folder of their own.")
            mend = Text("请指定不含工程文件的文件夹。", "Name a folder that holds no project.")
            raise InputError([Problem(Place(str(folder)), cause, mend)])
        if not (folder / LEDGER).exists():
            save(folder / LEDGER, b"")
        language, ledger = self.jobs[0].asked.language, Ledger(folder)
        files = {
            job: folder / f"{job.name}.{'txt' if job.asked.format is Format.text else job.asked.format}"
            for job in self.jobs
        }
        done = {job: kept for job in self.jobs if (kept := ledger.still_good(job, files[job]))}
        if done:
            print(_RESUMED.format(n=len(done))[language], file=sys.stderr)
        summaries = [folder / f"{SUMMARY}.json", folder / f"{SUMMARY}.xlsx"]
        for job, ended, content in self._run([job for job in self.jobs if job not in done]):
            done[job] = ended
            try:
                if content is not None:
                    save(files[job], content, _inputs(job.asked, ended))
                    ledger.add(ended.model_copy(update={"output": hashlib.sha256(content).hexdigest()}))
            except InputError as error:
                done[job] = unusable(job, error.problems)
            if content is None and ledger.wrote(job.name, files[job]):
                # An earlier pass must not stand beside inputs that can no longer be read.
                files[job].replace(files[job].with_name(f"{files[job].name}.stale"))
        rows, read = self._summaries(done), [Path(file) for each in done.values() for file in each.files]
        save(summaries[0], summary.as_json(rows), read)
        save(summaries[1], summary.as_workbook(rows, language), read)
        return rows


def _inputs(asked: Request, done: Done) -> list[Path]:
    files = [*map(Path, done.files)]
    return asked.inputs(files, done.own_ruleset) if done.job else files
