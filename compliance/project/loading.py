"""Read a project file, reporting all of its problems in one run."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from compliance.problems import InputError, Place, Problem, suggest
from compliance.project.cells import typed
from compliance.project.consistency import assign_boreholes, check_geometry, check_identities
from compliance.project.logs import complete_logs
from compliance.project.model import Project, RawList
from compliance.project.vocabulary import Vocabulary, vocabulary_with
from compliance.rules.schema import ListSpec
from compliance.text import Text
from compliance.yamlfile import line_of, read_yaml

FORMAT = "1"
HEADINGS = ("format", "name", "ruleset")


def open_document(path: Path, problems: list[Problem]) -> tuple[Path, Any]:
    file = path / "project.yaml" if path.is_dir() else path
    return file, read_yaml(file, problems)


def from_document(document: Any, file: Path, lists: Sequence[tuple[str, ListSpec]], problems: list[Problem]) -> Project:
    if not isinstance(document, dict):
        mend = Text("可用 compliance init 生成示例。", "`compliance init` writes one to start from.")
        raise InputError([Problem(Place(str(file), 1), Text("这不是工程文件。", "This is not a project."), mend)])
    vocabulary = vocabulary_with(lists)
    reader = _Reader(document, file, vocabulary, problems)
    reader.check_headings()
    listings = {name: typed(reader.raw(name), spec, problems) for name, spec in vocabulary.items()}
    problems += check_identities(listings, vocabulary)
    complete_logs(listings, problems)
    assign_boreholes(listings)
    problems += check_geometry(listings)
    if problems:
        raise InputError(sorted(problems, key=lambda problem: (problem.place.file, problem.place.line or 0)))
    return Project(document.get("name") or file.stem, document.get("ruleset"), (file,), vocabulary, listings)


class _Reader:
    def __init__(self, document: dict[str, Any], file: Path, vocabulary: Vocabulary, problems: list[Problem]) -> None:
        self.document, self.file, self.vocabulary, self.problems = document, file, vocabulary, problems

    def _refuse(self, key: str, cause: Text, mend: Text) -> None:
        self.problems.append(Problem(Place(str(self.file), line_of(self.document, [key]), key), cause, mend))

    def check_headings(self) -> None:
        for key, value in self.document.items():
            if key not in (*HEADINGS, *self.vocabulary):
                self._refuse(key, _unknown(key), suggest(key, (*HEADINGS, *self.vocabulary)))
            elif key in HEADINGS and isinstance(value, list | dict):
                self._refuse(
                    key, Text("此处应为文字。", "Text is needed here."), Text("请加引号。", "Put it in quotes.")
                )
        if self.document.get("format") != FORMAT:
            cause = Text(
                "缺少格式版本，或本程序不认识该版本。",
                "The format is not stated, or is not one that this program reads.",
            )
            self._refuse(
                "format", cause, Text("请写 format: 1，或升级程序。", "Write format: 1, or upgrade the program.")
            )

    def raw(self, name: str) -> RawList:
        spec, written = self.vocabulary[name], self.document.get(name)
        rows = [written or {}] if spec.single else written or []
        if name == "layers":
            return self._from_rows(name, self._rows(name, rows) + self._nested_layers())
        return self._from_rows(name, self._rows(name, rows) or [{}] * spec.single)

    def _rows(self, name: str, rows: Any, holder: Any = None) -> list[dict[str, Any]]:
        if isinstance(rows, list) and all(isinstance(row, dict) for row in rows):
            return rows
        place = Place(str(self.file), line_of(holder or self.document, [name]), name)
        mend = Text("每行写作 ", "Write each row like ") + "- {field: value, ...}"
        self.problems.append(Problem(place, Text("此处应为若干行字段。", "Rows of fields are needed here."), mend))
        return []

    def _nested_layers(self) -> list[dict[str, Any]]:
        holes = self.document.get("boreholes")
        nested = []
        for hole in (hole for hole in holes if isinstance(hole, dict)) if isinstance(holes, list) else ():
            for layer in self._rows("layers", hole.get("layers") or [], hole):
                copy = type(layer)(layer, borehole=hole.get("id"))
                vars(copy).update(vars(layer))  # its line numbers
                nested.append(copy)
        return nested

    def _from_rows(self, name: str, rows: list[dict[str, Any]]) -> RawList:
        fields = self.vocabulary[name].fields

        def place(row: int, field: str) -> Place:
            named = rows[row].get("id") or rows[row].get("member") or rows[row].get("borehole")
            within = ", ".join(filter(None, (f"{name} {named}" if isinstance(named, str) else name, field)))
            return Place(str(self.file), line_of(rows[row], [field]), within)

        used = {key for row in rows for key in row} - ({"layers"} if name == "boreholes" else set())
        for key in sorted(used - fields.keys()):
            holders = [row for row in range(len(rows)) if key in rows[row]]
            self.problems += [Problem(place(row, key), _unknown(key), suggest(key, fields)) for row in holders[:5]]
        return RawList(len(rows), {key: [row.get(key) for row in rows] for key in used & fields.keys()}, place)


def _unknown(key: str) -> Text:
    return Text("没有名为“{key}”的字段。", 'There is no field "{key}".').format(key=key)
