"""Which editions were in force at a project's design date, and findings on those that it cites."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from compliance.catalogue.applicability import for_project
from compliance.catalogue.installed import installed
from compliance.catalogue.rulesets import Ruleset
from compliance.common.text import Text
from compliance.engine.marks import Mark
from compliance.engine.verdicts import Verdict
from compliance.project.model import Project
from compliance.result import CheckResult
from compliance.result.tabulation import unchecked
from compliance.rules.schema import PROVENANCES, EditionSpec

_TITLE = Text("所依据规范的版本", "Editions that the design relies on")
_SET_ASIDE = Text(
    "{code} 自 {start} 起施行，晚于设计日期 {date}，因而未采用。",
    "{code} came into force on {start}, after the design date of {date}, so it is not applied.",
)
_OVERLAID = Text(
    "{code} 自 {start} 起施行，晚于设计日期 {date}；已按此前的版本验算，本工具未收录其差异之处仍按 {code}。",
    "{code} came into force on {start}, after the design date of {date}. The earlier rules are applied where they are"
    " held, and {code} elsewhere.",
)
_TOO_NEW = Text(
    "{code} 自 {start} 起施行，晚于设计日期 {date}；本工具没有当时的版本，仍按 {code} 验算。",
    "{code} came into force on {start}, after the design date of {date}. The edition of that time is not held, so"
    " {code} was used.",
)
_WITHDRAWN = Text("{code} 已于 {end} 废止，由 {later} 代替。", "{code} was withdrawn on {end}, in favour of {later}.")
_NOT_YET = Text("{code} 自 {start} 起才施行。", "{code} was not in force until {start}.")
_OVERRULED = Text(
    "自 {start} 起须执行 {code}，而工程选用了 {name}: {choice}。",
    "{code} has applied since {start}, but the project chooses {name}: {choice}.",
)
_UNKNOWN = Text(
    "本工具没有 {codes} 的施行日期，未核对其版本。", "No dates are held for {codes}, so they were not checked."
)


class InForce(NamedTuple):
    rules: Ruleset
    remarks: tuple[Text, ...]
    findings: tuple[CheckResult, ...]


def in_force(project: Project, rules: Ruleset) -> InForce:
    """The standards that concern the project. With no date their current editions apply."""
    rules = for_project(project, rules)
    when, remarks = project._brief.design_date, list[Text]()
    if not when and not project._brief.cites:
        return InForce(rules, (), ())
    known = {_key(e.code): e for standard in installed().standards.values() for e in standard._editions}
    known |= {_key(e.code): e for standard in rules.standards for e in standard._editions}
    faults: list[tuple[Verdict, EditionSpec, Text]] = []
    for standard in rules.standards:
        if not (when and (edition := known.get(_key(standard._about.code)))):
            continue
        words = {"code": edition.code, "start": edition.start, "date": when}
        if edition.start and when < edition.start:
            if earlier := edition.before:
                rules = rules.amended(earlier.standards, [standard.id] * earlier.omitted, earlier.options)
                remarks.append((_OVERLAID if earlier.standards else _SET_ASIDE).format(**words))
            else:
                faults.append(("advisory", edition, _TOO_NEW.format(**words)))
        elif edition.end and when >= edition.end:
            faults.append(("fail", edition, _withdrawn(edition)))
        elif edition.before:
            for name, choice in edition.before.options.items():
                if (project._lists["options"].words[name][0] or rules.options.get(name)) == choice:
                    faults.append(("fail", edition, _OVERRULED.format(name=name, choice=choice, **words)))
    if rules.floor:
        floor = in_force(project, rules.floor)
        rules = replace(rules, floor=floor.rules)
        remarks += floor.remarks
    cited = [known[_key(code)] for code in project._brief.cites if _key(code) in known]
    faults += _cited(cited, when)
    if strangers := [code for code in project._brief.cites if _key(code) not in known]:
        remarks.append(_UNKNOWN.format(codes=", ".join(strangers)))
    return InForce(rules, tuple(dict.fromkeys(remarks)), (_finding(faults, cited),) if faults or cited else ())


def _key(code: str) -> str:
    """So that GB50007—2011 is GB 50007-2011."""
    return re.sub(r"[^A-Z0-9]", "", unicodedata.normalize("NFKC", code).upper())


def _withdrawn(edition: EditionSpec) -> Text:
    return _WITHDRAWN.format(code=edition.code, end=edition.end, later=edition.replaced_by)


def _cited(editions: Iterable[EditionSpec], when: date | None) -> Iterator[tuple[Verdict, EditionSpec, Text]]:
    for edition in editions:
        if edition.end and (when is None or when >= edition.end):
            yield "fail", edition, _withdrawn(edition)
        elif when and edition.start and when < edition.start:
            yield "advisory", edition, _NOT_YET.format(code=edition.code, start=edition.start)


def _finding(faults: list[tuple[Verdict, EditionSpec, Text]], cited: list[EditionSpec]) -> CheckResult:
    worst = max(faults, key=lambda fault: fault[0] == "fail", default=None)
    verdict: Verdict = worst[0] if worst else "pass"
    return replace(
        unchecked(None, "edition.in_force", _TITLE, _TITLE),
        verdict=verdict,
        force="should" if verdict == "advisory" else "shall",
        provenance=max((e.provenance for e in (*cited, *(fault[1] for fault in faults))), key=PROVENANCES.index),
        marks=tuple(dict.fromkeys(Mark("note", text=text) for _, _, text in faults)),
    )
