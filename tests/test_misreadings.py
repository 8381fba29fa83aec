"""Tables that look ordinary, and would give a wrong number if they were read at face value."""

import pytest
import xlsxwriter
from projects import CLAY, checked, pad, value, write

import compliance
from compliance.project.soil_names import kinds_in


def load(folder, name, table, **settings):
    (folder / "table.csv").write_text(table.replace("|", "\n"), encoding="utf-8")
    return compliance.load(write(pad({"F": 900}) | {name: {"file": "table.csv", **settings}}, folder))


@pytest.mark.parametrize("heading", ["Mx_max", "X向弯矩", "Moment Mx", "Mx/tf·m", "柱底剪力", "M2"])
def test_a_column_like_a_moment_is_not_ignored_as_that_would_make_it_zero(tmp_path, heading):
    table = f"柱号,组合,N,{heading}|M,标准,900,50"
    with pytest.raises(compliance.InputError, match=r"column D.*ambiguous"):
        load(tmp_path, "loads", table)
    assert load(tmp_path, "loads", table, columns={heading: "ignore"}).readings[0].ignored == (heading,)


@pytest.mark.parametrize(
    "heading",
    [
        "承载力特征值fa",
        "修正后的承载力fak",
        "压缩模量Es2-4",
        "e0",
        "不排水强度c",
        "干密度ρ",
        "浮重度γ",
        "抗拔qsik",
        "沉管灌注桩qsik",
    ],
)
def test_a_heading_that_only_partly_names_a_field_is_refused(tmp_path, heading):
    with pytest.raises(compliance.InputError, match=r"column B.*ambiguous"):
        load(tmp_path, "soils", f"层号,{heading},名称|1,12,黏土")


@pytest.mark.parametrize(
    ("heading", "field"),
    [
        ("承载力建议值fak", "fak"),
        ("黏聚力标准值ck", "ck"),
        ("孔隙比e0", "e"),
        ("灌注桩qsik", "qsik_bored"),
        ("土的重度γ", "gamma"),
    ],
)
def test_words_that_leave_the_quantity_alone_are_read(tmp_path, heading, field):
    assert load(tmp_path, "soils", f"层号,{heading}|1,12").readings[0].columns[1][1] == field


@pytest.mark.parametrize(
    ("table", "settings", "message"),
    [
        ("柱号,组合,轴力(N)|M,标准,900", {}, "symbol, or newtons"),
        ("柱号,组合,轴力(N)|M,标准,900", {"columns": {"轴力(N)": "F"}}, "symbol, or newtons"),
        ("柱号,组合,轴力/tf|M,标准,90", {"columns": {"轴力/tf": "F"}}, '"tf" is not known'),
        ("柱号,组合,N,Mx,My|,,kN,tf·m,kN·m|M,标准,900,5,0", {}, "ambiguous"),
        ("柱底内力（单位：t）|柱号,组合,N|M,标准,90", {}, "unit t is stated"),
        ("柱号;组合;N;Mx|M;标准;1.250;12,5", {}, "decimal commas"),
        ("柱号,组合,N,Mx,备注|M,标准,1,250.0,50,", {}, "may have been split"),
        ("柱号,组合,N|M,标准,900|#1,标准,9000", {}, 'no "#1"'),
        ("柱号,组合,N,B1|M,标准,900,50", {"columns": {"B2": "My"}}, "not in the header"),
    ],
)
def test_loads_that_would_come_out_too_small_are_refused(tmp_path, table, settings, message):
    with pytest.raises(compliance.InputError, match=message):
        load(tmp_path, "loads", table, **settings)


@pytest.mark.parametrize(
    ("name", "table", "settings"),
    [
        ("loads", "单位：kN、kN·m|柱号,组合,N|M,标准,900", {}),
        ("loads", "柱号,组合,Fz/MN|M,标准,0.9", {"columns": {"Fz/MN": "F"}}),
        ("footings", "编号,lx,ly,d|M,3 m,2 m,1500 mm", {}),
        ("footings", "编号,lx,ly,埋深(d)|M,3,2,1.5", {}),
    ],
)
def test_units_beside_the_numbers_or_the_headings(tmp_path, name, table, settings):
    assert value(compliance.check(load(tmp_path, name, table, **settings)), "pk") == pytest.approx((900 + 180) / 6)


def test_a_percentage_that_excel_stores_as_a_fraction_is_refused(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "soils.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["层号", "黏粒含量"])
        sheet.write_row(1, 0, ["1", 0.12], book.add_format({"num_format": "0%"}))
    with pytest.raises(compliance.InputError, match="percentages"):
        compliance.load(write(pad({"F": 900}) | {"soils": "soils.xlsx"}, tmp_path))


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("花岗岩残积土", None),
        ("风化岩", None),
        ("强~中风化泥岩", "weathered_rock"),
        ("中等风化灰岩", "rock"),
        ("moderately weathered granite", "rock"),
        ("回填碎石", "fill"),
        ("冲填粉砂", "fill"),
    ],
)
def test_ground_is_not_taken_for_better_than_its_name_says(name, kind):
    assert kinds_in(name)[0] == kind


def test_a_cut_below_the_water_table_buoys_no_more_than_the_foundation():
    project = pad({"F": 900}, layers=[CLAY], water=1) | {"building": {"ground_level": 7}}
    project["boreholes"][0]["level"] = 10
    assert value(checked(project), "Gk") == pytest.approx(6 * (20 - 10) * 1.5)
