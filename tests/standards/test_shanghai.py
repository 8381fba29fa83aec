"""Expected numbers are worked out here from the clauses and their printed factors."""

import math

import pytest
from projects import CLAY, MUD, basic, cap, checked, pad, row, value
from pytest import approx

CRUST = {**CLAY, "ck": 27, "phik": 15, "qpk": 1000, "Es": 4}  # cd = 8 kPa, φd = 10°
SOFT = {**MUD, "ck": 13.5, "phik": 9}  # cd = 4 kPa, φd = 6°
SMALL = {"method": "precast", "diameter": None, "side": 0.2, "length": 16}
SQUARE = {"method": "precast", "diameter": None, "side": 0.4}


def footing(*loads, layers=(CRUST,), building=None, **fields):
    return checked({**pad(*loads, layers=layers, **fields), "building": building or {}}, "shanghai")


def piled(*loads, layers=(CRUST,), building=None, **fields):
    return checked({**cap(*loads, layers=layers, **fields), "building": building or {}}, "shanghai")


def composite(*loads, pile=None, **fields):
    return piled(*loads, pile={**SMALL, **(pile or {})}, settlement_controlled=True, **fields)


def fd(cd, phi, n_gamma, nc):
    aspect = 2 / 3
    weight = 0.5 * 0.9 * n_gamma * (1 - 0.4 * aspect) * 18 * 2
    return weight + 0.9 * nc * (1 + 0.2 * aspect) * cd + 2 * (1 + aspect * math.sin(math.radians(phi))) * 27


@pytest.mark.parametrize(
    ("h1", "expected"),
    [
        (1.41, fd(8, 10, 0.39, 8.35)),
        (1.4, fd(6, 8, 0.22, 7.53)),
        (0.5, fd(6, 8, 0.22, 7.53)),
        (0.49, fd(4, 6, 0.11, 6.81)),
    ],
)
def test_a_soft_layer_counts_by_its_depth(h1, expected):
    assert value(footing(layers=[{**CRUST, "thickness": 1.5 + h1}, SOFT]), "fd") == approx(expected)


def test_a_firm_layer_below_adds_nothing():
    assert value(footing(layers=[{**SOFT, "gamma": 18, "thickness": 1.8}, CRUST]), "fd") == approx(fd(4, 6, 0.11, 6.81))


def test_tests_replace_estimates():
    assert value(footing(layers=[{**CRUST, "fkt": 200}]), "fd") == approx((200 + 2 * 27) / 2)
    assert value(piled(pile={"Rk_test": 1900}), "Rd") == approx(1000)


def test_an_end_bearing_ratio_beyond_the_table_is_undetermined():
    assert row(piled({"F": 10}, layers=[{**CRUST, "qpk": 9000}]), "pile.mean").verdict == "undetermined"


def test_uplift_capacity():
    limit = row(piled({"F": -1000}, water=0), "pile.uplift").limit.value
    assert limit == approx(math.pi * 0.6 / 2 * 0.7 * 60 * 10 + math.pi * 0.09 * 15 * 10)


def test_prestress_lowers_the_shaft_strength():
    pile = {"method": "pipe", "inner_diameter": 0.4, "concrete": "C80"}
    assert row(piled(basic(F=1), pile=pile), "pile.shaft").verdict == "undetermined"
    limit = row(piled(basic(F=1), pile={**pile, "sigma_pc": 5}), "pile.shaft").limit.value
    assert limit == approx((0.75 * 35900 - 0.37 * 5000) * math.pi * 0.05)


@pytest.mark.parametrize(("force", "on_pile", "on_soil"), [(564, 150, 0), (1264, 250, 300)])
def test_the_soil_takes_only_what_the_piles_cannot(force, on_pile, on_soil):
    # Gk = 360 kN, the overburden removed is 324 kN, and one pile weighs 16 kN.
    result = composite({"combination": "quasi_permanent", "F": force}, pile={"Rk_test": 250})
    assert (value(result, "load_per_pile"), value(result, "P_area")) == approx((on_pile + 16, on_soil))
    extra = value(result, "s") - value(result, "s_prime")
    assert extra > 1 if on_soil else extra == approx(0)


def lasting(**load):
    return {"combination": "quasi_permanent", **load}


def quake(**load):
    return {"combination": "seismic", **load}


@pytest.mark.parametrize(
    ("check", "build", "loads", "good", "bad", "verdict"),
    [
        ("bearing.mean", footing, [{"F": 600}], {}, {"lx": 2.5}, "fail"),
        ("bearing.edge", footing, [{"F": 500, "My": 120}], {}, {"lx": 2, "ly": 3}, "fail"),
        ("bearing.seismic", footing, [quake(F=800)], {}, {"layers": [{**CRUST, "name": "粉土"}]}, "fail"),
        (
            "raft.eccentricity",
            footing,
            [lasting(F=820, My=50)],
            {"shape": "raft"},
            {"shape": "raft", "lx": 2.9},
            "advisory",
        ),
        ("footing.embedment", footing, [], {}, {"layers": [{**CRUST, "thickness": 1.4}, CRUST]}, "fail"),
        ("pile.mean", piled, [{"F": 2400}], {}, {"pile": {"length": 9}}, "fail"),
        ("pile.max", piled, [{"F": 2000, "My": 900}], {}, {"pile": {"length": 9}}, "fail"),
        ("pile.shaft", piled, [basic(F=10000)], {}, {"pile": {"concrete": "C25"}}, "fail"),
        ("pile.workmanship_factor", piled, [], {"given": {"psi_c": 0.8}}, {"given": {"psi_c": 0.85}}, "fail"),
        ("pile.uplift", piled, [{"F": -2200}], {}, {"pile": {"length": 9}}, "fail"),
        (
            "pile.base_grouting",
            piled,
            [],
            {"pile": {"diameter": 0.9, "base_grouted": True}},
            {"pile": {"diameter": 0.9, "base_grouted": False}},
            "fail",
        ),
        ("pile.embedment", piled, [], {"pile": SQUARE}, {"layers": [SOFT]}, "fail"),
        ("pile.spacing", piled, [], {}, {"pile": {"diameter": 0.65}}, "fail"),
        ("pile.concrete", piled, [], {}, {"pile": {"concrete": "C25"}}, "fail"),
        ("cap.pile_count", piled, [], {}, {"positions": [[0, 0]]}, "advisory"),
        ("cap.edge_distance", piled, [], {}, {"lx": 2.8}, "advisory"),
        ("cap.width", piled, [], {}, {"positions": [[0, 0]], "lx": 1.1}, "fail"),
        ("cap.concrete", piled, [], {}, {"concrete": "C25"}, "fail"),
        ("cap.embedment", piled, [], {"building": {"height": 36}}, {"building": {"height": 37}}, "advisory"),
        ("composite.pile_size", composite, [], {}, {"pile": {"length": 12}}, "advisory"),
        ("composite.area", composite, [{"F": 1800}], {}, {"given": {"fd": 150}}, "fail"),
        ("composite.area_factor", composite, [], {"given": {"eta_cap": 1.7}}, {"given": {"eta_cap": 2}}, "fail"),
        ("composite.shaft", composite, [], {"pile": {"Rk_test": 371}}, {"pile": {"Rk_test": 372}}, "fail"),
        (
            "composite.shaft_factor",
            composite,
            [],
            {"given": {"psi_composite": 0.8}},
            {"given": {"psi_composite": 0.9}},
            "fail",
        ),
        (
            "composite.capacity",
            composite,
            [{"F": 640}],
            {"given": {"fk": 200, "Rk": 100}},
            {"given": {"fk": 200, "Rk": 99}},
            "fail",
        ),
        ("composite.resistance_factor", composite, [], {"given": {"gamma_R": 2}}, {"given": {"gamma_R": 1.8}}, "fail"),
        (
            "settlement.total",
            footing,
            [lasting(F=342)],
            {"building": {"structure": "masonry"}},
            {"given": {"s_allowable": 10}},
            "fail",
        ),
    ],
)
def test_each_check_can_go_either_way(check, build, loads, good, bad, verdict):
    assert [row(build(*loads, **fields), check).verdict for fields in (good, bad)] == ["pass", verdict]
