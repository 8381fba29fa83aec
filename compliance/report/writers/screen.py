"""Lines of plain words for one screen, in colour if that is a terminal."""

from collections.abc import Iterable
from typing import NamedTuple, TextIO

from compliance.common.text import Language, Words, as_text
from compliance.report.escaping import harmless

STYLES = {
    "fail": "red",
    "undetermined": "yellow",
    "advisory": "cyan",
    "pass": "green",
    "strong": "bold",
    "quiet": "dim",
}


class ScreenLine(NamedTuple):
    words: Words
    depth: int = 0
    tone: str = ""


def write_screen(lines: Iterable[ScreenLine], language: Language, stream: TextIO) -> None:
    """On a terminal, a line that is too long is cut short, unless it is a command to copy."""
    written = [("  " * line.depth + harmless(as_text(line.words)[language]), line) for line in lines]
    if not stream.isatty():
        stream.writelines(f"{text}\n" for text, _ in written)
        return
    from rich.console import Console
    from rich.text import Text as Styled

    console = Console(file=stream, highlight=False)
    for text, line in written:
        styled = Styled(text, STYLES.get(line.tone, ""))
        if line.depth:
            styled.truncate(console.width, overflow="ellipsis")
        console.print(styled, soft_wrap=True)
