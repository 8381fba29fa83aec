"""An input that is missing: what it is called, which document holds it, and where it is entered."""

from typing import NamedTuple

from compliance.common.text import Text
from compliance.engine.marks import NO_TEXT, Mark
from compliance.project.vocabulary import MEMBER_LISTS, Vocabulary, own_vocabulary
from compliance.report.wording import COMBINATION_NAMES
from compliance.result import CheckResult, Result
from compliance.rules.compiled import Symbol
from compliance.rules.names import COMBINATIONS
from compliance.rules.schema import Source

# The format's own lists and fields that are not from the drawings.
_SOURCES: dict[str, Source] = {
    "soils": "survey", "boreholes": "survey", "layers": "survey", "borehole": "drawing", "loads": "calculation",
    "claims": "calculation", "self_weight": "calculation", "options": "reviewer",
}  # fmt: skip
_VAGUE = 4  # characters: a title as short as 高度 must say whose
_IN_A_LIST = Text("“{list}”的“{field}”（`{name}`）", "{field} (`{name}`)")
_GIVEN = Text("“{title}”的指定值（`{name}`）", "{title} (`{name}`)")


class Need(NamedTuple):
    title: Text
    source: Source
    entry: Text  # where the user enters it
    is_a_result: bool = False  # something that could not be worked out, and not a plain input


def vocabulary_of(result: Result) -> Vocabulary:
    return result._project._vocabulary if result._project else own_vocabulary()


def need_of(result: Result, check: CheckResult, mark: Mark) -> Need | None:
    """None where the mark names nothing that could be entered."""
    vocabulary = vocabulary_of(result)
    owner, _, name = mark.name.rpartition(".")
    if mark.kind == "reason" and result._project and any(mark.name == each.needs for each in result._project._doubts):
        return Need(mark.text, "reviewer", NO_TEXT, is_a_result=True)  # the question says how it is to be answered
    if owner == "given" or mark.kind == "absent":
        symbol = result._behind(check.member, check.id).evaluation.book.symbols.get(name)
        title = title_for(symbol, check) if symbol else mark.text
        return Need(title, "calculation", _GIVEN.format(title=title, name=f"given.{name}"), mark.kind != "missing")
    if not owner and name in vocabulary:
        title = vocabulary[name].title or mark.text
        entry = Text("“{list}”表（`{name}`）", "{list} (`{name}`)").format(list=title, name=name)
        return Need(title + Text("资料", ""), _source(vocabulary, name), entry)
    for each in [owner] if owner else MEMBER_LISTS:
        if (listing := vocabulary.get(each)) and (field := listing.fields.get(name)):
            source = field.source or _SOURCES.get(name) or _source(vocabulary, each)
            whose = listing.title if owner and listing.title else Text("浅基础或承台", "")
            is_vague = len(field.title.zh) <= _VAGUE and listing.title and not field.title.zh.startswith(("柱", "桩"))
            title = Text(f"{whose.zh}的" * bool(owner in MEMBER_LISTS and is_vague), "") + field.title
            title = Text("是否", "whether: ") + field.title if field.type == "flag" else title
            return Need(title, source, _IN_A_LIST.format(list=whose, field=field.title, name=mark.name))
    if owner == "loads" and name in COMBINATIONS:
        kind = COMBINATION_NAMES.get(name, Text("恒载", "dead"))
        title = Text("{kind}的荷载", "{kind} loads").format(kind=kind)
        return Need(title, "calculation", Text("“荷载”表中{title}", "{title} (`loads`)").format(title=title))
    return Need(mark.text, "drawing", mark.text + f" `{mark.name}`") if mark.kind == "missing" else None


def title_for(symbol: Symbol, check: CheckResult) -> Text:
    """Several clauses may each define a symbol in their own words, as for a footing and for a pile group."""
    nearest = max(symbol.definitions, key=lambda d: (d.clause.check == check.id, d.standard.code == check.standard))
    return nearest.spec.title


def _source(vocabulary: Vocabulary, name: str) -> Source:
    listing = vocabulary[name]
    if stated := listing.source or _SOURCES.get(name):
        return stated
    refers_to = {target for field in listing.fields.values() for target in field.refers_to}
    if any(each.endswith("_tests") for each in (name, *refers_to)):
        return "test"
    return "survey" if name not in own_vocabulary() and refers_to & {"soils", "boreholes"} else "drawing"
