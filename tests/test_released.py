"""What a release offered still works: its public names, and the files that users stored with it.

Nothing is ever taken out of released/ or changed in it. `python -m tools.reference --release-names` adds today's names.
"""

import json
import shutil
from pathlib import Path

import pytest
from support.projects import cap, loaded
from support.reports import text_of
from typer.testing import CliRunner

import compliance
from compliance.cli.app import application
from tools.reference.public_names import present_names, promised_names

RELEASED = Path(__file__).with_name("released")


def test_no_public_name_has_gone():
    now, then = present_names(), promised_names(RELEASED)
    assert [(key, part) for key, parts in then.items() for part in parts if part not in now.get(key, ())] == []
    assert then.keys() <= now.keys()


def test_files_of_format_1_open_whole(tmp_path):
    folder = shutil.copytree(RELEASED / "format-1", tmp_path / "stored")
    stored, now = json.loads((folder / "result.json").read_bytes()), compliance.check(compliance.load(folder)).to_dict()
    assert stored.keys() <= now.keys()
    for rows in ("checks", "values", "claims"):
        assert stored[rows][0].keys() <= now[rows][0].keys()
    checks = {(row["member"], row["id"]): row for row in now["checks"]}
    assert checks["J1", "office.depth"]["verdict"] == "fail"  # 1.5 m against the office's 1.8 m
    assert checks["J1", "office.depth"]["accepted"]["lapsed"] is False
    assert now["claims"][0]["finding"] == "unsafe"  # fa = 200 + 1.6 × 18 × 1, and 260 is claimed

    def run(*arguments):
        return CliRunner().invoke(application(), [*map(str, arguments), "--lang", "en"], catch_exceptions=False)

    assert "Remaining findings 2" in run("diff", folder / "result.json", folder).stdout
    assert run("size", folder, "-o", tmp_path / "sized.yaml").exit_code == 1  # no size mends the depth


def test_a_pack_keeps_the_names_that_later_releases_took_too():
    """Its field, list, item, values, table and check id are each the name of something built in."""
    folder = RELEASED / "format-1-namesakes"
    stored, now = json.loads((folder / "result.json").read_bytes()), compliance.check(compliance.load(folder)).to_dict()

    def told(result):
        checks = [row for row in result["checks"] if row["id"] in ("footing.ties", "bearing.mean", "bearing.edge")]
        values = [row for row in result["values"] if row["symbol"] in ("is_round", "A_bearing", "subgrade_modulus")]
        keys = ("member", "id", "verdict", "demand", "limit", "missing", "accepted")
        return [[row[key] for key in keys] for row in checks], values

    assert told(now) == told(stored)


def test_an_acceptance_of_the_first_release_lapses_only_with_its_inputs():
    project = compliance.load(RELEASED / "format-1-namesakes")

    def lapsed(project):
        return {row.id: row.accepted.lapsed for row in compliance.check(project).checks if row.accepted}

    assert lapsed(project) == {"bearing.mean": False, "bearing.edge": False, "footing.ties": False}
    # The figures stay as they are, so only the record of what each check read can show it.
    changed = project.with_changes(layers={"*": {"e": 0.75}})
    assert lapsed(changed) == {"bearing.mean": True, "bearing.edge": True, "footing.ties": False}


def test_a_value_given_for_a_pack_is_not_given_to_its_namesake_in_the_general_codes(tmp_path):
    folder = shutil.copytree(RELEASED / "format-1-namesakes", tmp_path / "stored")
    (folder / "ruleset.yaml").write_text("{extends: gb50007, folders: office}")
    rows = compliance.check(compliance.load(folder)).checks
    assert [row.verdict for row in rows if row.id == "footing.ties"] == ["fail", "pass", "undetermined"]


def test_a_pack_reads_and_replaces_rules_whose_form_has_changed():
    """They now vary over one more list, or are in another standard. The stored rows are those that 0.1 gave."""
    folder = RELEASED / "format-1-forms"
    stored, now = (
        json.loads((folder / "own-rows.json").read_bytes()),
        compliance.check(compliance.load(folder)).to_dict(),
    )
    for sort, rows in stored.items():
        found = [{key: row[key] for key in rows[0]} for row in now[sort]]
        assert [row for row in rows if row not in found] == []


def test_a_whole_building_opens_with_all_that_its_reviewer_stored():
    folder = RELEASED / "format-1-buildings"
    stored, result = json.loads((folder / "result.json").read_bytes()), compliance.check(compliance.load(folder))
    now, rows = result.to_dict(), {(row.member, row.id): row for row in result.checks}
    assert stored.keys() <= now.keys() and now["types"] == stored["types"]
    assert {(row["member"], row["id"]) for row in stored["checks"] if row["verdict"] == "fail"} <= rows.keys()
    # fak is only in supplied.yaml, and the depth is from the basement's floor: 200 + 1.6 × 19 × (0.9 − 0.5).
    assert rows["J-1", "bearing.mean"].limit.value == pytest.approx(212.16)
    assert rows["CT-1", "pile.mean"].accepted.lapsed is False

    sheet, second = (text_of(result, "docx", "zh", part=part) for part in ("comments", "second"))
    assert all(words in sheet for words in ("审-007", "结施-02", "地下室外墙未注明抗渗等级。"))
    assert "已补充。" in second
    compared = CliRunner().invoke(application(), ["diff", str(folder / "result.json"), str(folder), "--lang", "en"])
    assert "Remaining findings" in compared.stdout


@pytest.mark.parametrize("name", ["first.xlsx", "buildings.xlsx"])
def test_a_workbook_opens_with_every_column_read(name):
    """They are the templates of release 0.1 and of the first release with whole buildings."""
    project = compliance.load(RELEASED / "format-1-workbooks" / name)
    assert [heading for reading in project.readings for heading in reading.ignored] == []
    area = next(row.value for row in compliance.evaluate(project, "A") if row.member == "J1")
    assert area == pytest.approx(2.8 * 2.4)


def test_a_workbook_of_tables_still_supplies_them():
    """Its two rows, 1.0 at 10 m and 0.8 at 20 m, are made up. The tips are at 12 m."""
    project = loaded(cap({"F": 2000, "combination": "quasi_permanent"}))
    (found,) = compliance.evaluate(project, "psi_m", RELEASED / "format-1-workbooks/tables.xlsx")
    assert (found.value, found.provenance != "unverified") == (pytest.approx(0.96), True)
