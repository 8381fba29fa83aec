"""What a soil's name says: its kind, and words such as its density or state."""

import re
from functools import cache, lru_cache

from compliance.common import units
from compliance.project.vocabulary import own_vocabulary

_REMARK = re.compile(r"\([^)]*\)")
_CLAUSES = re.compile("[,;:。]")
_IN_PART = re.compile(r"[夹混含部层见非]|\b(with|some|local|lens|seam|not)")
_OF_A_SEAM = re.compile(r"夹|混|局部|偶|(?<=[土砂砾石泥])含| with |local")
_EITHER = re.compile(r"[~〜/或至及+]|(?<=[土砂砾石])[-—–]| or | to ")
_WEATHERED = re.compile(r"[全强]\W?[至到]?[强中]?等?风化|(completely|highly)( to \w+)? weathered")
# 花岗岩残积土 is a soil, and 风化岩 may be of any grade: to call either rock would end a settlement sum there.
_NOT_SURELY_ROCK = re.compile(
    r"残积|坡积|岩溶|溶洞|孤石|破碎带|岩屑|土$|residual|soil|(?<![中微未弱等])风化|(?<!ly )weathered"
)
# These qualify whatever soil follows, and then govern.
_QUALIFIERS = ("fill", "peat", "muddy")


@lru_cache(maxsize=4096)
def kinds_in(name: str) -> tuple[str | None, str | None]:
    """The kind, and for a fill what it is made of. Where a seam is named too, the first soil governs."""
    whole = units.plain(name).lower().replace("粘", "黏").replace("沙", "砂")
    bare = _REMARK.sub("", whole)
    main = _main(bare)
    # 碎石(回填) is a fill, where 黏土(局部夹淤泥质土) is not a muddy soil.
    asides = [*_REMARK.findall(whole), *_CLAUSES.split(bare)[1:]]
    said = [kind for each in asides if not _IN_PART.search(each) for kind in _named(each)]
    named = [kind for kind in said if kind in _QUALIFIERS] + _named(main)
    if "fill" in named:
        return "fill", next((kind for kind in reversed(_named(whole)) if kind != "fill"), None)
    if named and named[-1] in ("rock", "weathered_rock"):
        if _WEATHERED.search(whole):
            return "weathered_rock", None
        return None if _NOT_SURELY_ROCK.search(whole) else "rock", None
    if "互层" in whole and (beds := _named(whole)) and min(beds, key=[*_words()[1].values()].index) not in named:
        return None, None  # the finer of two interbedded soils is not a seam in the other
    # In a Chinese name the last soil is the noun: 含砾粉质黏土 is a clay. 粉砂~中砂 has two, and so no one kind.
    nouns = {kinds[-1] for part in _EITHER.split(main) if (kinds := _named(part))}
    return next((kind for kind in _QUALIFIERS if kind in named), nouns.pop() if len(nouns) == 1 else None), None


@lru_cache(maxsize=4096)
def quality_in(name: str, words: tuple[str, ...]) -> str | None:
    """The first of `words` that describes the main soil, so 稍密 of 稍密~中密 if the looser is listed first."""
    whole = units.plain(name).lower()
    pieces = [_REMARK.sub("", whole), *(remark[1:-1] for remark in _REMARK.findall(whole))]
    clauses = [clause.strip() for piece in pieces for clause in _CLAUSES.split(piece)]
    own = clauses[:1] + [clause for clause in clauses[1:] if not clause.startswith("含")]
    main = " ".join(_OF_A_SEAM.split(clause)[0] for clause in own)
    if not any(word[0] in main for word in words):  # as is usual, and the patterns are slow to compile
        return None
    # 软~可塑 is short for 软塑~可塑.
    initials, either = "".join(word[0] for word in words), "|".join(words)
    for word in (word for word in words if not word.isascii() and word[0] in main):
        main = re.sub(rf"(?<![{initials}]){word[0]}(?=[-~〜—–至到]({either}))", word, main)
    found = {match[2] for match in _mentions(words).finditer(main) if not match[1]}
    return next((word for word in words if word in found), None)


@lru_cache(maxsize=4096)
def is_mentioned(name: str, words: tuple[str, ...]) -> bool | None:
    """True if any part of the name has one of `words`, and False if it only denies one, as 非湿陷性黄土 does."""
    if not any(word in units.plain(name).lower() for word in words):
        return None
    denials = [match[1] for match in _mentions(words).finditer(units.plain(name).lower())]
    return not all(denials) if denials else None


@cache
def _mentions(words: tuple[str, ...]) -> re.Pattern[str]:
    """A denial, if there is one, and the word."""
    either = "|".join(rf"\b{word}\b" if word.isascii() else word for word in sorted(words, key=len, reverse=True))
    return re.compile(rf"([非无不]具?有?|未[见经]?|不含|欠|non-|no )??({either})")


def _main(name: str) -> str:
    """Without its seams, what it contains, and any description."""
    name = name if name.isascii() else next(filter(_named, _CLAUSES.split(name)), name)
    return re.split(r"夹|混|与|、|(?<=[土砂砾石泥])含| with | and ", name)[0]


def _named(text: str) -> list[str]:
    pattern, kinds = _words()
    return [kinds[word] for word in pattern.findall(text)]


@cache
def _words() -> tuple[re.Pattern[str], dict[str, str]]:
    choices = own_vocabulary()["soils"].fields["kind"].choices
    kinds = {word: kind for kind, words in choices.items() for word in (kind.replace("_", " "), *words)}
    longest_first = sorted(kinds, key=len, reverse=True)
    return re.compile("|".join(rf"\b{word}\b" if word.isascii() else word for word in longest_first)), kinds
