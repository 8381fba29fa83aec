"""JGJ 94 beyond the plain compression pile. Expected numbers are worked out in the test from the clause."""

import copy
import math
from math import pi

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from projects import CLAY, MUD, basic, cap, checked, row, value
from pytest import approx

from compliance.mechanics.pile_group import convex_outline

U, AREA = pi * 0.6, pi * 0.09
RA = (U * 600 + 2500 * AREA) / 2
SAND = {"name": "中砂", "thickness": 30, "gamma": 19, "fak": 250, "qsik": 70, "qpk": 3000}
ONE = {"positions": [[0, 0]]}
CAGE = {"steel": "HRB400", "steel_area": 2500, "cover": 50, "bar_count": 8, "bar_diameter": 20, "cage_length": 10}
STEEL = {"cap_steel": "HRB400", "cap_As_x": 5000, "cap_As_y": 5000}
TIES = {"tie_width": 0.3, "tie_depth": 0.5}
GROUTED = {"base_grouted": True}
BELL = {"bell_diameter": 1.2, "bell_height": 1}
SETTLING = [{**MUD, "thickness": 7, "xi_n": 0.2}, SAND]
LIQUEFYING = [{**CLAY, "thickness": 4}, {**SAND, "thickness": 7, "lambda_N": 0.7}, CLAY]
FLUID = [{**MUD, "thickness": 10, "cu": 8}, SAND]
OVER_MUD = [{**CLAY, "thickness": 14}, MUD]
ROOT3 = math.sqrt(3)
TRIANGLE = {"positions": [[-0.9, -0.3 * ROOT3], [0.9, -0.3 * ROOT3], [0, 0.6 * ROOT3]], "ly": 3.4, "triangle_edge": 0.6}


def seismic(**load):
    return {"combination": "seismic", **load}


def sides(result, check):
    return row(result, check).demand.value, row(result, check).limit.value


def graded(project, grade):
    return project | {"building": {"grade": grade}}


def with_tests(project, *loads):
    return project | {"pile_tests": [{"id": f"T{i}", "pile": "P", "Qu": Qu} for i, Qu in enumerate(loads)]}


def test_the_outline_ignores_inner_piles():
    assert convex_outline([(0, 0), (4, 0), (1, 1), (0, 3), (2, 0)]) == approx((12, 6))
    assert convex_outline([(0, 0), (3, 4), (6, 8)]) == approx((20, 0))


def test_uplift_of_one_pile_and_of_the_block():
    result = checked(cap({"F": -1500}, water=6))
    friction, weight = 0.7 * 60 * 10, AREA * (24 * 10 - 10 * 6)
    assert sides(result, "pile.uplift") == approx((285, U * friction / 2 + weight))
    soil = (1.8**2 + 4 * 1.8 * 0.3 + AREA) / 4 - AREA
    assert sides(result, "pile.uplift_group") == approx((285, (7.2 + U) * friction / 8 + weight + soil * 120))


def test_a_bell_widens_the_lowest_four_diameters_in_uplift():
    result = checked(cap(pile=BELL))
    assert value(result, "Tuk") == approx(0.7 * 60 * pi * (0.6 * 7.6 + 1.2 * 2.4))
    assert value(result, "Gp") == approx(AREA * 240 + 3 * AREA * 18 * 2.4)


def test_shaft_tension_takes_no_factor_on_the_weight_that_relieves_it():
    assert sides(checked(cap(basic(F=-2000), pile=CAGE)), "pile.tension") == approx((410, 900))


def test_weak_layer_under_the_group():
    result = checked(cap({"F": 6000}, layers=OVER_MUD))
    spread = 2.4 + 2 * 2 * math.tan(math.radians(24.5))
    added = (6360 - 1.5 * 4.8 * 600) / spread**2
    assert sides(result, "pile.weak_layer") == approx((added + 18 * 12, 60 + 18 * 11.5))


def test_downdrag_and_the_capacity_below_the_neutral_point():
    result = checked(cap({"F": 300}, layers=SETTLING, **ONE))
    # The neutral point is 0.8 × 5 m below the head, and the mean stress above it is 17 × 4 kPa.
    assert value(result, "Qgn") == approx(U * 0.2 * 68 * 4)
    below = (U * (15 * 1 + 70 * 5) + 3000 * AREA) / 2
    assert sides(result, "pile.negative_friction") == approx((660 + U * 0.2 * 68 * 4, below))


def test_soil_that_gives_no_support_still_drags():
    result = checked(cap(layers=[{**SETTLING[0], "qsik": 0}, SAND], surcharge=50, **ONE))
    assert value(result, "Qgn") == approx(U * 0.2 * 118 * 4)


def test_liquefaction_lowers_only_the_seismic_capacity():
    result = checked(cap({"F": 100}, seismic(F=3000), layers=LIQUEFYING))
    friction = 60 * 2 + 70 * (6 / 3 + 2 / 3) + 60 * 1
    assert sides(result, "pile.mean")[1] == approx(1.25 * (U * friction + 2500 * AREA) / 2)
    assert value(result, "Ra") == approx((U * (180 + 490) + 2500 * AREA) / 2)


def test_grouting_a_dry_pile():
    assert value(checked(cap(pile=GROUTED)), "Quk") == approx(U * 60 * (4 + 1.4 * 6) + 0.6 * 2.2 * 2500 * AREA)


def test_the_cap_bears_only_on_request_and_on_four_piles():
    assert sides(checked(cap({"F": 1}, cap_effect=True)), "pile.mean")[1] == approx(RA + 0.06 * 200 * (9 / 4 - AREA))
    assert sides(checked(cap({"F": 1}, cap_effect=True, **ONE)), "pile.mean")[1] == approx(RA)


def test_tests_replace_the_estimate():
    """The first figure is the published one for a cap of three piles or fewer."""
    assert value(checked(with_tests(cap(**ONE), 7680, 8540, 8950)), "Ra") == approx(3840)
    assert value(checked(with_tests(cap(), 7680, 8540, 8950)), "Quk") == approx(8390)


@pytest.mark.parametrize(
    ("settlements", "unstable", "Quk"),
    [
        ([3, 7, 12, 60], False, 1500),
        ([8, 18, 32, 52], False, 1700),
        ([3, 7, 12, 18], False, 2000),
        ([3, 7, 12, 25], True, 1500),
        ([3, 7, 12, 9], False, None),
    ],
)
def test_reading_a_curve(settlements, unstable, Quk):
    steps = [{"test": "T", "Q": 500 * (i + 1), "s": s} for i, s in enumerate(settlements)]
    steps[-1]["unstable"] = unstable
    result = checked(cap() | {"pile_tests": [{"id": "T", "pile": "P"}], "pile_test_steps": steps})
    assert value(result, "Quk") == approx(Quk)


@pytest.mark.parametrize("steel", [2500, 1200])
def test_lateral_capacity(steel):
    result = checked(
        cap({"F": 2000, "Vx": 120, "Vy": 160, "arm": 0.001}, pile=CAGE | {"steel_area": steel, "m_soil": 20})
    )
    rho, extra = steel / 1e6 / AREA, 200 / 30 - 1
    W0 = pi * 0.6 / 32 * (0.36 + 2 * extra * rho * 0.25)
    EI = 0.85 * 30e6 * W0 * 0.25
    alpha = (20000 * 0.9 * 1.4 / EI) ** 0.2
    Rha, eta_r = 0.75 * alpha**3 * EI * 0.01 / 2.441, 2.05
    if rho < 0.0065:
        axial = 1 + 0.5 * 590 / (2860 * AREA * (1 + extra * rho))
        Rha, eta_r = 0.75 * alpha * 2860 * W0 / 0.768 * (1.25 + 22 * rho) * axial, 2.07
    assert sides(result, "pile.lateral") == approx((50, 3**0.48 / 2.4 * eta_r * Rha), rel=1e-4)


def test_buckling():
    result = checked(cap(basic(F=100), layers=FLUID, **ONE))
    phi = 0.81 - 0.06 * (10 / 0.6 - 15.5) / 1.5
    assert sides(result, "pile.buckling")[1] == approx(phi * 0.9 * 14300 * AREA)


@pytest.mark.parametrize("turned", [False, True])
def test_an_equilateral_three_pile_cap(turned):
    plan = TRIANGLE | ({"positions": [[-y, x] for x, y in TRIANGLE["positions"]], "lx": 3.4, "ly": 3} if turned else {})
    result = checked(cap(basic(F=3000), **plan))
    assert value(result, "M_band") == approx(1000 / 3 * (1.8 - ROOT3 / 4 * 0.6))
    common = math.tan(pi / 6) * (1 - 0.1 / 6) * 1430 * 0.9
    spans = ((0.6 * ROOT3 + 0.24, 0.36), (1.44 * ROOT3 / 2, (0.6 * ROOT3 - 0.54) * ROOT3 / 2))
    weakest = min(0.56 / (a / 0.9 + 0.2) * (2 * c + a) * common for c, a in spans)
    assert sides(result, "cap.punching_corner") == approx((1000, weakest))
    # Shear is worst at the apex pile's inner edge, 1.44 m from the triangle's tip.
    width, span = 2 * 1.44 * math.tan(pi / 6), (0.6 * ROOT3 - 0.54) / 0.9
    assert sides(result, "cap.shear") == approx((1000, (8 / 9) ** 0.25 * 1.75 / (span + 1) * width * 1430 * 0.9))


def test_cap_steel():
    assert sides(checked(cap(basic(F=4000), **STEEL)), "cap.bending") == approx((1200, 0.9 * 0.9 * 1800))


def test_frost_heave_is_held_by_the_soil_below_the_frost_line():
    result = checked(cap(layers=[{**CLAY, "qf": 100}], d=1, heave_depth=2.5, NG=20, **ONE))
    assert sides(result, "pile.heave") == approx((0.9 * 100 * U * 2.5, U * 42 * 8.5 / 2 + 20 + AREA * 240))


def test_local_bearing_under_the_column():
    result = checked(cap(basic(F=4000, My=10), column_concrete="C50"))
    assert sides(result, "cap.column_bearing") == approx((4000, 0.75 * 3 * 0.85 * 14300 * 0.36))


PULL = {"F": -1000}
SHEAR = {"F": 1000, "Vx": 200}
PIPE = {"method": "pipe", "inner_diameter": 0.4, "concrete": "C80"}
VERDICTS = [
    (cap(layers=[{**CLAY, "qe": 150}], d=1, heave_depth=5, NG=20), "pile.heave", "fail"),
    (cap(layers=[{**CLAY, "qe": 20}], d=1, heave_depth=3, NG=20), "pile.heave", "pass"),
    (cap(heave_depth=3, NG=20), "pile.heave", "undetermined"),
    (cap(layers=[{**CLAY, "qsik": 70, "qpk": 1600}]), "pile.usual_resistance", "pass"),
    (cap(layers=[{**CLAY, "qsik": 83, "qpk": 1600}]), "pile.usual_resistance", "advisory"),
    (cap(layers=[{**CLAY, "qsik": 70, "qpk": 1750}]), "pile.usual_resistance", "advisory"),
    (cap(basic(F=20000), column_concrete="C50"), "cap.column_bearing", "undetermined"),
    (cap({"F": -3000}), "pile.uplift", "fail"),
    (cap(PULL), "pile.uplift", "pass"),
    (cap({"F": 100}, seismic(F=-3000)), "pile.uplift", "undetermined"),
    (cap(PULL, layers=[{**CLAY, "name": "卵石"}]), "pile.uplift", "undetermined"),
    (cap({"F": -4000}), "pile.uplift_group", "fail"),
    (cap(PULL), "pile.uplift_group", "pass"),
    (cap(PULL, layers=[{**CLAY, "lambda_t": 0.8}]), "pile.uplift_factor", "advisory"),
    (cap(PULL, layers=[{**CLAY, "lambda_t": 0.7}]), "pile.uplift_factor", "pass"),
    (graded(cap(PULL), "B"), "pile.uplift_test", "undetermined"),
    (graded(cap(PULL, pile={"Tuk": 900}), "B"), "pile.uplift_test", "pass"),
    (cap(pile=BELL, given={"bell_zone": 12}), "pile.bell_zone", "advisory"),
    (cap(pile=BELL, given={"bell_zone": 6}), "pile.bell_zone", "pass"),
    (cap(basic(F=-5000), pile=CAGE), "pile.tension", "fail"),
    (cap(basic(F=-1000), pile=CAGE), "pile.tension", "pass"),
    (cap(basic(F=-1000)), "pile.tension", "undetermined"),
    (cap(PULL, given={"w_max": 0.25}), "pile.crack", "fail"),
    (cap(PULL, given={"w_max": 0.15}), "pile.crack", "pass"),
    (cap(PULL, pile=PIPE | {"sigma_pc": 4}), "pile.crack", "pass"),
    (cap({"F": 6000}, layers=OVER_MUD), "pile.weak_layer", "fail"),
    (cap({"F": 3000}, layers=OVER_MUD), "pile.weak_layer", "pass"),
    (cap({"F": 3000}, layers=SETTLING), "pile.negative_friction", "fail"),
    (cap({"F": 1000}, layers=SETTLING), "pile.negative_friction", "pass"),
    (cap({"F": 1000}, negative_friction=True), "pile.negative_friction", "undetermined"),
    (cap(layers=SETTLING), "pile.negative_friction_factor", "pass"),
    (cap(layers=[{**SETTLING[0], "xi_n": 0.1}, SAND]), "pile.negative_friction_factor", "advisory"),
    (cap(layers=SETTLING, given={"neutral_ratio": 0.5}), "pile.neutral_point", "advisory"),
    (cap(layers=SETTLING, given={"neutral_ratio": 0.7}), "pile.neutral_point", "pass"),
    (cap({"F": 100}, layers=LIQUEFYING), "pile.mean", "undetermined"),
    (cap(pile=GROUTED, given={"beta_p": 2.2}), "pile.grouted_tip_factor", "advisory"),
    (cap(pile=GROUTED, given={"beta_p": 1.4}), "pile.grouted_tip_factor", "pass"),
    (cap(pile=GROUTED, layers=[{**CLAY, "beta_si": 2}]), "pile.grouted_shaft_factor", "advisory"),
    (cap(pile=GROUTED, layers=[{**CLAY, "beta_si": 1.6}]), "pile.grouted_shaft_factor", "pass"),
    (cap(cap_effect=True, given={"eta_c": 0.3}), "pile.cap_factor", "advisory"),
    (cap(cap_effect=True, given={"eta_c": 0.07}), "pile.cap_factor", "pass"),
    (with_tests(cap({"F": 100}), 2000, 3000, 3100), "pile.mean", "undetermined"),
    (graded(cap(), "A"), "pile.load_test", "undetermined"),
    (graded(cap(pile={"like_ground_tests": True}), "B"), "pile.load_test", "not_applicable"),
    (graded(with_tests(cap(), 2000, 2100, 2200), "A"), "pile.load_test", "pass"),
    (cap(SHEAR), "pile.lateral", "undetermined"),
    (cap(SHEAR, pile={"Rha": 80}), "pile.lateral", "pass"),
    (cap(SHEAR, pile={"Rha": 80}, **ONE), "pile.lateral", "fail"),
    (cap(basic(F=2500), layers=FLUID, pile={"m_soil": 5} | CAGE, **ONE), "pile.buckling", "fail"),
    (cap(basic(F=100), layers=FLUID), "pile.buckling", "pass"),
    (cap(basic(F=6000), **STEEL), "cap.bending", "fail"),
    (cap(basic(F=4000), **STEEL), "cap.bending", "pass"),
    (cap(**STEEL), "cap.least_steel", "pass"),
    (cap(**STEEL | {"cap_As_y": 4000}), "cap.least_steel", "fail"),
    (cap(basic(F=4000), pile=PIPE), "cap.pile_bearing", "pass"),
    (cap(basic(F=20000), pile=PIPE), "cap.pile_bearing", "undetermined"),
    (cap(pile={"concrete": "C20"}), "pile.concrete", "fail"),
    (cap(), "pile.concrete", "pass"),
    (cap(pile=BELL), "pile.bell", "pass"),
    (cap(pile=BELL | {"bell_diameter": 1.6}), "pile.bell", "fail"),
    (cap(pile={"method": "precast", "diameter": None, "side": 0.15}), "pile.side", "fail"),
    (cap(pile={"method": "precast", "diameter": None, "side": 0.3}), "pile.side", "pass"),
    (cap({"F": 100}, pile=CAGE), "pile.detailing", "pass"),
    (cap(PULL, pile=CAGE | {"cage_length": 8}), "pile.detailing", "fail"),
    (cap(pile={"head_embedment": 40}), "pile.head_embedment", "advisory"),
    (cap(pile={"head_embedment": 50}), "pile.head_embedment", "pass"),
    (cap(positions=[[-0.9, 0], [0.9, 0]], tie_directions="x", **TIES), "cap.ties", "fail"),
    (cap(positions=[[-0.9, 0], [0.9, 0]], tie_directions="y", **TIES), "cap.ties", "pass"),
]


@pytest.mark.parametrize(("project", "check", "verdict"), VERDICTS)
def test_verdicts(project, check, verdict):
    assert row(checked(project), check).verdict == verdict


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.sampled_from([case[:2] for case in VERDICTS if case[2] == "fail"]), st.data())
def test_leaving_out_a_size_or_soil_figure_never_clears_a_failure(case, data):
    project, check = copy.deepcopy(case)
    wanted = {"fak", "Es", "qsik", "qpk", "gamma", "length", "diameter", "concrete", "steel", "steel_area", "h", "lx"}
    rows = [*project["boreholes"][0]["layers"], *project["piles"], *project["caps"]]
    holder, key = data.draw(st.sampled_from([(each, key) for each in rows for key in each if key in wanted]))
    del holder[key]
    assert row(checked(project), check).verdict in ("fail", "undetermined")
