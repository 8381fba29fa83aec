"""The inputs that were entered and took no part, each with its reason."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from compliance.common.arrays import Bools, Ints, distinct
from compliance.common.text import Text, as_text
from compliance.engine.usage import Usage
from compliance.project.formula_inputs import ProjectInputs
from compliance.project.input_cells import CellFinder, entered_cells, title_of
from compliance.project.model import Project
from compliance.project.outlines import member_words
from compliance.project.vocabulary import MEMBER_LISTS
from compliance.result import Unused
from compliance.result.tabulation import Run
from compliance.result.unused_reasons import (
    BEYOND,
    NO_CHECK,
    NO_MEMBER,
    NO_RULE,
    NOT_NEEDED,
    Cause,
    Reason,
    Reasons,
    readers_in,
)
from compliance.rules.first_release import as_written
from compliance.rules.names import COMBINATIONS, LOADS, MEMBERS

Field = tuple[str, str]  # a list, and a field of it
_SURVEY = ("soils", "layers", "boreholes")
_MOSTLY_AXIAL = ("quasi_permanent", "basic")  # whose shears and moments few checks take


def unused_inputs(project: Project, runs: Sequence[Run]) -> tuple[Unused, ...]:
    """Of several runs, on several boreholes or under several rulesets, one that uses an input is enough."""
    entered = {(name, field): rows for name, field, rows in entered_cells(project) if rows.any()}
    views = [_View(project, run) for run in runs]
    idle = dict(entered)
    for view in views:
        for key, rows in view.used(idle):
            idle[key] = idle[key] & ~rows
    found, names = [], cache(lambda name: project._lists[name].row_names())
    for (name, field), rows in idle.items():
        for reason, own in _grouped([view.reasons((name, field), rows) for view in views] if rows.any() else []):
            ids = () if project._vocabulary[name].single else tuple(map(names(name).__getitem__, own.tolist()))
            notable = _is_notable(
                project, name, field, own, reason, anywhere=bool((entered[name, field] & ~rows).any())
            )
            found.append(
                Unused(as_written(name), ids, as_written(field), title_of(project, name, field), reason.text, notable)
            )
    return (*found, *_unused_given(project, views))


def _grouped(each_run: list[dict[Reason, Ints]]) -> Iterator[tuple[Reason, Ints]]:
    """Each row once, under the first of its reasons."""
    told = np.zeros(0, np.intp)
    for reason in sorted({reason for reasons in each_run for reason in reasons}):
        rows = distinct(np.concatenate([reasons[reason] for reasons in each_run if reason in reasons]))
        rows = rows[~np.isin(rows, told)]
        if len(rows):
            told = np.append(told, rows)
            yield reason, rows


def _is_notable(project: Project, name: str, field: str, rows: Ints, reason: Reason, anywhere: bool) -> bool:
    """Whether the user would have expected it to matter. A site report states much that no check needs."""
    listing, spec = project._lists[name], project._vocabulary[name].fields[field]
    if reason.cause == Cause.SET_ASIDE or name == "options":
        return True
    if name == LOADS:
        kinds = {listing.words["combination"][row] for row in rows.tolist()}
        return bool(kinds - {*_MOSTLY_AXIAL}) or (field == "F" and "basic" in kinds)
    if name in _SURVEY or reason.cause in (Cause.BEYOND, Cause.GIVEN, Cause.SKIPPED, Cause.NO_MEMBER):
        return False
    if spec.type == "flag":
        return bool(listing.numbers[field][rows].any())
    return reason.cause == Cause.NO_RULE or not (anywhere or name in ("building", "parts"))


def _unused_given(project: Project, views: Sequence["_View"]) -> Iterator[Unused]:
    written = member_words(project._lists, "given")
    ids, footings = member_words(project._lists, "id"), project._lists["footings"].size
    for name in dict.fromkeys(name for own in written for name in own or ()):
        idle = np.array([name in (own or ()) for own in written])
        knowing = [view for view in views if name in view.book.symbols]
        for view in knowing:
            idle &= ~view.usage.given.get(name, np.False_) & (name not in view.in_recipes)
        title: Text = knowing[0].book.symbols[name].definitions[0].spec.title if knowing else as_text(name)
        each_run = [view.reasons_of_members([name], idle) for view in knowing] or [{NO_RULE: np.flatnonzero(idle)}]
        for reason, members in _grouped(each_run):
            for kind, own in zip(
                MEMBER_LISTS, (members[members < footings], members[members >= footings]), strict=True
            ):
                if len(own):
                    named = tuple(ids[member] for member in own.tolist())
                    yield Unused(kind, named, f"given.{name}", title, reason.text, reason.cause != Cause.SKIPPED)


class _View:
    """What one run read."""

    def __init__(self, project: Project, run: Run) -> None:
        inputs = run.evaluation.inputs
        assert isinstance(inputs, ProjectInputs)
        self.book, self._evaluation, self._finder = run.book, run.evaluation, CellFinder(inputs, project)
        self.usage = Usage(run.evaluation)
        with np.errstate(all="ignore"):
            for name in filter(project._brief.wants, run.outcomes):
                self.usage.of_check(run.book.checks[name], run.outcomes[name])
            for name, rows in run.reported.items():
                self.usage.of_value(run.book.symbols[name], rows)
            self.usage.finish()
        self._reasons = Reasons(run.evaluation, self.usage, run.outcomes, project._brief.wants)
        self._names: dict[Field, list[str]] = defaultdict(list)
        self.in_recipes = _read_by_recipes(project, run)
        for name in sorted((readers_in(run.book).keys() | self.in_recipes) & run.book.inputs.keys()):
            for key in self._finder.fields_behind(name):
                self._names[key].append(name)
        self._soils = inputs.lists["layers"].words["soil"]

    def used(self, idle: dict[Field, Bools]) -> Iterator[tuple[Field, Bools]]:
        wanted = {name for key, rows in idle.items() if rows.any() for name in self._names.get(key, ())}
        for (name, under), items in self.usage.read.items():
            for cells in self._finder.behind(name, under) if name in wanted else ():
                if (key := (cells.list, cells.field)) in idle:
                    yield key, self._marked(key, cells.rows if items is True else cells.rows[items], len(idle[key]))
        for name in wanted & self.in_recipes:
            yield from ((key, idle[key]) for key in self._finder.fields_behind(name) & idle.keys() if key[0] != LOADS)

    def _marked(self, key: Field, rows: Ints, size: int) -> Bools:
        """A row that was worked out from others, like an interpolated layer, stands for all its sources."""
        marked = np.zeros(size + 1, bool)
        marked[np.where(rows < size, rows, -1)] = True
        if key[0] != LOADS and len(added := distinct(rows[rows >= size])):
            soils = {self._soils[row] for row in added.tolist()} - {None} if key[0] == "layers" else None
            marked[:-1] |= True if soils is None else np.array([soil in soils for soil in self._soils[:size]], bool)
        return marked[:-1]

    def reasons_of_members(self, names: Sequence[str], members: Bools) -> dict[Reason, Ints]:
        reasons, chosen = self._reasons.of(names, members)
        found: dict[Reason, Ints] = {}
        for place in distinct(chosen[members]).tolist():
            own = np.flatnonzero(members & (chosen == place))
            found[reasons[place]] = np.append(found.get(reasons[place], own[:0]), own)
        return found

    def reasons(self, key: Field, idle: Bools) -> dict[Reason, Ints]:
        """A row may be under several, one for each member that sees it."""
        if not (names := self._names.get(key)):
            return {NO_RULE: np.flatnonzero(idle)}
        if key[0] == LOADS:
            return {NO_CHECK: np.flatnonzero(idle)}
        found = {NO_MEMBER: np.flatnonzero(idle)}
        # Every member sees the whole site, so that says least about any of them.
        own_names = [name for name in names if not name.startswith(("site_", "nearby_"))]
        if not own_names:
            return {NOT_NEEDED: np.flatnonzero(idle)}
        for name in own_names:
            axes = self.book.inputs[name].axes
            members, rows = self._seeing(name, key, idle)
            seeing = np.zeros(len(self._evaluation.inputs.members), bool)
            seeing[members] = True
            beyond = seeing & self.usage.members(name) & bool(axes - {MEMBERS})
            by_member = self.reasons_of_members(names, seeing) | {BEYOND: np.flatnonzero(beyond)}
            for reason, own in by_member.items():
                found[reason] = np.append(found.get(reason, own[:0]), distinct(rows[np.isin(members, own)]))
        return found

    def _seeing(self, name: str, key: Field, idle: Bools) -> tuple[Ints, Ints]:
        """Each member that an idle cell would have come to under this name, and that cell's row."""
        axes, inputs = self.book.inputs[name].axes, self._evaluation.inputs
        members, rows = [np.zeros(0, np.intp)], [np.zeros(0, np.intp)]
        for cells in self._finder.behind(name, None) if not axes & {LOADS, *COMBINATIONS} else ():
            if (cells.list, cells.field) == key:
                own = cells.rows if axes else cells.rows[inputs.parts.of_member]
                items = np.flatnonzero(np.append(idle, False)[np.minimum(own, len(idle))])
                members.append(self._evaluation.frame(axes).member[items] if axes else items)
                rows.append(own[items])
        return np.concatenate(members), np.concatenate(rows)


def _read_by_recipes(project: Project, run: Run) -> frozenset[str]:
    """Combinations are built before the run, so all that their recipes could read counts as used."""
    has_actions = project._lists[LOADS].has("action").any()
    return run.dependence.of_nodes(
        node
        for recipe in run.book.recipes
        if has_actions or recipe.spec.scales
        for node in (recipe.scope, recipe.leading, recipe.accompanying, recipe.optional, *recipe.permanent)
    )
