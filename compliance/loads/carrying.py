"""Carrying the forces on columns and walls down to each foundation, by statics.

Afterwards every load is a foundation's: the resultant at its centroid, in its own axes. Where it has several uprights,
the load keeps their forces too, under BY_UPRIGHT.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np

from compliance.common.arrays import Bools, Floats, Ints, distinct, expand, starts_of
from compliance.common.problems import Problem
from compliance.common.text import Text, as_text
from compliance.engine.marks import Mark
from compliance.loads.straps import carry_by_straps
from compliance.mechanics.plan_geometry import Points
from compliance.project.cells import MOST_PROBLEMS_IN_A_COLUMN
from compliance.project.consistency import each_row
from compliance.project.model import Listing, Lists
from compliance.project.outlines import DRAWN_TO, bases_of, member_numbers
from compliance.project.upright_forces import BY_UPRIGHT, moved
from compliance.project.uprights import UPRIGHTS
from compliance.project.vocabulary import EFFECTS, Vocabulary

_OWN_FIELDS = {*EFFECTS, "member", "name", "combination", "action", "angle", "arm"}
_ENVELOPES = ("max", "min", "最大", "最小", "包络")
_ENVELOPED = Text(
    "各柱墙的包络内力（如 Nmax、Mmax）并不同时出现，此处按同名相加，不一定是最不利情况。",
    "Envelope forces such as Nmax do not occur together. Those of one name were added, and may not be the worst.",
)
_SHARED = Text(
    "跨越几个基础的墙按线性应力分配荷载，条形基础交点上的柱按基础宽度分配荷载。",
    "A wall over several foundations is shared by a linear stress, and a column where strips cross by their widths.",
)


@dataclass
class _Entries:
    """A row of the loads for each foundation that it reaches, in that foundation's axes."""

    row: Ints
    member: Ints
    upright: Ints  # -1 for a load on the foundation itself
    effects: Floats
    arm: Floats


def carry_loads(lists: Lists, vocabulary: Vocabulary) -> Iterator[Problem]:
    carrier = _Carrier(lists, vocabulary)
    problems = [*carrier.carry()] if carrier.carried.any() else []
    yield from problems or carry_by_straps(lists)


class _Carrier:
    def __init__(self, lists: Lists, vocabulary: Vocabulary) -> None:
        self.lists, self.vocabulary, self.bases = lists, vocabulary, bases_of(lists)
        self.loads, self.uprights = lists["loads"], lists[UPRIGHTS]
        self.owner = self.uprights.numbers["owner"].astype(np.intp)
        self.listed: Bools = self.uprights.numbers["is_listed"] == 1
        self.counts = np.bincount(self.owner, minlength=len(self.bases.ids))
        self.has_listed = np.bincount(self.owner, self.listed, len(self.counts)) > 0
        # A strip's own loads act across it, whichever way it runs.
        self.carried = self.has_listed | (~self.bases.is_strip & ((self.bases.turn != 1) | (self.bases.origin != 0)))

    def carry(self) -> Iterator[Problem]:
        entries = self._entries()
        yield from self._on_one_arm(entries)
        yield from self._strips_without_length()
        group, first = self._groups(entries)
        yield from islice(self._lacking(entries, group, first), MOST_PROBLEMS_IN_A_COLUMN)
        yield from self._disagreeing(entries, group, first)
        rows = entries.row[first]
        summed = self.loads.picked(rows)
        summed.words["member"] = [self.bases.ids[member] for member in entries.member[first].tolist()]
        summed.words[BY_UPRIGHT] = self._by_upright(entries, group, first)
        summed.numbers |= dict(zip(EFFECTS, self._resultants(entries, group), strict=True))
        summed.numbers["arm"] = np.full(len(first), np.nan)
        np.fmax.at(summed.numbers["arm"], group, entries.arm)
        summed.marks += self._notes(entries, group, summed)
        others = self.loads.picked(np.flatnonzero(np.bincount(entries.row, minlength=self.loads.size) == 0))
        others.words[BY_UPRIGHT] = [None] * others.size
        self.lists["loads"] = Listing.joined([others, summed])

    def _entries(self) -> _Entries:
        size, names = self.uprights.numbers, self.loads.words["member"]
        pieces: dict[str, list[int]] = {}
        for piece in np.flatnonzero(self.listed).tolist():
            pieces.setdefault(self.uprights.words["id"][piece], []).append(piece)
        # Past the uprights come the members themselves.
        for base in np.flatnonzero(self.carried).tolist():
            pieces.setdefault(self.bases.ids[base], [self.uprights.size + base])
        number = {name: i for i, name in enumerate(pieces)}
        counts, flat = np.array([*map(len, pieces.values()), 0]), np.concatenate([*pieces.values()])
        named = np.array([number.get(name, -1) for name in names], np.intp)
        row, place = expand(counts[named])
        target = flat[starts_of(counts)[named[row]] + place]
        upright = np.where(target < self.uprights.size, target, -1)
        member = np.where(upright < 0, target - self.uprights.size, self.owner[upright])
        F, Mx, My, Vx, Vy = (np.nan_to_num(self.loads.numbers[name][row]) for name in EFFECTS)
        turn = np.where((upright < 0) & self.bases.is_strip[member], 1, self.bases.turn[member])
        moment, shear = (np.asarray(each / turn, complex) for each in (Mx + 1j * My, Vx + 1j * Vy))
        if (shared := np.flatnonzero((upright >= 0) & (size["share"][upright] < 1))).size:
            F[shared], moment[shared] = self._shares(upright[shared], F[shared], moment[shared])
            shear[shared] *= size["share"][upright[shared]]
        effects = np.stack([F, moment.real, moment.imag, shear.real, shear.imag], axis=1)
        return _Entries(row, member, upright, effects, self.loads.numbers["arm"][row])

    def _shares(self, piece: Ints, F: Floats, moment: Points) -> tuple[Floats, Points]:
        """The force and moment on each piece, from a stress that is linear along the pieces of a wall."""
        size = self.uprights.numbers
        source, share, along = size["source"].astype(np.intp) + 1, size["share"], size["along"]
        middle = np.asarray(np.bincount(source, share * along)[source], float)
        own_spread = np.nan_to_num(size["length"]) ** 2 / 12
        spread = np.asarray(np.bincount(source, share * ((along - middle) ** 2 + own_spread))[source], float)
        share, offset, own_spread, spread = (each[piece] for each in (share, along - middle, own_spread, spread))
        heading = np.exp(1j * size["heading"][piece])
        about_axis, in_plane = (moment / heading).real, (moment / heading).imag
        slope = (in_plane - F * middle[piece]) / np.where(spread > 0, spread, np.inf)
        in_plane = np.where(spread > 0, slope * own_spread, in_plane)
        return share * (F + slope * offset), share * (about_axis + 1j * in_plane) * heading

    def _on_one_arm(self, entries: _Entries) -> Iterator[Problem]:
        """Where a member's shears act at different heights, move them all to its base."""
        sheared, size = entries.effects[:, 3:].any(axis=1), len(self.counts)
        arms = np.nan_to_num(entries.arm, nan=-1)[sheared]
        lowest, highest = np.full(size, np.inf), np.full(size, -np.inf)
        np.minimum.at(lowest, entries.member[sheared], arms)
        np.maximum.at(highest, entries.member[sheared], arms)
        entries.arm = np.where(sheared, entries.arm, np.nan)
        mixed = sheared & ((lowest < highest) & self.has_listed)[entries.member]
        arm = np.where(np.isnan(entries.arm), member_numbers(self.lists, "h")[entries.member], entries.arm)[mixed]
        entries.effects[mixed, 1] -= entries.effects[mixed, 4] * arm
        entries.effects[mixed, 2] += entries.effects[mixed, 3] * arm
        entries.arm[mixed] = 0
        cause = Text("水平力有的给了 arm，有的没有。", "Some of this member's shears have an arm, and some none.")
        mend = Text("请都给出 arm，或给出基础高度 h。", "Give each an arm, or give the member's h.")
        yield from each_row(self.loads, self._rows(entries.row[mixed][np.isnan(arm)]), "arm", cause, mend)

    def _rows(self, chosen: Ints) -> Bools:
        return np.bincount(chosen, minlength=self.loads.size) > 0

    def _strips_without_length(self) -> Iterator[Problem]:
        footings = self.lists["footings"]
        endless = (self.bases.is_strip & self.has_listed)[: footings.size] & np.isnan(footings.numbers["strip_length"])
        cause = Text("条形基础上有柱或墙，却没有长度。", "This strip carries columns or walls, and has no length.")
        yield from each_row(
            footings, endless, "", cause, Text("请给出条基长度（strip_length）。", "Give its `strip_length`.")
        )

    def _groups(self, entries: _Entries) -> tuple[Ints, Ints]:
        """Which entries act together, and the first of each group. Rows that repeat a name pair off in order."""
        words = self.loads.words
        keys = [*zip(words["combination"], words["action"], words["name"], strict=True)]
        codes = {key: code for code, key in enumerate(dict.fromkeys(keys))}
        case = np.array([*map(codes.__getitem__, keys)], np.intp)[entries.row]
        carrier = np.where(entries.upright < 0, self.uprights.size + entries.member, entries.upright)
        alike = carrier * len(codes) + case
        order = np.argsort(alike, kind="stable")
        repeat = np.empty_like(order)
        repeat[order] = np.arange(len(order)) - np.searchsorted(alike[order], alike[order])
        repeat[np.array([action == "dead" for _, action, _ in codes], bool)[case]] = 0  # these always act
        key = (entries.member * len(codes) + case) * (repeat.max(initial=0) + 1) + repeat
        _, first, group = np.unique(key, return_index=True, return_inverse=True)
        order = np.argsort(first)
        return np.argsort(order)[group], first[order]

    def _lacking(self, entries: _Entries, group: Ints, first: Ints) -> Iterator[Problem]:
        on_upright = entries.upright >= 0
        pairs = distinct(group[on_upright] * self.uprights.size + entries.upright[on_upright])
        present = np.bincount(pairs // max(self.uprights.size, 1), minlength=len(first))
        member = entries.member[first]
        wanted = np.bincount(self.owner, self.listed, len(self.counts))[member]
        words, reported = self.loads.words, Counter[int]()
        short = np.flatnonzero(present < wanted)
        kinds = (
            [(int(m), words["combination"][row]) for m, row in zip(member, entries.row[first], strict=True)]
            if len(short)
            else []
        )
        loaded = {kind for kind, count in zip(kinds, present.tolist(), strict=False) if count}
        for each in short.tolist():
            row = int(entries.row[first[each]])
            # A foundation may have an action of its own, or have a whole combination entered as totals.
            if not present[each] and (words["action"][row] or kinds[each] not in loaded):
                continue
            own = np.flatnonzero((self.owner == member[each]) & self.listed)
            for upright in own[~np.isin(each * self.uprights.size + own, pairs)].tolist():
                reported[upright] += 1
                if reported[upright] <= 3:
                    yield self._lacks(upright, row)

    def _lacks(self, upright: int, row: int) -> Problem:
        words = self.loads.words
        field = "action" if words["action"][row] else "combination"
        kind = Text(self.vocabulary["loads"].fields[field].choices[words[field][row]][-1], words[field][row])
        cause = Text(
            "{id} 缺少荷载“{load}”，而同一基础上的 {other} 有。",
            '{id} lacks the load "{load}", which {other} has on the same foundation.',
        ).format(
            id=self.uprights.words["id"][upright],
            load=kind + as_text(f" {words['name'][row]}" if words["name"][row] else ""),
            other=words["member"][row],
        )
        mend = Text("请补上同名的一行；确实没有时写 F: 0。", "Add a row of the same name, with F: 0 if there is none.")
        return Problem(self.uprights.place(upright, ""), cause, mend)

    def _disagreeing(self, entries: _Entries, group: Ints, first: Ints) -> Iterator[Problem]:
        cause = Text("同一基础上同名的荷载，此项不一致。", "Loads of one name on one foundation differ in this.")
        mend = Text(
            "它们同时作用，请改为一致；否则请用不同的名称。",
            "They act together, so make them agree, or name them apart.",
        )
        for field in (field for field in self.vocabulary["loads"].fields if field not in _OWN_FIELDS):
            if self.loads.has(field).any():
                column = self.loads.words.get(field) or np.nan_to_num(self.loads.numbers[field], nan=-1)
                cells = np.array(column, object)[entries.row]
                yield from each_row(
                    self.loads, self._rows(entries.row[cells != cells[first][group]]), field, cause, mend
                )

    def _resultants(self, entries: _Entries, group: Ints) -> Floats:
        size, bases = self.uprights.numbers, self.bases
        on_upright = entries.upright >= 0
        point = np.where(on_upright, (size["x"] + 1j * size["y"])[entries.upright], bases.origin[entries.member])
        length = np.where(bases.is_strip, member_numbers(self.lists, "strip_length"), 1)[entries.member]
        effects = moved(entries.effects, -point) / np.where(on_upright, length, 1)[:, None]
        return np.round([np.bincount(group, column) for column in effects.T], 9) + 0.0

    def _by_upright(self, entries: _Entries, group: Ints, first: Ints) -> list[Floats | None]:
        """A load on the foundation itself goes to the upright that stands where it acts, if one does."""
        size, member = self.uprights.numbers, entries.member[first]
        here = np.abs(size["x"] + 1j * size["y"] - self.bases.origin[self.owner]) <= DRAWN_TO
        alone = (self.counts == 1)[self.owner] & ~self.bases.is_strip[self.owner]
        taker = np.full(len(self.counts), -1)
        taker[self.owner[here & (alone | ~self.listed)]] = np.flatnonzero(here & (alone | ~self.listed))
        upright = np.where(entries.upright >= 0, entries.upright, taker[entries.member])
        counts = self.counts[member]
        starts, forces = starts_of(counts), np.zeros((counts.sum(), len(EFFECTS)))
        placed = upright >= 0
        slot = starts[group] + upright - starts_of(self.counts)[entries.member]
        np.add.at(forces, slot[placed], entries.effects[placed])
        # With nothing on any upright, the row is their total, and how they share it is not known.
        loaded = np.bincount(member, np.bincount(group, entries.upright >= 0), len(self.counts)) > 0
        own_action = self.loads.has("action")[entries.row[first]] & loaded[member]
        totals = (np.bincount(group, placed) == 0) & ~own_action
        forces[np.repeat(totals, counts)] = np.nan
        derivable = (counts == 1) & (np.bincount(group, ~placed) == 0) & ~self.bases.is_strip[member]
        derivable &= self.loads.has("combination")[entries.row[first]] | (taker[member] >= 0)
        spans = zip(derivable.tolist(), starts.tolist(), (starts + counts).tolist(), strict=True)
        return [None if simple else forces[start:end] for simple, start, end in spans]

    def _notes(self, entries: _Entries, group: Ints, summed: Listing) -> Iterator[tuple[Mark, Ints]]:
        several = np.flatnonzero(np.bincount(group, entries.upright >= 0) > 1)
        names = summed.words["name"]
        enveloped = {name for name in set(names) if name and any(word in name.lower() for word in _ENVELOPES)}
        if enveloped:
            yield Mark("note", text=_ENVELOPED), several[[names[row] in enveloped for row in several.tolist()]]
        shared = (entries.upright >= 0) & (self.uprights.numbers["share"][entries.upright] < 1)
        if shared.any():
            yield Mark("note", text=_SHARED), distinct(group[shared])
