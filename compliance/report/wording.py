"""Phrases that several reports share."""

from collections.abc import Iterable

from compliance.report.document import Words
from compliance.text import Text, as_text

VERDICTS = {
    "fail": Text("不满足", "Fails"),
    "undetermined": Text("无法判定", "Undetermined"),
    "advisory": Text("建议项未满足", "Advisory"),
    "pass": Text("满足", "Passes"),
    "not_applicable": Text("不适用", "Not applicable"),
}
FINDINGS = {
    "unsafe": Text("偏不安全", "Unsafe"),
    "undetermined": VERDICTS["undetermined"],
    "conservative": Text("偏保守", "Conservative"),
    "agrees": Text("一致", "Agrees"),
}
PROVENANCES = {
    "text": Text("据规范原文", "from the code's text"),
    "secondary": Text("据二手资料", "from secondary sources"),
    "unverified": Text("未经核实", "unverified"),
}
COMMA, SEMICOLON = Text("、", ", "), Text("；", "; ")


def joined(parts: Iterable[Words], separator: Words = COMMA) -> Text:
    texts, between = [as_text(part) for part in parts], as_text(separator)
    return Text(between.zh.join(text.zh for text in texts), between.en.join(text.en for text in texts))


def citation(standard: str, clause: str) -> Text:
    if clause == "?":
        return Text(f"{standard}（条文号不详）", f"{standard} (clause unknown)")
    if not clause[:1].isdigit() and "." not in clause:
        return Text("约定", "convention") if standard else Text("", "")
    return Text(f"{standard} 第 {clause} 条", f"{standard} {clause}")
