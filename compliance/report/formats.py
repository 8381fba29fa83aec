"""Results as the bytes of a file. A writer is imported only when it is asked for, so that a plain check starts fast."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from enum import StrEnum
from typing import TYPE_CHECKING

from compliance.common.text import Language
from compliance.report.wording import joined
from compliance.result import Result

if TYPE_CHECKING:
    from compliance.report.document import Block
    from compliance.review.reviewer_file import ReviewerFile


class Format(StrEnum):
    """Each is also its file's suffix, but for `text`."""

    text = "text"
    json = "json"
    html = "html"
    docx = "docx"
    xlsx = "xlsx"


class Part(StrEnum):
    both = "both"
    book = "book"
    comments = "comments"
    second = "second"
    signer = "signer"


class Working(StrEnum):
    governing = "governing"
    all = "all"


@contextmanager
def _uncollected() -> Iterator[None]:
    """A book is millions of small objects with no cycles, which the collector would scan again and again."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@_uncollected()
def render(
    results: Result | Sequence[Result],
    format: Format,
    language: Language,
    part: Part | None = None,
    working: Working = Working.governing,
    reviewer: "ReviewerFile | None" = None,
) -> bytes:
    """One file. `part` is for Word, which by default has both, and for HTML, which by default is the book.

    With no `reviewer`, the file beside each project is read.
    """
    every = [results] if isinstance(results, Result) else results
    if format is Format.json:
        written = ",".join(result.to_json() for result in every)
        return (written if isinstance(results, Result) else f"[{written}]\n").encode("utf-8", "replace")
    if format is Format.text:
        from compliance.report.findings import findings
        from compliance.report.writers.terminal import as_plain_text

        return as_plain_text((block for result in every for block in findings(result)), language).encode()
    if format is Format.xlsx:
        from compliance.report import result_workbook

        return result_workbook.write(every, language)
    part = part or (Part.both if format is Format.docx else Part.book)
    blocks = (block for result in every for block in _document(result, part, working, reviewer))
    title = joined(result.name for result in every)
    if format is Format.html:
        from compliance.report.writers import html

        return html.write(blocks, language, title).encode()
    from compliance.report.writers import word

    return word.write(blocks, language, title)


def _document(result: Result, part: Part, working: Working, reviewer: "ReviewerFile | None") -> Iterator["Block"]:
    from compliance.report.book.contents import book
    from compliance.report.sheet.items import reviewer_file
    from compliance.report.sheet.pages import comment_sheet, second_sheet
    from compliance.report.sheet.signer import signers_page

    sheets = {
        Part.both: comment_sheet,
        Part.comments: comment_sheet,
        Part.second: second_sheet,
        Part.signer: signers_page,
    }
    if part in sheets:
        yield from sheets[part](result, reviewer or reviewer_file(result))
    if part in (Part.both, Part.book):
        yield from book(result, in_full=working is Working.all)
