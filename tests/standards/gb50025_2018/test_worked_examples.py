"""Problems from China's examination for geotechnical engineers. Each sample stands for the metre around it."""

import numpy as np
import pytest
from support.projects import CLAY, cap, checked, pad, row, value
from support.reports import chapters, lines_of

import compliance


def samples(self_weight, loaded):
    """In thousandths, from 1 m down."""
    loess = {"name": "黄土", "gamma": 16, "qsik": 40}
    tested = (
        loess | {"thickness": 1, "self_collapse_coefficient": own / 1000, "collapse_coefficient": whole / 1000}
        for own, whole in zip(self_weight, loaded, strict=True)
    )
    return [{"name": "耕土", "thickness": 0.5, "gamma": 16}, *tested, CLAY]


def in_region(project, region, **building):
    return checked(project | {"building": project["building"] | {"loess_region": region} | building})


DEEP = samples(
    [12, 10, 12, 14, 16, 30, 35, 30, 40, 42, 40, 40, 50, 10, 8],
    [75, 76, 70, 65, 60, 60, 55, 50, 45, 43, 42, 40, 50, 10, 8],
)


def test_a_site_that_collapses_under_its_own_weight():
    """Δzs is as published. Δs is model-calculated with the 2018 factors: 1.5 × 331 + 1.2 × 235 + 0.9 × 1.2 × 90."""
    result = in_region(pad(layers=DEEP), "longdong")
    found = [value(result, name) for name in ("Delta_zs", "Delta_s", "collapse_grade")]
    assert found == pytest.approx([387.6, 875.7, 4])


def test_the_book_works_out_the_amounts_though_the_depth_of_treatment_governs():
    project = pad({"F": 500}, layers=DEEP)
    project["building"] |= {"loess_region": "longdong", "loess_class": "A"}
    lines = lines_of(chapters(compliance.check(compliance.load(project)))["M"])
    assert [figure for figure in ("387.6", "875.7") if not any(figure in line for line in lines)] == []


def test_rising_water_makes_wetting_certain():
    result = in_region(pad(layers=DEEP), "longdong", water_reaches_loess=True)
    assert value(result, "Delta_s") == pytest.approx(1.5 * 331 + 1.2 * (235 + 90))


def test_a_site_that_collapses_only_under_load():
    layers = samples([7, 11, 12, 14, 13, 15, 17, 13, 10, 2], [68, 64, 49, 37, 48, 25, 18, 14, 17, 5])
    result = in_region(pad(layers=layers), "guanzhong")
    found = [value(result, name) for name in ("Delta_zs", "Delta_s", "collapse_grade")]
    assert found == pytest.approx([28.8, 369.5, 2])


def test_drag_on_a_bored_pile():
    layers = samples([10, 15, 32, 30, 23, 12, 10], [25, 30, 34, 32, 25, 16, 12])
    result = in_region(cap({"F": 300}, layers=layers, pile={"diameter": 0.8}, positions=[[0, 0]]), "guanzhong")
    found = [value(result, name) for name in ("Delta_zs", "loess_neutral_depth", "Qgn")]
    assert found == pytest.approx([90, 3.5, 176], 1e-3)
    assert row(result, "pile.through_loess").verdict == "pass"


def test_the_compressed_depth_against_summed_point_loads():
    """Under 800 kPa on 3 m by 2 m, the stresses govern. Class B treats two thirds of that depth."""
    loess = {"name": "黄土", "thickness": 15, "gamma": 18, "w": 15, "e": 0.9, "Es": 9, "collapse_pressure": 110}
    layers = [loess | {"collapse_coefficient": 0.03, "self_collapse_coefficient": 0}, CLAY]
    result = in_region(pad({"F": 6 * (800 + 27) - 180}, layers=layers), "guanzhong", loess_class="B")
    z = 1.5 * value(result, "depth_to_treat")
    x, y = np.meshgrid(*((np.arange(200) - 99.5) / 200 * side for side in (3, 2)))
    added = (800 * 6 * 3 * z**3 / (2 * np.pi * (x**2 + y**2 + z**2) ** 2.5)).mean()
    assert added == pytest.approx(0.2 * 18 * (1.5 + z), 1e-4)


@pytest.mark.parametrize("unknown", ["lx", "gamma"])
def test_a_stress_that_is_not_known_is_not_taken_to_be_below_the_start_of_collapse(unknown):
    """500 kPa is far over 110 kPa, so class B needs treatment."""
    loess = {"name": "黄土", "thickness": 15, "gamma": 18, "w": 15, "e": 0.9, "Es": 9, "collapse_pressure": 110}
    layers = [loess | {"collapse_coefficient": 0.03, "self_collapse_coefficient": 0}, dict(CLAY)]
    project = pad({"F": 3000}, layers=layers)
    assert row(in_region(project, "guanzhong", loess_class="B"), "ground.collapse").verdict == "fail"
    for each in (*project["footings"], *project["boreholes"][0]["layers"]):
        each.pop(unknown, None)
    assert row(in_region(project, "guanzhong", loess_class="B"), "ground.collapse").verdict == "undetermined"


def test_tips_in_collapsible_loess_do_not_pass_while_the_type_of_the_site_is_unknown():
    """The tips are at 12 m. They pass the layer that is called self-weight, and stop in one that was only tested."""
    called = {"name": "黄土", "thickness": 4, "gamma": 16, "collapsible": "self_weight"}
    tested = {"name": "黄土", "thickness": 20, "gamma": 16, "collapse_coefficient": 0.03}
    result = in_region(cap({"F": 300}, layers=[called, tested, CLAY]), "guanzhong")
    assert row(result, "pile.through_loess").verdict == "undetermined"
