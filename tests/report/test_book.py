"""Which members the calculation book works, and that its working can be worked through."""

import math
import re

import pytest
from support.projects import CLAY, cap, checked, pad
from support.reading_back import faults
from support.reports import EACH_EXAMPLE, chapters, example, lines_of, street, text_of

from compliance.report.book.contents import book
from compliance.report.document import Chapter, Derivation, Grid, Heading, Line
from compliance.report.maths.equation import Formula
from compliance.report.maths.formulas import figure
from compliance.report.writers.terminal import plain


def headings(blocks):
    return [block.words.en for block in blocks if isinstance(block, Heading)]


def grids(blocks):
    every = [line for block in blocks for line in (block.lines if isinstance(block, Derivation) else [block])]
    tables = (grid for grid in every if isinstance(grid, Grid))
    return [[[plain(cell, "en") for cell in row] for row in (grid.headings, *grid.rows)] for grid in tables]


def test_members_that_are_alike_share_a_chapter_with_one_worked_and_all_in_a_table():
    found = chapters(checked(street([500, 900, 700])))
    assert [name for name in found if "J" in name] == ["J1 and 2 like it"]
    blocks = found["J1 and 2 like it"]
    # pk = (900 + 180)/6 is worked, and (500 + 180)/6 only listed.
    assert sum("pk =" in line and "180 kPa" in line for line in lines_of(blocks)) == 2
    assert not any("113.3" in line for line in lines_of(blocks))
    table = next(rows for rows in grids(blocks) if rows[0][:1] == ["Member"])
    assert [row[0] for row in table[1:]] == ["J1", "J2", "J3"] and "113.3 ≤ 228.8 (0.50)" in table[1]


def test_a_failing_member_is_worked_for_what_it_fails_and_shares_that_with_its_equals():
    blocks = chapters(checked(street([1700, 1300, 1300, 600])))["J1 and 3 like it"]
    own = [words for words in headings(blocks) if words.startswith("J")]
    assert len(own) == 1 and own[0].startswith("J2, J3: Mean base pressure")
    assert sum(line.startswith("fa =") for line in lines_of(blocks)) == 1


def test_a_type_is_worked_again_on_each_borehole_but_only_for_the_ground():
    project = street([600, 600])
    project["boreholes"].append({"id": "SOFT", "water_depth": "none", "layers": [CLAY | {"fak": 150}]})
    for footing, hole in zip(project["footings"], project["boreholes"], strict=True):
        footing["borehole"] = hole["id"]
    lines = lines_of(chapters(checked(project))["J1 and 1 like it"])
    assert sorted(line.rpartition("= ")[2] for line in lines if line.startswith("fa =")) == ["178.8 kPa", "228.8 kPa"]
    assert sum(line.startswith("h0 =") for line in lines) == 1


def test_a_member_that_departs_from_its_type_does_not_stand_for_it():
    project = street([600, 600, 700])
    body = {key: value for key, value in project["footings"][0].items() if key not in ("id", "x", "y")}
    project["footing_types"] = [body | {"id": "DJ"}]
    project["footings"] = [{"id": each["id"], "x": each["x"], "y": 0, "type": "DJ"} for each in project["footings"]]
    project["footings"][2]["h"] = 0.55
    blocks = chapters(checked(project))["DJ (3 members)"]
    assert re.search(r"J[12] is worked", blocks[0].words.en)
    assert any(row[:2] == ["J3", "0.55 m"] for table in grids(blocks) for row in table)


def test_a_sum_over_layers_is_a_table():
    layers = [CLAY | {"thickness": 6, "qsik": 30}, CLAY | {"thickness": 40, "qsik": 50}]
    result = checked(cap({"F": 900}, layers=layers, d=2, pile={"length": 10}))
    table = next(rows for rows in grids(chapters(result)["M"]) if "li (m)" in rows[0])
    assert [row[1:] for row in table] == [
        ["qsik (kPa)", "li (m)", "qsik·li (kN/m)"],
        ["30", "4", "120"],
        ["50", "6", "300"],
        ["", "", "420"],
    ]


def test_identities_idle_terms_and_needless_digits_are_left_out():
    lines = lines_of(chapters(checked(pad({"F": 1111.11, "My": 7.77})))["M"])
    assert "A = lx·ly = 3 × 2 = 6 m²" in lines
    assert "fa = fak + ηd·γm·(d − 0.5) = 200 + 1.6 × 18 × (1.5 − 0.5) = 228.8 kPa" in lines
    # ex = 7.77/1291.11
    assert any(line.startswith("ex =") and line.endswith("= 0.00602 m") for line in lines)
    assert not any(re.search(r"Lx =|[+−] 0 |\?", line) for line in lines)


def test_every_step_of_every_member_is_there_on_request():
    found = chapters(checked(street([500, 900])), in_full=True)
    assert {"J1", "J2"} <= found.keys() and "Lx = lx = 3 m" in lines_of(found["J1"])


def test_beyond_the_worst_many_types_a_failing_one_has_only_what_it_fails(monkeypatch):
    monkeypatch.setattr("compliance.report.book.contents._MOST_IN_FULL", 2)
    project = street([1700, 1300])
    project["footings"][1]["h"] = 0.7
    found = chapters(checked(project))
    assert "Design data" in headings(found["J1"]) and "Design data" not in headings(found["J2"])
    assert any("Mean base pressure" in words for words in headings(found["J2"]))


def test_design_data_are_those_of_the_members_own_part():
    found = chapters(example("tower"))
    garage = next(blocks for name, blocks in found.items() if name.startswith("CT-4"))
    cells = [cell for row in grids(garage)[0] for cell in row]
    assert "frame" in cells and not any("shear" in cell for cell in cells)


def test_caps_beside_a_raft_are_not_said_to_lack_what_only_a_raft_needs():
    assert "foundation.tall_embedment" not in [each.id for each in example("tower").undeclared]


def test_round_off_is_printed_as_zero():
    assert [figure(number) for number in (2e-12, -3e-11, 2.5e-7)] == ["0", "0", "2.5e-07"]


def test_a_near_miss_shows_the_digits_that_decide_it():
    assert "pk = 228.80001 kPa > fa = 228.8 kPa" in text_of(checked(pad({"F": 1192.80006})), "docx")


def bare(line):
    """A substitution with no units is in those of its result."""
    *before, figures, result = line.split(" = ")
    has_units = re.search(r"\d (?!×)[A-Za-z]", figures)
    return " = ".join([*before, figures, result if has_units or "%" in result else result.partition(" ")[0]])


@pytest.mark.parametrize("name", EACH_EXAMPLE)
def test_each_line_of_each_example_works_through_to_its_result(name):
    blocks = [block for each in book(example(name)) if isinstance(each, Chapter) for block in each.blocks]
    lines = [line for block in blocks for line in (block.lines if isinstance(block, Derivation) else [block])]
    formulas = [part for line in lines if isinstance(line, Line) for part in line.parts if isinstance(part, Formula)]
    printed = [plain(formula, "en") for formula in formulas if len(formula.terms) > 2]
    printed = [bare(line) if " = " in line and not re.search("[<>≤≥]", line) else line for line in printed]
    arithmetic = (
        re.sub(r"(?<=[\d)])²", "^2", re.sub(r"(?<=[\d)])³", "^3", line)).replace("√", "sqrt") for line in printed
    )
    found = [faults(line, close=8e-3) for line in arithmetic]
    assert [line for _, wrong in found for line in wrong] == [] and sum(compared for compared, _ in found) > 4
    for table in (table for table in grids(blocks) if table[-1][0] == "Total"):
        *terms, total = (float(row[-1].replace("−", "-")) for row in table[1:])
        assert math.isclose(sum(terms), total, abs_tol=5e-3 * sum(map(abs, terms)))


def test_the_warehouse_has_a_chapter_for_each_size_of_cap_and_few_formulas():
    found = chapters(example("warehouse"))
    assert len(found.keys() - {"the project"}) == 6
    assert sum(len(lines_of(blocks)) for blocks in found.values()) < 400
