"""What several formats are packed in: text in some encoding, zips and XML."""

import io
import re
import zipfile
from typing import TYPE_CHECKING

from compliance.common.files import decoded
from compliance.common.text import Text
from compliance.reading.formats.limits import MAX_CELLS, MAX_ROWS, MAX_UNPACKED_BYTES, limit

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

ZIP = b"PK\x03\x04"
_CHINESE = "[\u4e00-\u9fff]"  # these are slow to compile, and not needed for ASCII
_SYMBOLS = r"[\x00-\x7f°²³·×±µºα-ωΑ-ΩФф\xa0\u2000-\uffff]*"
_OPENING = 16384  # bytes, in which a format is recognised


def text_in(content: bytes) -> str:
    """A few characters of GBK can be valid UTF-8, and then come out as letters that no table here would hold."""
    text = decoded(content)
    if text.isascii() or re.search(_CHINESE, text) or re.fullmatch(_SYMBOLS, text) or text.encode() != content:
        return text
    other = content.decode("gb2312", "replace")
    return other if re.search(_CHINESE, other) and "\ufffd" not in other else text


def lines_in(content: bytes) -> list[str]:
    text = text_in(content)
    limit(max(text.count("\n"), text.count("\r")), MAX_ROWS, Text("行数", "rows"))
    return re.split("\r\n|\r|\n", text)


def opening(content: bytes) -> bytes:
    """The start of a text file, in which ASCII can be sought whatever the encoding."""
    return content[:_OPENING].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")


def opened_zip(content: bytes) -> tuple[zipfile.ZipFile, bytes]:
    """The archive and its bytes, with the backslashes that some writers put in its names mended."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    unpacked = sum(entry.file_size for entry in archive.infolist())
    limit(unpacked, MAX_UNPACKED_BYTES, Text("解压后的字节数", "bytes when unpacked"))
    if not any("\\" in entry.orig_filename for entry in archive.infolist()):
        return archive, content
    with zipfile.ZipFile(mended := io.BytesIO(), "w") as copy:
        for entry in archive.infolist():
            copy.writestr(entry.filename.replace("\\", "/"), archive.read(entry))
    return zipfile.ZipFile(mended), mended.getvalue()


def xml_tree(text: str) -> "Element":
    from xml.etree import ElementTree

    if "<!ENTITY" in text:
        raise ValueError("it declares XML entities")
    limit(text.count("<"), MAX_CELLS, Text("XML 标记数", "XML tags"))
    return ElementTree.fromstring(text)
