"""What users stored with a release opens whole. These files are never written again."""

import gzip
import sys
from pathlib import Path

import pytest

import cd2sbml
from tests.judges import SAMPLES, Level3, facts

STORED = Path(__file__).parent / "stored"


def each(pattern):
    return pytest.mark.parametrize(
        "path", sorted(STORED.glob(pattern)), ids=lambda path: str(path.relative_to(STORED))
    )


def source_of(path):
    return gzip.decompress(path.with_name(f"{path.name.partition('.')[0]}.xml.gz").read_bytes())


def drawing_facts(content):
    return [fact for fact in facts(content) if "/extension" in fact[0] and "notes" not in fact[0]]


@each("*/*.l3.xml.gz")
def test_a_converted_file_comes_back_as_its_source(path):
    assert facts(cd2sbml.reverse(path).content) == facts(source_of(path))


@each("*/*.saved.xml.gz")
def test_a_file_that_another_program_saved_comes_back_with_its_drawing_and_no_edit(path):
    back = cd2sbml.reverse(path)
    assert drawing_facts(back.content) == drawing_facts(source_of(path))
    assert back.report.edits == ()


@each("*/notation.default.l3.xml.gz")
def test_a_file_comes_back_the_same_when_the_tolerances_of_the_geometry_change(path, monkeypatch):
    plain = cd2sbml.convert(source_of(path), plain=True).content
    stored_before, plain_before = cd2sbml.reverse(path).content, cd2sbml.reverse(plain).content
    for name, module in list(sys.modules.items()):
        if name.startswith(("cd2sbml.geometry", "cd2sbml.from_layout", "cd2sbml.celldesigner")):
            for constant, value in (("SNAP", -1.0), ("TINY", 0.5)):
                if hasattr(module, constant):
                    monkeypatch.setattr(module, constant, value)
    assert cd2sbml.reverse(plain).content != plain_before
    assert cd2sbml.reverse(path).content == stored_before


@each("*/mappings.toml")
def test_a_users_mappings_still_apply(path):
    converted = Level3.of(SAMPLES["signalling"], mappings=path)
    catalysis = converted.with_role("catalysis")[0].values()[0]
    assert converted.paint(catalysis, "endHead").startswith("hook")
    assert converted.paint("g_sa1_text", "font-family") == "serif"


def test_a_file_converted_with_a_users_mappings_comes_back_without_them():
    source = SAMPLES["notation"]
    converted = cd2sbml.convert(source, mappings=STORED / "version-1" / "mappings.toml")
    assert facts(cd2sbml.reverse(converted.content).content) == facts(source)
