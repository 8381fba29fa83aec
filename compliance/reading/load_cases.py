"""What each row of a table of loads is: a case, which the product combines; a combination; or an envelope."""

import itertools
import math
import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from fnmatch import fnmatchcase
from typing import Any

from compliance.common.problems import suggest
from compliance.common.text import Text
from compliance.project.cells import folded, text_of
from compliance.project.model import REFUSED
from compliance.project.vocabulary import EFFECTS
from compliance.reading.table import Table
from compliance.reading.table_settings import IGNORE
from compliance.rules.schema import FieldSpec

_WAY = r"[-+]?[xy]?[-+pn]?"
_ALONG = r"[-+]?[xy]方?向?"
_ACTIONS = {
    "dead": r"(super(imposed)?)?dead(load)?|si?dl?|dl?|sw|self-?weight|附加恒荷?载|恒荷?载?|自重|永久荷载",
    "live": r"(roof)?live(load|roof)?|r?ll?r?|(楼面|屋面)?活荷?载?",
    "wind": rf"[-+]?(wind(load)?|wl?)-?{_WAY}|({_ALONG})?风荷?载?({_ALONG})?",
    "snow": "snow(load)?|雪荷?载?",
    "earthquake": rf"[-+]?((e[ql]?|(earth)?quake|seismic)-?{_WAY}|(spec|rs?)-?[xy])|ex[pm]|ey[pm]"
    rf"|({_ALONG})?(\(.?偶然偏心\))?(水平)?地震(作用)?({_ALONG})?",
}
_ACTION = re.compile(
    r"(?:\d+(?=[a-z]))?(?:" + "|".join(f"(?P<{a}>{w})" for a, w in _ACTIONS.items()) + r")(?:工况)?-?\d*"
)
_SUFFIX = re.compile(r"\((st|rs|cb[cs]?|max|min|all)\)|[ _](max|min)$", re.IGNORECASE)  # of Midas, and of older ETABS
_COMBINED = re.compile(r"\w\+\w{2}|[dl]\+|^\d\.\d|comb|lcb|组合|[su]ls|env|包络|\(cb|^u?d(con|stl)")
EXTREME = re.compile("(?i)max(imum)?|min(imum)?|最[大小]值?")
_WHICH_END = re.compile(rf"(?i)\(?({EXTREME.pattern[4:]}|all)\)?$")
_ENVELOPED = re.compile(r"(?i)\((max|min|all|rs)\)|^env|包络|[ _](max|min)$")
_SUMS = Text("表末 {n} 行是各构件之和，未读取。", "Rows at the end that add up the members, and are not read: {n}.")
_UNSIGNED = r"[^-+]*[xy](\(\w+\)|[\u4e00-\u9fff].*)?"
_NOT_LOADS = re.compile("modal|buckl", re.IGNORECASE)
_MOST_ASKED = 10  # cases by name. Each costs two more checks of the project, so one question stands for the rest.
_WHAT_CASE = Text(
    "“{name}”是单一工况，不是荷载组合，请确认其荷载类别。可为该表指定 `cases`：其类别、组合或 ignore。",
    '"{name}" is a load case, not a combination. Say in `cases` which action or combination it is, or `ignore`.',
)
_WHAT_COMBINATION = Text("未说明这些荷载是哪一种组合。", "It is not said which combination these loads are.")
_SAY_WHICH = Text(
    "请为该表指定 combination，如 standard，或在 cases 中逐个指明。",
    "Set `combination` for this table, such as standard, or name each in `cases`.",
)
_ENVELOPE = Text(
    "表中有包络或反应谱结果（{names}），各分量并不同时出现，请提供各组合的内力。"
    "也可为该表指定 `envelopes`：worst 取各分量最不利的搭配，ignore 不读取。",
    "The table has envelopes or spectra ({names}), whose forces do not occur together. Give the combinations behind "
    "them, or set `envelopes: worst` to try every pairing of their extremes, or `ignore`.",
)
_AS_ACTIONS = Text("按单一工况读入，由程序组合：{names}。", "Read as actions, which are then combined: {names}.")
_SKIPPED = Text("未读取：{names}。", "Not read: {names}.")
_PAIRED = Text("包络值按各分量极值的全部搭配验算。", "An envelope is checked with every pairing of its extremes.")


def spellings(spec: FieldSpec) -> dict[str, str]:
    """Each spelling of a field's choices."""
    return {word: choice for choice, words in spec.choices.items() for word in (choice, *words)}


def action_named(name: str) -> str | None:
    match = _ACTION.fullmatch(folded(_SUFFIX.sub("", name))) if len(name) < 60 else None
    return match.lastgroup if match else None


def is_dead_case(name: str) -> bool:
    """Beyond doubt: D1 could be the first of some combinations."""
    return action_named(name) == "dead" and not re.fullmatch(r"d\d+", folded(name))


def drop_unlabelled_sums(table: Table) -> None:
    """Last rows that name no member would be the last member's, unless each is the total of the others of its name."""
    members = table.raw.cells.get("member", [])
    if not members or members[-1] is not None or len(set(members)) < 3:
        return
    end = max(row for row, member in enumerate(members) if member is not None) + 1
    forces, names = table.numbers("F", "kN"), [*zip(table.texts("name"), table.texts("combination"), strict=True)]
    totals: dict[tuple[str, str], float] = defaultdict(float)
    for name, force in zip(names[:end], forces[:end], strict=True):
        totals[name] += force or 0
    totals.setdefault(("", ""), sum(totals.values()))
    last = [*zip(names[end:], forces[end:], strict=True)]
    if any(forces[end:]) and all(math.isclose(f or 0, totals[name], rel_tol=1e-3, abs_tol=0.5) for name, f in last):
        table.note(_SUMS.format(n=len(last)))
        table.keep(range(end))


def sort_loads(table: Table) -> None:
    """Before the table's constants are filled in."""
    _part_actions(table)
    if "action" not in table.settings.constants:
        _Cases(table).sort()
    _settle_envelopes(table)


def _part_actions(table: Table) -> None:
    """One column often holds both combinations and actions."""
    cells, actions = table.raw.cells, spellings(table.spec.fields["action"])
    if "action" not in cells and set(kinds := cells.get("combination", [])).intersection(actions):
        table.fill("action", {row: kind for row, kind in enumerate(kinds) if kind in actions}, "combination")
        cells["combination"] = [None if kind in actions else kind for kind in kinds]


class _Cases:
    """The rows that have no combination or action of their own."""

    def __init__(self, table: Table) -> None:
        self.table, self.constant = table, table.settings.constants.get("combination")
        self.actions, self.combinations = (spellings(table.spec.fields[name]) for name in ("action", "combination"))
        self.rows: dict[tuple[str, str], list[int]] = defaultdict(list)
        said = [table.raw.cells[name] for name in ("combination", "action") if name in table.raw.cells]
        if all(None in column for column in said):
            for row, case in enumerate(zip(table.texts("name"), table.texts("case_type"), strict=True)):
                if not said or all(column[row] is None for column in said):
                    self.rows[case].append(row)
        self.has_own_kinds = bool(said)
        self.has_cases = any(is_dead_case(name) for name, _ in self.rows)

    def sort(self) -> None:
        self._check_setting()
        kinds = {case: self._kind(*case) for case in self.rows}
        found = {kind for kind in kinds.values() if kind in _ACTIONS} | self._entered_actions()
        # Actions that could not be combined are asked about, where the table has been entered as a combination.
        needed = {"dead", "live"} if "" in kinds.values() and found - {"dead"} else {"dead"}
        if self.constant and found and not needed <= found:
            kinds = {c: None if k in _ACTIONS and not self._stated(c[0]) else k for c, k in kinds.items()}
            found = {kind for kind in kinds.values() if kind in _ACTIONS}
        if not self.constant and found and not self.has_own_kinds:  # the product makes its own from the cases
            kinds = {case: kind if kind != "" or not case[0] else IGNORE for case, kind in kinds.items()}
        self._assign(kinds, bool(found))

    def _check_setting(self) -> None:
        words, names = [*self.actions, *self.combinations, IGNORE], set(self.table.texts("name"))
        for pattern, kind in self.table.settings.cases.items():
            if kind not in words:
                self.table.ask(
                    Text("“{k}”不是可选的值。", '"{k}" is not one of the choices.').format(k=kind), suggest(kind, words)
                )
            elif not any(_matches(name, pattern) for name in names):
                cause = Text("cases 中的“{name}”不在表里。", '`cases` names "{name}", which is not in the table.')
                self.table.ask(cause.format(name=pattern), suggest(pattern, sorted(names)))

    def _entered_actions(self) -> set[str]:
        return {self.actions[word] for word in set(self.table.raw.cells.get("action", ())) if word in self.actions}

    def _stated(self, name: str) -> str | None:
        cases = self.table.settings.cases
        kind = cases.get(name) or next((kind for pattern, kind in cases.items() if _matches(name, pattern)), None)
        return kind and (self.actions | self.combinations).get(kind, IGNORE)

    def _kind(self, name: str, case_type: str) -> str | None:
        """An action or a combination; "" for a combination of no known kind; None for a case of none."""
        if stated := self._stated(name):
            return stated
        if _NOT_LOADS.search(case_type) or (self.has_cases and folded(name) == "modal"):
            return IGNORE
        is_combined = bool(_COMBINED.search(folded(case_type or name)))
        is_case = bool(case_type or re.search(r"\((ST|RS)\)", name) or (self.has_cases and name))
        if is_case and not is_combined:
            return action_named(name)
        named = (kind for word, kind in self.combinations.items() if word.endswith("组合") and name.startswith(word))
        return "" if self.constant else next(named, "")

    def _assign(self, kinds: dict[tuple[str, str], str | None], has_actions: bool) -> None:
        table, skipped = self.table, defaultdict[str, list[int]](list)
        if actions := {name: kind for (name, _), kind in kinds.items() if kind in _ACTIONS}:
            words = table.spec.fields["action"].choices
            chinese = _listed([f"{name} → {words[kind][-1]}" for name, kind in actions.items()])
            english = _listed([f"{name} → {kind}" for name, kind in actions.items()])
            table.note(_AS_ACTIONS.format(names=Text(chinese, english)))
        unknown = [case for case, kind in kinds.items() if kind is None and _has_forces(table, self.rows[case])]
        kinds = {case: IGNORE if kind is None else kind for case, kind in kinds.items()}
        kinds |= dict.fromkeys(unknown, "dead" if has_actions else "")  # for as long as it changes no check
        for count, case in enumerate(unknown if has_actions or self.constant else ()):
            self._doubt(case[0] if count < _MOST_ASKED else "…", self.rows[case])
        cells: dict[str, dict[int, Any]] = defaultdict(dict)
        for case, kind in kinds.items():
            if kind == IGNORE:
                skipped[case[0]] += self.rows[case]
            elif kind:
                cells["action" if kind in _ACTIONS else "combination"] |= dict.fromkeys(self.rows[case], kind)
            elif not self.constant and not self.has_own_kinds:
                cells["combination"] |= dict.fromkeys(self.rows[case], REFUSED)
        if REFUSED in cells.get("combination", {}).values():
            table.ask(_WHAT_COMBINATION, _SAY_WHICH, "combination", (*table.spec.fields["combination"].choices,))
        for field, own in cells.items():
            table.fill(field, own, "name")
        self._reverse_unsigned(kinds)
        _skip(table, skipped)

    def _reverse_unsigned(self, kinds: dict[tuple[str, str], str | None]) -> None:
        """A program gives wind along X once, and reverses it when it combines, whatever it does to one column."""
        for action in ("wind", "earthquake") if "reversible" not in self.table.settings.constants else ():
            cases = [case for case, kind in kinds.items() if kind == action]
            if cases and all(re.fullmatch(_UNSIGNED, folded(name)) for name, _ in cases):
                self.table.fill("reversible", {row: "true" for case in cases for row in self.rows[case]}, "name")

    def _doubt(self, name: str, rows: list[int]) -> None:
        choices = (*_ACTIONS, *self.table.spec.fields["combination"].choices, IGNORE)
        forces = dict.fromkeys(EFFECTS, rows)
        self.table.doubt_cells(forces, _WHAT_CASE.format(name=name), "cases", subject=name, choices=choices)


def _matches(name: str, pattern: str) -> bool:
    return folded(name) == folded(pattern) or fnmatchcase(folded(name), folded(pattern))


def _has_forces(table: Table, rows: list[int]) -> bool:
    return any(
        table.raw.cells[name][row] not in (None, 0, "0") for name in table.raw.cells.keys() & EFFECTS for row in rows
    )


def _listed(names: Collection[str]) -> str:
    return ", ".join(itertools.islice(names, 20)) + ", …" * (len(names) > 20)


def _skip(table: Table, cases: dict[str, list[int]]) -> None:
    if cases:
        table.note(_SKIPPED.format(names=_listed(cases)))
        table.keep(sorted(set(range(table.raw.size)).difference(*cases.values())))


def _envelopes(table: Table) -> dict[tuple[str, str], list[int]]:
    """The rows of each, by member and name: a greatest and a least, or one row of magnitudes."""
    found: dict[tuple[str, str], list[int]] = defaultdict(list)
    names = table.texts("name") if "name" in table.raw.cells else []
    marked = {name for name in set(names) if _ENVELOPED.search(name) or EXTREME.fullmatch(name)}
    if marked or "step_type" in table.raw.cells:
        described = zip(*map(table.texts, ("member", "name", "step_type")), strict=True)
        for row, (member, name, step) in enumerate(described):
            if name in marked or EXTREME.fullmatch(step):
                found[member, _WHICH_END.sub("", name).strip(" _-") or "Max/Min"].append(row)
    return found


def _settle_envelopes(table: Table) -> None:
    if not (envelopes := _envelopes(table)):
        return
    names = dict.fromkeys(name for _, name in envelopes)
    choice = table.settings.words.get("envelopes")
    if choice == IGNORE:
        _skip(table, {name: [row for (_, n), rows in envelopes.items() if n == name for row in rows] for name in names})
    elif choice or table.doubt(_ENVELOPE.format(names=_listed(names)), "envelopes"):
        table.note(_PAIRED)
        _pair_extremes(table, envelopes)


def _pair_extremes(table: Table, envelopes: dict[tuple[str, str], list[int]]) -> None:
    """Every envelope gets the same pairings, by number, so that those of columns on one base still act together."""
    fields = [name for name in EFFECTS if name in table.raw.cells]
    rows = sorted(set(range(table.raw.size)).difference(*envelopes.values()))
    sources, changes = {name: [*rows] for name in fields}, list[tuple[int, str, Any]]()
    for (_, name), own in envelopes.items():
        is_action = table.column("action")[own[0]] is not None
        for number, pairing in enumerate(_pairings(own, fields, is_action), 1):
            changes += [(len(rows), "name", f"{name} #{number}")] + [(len(rows), "group", name)] * (
                is_action and len(own) > 1
            )
            for field, (row, is_reversed) in zip(fields, pairing, strict=True):
                sources[field].append(row)
                changes += [(len(rows), field, _reversed(table.column(field)[row]))] * is_reversed
            rows.append(own[0])
    table.keep(rows, sources)
    for row, field, cell in changes:
        table.column(field)[row] = cell


def _pairings(rows: list[int], fields: list[str], is_action: bool) -> Iterator[tuple[tuple[int, bool], ...]]:
    """For each force, a row and whether to reverse it. A lone row holds magnitudes, but for a combination's F."""
    ends = [(rows[0], False), (rows[-1], len(rows) == 1)]
    return itertools.product(
        *(ends[:1] if name == "F" and len(rows) == 1 and not is_action else ends for name in fields)
    )


def _reversed(cell: Any) -> Any:
    if cell in (None, REFUSED):
        return cell
    return text[1:] if (text := text_of(cell)).startswith("-") else f"-{text.lstrip('+')}"
