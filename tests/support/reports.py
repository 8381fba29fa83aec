"""Projects and readers for the tests of documents."""

import html
import io
import re
import zipfile
from dataclasses import replace
from functools import cache
from xml.etree import ElementTree

import openpyxl

import compliance
from compliance.common.text import Text
from compliance.report.book.contents import book
from compliance.report.document import Chapter, Derivation, Line
from compliance.report.writers.terminal import plain
from compliance.result import Acceptance, Quantity, Remedy
from support.effort import sweep
from support.projects import BODY, CLAY, ROOT, basic, cap, checked, pad

EXAMPLES = sorted(path.parent.name for path in ROOT.glob("examples/*/project.yaml"))
EACH_EXAMPLE = sweep(EXAMPLES, ordinary=("frame-on-pads", "tower", "tower-on-cfg"))
HOSTILE = [
    '<img src=x onerror="window.hit=1">',
    "</noscript><script>window.hit=1</script>",
    "=1+1",
    "\x1b[2J\u202e",
    "<r>&</r>",
]


def street(forces, names=None, **fields):
    """Pads 6 m apart. Each carries up to 1192.8 kN: (228.8 kPa × 6 m²) − 180 kN."""
    project = pad(**BODY | fields)
    names = names or [f"J{i + 1}" for i in range(len(forces))]
    project["footings"] = [project["footings"][0] | {"id": name, "x": 6 * i, "y": 0} for i, name in enumerate(names)]
    project["loads"] = [
        {"member": name, "combination": combination, "F": force * factor, "My": 30}
        for name, force in zip(names, forces, strict=True)
        for combination, factor in (("standard", 1), ("quasi_permanent", 0.8), ("basic", 1.3))
    ]
    return project | {"name": "Street"}


@cache
def mixed():
    """J1 passes and governs nothing; J2 fails; J3 lacks its thickness; C1 is a cap."""
    project = street([600, 1500, 900])
    del project["footings"][2]["h"]
    piled = cap(
        {"F": 2000, "My": 180}, basic(F=2700, My=200), {"combination": "quasi_permanent", "F": 1600}, id="C1", x=0, y=9
    )
    project |= {
        "piles": piled["piles"],
        "caps": piled["caps"],
        "claims": [{"member": "J2", "symbol": "fa", "value": 300}],
    }
    project["loads"] += [load | {"member": "C1"} for load in piled["loads"]]
    return checked(project)


@cache
def audited():
    """With something in each field of the audit."""

    def said(words):
        return Text(f"{words}-zh", f"{words}-en")

    result = mixed()
    remedy = Remedy("lx", said("remedy"), Quantity(3, "m"), Quantity(3.95, "m"))
    changed = {
        ("J2", "bearing.mean"): {
            "remedies": (remedy,),
            "force": "mandatory",
            "compulsory": (("GB 00000", "9.9.9"),),
            "accepted": Acceptance("plate tests", "Reviewer A", "2026-01-02", False),
            "provenance": "unverified",
        },
        ("J3", "footing.punching"): {"accepted": Acceptance("on the drawing", "", "", True)},
    }
    (claim,) = result.claims
    return replace(
        result,
        checks=tuple(replace(check, **changed.get((check.member, check.id), {})) for check in result.checks),
        claims=(replace(claim, hints=(said("hint"),), accepted=Acceptance("rounded", "", "", False)),),
        scope=(said("scope"),),
        remarks=(said("remark"),),
        options={"depth_rule": "width"},
    )


@cache
def hostile():
    project = street([1500] * len(HOSTILE), HOSTILE) | {"name": " ".join(HOSTILE)}
    project["boreholes"][0]["layers"] = [CLAY | {"name": "黏土" + HOSTILE[0]}]
    for load in project["loads"]:
        load["name"] = load["member"] + load["combination"]
    return checked(project)


@cache
def example(name):
    return compliance.check(compliance.load(ROOT / "examples" / name))


def chapters(result, in_full=False):
    """The blocks of each, by its name."""
    found = (block for block in book(result, in_full) if isinstance(block, Chapter) and block.heading.anchor)
    return {re.fullmatch(r"\d+\s(.*): .*", chapter.heading.words.en)[1]: chapter.blocks for chapter in found}


def lines_of(blocks):
    """The working, as text."""
    lines = (line for block in blocks for line in (block.lines if isinstance(block, Derivation) else [block]))
    return [plain(line, "en").strip() for line in lines if isinstance(line, Line)]


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def text_of(result, format, language="en", **options):
    return text_in(compliance.render(result, format, lang=language, **options), format)


def text_in(content, format):
    """What a reader sees, with each run of spaces as one."""
    if format == "docx":
        body = ElementTree.fromstring(parts_of(content)["word/document.xml"])
        text = " ".join("".join(each.itertext()) for each in body.iter() if each.tag.endswith("}p"))
    elif format == "xlsx":
        sheets = openpyxl.load_workbook(io.BytesIO(content))
        text = " ".join(str(cell) for sheet in sheets for row in sheet.values for cell in row if cell is not None)
    elif format == "html":
        text = html.unescape(re.sub(r"<(style|script)>.*?</\1>|<[^>]*>", "", content.decode(), flags=re.S))
    else:
        text = content.decode()
    return " ".join(text.split())
