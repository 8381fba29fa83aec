"""The inputs that undetermined checks ask for, as forms, and saving what is typed into them."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import xlsxwriter

from compliance.common.text import Text, Words, as_text
from compliance.engine.marks import Mark
from compliance.project.model import Listing, Project
from compliance.project.vocabulary import EFFECTS, MEMBER_LISTS
from compliance.reading.supplied import Value
from compliance.report import phrases
from compliance.report.needs import need_of, title_for
from compliance.report.requirements import book_of
from compliance.report.sheet.drafts import is_open
from compliance.report.wording import COMBINATION_NAMES, for_designer, grouped, joined
from compliance.result import CheckResult, Result
from compliance.rules.first_release import as_written
from compliance.rules.names import LOADS
from compliance.rules.schema import FieldSpec
from compliance.web.folders import proved_name, unused
from compliance.web.review import Review
from compliance.web.showing import Plain, field_form, refusal, title_of
from compliance.web.steps.tables import with_table

TYPED_IN = Text("补充的", "Supplied - ")  # starts the name of a workbook of rows that were typed
_UNTYPED = ("points", "given")  # kinds of field that a table gives better than a box does
_MOST_COLUMNS = 16  # of a list whose rows are typed in


@dataclass
class _Gap:
    """One thing that is lacking, wherever it is."""

    mark: Mark
    checks: dict[int, CheckResult] = field(default_factory=dict)
    places: dict[str, None] = field(default_factory=dict)

    @property
    def members(self) -> list[str]:
        return [*dict.fromkeys(check.member for check in self.checks.values() if check.member)]


def needs(result: Result, project: Project) -> list[Plain]:
    """Gaps that stop the very same checks are asked for together. Those that stop most come first."""
    gaps: dict[Mark, _Gap] = {}
    for number, check in enumerate(result.checks):
        if check.verdict == "undetermined" and is_open(check):
            for mark in phrases.gap_marks(check) or [Mark("reason", text=check.title)]:
                gap = gaps.setdefault(Mark(mark.kind, mark.name, mark.text), _Gap(mark))
                gap.checks[number], gap.places[mark.where.en] = check, None
    together = sorted(grouped(gaps.values(), lambda gap: tuple(gap.checks)), key=lambda same: -len(same[0].checks))
    found = [_need(result, project, same) for same in together]
    # A form that another holds whole would only ask twice.
    kept: list[Plain] = []
    for need in sorted(found, key=lambda need: -len(_boxes(need))):
        boxes = _boxes(need) if not need["tables"] else set()
        if wider := next((each for each in kept if boxes and boxes <= _boxes(each)), None):
            for key in ("reasons", "checks", "members", "stopped"):
                wider[key] = [*dict.fromkeys((*wider[key], *need[key]))]
        else:
            kept.append(need)
    kept.sort(key=lambda need: -len(need["stopped"]))
    return [need | {"checks": joined(need["checks"]), "stopped": len(need["stopped"])} for need in kept]


def _boxes(need: Plain) -> set[tuple[str, str, str]]:
    grids = need["grids"]
    return {(grid["list"], row, each["field"]) for grid in grids for row, _ in grid["rows"] for each in grid["fields"]}


def _need(result: Result, project: Project, gaps: Sequence[_Gap]) -> Plain:
    checks, doubts = [*gaps[0].checks.values()], {doubt.needs for doubt in project._doubts}
    found = [need_of(result, checks[0], gap.mark) for gap in gaps]
    titles = [need.title for need in found if need and not need.is_a_result] or [checks[0].title]
    asked = {each[:2]: each for gap in gaps for each in _asked(result, project, gap)}
    grids = [
        {
            "list": as_written(same[0][0]),
            "rows": same[0][3],
            "fields": [field_form(as_written(name), about) | _ids(project, about) for _, name, about, _ in same],
        }
        for same in grouped(asked.values(), lambda each: (each[0], tuple(each[3])))
    ]
    return {
        "title": joined(dict.fromkeys(titles)),
        "reasons": [*dict.fromkeys(for_designer(gap.mark.text) for gap in gaps if gap.mark.kind != "missing")],
        "checks": [*dict.fromkeys(check.title for check in checks)],
        "members": gaps[0].members,
        "stopped": [*gaps[0].checks],
        "grids": grids,
        "tables": [table for gap in gaps for table in _new_rows(project, gap)],
        "is_a_doubt": any(gap.mark.name in doubts for gap in gaps),
    }


def _asked(result: Result, project: Project, gap: _Gap) -> Iterator[tuple[str, str, FieldSpec, list[tuple[str, str]]]]:
    """Each list and field that would fill the gap, with the names and labels of the rows that lack it."""
    owner, _, name = gap.mark.name.rpartition(".")
    if owner == "given" or gap.mark.kind == "absent":
        check = next(iter(gap.checks.values()))
        symbol = book_of(result, check.member, check.id).symbols.get(name)
        if symbol and symbol.axes and symbol.kind.type != "choice":
            unit, is_flag = symbol.definitions[0].spec.unit, symbol.kind.type == "flag"
            about = FieldSpec(title=title_for(symbol, check), unit=unit, type="flag" if is_flag else "number")
            for each in MEMBER_LISTS:
                ids = project._lists[each].index()
                if rows := [(member, member) for member in gap.members if member in ids]:
                    yield each, f"given.{name}", about, rows
        return
    for each in [owner] if owner else MEMBER_LISTS:
        listed = project._vocabulary.get(each)
        if listed and each != LOADS and name in listed.fields and listed.fields[name].type not in _UNTYPED:
            if listed.single:
                rows = [("", "")] * (not project._lists[each].has(name)[0])
            else:
                rows = _rows_lacking(project._lists[each], name, gap, is_exact=not owner)
            if rows:
                yield each, name, listed.fields[name], rows


def _rows_lacking(listing: Listing, name: str, gap: _Gap, is_exact: bool) -> list[tuple[str, str]]:
    """Those that the gap names. If it names none, a neighbour's may be meant, so all that lack the field."""
    names, members = listing.row_names(), {*gap.members}
    owners = listing.words.get("member") or listing.owners()
    lacking = {row: _label(listing, row, names[row]) for row, has in enumerate(listing.has(name)) if not has}
    meant = [row for row, label in lacking.items() if owners[row] in members or {label, names[row]} & {*gap.places}]
    if "thickness" in listing.numbers and "borehole" in listing.words and not meant:  # layers, known by their depths
        meant = [row for row, label in lacking.items() if any(_is_layer(place, label) for place in gap.places)]
    return [(names[row], lacking[row]) for row in meant or (() if is_exact and members else lacking)]


def _label(listing: Listing, row: int, name: str) -> str:
    described = listing.words["name"][row] if "name" in listing.words else None
    if "top_depth" in listing.numbers and "bottom_depth" in listing.numbers:
        top, bottom = (listing.numbers[each][row] for each in ("top_depth", "bottom_depth"))
        return " ".join(filter(None, (listing.owners()[row], described, f"{top:.4g}–{bottom:.4g} m")))
    return f"{name} {described}" if described else name


def _is_layer(place: str, label: str) -> bool:
    return place.split()[:1] == label.split()[:1] and place.split()[-2:] == label.split()[-2:]


def _ids(project: Project, about: FieldSpec) -> Plain:
    """A reference is chosen from what it can refer to."""
    ids = [each for name in about.refers_to for each in project._lists[name].index()]
    return {"choices": [(each, each) for each in ids]} if ids else {}


def _new_rows(project: Project, gap: _Gap) -> Iterator[Plain]:
    """Where whole rows are lacking: the loads of one combination, or a short list."""
    name, _, kind = gap.mark.name.partition(".")
    if not (spec := project._vocabulary.get(name)) or spec.single:
        return
    title: Words = title_of(name, spec)
    if name == LOADS and kind in COMBINATION_NAMES:
        fields, fixed = ["member", *EFFECTS], {"combination": kind}
        title = Text("{kind}的荷载", "Loads: {kind}").format(kind=COMBINATION_NAMES[kind])
    elif not kind and len(spec.fields) <= _MOST_COLUMNS:
        fields, fixed = [each for each, about in spec.fields.items() if about.type not in _UNTYPED], {}
    else:
        return
    yield {
        "list": as_written(name),
        "title": title,
        "fixed": fixed,
        "fields": [field_form(as_written(each), spec.fields[each]) for each in fields],
        "rows": [{"member": member} for member in gap.members] if "member" in fields and gap.members else [{}],
    }


def supply(review: Review, values: list[Value], name: str | None = None, design_date: str | None = None) -> None:
    """A blank value takes back what was supplied."""
    supplement = review.supplement()
    every = {value.key: value for value in (*supplement.values, *values)}
    kept = tuple(each.but(value=each.value.strip()) for each in every.values() if each.value.strip())
    headings = {key: text.strip() for key, text in (("name", name), ("design_date", design_date)) if text is not None}
    changed = supplement.but(values=kept, **headings)
    if headings or any(value.value.strip() for value in values):
        review.keep_if_sound(changed)
    else:
        review.keep(changed)


def supply_rows(review: Review, name: str, rows: list[dict[str, str]]) -> None:
    """They become a workbook in the folder, which is then read like any other."""
    spec, fields = review.vocabulary().get(name), [*dict.fromkeys(each for row in rows for each in row)]
    if not spec or not fields or not spec.fields.keys() >= {*fields}:
        raise refusal(name, Text("没有可保存的内容。", "There is nothing to save."))
    headings = [f"{spec.fields[each].title.zh} {each}" + _unit(spec.fields[each]) for each in fields]
    with xlsxwriter.Workbook(stream := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.set_column(0, len(fields), 22)
        for row, cells in enumerate([headings, *([each.get(key, "") for key in fields] for each in rows)]):
            for column, cell in enumerate(cells):
                sheet.write_string(row, column, cell)
    title = (TYPED_IN + as_text(spec.title or name))[review.language]
    file = unused(review.folder / proved_name(f"{title}.xlsx"))
    # Typed forces are loads on the foundation, however they look.
    entry = {"file": file.name} | ({"signs": "load", "compression": "positive"} if name == LOADS else {})
    review.keep_if_sound(with_table(review.supplement(), name, entry), {file: stream.getvalue()})


def _unit(about: FieldSpec) -> str:
    return f" ({about.unit})" if about.unit and not about.per_metre else ""
