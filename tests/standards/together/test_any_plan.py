"""Strength on any plan: against the codes' formulas where they fit, and elsewhere against sums worked out here."""

import cmath
import math
import random

import numpy as np
import pytest
from support.buildings import ELL, TRAPEZOID, UNDER_ELL, column, footing, load, plan, wall
from support.lazy_results import check_only
from support.projects import SQUARE, checked, loaded, pad, row, value

FT, FY = 1430, 360e3  # C30 and HRB400, in kPa
BARS = {"steel": "HRB400"} | {
    f"{face}bar_{what}{axis}": size
    for face in ("", "top_")
    for what, size in (("", 16), ("spacing_", 150))
    for axis in "xy"
}
PER_METRE = math.pi * 16**2 / 4 / 0.15  # mm² of those bars
CHECKS = [f"footing.{name}" for name in ("punching", "shear", "bending", "top_bending", "local_bearing")] + [
    f"cap.{name}"
    for name in ("punching_column", "punching_corner", "punching_pile", "shear", "bending", "column_bearing")
]
VALUES = ("M_face_x", "M_face_y", "M_band", "M_top_x", "As_required_x", "As_required_y")
LAYOUTS = [
    [[-0.9, 0], [0.9, 0]],
    [[-0.9, -0.52], [0.9, -0.52], [0, 1.04]],
    [[-0.6, -0.9], [-0.6, 0.9], [1.2, 0]],
    [[x, y] for x in (-0.9, 0.9) for y in (-1.1, 1.1)],
    [[0, 0], *([x, y] for x in (-1.3, 1.3) for y in (-1.3, 1.3))],
    [[x, y] for x in (-1.8, 0, 1.8) for y in (-0.9, 0.9)],
    [[x, y] for x in (-1.8, 0, 1.8) for y in (-1.8, 0, 1.8)],
    [[-1.8, 0], [0, 0], [1.8, 0]],
]


def basic(member, F, **effects):
    return load(member, F, "basic", **effects)


def sides(result, check, member="M"):
    found = row(result, check, member)
    return found.demand.value, found.limit.value


def strength(project, ruleset=None):
    checks = [name for name in CHECKS if (ruleset, name) != ("gb50007", "cap.punching_pile")]
    result = check_only(loaded(project, ruleset), ruleset, checks=checks, values=VALUES)
    rows = {(each.member, each.id): each for each in result.checks if each.id in checks}
    return rows, {(each.member, each.symbol): each.value for each in result.values}


def assert_alike(first, second, within):
    (checks, values), (other_checks, other_values) = first, second
    applying = {key for key, each in checks.items() if each.verdict != "not_applicable"}
    assert applying == {key for key, each in other_checks.items() if each.verdict != "not_applicable"}
    for key in sorted(applying):
        one, other = checks[key], other_checks[key]
        if one.demand and one.limit and one.verdict == other.verdict == "undetermined":
            assert other.demand.value / other.limit.value == pytest.approx(
                one.demand.value / one.limit.value, rel=within
            ), key
        elif abs((one.utilisation or 0) - 1) > within:
            assert (other.verdict, other.utilisation) == (
                one.verdict,
                pytest.approx(one.utilisation, rel=within, abs=within / 5),
            ), key
    for key in sorted(values.keys() & other_values.keys()):
        assert other_values[key] == pytest.approx(values[key], rel=within, abs=1), key


def central_columns(shift, seed=5):
    """Pads and caps of every profile, each under one column that is `shift` off its centre."""
    draw, footings, caps, columns, loads = random.Random(seed), [], [], [], []
    for i in range(48):
        name, h = f"M{i}", draw.uniform(0.6, 1.3)
        member = footing(name, 20 * i, h=h, **BARS, confining_mesh=False)
        if i % 2:
            piles = LAYOUTS[i // 2 % len(LAYOUTS)]
            size = 2 * np.abs(piles).max(axis=0) + 1.2
            member |= {"pile": "P", "positions": piles, "lx": float(size[0]), "ly": float(size[1])}
            member |= {"triangle_edge": 0.6, "As_band": 3000} if len(piles) == 3 and piles[0][1] else {}
        else:
            member |= {"lx": draw.uniform(2, 4.5), "ly": draw.uniform(1.6, 4)}
        if i % 3 and "As_band" not in member:
            member |= {"profile": ("stepped", "sloped")[i % 3 - 1], "edge_h": h * 0.6, "top_lx": 1.2, "top_ly": 1.1}
        (caps if i % 2 else footings).append(member)
        size = {"lx": draw.uniform(0.4, 0.9), "ly": draw.uniform(0.4, 0.9)} if i % 5 else {"diameter": 0.7}
        columns.append({"id": f"Z{i}", "x": 20 * i + shift.real, "y": shift.imag, "concrete": "C50", **size})
        F = draw.uniform(1500, 4000)
        loads += [load(f"Z{i}", F), basic(f"Z{i}", F, Mx=F * draw.uniform(-0.1, 0.1), Vx=draw.uniform(-100, 100))]
        loads += [basic(f"Z{i}", F / 2, My=F * draw.uniform(-0.3, 0.3))]
    return plan(footings=footings, caps=caps, columns=columns, loads=loads)


@pytest.mark.parametrize("ruleset", ["national", "gb50007"])
def test_a_column_two_millimetres_off_centre_changes_little(ruleset):
    assert_alike(
        strength(central_columns(0j), ruleset), strength(central_columns(0.002 * cmath.exp(2j)), ruleset), 0.02
    )


def test_a_listed_wall_equals_the_strip_per_metre():
    def strips(listed):
        members, walls, loads = [], [], []
        for i, (My, more) in enumerate(
            [(0, {}), (40, {}), (-190, {}), (30, {"profile": "stepped", "edge_h": 0.3, "top_lx": 1})]
        ):
            members.append(footing(f"M{i}", 9 * i, shape="strip", lx=2.4, h=0.6, strip_length=8, **BARS, **more))
            members[-1] |= {} if listed else {"column_lx": 0.3}
            walls.append(wall(f"W{i}", (9 * i, -4), (9 * i, 4), 0.3))
            loads.append(basic(f"W{i}", 8 * 300, My=8 * My) if listed else basic(f"M{i}", 300, My=My))
        return plan(footings=members, loads=loads, **({"walls": walls} if listed else {}))

    assert_alike(strength(strips(False)), strength(strips(True)), 1e-6)


def test_a_wall_off_the_centre_of_its_strip():
    """e = 0.2 m, so the net pressure runs from 150 − 90 to 150 + 90 kPa. The arms are 1.1 and 0.7 m."""
    members = [footing(shape="strip", lx=2, h=0.45, strip_length=10, wall_material="concrete", **BARS)]
    result = checked(plan(footings=members, walls=[wall("W", (0.2, -5), (0.2, 5))], loads=[basic("W", 3000)]))
    assert sides(result, "footing.shear")[0] == pytest.approx((240 + 177) / 2 * 0.7)
    assert sides(result, "footing.bending")[1] == pytest.approx(1.1**2 / 6 * (2 * 60 + 159) / (0.9 * FY * 0.4) * 1e6)


def drawn_turned(angle):
    """Outlines, piles and uprights are all redrawn, and no member has a `rotation`."""
    turn = cmath.rect(1, math.radians(angle))

    def at(x, y):
        return (turn * complex(x, y)).real, (turn * complex(x, y)).imag

    def member(name, x, corners, piles=None, **fields):
        on_piles = {"pile": "P", "positions": [[*at(*each)] for each in piles]} if piles else {}
        return footing(name, *at(x, 0), outline=[[*at(*each)] for each in corners], **on_piles, **BARS, **fields)

    box = [(-1.5, -0.6), (1.5, -0.6), (1.5, 0.6), (-1.5, 0.6)]
    triangle = [(-1.5, -1.12), (1.5, -1.12), (1.5, -0.3), (0.4, 1.64), (-0.4, 1.64), (-1.5, -0.3)]
    footings = [member("J1", 0, TRAPEZOID), member("J2", 10, [(x, 2.5 * y) for x, y in box], h=0.7)]
    caps = [member("C2", 20, box, LAYOUTS[0]), member("C3", 30, triangle, LAYOUTS[1], As_band=3000)]
    caps += [member("C4", 40, ELL, UNDER_ELL)]
    places = {"A": (-2.2, 0), "B": (2, 0.2), "C": (10.3, 0.1), "D": (20, 0), "E": (30, 0), "F": (41, -2)}
    columns = [column(name, *at(*place), ly=0.6, rotation=angle) for name, place in places.items()]
    loads = [basic(name, 1500 + 100 * i) for i, name in enumerate([*places, "W"])]
    return plan(footings=footings, caps=caps, columns=columns, walls=[wall("W", at(38, -2), at(38, 1))], loads=loads)


@pytest.mark.parametrize("angle", [30, 118])
def test_a_plan_drawn_at_an_angle_has_the_same_strength(angle):
    checks = [(strength(drawn_turned(by))[0], {}) for by in (0, angle)]  # the values are by the member's axes
    assert_alike(*checks, 0.005)


def test_moments_on_a_trapezoid_that_lifts_match_a_sum_over_cells():
    columns, F, moment = [column("A", -2.2), column("B", 2)], (500, 1500), 1300
    project = plan(
        footings=[footing(outline=TRAPEZOID, **BARS)],
        columns=columns,
        loads=[basic("A", F[0]), basic("B", F[1], My=moment)],
    )
    x = np.arange(-2.9995, 3, 0.001)
    area, weight = (2.8 + 1.6 * x / 6) * 0.001, 20 * 1.5
    total, first_moment = sum(F) + weight * area.sum(), -2.2 * F[0] + 2 * F[1] + moment + weight * area @ x
    neutral = min(
        x[:-1], key=lambda at: abs((area * np.maximum(x - at, 0)) @ (x * total - first_moment)) / (3 - at) ** 2
    )
    assert -3 + 0.2 < neutral < 0
    pressed = area * np.maximum(x - neutral, 0)
    net = pressed * total / pressed.sum() - weight * area
    between = np.linspace(-1.95, 1.75, 371)
    sagging = np.maximum(between[:, None] - x, 0) @ net - F[0] * (between + 2.2)
    result = checked(project)
    assert value(result, "M_top_x") == pytest.approx(-sagging.min(), rel=0.003)
    assert value(result, "M_face_x") == pytest.approx(np.maximum(x - 2.25, 0) @ net, rel=0.003)


def test_top_steel_between_two_columns():
    """900 kN/m on 1.8 m each side of the middle: 2700 × 1.8 − 900 × 3²/2 = 810 kN·m."""
    columns, loads = [column("A", -1.8), column("B", 1.8)], [basic("A", 2700), basic("B", 2700)]
    result = checked(plan(footings=[footing(lx=6, ly=3, h=0.5, **BARS)], columns=columns, loads=loads))
    assert sides(result, "footing.top_bending") == pytest.approx((3 * PER_METRE, 810 / (0.9 * FY * 0.45) * 1e6))
    assert row(result, "footing.top_bending").verdict == "fail"
    assert sides(result, "footing.punching") == pytest.approx((2700 - 300 * 1.4**2, 0.7 * FT * 3.8 * 0.45))


def test_columns_whose_cones_meet_punch_together():
    """The section round both is 1.8 by 1.0 m, and the cone's foot 2.3 by 1.5 m."""
    columns, loads = [column("A", -0.4), column("B", 0.4)], [basic("A", 2000), basic("B", 2000)]
    result = checked(plan(footings=[footing(lx=5, ly=4, h=0.55)], columns=columns, loads=loads))
    assert sides(result, "footing.punching") == pytest.approx(
        (4000 - 200 * 2.3 * 1.5, 0.7 * (0.4 + 1.2 / 2.6) * FT * 5.6 * 0.5)
    )
    assert [each.en for each in row(result, "footing.punching").case] == ["A, B together"]


def test_a_column_flush_with_the_edge_of_its_pad():
    """A moment cancels the offset. The inner face has 2 × 3 − 0.75² m² beyond its cone, whose mid-line is 1 m."""
    project = plan(
        footings=[footing(lx=3, ly=3, h=0.55)], columns=[column("A", 1.25)], loads=[basic("A", 900, My=-1125)]
    )
    assert sides(checked(project), "footing.punching") == pytest.approx((100 * (6 - 0.75**2), 0.7 * FT * 1.0 * 0.5))


SQUARE_COLUMN, ROUND_BASE = {"lx": 0.6, "ly": 0.6}, {"shape": "circle", "lx": None, "ly": None, "diameter": 3}


def beyond_chord(radius, rise):
    return radius**2 * math.acos(1 - rise / radius) - (radius - rise) * math.sqrt(rise * (2 * radius - rise))


def local_bearing(x, section, base):
    project = pad(x=0, y=0, h=0.8, a_s=0.05, concrete="C20", confining_mesh=False, **base)
    project["columns"] = [{"id": "Z", "x": x, "y": 0, "concrete": "C40", **section}]
    project["loads"] = [basic("Z", 1500, My=10 - 1500 * x)]
    return row(checked(project), "footing.local_bearing")


@pytest.mark.parametrize(
    ("x", "section", "base", "on_base"),
    [
        (1.35, SQUARE_COLUMN, {}, 0.45 * 0.6),
        (1.5, SQUARE_COLUMN, {}, 0.3 * 0.6),
        (0, {"lx": 0.6, "ly": 2.6}, {}, 0.6 * 2),
        (1.26, {"diameter": 0.6}, {}, math.pi * 0.09 - beyond_chord(0.3, 0.06)),
        # From the inner face at 1.15 m to the chord at √(1.5² − 0.3²), and the segment beyond that chord.
        (1.45, SQUARE_COLUMN, ROUND_BASE, 0.6 * (2.16**0.5 - 1.15) + beyond_chord(1.5, 1.5 - 2.16**0.5)),
    ],
)
def test_a_column_that_overhangs_bears_only_where_it_is_on_the_base(x, section, base, on_base):
    """GB 50010 D.5.1 under a moment, in C20, with no spread: 0.75 × 0.85 × 9600 kPa × Al."""
    found = local_bearing(x, section, base)
    assert found.limit.value == pytest.approx(0.75 * 0.85 * 9600 * on_base, rel=1e-3)
    assert any("overhangs" in mark.text.en for mark in found.marks)


@pytest.mark.parametrize(
    ("x", "base", "gain"),
    [(1.2, {}, 3**0.5), (0.8, ROUND_BASE, 1.4 / 2**0.5 / 0.6)],
    ids=["flush, spreading 0.6 m each way along y", "in the square within a circle of 3 - 2 * 0.8 m"],
)
def test_a_column_near_the_edge_spreads_no_further_than_the_edge(x, base, gain):
    found = local_bearing(x, SQUARE_COLUMN, base)
    assert found.limit.value == pytest.approx(0.75 * gain * 0.85 * 9600 * 0.36)
    assert not any("overhangs" in mark.text.en for mark in found.marks)


def test_bases_that_overlap_press_harder():
    """Each gives up a twelfth of its area."""
    members = [footing(name, x, lx=3, ly=3, h=0.55) for name, x in (("M", 0), ("N", 2.5))]
    columns, loads = [column("A", 0), column("B", 2.502)], [basic("A", 900), basic("B", 900)]
    result = checked(plan(footings=members, columns=columns, loads=loads))
    for name in "MN":
        assert sides(result, "footing.punching", name)[0] == pytest.approx(
            100 * 12 / 11 * (0.75 * 3 - 0.75**2), rel=0.01
        )


def raft(*more, h=0.85, **fields):
    """Nine columns at 6 m, 0.4 m in from the edges, under a net pressure of 100 kPa."""
    places = {f"Z{i}{j}": (6 * i - 6, 6 * j - 6) for i in range(3) for j in range(3)}
    forces = {name: 100 * (3.7 if x else 6) * (3.7 if y else 6) for name, (x, y) in places.items()}
    sizes = dict(more)
    columns = [column(name, *place, side=sizes.get(name, 0.6)) for name, place in places.items()]
    members = [footing(shape="raft", lx=13.4, ly=13.4, h=h, **fields)]
    return plan(footings=members, columns=columns, loads=[basic(name, F) for name, F in forces.items()])


def test_a_rigid_raft_follows_appendix_P_at_a_corner():
    c, h0 = 0.6 + 0.4 + 0.4, 0.8
    X, P = c / 4, 100 * c**2
    Is = c * h0**3 / 12 + c**3 * h0 / 12 + c * h0 * (c / 2 - X) ** 2 + c * h0 * X**2
    unbalanced = 1369 * (0.7 - X) - P * (c / 2 - X)
    tau = 1.2 * (1369 - P) / (2 * c * h0) + 2 * 0.4 * unbalanced * (c - X) / Is
    result = checked(raft(analysis="rigid"))
    assert sides(result, "raft.punching") == pytest.approx((tau, 0.7 * (1 - 0.1 * 50 / 1200) * FT))
    assert sides(result, "raft.shear")[0] == pytest.approx(
        1.2 * 100 * (3.7**2 - (2 + math.sqrt(2) * h0) ** 2 / 2) / (2 * math.sqrt(2) + 2 * h0)
    )


@pytest.mark.parametrize(
    ("fields", "decided"),
    [
        ({}, False),
        ({"analysis": "elastic"}, False),
        ({"h": 1.0, "even_and_stiff": True, "column_variation": 15}, True),
        ({"h": 0.99, "even_and_stiff": True, "column_variation": 15}, False),
    ],
)
def test_a_raft_that_calls_for_springs_is_not_passed_as_rigid(fields, decided):
    result = checked(raft(**fields))
    for check in ("raft.punching", "raft.shear"):
        assert (row(result, check).verdict != "undetermined") == decided
        assert ("loads.quasi_permanent" in row(result, check).missing) != decided  # for the springs


def test_a_core_with_doors_punches_as_one():
    """GB 50007-2011, commentary, table 20: an 11.3 by 13 m core needs an effective depth of 1.39 m."""
    x, y, F, side = 5.4, 6.25, 1.35 * 128051, math.sqrt(128051 / 383.4)
    ends = [((-x, -y - 0.25), (-x, y + 0.25)), ((x, -y - 0.25), (x, y + 0.25)), ((-x, -y), (x, -y))]
    ends += [((-x, y), (-0.75, y)), ((0.75, y), (x, y))]
    walls = [wall(f"W{i}", *each, 0.5) for i, each in enumerate(ends)]
    loads = [basic(f"W{i}", F * share) for i, share in enumerate((0.27, 0.27, 0.23, 0.115, 0.115))]
    members = [footing(shape="raft", analysis="rigid", lx=side - 0.85, ly=side**2 / (side - 0.85), h=1.44)]
    found = row(checked(plan(footings=members, walls=walls, loads=loads)), "raft.punching")
    assert (found.clause, found.utilisation) == ("8.4.8", pytest.approx(1, rel=0.02))


def cap_under(columns=(), walls=(), loads=(), **fields):
    members = [footing(pile="P", **{"h": 0.9, "a_s": 0.1, **BARS, **fields})]
    return plan(
        caps=members,
        loads=[*loads],
        **{name: [*rows] for name, rows in (("columns", columns), ("walls", walls)) if rows},
    )


def test_a_cap_under_two_columns():
    """Six piles take 1000 kN each. A pile is a square of 0.48 m, so each column's spans are 0.41 m both ways."""
    columns, loads = [column("A", -0.9), column("B", 0.9)], [basic("A", 3000), basic("B", 3000)]
    result = checked(cap_under(columns, loads=loads, lx=4.8, ly=3, positions=LAYOUTS[5]))
    beta, depth = 0.84 / (0.41 / 0.8 + 0.2), (1 - 0.01 / 1.2) * FT * 0.8
    assert sides(result, "cap.punching_column") == pytest.approx((6000, 2 * beta * (2.3 + 0.5 + 0.82) * depth))
    assert sides(result, "cap.punching_corner") == pytest.approx((1000, 2 * beta * 2 / 3 * (0.84 + 0.205) * depth))
    assert sides(result, "cap.shear") == pytest.approx((2000, 1.75 / (0.41 / 0.8 + 1) * FT * 3 * 0.8))
    assert value(result, "M_face_x") == pytest.approx(2000 * 1.15 - 3000 * 0.25)  # at the inner face
    assert value(result, "M_face_y") == pytest.approx(3000 * 0.65)


def test_a_cap_whose_columns_stand_outside_its_piles_needs_top_steel():
    columns, loads = [column("A", -1.9), column("B", 1.9)], [basic("A", 1000), basic("B", 1000)]
    result = checked(cap_under(columns, loads=loads, lx=4.8, ly=3, positions=LAYOUTS[3]))
    assert sides(result, "cap.bending") == pytest.approx((1000, FY * 3 * PER_METRE / 1e6 * 0.9 * 0.8))
    assert sides(result, "cap.shear")[0] == pytest.approx(1000)


@pytest.mark.parametrize("pieces", [[(-1.4, 1.4)], [(-1.4, 0.3), (0.3, 1.4)]])
def test_a_wall_between_two_rows_of_piles_acts_as_a_long_column(pieces):
    def uprights(**lists):
        return checked(cap_under(lx=4.8, ly=3, positions=LAYOUTS[5], **lists))

    walls = [wall(f"W{i}", (a, 0), (b, 0), 0.3) for i, (a, b) in enumerate(pieces)]
    result = uprights(walls=walls, loads=[basic(f"W{i}", 2000 * (b - a)) for i, (a, b) in enumerate(pieces)])
    alike = uprights(columns=[column("Z", 0, lx=2.8, ly=0.3)], loads=[basic("Z", 5600)])
    for check in ("cap.punching_column", "cap.shear", "cap.bending"):
        assert sides(result, check) == pytest.approx(sides(alike, check))


def test_a_cap_never_fails_along_a_wall_that_would_help_it():
    """Masonry does not span, so the thin cap beam is tried alone, and that proves nothing."""
    project = cap_under(
        walls=[wall("W", (-2.4, 0), (2.4, 0))], loads=[basic("W", 4000)], lx=4.8, ly=1.2, h=0.4, positions=LAYOUTS[7]
    )
    assert {row(checked(project), check).verdict for check in ("cap.shear", "cap.bending")} == {"not_applicable"}
    project["building"]["structure"] = "masonry"
    assert {row(checked(project), check).verdict for check in ("cap.shear", "cap.bending")} == {"undetermined"}


def test_piles_between_the_walls_of_a_core():
    """Two free piles take 1000 kN each, at the middle of a bay 4.2 m wide and 6.45 m long."""
    x, y = 2.25, 3.375
    walls = [
        wall(f"W{i}", *ends, 0.3)
        for i, ends in enumerate([((-x, -y), (x, -y)), ((x, -y), (x, y)), ((x, y), (-x, y)), ((-x, y), (-x, -y))])
    ]
    loads = [basic(f"W{i}", F) for i, F in enumerate((2000, 4000, 2000, 4000))]
    grid = {"count_x": 3, "count_y": 4, "spacing_x": 2.25, "spacing_y": 2.25}
    result = checked(cap_under(walls=walls, loads=loads, shape="raft", lx=5.7, ly=7.95, **grid))
    assert sides(result, "cap.punching_pile") == pytest.approx(
        (2000, 2 * 0.7 * (1.28 + 3.53) * (1 - 0.01 / 1.2) * FT * 0.8)
    )
    assert sides(result, "cap.bending") == pytest.approx(
        (2000 * 4.2 / 4, FY * 6.45 * PER_METRE / 1e6 * 0.72), rel=0.002
    )


def test_local_bearing_spreads_no_farther_than_the_edge():
    """B has 0.1 m beyond it, so Ab = 0.7 × 1.5 m."""
    columns = [column("A", -1, concrete="C50"), column("B", 2.65, concrete="C50")]
    members = [footing(lx=6, ly=3, confining_mesh=False)]
    result = checked(plan(footings=members, columns=columns, loads=[basic("A", 7000), basic("B", 6500)]))
    assert sides(result, "footing.local_bearing") == pytest.approx((6500, math.sqrt(1.05 / 0.25) * 0.85 * 14300 * 0.25))
    assert row(result, "footing.local_bearing").case[0].en == "B"


def test_edges_and_anchorage_follow_the_outline():
    """The piles are 0.5 m from the sides of the arms, and a bar across an arm has 0.5 + 0.24 − 0.04 m."""
    columns, loads = [column("A", -2, -1), column("B", 1, -2)], [basic("A", 1000), basic("B", 500)]
    result = checked(cap_under(columns, loads=loads, outline=ELL, positions=UNDER_ELL))
    assert sides(result, "cap.edge_distance") == pytest.approx((0.5, 0.6))
    assert sides(result, "cap.width")[0] == pytest.approx(1)
    assert sides(result, "cap.anchorage") == pytest.approx((700, 35 * 16))


def test_an_unreinforced_footing_under_a_column_off_its_centre():
    members = [footing(lx=2, ly=1.6, h=0.9, plain_material="concrete")]
    result = checked(plan(footings=members, columns=[column("A", 0.2)], loads=[load("A", 200)]))
    assert sides(result, "footing.plain_height") == pytest.approx((0.9, 0.95))


def test_piles_that_hold_a_cap_down_need_top_steel():
    """The water lifts 10 × 5 × 60 kN against 2000 kN of weight. Two piles' pull acts 0.65 m from the column's face."""
    for x in (0, 0.002):
        fields = {"lx": 3, "ly": 3, "d": 5, "self_weight": 400, "flood_depth": 0, "uplift_area": 60}
        loads = [load("Z", 1600, action="dead"), load("Z", 0, action="live")]
        project = cap_under([column("Z", x)], loads=loads, positions=SQUARE, top_As_x=400, top_As_y=400, **fields)
        result = checked(project)
        pull = (1.3 * 3000 - 2000) / 4
        assert sides(result, "cap.bending") == pytest.approx((2 * pull * 0.65, FY * 400e-6 * 0.72), rel=0.01)
        assert row(result, "cap.bending").verdict == "undetermined"


@pytest.mark.parametrize(
    ("date", "F"), [("2023-01-01", 1.3 * 1100 + 1.4 * 900), ("2020-01-01", 1.2 * 1100 + 1.3 * 900)]
)
@pytest.mark.parametrize("x", [0, 0.0011])
def test_strength_in_an_earthquake(date, F, x):
    """No γ0, and γRE is 0.85 in punching and 0.75 in bending. Each span is 0.41 m."""
    loads = [load("Z", size, action=kind) for kind, size in (("dead", 1000), ("live", 200), ("earthquake", 900))]
    project = cap_under([column("Z", x)], loads=loads, lx=3, ly=3, positions=SQUARE) | {"design_date": date}
    project["building"] |= {"use": "dwelling", "gamma_0": 1.1}
    result, depth = checked(project), (1 - 0.01 / 1.2) * FT * 0.8
    resists = 4 * 0.84 / (0.41 / 0.8 + 0.2) * 0.91 * depth / 0.85
    assert sides(result, "cap.punching_column") == pytest.approx((F, resists), rel=0.005)
    assert sides(result, "cap.bending") == pytest.approx((F / 2 * 0.65, FY * 3e-6 * PER_METRE * 0.72 / 0.75), rel=0.005)


U = [[0, 0], [7, 0], [7, 7], [5, 7], [5, 2], [2, 2], [2, 7], [0, 7]]


def test_one_limb_of_a_u_does_not_help_the_other():
    """The loads' centroid is the base's, so the net pressure is 100 kPa throughout."""
    places = {"A": (1, 1), "B": (6, 1), "C": (1, 6.3), "D": (6, 4 * 104 / 34 - 8.3)}
    project = plan(
        footings=[footing(outline=U, h=0.6, **BARS)],
        columns=[column(name, *at) for name, at in places.items()],
        loads=[basic(name, 850) for name in places],
    )
    result = strength_of(project, "footing.bending")
    moment = 100 * 2 * (7 - places["D"][1] + 0.25) ** 2 / 2 - 850 * 0.25
    assert sides(result, "footing.bending") == pytest.approx((2 * PER_METRE, moment / (0.9 * FY * 0.55) * 1e6), 1e-4)
    assert row(result, "footing.bending").verdict == "fail"


def test_the_piles_of_one_limb_load_that_limb_alone():
    """Each pile takes 1000 kN. The right arm's only column is at its root, and the left's load is at its tip."""
    piles = [[x, y] for x in (1, 6) for y in (1, 3.5, 6)]
    project = plan(
        caps=[footing(outline=U, pile="P", positions=piles, **BARS)],
        columns=[column("A", 1, 1), column("B", 1, 6), column("C", 6, 1)],
        loads=[basic("A", 0), basic("B", 3000), basic("C", 3000)],
    )
    result = check_only(loaded(project), None, values=("M_top_y",), checks=("cap.bending",))
    assert value(result, "M_top_y") == pytest.approx(3000 * 4 - 1000 * (1.5 + 4), 1e-4)


def strength_of(project, *checks):
    return check_only(loaded(project), None, checks=checks, values=("pk",))


def walls_in_line(forces, **fields):
    ends = {"A": (-10, -1.5), "B": (-1.5, 1.5), "C": (1.5, 10)}
    return plan(
        footings=[footing(shape="strip", lx=1.5, h=0.4, strip_length=20, wall_material="concrete", **fields)],
        walls=[wall(name, (0, start), (0, end)) for name, (start, end) in ends.items()],
        loads=[load(name, F, kind) for name, F in zip(ends, forces, strict=True) for kind in ("standard", "basic")],
    )


def test_a_heavy_wall_is_not_spread_along_its_strip():
    """800 kN/m between walls of 100 kN/m. The mean is 205 kN/m."""
    result = strength_of(walls_in_line([850, 2400, 850]), "bearing.mean", "footing.shear")
    assert value(result, "pk") == pytest.approx(800 / 1.5 + 30)
    assert sides(result, "footing.shear")[0] == pytest.approx(800 / 1.5 * 0.65)
    assert row(result, "bearing.mean").verdict == "undetermined"
    assert row(checked(walls_in_line([850, 2400, 850], analysis="elastic", k=30000)), "bearing.edge").verdict == "fail"


@pytest.mark.parametrize(("per_metre", "verdict"), [(200, "pass"), (400, "fail")])
def test_walls_that_load_a_strip_evenly_are_as_one(per_metre, verdict):
    result = strength_of(walls_in_line([per_metre * length for length in (8.5, 3, 8.5)]), "bearing.mean")
    assert (value(result, "pk"), row(result, "bearing.mean").verdict) == (pytest.approx(per_metre / 1.5 + 30), verdict)


def test_strips_that_meet_at_a_corner_do_not_tip_along_their_walls():
    """Each runs 0.75 m past the corner, and keeps 9 m² whose centroid is 2.953 m from it. The wall's is 3 m."""
    body = {"shape": "strip", "lx": 1.5, "strip_length": 6.75}
    project = plan(
        footings=[footing("M", 2.625, 0, strip_along="x", **body), footing("N", 0, 2.625, strip_along="y", **body)],
        walls=[wall("A", (0, 0), (6, 0)), wall("B", (0, 0), (0, 6))],
        loads=[load("A", 1700), load("B", 1700)],
    )
    result, e = strength_of(project, "bearing.edge"), 3 - 10.125 * 2.625 / 9
    for member in "MN":
        assert sides(result, "bearing.edge", member)[0] == pytest.approx(1700 / 9 + 30 + 6 * 1700 * e / 68.34, 0.005)
        assert row(result, "bearing.edge", member).verdict == "pass"


def test_opposed_shears_twist_a_cap():
    """A couple of 400 kN·m, on piles 2 m each side of the centre."""
    project = plan(
        caps=[footing(lx=5.2, ly=1.2, pile="P", positions=[[-2, 0], [0, 0], [2, 0]])],
        columns=[column("A", -2), column("B", 2)],
        loads=[load("A", 500, Vy=100), load("B", 500, Vy=-100)],
    )
    project["piles"][0]["Rha"] = 60
    found = row(strength_of(project, "pile.lateral"), "pile.lateral")
    assert (found.demand.value, found.verdict) == (pytest.approx(100), "undetermined")


def test_a_column_of_unknown_size_still_loads_its_own_stretch_of_a_strip():
    project = plan(
        footings=[footing(shape="strip", lx=1.5, strip_length=10)],
        walls=[wall("W", (0, -5), (0, 5))],
        columns=[{"id": "A", "x": 0, "y": 0}],
        loads=[load("W", 1000), load("A", 1500)],
    )
    assert value(strength_of(project, "bearing.mean"), "pk") == pytest.approx((100 + 1500 / 3) / 1.5 + 30)
