"""What each format holds, read from the files as their own programs would."""

import io
import re
import subprocess
import sys
from xml.etree import ElementTree

import openpyxl
import pytest
from support.projects import BODY, CLAY, ROOT, cap, checked, pad, value, write
from support.reports import (
    EACH_EXAMPLE,
    HOSTILE,
    audited,
    chapters,
    example,
    hostile,
    mixed,
    parts_of,
    street,
    text_of,
)

import compliance
from compliance.report.book.contents import book as book_of
from compliance.report.document import Figure, Matrix
from compliance.report.formats import Format, render
from compliance.result import product_version

DOCUMENTS = [("text", None), ("xlsx", None), ("docx", "signer"), ("html", "signer")]


def drawn(result, member):
    figures = (block for block in chapters(result, True)[member] if isinstance(block, Figure))
    return {figure.caption.en.split()[0]: ElementTree.fromstring(figure.canvas.svg("en")) for figure in figures}


def labels(svg):
    return [each.text for each in svg.findall("{*}text")]


@pytest.mark.parametrize(("format", "part"), DOCUMENTS)
@pytest.mark.parametrize("language", ["zh", "en"])
def test_every_document_for_the_reviewer_has_the_audit_and_the_record(format, part, language):
    result = audited()
    text = text_of(result, format, language, part=part)
    expected = [f"{words}-{language}" for words in ("remedy", "hint", "scope", "remark")]
    expected += ["3.95", "GB 00000", "plate tests", "Reviewer A", "on the drawing", "rounded", "footings.h"]
    expected += [product_version(), result.sha256, "GB 50007-2011"]
    expected += {
        "zh": [
            "不能代替其判断",
            "原认可已失效",
            "所用数值未经核实",
            "采用的默认值",
            "未提供资料",
            "沉降计算深度 = 基础宽度",
        ],
        "en": [
            "does not replace it",
            "has lapsed",
            "numbers that are unverified",
            "Defaults used",
            "Not provided",
            "depth_rule = width",
        ],
    }[language]
    assert [words for words in expected if words not in text] == []


def test_the_book_opens_with_findings_and_closes_each_check_with_its_clause():
    text = text_of(mixed(), "html", "zh")
    text = text[text.index("复核结论：不满足") :]
    places = [
        text.index(words)
        for words in ("基底平均压力", "设计方数值偏不安全：", "无法判定：", "构件一览", "计算过程", "所用规范")
    ]
    assert places == sorted(places)
    # pk = (1500 + 180)/6
    assert "pk=280 kPa>fa=228.8 kPa，不满足《建筑地基基础设计规范》GB 50007-2011 第 5.2.1 条" in text


def test_word_has_both_documents_with_native_equations_and_figures():
    parts = parts_of(render(mixed(), Format.docx, "zh"))
    for name in (name for name in parts if name.endswith((".xml", ".rels", ".svg"))):
        ElementTree.fromstring(parts[name])
    body = parts["word/document.xml"].decode()
    assert body.index("地基基础审查意见") < body.index("地基基础复核计算书") < body.index("<m:f>")
    links = {
        each.get("Id"): each.get("Target") for each in ElementTree.fromstring(parts["word/_rels/document.xml.rels"])
    }
    pictures = [parts["word/" + links[id]][:4] for id in re.findall(r'r:embed="(\w+)"', body)]
    assert len(pictures) >= 12 and set(pictures) == {b"\x89PNG", b"<svg"}


def test_excel_has_a_row_for_each_check_with_numbers_as_numbers():
    result = mixed()
    book = openpyxl.load_workbook(io.BytesIO(render(result, Format.xlsx, "en")))
    assert book.sheetnames == ["Record", "Checks", "Values", "Claims", "Missing", "Unused"]
    headings, *rows = book["Checks"].values
    assert (len(rows), book["Values"].max_row - 1) == (len(result.checks), len(result.values))
    assert (book["Record"]["A1"].value, rows[0][3]) == ("Street: Fails", "Fails")
    assert book["Checks"].auto_filter.ref == book["Checks"].dimensions
    row = dict(zip(headings, next(row for row in rows if row[:2] == ("J2", "bearing.mean")), strict=True))
    assert [row[name] for name in ("Verdict", "Design", "Limit", "Unit")] == ["Fails", 280, 228.8, "kPa"]
    assert book["Claims"]["H2"].value == pytest.approx(300 / 228.8 - 1)
    assert "footings.h" in [row[0] for row in book["Missing"].values]


@pytest.mark.parametrize("format", ["text", "html", "docx", "xlsx"])
def test_users_text_stays_text(format):
    text = text_of(hostile(), format)
    assert all(name in text for name in HOSTILE if name.isprintable())
    assert r"\x1b[2J\u202e" in text and not {"\x1b", "\u202e"} & set(text)


def test_no_cell_is_a_formula_or_a_link():
    sheets = [xml for name, xml in parts_of(render(hostile(), Format.xlsx, "en")).items() if "worksheets/sheet" in name]
    assert len(sheets) == 6 and not any(b"<f>" in xml or b"hyperlink" in xml for xml in sheets)


def test_base_pressure_is_drawn_over_the_part_in_contact():
    # e = 900/900 = 1 m, so 3 × (1.5 − 1) = 1.5 m of the 3 m bears, and pkmax = 2 × 900/(1.5 × 2) = 600 kPa.
    svg = drawn(checked(pad({"F": 720, "My": 900})), "M")["Base"]
    xs = [float(point.split(",")[0]) for point in svg.find("{*}polygon").get("points").split()]
    assert (max(xs) - min(xs)) / max(float(box.get("width")) for box in svg.findall("{*}rect")) == pytest.approx(0.5)
    assert "600" in labels(svg)


def test_a_cap_shows_its_reactions_sections_and_ground():
    figures = drawn(mixed(), "C1")
    # (2000 + 360)/4 ± 180 × 0.9/3.24
    assert sorted(each for each in labels(figures["Cap,"]) if each.isdigit()) == ["540", "540", "640", "640"]
    assert all(any(words in each for each in labels(figures["Cap,"])) for words in ("cone", "shear", "corner"))
    assert any("water at 3 m" in each for each in labels(drawn(checked(cap(water=3)), "M")["Soil"]) if each)


def test_stresses_are_those_that_were_summed_with_the_cut_off():
    result = checked(pad({"combination": "quasi_permanent", "F": 900}))
    tables = [table for step in result._steps("M", "s") for _, table in step.workings if table.stresses]
    # At the base: 1.5 m down, (900 + 180)/6 − 18 × 1.5 added, on 18 × 1.5.
    assert tables[0].stresses[0] == pytest.approx([1.5, 153, 27])
    assert f"zn = {value(result, 'zn'):.3g} m" in labels(drawn(result, "M")["Added"])


def test_plans_colour_members_by_verdict_and_by_settlement():
    plans = [ElementTree.fromstring(b.canvas.svg("en")) for b in book_of(mixed()) if isinstance(b, Figure)]
    for plan, differing in zip(plans, (("J1", "J2", "J3"), ("J1", "J2")), strict=True):
        fills = {box[0].text.split()[0]: box.get("fill") for box in plan.findall("{*}polygon") if len(box)}
        assert len({fills[name] for name in differing}) == len(differing)


@pytest.mark.parametrize(
    "project", [{"format": 1}, {"format": 1, "footings": [{"id": "M"}]}, pad({"F": -900}), cap(positions=None)]
)
def test_a_project_with_little_in_it_still_renders(project):
    result = checked(project)
    for format in ("html", "docx", "xlsx"):
        assert result.sha256 in text_of(result, format)


@pytest.mark.parametrize("name", EACH_EXAMPLE)
def test_each_example_renders(name):
    text = text_of(example(name), "html", "zh")
    assert "计算过程" in text and not re.search(r"\bnan\b|\bNone\b", text)


def test_each_check_is_worked_on_the_borehole_that_governs_it():
    project = pad({"F": 1100}) | {"options": {"boreholes": "worst"}}
    project["boreholes"].append({"id": "SOFT", "water_depth": "none", "layers": [CLAY | {"fak": 150}]})
    text = text_of(checked(project), "html")
    # fa = 150 + 1.6 × 18 × 1
    assert "Soil column SOFT" in text and ">fa=178.8 kPa, which does not satisfy" in text


def test_loads_by_action_and_an_envelope_of_rulesets_render(tmp_path):
    (tmp_path / "both.yaml").write_text("envelope: [national, shanghai]")
    project = pad() | {
        "loads": [{"member": "M", "action": "dead", "F": 1500}, {"member": "M", "action": "live", "F": 200}]
    }
    # pk = (1500 + 200 + 180)/6
    assert "pk=313.3 kPa" in text_of(checked(project, tmp_path / "both.yaml"), "html")


def test_several_projects_share_a_page_without_sharing_anchors():
    page = render([mixed(), mixed()], Format.html, "en").decode()
    ids = re.findall(r' id="([^"]+)"', page)
    assert page.count("<h1>") == 2 and len(ids) == len(set(ids))
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(ids)


def test_a_plain_check_loads_no_writer_and_json_is_the_same_each_time(tmp_path):
    project = write(street([1500, 600]), tmp_path)
    script = "from compliance.cli import main; main()"
    command = [sys.executable, "-X", "importtime", "-c", script, "check", project, "--format", "json"]
    first, second = (subprocess.run(command, capture_output=True, check=False) for _ in range(2))
    assert first.stdout == second.stdout != b""
    assert not re.search(rb"\| +(docx|resvg_py|compliance\.report\.(writers\.(html|excel)|book))\n", first.stderr)


def test_a_whole_building_is_checked_without_the_slow_libraries_once_its_rules_are_cached():
    command = [sys.executable, "-X", "importtime", "-m", "compliance", "check", ROOT / "examples/tower"]
    *_, warm = (subprocess.run(command, capture_output=True, check=False) for _ in range(2))
    assert warm.returncode == 1 and b"CT842" in warm.stdout
    assert re.findall(rb"\| +(pint|pydantic|rich|scipy|numpy\.ma)\r?\n", warm.stderr) == []


@pytest.mark.parametrize(("format", "part"), [*DOCUMENTS, ("docx", "book")])
def test_a_pass_within_a_limited_scope_says_so_in_the_verdict(format, part):
    result = checked(pad({"F": 2000}) | {"skip": "bearing"})
    assert "Passes (within a limited scope)" in text_of(result, format, part=part)


def test_no_member_that_does_not_pass_shows_a_passing_ratio():
    # J1 passes every check but has an unsafe claim, and J2 lacks its thickness.
    project = street([600, 600, 600]) | {"claims": [{"member": "J1", "symbol": "fa", "value": 300}]}
    del project["footings"][1]["h"]
    blocks = list(book_of(checked(project)))
    summary = next(block.summary for block in blocks if isinstance(block, Matrix))
    assert [(row[0].en, row[3]) for row in summary.rows[:2]] == [("Fails", "–"), ("Undetermined", "–")]
    assert summary.rows[0][2].en == "Unsafe figures"
    plan = ElementTree.fromstring(next(block for block in blocks if isinstance(block, Figure)).canvas.svg("en"))
    assert len({box.get("fill") for box in plan.findall("{*}polygon") if len(box)}) == 3
    assert sum(bool(re.fullmatch(r"0\.\d\d", each or "")) for each in labels(plan)) == 1


def test_a_check_that_some_members_fail_says_so_among_the_passes():
    assert re.search(r"Mean base pressure \S+ \S+ 5.2.1 2 \(Fails: 1\)", text_of(mixed(), "text"))


def test_a_pass_that_rests_on_an_unsafe_given_value_says_so_under_the_verdict():
    text = text_of(checked(pad({"F": 2000}, given={"fa": 400})), "text")
    assert text.index("Unsafe given values (not counted in the verdict) 1") < text.index("The designer's figures")


def test_the_matrix_shows_why_a_member_fails_and_no_failure_as_a_true_inequality():
    project = street([600, 1500]) | {"claims": [{"member": "J1", "symbol": "fa", "value": 300}]}
    ((_, _, (first, second)), *_) = next(b for b in book_of(checked(project)) if isinstance(b, Matrix)).tables
    assert first[-1].verdict == "fail"
    assert "280 kPa, needs ≤ 228.8 kPa" in [cell.tip.en for cell in second if cell]


def test_the_counts_under_the_verdict_include_unverified_numbers():
    assert re.search(r"^Street: Fails .*Resting on unverified numbers \d+", text_of(audited(), "text"))


def test_text_lists_only_the_columns_that_had_to_be_interpreted(tmp_path):
    (tmp_path / "loads.csv").write_text("member,combination,轴力(kN)\nM,standard,600\n", "utf-8")
    result = compliance.check(compliance.load(write(pad() | {"loads": "loads.csv"}, tmp_path)))
    assert "→ F" in text_of(result, "text") and "member → member" not in text_of(result, "text")


@pytest.mark.parametrize(("format", "part"), [*DOCUMENTS, ("docx", "book")])
def test_a_member_left_out_of_a_check_that_others_get_is_named(format, part):
    project = street([600, 600])
    project["footings"][1] = {key: each for key, each in project["footings"][1].items() if key not in BODY}
    project["loads"].pop()  # its basic combination
    assert re.search(
        r"for some members, so not checked ?[^:]*[Pp]unching[^:]*: J2", text_of(checked(project), format, part=part)
    )


def test_a_driven_piles_displacement_is_not_worded_as_a_measure_against_liquefaction():
    text = text_of(checked(cap({"F": 900}, pile={"method": "precast"})), "html", "zh", working="all")
    assert "挤土效应=挤土" in text


def test_the_plan_draws_true_outlines_with_their_piles_and_walls():
    project = street([600]) | {"piles": cap()["piles"]}
    corners = [[0, 0], [4, 0], [4, 1], [1, 1], [1, 2], [0, 2]]
    piled = {"id": "L", "pile": project["piles"][0]["id"], "outline": corners, "positions": [[0.5, 0.5], [3.5, 0.5]]}
    project["caps"] = [piled | {"x": 10, "y": 0, "rotation": 90, "d": 2, "h": 1}]
    project["walls"] = [{"id": "Q", "x1": 9.5, "y1": 0.5, "x2": 9.5, "y2": 3.5, "thickness": 0.2}]
    plan = ElementTree.fromstring(next(b for b in book_of(checked(project)) if isinstance(b, Figure)).canvas.svg("en"))
    shapes = [
        [complex(*map(float, p.split(","))) for p in each.get("points").split()] for each in plan.findall("{*}polygon")
    ]
    (outline,) = (shape for shape in shapes if len(shape) == 6)
    width, height = (max(each) - min(each) for each in zip(*((p.real, p.imag) for p in outline), strict=True))
    assert height / width == pytest.approx(2, rel=0.01)  # 4 m by 2 m, turned upright
    piles = [sum(shape) / len(shape) for shape in shapes if len(shape) > 6]
    assert abs(piles[0] - piles[1]) == pytest.approx(0.75 * height, rel=0.01) and piles[0].real == pytest.approx(
        piles[1].real, abs=0.1
    )
    assert sum(len(shape) == 4 for shape in shapes) == 3  # J1, its column, and the wall


def test_an_input_that_took_no_part_is_told_to_the_reviewer_and_not_to_the_designer():
    result = checked(cap({"F": 900}, count=1, positions=[[0, 0]], cap_effect=True))
    assert all("计入承台效应" in text_of(result, format, "zh", part=part) for format, part in DOCUMENTS)
    assert "未参与验算" not in text_of(result, "docx", "zh")
