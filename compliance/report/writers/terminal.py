"""A document as terminal text."""

import io
from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import TextIO

from rich.cells import cell_len
from rich.console import Console
from rich.padding import Padding
from rich.text import Text as Styled

from compliance.common.text import Language, Text, as_text
from compliance.report.document import (
    Block,
    Chapter,
    Derivation,
    Grid,
    Heading,
    Inline,
    Line,
    Matrix,
    Paragraph,
    Title,
)
from compliance.report.escaping import harmless
from compliance.report.maths.equation import Formula
from compliance.report.maths.formulas import SIGNS, Printer
from compliance.report.maths.linear import Linear
from compliance.report.wording import bracketed
from compliance.report.writers.screen import STYLES

_WIDTH_OF_A_FILE = 120


def plain(part: Inline, language: Language) -> str:
    if isinstance(part, Line):
        return "".join(plain(each, language) for each in part.parts)
    if not isinstance(part, Formula):
        return harmless(as_text(part)[language])
    if part.notation.book:
        return harmless(Linear(language)(part))
    show = Printer(language, part.notation.printed, part.digits)
    return harmless(" ".join(SIGNS.get(term, term) if isinstance(term, str) else show(term) for term in part.terms))


def linear(blocks: Iterable[Block]) -> Iterator[Heading | Paragraph | Grid]:
    """A document with only the blocks that plain text can show."""
    for block in blocks:
        match block:
            case Heading() | Paragraph() | Grid():
                yield block
            case Title():
                yield Heading(as_text(block.words) + "  " + block.below)
            case Line():
                yield Paragraph(Text(plain(block, "zh"), plain(block, "en")), 1, block.tone)
            case Derivation():
                yield Paragraph(as_text(block.title) + bracketed(block.source), 0, "strong")
                yield from linear(block.lines)
            case Chapter():
                yield from linear([block.heading, *block.blocks])
            case Matrix():
                yield block.summary


def _aligned(grid: Grid, language: Language, width: int) -> list[str]:
    """Empty if a cell must be folded to fit. Most grids need none of that, which is slow."""
    rows = [[plain(cell, language) for cell in row] for row in (grid.headings, *grid.rows) if row]
    widths = [max(map(cell_len, column)) for column in zip_longest(*rows, fillvalue="")]
    if 2 * grid.depth + sum(widths) + 2 * (len(widths) - 1) > width:
        return []
    padded = ([cell + " " * (room - cell_len(cell)) for cell, room in zip(row, widths, strict=False)] for row in rows)
    return [("  " * grid.depth + "  ".join(row)).rstrip() for row in padded]


def write_text(blocks: Iterable[Block], language: Language, stream: TextIO) -> None:
    console = Console(file=stream, width=None if stream.isatty() else _WIDTH_OF_A_FILE, highlight=False)

    def styled(words: Inline, style: str = "") -> Styled:
        return Styled(plain(words, language), style=style, overflow="fold")

    for index, block in enumerate(linear(blocks)):
        if isinstance(block, Heading):
            console.line(min(index, 1))
            console.print(styled(block.words, f"bold {STYLES.get(block.tone, '')}"))
        elif isinstance(block, Grid) and (lines := _aligned(block, language, console.width)):
            for number, line in enumerate(lines):
                if number == 0 and block.headings:
                    console.print(Styled(line, "dim"), soft_wrap=True)
                else:
                    stream.write(line + "\n")
        elif isinstance(block, Grid):
            from rich.table import Table

            table = Table(box=None, pad_edge=False, header_style="dim", show_header=bool(block.headings))
            for heading in block.headings or [""] * max(map(len, block.rows), default=0):
                table.add_column(styled(heading), overflow="fold")
            for row in block.rows:
                table.add_row(*map(styled, row))
            console.print(Padding.indent(table, 2 * block.depth))
        elif stream.isatty():
            console.print(Padding.indent(styled(block.words, STYLES.get(block.tone, "")), 2 * block.depth))
        else:  # whole lines, for searching and pasting
            stream.write("  " * block.depth + plain(block.words, language) + "\n")


def as_plain_text(blocks: Iterable[Block], language: Language) -> str:
    stream = io.StringIO()
    write_text(blocks, language, stream)
    return stream.getvalue()
