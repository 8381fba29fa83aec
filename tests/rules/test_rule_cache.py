"""Rules read back from the cache give the same results, and a stale or damaged entry is never used."""

import json

import pytest
from support.projects import ROOT, checked, pad, row

import compliance
from compliance.catalogue import rulesets
from compliance.catalogue.installed import installed
from compliance.plugins import Standard
from compliance.project.vocabulary import own_vocabulary


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("COMPLIANCE_CACHE", str(tmp_path / "cache"))
    rulesets._linked.cache_clear()
    yield tmp_path / "cache"
    rulesets._linked.cache_clear()


@pytest.mark.parametrize(("example", "ruleset"), [("frame-on-pads", "national"), ("piled-frame", "shanghai")])
def test_results_and_workings_are_the_same(cache, monkeypatch, example, ruleset):
    project = compliance.load(ROOT / "examples" / example)

    def everything():
        result = compliance.check(project, ruleset)
        steps = [step for check in result.checks[:30] for step in result._steps(check.member, check.id)]
        return result.to_json(), [(step.name, step.clause, step.result.detail, step.remarks) for step in steps]

    linked = everything()
    rulesets._linked.cache_clear()
    monkeypatch.setattr("compliance.rules.linking.link", None)
    assert everything() == linked
    assert all(json.loads(file.read_bytes().partition(b"\n")[2]) for file in cache.iterdir())


def test_fields_are_the_same_when_read_back(cache, monkeypatch):
    def declared():
        found = installed.__wrapped__()
        return own_vocabulary.__wrapped__(), found.lists(), [each._about for each in found.standards.values()]

    read = declared()
    for standard in installed().standards.values():
        monkeypatch.delitem(vars(standard), "_fields", raising=False)
    monkeypatch.setattr(Standard, "_fields", None)
    monkeypatch.setattr("compliance.project.vocabulary.read_yaml", None)
    assert declared() == read


def office(folder, limit):
    (folder / "office").mkdir(exist_ok=True)
    (folder / "office/standard.yaml").write_text("{id: office, code: Office, title: {zh: a, en: a}}")
    rule = "{clause: '1', title: {zh: a, en: a}, subject: footing, provenance: text, check: office.depth, force: shall,"
    (folder / "office/clauses.yaml").write_text(f"[{rule} require: 'd >= {limit}[m]'}}]")
    (folder / "own.yaml").write_text("folders: office")
    return folder / "own.yaml"


def test_an_edited_rule_or_entry_is_noticed(cache, tmp_path):
    def verdict(limit):
        return row(checked(pad(), office(tmp_path, limit)), "office.depth").verdict

    assert [verdict(1.25), verdict(1.75), verdict(1.25)] == ["pass", "fail", "pass"]
    for file in cache.iterdir():
        file.write_bytes(file.read_bytes().replace(b"1.75", b"1.05"))
    assert verdict(1.75) == "fail"


def test_a_cache_that_cannot_be_written_is_done_without(cache, tmp_path):
    cache.write_text("a file, where a folder is wanted")
    assert row(checked(pad(), office(tmp_path, 1)), "office.depth").verdict == "pass"
