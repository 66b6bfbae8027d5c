"""What users stored with a release opens whole. These files are never written again."""

import gzip
from pathlib import Path

import pytest

import cd2sbml
from tests.judges import SAMPLES, Level3, facts

STORED = Path(__file__).parent / "stored"


def each(pattern):
    return pytest.mark.parametrize(
        "path", sorted(STORED.glob(pattern)), ids=lambda path: str(path.relative_to(STORED))
    )


@each("*/*.l3.xml.gz")
def test_a_converted_file_comes_back_as_its_source(path):
    source = path.with_name(f"{path.name.partition('.')[0]}.xml.gz").read_bytes()
    assert facts(cd2sbml.reverse(path).content) == facts(gzip.decompress(source))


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
