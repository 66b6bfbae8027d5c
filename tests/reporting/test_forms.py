import codecs
import csv
import io
import json
import re
from itertools import groupby

import jsonschema
import lxml.html
import pytest
from markdown_it import MarkdownIt

import cd2sbml
from tests import foreign_builder as f
from tests.judges import ROOT, SAMPLES, replaced
from tests.map_builder import Map

FORMS = ["text", "json", "csv", "markdown", "html"]
HOSTILE = [
    "</script><script>alert(1)</script><img src=x onerror=alert(1)>",
    "[link](javascript:alert(1)) **bold** `code` | cell www.example.org <b>",
    "[bold red]rich[/] \x9b31m \u202e {{ 7*7 }}",
    "=HYPERLINK(A1)",
    " +1;@SUM(A1)",
]


def with_findings(*names):
    """Each species has a finding, and the name."""
    built = Map()
    for number, name in enumerate(names):
        built.species(name, 20, 20 + 50 * number, "SIMPLE_MOLECULE", states={"lost": "methylated"})
    return built.to_bytes()


def rendered(source, form, **options):
    return cd2sbml.report(source, format=form, **options).content.decode()


@pytest.fixture(params=["report", "diff"])
def hostile(request):
    def render(form):
        if request.param == "report":
            return rendered(with_findings(*HOSTILE), form)
        return cd2sbml.diff(with_findings(*HOSTILE), with_findings(), format=form).content.decode()

    return render


def test_a_clean_map_gets_a_short_calm_report():
    lines = rendered(SAMPLES["kinetic"], "text").splitlines()
    assert lines[0] == "Everything was mapped."
    assert len(lines) < 15
    assert ["reactions", "3", "3", "0", "0", "0", "0"] in [line.split() for line in lines]


def test_each_feature_adds_up(sample):
    for row in cd2sbml.report(sample).report.features:
        assert row.total == row.mapped + row.approximated + row.kept + row.repaired + row.dropped


def test_the_worst_findings_come_first():
    source = replaced(
        SAMPLES["notation"], '<celldesigner:font size="12"/>', '<celldesigner:font size="big"/>'
    )
    source = replaced(source, 'metaid="s2"', 'metaid="s1"')
    source = replaced(source, "<celldesigner:class>DRUG<", "<celldesigner:class>POTION<")
    outcomes = [finding.outcome for finding in cd2sbml.report(source).report.findings]
    assert [outcome for outcome, _ in groupby(outcomes)] == [
        "dropped",
        "approximated",
        "repaired",
        "kept",
    ]


@pytest.mark.parametrize("form", FORMS)
def test_every_form_has_every_finding(form):
    text = rendered(with_findings(*(f"name{n}x" for n in range(30))), form, full=True)
    assert len(set(re.findall(r"name\d+x", text))) == 30
    assert "residue-missing" in text


def test_many_of_one_kind_are_one_entry():
    source = with_findings(*(f"S{n}" for n in range(400)))
    assert "and 395 more" in rendered(source, "text")
    assert (
        rendered(source, "markdown").count("<details")
        == rendered(source, "html").count("<details")
        == 1
    )


@pytest.mark.parametrize("kind", ["report", "diff"])
def test_the_json_follows_its_published_schema(kind):
    schema = json.loads((ROOT / "docs" / "schemas" / f"{kind}.json").read_text())
    sources = [SAMPLES["signalling"], SAMPLES["kinetic"]][: 1 + (kind == "diff")]
    value = json.loads(getattr(cd2sbml, kind)(*sources, format="json").content)
    jsonschema.validate(value, schema)
    assert value["schema_version"] == 1


def test_names_stay_text_in_the_html_and_its_picture(hostile):
    page = lxml.html.fromstring(hostile("html"))
    assert (len(page.findall(".//script")), page.findall(".//img")) == (1, [])
    assert "alert" not in page.find(".//script").text
    assert HOSTILE[0] in page.find(".//main").text_content()
    assert HOSTILE[0] in page.find(".//svg").text_content()


def test_names_stay_text_in_markdown(hostile):
    markdown = MarkdownIt("gfm-like").render(hostile("markdown"))
    cells = lxml.html.fromstring(markdown).findall(".//td")
    assert all(len(cell) == 0 for cell in cells)
    assert {HOSTILE[0], HOSTILE[1]} <= {cell.text for cell in cells}


@pytest.mark.parametrize("form", ["text", "json", "csv", "markdown"])
def test_names_hold_nothing_that_a_terminal_would_obey(hostile, form):
    assert not re.search("[\x00-\x09\x0b\x0c\x0e-\x1f\x7f-\x9f\u202e]", hostile(form))
    assert form != "text" or "[bold red]rich[/]" in hostile(form)


@pytest.mark.parametrize("separator", [",", ";"])
def test_no_csv_cell_would_run_as_a_formula(hostile, separator):
    cells = [
        cell for row in csv.reader(io.StringIO(hostile("csv")), delimiter=separator) for cell in row
    ]
    assert not any(cell.strip().startswith(tuple("=+-@")) for cell in cells)
    assert any("=HYPERLINK(A1)" in cell for cell in cells)


def test_a_file_that_is_not_celldesigner_is_reported_on_the_way_back():
    result = cd2sbml.report(f.simple(), format="html")
    assert result.report.direction == "reverse"
    assert b'class="mark"' in result.content


def test_md_is_short_for_markdown(tmp_path):
    short = cd2sbml.report(SAMPLES["signalling"], format="md")
    short.write(tmp_path / "report.md")
    assert (tmp_path / "report.md").read_text("utf-8") == rendered(
        SAMPLES["signalling"], "markdown"
    )


def test_only_the_excel_form_starts_with_the_mark_that_excel_needs_to_read_greek(hostile):
    assert hostile("excel").encode() == codecs.BOM_UTF8 + hostile("csv").encode()
    assert not hostile("csv").encode().startswith(codecs.BOM_UTF8)


def test_a_report_is_not_written_under_the_ending_of_another_form(tmp_path):
    excel = cd2sbml.report(SAMPLES["kinetic"], format="excel")
    excel.write(tmp_path / "report.csv")
    with pytest.raises(cd2sbml.OptionError, match='format="html"'):
        excel.write(tmp_path / "report.html")


@pytest.mark.parametrize("form", ["text", "markdown"])
def test_people_are_told_restored_by_reverse_and_not_kept(form):
    text = rendered(SAMPLES["signalling"], form).lower()
    assert "restored by reverse" in text
    assert not re.search(r"\bkept\b", text.partition("a group")[0])


def test_programs_are_still_told_kept():
    assert "group,kept," in rendered(SAMPLES["signalling"], "csv")
    assert '"outcome": "kept"' in rendered(SAMPLES["signalling"], "json")


def test_the_title_says_which_way_the_file_was_taken():
    assert "from CellDesigner to SBML Level 3" in rendered(SAMPLES["kinetic"], "text")
    assert "from CellDesigner to SBGN-ML" in rendered(SAMPLES["kinetic"], "text", to="sbgn")
    assert "from SBML to CellDesigner" in rendered(f.simple(), "text")
