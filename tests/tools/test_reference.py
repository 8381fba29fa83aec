import json

import pytest
from support.projects import ROOT

from tools.reference import public_names
from tools.reference.pages import PAGES

SLOW = {"docs/validation.md": pytest.mark.thorough}  # it works every case again


@pytest.mark.parametrize("name", [pytest.param(name, marks=SLOW.get(name, ())) for name in PAGES])
def test_the_page_is_current(name):
    is_current = (ROOT / name).read_text("utf-8") == PAGES[name]()  # a diff of so long a text would take minutes
    assert is_current, "Run: python -m tools.reference"


def test_releasing_names_only_adds_to_them(tmp_path):
    earlier = '{"compliance.gone": ["x"], "command check": ["--gone", "--lang"]}'
    (tmp_path / "names.json").write_text(earlier, "utf-8")
    added = json.loads(public_names.release(tmp_path).read_bytes())
    assert (tmp_path / "names.json").read_text("utf-8") == earlier
    assert {"--lang", "--ruleset"} & {*added["command check"]} == {"--ruleset"}
    assert {"--gone", "--lang", "--ruleset"} <= public_names.promised_names(tmp_path)["command check"]
    assert public_names.release(tmp_path) is None
