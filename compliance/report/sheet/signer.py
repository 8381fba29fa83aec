"""The signer's page (签发前核对), which is not sent: what to check first, what would pass, and what to enter."""

from collections.abc import Iterator, Sequence

from compliance.common.text import Text, as_text
from compliance.report import phrases
from compliance.report.document import Block, Heading, Paragraph, Title
from compliance.report.findings import claims, conclusion, limits, shortfalls
from compliance.report.missing_inputs import missing
from compliance.report.needs import need_of
from compliance.report.phrases import by_clause
from compliance.report.record import left_out, record, unverified
from compliance.report.sheet.items import Comment, comments
from compliance.report.wording import bracketed, joined
from compliance.result import Result
from compliance.review.acceptance import key_of
from compliance.review.reviewer_file import ReviewerFile

TITLE = Text("签发前核对（不随审查意见发出）", "Before signing (not to be sent)")
_NO_CONCLUSION = Text(
    "尚未选定审查结论。可在纸上勾选，或运行 `compliance comments` 后在所得文件中填写。",
    "No conclusion is chosen. Tick one on paper, or run `compliance comments` and fill in the file that it writes.",
)
_PASSED_ANYWAY = Text(
    "审查结论为合格，但仍有 {n} 条意见（不含建议）。",
    "The conclusion is approval, but {n} items stand, besides advice.",
)
_YOURS_TO_SETTLE = Text(
    "有些项目无法判定，只是因为某个选项或表格的读法未定。请先按下文确定，以免向设计单位索要不必要的资料。",
    "Some checks are undetermined only for want of your own choice, of an option or of how a table is read. Settle"
    " those first, as below, so that the designer is not asked for nothing.",
)
_OUTDATED = Text(
    "第 {n} 条在改写或撤销之后又有变化，所以列出了现在的验算结果。核对后请删去该条的 `draft`。",
    "Item {n} has changed since you reworded or withdrew it, so its present draft is printed. When you have checked"
    " it, delete its `draft`.",
)
_WITHDRAWN = Text("已撤销，不列入审查意见（{why}）：{draft}", "Withdrawn, and so not on the sheet ({why}): {draft}")
_ORPHANED = Text("以下改写所针对的意见现已不再出现：{keys}。", "These edits are of items that no longer arise: {keys}.")
_UNSENT = Text("以下答复不对应任何已发出的意见：{keys}。", "These answers are to no item that was sent: {keys}.")


def signers_page(result: Result, file: ReviewerFile) -> Iterator[Block]:
    items = comments(result, file)
    yield Title(TITLE, result.name)
    yield from conclusion(result)
    yield from limits(result)
    if cautions := [*_cautions(result, file, items)]:
        yield Heading(Text("请先核对", "Check first"))
        yield from (Paragraph(words, 0, "undetermined") for words in cautions)
    numbers = {key: item.number for item in items for key in item.findings}
    if unmet := by_clause(check for check in result.checks if check.verdict in phrases.UNMET):
        yield Heading(Text("各条意见的数据与可满足的取值", "Each item's figures, and what would pass"))
    for same in sorted(unmet, key=lambda same: numbers.get(key_of(same[0])) or len(items) + 1):
        number = numbers.get(key_of(same[0]))
        lead = Text("第 {n} 条　", "Item {n}: ").format(n=number) if number else as_text("")
        yield Paragraph(lead + phrases.cited(same[0]) + bracketed(phrases.compulsion(same[0])), 1, "strong")
        yield from shortfalls(result, same, 1)
    yield from claims(result)
    if undetermined := [check for check in result.checks if check.verdict == "undetermined"]:
        yield Heading(Text("无法判定的原因与填写方法", "Why checks are undetermined, and what to enter"))
        yield from missing(result, undetermined)
    yield from left_out(result)
    yield from record(result)


def _cautions(result: Result, file: ReviewerFile, items: Sequence[Comment]) -> Iterator[Text]:
    standing = sum(bool(item.number) and item.kind != "should" for item in items)
    chosen = file.second_conclusion or file.conclusion
    if not chosen:
        yield _NO_CONCLUSION
    elif chosen == "pass" and standing:
        yield _PASSED_ANYWAY.format(n=standing)
    if (doubtful := unverified(result)).en:
        yield doubtful + Text("。签发前请核对规范原文。", ". Check the code's text before signing.")
    gaps = ((c, mark) for c in result.checks if c.verdict == "undetermined" for mark in phrases.gap_marks(c))
    if any((need := need_of(result, *gap)) and need.source == "reviewer" for gap in gaps):
        yield _YOURS_TO_SETTLE
    for item in items:
        if item.outdated:
            yield _OUTDATED.format(n=item.number)
        if item.withdrawn and item.draft:
            yield _WITHDRAWN.format(why=item.withdrawn, draft=item.draft)
    keys, sent = {item.key for item in items}, {each.key for each in file.sent or ()}
    strays = (
        (_ORPHANED, [key for key, edit in file.edits.items() if key not in keys | sent and not edit.is_blank]),
        (_UNSENT, [key for key in file.answers if key not in sent]),
    )
    yield from (form.format(keys=joined(f"`{key}`" for key in own)) for form, own in strays if own)
