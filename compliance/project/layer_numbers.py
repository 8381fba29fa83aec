"""Layer numbers as site reports write them: ⑥-1, ⑥1 and 6-1 are one layer."""

import re
import unicodedata

from compliance.common import units

_ENCLOSED = "[①-⒛㉑-㉟㊱-㊿]"
_NUMBER = rf"(?:{_ENCLOSED}|\d)[\d₀-₉\-－_]*[A-Za-z]?\d?"
_NAME = r"[\u4e00-\u9fff].*?"


def canonical(number: str) -> str:
    number = re.sub(rf"^第?\s*({_NUMBER})\s*层$", r"\1", number)
    if not re.search(_ENCLOSED, number):
        return units.plain(number)
    spelled = re.sub(_ENCLOSED, lambda match: f"{unicodedata.numeric(match[0]):.0f}-", number)
    return re.sub(r"-(?=[A-Za-z]|$)", "", re.sub(r"[-_\s]+", "-", units.plain(spelled)))


def split_fused(text: str) -> tuple[str, str] | None:
    """The number and the name in `②黏土` or `黏土③`."""
    if text.isascii() or not re.search(_NUMBER, text):  # as is usual, and the patterns below are slow to compile
        return None
    if match := re.fullmatch(rf"第?({_NUMBER})\s*层?\s*((?!层$){_NAME})", text):
        return match[1], match[2]
    if match := re.fullmatch(rf"({_NAME})\s*({_NUMBER})", text):
        return match[2], match[1]
    return None
