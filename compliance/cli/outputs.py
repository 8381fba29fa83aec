"""Which format a command writes."""

import json
from collections.abc import Callable, Iterable, Sequence
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from compliance.cli.console import deliver
from compliance.common.problems import InputError, Place, Problem
from compliance.common.text import Language, Text
from compliance.report.formats import Format

if TYPE_CHECKING:
    from compliance.report.document import Block

# Text under one of these suffixes would not open.
_OF_DOCUMENTS = (*Format, "htm", "pdf", "doc", "xls", "csv", "wps", "et")


class PageFormat(StrEnum):
    """Those of a comparison and of a resubmission."""

    text = "text"
    json = "json"
    html = "html"


PageFormatOption = Annotated[PageFormat | None, typer.Option(help="By default that of the output's suffix, else text.")]


def format_for(asked: str | None, output: Path | None, offered: Iterable[str] = Format) -> Format:
    """That of the output's suffix, unless one was asked for."""
    suffix, names = output.suffix[1:].lower() if output else "", [*offered]
    if not asked and suffix in _OF_DOCUMENTS and suffix not in names:
        cause = Text("不能生成 .{suffix} 文件。", "A .{suffix} file cannot be written.").format(suffix=suffix)
        suffixes = ", ".join(".txt" if name == Format.text else f".{name}" for name in names)
        mend = Text("请改用：{names}。", "Use one of: {names}.").format(names=suffixes)
        raise InputError([Problem(Place(str(output)), cause, mend)])
    format = Format(asked or (suffix if suffix in names else Format.text))
    if format in (Format.docx, Format.xlsx) and not output:
        cause = Text("此格式须写入文件。", "This format must be written to a file.")
        mend = Text("请加上 -o 报告.{suffix}。", "Add -o report.{suffix}.").format(suffix=format)
        raise InputError([Problem(Place(f"--format {format}"), cause, mend)])
    return format


def deliver_page(
    title: Text,
    blocks: Iterable["Block"],
    data: Callable[[], dict[str, Any]],
    format: Format,
    language: Language,
    output: Path | None,
    inputs: Sequence[Path],
) -> None:
    if format is Format.json:
        deliver(json.dumps(data(), ensure_ascii=False) + "\n", language, output, inputs)
    elif format is Format.html:
        from compliance.report.writers import html

        deliver(html.write(blocks, language, title), language, output, inputs)
    else:
        deliver(list(blocks), language, output, inputs)
