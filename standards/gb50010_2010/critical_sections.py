"""Which sections and cones each kind of foundation has, what they are called, and the figures that formulas use."""

from collections.abc import Callable, Sequence
from functools import lru_cache

import numpy as np

from compliance.mechanics import cones, cuts, pile_cones, raft_shear
from compliance.mechanics.cones import Cone, Group, Perimeters, Picks, Wedge
from compliance.mechanics.cuts import Cut, Cuts
from compliance.mechanics.loaded_plan import Plan
from compliance.mechanics.pile_cones import PileCone
from compliance.mechanics.reactions import Loading, Regions
from compliance.plugins import Call, Floats, Text, Working, procedure

from .plan_lists import AT_THE_TOP, HELD_DOWN, Names, PlanList
from .plans import KEPT, LEVEL_PLAN, PLAN, Foundation, foundations, level_plans, rows_of

_AXES = {1: "+x", 1j: "+y", -1: "−x", -1j: "−y"}
_PILE_CONES = ("corner", "edge", "inner", "bay")


def _side(normal: complex) -> str:
    return _AXES.get(complex(np.round(normal, 2)), f"{np.degrees(np.angle(normal)) % 360:.0f}°")


def _face_label(level: int, upright: int, normal: complex, names: Names) -> Text:
    if level:  # the step is named by its tier
        return Text("{side} 侧", "{side} side").format(side=_side(normal))
    return Text("{name} {side} 侧", "{side} side of {name}").format(name=names([upright]), side=_side(normal))


def _cut_label(_: Foundation, cut: Cut, names: Names) -> Text:
    if cut.limb is None:
        return _line_label(cut, names)
    at = complex(np.round(cut.limb.middle, 2)) + 0
    words = Text("{line}，距形心 ({x:g}, {y:g}) 处的一肢", "{line}, in the limb at ({x:g}, {y:g}) from the centroid")
    return words.format(line=_line_label(cut, names), x=at.real, y=at.imag)


def _line_label(cut: Cut, names: Names) -> Text:
    where = {"side": _side(cut.normal), "at": round(cut.at, 3) + 0.0}
    if cut.upright < 0:
        return Text("形心沿 {side} 向 {at:g} m 处的截面", "section {at:g} m from the centroid along {side}").format(
            **where
        )
    face = _face_label(cut.level, cut.upright, cut.normal, names)
    if cut.until > cut.at:
        return Text("{face}的跨中", "span on the {face}").format(face=face)
    if cut.row == cut.row:
        words = Text("{face}至净距 {arm:g} m 的桩排", "{face}, to the piles {arm:g} m away")
        return words.format(face=face, arm=round(max(cut.arm, 0), 3))
    return face


def _group_label(group: Group, names: Names) -> Text:
    if group.level:
        return Text("", "")
    together = Text("{names} 整体", "{names} together") if group.is_hull else Text("{names}", "{names}")
    return together.format(names=names(group.uprights))


def _pile_label(cap: Foundation, cone: PileCone, _: Names) -> Text:
    at = complex(np.round(cap.plan.piles[[*cone.piles]].mean(), 3)) + 0
    words = Text("桩 ({x:g}, {y:g})", "pile at ({x:g}, {y:g})")
    if cone.kind == "bay":
        words = Text("({x:g}, {y:g}) 处墙间的 {n} 根桩", "{n} piles between the walls at ({x:g}, {y:g})")
    return words.format(x=at.real, y=at.imag, n=len(cone.piles))


_bending_cuts, _struts = lru_cache(KEPT)(cuts.bending_cuts), lru_cache(KEPT)(cuts.struts)


def _shear_cuts(of: Foundation) -> Cuts:
    if of.is_cap:
        return _struts(of.plan)
    return Cuts(of.plan, []) if of.is_raft else cuts.shear_cuts(of.plan, of.depths, always_at_faces=of.is_plain)


_CUT = {
    "level": ("", lambda cut: cut.level),
    "nx": ("", lambda cut: cut.normal.real),
    "ny": ("", lambda cut: cut.normal.imag),
    "width": ("m", lambda cut: cut.width),
    "arm": ("m", lambda cut: cut.arm),
    "crosses_wall": ("flag", lambda cut: cut.crosses_wall),
}
_CUTS = PlanList(
    "cuts",
    "cut",
    lambda of: _bending_cuts(of.plan),
    _CUT | {"has_trapezoid": ("flag", lambda cut: cut.has_trapezoid)},
    _cut_label,
    needs_depth=False,
)
_SHEAR_CUTS = PlanList(
    "shear_cuts",
    "shear_cut",
    _shear_cuts,
    _CUT | {"one_way": ("flag", lambda cut: cut.one_way)},
    _cut_label,
)
_WEDGES = PlanList(
    "wedges",
    "wedge",
    lambda of: [*cones.wedges(of.plan, of.depths)] if of.is_spread and of.plan.is_lone else [],
    {
        "level": ("", lambda each: each.level),
        "length": ("m", lambda each: each.length),
        "area": ("m2", lambda each: each.area),
    },
    lambda _, wedge, names: _face_label(wedge.level, 0, wedge.normal, names),
)


def _perimeters(of: Foundation) -> Perimeters:
    if of.is_raft_on_ground:
        return cones.perimeters(of.plan, of.depths, raft_shear.outermost_sides(of.plan))
    return Perimeters(of.plan, []) if of.plan.is_lone or of.is_cap else cones.perimeters(of.plan, of.depths)


_PERIMETERS = PlanList(
    "perimeters",
    "perimeter",
    _perimeters,
    {
        "level": ("", lambda each: each.group.level),
        "length": ("m", lambda each: each.length),
        "side_1": ("m", lambda each: each.sides[0]),
        "side_2": ("m", lambda each: each.sides[1]),
        "farthest_1": ("m", lambda each: each.farthest[0]),
        "farthest_2": ("m", lambda each: each.farthest[1]),
        "inertia_1": ("m4", lambda each: each.inertia[0]),
        "inertia_2": ("m4", lambda each: each.inertia[1]),
        "slenderness": ("", lambda each: each.slenderness),
        "is_core": ("flag", lambda each: each.is_core),
        "edges": ("", lambda each: each.edges),
    },
    lambda _, perimeter, names: _group_label(perimeter.group, names),
)
_CATCHMENTS = PlanList(
    "catchments",
    "catchment",
    lambda of: [*raft_shear.catchments(of.plan, of.depths[0])] if of.is_raft_on_ground else [],
    {
        "level": ("", lambda _: 0),
        "length": ("m", lambda each: each.length),
        "is_corner": ("flag", lambda each: each.is_corner),
    },
    lambda _, each, names: (
        Text("角柱 {name}", "corner column {name}").format(name=names([each.upright]))
        if each.is_corner
        else _face_label(0, each.upright, each.normal, names)
    ),
)
_CONES = PlanList(
    "cones",
    "cone",
    lambda of: [*cones.cones_on_piles(of.plan, of.depths)] if of.is_cap else [],
    {"level": ("", lambda cone: cone.group.level), "length": ("m", lambda cone: cone.lengths.sum())},
    lambda _, cone, names: _group_label(cone.group, names),
)


def _upward_cones(of: Foundation) -> list[PileCone]:
    """Under one column the codes try corner piles alone."""
    plan, depth = of.plan, of.rim_depth
    if not of.is_cap:
        return []
    has_inner = of.is_raft or not plan.is_lone or bool(plan.is_wall[0])
    others = [*pile_cones.edge_and_inner_cones(plan, depth), *pile_cones.bays(plan, depth)] if has_inner else []
    return [*pile_cones.corner_cones(plan, depth, has_inner), *others]


_UPWARD_CONES = PlanList(
    "pile_cones",
    "pile_cone",
    _upward_cones,
    {
        **{f"is_{kind}": ("flag", lambda cone, kind=kind: cone.kind == kind) for kind in _PILE_CONES},
        "level": ("", lambda _: 0),
        "length": ("m", lambda cone: cone.lengths.sum()),
        "nx": ("", lambda cone: cone.normal.real),
        "ny": ("", lambda cone: cone.normal.imag),
        "width": ("m", lambda cone: cone.width),
    },
    _pile_label,
)


def _peak_pressures(wedges: list[Wedge], loading: Loading) -> Floats:
    return np.stack([loading.at(wedge.beyond).max(axis=1) for wedge in wedges], axis=1)


def _shears(found: Cuts, loading: Loading) -> Floats:
    shears = found.shears(loading)
    return np.where([cut.one_way for cut in found.items], np.maximum(shears, 0), shears)


def _cone_forces(found: list[Cone], loading: Loading) -> Floats:
    above, below = Picks([cone.group.uprights for cone in found]), Picks([cone.piles for cone in found])
    pressed = loading.on(Regions.within([cone.group.pieces for cone in found]))[0] if loading.pressures else 0
    forces: Floats = above.total(loading.forces) - below.total(loading.piles) - pressed
    return forces


def _bay_moments(found: list[PileCone], loading: Loading) -> Floats:
    return np.stack([(loading.piles[:, cone.piles] * cone.levers).sum(axis=1) for cone in found], axis=1)


_SPAN_RATIO = Text("各斜面的等效冲跨比", "Span ratio that stands for all the faces")
_RATIO_ARGUMENTS = {"level": "", "depth": "m", "least": "", "offset": ""}


def _span_ratio(
    call: Call, found: Sequence[Cone | PileCone | None], depth: Floats, least: Floats, offset: Floats
) -> Floats:
    """That for which the whole length resists as the faces do together, each as 1/(its own ratio + `offset`)."""
    ratios = np.full(len(found), np.nan)
    known: dict[int, float] = {}
    for row, cone in enumerate(found):
        if cone is not None:
            if id(cone) not in known:
                each = np.maximum(cone.spans / depth[row], least[row]) + offset[row]
                known[id(cone)] = cone.lengths.sum() / (cone.lengths / each).sum() - offset[row]
            ratios[row] = known[id(cone)]

    def faces(row: int) -> Working:
        cone = found[row]
        assert cone is not None
        table = np.stack([cone.lengths, cone.spans, np.maximum(cone.spans / depth[row], least[row])], axis=1)
        return Working([Text("斜面中线长度", "Length of the face"), "a", "λ"], ["m", "m", ""], table.tolist())

    call.working(faces)
    return ratios


@procedure(_SPAN_RATIO, unit="", arguments=_RATIO_ARGUMENTS, reads=PLAN)
def cone_span_ratio(call: Call, _: Floats, depth: Floats, least: Floats, offset: Floats) -> Floats:
    return _span_ratio(call, _CONES.each(call), depth, least, offset)


@procedure(_SPAN_RATIO, unit="", arguments=_RATIO_ARGUMENTS, reads=PLAN)
def pile_span_ratio(call: Call, _: Floats, depth: Floats, least: Floats, offset: Floats) -> Floats:
    return _span_ratio(call, _UPWARD_CONES.each(call), depth, least, offset)


def _of_plans(
    call: Call, figures: Callable[[Plan], Floats | Sequence[float]], wanted: Callable[[Foundation], bool] = bool
) -> Floats:
    found, counts = np.full(len(call.member), np.nan), np.bincount(call.member)
    for each, members in foundations(call.read):
        if each and wanted(each):
            found[rows_of(counts, members)] = np.tile(figures(each.plan), len(members))
    return found


@procedure(Text("柱墙两侧顶面的X向余量", "Room beside it along x"), unit="m", arguments={"x": "m"}, reads=PLAN)
def room_along_x(call: Call, _: Floats) -> Floats:
    return _of_plans(call, lambda plan: plan.margins[:, 0])


@procedure(Text("柱墙两侧顶面的Y向余量", "Room beside it along y"), unit="m", arguments={"y": "m"}, reads=PLAN)
def room_along_y(call: Call, _: Floats) -> Floats:
    return _of_plans(call, lambda plan: plan.margins[:, 1])


@procedure(Text("最大悬挑长度", "Greatest projection"), unit="m", arguments={"level": ""}, reads=PLAN)
def greatest_projection(call: Call, _: Floats) -> Floats:
    return _of_plans(call, lambda plan: [*map(plan.projection, range(plan.levels))], lambda of: of.is_plain)


@procedure(Text("最大柱墙间距", "Greatest span between uprights"), unit="m", arguments={}, reads=LEVEL_PLAN)
def greatest_span(call: Call) -> Floats:
    found = np.full(len(call.member), np.nan)
    for plan, members in level_plans(call.read):
        found[members] = raft_shear.greatest_span(plan) if plan else np.nan
    return found


@procedure(Text("各桩均在柱墙之下", "Every pile is under an upright"), unit="flag", arguments={}, reads=PLAN)
def all_piles_under_uprights(call: Call) -> Floats:
    return _of_plans(call, lambda plan: [not len(plan.free_piles)], lambda of: of.is_cap)


LISTS = [each.derived for each in (_CUTS, _SHEAR_CUTS, _WEDGES, _PERIMETERS, _CATCHMENTS, _CONES, _UPWARD_CONES)]
PROCEDURES = [
    *(cone_span_ratio, pile_span_ratio, room_along_x, room_along_y, greatest_projection, greatest_span),
    all_piles_under_uprights,
    _CUTS.procedure(
        "sagging_moment",
        Text("截面一侧各力的力矩（底面受拉）", "Moment of the forces beyond the section, bottom in tension"),
        "kN*m",
        lambda found, loading: found.moments(loading, 1),
    ),
    _CUTS.procedure(
        "hogging_moment",
        Text("截面一侧各力的力矩（顶面受拉）", "Moment of the forces beyond the section, top in tension"),
        "kN*m",
        lambda found, loading: found.moments(loading, -1),
    ),
    _CUTS.procedure(
        "hanging_moment",
        Text("截面一侧桩拉力的力矩", "Moment of the piles' pull beyond the section"),
        "kN*m",
        lambda found, loading: found.moments(loading, -1),
        HELD_DOWN,
    ),
    _CUTS.procedure(
        "trapezoid_moment",
        Text("梯形面积上净反力的力矩", "Moment of the net pressure on the trapezoid"),
        "kN*m",
        Cuts.trapezoid_moments,
    ),
    _SHEAR_CUTS.procedure(
        "shear_beyond", Text("截面一侧各力之和", "Sum of the forces beyond the section"), "kN", _shears, severity=np.abs
    ),
    _WEDGES.procedure(
        "peak_beyond", Text("该侧的最大净反力", "Greatest net pressure on that side"), "kPa", _peak_pressures
    ),
    _PERIMETERS.procedure(
        "force_on_perimeter",
        Text("轴力减锥体内的净反力", "Load less the net pressure inside"),
        "kN",
        Perimeters.forces,
        AT_THE_TOP,
        np.abs,
    ),
    _PERIMETERS.procedure(
        "moment_on_perimeter_1",
        Text("对临界截面重心的力矩", "Moment about the section's centroid"),
        "kN*m",
        lambda found, loading: found.moments(loading).real,
        AT_THE_TOP,
        np.abs,
    ),
    _PERIMETERS.procedure(
        "moment_on_perimeter_2",
        Text("对临界截面重心的力矩", "Moment about the section's centroid"),
        "kN*m",
        lambda found, loading: found.moments(loading).imag,
        AT_THE_TOP,
        np.abs,
    ),
    _CATCHMENTS.procedure(
        "pressure_on_catchment",
        Text("受荷面积上的平均净反力", "Mean net pressure on the loaded area"),
        "kPa",
        lambda found, loading: loading.at(np.array([each.centre for each in found])),
    ),
    _CONES.procedure(
        "force_on_cone", Text("轴力减锥体内的桩反力", "Load less the piles inside"), "kN", _cone_forces, severity=np.abs
    ),
    _UPWARD_CONES.procedure(
        "force_in_cone",
        Text("锥体内的桩反力", "Reaction of the piles inside"),
        "kN",
        lambda found, loading: Picks([cone.piles for cone in found]).total(loading.piles),
    ),
    _UPWARD_CONES.procedure(
        "bay_moment",
        Text("墙间各桩的简支弯矩", "Simple-span moment of the piles"),
        "kN*m",
        _bay_moments,
        severity=np.abs,
    ),
]
