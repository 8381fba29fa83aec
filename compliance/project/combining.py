"""A project's loads, with the combinations that the standards' recipes add to them."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from compliance.arrays import Floats
from compliance.engine.evaluation import Context, Evaluation
from compliance.engine.marks import Mark
from compliance.project.columns import ProjectInputs
from compliance.project.model import Listing, Project
from compliance.project.vocabulary import EFFECTS
from compliance.rules.compiled import Recipe, Rulebook
from compliance.rules.names import LOADS
from compliance.text import Text

_BUILT = Text(
    "已按 {code} 第 {clause} 条生成{title}，共 {n} 组（D 恒、L 活、W 风、S 雪、E 地震）。",
    "{title}: {n} built by {code} {clause} (D dead, L live, W wind, S snow, E earthquake).",
)


@dataclass
class Combined:
    project: Project
    remarks: list[Text] = field(default_factory=list)
    # Why rows are lacking, by member and combination; with no combination, why an action is in none.
    gaps: dict[tuple[str, str | None], set[Mark]] = field(default_factory=lambda: defaultdict(set))

    def gaps_that_matter(self, missed: Collection[tuple[str | None, str]]) -> dict[str, set[Mark]]:
        """`missed` pairs members with what their checks lack. A combination that is wholly absent may be unneeded."""
        loads, found = self.project._lists[LOADS].words, defaultdict[str, set[Mark]](set)
        present = set(zip(loads["member"], loads["combination"], strict=True)) if self.gaps else set()
        for (member, combination), marks in self.gaps.items():
            if not combination or (member, combination) in present or (member, f"{LOADS}.{combination}") in missed:
                found[member] |= marks
        return found

    def add(self, recipe: Recipe, pieces: list[Listing]) -> None:
        """Loads that one recipe has built."""
        if pieces:
            lists, clause, count = self.project._lists, recipe.clause, sum(piece.size for piece in pieces)
            self.project = replace(self.project, _lists=lists | {LOADS: Listing.joined([lists[LOADS], *pieces])})
            built = _BUILT.format(code=recipe.standard.code, clause=clause.clause, title=clause.title, n=count)
            self.remarks.append(built + Text("", " ") + clause.note if clause.note else built)


def combined(project: Project, book: Rulebook, options: Mapping[str, str], given: Mapping[str, Floats]) -> Combined:
    """The project with the combinations of its actions added to its loads."""
    found = Combined(project)
    if project._lists[LOADS].has("action").any():
        from compliance.project.actions import FromActions  # most projects enter their combinations

        FromActions(found, Evaluation(book, ProjectInputs(project, options, given))).build()
    for recipe in (recipe for recipe in book.recipes if recipe.spec.scales):
        _scale(found, recipe, Evaluation(book, ProjectInputs(found.project, options, given)))
    return found


def _scale(found: Combined, recipe: Recipe, evaluation: Evaluation) -> None:
    """One combination as a multiple of another, for members that have none of it."""
    wanted = evaluation.scope(recipe.clause, recipe.scope).values == 1
    if not wanted.any():
        return
    loads = found.project._lists[LOADS]
    kinds = list(zip(loads.words["member"], loads.words["combination"], strict=True))
    members = {name for name, yes in zip(evaluation.inputs.members, wanted, strict=True) if yes}
    members -= {member for member, kind in kinds if kind == recipe.spec.into}
    rows = np.flatnonzero([member in members and kind == recipe.spec.scales for member, kind in kinds])
    if not len(rows):
        return
    factor = evaluation.over(recipe.permanent[0], frozenset(), Context(recipe.clause.clause)).values[0]
    piece = loads.picked(rows)
    piece.numbers |= {name: factor * piece.numbers[name] for name in EFFECTS}
    piece.words["combination"] = [recipe.spec.into] * piece.size
    piece.words["name"] = [f"{factor:g} × ({name or recipe.spec.scales})" for name in piece.words["name"]]
    piece.marks.append((Mark("provenance", recipe.clause.provenance), np.arange(piece.size)))
    found.add(recipe, [piece])
