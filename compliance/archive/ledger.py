"""The record of finished jobs in a folder of results, from which an interrupted run resumes."""

from contextlib import suppress
from pathlib import Path

from pydantic import ValidationError

from compliance.archive.finding import LEDGER
from compliance.archive.jobs import Done, Job
from compliance.digests import digests
from compliance.problems import InputError
from compliance.project.document import project_file


class Ledger:
    """A line is added after each result is written. One that was cut short is passed over."""

    def __init__(self, folder: Path) -> None:
        self._file = folder / LEDGER
        self._done: dict[str, Done] = {}
        for line in self._file.read_bytes().splitlines() if self._file.is_file() else ():
            with suppress(ValidationError):
                done = Done.model_validate_json(line)
                self._done[done.summary.project] = done

    def still_good(self, job: Job, result: Path) -> Done | None:
        """Only if the program, the rules, the options, every input and the result's own file are as they were."""
        done = self._done.get(job.name)
        if not (done and done.job == job.digest() and done.files[:1] == [str(project_file(job.path))]):
            return None
        try:
            now = digests(job.asked.inputs([*map(Path, done.files)], done.own_ruleset))
            written = [digest for _, digest in digests([result])]
        except (InputError, OSError):
            return None
        return done if now == done.inputs and written == [done.output] else None

    def wrote(self, name: str, result: Path) -> bool:
        return name in self._done and [self._done[name].output] == [digest for _, digest in digests([result])]

    def add(self, done: Done) -> None:
        with self._file.open("ab") as file:
            file.write(b"\n" + done.model_dump_json().encode())
