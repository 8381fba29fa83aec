"""The HTML report in headless Chromium."""

import re

import pytest
from support.chromium import chromium, needs_chromium
from support.effort import sweep
from support.reports import HOSTILE, hostile, mixed

from compliance.report.formats import Format, Working, render
from compliance.report.writers import html

pytestmark = needs_chromium


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


@pytest.fixture
def opened(browser, tmp_path):
    """Opens a report offline, and fails the test on any error or on a request for anything else."""
    file, trouble = tmp_path / "report.html", []

    def open_report(result, language="zh", **options):
        file.write_bytes(render(result, Format.html, language, working=Working.all))
        page = browser.new_context(offline=True, **options).new_page()
        page.on("pageerror", trouble.append)
        page.on("console", trouble.append)
        page.on("request", lambda request: request.url == file.as_uri() or trouble.append(request.url))
        page.goto(file.as_uri())
        return page

    yield open_report
    for context in browser.contexts:
        context.close()
    assert trouble == []


@pytest.fixture
def all_deferred(monkeypatch):
    """As the later members of a large project are."""
    monkeypatch.setattr(html, "_OPEN", 0)
    monkeypatch.setattr(html, "_PARSED", 0)


def listed(page):
    return page.locator(".matrix tbody th:visible").all_inner_texts()


def test_the_matrix_filters_by_member_verdict_and_check(opened):
    page = opened(mixed())
    everyone = listed(page)
    assert everyone[:4] == ["J1", "J2", "J3", "C1"]
    page.fill("[name=member]", "c")
    assert listed(page) == ["C1"]
    page.fill("[name=member]", "")
    page.select_option("[name=verdict]", "fail")
    page.select_option("[name=check]", "bearing.mean")
    assert listed(page) == ["J2"]
    assert page.locator(".matrix td:visible").all_inner_texts() == ["1.22"]  # 280/228.8
    page.select_option("[name=verdict]", "")
    page.select_option("[name=check]", "")
    assert listed(page) == everyone


def test_a_cell_leads_to_its_working_with_fractions_stacked(opened, all_deferred):
    page = opened(mixed())
    assert page.locator("math").count() == 0
    page.locator(".matrix td.fail a", has_text="1.22").click()
    heading = page.locator("details[open] h5.fail", has_text="基底平均压力")
    assert 0 <= heading.bounding_box()["y"] < 100
    above, below = (each.bounding_box() for each in page.locator("mfrac").first.locator("> *").all())
    assert above["y"] + above["height"] <= below["y"]


def test_it_can_be_read_with_scripts_off(opened, all_deferred):
    page = opened(mixed(), java_script_enabled=False)
    page.locator("summary", has_text="J2").click()
    assert page.locator("details[open] mfrac").first.is_visible()


@pytest.mark.parametrize("language", sweep(["zh", "en"], ["zh"]))
def test_it_prints_unfolded_within_a4(opened, all_deferred, language):
    page = opened(mixed(), language, viewport={"width": 680, "height": 900})  # 180 mm
    pdf = page.pdf(prefer_css_page_size=True)
    sizes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", pdf)
    assert len(sizes) > 10
    assert all(sorted(map(float, size)) == pytest.approx([595, 842], abs=1.5) for size in sizes)
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    overhanging = """[...document.querySelectorAll('math, svg, p, table')]
        .filter(each => !each.closest('.wide') && each.getBoundingClientRect().right > 681)
        .map(each => each.textContent)"""
    assert page.evaluate(overhanging) == []


def test_users_text_does_not_run(opened, all_deferred):
    page = opened(hostile())
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert listed(page)[:3] == HOSTILE[:3]
    assert page.evaluate("[window.hit, document.images.length, document.scripts.length]") == [None, 0, 1]
