"""The tables of a web page, which many programs export under the name .xls."""

import re
from pathlib import Path

from compliance.common.sheets import FileFormat, Sheet
from compliance.reading.formats.containers import opening, text_in

_ARCHIVED = b"mime-version:"  # Excel's "single file web page"


def _read(path: Path, content: bytes) -> list[Sheet]:
    from compliance.reading.formats.html_page import Page  # every table's file is shown to this module

    parts = [content]
    if opening(content).lower().startswith(_ARCHIVED):
        from email import message_from_bytes

        pages = (part for part in message_from_bytes(content).walk() if part.get_content_type() == "text/html")
        parts = [body for part in pages if isinstance(body := part.get_payload(decode=True), bytes)]
    page = Page()
    for part in parts:
        page.feed(text_in(part))
    page.close()
    for table in page.tables:
        table.close_cell()
    tables = [table for table in page.tables if any(map(any, table.grid.rows))]
    return [
        Sheet(path, str(number) if len(tables) > 1 else "", table.grid.rows, table.grid.merged(), caption=table.caption)
        for number, table in enumerate(tables, 1)
    ]


def _recognises(path: Path, content: bytes) -> bool:
    start = opening(content).lower()
    return start.startswith(_ARCHIVED) or bool(start[:1] == b"<" and re.search(rb"<(html|table|body)\b", start))


FORMAT = FileFormat("HTML", _recognises, _read)
