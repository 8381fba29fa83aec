"""Resolving a ruleset into the standards that it applies."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from compliance.catalogue.installed import installed
from compliance.common.cache import Memo
from compliance.common.files import refuse_outside
from compliance.common.problems import InputError, Place, Problem, suggest
from compliance.common.specs import Spec
from compliance.common.text import Text
from compliance.common.yaml_files import read_yaml
from compliance.plugins import Standard
from compliance.rules.cache import cached
from compliance.rules.compiled import Rulebook
from compliance.rules.folder_layout import ABOUT
from compliance.rules.names import InputName, unknown_option
from compliance.rules.schema import OneOrMore, TableChange
from compliance.rules.standard import Omission, Source
from compliance.rules.validation import validated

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
    general: OneOrMore[str] = ()  # of the default ruleset: the codes that are compulsory under every other
    floor: bool = True
    historic: bool = False
    instead: dict[str, str] = {}


@dataclass(frozen=True, eq=False)
class Ruleset:
    name: str
    title: Text
    standards: tuple[Standard, ...] = ()
    precedence: tuple[str, ...] = ()
    omit: tuple[Omission, ...] = ()
    options: Mapping[str, str] = field(default_factory=dict)
    files: tuple[Path, ...] = ()
    tables: Mapping[str, tuple[TableChange, Source]] = field(default_factory=dict)
    sides: tuple["Ruleset", ...] = ()  # of an envelope
    option_places: Mapping[str, Place] = field(default_factory=dict)
    general: tuple[str, ...] = ()
    floor: "Ruleset | None" = None  # the default ruleset, where this one may lack what its general codes require
    floor_left_out: bool = False
    historic: bool = False
    instead: Mapping[str, str] = field(default_factory=dict)  # by a check of the floor, the own one that does its work
    only: frozenset[str] | None = None  # the checks to make, if not all

    @property
    def general_codes(self) -> list[Standard]:
        """Those that it holds, or that its floor does."""
        held = self.floor or self
        return [standard for standard in held.standards if standard.id in held.general]

    def amended(self, added: Sequence[str], dropped: Sequence[str], options: Mapping[str, str]) -> "Ruleset":
        kept = [standard for standard in self.standards if standard.id not in dropped]
        standards = tuple(dict.fromkeys([*kept, *(installed().standards[name] for name in added)]))
        return replace(self, standards=standards, options={**self.options, **options})

    def own_files(self) -> list[Path]:
        """What a user wrote of it, and so is among a result's inputs."""
        own = [each for each in self.standards if each not in installed().standards.values()]
        files = [file for file in self.files if file not in installed().rulesets.values()]
        return files + [file for standard in own for file in standard._rule_files()]

    def rulebook(self, inputs: Mapping[str, InputName]) -> Rulebook:
        if self.sides:
            return self.sides[0].rulebook(inputs)
        places = self.option_places.items()
        if problems := [each for name, at in places for each in unknown_option(name, self.options[name], inputs, at)]:
            raise InputError(problems)
        book = _linked(self.standards, tuple(inputs.items()), self.precedence, self.omit, tuple(self.tables.items()))
        return book if self.only is None else _narrowed(book, self.only)


@lru_cache(maxsize=32)
def _narrowed(book: Rulebook, only: frozenset[str]) -> Rulebook:
    return replace(book, checks={name: answers for name, answers in book.checks.items() if name in only})


@lru_cache(maxsize=32)
def _linked(
    standards: tuple[Standard, ...],
    inputs: tuple[tuple[str, InputName], ...],
    precedence: tuple[str, ...],
    omit: tuple[Omission, ...],
    tables: tuple[tuple[str, tuple[TableChange, Source]], ...],
) -> Rulebook:
    known = installed().standards
    lenders = [known[name] for standard in standards for name in standard._about.borrows if name in known]
    omitted = {name: [each.prefix for each in omit if each.standard == name] for name, _, _ in omit}
    settings = repr((len(standards), precedence, omitted, [(name, change) for name, (change, _) in tables]))

    def linked() -> Rulebook:
        # A warm start has no need of these.
        from compliance.rules.linking import link
        from compliance.rules.mentions import prove_mentions
        from compliance.rules.references import with_borrowed

        prove_mentions(standards, known, dict(inputs), omit)
        return link(with_borrowed(standards, known), dict(inputs), precedence, omitted, dict(tables))

    return cached([*standards, *lenders], dict(inputs), settings, linked)


def find_ruleset(
    name: str | Path, beside: Path = Path(), extending: tuple[Path, ...] = (), named_at: Place | None = None
) -> Ruleset:
    """An installed ruleset by name, or a user's own by a path from `beside`."""
    known = installed()
    refuse_outside(file := (known.rulesets.get(str(name)) or beside / name).absolute())
    if not file.is_file():
        cause = Text("没有名为“{name}”的规则集或文件。", 'There is no ruleset or file "{name}".').format(name=name)
        place = named_at or Place("ruleset")
        raise InputError([Problem(place, cause, suggest(str(name), known.rulesets)), *known.broken])
    if file.resolve() in extending:
        raise InputError([Problem(Place(str(file)), "The ruleset extends itself.", "Break the cycle.")])
    problems: list[Problem] = []
    document, workbook = _written(file)
    spec, at = _spec_of(document, file), Source(file, document).place

    def refuse(key: str, cause: str, mend: Text | str) -> None:
        problems.append(Problem(at(key), cause, mend))

    if spec.format != 1:
        refuse("format", f"Format {spec.format} is not known.", "Write format: 1, or upgrade this program.")
    title = spec.title or Text(file.stem, file.stem)
    shown, within = str(name) if str(name) in known.rulesets else file.name, (*extending, file.resolve())
    if spec.envelope:
        for key in vars(spec).keys() - {"format", "title", "envelope"}:
            refuse(key, "An envelope only names other rulesets.", "Put this in one of them.")
        if problems:
            raise InputError(problems)
        sides = [find_ruleset(side, file.parent, within, at("envelope")) for side in spec.envelope]
        return _envelope(shown, title, file, sides)
    base = find_ruleset(spec.extends, file.parent, within, at("extends")) if spec.extends else Ruleset("", title)
    if base.sides:
        refuse("extends", "An envelope cannot be extended.", "Extend its rulesets, and name those in a new envelope.")
    available = known.standards | {standard.id: standard for standard in base.standards}
    wanted = [*spec.standards]
    for folder in spec.folders:
        refuse_outside(file.parent / folder / ABOUT)
        if not (file.parent / folder / ABOUT).is_file():
            refuse("folders", f"There is no {folder}/{ABOUT} beside this file.", "Check both names.")
        elif (own := Standard(file.parent / folder)).id in available:
            refuse("folders", f'The id "{own.id}" is already in use.', "Give the folder's standard an id of its own.")
        else:
            available[own.id] = own
            wanted.append(own.id)
    standards = {standard.id: standard for standard in base.standards}

    def include(name: str, place: Callable[[], Place], requiring: tuple[str, ...] = ()) -> None:
        if name not in available:
            problems.append(Problem(place(), f'The standard "{name}" is not installed.', suggest(name, available)))
            problems.extend(known.broken)
        elif name not in standards and name not in requiring:
            for required in available[name]._about.requires:
                include(required, lambda: available[name]._source.place("requires"), (*requiring, name))
            standards[name] = available[name]

    for each in wanted:
        include(each, lambda: at("standards"))
    for key, named in (("precedence", spec.precedence), ("omit", spec.omit)):
        for stranger in (each for each in named if each not in standards and not problems):
            refuse(key, f'"{stranger}" is not among this ruleset\'s standards.', suggest(stranger, standards))
    if not standards and not problems:
        refuse("standards", "The ruleset applies no standard.", "Add `standards`, `folders` or `extends`.")
    if problems:
        raise InputError(problems)
    precedence = tuple(dict.fromkeys((*spec.precedence, *base.precedence)))
    omit = (Omission(key, prefix, at("omit", key)) for key, prefixes in spec.omit.items() for prefix in prefixes)
    tables = dict(base.tables)
    for key, change in spec.tables.items():
        if change.rows is None and key in tables:  # it verifies the rows that its base supplied
            change = change.but(rows=tables[key][0].rows)
        tables[key] = change, Source(file, document["tables"][key])
    if workbook:
        from compliance.catalogue.table_workbook import changes_in  # few rulesets name one

        tables |= changes_in(workbook, [*known.standards.values(), *standards.values()], tables)
    rules = Ruleset(
        shown,
        title,
        tuple(standards.values()),
        precedence,
        (*base.omit, *omit),
        {**base.options, **spec.options},
        tuple(dict.fromkeys((*base.files, file, workbook or file))),
        tables,
        option_places={**base.option_places, **{key: at("options", key) for key in spec.options}},
        general=spec.general or base.general,
        historic=spec.historic or base.historic,
        instead={**base.instead, **spec.instead},
    )
    return rules if rules.historic or shown == DEFAULT else _on_the_floor(rules, spec.floor)


def _written(file: Path) -> tuple[Any, Path | None]:
    """A ruleset's entries, and the workbook of tables that it names. Such a workbook is a ruleset by itself too."""
    if file.suffix.lower() == ".xlsx":
        from compliance.catalogue.table_workbook import ruleset_of

        return {"extends": ruleset_of(file)}, file
    document = read_yaml(file)
    if isinstance(document, dict) and isinstance(document.get("tables"), str):
        return document, file.parent / document.pop("tables")
    return document, None


def _spec_of(document: Any, file: Path) -> RulesetSpec:
    memo, problems = Memo("ruleset", repr(document)), list[Problem]()
    if isinstance(kept := memo.read(), RulesetSpec):
        return kept
    if not (spec := validated(RulesetSpec, document, file, problems)):
        raise InputError(problems)
    memo.write(spec)
    return spec


def _on_the_floor(rules: Ruleset, wanted: bool) -> Ruleset:
    national = find_ruleset(DEFAULT)
    held = {standard.id for standard in rules.standards}
    omitted = {(each.standard, each.prefix) for each in rules.omit} - {each[:2] for each in national.omit}
    if held >= {standard.id for standard in national.standards} and not omitted:
        return rules
    return replace(rules, floor=national) if wanted else replace(rules, floor_left_out=True)


def _envelope(name: str, title: Text, file: Path, named: list[Ruleset]) -> Ruleset:
    sides = tuple(side for each in named for side in each.sides or (each,))
    if len({side.name for side in sides}) < len(sides):
        raise InputError(
            [Problem(Place(str(file)), "Two rulesets of the envelope have one name.", "Rename or drop one.")]
        )
    standards = tuple(dict.fromkeys(standard for side in sides for standard in side.standards))
    return Ruleset(name, title, standards, files=(*(f for each in named for f in each.files), file), sides=sides)
