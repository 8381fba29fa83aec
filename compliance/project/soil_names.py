"""The kind of soil that a name means."""

import re
from functools import lru_cache

from compliance import units
from compliance.project.vocabulary import own_vocabulary

_REMARK = re.compile(r"\([^)]*\)")
_WEATHERED = re.compile(r"[全强]\W?[至到]?[强中]?等?风化|(completely|highly)( to \w+)? weathered")
# 花岗岩残积土 is a soil, and 风化岩 may be of any grade: to call either rock would end a settlement sum there.
_NOT_SURELY_ROCK = re.compile(r"残积|坡积|岩溶|岩屑|土$|residual|soil|(?<![中微未弱等])风化|(?<!ly )weathered")
# These qualify whatever soil follows, and then govern.
_QUALIFIERS = ("fill", "peat", "muddy")


@lru_cache(maxsize=4096)
def kinds_in(name: str) -> tuple[str | None, str | None]:
    """The kind, and for a fill what it is made of. Where a seam is named too, the first soil governs."""
    whole = units.plain(name).lower().replace("粘", "黏")
    main = re.split(r"夹|混|与|、| with | and ", _REMARK.sub("", whole))[0]
    named = _named(main)
    if "fill" in named:
        return "fill", next((kind for kind in reversed(_named(whole)) if kind != "fill"), None)
    if named and named[-1] in ("rock", "weathered_rock"):
        if _WEATHERED.search(whole):
            return "weathered_rock", None
        return None if _NOT_SURELY_ROCK.search(whole) else "rock", None
    # In a Chinese name the last soil is the noun: 含砾粉质黏土 is a clay.
    return next((kind for kind in _QUALIFIERS if kind in named), named[-1] if named else None), None


def _named(text: str) -> list[str]:
    choices = own_vocabulary()["soils"].fields["kind"].choices
    kinds = {word: kind for kind, words in choices.items() for word in (kind.replace("_", " "), *words)}
    longest_first = sorted(kinds, key=len, reverse=True)
    pattern = "|".join(rf"\b{word}\b" if word.isascii() else word for word in longest_first)
    return [kinds[word] for word in re.findall(pattern, text)]
