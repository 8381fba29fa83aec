"""Step 1: the files, as they came. None that is there already is ever changed."""

from collections.abc import Collection, Iterable
from contextlib import suppress
from pathlib import Path

from compliance.catalogue.installed import installed
from compliance.catalogue.rulesets import DEFAULT
from compliance.common.files import read_bytes
from compliance.common.problems import InputError, Problem
from compliance.common.saving import save
from compliance.common.text import Text
from compliance.project.vocabulary import vocabulary_with
from compliance.reading.project_file import PROJECT_FILES
from compliance.reading.sheets import read_sheets
from compliance.reading.supplied import Supplement
from compliance.reading.workbook import as_content, is_settings
from compliance.report.sheet.items import as_sent
from compliance.review.reviewer_file import ReviewerFile
from compliance.web.folders import files_of, is_review, new_folder, proved_name, proved_upload, unused
from compliance.web.review import OWN_FILES, Review
from compliance.web.showing import Plain, problems_shown, refusal, title_of
from compliance.web.steps.needs import TYPED_IN
from compliance.web.steps.tables import with_table, without_table

Uploads = list[tuple[str, bytes]]
RESUBMISSION = Text("复审", "resubmission")
_EXAMPLES = {
    "tower": Text("高层住宅及地下车库，桩基", "A tower and its garage, on piles"),
    "frame-on-pads": Text("多层框架，独立基础", "A frame on pads"),
    "piled-frame": Text("桩基框架，可对比各地规范", "A piled frame, to compare codes on"),
}
_PROJECT = Text("工程文件", "The project")


def examples_folder() -> Path:
    return installed().rulesets[DEFAULT].parent.parent / "examples"


def view(review: Review) -> Plain:
    shown: dict[str, Plain] = {
        file.relative_to(review.folder).as_posix(): {"holds": [_PROJECT] * (file == review.file), "offers": []}
        for file in review.sources()
    }
    problems: Iterable[Problem] = ()
    try:
        inspector = review.inspector()
        for table in inspector.read():
            titles = shown.get(table["file"], {}).get("holds", [])
            titles += {title_of(table["list"], inspector.vocabulary[table["list"]])} - {*titles}
        for sheet in inspector.unread(review.folder / name for name, file in shown.items() if not file["holds"]):
            file = shown.get(sheet["file"], {"offers": []})
            file["offers"] += [table["title"] for table in sheet["offered"]]
            file["reason"] = sheet.get("reason")
    except InputError as error:
        problems = error.problems
    return {
        "files": [{"name": name, **file} for name, file in shown.items()],
        "problems": problems_shown(review, problems),
        "examples": [*_EXAMPLES.items()],
    }


def add_files(review: Review, uploads: Uploads) -> None:
    """A file whose name is taken is kept under another, and is not read until the user says so."""
    added, proved = [], _proved(uploads)
    for name, content in proved:
        path = review.folder / name
        if name in PROJECT_FILES and review.is_bare():
            bare = review.file
            save(path, content)
            if bare != path:
                bare.unlink(missing_ok=True)
            _forget_tables(review)
        elif name in PROJECT_FILES and (path != review.file or read_bytes(path) != content):
            cause = Text("本项审查已有工程文件。", "This review has a project file already.")
            mend = Text(
                "请新建审查；修改后重新送审的，请在第 5 步放入。",
                "Start a new review, or drop a resubmission in step 5.",
            )
            raise refusal(name, cause, mend)
        elif unused(path) == path:
            save(path, content)
            added.append(path)
        elif not path.is_file() or read_bytes(path) != content:
            save(unused(path), content)
    if not any(name in PROJECT_FILES for name, _ in proved):  # or that says which of them are read
        _take(review, added)


def _forget_tables(review: Review) -> None:
    """A project file that has just come says for itself what it is called and what it reads."""
    if (supplement := review.supplement()) != Supplement():
        review.keep(supplement.but(name="", tables={}, set_aside={}))


def take_files(review: Review, names: list[str]) -> None:
    _take(review, [file for file in review.sources() if file.relative_to(review.folder).as_posix() in names])


def _proved(uploads: Uploads) -> Uploads:
    """A workbook that is a whole project takes the name by which the command line finds it. It comes first."""
    named = [(proved_upload(name), content) for name, content in uploads]
    whole = [name for name, content in named if name in PROJECT_FILES or _is_whole_project(name, content)]
    if len(whole) > 1:
        cause = Text("一项审查只能有一个工程文件。", "A review can have only one project file.")
        raise refusal(", ".join(whole), cause, Text("请分别新建审查。", "Start a review for each."))
    renamed = (("project" + Path(name).suffix.lower() if name in whole else name, content) for name, content in named)
    return sorted(renamed, key=lambda each: each[0] not in PROJECT_FILES)


def _is_whole_project(name: str, content: bytes) -> bool:
    problems = list[Problem]()
    with suppress(InputError):
        sheets = read_sheets(Path(name), content=content) if name.lower().endswith(".xlsx") else []
        if any(map(is_settings, sheets)):  # an office's own may have a sheet of that name, with other things on it
            written = as_content(Path(name), sheets, vocabulary_with(installed().lists()), problems)
            return not problems and any(isinstance(each, list) for each in written.values())
    return False


def _take(review: Review, files: Collection[Path], superseding: Collection[str] = ()) -> None:
    """Reads what these files seem to hold, in place of the same lists from the files that they are `superseding`."""
    if not files:
        return
    inspector, supplement = review.inspector(), review.supplement()
    read = [*inspector.read()]
    offered = [table for sheet in inspector.unread(files) for table in sheet["offered"]]
    for table in read:
        if table["file"] in superseding and any(table["list"] == new["list"] for new in offered):
            supplement = without_table(supplement, inspector.document, table["list"], table["named"])
    for table in offered:
        supplement = with_table(supplement, table["list"], table["entry"])
    if offered:
        review.keep(supplement)


def start_review(review: Review, name: str) -> Path:
    with new_folder(target := unused(review.root / proved_name(name.strip()), is_folder=True)) as draft:
        Review(review.root, draft, review.announce).keep(Supplement(name=name.strip()))
    return target


def start_example(review: Review, name: str) -> Path:
    if name not in _EXAMPLES:
        raise refusal(name, Text("没有这个示例。", "There is no such example."))
    title = (Text("示例：", "Example - ") + _EXAMPLES[name])[review.language]
    with new_folder(target := unused(review.root / title, is_folder=True)) as draft:
        for file in files_of(examples_folder() / name):
            save(draft / file.name, read_bytes(file))
        if name == "frame-on-pads":  # the others have names of their own
            Review(review.root, draft, review.announce).keep(Supplement(name=_EXAMPLES[name][review.language]))
    return target


def resubmit(review: Review, uploads: Uploads) -> Path:
    """A folder within the review's, with the new files, those that were not sent again, and the reviewer's own."""
    new, sheet = dict(_proved(uploads)), ReviewerFile.read(review.comments_file)
    if sheet.sent is None:
        sheet = as_sent(review.result(), sheet, review.language)
    carried = {file.relative_to(review.folder): file for file in files_of(review.folder) if not file.is_symlink()}
    if new.keys() & {*PROJECT_FILES}:
        carried = {name: file for name, file in carried.items() if file != review.file}
    with new_folder(target := unused(review.folder / RESUBMISSION[review.language], is_folder=True)) as draft:
        for name, file in carried.items():
            is_sent_again = name.name in new.keys() - OWN_FILES
            save(draft / name, new[name.name] if is_sent_again else read_bytes(file))
        added = [draft / name for name in new.keys() - OWN_FILES - {each.name for each in carried}]
        for path in added:
            save(path, new[path.name])
        revised = Review(review.root, draft, review.announce)
        # What was concluded of an earlier resubmission says nothing of this one.
        afresh = sheet.model_copy(update={"answers": {}, "second_conclusion": "", "second_date": ""})
        save(revised.comments_file, afresh.to_yaml().encode("utf-8", "replace"))
        if new.keys() & {*PROJECT_FILES}:
            _forget_tables(revised)
        else:
            _take(revised, sorted(added), [name.as_posix() for name in carried if name.name not in new])
            _drop_typed_rows(revised, new)
    return target


def _drop_typed_rows(review: Review, resent: Collection[str]) -> None:
    """Of the lists that were sent again, which may now have those rows themselves."""
    inspector, supplement = review.inspector(), review.supplement()
    read = [*inspector.read()]
    lists = {table["list"] for table in read if Path(table["file"]).name in resent}
    for table in read:
        if table["list"] in lists and table["file"].startswith((TYPED_IN.zh, TYPED_IN.en)):
            supplement = without_table(supplement, inspector.document, table["list"], table["named"])
    if supplement != review.supplement():
        review.keep(supplement)


def earlier_submission(review: Review) -> Path | None:
    is_resubmission = review.folder.name.startswith((RESUBMISSION.zh, RESUBMISSION.en)) and review.folder != review.root
    return review.folder.parent if is_resubmission and is_review(review.folder.parent) else None
