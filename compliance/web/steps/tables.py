"""Step 2: what was read from each table, beside its cells, and the questions about the building."""

from collections.abc import Iterator

from compliance.common import units
from compliance.common.problems import Problem
from compliance.common.sheets import CellPlace
from compliance.common.text import Text, Words, as_text
from compliance.project.doubts import Question
from compliance.project.vocabulary import Vocabulary
from compliance.reading.inspection import Inspector
from compliance.reading.list_sources import named_tables
from compliance.reading.project_file import Document
from compliance.reading.supplied import Entry, Supplement, is_same_table, with_settings
from compliance.reading.table_settings import IGNORE, OPEN, settings_of
from compliance.report.wording import for_designer
from compliance.rules.schema import ListSpec
from compliance.web.review import Review
from compliance.web.showing import Plain, choice_title, field_form, problems_shown, refusal, title_of
from compliance.web.steps.table_words import CHOICES, LEAVE_OUT, SETTINGS, UNITS

_USUAL = ("structure", "grade", "height", "storeys", "ground_level", "basement_depth", "intensity", "pga")
_BY_HEADING = ("columns", "units", "cases")
_MOST_COLUMNS = 150  # of a sheet, that are shown


def view(review: Review) -> Plain:
    checked, inspector = review.checked(), review.inspector()
    vocabulary, read = inspector.vocabulary, [*inspector.read()]
    asked = {question["question"]["en"] for table in read for question in table["questions"]}
    problems = [
        problem
        for problem in checked.problems
        if as_text(problem.cause).en not in asked and not (isinstance(problem, Question) and problem.setting and asked)
    ]
    tables: list[Plain] = []
    for table in read:
        own = [problem for problem in problems if _is_in(problem, review, table)]
        problems = [problem for problem in problems if problem not in own]
        tables.append(_table(table, vocabulary) | {"problems": problems_shown(review, own)})
    tables += (each | {"file": review.file.name, "is_written": True} for each in _written(inspector))
    others = [file for file in review.sources() if file != review.file or inspector.document.sheets]
    unread = [_unread(sheet) for sheet in inspector.unread(others) if sheet["cells"] or sheet["offered"]]
    doubts = checked.result._project._doubts if checked.result and checked.result._project else {}
    return {
        "tables": tables,
        "unread": [each for each in unread if each["file"] != review.file.name or each["offered"]],
        "lists": [(name, title_of(name, spec)) for name, spec in vocabulary.items() if not spec.single],
        "fields": {table["list"]: _fields(vocabulary[table["list"]]) for table in tables},
        "problems": problems_shown(review, problems),
        "is_sound": checked.result is not None,
        "building": _building(inspector, review.supplement()),
        "doubts": [for_designer(doubt.question) for doubt in doubts if vocabulary[doubt.needs.split(".")[0]].single],
    }


def _is_in(problem: Problem, review: Review, table: Plain) -> bool:
    sheet = problem.place.sheet if isinstance(problem.place, CellPlace) else ""
    return problem.place.file == str(review.folder / table["file"]) and sheet in ("", table["sheet"])


def _file_and_sheet(entry: Entry) -> Entry:
    """What tells one table from another, without its settings."""
    return {key: entry[key] for key in ("file", "sheet") if key in entry}


def _fields(spec: ListSpec) -> list[tuple[str, Text]]:
    return [(field, about.title) for field, about in spec.fields.items()]


def _written(inspector: Inspector) -> Iterator[Plain]:
    for each in inspector.written():
        spec = inspector.vocabulary[each["list"]]
        yield each | {"title": title_of(each["list"], spec), "values": [_value(v, spec) for v in each["values"]]}


def _value(value: Plain, spec: ListSpec) -> Plain:
    about = spec.fields[value["field"]]
    said: Words = choice_title(about, value["value"]) if value["value"] in about.choices else value["value"]
    said = dict(field_form("", about)["choices"]).get(value["value"].lower(), said) if about.type == "flag" else said
    unit = units.pretty(value["unit"]) if value["unit"] else ""
    return {key: value[key] for key in ("row", "field", "cell", "reversed")} | {"value": said, "unit": unit}


def _table(table: Plain, vocabulary: Vocabulary) -> Plain:
    spec, entry = vocabulary[table["list"]], table["named"]
    return {key: table[key] for key in ("file", "sheet", "caption", "list", "title", "rows")} | {
        "table": _file_and_sheet(entry),
        "cells": [row[:_MOST_COLUMNS] for row in table["cells"]],
        "picture": table.get("picture"),
        "values": [_value(value, spec) for value in table["values"]],
        "notes": [for_designer(Text(**note)) for note in table["notes"]],
        "questions": [_question(question, table, vocabulary) for question in table["questions"]],
        "columns": [*_columns(table, spec)],
        "settings": [*_settings(entry, spec)],
    }


def _question(question: Plain, table: Plain, vocabulary: Vocabulary) -> Plain:
    spec, setting = vocabulary[table["list"]], question["setting"]
    choices = [(each, _choice(setting, each, spec)) for each in question["choices"]]
    if setting == "list":
        choices = [(each, title_of(each, vocabulary[each])) for each in question["choices"] if each != IGNORE]
    return {
        "text": for_designer(Text(**question["question"])),
        "setting": setting,
        "subject": question["subject"],
        "choices": choices,
        "is_typed": not choices and table["entry"].get(setting) == OPEN,
        "title": SETTINGS.get(setting) or (spec.fields[setting].title if setting in spec.fields else ""),
    }


def _choice(setting: str, choice: str, spec: ListSpec) -> Words:
    if choice in CHOICES.get(setting, ()):
        return CHOICES[setting][choice]
    if choice == IGNORE:
        return LEAVE_OUT
    if setting == "columns" and choice in spec.fields:
        return spec.fields[choice].title
    holders = (spec.fields.get(name) for name in (("action", "combination") if setting == "cases" else (setting,)))
    return next((choice_title(about, choice) for about in holders if about and choice in about.choices), choice)


def _columns(table: Plain, spec: ListSpec) -> Iterator[Plain]:
    for column in table["columns"]:
        about = spec.fields.get(column["field"])
        offered = dict.fromkeys([column["unit"], *UNITS.get(about.unit, ())] if about and column["unit"] else ())
        yield column | {"units": [(unit, units.pretty(unit)) for unit in offered]}
    stated = table["named"].get("columns")
    asked = [question["subject"] for question in table["questions"] if question["setting"] == "columns"]
    others = [*table["ignored"], *(stated if isinstance(stated, dict) else ())]
    for heading in dict.fromkeys(others + asked):
        if not any(heading == column["heading"] for column in table["columns"]):
            yield {"heading": heading, "field": "" if heading in asked else IGNORE, "units": []}


def _settings(entry: Entry, spec: ListSpec) -> Iterator[Plain]:
    """Each that the list can have, and any other that has been answered, so that an answer can be changed."""

    def form(setting: str, subject: str, title: Words, choices: list[str], value: object) -> Plain:
        listed = [(each, _choice(setting, each, spec)) for each in choices]
        stated = value if isinstance(value, str) and value != OPEN else ""
        return {"setting": setting, "subject": subject, "title": title, "choices": listed, "value": stated}

    for setting in dict.fromkeys([*(each for each in settings_of(spec) if each in CHOICES), *entry]):
        if setting in SETTINGS:
            yield form(setting, "", SETTINGS[setting], [*CHOICES.get(setting, ())], entry.get(setting))
        elif setting in spec.fields and setting not in ("file", "sheet", *_BY_HEADING):
            yield form(setting, "", spec.fields[setting].title, [*spec.fields[setting].choices], entry[setting])
    for case, kind in (
        entry["cases"].items() if isinstance(entry.get("cases"), dict) and "action" in spec.fields else ()
    ):
        kinds = [*spec.fields["action"].choices, *spec.fields["combination"].choices, IGNORE]
        yield form("cases", case, Text("工况“{name}”", 'Case "{name}"').format(name=case), kinds, kind)


def _unread(sheet: Plain) -> Plain:
    return {key: sheet.get(key) for key in ("file", "sheet", "caption", "reason")} | {
        "table": {key: sheet[key] for key in ("file", "sheet") if sheet[key]},
        "cells": [row[:_MOST_COLUMNS] for row in sheet["cells"]],
        "picture": sheet.get("picture"),
        "offered": [(table["list"], table["title"]) for table in sheet["offered"]],
    }


def _building(inspector: Inspector, supplement: Supplement) -> Plain:
    """Every field of the lists that have one row. What the project file gives is changed only there."""
    content, supplied = inspector.document.content, {value.key: value.value for value in supplement.values}
    sections = []
    for name, spec in inspector.vocabulary.items():
        if spec.single:
            given = content.get(name) if isinstance(content.get(name), dict) else {}
            forms = [
                field_form(field, about)
                | {
                    "value": supplied.get((name, "", field), ""),
                    "given": str(given[field]) if given.get(field) is not None else "",
                    "is_usual": name == "building" and field in _USUAL,
                }
                for field, about in spec.fields.items()
            ]
            sections.append({"list": name, "title": title_of(name, spec), "fields": forms})
    headings = {key: str((content | supplement.headings).get(key) or "") for key in ("name", "design_date")}
    return headings | {"sections": sections}


def with_table(supplement: Supplement, name: str, entry: Entry) -> Supplement:
    """The table is read as this list, with these settings added to any that it had."""
    own = [*supplement.tables.get(name, ())]
    at = next((i for i, each in enumerate(own) if is_same_table(each, entry)), len(own))
    own[at : at + 1] = [with_settings(own[at] if at < len(own) else {}, entry)]
    aside = _without(supplement.set_aside, name, entry)
    return supplement.but(tables=supplement.tables | {name: tuple(own)}, set_aside=aside)


def without_table(supplement: Supplement, document: Document, name: str, entry: Entry) -> Supplement:
    aside = _without(supplement.set_aside, name, entry)
    if any(is_same_table(entry, named) for named, _ in named_tables(document, name)):
        aside[name] = (*aside.get(name, ()), _file_and_sheet(entry))
    return supplement.but(tables=_without(supplement.tables, name, entry), set_aside=aside)


def _without(tables: dict[str, tuple[Entry, ...]], name: str, entry: Entry) -> dict[str, tuple[Entry, ...]]:
    kept = tables | {name: tuple(each for each in tables.get(name, ()) if not is_same_table(each, entry))}
    return {each: entries for each, entries in kept.items() if entries}


def settle(review: Review, name: str, table: dict[str, str], setting: str, subject: str, answer: str) -> None:
    """With no answer, the setting is open again."""
    stated = None if setting == "list" else answer.strip() or OPEN
    review.keep(with_table(review.supplement(), name, table | {setting: {subject: stated} if subject else stated}))


def place_table(review: Review, table: dict[str, str], was: str, now: str) -> None:
    """Reads a sheet as another list. Either list may be none."""
    supplement, inspector = review.supplement(), review.inspector()
    if was:
        supplement = without_table(supplement, inspector.document, was, table)
    if now and now not in inspector.vocabulary:
        raise refusal(now, Text("没有这类数据。", "There is no such list."))
    if now:
        sheets = inspector.unread([review.folder / table.get("file", "")])
        offered = (each for sheet in sheets for each in sheet["offered"] if each["list"] == now)
        entry = next((each["entry"] for each in offered if is_same_table(each["entry"], table)), table)
        named = (each for each, _ in named_tables(inspector.document, now) if each["file"] == table["file"])
        # The project's own entry comes back as it was, if it is this table's.
        own = next((each for each in named if each.get("sheet") in (table.get("sheet"), None)), None)
        if own and any(is_same_table(own, each) for each in supplement.set_aside.get(now, ())):
            entry = _file_and_sheet(own)
        supplement = with_table(supplement, now, {key: value for key, value in entry.items() if key != "list"})
    review.keep(supplement)
