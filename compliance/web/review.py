"""One review's folder, read and checked again only when its files have changed."""

import os
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from compliance.catalogue.installed import installed
from compliance.catalogue.rulesets import DEFAULT
from compliance.checking.checks import check_without_remedies
from compliance.checking.loading import project_from, ruleset_of
from compliance.common.digests import digest_of
from compliance.common.files import read_bytes
from compliance.common.problems import InputError, Place, Problem
from compliance.common.saving import save
from compliance.common.text import Language, Text, as_text
from compliance.project.model import Project
from compliance.project.namesake_fields import as_entered
from compliance.project.vocabulary import Vocabulary, vocabulary_with
from compliance.reading import supplied
from compliance.reading.inspection import Inspector
from compliance.reading.list_sources import tables_of
from compliance.reading.project_file import PROJECT_FILES, Document, open_document, project_file
from compliance.reading.supplied import Supplement, Supplied
from compliance.result import Result
from compliance.review import acceptance
from compliance.review.reviewer_file import ReviewerFile
from compliance.rules.schema import ListSpec
from compliance.web.folders import Stamps, files_of, is_review, stamps_of

# All that the page ever writes as a project file. The tables and answers are in the file beside it.
BARE_PROJECT = f"# 所用的表格见 {supplied.NAME}。The tables are named in {supplied.NAME}.\nformat: 1\n".encode()
OWN_FILES = {
    name + backup
    for name in (supplied.NAME, acceptance.file_beside(Path("project")).name, ReviewerFile.beside("project").name)
    for backup in ("", ".bak")
}
_TYPED = Text("填写的内容", "What was typed")


@dataclass(frozen=True)
class Checked:
    stamps: Stamps
    result: Result | None
    problems: tuple[Problem, ...] = ()


class Review:
    def __init__(self, root: Path, folder: Path, announce: Callable[[str], None]) -> None:
        self.root, self.folder, self.announce = root, folder, announce
        self.language: Language = "en"
        self._named: list[Path] = []  # by the project, which may be outside its own folder
        self._checked: Checked | None = None

    @property
    def file(self) -> Path:
        return project_file(self.folder)

    @property
    def comments_file(self) -> Path:
        return ReviewerFile.beside(self.file)

    def sources(self) -> list[Path]:
        """The user's own files."""
        files = (file for file in files_of(self.folder) if file.name not in OWN_FILES)
        return [file for file in files if file != self.file or not self.is_bare()]

    def is_bare(self) -> bool:
        """Whether it has no project file but the page's own."""
        with suppress(InputError):
            return not is_review(self.folder) or read_bytes(self.file) == BARE_PROJECT
        return False

    def stamp(self, earlier: Stamps | None = None) -> str:
        """Of the files as they are, or as they were `earlier` with any that the project has since named."""
        stamps = self.stamps() if earlier is None else stamps_of(self._named) | earlier
        return digest_of(repr(sorted(stamps.items())))

    def stamps(self) -> Stamps:
        beside = (self.file, supplied.file_beside(self.file), acceptance.file_beside(self.file), self.comments_file)
        return stamps_of([*files_of(self.folder), *beside, *self._named])

    def document(self) -> Document:
        if is_review(self.folder):
            document = open_document(self.folder)
        else:
            document = Document(self.file, {"format": "1"}, supplied=Supplied.beside(self.file))
        document.formats = installed().formats
        return document

    def inspector(self, document: Document | None = None) -> Inspector:
        self.announce("reading")
        document = document or self.document()
        return Inspector(document, _lists_of(document))

    def vocabulary(self) -> Vocabulary:
        return as_entered(vocabulary_with(_lists_of(self.document())))

    def supplement(self) -> Supplement:
        found = Supplied.beside(self.file)
        return found.supplement if found else Supplement()

    def checked(self) -> Checked:
        if not self._checked or self._checked.stamps != self._inputs():
            self._checked = self._check(self.document)
        return self._checked

    def result(self) -> Result:
        if (checked := self.checked()).result is None:
            raise InputError(checked.problems)
        return checked.result

    def project(self) -> Project:
        project = self.result()._project
        assert project
        return project

    def _inputs(self) -> Stamps:
        comments = self.comments_file.name
        return {file: stamp for file, stamp in self.stamps().items() if not file.name.startswith(comments)}

    def _check(self, opened: Callable[[], Document]) -> Checked:
        """Stamps are taken first, so that a file saved meanwhile is read again."""
        stamps = self._inputs()
        try:
            self.announce("reading")
            document = opened()
            self._named = _named_by(document)
            stamps = stamps_of(self._named) | stamps
            project = project_from(document)
            self.announce("checking")
            return Checked(stamps, check_without_remedies(project))
        except InputError as error:
            return Checked(stamps, None, error.problems)

    def keep(self, supplement: Supplement) -> None:
        file = supplied.file_beside(self.file)
        if not is_review(self.folder):
            save(self.folder / PROJECT_FILES[0], BARE_PROJECT)
            supplement = supplement.but(name=supplement.name or self.folder.name)
        replace_keeping_remarks(file, supplement.to_yaml(), self.supplement().to_yaml())

    def keep_if_sound(self, supplement: Supplement, tables: Mapping[Path, bytes] = {}) -> None:
        """With any new `tables` that it names. It is refused, and nothing is saved, if it brings a new problem."""
        file, before = supplied.file_beside(self.file), self.checked()

        def as_it_would_be() -> Document:
            document = self.document()
            document.supplied, document.held = Supplied.parse(file, supplement.to_yaml()), {**tables}
            return document

        tried, known = self._check(as_it_would_be), {problem.cause for problem in before.problems}
        own = {str(each) for each in (file, *tables)}
        new = [problem for problem in tried.problems if problem.cause not in known]
        if refused := [problem for problem in new if before.result or problem.place.file in own]:
            raise InputError(self._as_typed(each) if each.place.file in own else each for each in refused)
        for path, content in tables.items():
            save(path, content)
        self.keep(supplement)
        self._checked = Checked(tried.stamps | stamps_of([file, *tables]), tried.result, tried.problems)

    def _as_typed(self, problem: Problem) -> Problem:
        """Its file was not saved, so it is placed by what was typed."""
        return replace(problem, place=Place(as_text(problem.place.within or _TYPED)[self.language]))

    @cached_property
    def name(self) -> str:
        """By which the page asks for it."""
        return self.folder.relative_to(self.root).as_posix()

    def shown(self, file: Path | str) -> str:
        return str(file).replace(f"{self.folder}{os.sep}", "")


def replace_keeping_remarks(file: Path, content: bytes, as_written_here: bytes) -> None:
    """A file that was edited by hand may have remarks that writing it afresh loses, so a copy is kept."""
    if file.exists() and (earlier := read_bytes(file)) != as_written_here:
        save(file.with_name(f"{file.name}.bak"), earlier)
    save(file, content)


def _lists_of(document: Document) -> list[tuple[str, ListSpec]]:
    try:
        return installed().lists(ruleset_of(None, document.ruleset, document.file).standards)
    except InputError:  # the check says what is wrong with the ruleset
        return installed().lists(ruleset_of(DEFAULT, None, document.file).standards)


def _named_by(document: Document) -> list[Path]:
    if not isinstance(document.content, dict):
        return []
    lists = {*document.content, *(document.supplied.supplement.tables if document.supplied else ())}
    entries = (entry for name in lists for entry, _ in tables_of(document, name) if "file" in entry)
    tables = [document.file.parent / str(entry["file"]).replace("\\", "/") for entry in entries]
    return tables + ruleset_of(None, document.ruleset, document.file).own_files()
