"""The commands and code that the manual shows run, and its links lead somewhere."""

import re
import shlex
import shutil

import pytest
from support.effort import sweep
from support.projects import ROOT
from typer.testing import CliRunner

from compliance.cli.app import application

PAGES = {
    page.relative_to(ROOT).as_posix(): page.read_text("utf-8")
    for page in sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
}
TUTORIAL = "docs/adding-a-region.md"  # it installs a package, so test_plugins.py follows it


def blocks(page, language):
    return re.findall(rf"^ *```{language}\n(.*?)^ *```", PAGES[page], re.DOTALL | re.MULTILINE)


def commands(page):
    lines = (line for block in blocks(page, "sh") for line in block.splitlines())
    each = (command.strip().removeprefix(".venv/bin/") for line in lines for command in line.split("&&"))
    return [command for command in each if command.startswith("compliance ")]


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


WITH_COMMANDS = [page for page in PAGES if commands(page) and page != TUTORIAL]


@pytest.mark.parametrize("page", sweep(WITH_COMMANDS, [page for page in WITH_COMMANDS if ".zh." not in page]))
def test_its_commands_run(checkout, page):
    for command in commands(page):
        done = CliRunner().invoke(application(), shlex.split(command, comments=True)[1:], catch_exceptions=False)
        # The examples are there to show findings. What a page has just made must pass.
        assert done.exit_code in ((0, 1, 3) if "examples" in command else (0,)), (command, done.output[-500:])


def test_its_python_runs(checkout):
    code, of_the_sheet, *_ = blocks("docs/python.md", "python")
    names = {}
    exec(code + of_the_sheet, names)
    assert ("KZ6", "3.3.3") in names["failures"]
    assert ("3.9 m" in names["working"], names["workbook"][:2], names["sheet"][:2]) == (True, b"PK", b"PK")


@pytest.mark.parametrize("page", PAGES)
def test_its_links_lead_somewhere(page):
    targets = re.findall(
        r"\]\((?!https?:|#)([^)#\s]+)", re.sub(r"```.*?```|`[^`\n]*`", "", PAGES[page], flags=re.DOTALL)
    )
    assert [target for target in targets if not ((ROOT / page).parent / target).exists()] == []


def test_the_readme_leads_to_every_page():
    assert [page for page in PAGES if page.startswith("docs/") and f"({page})" not in PAGES["README.md"]] == []
