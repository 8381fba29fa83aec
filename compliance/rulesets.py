"""Resolving a ruleset into the standards that it applies."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from compliance.installed import installed
from compliance.plugins import Standard
from compliance.problems import InputError, Place, Problem, suggest
from compliance.rules.cache import cached
from compliance.rules.compiled import Rulebook
from compliance.rules.linking import link
from compliance.rules.names import InputName
from compliance.rules.references import with_borrowed
from compliance.rules.schema import ListSpec, OneOrMore, Spec, TableChange
from compliance.rules.standard import Source
from compliance.rules.validating import validated
from compliance.text import Text
from compliance.yamlfile import line_of, read_yaml

DEFAULT = "national"


class RulesetSpec(Spec):
    format: int = 1
    title: Text | None = None
    extends: str | None = None
    standards: OneOrMore[str] = ()
    folders: OneOrMore[str] = ()
    precedence: tuple[str, ...] = ()
    omit: dict[str, OneOrMore[str]] = {}
    options: dict[str, str] = {}
    tables: dict[str, TableChange] = {}
    envelope: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Ruleset:
    name: str
    title: Text
    standards: tuple[Standard, ...] = ()
    precedence: tuple[str, ...] = ()
    omit: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    options: Mapping[str, str] = field(default_factory=dict)
    files: tuple[Path, ...] = ()
    tables: Mapping[str, tuple[TableChange, Source]] = field(default_factory=dict)
    sides: tuple["Ruleset", ...] = ()  # of an envelope

    def amended(self, added: Sequence[str], dropped: Sequence[str], options: Mapping[str, str]) -> "Ruleset":
        kept = [standard for standard in self.standards if standard.id not in dropped]
        standards = tuple(dict.fromkeys([*kept, *(installed().standards[name] for name in added)]))
        return replace(self, standards=standards, options={**self.options, **options})

    def own_files(self) -> list[Path]:
        """What a user wrote of it, and so is among a result's inputs."""
        own = [each for each in self.standards if each not in installed().standards.values()]
        files = [file for file in self.files if file not in installed().rulesets.values()]
        return files + [file for standard in own for file in standard._rule_files()]

    def own_lists(self) -> list[tuple[str, ListSpec]]:
        """The fields that its folders of rules add."""
        own = (standard for standard in self.standards if standard not in installed().standards.values())
        return [(name, spec) for standard in own for name, spec, _ in standard._fields]

    def rulebook(self, inputs: Mapping[str, InputName]) -> Rulebook:
        if self.sides:
            return self.sides[0].rulebook(inputs)
        for name, choice in self.options.items():
            option = inputs.get(f"options.{name}")
            if option is None or (option.choices and choice not in option.choices):
                known = [known.partition(".")[2] for known in inputs if known.startswith("options.")]
                mend = suggest(choice, sorted(option.choices)) if option else suggest(name, known)
                raise InputError([Problem(Place(str(self.files[-1])), f'"{name}: {choice}" is not an option.', mend)])
        omit = tuple(self.omit.items())
        return _linked(self.standards, tuple(inputs.items()), self.precedence, omit, tuple(self.tables.items()))


@lru_cache(maxsize=32)
def _linked(
    standards: tuple[Standard, ...],
    inputs: tuple[tuple[str, InputName], ...],
    precedence: tuple[str, ...],
    omit: tuple[tuple[str, tuple[str, ...]], ...],
    tables: tuple[tuple[str, tuple[TableChange, Source]], ...],
) -> Rulebook:
    known = installed().standards
    lenders = [known[name] for standard in standards for name in standard._about.borrows if name in known]
    settings = repr((len(standards), precedence, omit, [(name, change) for name, (change, _) in tables]))

    def linked() -> Rulebook:
        return link(with_borrowed(standards, known), dict(inputs), precedence, dict(omit), dict(tables))

    return cached([*standards, *lenders], dict(inputs), settings, linked)


def find_ruleset(name: str | Path, beside: Path = Path(), extending: tuple[Path, ...] = ()) -> Ruleset:
    """An installed ruleset by name, or a user's own by a path from `beside`."""
    known = installed()
    file = (known.rulesets.get(str(name)) or beside / name).absolute()
    if not file.is_file():
        cause = Text("没有名为“{name}”的规则集或文件。", 'There is no ruleset or file "{name}".').format(name=name)
        place = Place(str(extending[-1]) if extending else "ruleset")
        raise InputError([Problem(place, cause, suggest(str(name), known.rulesets)), *known.broken])
    if file.resolve() in extending:
        raise InputError([Problem(Place(str(file)), "The ruleset extends itself.", "Break the cycle.")])
    problems: list[Problem] = []
    document = read_yaml(file)
    if not (spec := validated(RulesetSpec, document, file, problems)):
        raise InputError(problems)

    def refuse(key: str, cause: str, mend: Text | str) -> None:
        problems.append(Problem(Place(str(file), line_of(document, [key]), key), cause, mend))

    if spec.format != 1:
        refuse("format", f"Format {spec.format} is not known.", "Write format: 1, or upgrade this program.")
    title = spec.title or Text(file.stem, file.stem)
    shown, within = str(name) if str(name) in known.rulesets else file.name, (*extending, file.resolve())
    if spec.envelope:
        for key in spec.model_fields_set - {"format", "title", "envelope"}:
            refuse(key, "An envelope only names other rulesets.", "Put this in one of them.")
        if problems:
            raise InputError(problems)
        return _envelope(shown, title, file, [find_ruleset(side, file.parent, within) for side in spec.envelope])
    base = find_ruleset(spec.extends, file.parent, within) if spec.extends else Ruleset("", title)
    if base.sides:
        refuse("extends", "An envelope cannot be extended.", "Extend its rulesets, and name those in a new envelope.")
    folders = {standard.id: standard for standard in (Standard(file.parent / folder) for folder in spec.folders)}
    available = known.standards | {standard.id: standard for standard in base.standards}
    for taken in folders.keys() & available.keys():
        refuse("folders", f'The id "{taken}" is already in use.', "Give the folder's standard an id of its own.")
    available |= folders
    standards = {standard.id: standard for standard in base.standards}

    def include(wanted: str, requiring: tuple[str, ...] = ()) -> None:
        if wanted not in available:
            refuse("standards", f'The standard "{wanted}" is not installed.', suggest(wanted, available))
            problems.extend(known.broken)
        elif wanted not in standards and wanted not in requiring:
            for required in available[wanted]._about.requires:
                include(required, (*requiring, wanted))
            standards[wanted] = available[wanted]

    for wanted in (*spec.standards, *folders):
        include(wanted)
    for key, named in (("precedence", spec.precedence), ("omit", spec.omit)):
        for stranger in (each for each in named if each not in standards and not problems):
            refuse(key, f'"{stranger}" is not among this ruleset\'s standards.', suggest(stranger, standards))
    if not standards and not problems:
        refuse("standards", "The ruleset applies no standard.", "Add `standards`, `folders` or `extends`.")
    if problems:
        raise InputError(problems)
    precedence = tuple(dict.fromkeys((*spec.precedence, *base.precedence)))
    omit, options = {**base.omit, **spec.omit}, {**base.options, **spec.options}
    tables = {
        **base.tables,
        **{key: (each, Source(file, document["tables"][key])) for key, each in spec.tables.items()},
    }
    return Ruleset(shown, title, tuple(standards.values()), precedence, omit, options, (*base.files, file), tables)


def _envelope(name: str, title: Text, file: Path, named: list[Ruleset]) -> Ruleset:
    sides = tuple(side for each in named for side in each.sides or (each,))
    if len({side.name for side in sides}) < len(sides):
        raise InputError(
            [Problem(Place(str(file)), "Two rulesets of the envelope have one name.", "Rename or drop one.")]
        )
    standards = tuple(dict.fromkeys(standard for side in sides for standard in side.standards))
    return Ruleset(name, title, standards, files=(*(f for each in named for f in each.files), file), sides=sides)
