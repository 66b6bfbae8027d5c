"""The HTML pages, driven in Chromium. With CI set, a missing browser is a failure."""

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
    built.species("Faultless", 600, 1500)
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
    page.locator('[data-tag="approximated"] > summary').click()
    page.locator('.mark[data-tag="approximated"] rect').click()
    expect(page.locator(".entry.chosen")).to_be_focused()
    expect(page.locator(".entry.chosen")).to_contain_text("xq")


def test_a_filter_hides_findings_and_their_marks(visit):
    page = visit(report())
    page.get_by_label("restored by reverse").uncheck()
    expect(page.locator(".entry:visible")).to_have_count(1)
    expect(page.locator(".mark:visible")).to_have_count(1)


def test_a_search_keeps_what_has_all_its_words(visit):
    page = visit(report())
    page.get_by_role("searchbox").fill("RESIDUE acetyl")
    expect(page.locator(".entry:visible button")).to_have_text([HOSTILE])
    expect(page.locator("#shown")).to_have_text("1 of 3 shown")


def test_the_wheel_zooms_and_a_drag_pans(visit):
    page = visit(report())
    whole = view(page)[1]
    before = page.locator(".marks").get_attribute("viewBox")
    page.mouse.move(900, 400)
    page.mouse.wheel(0, -300)
    expect(page.locator(".marks")).not_to_have_attribute("viewBox", before)
    middle, width = view(page)
    assert width == pytest.approx(whole / 1.5**2)
    page.mouse.down()
    page.mouse.move(1000, 400, steps=4)
    page.mouse.up()
    assert view(page)[0] == pytest.approx(
        middle - 100 * width / page.locator(".pane").evaluate("p => p.clientWidth")
    )


def test_it_works_by_keyboard(visit):
    page = visit(report())
    middle, width = view(page)
    page.get_by_role("button", name="Zoom in").press("Enter")
    page.locator(".pane").press("ArrowRight")
    assert view(page)[1] == pytest.approx(width / 1.5)
    assert view(page)[0].real > middle.real
    page.keyboard.press("n")
    assert view(page)[0] == pytest.approx(240 + 220j)
    expect(page.locator(".entry.chosen")).to_contain_text("xq")


def test_a_mark_has_a_sign_as_well_as_a_colour(visit):
    assert sorted(visit(report()).locator(".mark text").all_text_contents()) == ["A", "↩", "↩"]


def test_the_tables_can_be_read_without_javascript(visit):
    page = visit(report(), scripts=False)
    expect(page.get_by_role("cell", name="species aliases")).to_be_visible()
    expect(page.locator(".entry", has_text="methylated")).to_be_visible()
    expect(page.get_by_role("searchbox")).to_be_hidden()


def test_the_two_maps_of_a_diff_move_together(visit):
    changed = replaced(SAMPLES["signalling"], "ffffe0b3", "ff00ff00")
    page = visit(cd2sbml.diff(SAMPLES["signalling"], changed, format="html").content)
    before = view(page)
    page.locator(".pane").nth(1).press("+")
    assert view(page, 0) == view(page, 1) != before
    page.get_by_role("button", name="EGF").first.click()
    assert view(page, 0)[0] == view(page, 1)[0] == pytest.approx(110 + 50j)
    expect(page.locator(".mark.chosen")).to_have_count(2)


def test_a_search_finds_a_species_that_has_no_finding(visit):
    page = visit(report())
    page.get_by_role("searchbox").fill("faultl")
    expect(page.locator("#on-the-map li button")).to_have_text(["Faultless"])
    expect(page.locator(".spotlight rect")).to_have_count(1)
    page.get_by_role("searchbox").press("Enter")
    assert view(page)[0] == pytest.approx(640 + 1520j)


def test_a_name_that_looks_like_markup_stays_text_in_the_results_of_a_search(visit):
    page = visit(report())
    page.get_by_role("searchbox").fill("onerror")
    expect(page.locator("#on-the-map li button")).to_have_text([HOSTILE])
    expect(page.locator("img")).to_have_count(0)


def test_a_search_finds_each_glyph_of_a_member_in_turn(visit):
    built = Map(3000, 2000)
    whole = built.species("whole", 100, 100, "COMPLEX", size=(120, 120))
    member = built.species("Orm", 120, 120, within=whole)
    built.alias(member, 2520, 1520, within=built.alias(whole, 2500, 1500))
    page = visit(cd2sbml.report(built.to_bytes(), format="html").content)
    page.get_by_role("searchbox").fill("orm")
    expect(page.locator("#on-the-map li")).to_contain_text("in the complex whole")
    middles = []
    for _ in range(3):
        page.get_by_role("searchbox").press("Enter")
        middles.append(view(page)[0])
    assert middles == pytest.approx([1360 + 840j, 160 + 140j, 2560 + 1540j])


def test_the_edits_that_reverse_found_lead_to_their_places(visit):
    built = Map(3000, 2000)
    built.species("Tarn", 200, 200)
    edited = cd2sbml.convert(built.to_bytes()).content.replace(b'layout:x="200"', b'layout:x="900"')
    page = visit(cd2sbml.report(edited, format="html").content)
    expect(page.get_by_role("heading", name="Edits found in the file")).to_be_visible()
    page.locator("summary", has_text="1 species moved").click()
    page.get_by_role("button", name="Tarn").click()
    assert view(page)[0] == pytest.approx(940 + 220j)


def test_notes_stand_apart_from_the_findings(visit):
    built = Map()
    built.reaction(built.species("west", 20, 100), built.species("east", 700, 100))
    built.reaction(built.species("north", 150, 20), built.species("south", 150, 500))
    page = visit(cd2sbml.report(built.to_bytes(), format="html").content)
    expect(page.get_by_role("heading", name="Notes on the format")).to_be_visible()
    expect(page.get_by_role("heading", name="Findings")).to_have_count(0)
    expect(page.locator(".mark:visible")).to_have_count(0)


# The diff


def version(second):
    """Return one of two versions of a map, which differ in each way that the page tells apart."""
    built = Map(3000, 2000)
    tarn = built.species(
        "Tarn", 200, 200, amount=1 + second,
        notes="It binds fuel in the cell." if second else "It binds water in the cell.",
        resource=f"urn:miriam:uniprot:P{1 + second}",
    )  # fmt: skip
    built.reaction(tarn, built.species("Velk", 500, 200))
    built.species("Wanderer", 2700 if second else 200, 1700)
    if second:
        for number in range(12):
            built.species(f"New{number}", 1000 + 84 * (number % 4), 900 + 44 * (number // 4), "RNA")
    else:
        built.species("Gone", 2000, 400, "GENE")
    return built.to_bytes()


@pytest.fixture(scope="module")
def diff():
    return cd2sbml.diff(version(False), version(True), format="html").content


def test_a_diff_counts_each_status_with_its_sign_in_the_list_and_on_the_maps(visit, diff):
    page = visit(diff)
    expect(page.locator(".count-of-tag")).to_have_text(
        ["+ 12 added", "− 1 removed", "~ 1 changed", "↔ 1 only redrawn"]
    )
    first, second = (pane.locator(".mark text") for pane in page.locator(".pane").all())
    assert sorted(first.all_text_contents()) == ["~", "↔", "−"]
    assert sorted(second.all_text_contents()) == ["+"] * 12 + ["~", "↔"]


def test_an_element_has_one_card_with_the_words_and_identifiers_that_differ(visit, diff):
    card = visit(diff).locator(".card", has_text="Tarn")
    expect(card).to_have_count(1)
    expect(card.locator("del")).to_have_text(["1", "water", "is uniprot:P1"])
    expect(card.locator("ins")).to_have_text(["2", "fuel", "is uniprot:P2"])


def test_a_removed_element_leads_to_its_place_on_both_maps(visit, diff):
    page = visit(diff)
    page.get_by_role("button", name="Gone").click()
    assert view(page, 0)[0] == view(page, 1)[0] == pytest.approx(2040 + 420j)


def test_each_map_goes_to_its_own_place_for_an_element_that_moved_far(visit, diff):
    page = visit(diff)
    page.locator("summary", has_text="Only redrawn").click()
    page.get_by_role("button", name="Wanderer").click()
    assert [view(page, pane)[0] for pane in (0, 1)] == pytest.approx([240 + 1720j, 2740 + 1720j])
    page.get_by_role("button", name="Whole map").click()
    assert view(page, 0) == view(page, 1)


def test_the_whole_map_leaves_out_an_empty_canvas(visit):
    built = Map(9000, 9000)
    built.species("Tarn", 4000, 5000)
    page = visit(cd2sbml.report(built.to_bytes(), format="html").content)
    assert view(page)[0] == pytest.approx(4040 + 5020j, abs=2)


def test_the_overview_narrows_the_list_and_the_marks(visit, diff):
    page = visit(diff)
    page.get_by_role("button", name="Other notes").click()
    expect(page.locator(".card:visible .name")).to_have_text(["Tarn"])
    expect(page.locator(".mark:visible")).to_have_count(2)


def test_no_sign_covers_a_label(visit, diff):
    page = visit(diff)
    page.get_by_role("button", name="New5").click()
    view(page, 1)
    pane = page.locator(".pane").nth(1)
    measure = "all => all.map(element => element.getBoundingClientRect().toJSON())"
    labels = pane.locator(".sheet > svg:first-child text").evaluate_all(measure)
    signs = pane.locator(".badge:visible circle").evaluate_all(measure)
    assert len(signs) == 14
    for sign in signs:
        for label in labels:
            apart_across = sign["right"] <= label["left"] or label["right"] <= sign["left"]
            assert apart_across or sign["bottom"] <= label["top"] or label["bottom"] <= sign["top"]


# The summary


@pytest.fixture(scope="module")
def summary(tmp_path_factory):
    """Return the summary of maps with 0, 2 and 10 findings, and of one broken file."""
    folder = tmp_path_factory.mktemp("bulk")
    (folder / "in").mkdir()
    for name, findings in {"a #1 é": 2, "b": 10, "c": 0}.items():
        built = Map()
        built.species("sound", 600, 20)
        for number in range(findings):
            built.species(f"P{number}", 20, 50 * number, states={"lost": "methylated"})
        (folder / "in" / f"{name}.xml").write_bytes(built.to_bytes())
    (folder / "in" / "d.xml").write_bytes(SAMPLES["kinetic"][:900])
    cli("convert", "in", "-o", "out", "--report", "summary.html", "-j", "1", cwd=folder)
    return folder / "summary.html"


def files(page):
    names = page.locator(".searchable tbody tr:visible td:first-child").all_text_contents()
    return "".join(name.removeprefix("in")[1] for name in names)


def test_a_summary_sorts_numbers_as_numbers_and_names_as_names(visit, summary):
    page = visit(summary)
    heading = page.locator(".searchable").get_by_role("button", name="restored by reverse")
    heading.click()
    assert files(page) == "bacd"
    heading.click()
    assert files(page) == "cabd"
    page.locator(".searchable").get_by_role("button", name="file").click()
    assert files(page) == "abcd"


def test_a_summary_is_filtered_by_words_status_and_code(visit, summary):
    page = visit(summary)
    page.get_by_role("searchbox").fill("TRUNCATED")
    assert files(page) == "d"
    page.get_by_role("searchbox").fill("")
    page.get_by_label("Status").select_option("done")
    assert files(page) == "abc"
    page.locator(".chip[data-code]").first.click()
    assert files(page) == "ab"
    page.locator(".clear").click()
    assert files(page) == "abc"


def test_a_summary_links_to_each_files_page(visit, summary):
    page = visit(summary)
    page.get_by_role("link", name="a #1 é.xml").click()
    expect(page.locator("h1")).to_contain_text("2 restored by reverse")
