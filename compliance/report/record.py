"""What a result rests on, and what produced it: in full for the signer, and as a book states its basis."""

from collections import Counter
from collections.abc import Iterator

from compliance.common.text import Text, as_text
from compliance.engine.marks import Mark
from compliance.project.vocabulary import Vocabulary
from compliance.report.document import Block, Chapter, Heading, Paragraph
from compliance.report.maths.formulas import quantity
from compliance.report.maths.notation import Notation, notation_for
from compliance.report.needs import vocabulary_of
from compliance.report.phrases import members, named, resting_on
from compliance.report.requirements import book_of
from compliance.report.statements import named_value
from compliance.report.wording import (
    COLON,
    COMBINATION_NAMES,
    MOST_NAMED,
    PROVENANCES,
    SEMICOLON,
    WHOLE,
    bracketed,
    citation,
    first_of,
    for_designer,
    grouped,
    joined,
)
from compliance.result import Result, Unused, product_version
from compliance.rules.schema import FieldSpec, ListSpec

_MOST_LISTED = 6  # in a terminal, of titles that only inform
_FLAGS = {"true": "是", "false": "否"}
_RESTING = Text("以下结论所用数值{how}：", "These rest on numbers that are {how}: ")
DISCLAIMER = Text(
    "本结果只涉及所列条文，供工程师判断时参考，不能代替其判断。",
    "This covers only the clauses listed. It supports an engineer's judgement and does not replace it.",
)


def _assumptions(result: Result, is_sent: bool) -> Iterator[Block]:
    """What is sent has no advice on what to type. Elsewhere, the notes on what is not met are beside it."""
    said = for_designer if is_sent else as_text
    yield Heading(Text("假定与说明", "Assumptions and notes"), anchor="assumptions")
    yield from (
        Paragraph(said(remark), 1) for remark in result.remarks if not (is_sent and "`" in remark.zh.partition("。")[0])
    )
    noted: dict[Text, list[str | None]] = {}
    for check in result.checks:
        is_noted = check.verdict in ("pass", "undetermined") or (is_sent and check.verdict != "not_applicable")
        for mark in check.marks:
            if (mark.kind == "note" and is_noted) or (mark.kind == "assumed" and check.verdict == "pass"):
                noted.setdefault(said(mark.text), []).append(check.member)
    for words, whose in noted.items():
        yield Paragraph(words + bracketed(named(result, filter(None, whose), MOST_NAMED)), 1)
    given = grouped((value for value in result.values if value.given), lambda value: value.member)
    for alike in grouped(given, lambda own: tuple((value.symbol, value.value) for value in own)):
        lead = Text("{who} 的指定值（未经计算）：", "Given, not computed, for {who}: ")
        notation = notation_for(book_of(result, alike[0][0].member, ""), ())
        values = joined(
            Text(named_value(notation, value.symbol, value.title).zh, value.symbol)
            + f" = {quantity(value.value, value.unit)}"
            for value in alike[0]
        )
        yield Paragraph(lead.format(who=joined(own[0].member or WHOLE for own in alike)) + values, 1)
    if result.defaults:
        defaults = joined(dict.fromkeys(_default(vocabulary_of(result), mark) for mark in result.defaults), SEMICOLON)
        yield Paragraph(Text("未提供而采用的默认值：", "Defaults used: ") + defaults, 1)


def _default(vocabulary: Vocabulary, mark: Mark) -> Text:
    title, sign, word = mark.text.zh.rpartition(" = ")
    for listing in vocabulary.values():
        if (field := listing.fields.get(mark.name)) and field.title.zh == title:
            word = listing.fields[field.default_from].title.zh if field.default_from else _chosen(field, word)
            break
    return Text(title + sign + word, mark.text.en)


def _chosen(field: FieldSpec, word: str) -> str:
    """A choice or a flag in Chinese."""
    return Notation().word(word, frozenset(field.choices), "zh") if field.choices else _FLAGS.get(word, word)


def unverified(result: Result) -> Text:
    """The verdicts that rest on unverified numbers. Empty if there are none."""
    alike = grouped(resting_on(result, "unverified"), lambda check: check.title)
    each = [same[0].title + bracketed(members(same, 3)) for same in alike]
    return _RESTING.format(how=PROVENANCES["unverified"]) + joined(each, SEMICOLON) if each else as_text("")


def _provenance(result: Result, brief: bool) -> Iterator[Block]:
    if (doubtful := unverified(result)).en:
        yield Paragraph(doubtful, 1, "undetermined")
    elif not brief:
        yield Paragraph(Text("没有结论用到未经核实的数值。", "No verdict rests on an unverified number."), 1)
    if titles := [check.title for check in resting_on(result, "secondary")]:
        yield Paragraph(
            _RESTING.format(how=PROVENANCES["secondary"]) + first_of(titles, _MOST_LISTED if brief else None), 1
        )


def left_out(result: Result, brief: bool = False) -> Iterator[Block]:
    """Members that do not declare a check that others do. Often an oversight, so it is among the findings."""
    if partly := [each for each in result.undeclared if each.members]:
        yield Heading(
            Text("部分构件未提供资料，因而未验算", "Not provided for some members, so not checked"), "undetermined"
        )
    for same in grouped(partly, lambda each: each.members):
        titles = joined(dict.fromkeys(each.title for each in same))
        yield Paragraph(titles + COLON + named(result, same[0].members, MOST_NAMED if brief else None), 1)


def _undeclared(result: Result, brief: bool) -> Iterator[Block]:
    if not (undeclared := [each for each in result.undeclared if not each.members]):
        return
    title = Text("未提供资料，因而未验算：{n} 项", "Not provided, so not checked: {n}").format(n=len(undeclared))
    lines: list[Block] = []
    for same in grouped(undeclared, lambda each: each.standard):
        cited = (each.title + bracketed(each.clause if each.clause[:1].isdigit() else "") for each in same)
        lead = same[0].standard if any(map(str.isdigit, same[0].standard)) else citation(same[0].standard, "")
        lines.append(Paragraph(as_text(lead) + COLON + first_of(cited, _MOST_LISTED if brief else None), 2, "quiet"))
    if brief:
        cut = any(len(same) > _MOST_LISTED for same in grouped(undeclared, lambda each: each.standard))
        yield Paragraph(title + bracketed(Text("其他格式列出全部", "the other formats list all") if cut else ""), 1)
        yield from lines
    else:
        yield Chapter(Heading(title, level=2), lines)


def _unused(result: Result) -> Iterator[Block]:
    """Those that the user would have expected to matter. The workbook and the JSON have them all."""
    if notable := [each for each in result.unused if each.notable]:
        yield Heading(Text("未参与验算的输入", "Inputs that took no part"), "undetermined")
    for same in grouped(notable, lambda each: (each.list, each.ids, each.reason)):
        titles = joined(_unused_title(each) for each in same)
        yield Paragraph(titles + bracketed(unused_in(same[0], MOST_NAMED)) + COLON + same[0].reason, 1)


def _unused_title(unused: Unused) -> Text:
    """A given value that no rule in use defines has only the name that was typed."""
    zh = f"`{unused.field}`" if unused.title.zh.isascii() else unused.title.zh
    return Text(zh, f"{unused.title.en} ({unused.field})")


def unused_in(unused: Unused, most: int | None = None) -> Text:
    """The rows, where a load is named after its combination."""
    rows = (id.rpartition(" ") for id in unused.ids)
    return first_of((as_text(head + gap) + COMBINATION_NAMES.get(last, last) for head, gap, last in rows), most)


def _is_self_evident(listing: ListSpec | None, heading: str, field: str, unit: str) -> bool:
    """A heading that ends with the field and its unit, as in our workbook; or the bare field, in its usual unit."""
    is_usual = bool(listing and field in listing.fields and listing.fields[field].unit == unit)
    return f" {heading}".endswith(f" {field}" + f" ({unit})" * bool(unit)) or (heading == field and is_usual)


def _title_of(vocabulary: Vocabulary, listing: str, field: str = "") -> Text:
    """In English, its name."""
    spec = vocabulary.get(listing)
    title = spec and (spec.fields[field].title if field in spec.fields else None if field else spec.title)
    return Text(title.zh if title else f"`{field or listing}`", field or listing)


def _readings(result: Result) -> Iterator[Block]:
    vocabulary = vocabulary_of(result)
    if result.readings:
        yield Heading(Text("表格的读取", "How the tables were read"))
    for reading in result.readings:
        into = as_text(" → ") + _title_of(vocabulary, reading.list) if reading.list else ""
        yield Paragraph(as_text(reading.source) + into, 1, "strong")
        if shown := [
            column for column in reading.columns if not _is_self_evident(vocabulary.get(reading.list), *column)
        ]:
            columns = (
                as_text(f"{text} → ") + _title_of(vocabulary, reading.list, name) + f" [{unit}]" * bool(unit)
                for text, name, unit in shown
            )
            yield Paragraph(joined(columns, SEMICOLON), 2)
        if reading.ignored:
            yield Paragraph(Text("未使用的列：", "Columns ignored: ") + joined(reading.ignored), 2, "undetermined")
        yield from (Paragraph(note, 2) for note in reading.notes)


def scope(result: Result, is_sent: bool = False) -> Iterator[Block]:
    """The standards and their editions, the options, the product and the inputs."""
    ruleset = Text("（规则集 `{name}`）" * (not is_sent), " (ruleset {name})").format(name=result.ruleset)
    yield Heading(Text("所用规范", "Standards applied") + ruleset, anchor="record")
    used = Counter(check.standard for check in result.checks if check.verdict != "not_applicable")
    for standard in sorted(result.standards, key=lambda standard: -used[standard.code]):
        is_a_code = any(map(str.isdigit, standard.code))
        if (is_a_code or standard.not_covered) and not (is_sent and _is_idle(result, standard.code, used)):
            yield Paragraph(as_text(f"{standard.code} " * is_a_code) + standard.title, 1)
            if standard.not_covered:
                gaps = joined(standard.not_covered, SEMICOLON)
                yield Paragraph(Text("未涵盖：", "Not covered: ") + gaps, 2, "quiet")
    if result.options:
        fields = vocabulary_of(result)["options"].fields
        options = (
            Text(
                f"{fields[name].title.zh} = {_chosen(fields[name], word)}" if name in fields else f"`{name}`",
                f"{name} = {word}",
            )
            for name, word in result.options.items()
        )
        yield Paragraph(Text("选项：", "Options: ") + joined(options, SEMICOLON), 1)
    yield Paragraph(Text("程序：", "Program: ") + f"foundation-compliance {product_version()}", 1)
    yield Paragraph(Text("输入的 SHA-256：", "SHA-256 of the inputs: ") + result.sha256, 1)
    if len(result.inputs) > 1 and not is_sent:
        yield from (Paragraph(f"{name}  {digest}", 2, "quiet") for name, digest in result.inputs)
    yield Paragraph(DISCLAIMER, 1, "strong")


def _is_idle(result: Result, code: str, used: Counter[str]) -> bool:
    """Whether nothing in the result cites a standard."""
    cited = (code in remark.en for remark in result.remarks)
    backs = (code == each for check in result.checks for each, _ in check.compulsory)
    return not (used[code] or any(cited) or any(backs) or any(value.standard == code for value in result.values))


def record(result: Result, brief: bool = False) -> Iterator[Block]:
    yield from _unused(result)
    yield from _assumptions(result, is_sent=False)
    yield from _provenance(result, brief)
    yield from _undeclared(result, brief)
    yield from _readings(result)
    yield from scope(result)


def basis(result: Result) -> Iterator[Block]:
    """What a book that is sent says of itself."""
    yield from _assumptions(result, is_sent=True)
    yield from left_out(result)
    yield from _undeclared(result, brief=False)
    yield from scope(result, is_sent=True)
