"""The kinds of fault that users of similar tools have met."""

import copy
import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from projects import BODY, CLAY, MUD, basic, cap, checked, pad, row

import compliance
from compliance import units
from compliance.report.formulas import Printer
from compliance.report.working import working


def steps(low, high, step):
    return st.integers(round(low / step), round(high / step)).map(lambda n: round(n * step, 6))


loads = st.fixed_dictionaries(
    {"F": steps(-200, 5000, 50), "Mx": steps(-600, 600, 50), "My": steps(-600, 600, 50), "Vx": steps(-60, 60, 20)}
)


@st.composite
def projects(draw):
    layers = [{**CLAY, "thickness": draw(steps(3, 15, 1))}, {**MUD, "Es": draw(steps(1, 5, 1))}]
    water, first, second = draw(steps(0, 6, 1)), draw(loads), draw(loads)
    rows = [first, second, basic(**first), {**first, "combination": "quasi_permanent"}]
    if draw(st.booleans()):
        return pad(*rows, layers=layers, water=water, lx=draw(steps(1.5, 5, 0.5)), **BODY)
    spots = st.tuples(steps(-1.2, 1.2, 0.6), steps(-1.8, 1.8, 0.9)).map(list)
    positions = draw(st.lists(spots, min_size=1, max_size=6, unique_by=tuple))
    pile = {"method": draw(st.sampled_from(["precast", "slurry_bored"])), "diameter": draw(steps(0.4, 1, 0.3))}
    return cap(*rows, layers=layers, water=water, positions=positions, ly=4.4, column_ly=0.8, pile=pile)


def rows_of(project):
    lists = [rows for rows in project.values() if isinstance(rows, list)]
    return [row for rows in (*lists, project["boreholes"][0]["layers"]) for row in rows]


def assert_same_checks(a, b):
    assert [(c.id, c.verdict) for c in a.checks] == [(c.id, c.verdict) for c in b.checks]
    assert [c.utilisation or 0 for c in a.checks] == pytest.approx(
        [c.utilisation or 0 for c in b.checks], rel=1e-6, abs=1e-9
    )


@settings(max_examples=6)
@given(projects())
def test_removing_an_input_never_hides_a_failure(project):
    failing = {check.id for check in checked(project).checks if check.verdict == "fail"}
    for index, fields in enumerate(rows_of(project) if failing else ()):
        for field in fields.keys() - {"Mx", "My", "Vx"}:  # these have a documented default
            lacking = copy.deepcopy(project)
            del rows_of(lacking)[index][field]
            try:
                result = checked(lacking)
            except compliance.InputError:
                continue
            after = {check.id: check.verdict for check in result.checks}
            assert all(after.get(check) in ("fail", "undetermined") for check in failing), field
            assert all(check.marks for check in result.checks if check.verdict == "undetermined")


@given(steps(1, 2.9, 0.1), steps(1, 2.9, 0.1), st.sampled_from([("kN", 1), ("N", 1000), ("MN", 0.001)]))
def test_a_value_at_its_limit_passes_in_any_unit(lx, ly, unit):
    force = (228.8 - 30) * lx * ly * unit[1]
    for factor, verdict in ((1, "pass"), (1.000001, "fail")):
        result = checked(pad({"F": f"{force * factor!r} {unit[0]}"}, lx=f"{lx * 1000:.0f} mm", ly=ly))
        assert row(result, "bearing.mean").verdict == verdict


@given(projects())
def test_the_same_project_in_mm_n_and_mpa(project):
    lengths = ("lx", "ly", "d", "h", "thickness", "diameter", "length", "water_depth")
    scales = dict.fromkeys(lengths, (1e3, "mm")) | dict.fromkeys(("fak", "qsik", "qpk"), (1e-3, "MPa"))
    scales |= {"F": (1e3, "N"), "Vx": (1e3, "N"), "Mx": (1e6, "N*mm"), "My": (1e6, "N*mm"), "Es": (1e3, "kPa")}
    converted = copy.deepcopy(project)
    for fields in rows_of(converted):
        fields.update(
            {name: f"{fields[name] * factor} {unit}" for name, (factor, unit) in scales.items() if name in fields}
        )
    a, b = checked(project), checked(converted)
    assert_same_checks(a, b)
    assert [(v.symbol, v.unit, pytest.approx(v.value, abs=1e-9)) for v in a.values] == [
        (v.symbol, v.unit, v.value) for v in b.values
    ]


@given(projects(), st.booleans())
def test_turning_or_mirroring_a_member_with_its_loads_changes_nothing(project, mirror):
    moved = copy.deepcopy(project)
    for fields in rows_of(moved):
        if "F" in fields:
            mx, my, vx = fields["Mx"], fields["My"], fields["Vx"]
            fields.update({"My": -my, "Vx": -vx} if mirror else {"Mx": -my, "My": mx, "Vx": 0, "Vy": vx})
        if "positions" in fields:
            fields["positions"] = [[-x, y] if mirror else [-y, x] for x, y in fields["positions"]]
        if "lx" in fields and not mirror:
            fields.update(
                lx=fields["ly"], ly=fields["lx"], column_lx=fields["column_ly"], column_ly=fields["column_lx"]
            )
    assert_same_checks(checked(project), checked(moved))


def read_back(printed):
    """Evaluate printed arithmetic with Python alone."""
    factors = {
        "kN·m²": 1,
        "kN·m": 1,
        "kN/m³": 1,
        "kN/m": 1,
        "kPa": 1,
        "MPa": 1e3,
        "kN": 1,
        "mm": 1e-3,
        "m²": 1,
        "m³": 1,
        "m": 1,
        "%": 0.01,
        "°": math.pi / 180,
    }
    pattern = rf"([\d.]+(?:e[+-]?\d+)?) ?({'|'.join(factors)})"
    source = re.sub(pattern, lambda match: f"({match[1]}*{factors[match[2]]})", printed)
    source = source.translate(str.maketrans({"×": "*", "−": "-", "^": "**", "π": "pi"}))
    return eval(source, vars(math) | {"ln": math.log, "clip": lambda x, low, high: min(max(x, low), high)})


@given(projects())
def test_each_printed_substitution_evaluates_to_its_result_and_every_rule_renders(project):
    result, show, compared = checked(project), Printer("en", {}), 0
    for name in [*(check.id for check in result.checks if check.standard), *(value.symbol for value in result.values)]:
        trace = result.explain("M", name)
        assert all(len(list(working("M", trace, language))) > 2 for language in ("zh", "en"))
        for step in trace:
            if step.numbers and step.result.op == "number" and "?" not in (printed := show(step.numbers)):
                expected = step.result.detail[0] * units.unit(step.result.detail[1]).factor
                assert read_back(printed) == pytest.approx(expected, rel=1e-3, abs=0.02), printed
                compared += 1
    assert compared > 10
