"""In Chinese, no English word, field name or check id is shown, except in backticks, for the user to type."""

import ast
import re
from contextlib import suppress

import pytest
import yaml
from support.projects import ROOT, checked, pad
from support.reports import EACH_EXAMPLE, example, text_of

from compliance.catalogue.installed import installed
from compliance.catalogue.rulesets import find_ruleset
from compliance.project.formula_inputs import input_names
from compliance.project.vocabulary import vocabulary_with
from compliance.report.maths.equation import Formula
from compliance.report.maths.linear import Linear
from compliance.report.maths.notation import notation_for
from compliance.report.summary import summary
from compliance.report.working import name_node

# Functions, names of people and formats, and the codes' own symbols that look like words.
ALLOWED = re.compile(
    r"[a-zA-Zα-ωΔ]{0,3}(max|min)[a-z]{0,2}|sin|cos|tan|arctan|exp|.?sat|Dang|Mindlin|Boussinesq|Excel|Word|Dask|Python"
    r"|f(ak|az|aE|spk|spa|cu[k]?)|q(si[ak]|pa)|Quk|Tuk|Rha|Rhd|Tua|si[ak]|unb|fpy|fyv|fsi|qsin?|l[pg]i|deq|pga|lim|zsi"
)
TYPED = """compliance init accept check tables folder ruleset COMPLIANCE_DEBUG docs spreadsheets spreadsheets.md
sizing sizing.md yaml json doc docx format list sheet columns ignore unit units deg ranges low mean high compression
negative positive signs cases label scheduled drawn circle bearing settlement jiangsu_2024 thickness_max"""


def english(text):
    """Words that can be pronounced, and names with an underscore or a dot."""
    text = re.sub(r"`[^`]*`|foundation-compliance|[0-9a-f]{64}|\S+\.(csv|xlsx|yaml)|\{[^{}]*\}", " ", text)
    names = re.findall(r"[A-Za-z]\w*_[A-Za-z0-9]+|[a-z]{2,}\.[a-z]{2,}|未声明|未通过", text, re.ASCII)
    words = re.findall(r"(?<![A-Za-zα-ω])(?=[A-Za-z]*[aeiouy])[A-Za-z][a-z]{2,}", text)
    return names + [word for word in words if not ALLOWED.fullmatch(word) and (word.islower() or len(word) > 4)]


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("未给出 arm 的水平力", ["arm"]),
        ("请填 hold_down", ["hold_down", "hold", "down"]),
        ("见 pile.max", ["pile.max", "pile"]),
        ("另 7 个未通过", ["未通过"]),
        ("Nkmax = 5 kN > 1.2R，qsik 见 JGJ 94-2008。可填 `loads.arm`。", []),
    ],
)
def test_the_reader_notices_english(text, found):
    assert english(text) == found


def chinese_in(node):
    if isinstance(node, dict):
        yield from [node["zh"]] if isinstance(node.get("zh"), str) else ()
        node = [*node.values()]
    for each in node if isinstance(node, list) else ():
        yield from chinese_in(each)


def messages_in(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Text" and node.args:
            with suppress(ValueError):
                yield ast.literal_eval(node.args[0])


def test_every_rule_and_field():
    files = [*ROOT.glob("standards/**/*.yaml"), *ROOT.glob("compliance/**/*.yaml")]
    texts = {text for file in files for text in chinese_in(yaml.load(file.read_bytes(), yaml.CSafeLoader))}
    texts |= {text for file in ROOT.glob("standards/**/*.py") for text in messages_in(file.read_bytes())}
    assert len(texts) > 2000 and [text for text in texts if english(text)] == []
    # A document leaves out the sentences that say what to type, so the first must stand without them.
    assert [text for text in texts if "`" in text.partition("。")[0]] == []


def test_every_message():
    texts = {text for file in ROOT.glob("compliance/**/*.py") for text in messages_in(file.read_bytes())}
    # A message on bad input tells the user what to type: a list, field, choice or setting, a command or a file.
    vocabulary = vocabulary_with(installed().lists())
    fields = {name: spec for listing in vocabulary.values() for name, spec in listing.fields.items()}
    typed = {*vocabulary, *fields, *(choice for spec in fields.values() for choice in spec.choices), *TYPED.split()}
    typed |= {part for name in typed for part in name.split("_")}
    assert len(texts) > 500 and [text for text in texts if {*english(text)} - typed] == []


@pytest.mark.parametrize("ruleset", ["national", "shanghai"])
def test_every_name_and_choice_in_a_formula(ruleset):
    book = find_ruleset(ruleset).rulebook(input_names(vocabulary_with(installed().lists())))
    notation, linear = notation_for(book, ()), Linear("zh")
    cases = [case for symbol in book.symbols.values() for each in symbol.definitions for case in each.cases]
    parts = [part for checks in book.checks.values() for check in checks for part in check.parts]
    nodes = [*(n for c in cases for n in (c.when, c.formula)), *(n for p in parts for n in (p.when, p.require))]
    formulas = (Formula((node,), notation, 5) for node in (*filter(None, nodes), *map(name_node, book.symbols)))
    runs = {text for formula in formulas for text, _ in linear.runs(formula)}
    assert sorted({word for text in runs for word in english(text)}) == []


@pytest.mark.parametrize("name", EACH_EXAMPLE)
def test_every_document_of_every_example(name):
    result = example(name)
    texts = [text_of(result, "docx", "zh", part=part) for part in ("both", "signer")]
    texts += [text_of(result, "text", "zh"), *(line.words["zh"] for line in summary(result))]
    typed = {*english(result.name), *(word for check in result.checks for word in english(check.member or ""))}
    assert sorted({word for text in texts for word in english(text)} - typed) == []
    assert "`" not in texts[0]


def test_a_limited_scope_and_a_given_value():
    result = checked(pad({"F": 600}, given={"eta_d": 1.2}) | {"name": "甲", "skip": "settlement, bearing.edge"})
    assert english(text_of(result, "docx", "zh")) == []
