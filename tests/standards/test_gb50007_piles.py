"""GB 50007 8.5. Expected numbers are worked out here, or are the published check value of 8.5.19."""

import math

import pytest
from projects import CLAY, basic, cap, checked, row, value
from pytest import approx

SOIL = {**CLAY, "qsia": 25, "qpa": 1000}
RA = 1000 * math.pi * 0.09 + math.pi * 0.6 * 25 * 10
BELL = {"bell_height": 1}


def under(ruleset, *loads, **fields):
    return checked(cap(*loads, **{"layers": [SOIL], **fields}), ruleset)


def test_characteristic_resistances_are_not_halved():
    assert value(under("gb50007"), "Ra") == approx(RA)


def test_ultimate_resistances_are_not_used():
    assert row(under("gb50007", {"F": 100}, layers=[CLAY]), "pile.mean").verdict == "undetermined"


def test_published_column_punching_resistance():
    piles = [[i * 1.2, j * 1.2] for i in (-1, 1) for j in (-1, 1)]
    body = {"h": 1.1, "column_lx": 0.5, "column_ly": 0.5, "concrete": "C25", "lx": 3.2, "ly": 3.2}
    result = under("gb50007", basic(F=1), positions=piles, pile={"diameter": 0.5}, **body)
    assert row(result, "cap.punching_column").limit.value == approx(5474, rel=1e-3)


@pytest.mark.parametrize(
    ("check", "loads", "good", "bad", "verdict"),
    [
        ("pile.mean", [{"F": 4 * RA - 360}], {}, {"d": 2.01}, "fail"),
        ("pile.max", [{"F": 2000, "My": 1100}], {}, {"given": {"Ra": 740}}, "fail"),
        ("pile.lateral", [{"F": 2000, "Vx": 120, "Vy": 160}], {"given": {"Rha": 50}}, {"given": {"Rha": 49}}, "fail"),
        ("pile.uplift", [{"F": -760}], {"given": {"Ta": 100}}, {"given": {"Ta": 99}}, "fail"),
        ("pile.shaft", [basic(F=10000)], {"given": {"psi_c": 0.8}}, {}, "fail"),
        ("pile.workmanship_factor", [], {"given": {"psi_c": 0.8}}, {"given": {"psi_c": 0.9}}, "fail"),
        ("pile.spacing", [], {}, {"pile": {"diameter": 0.7}}, "advisory"),
        (
            "pile.bell",
            [],
            {"pile": {**BELL, "bell_diameter": 1.2}},
            {"pile": {**BELL, "diameter": 0.35, "bell_diameter": 1.2}},
            "fail",
        ),
        ("pile.embedment", [], {}, {"layers": [{**SOIL, "thickness": 11.6}, SOIL]}, "advisory"),
        ("pile.concrete", [], {}, {"pile": {"concrete": "C20"}}, "fail"),
        ("cap.edge_distance", [], {}, {"lx": 2.6}, "fail"),
        ("cap.width", [], {}, {"positions": [[0, 0]], "lx": 0.45, "column_lx": 0.3, "pile": {"diameter": 0.3}}, "fail"),
        ("cap.thickness", [], {}, {"h": 0.25}, "fail"),
        ("cap.punching_column", [basic(F=4000)], {}, {"h": 0.4}, "fail"),
        ("cap.punching_corner", [basic(F=4000)], {}, {"h": 0.4}, "fail"),
        ("cap.shear", [basic(F=4000)], {}, {"h": 0.4}, "fail"),
    ],
)
def test_each_check_can_go_either_way(check, loads, good, bad, verdict):
    rows = [row(under("gb50007", *loads, **fields), check) for fields in (good, bad)]
    assert [(each.standard, each.verdict) for each in rows] == [("GB 50007-2011", "pass"), ("GB 50007-2011", verdict)]


def test_the_2002_edition_has_its_own_factors():
    result = under("gb50007_2002", basic(F=2000), pile={"method": "pipe", "inner_diameter": 0.4, "concrete": "C80"})
    shaft = row(result, "pile.shaft")
    assert (shaft.demand.value, shaft.limit.value) == approx(((2000 + 1.35 * 360) / 4, 0.75 * 35900 * math.pi * 0.05))
    squat = {"h": 2.1, "a_s": 0.1}  # λ = 0.36/2, below both editions' floors
    limits = [row(under(name, basic(F=1), **squat), "cap.shear").limit.value for name in ("gb50007", "gb50007_2002")]
    assert limits[0] / limits[1] == approx(1.3 / 1.25)
