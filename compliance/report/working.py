"""A trace as a calculation: symbol = formula = numbers = result, with look-ups and clauses."""

from collections.abc import Iterator, Sequence

from compliance import units
from compliance.engine.trace import Lookup, Step
from compliance.report.document import Block, Grid, Heading, Paragraph, Words
from compliance.report.formulas import Printer, figure, symbol
from compliance.report.wording import PROVENANCES, VERDICTS, citation, joined
from compliance.rules.procedures import Working
from compliance.text import Language, Text, as_text


def working(member: str, steps: Sequence[Step], language: Language) -> Iterator[Block]:
    printed = {step.name: step.printed for step in steps if step.printed}
    show = Printer(language, printed)
    yield Heading(as_text(f"{member}  ") + steps[-1].title)
    for step in steps:
        about = [citation(step.standard, step.clause), *(label for label in step.case.values() if label.en)]
        about += [PROVENANCES[step.provenance]] if step.provenance != "text" else []
        yield Paragraph(step.title + Text("（", " (") + joined(about, Text("，", ", ")) + Text("）", ")"), 0, "strong")
        if step.condition and step.condition_numbers:
            yield Paragraph(
                Text("条件：", "where ") + f"{show(step.condition)}:  {show(step.condition_numbers)}", 1, "quiet"
            )
        forms = [show(node) for node in (step.formula, step.numbers) if node]
        if step.verdict:
            yield from (Paragraph(form, 1) for form in forms)
        elif step.result.op == "flag" and not step.given:
            yield from (Paragraph(form, 1, "quiet") for form in forms[:1])
            yield Paragraph(f"{step.name}: " + " → ".join(dict.fromkeys([*forms[1:], show(step.result)])), 1)
        else:
            line = " = ".join(dict.fromkeys([symbol(step.name, printed), *forms, show(step.result)]))
            yield Paragraph(as_text(line) + (Text("（指定值）", " (given)") if step.given else ""), 1)
        yield from (Paragraph(_lookup(lookup, show), 1) for lookup in step.lookups)
        for title, table in step.workings:
            yield Paragraph(title, 1)
            yield _grid(table)
        yield from (Paragraph(remark, 1) for remark in step.remarks)
        if step.verdict:
            yield Paragraph(
                VERDICTS[step.verdict] + Text("：", ": ") + citation(step.standard, step.clause), 1, step.verdict
            )


def _lookup(lookup: Lookup, show: Printer) -> Text:
    between = Text("（在 {low} 与 {high} 之间内插）", " (interpolated between {low} and {high})")
    keys = []
    for name, key in lookup.keys.items():
        ends = lookup.between.get(name)
        keys.append(
            as_text(f"{name} = {show(key)}") + (between.format(low=show(ends[0]), high=show(ends[1])) if ends else "")
        )
    return Text("查表 ", "From the table in ") + lookup.table + ": " + joined(keys) + f" → {show(lookup.result)}"


def _grid(table: Working) -> Grid:
    def cell(value: float | Words, unit: str) -> Words:
        return value if isinstance(value, str | Text) else figure(value / units.unit(unit).factor)

    headings = [
        as_text(name) + (f" ({units.pretty(unit)})" if unit else "")
        for name, unit in zip(table.headings, table.units, strict=True)
    ]
    return Grid(headings, [[*map(cell, row, table.units)] for row in table.rows], 2)
