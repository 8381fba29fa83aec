"""A standard as a plug-in hands it over: a folder of YAML, and any Python procedures."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from compliance.common.digests import digest_of, digests
from compliance.common.problems import InputError, Place, Problem
from compliance.common.yaml_files import line_of, read_yaml
from compliance.rules.folder_layout import ABOUT, Layout, layout_of
from compliance.rules.procedures import DerivedList, Procedure
from compliance.rules.schema import BackingSpec, ClauseSpec, EditionSpec, ListSpec, SlipSpec, StandardSpec, TableSpec
from compliance.rules.validation import M, validated

BUILTIN_FOLDERS: set[Path] = set()  # filled in as the plug-ins are found


@dataclass(frozen=True, eq=False)
class Source:
    """Where an entry was written, for messages."""

    file: Path
    entry: Any

    def place(self, *path: str | int) -> Place:
        return Place(str(self.file), line_of(self.entry, path), ".".join(map(str, path)))


class Omission(NamedTuple):
    """Clauses that a ruleset leaves out, and where it says so."""

    standard: str
    prefix: str
    place: Place


def place_of(function: Callable[..., object]) -> Place:
    """Where a procedure or a derived list was written."""
    code = getattr(function, "__code__", None)
    return Place(code.co_filename, code.co_firstlineno) if code else Place(repr(function))


class Standard:
    """`folder` holds standard.yaml, and optionally clauses/, tables/ and fields/. Files are read when first needed."""

    def __init__(
        self, folder: Path, *, procedures: Iterable[Procedure] = (), lists: Iterable[DerivedList] = ()
    ) -> None:
        self.folder, self.procedures, self.lists = Path(folder), tuple(procedures), tuple(lists)
        if not all(isinstance(each, Procedure) for each in self.procedures):
            raise TypeError("each of `procedures` must be marked with @procedure")
        if not all(isinstance(each, DerivedList) for each in self.lists):
            raise TypeError("each of `lists` must be a DerivedList")
        self._layout = layout_of(self.folder)
        self._digest = self._digest_of(self._layout)  # before any rule is read, so that a later edit shows

    def _rule_files(self, layout: Layout | None = None) -> list[Path]:
        parts = (layout or self._layout).parts.values()
        return sorted([self.folder / ABOUT, *(file for files in parts for file in files)])

    def _digest_of(self, layout: Layout) -> str:
        files = self._rule_files(layout)
        sizes = [(part, len(each)) for part, each in sorted(layout.parts.items())]  # a file may move between parts
        return digest_of(repr((sizes, len(layout.unread), digests(files))))

    def _present_digest(self) -> str:
        return self._digest_of(layout_of(self.folder))

    def _contents(self) -> tuple[object, ...]:
        """Equal for two copies of one standard, with its Python and its rulesets."""
        return self._digest, digests(sorted([*self.folder.glob("*.py"), *self.folder.glob("*.yaml")]))

    @property
    def _is_builtin(self) -> bool:
        return self.folder in BUILTIN_FOLDERS

    @property
    def id(self) -> str:
        return self._about.id

    @cached_property
    def _source(self) -> Source:
        return Source(self.folder / ABOUT, read_yaml(self.folder / ABOUT))

    @cached_property
    def _about(self) -> StandardSpec:
        return _parsed(StandardSpec, [self._source])[0]

    @cached_property
    def _clauses(self) -> list[tuple[ClauseSpec, Source]]:
        return self._listed("clauses", ClauseSpec)

    @cached_property
    def _dated(self) -> list[tuple[EditionSpec, Source]]:
        return self._listed("editions", EditionSpec)

    @cached_property
    def _editions(self) -> list[EditionSpec]:
        return [spec for spec, _ in self._dated]

    @cached_property
    def _compulsory(self) -> list[tuple[BackingSpec, Source]]:
        return self._listed("compulsory", BackingSpec)

    @cached_property
    def _backings(self) -> list[BackingSpec]:
        return [spec for spec, _ in self._compulsory]

    @cached_property
    def _slips(self) -> list[tuple[SlipSpec, Source]]:
        return self._listed("slips", SlipSpec)

    def _listed(self, name: str, model: type[M]) -> list[tuple[M, Source]]:
        sources = [Source(file, entry) for file, entries in self._documents(name, list) for entry in entries]
        return list(zip(_parsed(model, sources), sources, strict=True))

    @cached_property
    def _tables(self) -> list[tuple[str, TableSpec, Source]]:
        return self._named("tables", TableSpec)

    @cached_property
    def _fields(self) -> list[tuple[str, ListSpec, Source]]:
        return self._named("fields", ListSpec)

    def _named(self, folder: str, model: type[M]) -> list[tuple[str, M, Source]]:
        return read_named(model, self._documents(folder, dict))

    def _documents(self, name: str, shape: type) -> list[tuple[Path, Any]]:
        if self._layout.unread:
            raise InputError(self._layout.unread)
        documents = [(file, read_yaml(file)) for file in self._layout.parts.get(name, ())]
        cause = f"This is not {'a list' if shape is list else 'a mapping by name'} of {name}."
        mend = "Clauses are a list, each starting with a dash. Tables and fields are mappings, in their own folders."
        if wrong := [file for file, document in documents if not isinstance(document, shape)]:
            raise InputError(Problem(Place(str(file), 1), cause, mend) for file in wrong)
        return documents


def read_named(model: type[M], documents: list[tuple[Path, Any]]) -> list[tuple[str, M, Source]]:
    entries = [(name, Source(file, entry)) for file, document in documents for name, entry in document.items()]
    specs = _parsed(model, [source for _, source in entries])
    return [(name, spec, source) for (name, source), spec in zip(entries, specs, strict=True)]


def _parsed(model: type[M], sources: list[Source]) -> list[M]:
    problems: list[Problem] = []
    specs = [validated(model, source.entry, source.file, problems) for source in sources]
    if problems:
        raise InputError(problems)
    return [spec for spec in specs if spec is not None]
