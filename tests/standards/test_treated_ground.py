"""Expected numbers are worked out in the test, from the clauses."""

import math

import pytest
from projects import CLAY, MUD, checked, pad, row, value
from pytest import approx

SOIL = CLAY | {"fak": 100, "qsia": 15, "qpa": 500}
AREA = math.pi / 16
COLUMNS = {"diameter": 0.5, "length": 10, "spacing": 1.5, "pattern": "square", "fsk": 100, "fcu": 2}


def treated(method, force=600, layers=(SOIL,), given=None, **fields):
    treatment = {"id": "T", "method": method, **({} if method == "cushion" else COLUMNS), **fields}
    return checked(pad({"F": force}, layers=layers, treatment="T", given=given) | {"treatments": [treatment]})


def test_mixed_columns_take_the_lesser_capacity_and_the_safe_ends():
    result, m = treated("mixing"), (0.5 / 1.695) ** 2
    assert value(result, "Ra") == approx(0.2 * 2000 * AREA)
    assert value(result, "fa") == approx(m * 400 + 0.4 * (1 - m) * 100 + 18)
    strength = row(result, "treatment.strength")
    assert (strength.verdict, strength.limit.value) == ("fail", approx(75 * math.pi + 0.4 * 100 * AREA))


@pytest.mark.parametrize(("fcu", "verdict"), [(10, "pass"), (5, "fail")])
def test_strength_of_cfg_piles(fcu, verdict):
    # 4 λ Ra/Ap = 3.2 × (1200 + 500) = 5440 kPa, before the depth term.
    assert row(treated("cfg", fcu=fcu), "treatment.strength").verdict == verdict


@pytest.mark.parametrize(
    ("method", "field", "within", "outside", "check"),
    [
        ("cfg", "lambda", 0.85, 1, "lambda"),
        ("cfg", "beta", 0.9, 0.8, "beta"),
        ("mixing", "alpha_p", 0.5, 1, "alpha_p"),
        ("mixing", "eta", 0.25, 0.3, "eta"),
        ("stone", "n", 3, 5, "stress_ratio"),
    ],
)
def test_a_coefficient_outside_its_range_is_a_finding(method, field, within, outside, check):
    verdicts = [row(treated(method, **{field: number}), f"treatment.{check}").verdict for number in (within, outside)]
    assert verdicts == ["pass", "advisory"]


def test_jet_columns_and_ultimate_resistances_need_inputs():
    assert "treatments.lambda" in row(treated("jet"), "bearing.mean").missing
    assert "layers.qsia" in row(treated("cfg", layers=[CLAY]), "bearing.mean").missing


@pytest.mark.parametrize(
    ("force", "given", "verdict"),
    [
        (250, None, "pass"),
        (900, None, "undetermined"),
        (900, {"theta_below": 0}, "fail"),
        (900, {"theta_below": 20}, "pass"),
    ],
)
def test_mud_under_the_columns(force, given, verdict):
    result = treated("cfg", force, [SOIL | {"thickness": 12}, MUD], given | {"fspk": 90} if given else {"fspk": 90})
    assert row(result, "bearing.weak_layer").verdict == verdict


@pytest.mark.parametrize(
    ("thickness", "theta", "bearing", "range_"), [(0.4, 0, "fail", "advisory"), (0.75, 25, "pass", "pass")]
)
def test_a_cushion(thickness, theta, bearing, range_):
    result = treated("cushion", 900, material="sand", thickness=thickness, fak=180)
    assert (value(result, "theta"), value(result, "fa")) == approx((theta, 198))
    assert (row(result, "cushion.bearing").verdict, row(result, "cushion.thickness").verdict) == (bearing, range_)
