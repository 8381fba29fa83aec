"""The mutation tool reaches into the engine, and is run only on request, so it could break unseen."""

import subprocess
import sys

import pytest
from support.projects import ROOT


@pytest.mark.thorough
def test_it_catches_some_changes_and_lists_the_rest(tmp_path):
    listed = tmp_path / "survivors.tsv"
    tests = [
        "tests/checking/test_cases.py::test_case[lift-off]",
        "tests/checking/test_cases.py::test_case[eccentric-pad]",
    ]
    options = ["--only", "gb50007_2011 pkmax", "--survivors", listed, "--confirm", "1"]
    command = [sys.executable, "-m", "tools.mutation", *tests, *options]
    printed = subprocess.run(command, cwd=ROOT, capture_output=True, check=True, encoding="utf-8").stdout
    assert "1 of 1 sampled catches hold" in printed
    assert "2*pk*A/(3*Lx*(Ly/2 - ey))" in listed.read_text("utf-8")  # neither example lifts off along y
