"""Step 3: the plan, the findings grouped by fault, and each member's figures and working."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from compliance.catalogue.installed import installed
from compliance.catalogue.rulesets import DEFAULT, find_ruleset
from compliance.checking import comparisons
from compliance.checking.loading import load_for
from compliance.common.text import Text, as_text
from compliance.report import phrases
from compliance.report.book.calculation import Calculation
from compliance.report.book.chapters import Chapters
from compliance.report.book.member_types import member_types
from compliance.report.book.result_tables import in_order
from compliance.report.comparison import comparison
from compliance.report.document import Block, Paragraph
from compliance.report.figures.footprints import Shape
from compliance.report.figures.plan import footprints_of, slab_outlines
from compliance.report.findings import differing, titles_of
from compliance.report.maths.notation import notation_for
from compliance.report.member_values import Member
from compliance.report.member_verdicts import Standing, standings
from compliance.report.phrases import by_clause
from compliance.report.record import left_out, record, unverified
from compliance.report.requirements import book_of, full_citation, grade_prefix, trace_of
from compliance.report.statements import symbol_of
from compliance.report.wording import (
    COLON,
    FINDINGS,
    GOVERNED_BY,
    VERDICTS,
    WOULD_PASS,
    bracketed,
    for_designer,
    overall,
    short_citation,
)
from compliance.result import CheckResult, ClaimResult, Result
from compliance.review.comparison import severity
from compliance.review.remedies import remedied
from compliance.web.review import Review
from compliance.web.showing import Plain, refusal, report, supplied_values
from compliance.web.steps.needs import needs

_CLAIMS = {"unsafe": "fail", "undetermined": "undetermined"}
_VERSUS = Text("设计方 {claimed}，复核 {computed}", "claimed {claimed}, computed {computed}")
_NO_WORKING = Text("此项没有可列出的计算过程。", "There is no working to show for this.")


def view(review: Review) -> Plain:
    result = review.result()
    titles = titles_of(result)
    review.announce("drawing")
    counts = Counter[str](check.verdict for check in result.checks)
    unmet = by_clause(check for check in result.checks if check.verdict in phrases.UNMET)
    faults = [_fault(result, same) for same in unmet]
    faults += (_claim(result, same, titles) for same in differing(result) if same[0].finding in _CLAIMS)
    return {
        "name": result.name,
        "verdict": result.verdict,
        "overall": overall(result.verdict, bool(result.scope)),
        "counts": [(name, counts[name]) for name in VERDICTS if counts[name] and name != "not_applicable"],
        "scope": [*map(for_designer, result.scope)],
        "unverified": unverified(result),
        "undeclared": len(result.undeclared),
        "faults": sorted(faults, key=lambda fault: [*VERDICTS].index(fault["verdict"])),
        "needs": needs(result, review.project()),
        "supplied": supplied_values(review),
        "plan": _plan(result),
        "ruleset": review.project().ruleset or DEFAULT,
        "rulesets": [*_rulesets(review).items()],
    }


def _row(result: Result, check: CheckResult) -> Plain:
    return {
        "id": check.id,
        "member": check.member,
        "verdict": check.verdict,
        "title": check.title,
        "figures": phrases.in_figures(check, grade_prefix(result, check)),
        "ratio": phrases.utilisation(check) if check.utilisation is not None else "",
        "clause": short_citation(check.standard, check.clause),
        "is_compulsory": check.force == "mandatory",
        "is_accepted": _is_accepted(check),
    }


def _is_accepted(row: CheckResult | ClaimResult) -> bool:
    return bool(row.accepted and not row.accepted.lapsed)


def _fault(result: Result, same: Sequence[CheckResult]) -> Plain:
    members = [check.member for check in same if check.member]
    return _row(result, max(same, key=severity)) | {"members": members, "is_accepted": all(map(_is_accepted, same))}


def _claim(result: Result, same: Sequence[ClaimResult], titles: dict[str, Text]) -> Plain:
    claim = same[0]
    claimed, computed = phrases.told_apart(claim.claimed, claim.computed)
    return {
        "id": claim.symbol,
        "member": claim.member,
        "verdict": _CLAIMS.get(claim.finding, "pass"),
        "title": Text("设计方数值", "The designer's figure, ")
        + FINDINGS[claim.finding]
        + COLON
        + symbol_of(result, claim, titles),
        "figures": _VERSUS.format(claimed=claimed, computed=computed),
        "members": [each.member for each in same],
        "is_accepted": all(map(_is_accepted, same)),
    }


def _plan(result: Result) -> Plain:
    members = {each.name: each for each in standings(result) if each.name}
    if not members:
        return {"members": [], "slabs": [], "note": ""}
    footprints, note = footprints_of([Member.of(result, name) for name in members])
    shown = []
    for name, standing in members.items():
        footprint, check = footprints.get(name), standing.governing
        shown.append(
            {
                "name": name,
                "verdict": standing.verdict,
                "cause": standing.cause,
                "ratio": check.utilisation if check and (check.utilisation or 0) < float("inf") else None,
                "label": phrases.utilisation(check) if check and check.utilisation is not None else "",
                "outline": footprint and _points(footprint.outline),
                "piles": footprint and [*map(_points, footprint.piles)],
                "uprights": footprint and [*map(_points, footprint.uprights)],
            }
        )
    return {"members": shown, "slabs": [] if note else [*map(_points, slab_outlines(result))], "note": note}


def _points(shape: Shape) -> list[float]:
    return [round(each, 3) for point in shape for each in (point.real, point.imag)]


def _standing(result: Result, name: str | None) -> Standing:
    for each in standings(result):
        if each.name == name:
            return each
    raise refusal(name or "", Text("没有这个构件。", "There is no such member."))


def member(review: Review, name: str | None) -> Plain:
    """With no name, the checks of the whole building."""
    result = review.result()
    standing, titles = _standing(result, name), titles_of(result)
    checks = sorted(standing.checks, key=lambda check: ([*VERDICTS].index(check.verdict), in_order(check)))
    rows = [*(_row(result, check) for check in checks), *(_claim(result, [each], titles) for each in standing.claims)]
    return {
        "verdict": standing.verdict,
        "type": result.member_types.get(name or ""),
        "governing": standing.governing and standing.governing.id,
        "rows": sorted(rows, key=lambda row: [*VERDICTS].index(row["verdict"])),
    }


def working(review: Review, name: str | None, id: str) -> Plain:
    """Of one check or value, as the calculation book has it."""
    result = review.result()
    check = next((each for each in _standing(result, name).checks if each.id == id), None)
    return report(review, [*_working(result, name, id, check)] or [Paragraph(_NO_WORKING, 0, "quiet")])


def _working(result: Result, name: str | None, id: str, check: CheckResult | None) -> Iterator[Block]:
    closing, prefix = as_text(""), ""
    if check:
        clause, prefix = full_citation(result, check.standard, check.clause), grade_prefix(result, check)
        closing = VERDICTS[check.verdict]
        case = phrases.governing_case(check)
        said = [clause + bracketed(phrases.compulsion(check)), GOVERNED_BY + COLON + case if case.en else case]
        said.append(phrases.acceptance(check.accepted))
        yield from (Paragraph(words, 0, "quiet") for words in said if words.en)
    if check and check.verdict == "undetermined":
        lacking = Text("缺少：", "Missing: ")
        gaps = (lacking + m.text if m.kind == "missing" else m.text for m in phrases.gap_marks(check))
        yield from (Paragraph(words, 0, "undetermined") for words in dict.fromkeys(gaps))
    elif trace := trace_of(result, name, id):
        yield from Calculation().of(trace[-1], notation_for(book_of(result, name, id), trace), closing, prefix)
    elif check:
        yield from (Paragraph(note) for note in phrases.notes([check], None))
    if check and (solved := remedied(replace(result, checks=(check,))).checks[0]).remedies:
        yield Paragraph(WOULD_PASS + COLON + phrases.remedies(solved))


def chapter(review: Review, name: str | None) -> Plain:
    """The member's own chapter of the book, with its data and drawings."""
    result = review.result()
    review.announce("writing")
    (alone,) = member_types(result, [_standing(result, name)], each_alone=True)
    return report(review, Chapters(result, False, name).blocks(alone, "member", True))


def unchecked(review: Review) -> Plain:
    """What the verdicts do not show."""
    result = review.result()
    review.announce("writing")
    return report(review, [*left_out(result), *record(result)])


def _rulesets(review: Review) -> dict[str, Text]:
    """Those installed, the project's own, and the one in use."""
    document = review.document()
    own = (document.content.get("ruleset"), document.ruleset)
    names = dict.fromkeys([DEFAULT, *installed().rulesets, *(name for name in own if isinstance(name, str))])
    return {name: find_ruleset(name, review.folder).title for name in names}


def _proved(review: Review, names: Sequence[str]) -> dict[str, Text]:
    if strangers := {*names} - (known := _rulesets(review)).keys():
        raise refusal(", ".join(strangers), Text("没有这套规范。", "There is no such ruleset."))
    return known


def choose_ruleset(review: Review, name: str) -> None:
    _proved(review, [name])
    review.keep_if_sound(review.supplement().but(ruleset=name))


def compare(review: Review, names: list[str]) -> Plain:
    titles = _proved(review, names)
    paths = [name if name in installed().rulesets else review.folder / name for name in names]
    review.announce("checking")
    compared = comparisons.compare(load_for(review.file, paths), paths)
    sides = zip(dict.fromkeys(names), compared.results.values(), strict=True)
    review.announce("writing")
    titled = replace(compared, results={titles[name][review.language]: result for name, result in sides})
    return report(review, comparison(titled))
