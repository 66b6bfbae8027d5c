"""The HTML page, driven in Chromium. With CI set, a missing browser is a failure."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

import cd2sbml
from tests.judges import SAMPLES, cli, replaced
from tests.map_builder import Map

QUIET = [
    "--disable-background-networking", "--disable-component-update", "--disable-gpu",
    "--disable-quic", "--disable-sync", "--no-first-run",
]  # fmt: skip
HOSTILE = "<img src=x onerror=console.error(1)></script>"


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("there is no chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def visit(browser, tmp_path):
    """Opens a page. At the end, it must have logged no error and requested nothing."""
    trouble, contexts = [], []

    def open_page(content, scripts=True):
        path = content if isinstance(content, os.PathLike) else tmp_path / "page.html"
        if path is not content:
            path.write_bytes(content)
        size = {"width": 1400, "height": 900}
        contexts.append(browser.new_context(viewport=size, java_script_enabled=scripts))
        page = contexts[-1].new_page()
        page.on("console", lambda message: trouble.append(message.text))
        page.on("pageerror", lambda error: trouble.append(str(error)))
        page.on("request", lambda r: r.is_navigation_request() or trouble.append(r.url))
        page.goto(path.as_uri())
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert trouble == []


def report():
    built = Map(3000, 2000)
    built.species("x_super_q_endsuper_", 200, 200)
    built.species("faraway", 2600, 1700, states={"lost": "methylated"})
    built.species(HOSTILE, 1400, 900, states={"lost": "acetylated"})
    return cd2sbml.report(built.to_bytes(), format="html").content


def view(page, pane=0):
    """The middle and the width of what a pane shows, once it has come to rest."""
    expect(page.locator(".sheet").nth(pane)).to_have_css("transform", "none")
    x, y, w, h = map(float, page.locator(".marks").nth(pane).get_attribute("viewBox").split())
    return complex(x + w / 2, y + h / 2), w


def test_clicking_a_finding_goes_to_its_place(visit):
    page = visit(report())
    whole = view(page)[1]
    page.get_by_role("button", name="faraway").click()
    middle, width = view(page)
    assert middle == pytest.approx(2640 + 1720j)
    assert width < whole / 2


def test_clicking_a_mark_goes_to_its_finding(visit):
    page = visit(report())
    page.locator("summary", has_text="approximated").click()
    page.locator('.mark[data-tag="approximated"] rect').click()
    expect(page.locator("tr.chosen")).to_be_focused()
    expect(page.locator("tr.chosen")).to_contain_text("xq")


def test_a_filter_hides_findings_and_their_marks(visit):
    page = visit(report())
    page.get_by_label("kept").uncheck()
    expect(page.locator(".entries tbody tr:visible")).to_have_count(1)
    expect(page.locator(".mark:visible")).to_have_count(1)


def test_a_search_keeps_what_has_all_its_words(visit):
    page = visit(report())
    page.get_by_role("searchbox").fill("RESIDUE acetyl")
    expect(page.locator(".entries tbody tr:visible button")).to_have_text([HOSTILE])
    expect(page.locator("#shown")).to_have_text("1 of 3 shown")


def test_the_wheel_zooms_and_a_drag_pans(visit):
    page = visit(report())
    whole = view(page)[1]
    before = page.locator(".marks").get_attribute("viewBox")
    page.mouse.move(300, 300)
    page.mouse.wheel(0, -300)
    expect(page.locator(".marks")).not_to_have_attribute("viewBox", before)
    middle, width = view(page)
    assert width == pytest.approx(whole / 1.5**2)
    page.mouse.down()
    page.mouse.move(400, 300, steps=4)
    page.mouse.up()
    assert view(page)[0] == pytest.approx(
        middle - 100 * width / page.locator(".pane").evaluate("p => p.clientWidth")
    )


def test_it_works_by_keyboard(visit):
    page = visit(report())
    middle, width = view(page)
    for key in ("Tab", "Enter", "Tab", "Tab", "Tab", "ArrowRight"):
        page.keyboard.press(key)
    assert view(page)[1] == pytest.approx(width / 1.5)
    assert view(page)[0].real > middle.real
    page.keyboard.press("n")
    assert view(page)[0] == pytest.approx(240 + 220j)
    expect(page.locator("tr.chosen")).to_contain_text("xq")


def test_a_mark_has_a_letter_as_well_as_a_colour(visit):
    assert sorted(visit(report()).locator(".mark text").all_text_contents()) == ["A", "K", "K"]


def test_the_tables_can_be_read_without_javascript(visit):
    page = visit(report(), scripts=False)
    expect(page.get_by_role("cell", name="species aliases")).to_be_visible()
    expect(page.get_by_role("cell", name="methylated")).to_be_visible()
    expect(page.get_by_role("searchbox")).to_be_hidden()


def test_the_two_maps_of_a_diff_move_together(visit):
    changed = replaced(SAMPLES["signalling"], "ffffe0b3", "ff00ff00")
    page = visit(cd2sbml.diff(SAMPLES["signalling"], changed, format="html").content)
    before = view(page)
    page.locator(".pane").nth(1).press("+")
    assert view(page, 0) == view(page, 1) != before
    page.get_by_role("button", name="EGF").click()
    assert view(page, 0)[0] == view(page, 1)[0] == pytest.approx(110 + 50j)
    expect(page.locator(".mark.chosen")).to_have_count(2)


def test_a_summary_links_to_each_files_page(visit, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "a #1 é.xml").write_bytes(SAMPLES["signalling"])
    cli("convert", "in", "-o", "out", "--report", "summary.html", cwd=tmp_path)
    page = visit(tmp_path / "summary.html")
    page.get_by_role("link", name="a #1 é.xml").click()
    expect(page.locator("h1")).to_contain_text("2 kept")
