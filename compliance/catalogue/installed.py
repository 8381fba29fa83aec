"""Finding the installed plug-ins, and what they supply."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cache
from importlib.metadata import Distribution, entry_points
from pathlib import Path
from typing import Any

import pluggy

from compliance.catalogue.fields import fields_for
from compliance.common.cache import Memo
from compliance.common.problems import InputError, Place, Problem
from compliance.common.text import Text
from compliance.plugins import FileFormat, Standard, _Hooks
from compliance.rules.schema import ListSpec
from compliance.rules.standard import BUILTIN_FOLDERS

GROUP = "compliance.standards"
_OWN = "foundation-compliance"


@dataclass
class Installed:
    standards: dict[str, Standard] = field(default_factory=dict)
    rulesets: dict[str, Path] = field(default_factory=dict)
    formats: list[FileFormat] = field(default_factory=list)
    broken: list[Problem] = field(default_factory=list)
    _lists: dict[Standard, list[tuple[str, ListSpec]]] = field(default_factory=dict)

    def lists(self, applied: Sequence[Standard] = ()) -> list[tuple[str, ListSpec]]:
        """The fields of every installed standard, so that one project can be checked under any ruleset."""
        return fields_for(self._lists, applied)

    def symbols(self) -> set[str]:
        names: set[str] = set()
        for standard in self.standards.values():
            with suppress(InputError):  # reported by the rulesets that need it
                for clause, _ in standard._clauses:
                    ranges = (value.range.check for value in clause.values.values() if value.range)
                    names.update((*clause.values, *ranges, clause.check or ""))
        return names


class _Declarations:
    """Every run needs every standard's id, fields and dates, and YAML is slow to read, so they are kept on disk."""

    def __init__(self) -> None:
        self._memo = Memo("declarations")
        self._then: dict[str, Any] = self._memo.read() or {}
        self._now: dict[str, Any] = {}

    def lists_of(self, standard: Standard) -> list[tuple[str, ListSpec]]:
        if kept := self._then.get(standard._digest):
            self._now[standard._digest] = kept
            vars(standard).update(kept[1])
            return [(name, spec) for name, spec in kept[0]]
        read = {"_about": standard._about}
        lists = [(name, spec) for name, spec, _ in standard._fields]
        for name in ("_editions", "_backings"):
            with suppress(InputError):  # reported by the rulesets that need it
                read[name] = getattr(standard, name)
        if standard._digest == standard._present_digest():
            self._now[standard._digest] = lists, read
        return lists

    def keep(self) -> None:
        if self._now.keys() != self._then.keys():
            self._memo.write(self._now)


@cache
def _is_own(distribution: Distribution | None) -> bool:
    return distribution is not None and distribution.name == _OWN


def _manager() -> pluggy.PluginManager:
    manager = pluggy.PluginManager("compliance")
    manager.add_hookspecs(_Hooks)
    return manager


@cache
def installed() -> Installed:
    found, declarations, manager = Installed(), _Declarations(), _manager()
    # Our own come first, so that in a clash it is the stranger that is set aside.
    for entry in sorted(entry_points(group=GROUP), key=lambda entry: (not _is_own(entry.dist), entry.name)):
        known_broken = len(found.broken)
        with _isolated(f"{entry.name} ({entry.value})", found.broken):
            # Each is registered alone, so that one plug-in's fault cannot hide the others' answers.
            manager.register(entry.load(), entry.name)
            manager.check_pending()
            supplied = [standard for group in manager.hook.compliance_standards() for standard in group]
            paths = [path for group in manager.hook.compliance_rulesets() for path in group]
            formats = [each for group in manager.hook.compliance_formats() for each in group]
            declared = [(standard, declarations.lists_of(standard)) for standard in supplied]
            standards, rulesets = {each.id: each for each in supplied}, {path.stem: path for path in paths}
            if not (supplied or paths or formats):
                raise ValueError("it supplies no standard and no ruleset; mark its hooks with @hookimpl")
            if not all(isinstance(each, FileFormat) for each in formats):
                raise ValueError("compliance_formats must give FileFormats")
            if len(standards) < len(supplied) or len(rulesets) < len(paths):
                raise ValueError("two of its standards have one id, or two of its rulesets one name")
            if taken := (standards.keys() & found.standards.keys()) | (rulesets.keys() & found.rulesets.keys()):
                raise ValueError(f"{', '.join(sorted(taken))} is already supplied by another plug-in")
            # Every project reads these fields, so a fault must show here.
            if _is_own(entry.dist):  # which the tests prove
                BUILTIN_FOLDERS.update(standard.folder for standard in supplied)
            else:
                required = [
                    found.standards[name]
                    for each in supplied
                    for name in each._about.requires
                    if name in found.standards
                ]
                fields_for(found._lists | dict(declared), [*required, *supplied])
            found._lists |= declared
            found.standards |= standards
            found.rulesets |= rulesets
            found.formats += formats
            manager.unregister(name=entry.name)
        if len(found.broken) > known_broken:  # a broken one may have left its hooks half registered
            manager = _manager()
    declarations.keep()
    return found


@contextmanager
def _isolated(plugin: str, broken: list[Problem]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        broken += (Problem(Place(plugin), Text("插件无法加载。", "This plug-in cannot be loaded.")), *error.problems)
    except (Exception, SystemExit) as error:
        cause = Text("插件无法加载（{why}）。", "This plug-in cannot be loaded ({why}).")
        mend = Text("请修复、升级或卸载它。", "Mend, upgrade or uninstall it.")
        broken.append(Problem(Place(plugin), cause.format(why=f"{type(error).__name__}: {error}"), mend))
