"""The tables of a web page, as its parser meets them."""

from html.parser import HTMLParser

from compliance.reading.formats.limits import LEVELS, MAX_NESTING, limit, limit_sizes
from compliance.reading.formats.spans import Budget, Grid, script_mark

_LONGEST_CAPTION = 100


class _Table:
    def __init__(self, budget: Budget, caption: str) -> None:
        self.grid, self.caption = Grid(budget), caption
        self.text: list[str] | None = None  # of the open cell
        self.span = 1, 1

    def close_cell(self) -> None:
        if self.text is not None:
            self.grid.add(" ".join("".join(self.text).split()), *self.span)
            self.text = None


class Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_Table] = []
        self._open: list[_Table] = []
        self._budget, self._before, self._is_code = Budget(), "", False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._is_code = tag in ("style", "script")
        table = self._open[-1] if self._open else None
        if tag == "table":
            self.tables.append(_Table(self._budget, self._before))
            self._open.append(self.tables[-1])
            self._before = ""
            limit(len(self._open), MAX_NESTING, LEVELS)
            limit_sizes(*[(0, 0)] * len(self.tables))
        elif table and tag == "tr":
            table.close_cell()
            table.grid.start_row()
        elif table and tag in ("td", "th"):
            table.close_cell()
            down, across = (dict(attrs).get(name) or "" for name in ("rowspan", "colspan"))
            table.text, table.span = [], (_count(down), _count(across))
        elif table and table.text:
            gap = script_mark(table.text[-1], tag == "sup") if tag in ("sup", "sub") else ""
            table.text += " " if tag in ("br", "p", "div") else gap

    def handle_endtag(self, tag: str) -> None:
        self._is_code = False
        if self._open and tag in ("td", "th", "tr", "table"):
            (self._open.pop() if tag == "table" else self._open[-1]).close_cell()

    def handle_data(self, data: str) -> None:
        if self._is_code:
            return
        if self._open and self._open[-1].text is not None:
            self._open[-1].text.append(data)
        elif (words := data.strip()[:_LONGEST_CAPTION]) and self._open:
            self._open[-1].caption = words
        elif words:
            self._before = words


def _count(span: str) -> int:
    return int(span[:9]) if span.strip().isdecimal() else 1
