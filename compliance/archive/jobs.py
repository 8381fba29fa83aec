"""One project's check, as work that another process can do."""

import threading
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from pydantic import BaseModel

from compliance.archive.request import Request
from compliance.catalogue.installed import installed
from compliance.common.cache import program_digest
from compliance.common.digests import digest_of, digest_of_tree
from compliance.common.problems import InputError, Place, Problem
from compliance.common.text import Text
from compliance.report.phrases import counted_claims, unsafe_given
from compliance.report.wording import BY_CLAIMS, VERDICTS, described
from compliance.result import Result, exit_status, product_version

UNUSABLE = "unusable"
# A Dask worker has threads. They would gain nothing, and Python 3.11 cannot parse two formulas at once.
_ONE_AT_A_TIME = threading.Lock()


@dataclass(frozen=True)
class Job:
    name: str
    path: Path
    asked: Request
    shares_document: bool = False  # where projects often share a name too, so that each needs its path

    def digest(self) -> str:
        """Of all that decides the result, but for the files that it reads."""
        return digest_of(repr(self), installed_digest())


@cache
def installed_digest() -> str:
    """Of the program and all its plug-ins, wherever they are kept."""
    known = installed()
    folders = {each.folder for each in known.standards.values()} | {file.parent for file in known.rulesets.values()}
    return digest_of(product_version(), program_digest(), *sorted(map(digest_of_tree, folders)))


class Summary(BaseModel):
    """A line of the summary table, and a row of summary.json."""

    project: str
    verdict: str
    name: str | None = None
    ruleset: str | None = None
    sha256: str | None = None
    scope: list[Text] = []
    counts: dict[str, int] = dict.fromkeys(VERDICTS, 0)
    claims: dict[str, int] = dict.fromkeys(BY_CLAIMS, 0)  # the findings that bear on the verdict
    unsafe_given: int = 0
    failing: dict[str, Text] = {}  # the titles of its failing checks, by id
    problems: list[Text] = []
    broke: bool = False  # whether it is unusable through no fault of its input

    @property
    def exit_status(self) -> int:
        return 4 if self.broke else 2 if self.verdict == UNUSABLE else exit_status(self.verdict)


class Done(BaseModel):
    """What is kept of a job, so that a later run can tell whether its result still holds."""

    summary: Summary
    job: str = ""  # its digest; empty if there is no result
    files: list[str] = []  # the project's own
    read: list[str] = []  # those, a user's rules, and where accepted findings are looked for
    own_ruleset: str | None = None
    inputs: tuple[tuple[str, str], ...] = ()


def unusable(job: Job, problems: tuple[Problem, ...]) -> Done:
    summary = Summary(project=job.name, verdict=UNUSABLE, problems=[*map(described, problems)])
    return Done(summary=summary, read=[problem.place.file for problem in problems])


def broke(job: Job, error: BaseException) -> Done:
    cause = Text("验算意外中止（{why}）。", "The check stopped unexpectedly ({why}).")
    mend = Text("请单独验算该工程以查明原因。", "Check this project on its own to see why.")
    why = f"{type(error).__name__}: {error}"
    done = unusable(job, (Problem(Place(str(job.path)), cause.format(why=why), mend),))
    done.summary.broke = True
    return done


def work_for(client: str, job: Job) -> tuple[Done, bytes | None]:
    """On another machine. `client` is the `installed_digest` of the one that asks."""
    with _ONE_AT_A_TIME:  # the first digest loads the plug-ins, which is for one thread alone
        is_alike = installed_digest() == client
    return work(job) if is_alike else (from_other_rules(job), None)


def from_other_rules(job: Job) -> Done:
    cause = Text(
        "集群节点上的程序版本、规则或输入文件与本机的不同，其结果不予采用。",
        "A worker's version, rules or input files are not the same as here, so its answer is refused.",
    )
    mend = Text(
        "请在各节点安装相同的版本和插件，核对其文件，然后重启节点。",
        "Install the same version and plug-ins on every worker, check its files, and restart it.",
    )
    return unusable(job, (Problem(Place(str(job.path)), cause, mend),))


def work(job: Job, keep: Callable[[Result], None] | None = None) -> tuple[Done, bytes | None]:
    """With `keep`, the result goes there and no report is made of it."""
    try:
        with _ONE_AT_A_TIME:
            project = job.asked.project(job.path)
            result, read = job.asked.result(project), job.asked.inputs(project.files, project.ruleset)
            told_apart = job.shares_document and result.name != job.name
            named = replace(result, name=f"{result.name} [{job.name}]") if told_apart else result
            content = b"" if keep else job.asked.report(named)
    except InputError as error:
        return unusable(job, error.problems), None
    except (Exception, SystemExit) as error:  # one project must not stop an archive
        return broke(job, error), None
    if keep:
        keep(named)
    done = Done(
        summary=_summary_of(job.name, result),
        job=job.digest(),
        files=[*map(str, project.files)],
        read=[*map(str, read)],
        own_ruleset=project.ruleset,
        inputs=result.inputs,
    )
    return done, content


def _summary_of(name: str, result: Result) -> Summary:
    counts = Counter[str](check.verdict for check in result.checks)
    return Summary(
        project=name,
        verdict=result.verdict,
        name=result.name,
        ruleset=result.ruleset,
        sha256=result.sha256,
        scope=[*result.scope],
        counts={verdict: counts[verdict] for verdict in VERDICTS},
        claims=dict.fromkeys(BY_CLAIMS, 0) | counted_claims(result.claims),
        unsafe_given=unsafe_given(result.claims),
        failing={check.id: check.title for check in result.checks if check.verdict == "fail"},
    )
