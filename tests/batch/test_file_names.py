"""Names and links that must also be right on Windows and macOS."""

import unicodedata
from pathlib import Path, PureWindowsPath

import pytest

import cd2sbml
from cd2sbml.batch.page_links import can_link, link_to
from tests.judges import SAMPLES


@pytest.mark.parametrize(
    ("pages", "possible"),
    [(r"c:\reports", True), (r"D:\reports", False), (r"\\server\share\reports", False)],
)
def test_a_summary_links_only_to_pages_on_its_own_drive(pages, possible):
    assert can_link(PureWindowsPath(pages), PureWindowsPath(r"C:\work\summary.html")) == possible


def test_a_link_is_relative_and_escaped():
    link = link_to(Path("reports/β #1.html"), Path("site/summary.html"))
    assert link == "../reports/%CE%B2%20%231.html"


def test_names_that_differ_only_in_case_or_in_the_code_of_an_accent_get_outputs_apart(tmp_path):
    inputs = []
    for number, name in enumerate(["é.xml", "É.xml", unicodedata.normalize("NFD", "é.xml")]):
        inputs.append(tmp_path / str(number) / name)
        inputs[-1].parent.mkdir()
        inputs[-1].write_bytes(SAMPLES["kinetic"])
    names = [result.output.name for result in cd2sbml.bulk(inputs, tmp_path / "out")]
    assert len({unicodedata.normalize("NFC", name).lower() for name in names}) == 3
