"""The language, the streams and the files that commands write to."""

import codecs
import io
import sys
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from compliance.cli.language import language_of as language_of
from compliance.common.problems import InputError, Problem
from compliance.common.saving import refuse_to_overwrite as refuse_to_overwrite
from compliance.common.saving import save as save
from compliance.common.text import Language
from compliance.report.escaping import harmless

if TYPE_CHECKING:
    from compliance.report.document import Block

UNUSABLE_INPUT = 2
_SIGNS = str.maketrans({"−": "-", "–": "-", "×": "x", "·": "*", "≤": "<=", "≥": ">=", "→": "->", "\u0304": ""})


def _plainer(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    text = unicodedata.normalize("NFKD", error.object[error.start : error.end]).translate(_SIGNS)
    return text.encode("ascii", "replace").decode(), error.end


def tolerate_any_console() -> None:
    """A console in GBK or ASCII lacks some of the characters that reports use."""
    codecs.register_error("plain", _plainer)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="plain")


def write_bytes(content: bytes) -> None:
    sys.stdout.flush()
    sys.stdout.buffer.write(content)
    sys.stdout.buffer.flush()


def write_utf8(text: str) -> None:
    write_bytes(text.encode("utf-8", "replace"))


def report_problems(problems: Iterable[Problem], language: Language) -> None:
    for problem in problems:
        print(harmless(problem.describe(language)), file=sys.stderr)


@contextmanager
def refusing_bad_input(language: Language) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        report_problems(error.problems, language)
        raise typer.Exit(UNUSABLE_INPUT) from None


def deliver(report: "str | list[Block]", language: Language, output: Path | None, inputs: Sequence[Path]) -> None:
    """JSON text or a document, to a file or to standard output."""
    if not isinstance(report, str):
        from compliance.report.writers.terminal import write_text

        stream = io.StringIO()
        write_text(report, language, stream if output else sys.stdout)
        report = stream.getvalue()
    if output:
        save(output, report.encode("utf-8", "replace"), inputs)
    else:
        write_utf8(report)
