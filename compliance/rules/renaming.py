"""A clause with other names in its formulas."""

import re
from collections.abc import Callable
from typing import Any, Literal

from compliance.rules.schema import ClauseSpec, ValueSpec

Sort = Literal["name", "callee", "list", "given", "check"]
Renamer = Callable[[Sort, str], str]

_FORMULAS = frozenset(
    [
        "when",
        "require",
        "scope",
        "declared",
        "formula",
        "best",
        "low",
        "high",
        "chosen",
        "permanent",
        "leading",
        "accompanying",
        "optional",
        "sets_aside",
    ]
)
_NAME = r"[^\W\d][\w·]*"
_TOKEN = re.compile(
    r""""[^"]*"|'[^']*'|\[[^\]]*\]"""  # words and units
    rf"|(?<![\w.])(?P<within>(?:\w+_over|given)\(\s*)?(?P<name>{_NAME}(?:\.{_NAME})?)(?P<after>\s*(?:\(|=(?!=)))?"
)


def renamed_formula(formula: str, rename: Renamer) -> str:
    def token(match: re.Match[str]) -> str:
        within, name, after = match["within"] or "", match["name"], match["after"] or ""
        if not name or "=" in after:
            return match[0]
        if after:
            callee, dot, column = name.partition(".")
            return within + rename("callee", callee) + dot + column + after
        return within + rename("given" if within.startswith("given") else "list" if within else "name", name)

    return _TOKEN.sub(token, formula)


def renamed_clause(clause: ClauseSpec, rename: Renamer) -> ClauseSpec:
    """What it defines is renamed too, and is still printed as it was."""
    plain = clause.plain()
    values = {
        (new := rename("name", name)): ({} if new == name else {"printed": name}) | _walk("", value, rename)
        for name, value in plain.pop("values", {}).items()
    }
    return ClauseSpec.of(_walk("", plain, rename) | {"values": values})


def names_in_clause(plain: dict[str, Any]) -> set[str]:
    """The values, fields, tables and functions in the formulas of a clause, or of a part of one."""
    found = set()

    def note(sort: Sort, name: str) -> str:
        if sort in ("name", "callee"):
            found.add(name)
        return name

    _walk("", plain, note)
    return found


def _walk(key: str, written: Any, rename: Renamer) -> Any:
    if isinstance(written, list):
        return [_walk(key, each, rename) for each in written]
    if isinstance(written, dict):
        return {name: _walk(name, each, rename) for name, each in written.items()}
    if key in _FORMULAS:
        return renamed_formula(written, rename)
    return rename("check", written) if key in ("check", "governed_by") else written


def renamed_value(value: ValueSpec, rename: Renamer) -> ValueSpec:
    return ValueSpec.of(_walk("", value.plain(), rename))
