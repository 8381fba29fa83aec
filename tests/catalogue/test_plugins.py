"""Plug-ins as their authors meet them: in another process, installed outside the checkout."""

import os
import re
import shlex
import subprocess
import sys

import pytest
from support.projects import ROOT, pad, write
from typer.testing import CliRunner

from compliance.cli.app import application

PROGRAMS = {"compliance": ["-c", "from compliance.cli import main; main()"], "pip": ["-m", "pip"]}


def run(folder, program, *arguments):
    site = folder / "site"
    environment = os.environ | {
        "PYTHONPATH": os.pathsep.join(filter(None, [str(site), os.environ.get("PYTHONPATH")])),
        "PYTHONUTF8": "1",
        "LC_ALL": "C.UTF-8",
    }
    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--target", site] if program == "pip" else []
    command = [sys.executable, *PROGRAMS[program], *arguments, *offline]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8")


@pytest.mark.thorough
def test_the_tutorial_runs_as_written(tmp_path):
    said = {}
    page = (ROOT / "docs/adding-a-region.md").read_text("utf-8")
    for language, block in re.findall(r"```(\w+)\n(.*?)```", page, re.S):
        if language == "yaml":
            file = tmp_path / block.splitlines()[0].removeprefix("# ")
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(block, "utf-8")
        for line in block.splitlines() if language == "sh" else ():
            command, _, status = line.partition("  # exit status ")
            done = run(tmp_path, *shlex.split(command))
            assert done.returncode == int(status or 0), line + done.stdout + done.stderr
            said[command.removeprefix("compliance ")] = " ".join(done.stdout.split())
    assert "院标 2025 2.1" in said["check demo --ruleset office.yaml"]
    assert "office.yaml: ηd = 0 (院标 2025 2.2)" in said["compare demo --ruleset national --ruleset office.yaml"]
    assert said["test jiangsu/cases"] == "1 passed, 0 failed"
    assert "JIANGSU 1.0.1" in said["check demo --ruleset jiangsu --details"]
    compared = said["compare demo --ruleset national --ruleset jiangsu"]
    assert re.search(r"Depth of the base below a ditch \d+ No such check Passes", compared)


@pytest.mark.parametrize("name", ["Jiang Su", "../up", "national", "gb50007-2011", "2024", "full"])
def test_a_scaffold_needs_a_free_name_and_place(tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "full").mkdir()
    (tmp_path / "full/mine.txt").touch()
    assert CliRunner().invoke(application(), ["standards", "new", name]).exit_code == 2
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["full", "mine.txt"]


HOOK = """from pathlib import Path
from compliance.plugins import Standard, Text, hookimpl, procedure
@procedure(Text("甲", "A"), unit="m", arguments={{}})
def guess(call):
    return {returned}
@hookimpl
def compliance_standards({arguments}):
    return [Standard(Path(__file__).parent, procedures=[guess])]
"""
CLAUSE = (
    '- {clause: "1", title: {zh: 甲, en: A}, subject: footing, provenance: text, check: c, force: shall, require: %s}'
)
SOUND = HOOK.format(returned="1.0", arguments="")
FAULTS = {
    "absent": ({"__init__.py": "import no_such_library"}, "No module named 'no_such_library'"),
    "quits": ({"__init__.py": "import sys; sys.exit(1)"}, "cannot be loaded (SystemExit: 1)"),
    "leaves": ({"__init__.py": HOOK.format(returned="exit(1)", arguments="")}, "guess failed (SystemExit"),
    "hook": ({"__init__.py": HOOK.format(returned="1.0", arguments="edition")}, "edition"),
    "later": ({"standard.yaml": "{format: 2, id: later, anything: new}"}, "written for rule format 2"),
    "aclash": ({"fields/f.yaml": "soils: {fields: {fak: {title: {zh: 甲, en: A}}}}"}, "declare fak differently"),
    "unmarked": ({"__init__.py": SOUND.replace("@hookimpl", "")}, "mark its hooks with @hookimpl"),
    "twins": ({"__init__.py": SOUND.replace("[guess])]", "[guess])] * 2")}, "two of its standards have one id"),
    "refers": (
        {"fields/f.yaml": "caps: {fields: {own: {title: {zh: 甲, en: A}, type: reference, refers_to: pile}}}"},
        "f.yaml, line 1, fields.own.refers_to",
    ),
    "units": ({"clauses/c.yaml": CLAUSE % "d > 1"}, "c.yaml, line 1"),
    "raises": (
        {"__init__.py": HOOK.format(returned="1 / 0", arguments="")},
        "__init__.py, line 5: The plug-in's procedure guess failed (ZeroDivisionError",
    ),
    "silent": ({"__init__.py": HOOK.format(returned="None", arguments="")}, "one number for each"),
}


def install(folder, files):
    """Put `files` on the path of `run`, beside a project."""
    for path, text in files.items():
        (folder / "site" / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / "site" / path).write_text(text, "utf-8")
    write(pad({"F": 900}), folder)


@pytest.fixture(scope="module")
def faulty(tmp_path_factory):
    folder = tmp_path_factory.mktemp("faulty")
    files = {"faulty-1.dist-info/METADATA": "Metadata-Version: 2.1\nName: faulty\nVersion: 1\n"}
    files["faulty-1.dist-info/entry_points.txt"] = "[compliance.standards]\n" + "".join(f"{n} = {n}\n" for n in FAULTS)
    for name, (changes, _) in FAULTS.items():
        about = f"{{id: {name}, code: X, title: {{zh: 甲, en: A}}}}"
        sound = {"__init__.py": SOUND, "standard.yaml": about, "clauses/c.yaml": CLAUSE % "d > guess()"}
        files |= {f"{name}/{path}": text for path, text in (sound | changes).items()}
        files[f"../{name}.yaml"] = f"{{standards: [{name}], floor: false}}"
    install(folder, files)
    return folder


@pytest.mark.parametrize("name", FAULTS)
def test_a_faulty_plugin_is_named_with_its_cause(faulty, name):
    done = run(faulty, "compliance", "check", ".", "--ruleset", f"{name}.yaml")
    assert done.returncode == 2 and "Traceback" not in done.stderr
    assert any(name in line and FAULTS[name][1] in line for line in done.stderr.splitlines()), done.stderr


def test_faulty_plugins_do_not_stop_other_rulesets(faulty):
    assert run(faulty, "compliance", "check", ".").returncode == 0
    listed = run(faulty, "compliance", "standards")
    assert listed.returncode == 0 and "no_such_library" in listed.stdout and "shanghai" in listed.stdout


def test_two_plugins_with_one_field_live_side_by_side(tmp_path):
    files = {"two-1.dist-info/METADATA": "Metadata-Version: 2.1\nName: two\nVersion: 1\n"}
    files["two-1.dist-info/entry_points.txt"] = "[compliance.standards]\nnorth = north\nsouth = south\n"
    for name, unit in (("north", "m"), ("south", "kPa")):
        files |= {
            f"{name}/__init__.py": SOUND.replace("guess", f"guess_{name}"),
            f"{name}/standard.yaml": f"{{id: {name}, code: X, title: {{zh: 甲, en: A}}}}",
            f"{name}/fields.yaml": f"footings: {{fields: {{frost: {{title: {{zh: 甲, en: {name}}}, unit: {unit}}}}}}}",
            f"{name}/clauses.yaml": CLAUSE.replace("check: c", f"check: {name}") % f'"frost <= 2[{unit}]"',
            f"../{name}.yaml": f"{{extends: gb50007, standards: [{name}]}}",
        }
    install(tmp_path, files | {"../both.yaml": "{extends: gb50007, standards: [north, south]}"})
    write(pad({"F": 900}, frost="3 kPa"), tmp_path)
    south, north, both = (
        run(tmp_path, "compliance", "check", ".", "--ruleset", f"{name}.yaml") for name in ("south", "north", "both")
    )
    assert (south.returncode, north.returncode, both.returncode) == (1, 2, 2), south.stderr
    assert "footings M, frost" in north.stderr and "this ruleset applies both" in both.stderr


def test_the_procedure_in_the_reference_runs(tmp_path):
    source = re.search(r"```python\n(.*?)```", (ROOT / "docs/plugins.md").read_text("utf-8"), re.S)[1]
    files = {
        "own/__init__.py": source,
        "own/standard.yaml": "{id: own, code: X, title: {zh: 甲, en: A}}",
        "own/clauses/c.yaml": CLAUSE % '"next_boundary(d) >= 41[m]"',
        "own-1.dist-info/METADATA": "Metadata-Version: 2.1\nName: own\nVersion: 1\n",
        "own-1.dist-info/entry_points.txt": "[compliance.standards]\nown = own\n",
        "../own.yaml": "standards: [own]",
    }
    install(tmp_path, files)
    done = run(tmp_path, "compliance", "check", ".", "--ruleset", "own.yaml", "--details")
    assert done.returncode == 1 and re.search("40 m +≥ 41 m", done.stdout), done.stderr
