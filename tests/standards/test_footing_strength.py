"""Expected numbers are published check values, or are worked out in the test."""

import pytest
from projects import basic, checked, pad, row, value
from pytest import approx

BODY = {"h": 0.5, "a_s": 0.05, "column_lx": 0.4, "column_ly": 0.4, "concrete": "C20"}


@pytest.mark.parametrize(("force", "verdict"), [(900, "pass"), (1500, "fail")])
def test_punching(force, verdict):
    result = checked(pad(basic(F=force), **BODY))
    punching = row(result, "footing.punching")
    assert (punching.demand.value, punching.limit.value) == approx((force / 6 * (0.85 * 2 - 0.35**2), 294.5), rel=1e-3)
    assert (punching.verdict, row(result, "footing.shear").verdict) == (verdict, "not_applicable")


@pytest.mark.parametrize(("force", "verdict"), [(900, "pass"), (1100, "fail")])
def test_a_narrow_pad_is_checked_in_shear(force, verdict):
    shear = row(checked(pad(basic(F=force), ly=1.2, **BODY)), "footing.shear")
    assert (shear.demand.value, shear.limit.value) == approx((force * 1.3 / 3, 0.7 * 1100 * 1.2 * 0.45))
    assert shear.verdict == verdict


def test_bending_of_a_pad():
    # Net pressures of 254.34 kPa at the edge and 212.87 kPa at the face, 1 m from it.
    load = basic(F=5 * 202.5, My=51.84 * 2 * 2.5**2 / 6)
    assert value(checked(pad(load, lx=2.5, **BODY | {"column_lx": 0.5})), "M_face_x") == approx(178.2, rel=1e-3)


def test_bending_of_a_strip():
    # Net pressures of 330.75 and 209.25 kPa at the edges.
    result = checked(pad(basic(F=540, My=60.75 * 4 / 6), shape="strip", lx=2, ly=None, **BODY))
    assert value(result, "M_face_x") == approx(100.7, rel=1e-3)
    assert row(result, "footing.shear").demand.unit == "kN/m"


def test_lift_off_and_missing_loads_are_undetermined_and_no_structure_is_listed_once():
    for project in (pad(basic(F=300, My=400), **BODY), pad(**BODY)):
        assert row(checked(project), "footing.punching").verdict == "undetermined"
    assert "footing.punching" in [each.id for each in checked(pad()).undeclared]
