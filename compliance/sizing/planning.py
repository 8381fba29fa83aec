"""What kind of search each member gets, or why it gets none."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from compliance.catalogue.rulesets import Ruleset
from compliance.common import units
from compliance.common.problems import Refusal
from compliance.common.text import Text
from compliance.mechanics import plan_geometry
from compliance.project.formula_inputs import input_names
from compliance.project.given import value_of
from compliance.project.model import Project
from compliance.project.outlines import bases_of
from compliance.project.pile_plan import PILE_TYPES_UNDER
from compliance.project.uprights import UPRIGHTS
from compliance.project.vocabulary import MEMBER_LISTS
from compliance.rules.dependence import dependence_of
from compliance.rules.names import LOADS
from compliance.sizing import caps, composite, footings, outlines
from compliance.sizing.candidate_checks import lifted_members, members_on_springs
from compliance.sizing.plain_project import Draft, Row
from compliance.sizing.redrawing import SIZES
from compliance.sizing.settings import Settings
from compliance.sizing.spaces import Member, Space

_KEPT = Text("按设置保持原样。", "The settings keep it as entered.")
_SHAPE = Text("天然地基上只调整独立基础和条形基础。", "On natural ground only pads and strips are sized.")
_CAP_SHAPE = Text("只调整矩形承台。", "Only rectangular caps are sized.")
_LACKING = Text("缺少 {name}。", "It has no {name}.")
_GIVEN = Text(
    "指定值 {names} 随尺寸而变；删去后方可调整。",
    "Its given {names} would not hold at another size. Remove that to size it.",
)
_OF_THE_LAYOUT = Text(
    "{name} 属于原有的布桩；删去后方可调整。", "Its {name} would not hold for another layout. Remove that to size it."
)
_ON_SPRINGS = Text(
    "按弹性地基梁板分析的基础不作调整。可先将 `analysis` 填为 `rigid` 初选尺寸。",
    "A member on springs is not sized. For a first size, set `analysis` to `rigid`.",
)
_MIXED = Text("其下的桩不止一种。", "Its piles are of more than one type.")
_TWO_TYPES = Text("多桩型复合地基不作调整。", "Ground with two types of column is not sized.")
_TESTED = Text(
    "其地基处理已有试验结果，改变布桩后不再适用。",
    "Its treatment has test results, which would not hold for another layout.",
)
_IN_PIECES = Text("其基底分块不连成一片，或有洞口。", "Its blocks do not make one piece without openings.")
_NO_ROOM = Text("设定的范围内没有任何候选方案。", "The bounds leave no candidate at all.")
# Given values of these kinds describe one size. Coefficients, pressures allowed and limits are the engineer's to keep.
_OF_ONE_SIZE = ("kN", "m2")
_OF_ONE_PILE = ("kN", "kN*m2")  # the units of a pile type's capacities and stiffness
_OF_ONE_DESIGN = ("b", "s", "s_prime", "p0", "m", "n_columns", "fspk")


@dataclass(frozen=True)
class Plans:
    members: dict[str, Member]
    spaces: dict[str, Space]
    left: dict[str, Text]  # with the reason
    stale: dict[str, list[str]]  # given values that a change of size might outdate
    alike: dict[str, list[str]]  # for each member in `spaces`, all that are sized with it, itself first
    draft: Draft  # with every pile type and treatment that may be tried


def _of_one_type(spaces: dict[str, Space]) -> dict[str, list[str]]:
    """Members of a type are sized together, unless their own sizes or settings set them apart."""
    groups: dict[str, list[str]] = defaultdict(list)
    for name, space in spaces.items():
        row = space.member.row
        shared = [row["type"], space.member.shape, space.member.bounds, *map(row.get, SIZES)] if "type" in row else name
        groups[repr(shared)].append(name)
    return {names[0]: names for names in groups.values()}


class Planner:
    def __init__(self, project: Project, draft: Draft, rules: Ruleset, settings: Settings) -> None:
        self._project, self._draft, self._settings = project, draft, settings
        self._book = rules.rulebook(input_names(project._vocabulary))
        self._dependence = dependence_of(self._book, in_a_search=True)
        self._piles, self._treatments = draft.by_id("piles"), draft.by_id("treatments")
        self._tested = {
            row.get("treatment") for name, rows in draft.lists.items() if name != "footings" for row in rows
        }
        self._measured = frozenset(
            name for name, spec in draft.vocabulary["piles"].fields.items() if spec.unit in _OF_ONE_PILE
        )
        own = project._lists["caps"].words
        self._mixed = {name for name, types in zip(own["id"], own.get(PILE_TYPES_UNDER, ()), strict=False) if types}
        self._lifted, self._on_springs = lifted_members(project, rules), members_on_springs(project, rules)

    def plans(self) -> Plans:
        members, spaces, left, stale = {}, {}, {}, {}
        carried, areas = self._carried(), self._areas()
        for row, depth, hole in self._members():
            name = row["id"]
            bounds = self._settings.bounds(name)
            member = Member(row, depth, bounds, self._settings.prices, name in self._lifted, carried=carried[name])
            member = members[name] = replace(member, drawn_area=areas[name] if "outline" in row else None)
            try:
                member = replace(member, options=self._options(member, hole), outline=self._outline(name))
                space = self._space(member)
                stale[name] = self._stale(member, space)
                if not len(space) or not len(space.thicknesses):
                    raise Refusal(_NO_ROOM)
                spaces[name] = space
            except Refusal as refusal:
                assert isinstance(refusal.cause, Text)
                left[name] = refusal.cause
        alike = _of_one_type(spaces)
        spaces = {name: self._for_all([spaces[each] for each in names]) for name, names in alike.items()}
        for space in spaces.values():
            known = self._piles if "pile" in space.member.row else self._treatments
            known.update({option["id"]: option for option in space.member.options})
        return Plans(
            members,
            spaces,
            left,
            stale,
            alike,
            self._draft.having(piles=[*self._piles.values()], treatments=[*self._treatments.values()]),
        )

    def _carried(self) -> dict[str, tuple[float, float]]:
        lists = self._project._lists
        size, bases = lists[UPRIGHTS].numbers, bases_of(lists)
        sides = np.nan_to_num([np.fmax(size[f"l{axis}"], size["diameter"]) for axis in "xy"])
        sides = np.abs(np.cos(size["rotation"])) * sides + np.abs(np.sin(size["rotation"])) * sides[::-1]
        least = np.zeros((len(bases.ids), 2))
        np.maximum.at(least, size["owner"].astype(np.intp), (sides + 2 * np.abs([size["x"], size["y"]])).T)
        return {name: (lx, ly) for name, (lx, ly) in zip(bases.ids, least.round(6).tolist(), strict=True)}

    def _areas(self) -> dict[str, float]:
        rows = self._draft.members().items()
        drawn = {name: plan_geometry.as_points(row["outline"]) for name, row in rows if "outline" in row}
        return {name: abs(plan_geometry.signed_area(corners)) for name, corners in drawn.items()}

    def _for_all(self, spaces: list[Space]) -> Space:
        """The candidates of a type, which must hold what stands on any of its members."""
        if len(spaces) == 1:
            return spaces[0]
        members = [space.member for space in spaces]
        lx, ly = np.max([member.carried for member in members], axis=0).tolist()
        return self._space(replace(members[0], carried=(lx, ly), is_lifted=any(each.is_lifted for each in members)))

    def _members(self) -> Iterator[tuple[Row, float, str | None]]:
        for name in MEMBER_LISTS:
            listing = self._project._lists[name]
            yield from zip(
                self._draft.lists[name], listing.numbers["d"].tolist(), listing.words["borehole"], strict=True
            )

    def _options(self, member: Member, hole: str | None) -> list[Row]:
        if member.bounds["keep"]:
            raise Refusal(_KEPT)
        if member.id in self._on_springs:
            raise Refusal(_ON_SPRINGS)
        if math.isnan(member.depth):
            raise Refusal(_LACKING.format(name="d"))
        if member.drawn_area:
            return []
        if "pile" in member.row:
            if member.id in self._mixed:
                raise Refusal(_MIXED)
            if "NG" in member.row:
                raise Refusal(_OF_THE_LAYOUT.format(name="NG"))
            if any(panel["member"] == member.id for panel in self._draft.lists.get("cap_panels", ())):
                raise Refusal(_OF_THE_LAYOUT.format(name="cap_panels"))
            options = caps.pile_options(self._piles[member.row["pile"]], self._piles, member.bounds, self._measured)
            if not (options := [pile for pile in options if "length" in pile and not math.isnan(caps.width_of(pile))]):
                raise Refusal(_LACKING.format(name="piles.diameter, piles.length"))
            return options
        own = self._treatments.get(member.row.get("treatment", ""), {})
        if "diameter" not in own:
            return []
        if any(name.startswith("second") for name in own):
            raise Refusal(_TWO_TYPES)
        if own["id"] in self._tested:
            raise Refusal(_TESTED)
        if "total_columns" in own:
            raise Refusal(_OF_THE_LAYOUT.format(name="treatments.total_columns"))
        if "length" not in own and not member.bounds["column_lengths"]:
            raise Refusal(_LACKING.format(name="treatments.length"))
        layers = self._project._lists["layers"]
        rows = np.flatnonzero([word == hole for word in layers.words["borehole"]])
        rows = rows[np.argsort(layers.numbers["top_depth"][rows])]
        tops, bottoms = (layers.numbers[edge][rows] - member.depth for edge in ("top_depth", "bottom_depth"))
        harder = tops[1:][np.diff(layers.numbers["fak"][rows]) > 0].tolist()
        if not (options := composite.treatment_options(own, member.bounds, harder, bottoms.max(initial=0))):
            raise Refusal(_NO_ROOM)
        return options

    def _space(self, member: Member) -> Space:
        if member.drawn_area:  # only its thickness changes
            return Space(member, np.full(1, np.nan), np.full(1, np.nan), member.thicknesses())
        net_area = self._net_area(member)
        if not member.options:
            if member.shape not in ("pad", "strip") or member.outline is not None:
                raise Refusal(_SHAPE)
            return footings.space(member)
        is_cap = "pile" in member.row
        if is_cap and (member.shape == "circle" or member.outline is not None):
            raise Refusal(_CAP_SHAPE)
        stays = bool(net_area or member.shape not in ("pad", "strip") or member.row.get("settlement_controlled"))
        stays |= member.shape == "strip" if is_cap else bool(member.bounds["wall"])
        if stays and math.isnan(member.area(member.size("lx"), member.size("ly"))):
            raise Refusal(_LACKING.format(name="lx, ly"))
        if is_cap:
            return caps.spread_space(member, net_area) if stays else caps.space(member)
        return composite.space(member, net_area)

    def _outline(self, name: str) -> plan_geometry.Points | None:
        if not (blocks := [block for block in self._draft.lists.get("raft_blocks", ()) if block["member"] == name]):
            return None
        if (outline := outlines.union(blocks)) is None:
            raise Refusal(_IN_PIECES)
        return outline

    def _net_area(self, member: Member) -> float | None:
        if member.outline is not None:
            return plan_geometry.signed_area(member.outline)
        if (written := member.row.get("given", {}).get("A")) and "A" in self._book.symbols:
            return value_of(self._book.symbols["A"], written)
        return member.row.get("net_area")

    def _stale(self, member: Member, space: Space) -> list[str]:
        """Raises where a given value would plainly be wrong for any other candidate."""
        symbols = self._book.symbols
        given = [name for name in member.row.get("given", {}) if name in symbols]
        if not given:
            return []
        changing = {name for name, values in space.fields.items() if len(np.unique(values)) > 1} - {"self_weight"}
        if any(option["id"] != member.row.get("pile", member.row.get("treatment")) for option in member.options):
            changing |= {"pile.length", "pile.diameter", "pile.side", "treatment.length"}
        reached = [name for name in given if self._dependence.of(name) & {*changing, space.placed}]
        forces = {units.unit(spelling).dimension for spelling in _OF_ONE_SIZE}

        def is_of_one_size(name: str) -> bool:
            symbol, behind = symbols[name], self._dependence.of(name)
            if behind & {"pile.length", "treatment.length"} and "load.F" not in behind and name not in _OF_ONE_DESIGN:
                return symbol.kind.dimension in forces and "pile.length" in changing  # what one pile carries
            varies_with_load = LOADS in symbol.axes or "load.F" in behind
            is_limit = name in ("fa", "faz", "zn", "s_allowable") or symbol.kind.dimension == units.DIMENSIONLESS
            return name in _OF_ONE_DESIGN or symbol.kind.dimension in forces or (varies_with_load and not is_limit)

        if fixed := [name for name in reached if is_of_one_size(name)]:
            raise Refusal(_GIVEN.format(names=", ".join(fixed)))
        return reached
