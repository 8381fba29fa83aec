"""What a reviewer adds to the comment sheet, kept in a file beside the project so that it survives a new run."""

from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import yaml
from pydantic import BeforeValidator, ConfigDict, Field, model_validator

from compliance.common.models import LateModel
from compliance.common.problems import InputError, Problem
from compliance.common.text import Text
from compliance.common.yaml_files import read_yaml
from compliance.rules.validation import validated

NAME = "comments.yaml"
CONCLUSIONS = {
    "pass": Text("合格", "Approved"),
    "revise": Text("修改后复审", "Revise and resubmit"),
    "reject": Text("不合格", "Rejected"),
}
KINDS = {
    "mandatory": Text("强制性条文", "Compulsory clauses"),
    "shall": Text("一般条文", "Other requirements"),
    "claim": Text("计算书数值", "The designer's figures"),
    "request": Text("补充资料", "Requests"),
    "should": Text("建议", "Recommendations"),
}
_IN_CHINESE = {words.zh: word for word, words in (CONCLUSIONS | KINDS).items()}
_either_language = BeforeValidator(lambda word: _IN_CHINESE.get(word, word) if isinstance(word, str) else word)
Conclusion = Annotated[Literal["pass", "revise", "reject", ""], _either_language]
Kind = Annotated[Literal["mandatory", "shall", "claim", "request", "should"], _either_language]
Finding = tuple[str | None, str, bool]  # the member, a check id or symbol, and whether it is a claim

_HEADER = """\
# 审查人对审查意见的补充和修改，重新验算后仍然保留。What the reviewer adds to the comment sheet. It survives a new run.
# conclusion：合格、修改后复审或不合格。pass, revise or reject.
# edits：text 代替程序草拟的 draft，drawing 填图号，withdrawn 填撤销该条的理由。
#   Your text replaces the draft. To take an item off the sheet, give the reason in withdrawn.
# added：自己的意见。Your own items:  - {key: a1, text: 地下室外墙未注明抗渗等级。, drawing: 结施-03}
# answers：复审时逐条填写。For the second review:  a1: {reply: 已补充。, text: 同意。, closed: true}
"""


class _Part(LateModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _blank_is_absent(cls, written: Any) -> Any:
        if isinstance(written, dict):
            return {key: value for key, value in written.items() if value is not None}
        return {} if written is None else written


class Edit(_Part):
    """`draft` is the program's wording when the edit was made. If that has since changed, so has the finding."""

    draft: str = ""
    text: str = ""
    drawing: str = ""
    withdrawn: str = ""

    @property
    def is_blank(self) -> bool:
        return not (self.text or self.drawing or self.withdrawn)


class Added(_Part):
    key: str = Field(min_length=1)
    text: str = Field(min_length=1)
    drawing: str = ""
    kind: Kind = "shall"


class Sent(_Part):
    """An item of the first review, as the designer received it."""

    number: int
    key: str
    kind: Kind
    text: str
    drawing: str = ""
    findings: tuple[Finding, ...] = ()


class Answer(_Part):
    reply: str = ""  # the designer's
    text: str = ""  # the reviewer's, in place of the program's
    closed: bool | None = None


class ReviewerFile(_Part):
    format: Annotated[Literal["1"], BeforeValidator(str)] = "1"
    project_number: str = ""
    client: str = ""
    designer: str = ""
    design_number: str = ""
    drawings: str = ""
    reviewing_body: str = ""
    reference: str = ""
    date: str = ""
    conclusion: Conclusion = ""
    edits: dict[str, Edit] = {}
    added: tuple[Added, ...] = ()
    sent: tuple[Sent, ...] | None = None
    second_date: str = ""
    second_conclusion: Conclusion = ""
    answers: dict[str, Answer] = {}

    @model_validator(mode="after")
    def _keys_differ(self) -> Self:
        if twice := [key for key, n in Counter(each.key for each in self.added).items() if n > 1]:
            raise ValueError(f'Two of the added items have the key "{twice[0]}". Give each its own.')
        return self

    @staticmethod
    def beside(project: str | Path) -> Path:
        """Where the file of a project file is."""
        stem = Path(project).stem
        return Path(project).with_name(NAME if stem == "project" else f"{stem}.{NAME}")

    @classmethod
    def read(cls, file: str | Path) -> Self:
        """A file that is not there is a blank one."""
        path, problems = Path(file), list[Problem]()
        if not path.exists():
            return cls()
        if (read := validated(cls, read_yaml(path), path, problems)) is None:
            raise InputError(map(_in_chinese, problems))
        return read

    def to_yaml(self) -> str:
        """With every blank to fill in, but those of a second review only once the first has been sent."""
        later = {"sent", "second_date", "second_conclusion", "answers"} if self.sent is None else set()
        content: dict[str, Any] = self.model_dump(mode="json", exclude=later) | {"format": 1}
        for each in content.get("sent", ()):
            each["findings"] = [*map(tuple, each["findings"])]
        return _HEADER + yaml.dump(content, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=1 << 30)


class _Dumper(yaml.SafeDumper):
    """Text of several lines stays so, and each finding takes one line."""


_Dumper.add_representer(
    str, lambda dumper, text: dumper.represent_scalar("tag:yaml.org,2002:str", text, "|" if "\n" in text else None)
)
_Dumper.add_representer(tuple, lambda dumper, items: dumper.represent_sequence("tag:yaml.org,2002:seq", items, True))


def _in_chinese(problem: Problem) -> Problem:
    """The validator speaks to authors of rules, in English."""
    if not isinstance(problem.cause, str):
        return problem
    mend = problem.mend
    if isinstance(mend, str):
        mend = Text("请对照文件开头的说明修改。", mend.replace("rules.md", "reports.md"))
    return replace(problem, cause=Text("此处的名称或内容有误、缺少或重复。", problem.cause), mend=mend)
