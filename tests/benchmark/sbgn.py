"""`convert --to sbgn` and `convert --style sbgn`, against `convert` of the same map."""

from tests.benchmark._maps import write_map
from tests.benchmark._timing import cd2sbml, measure, show

_SPECIES = 2000


def run(folder):
    source = folder / "map.xml"
    write_map(source, _SPECIES)
    usual, styled, exported = measure(
        cd2sbml("convert", source, "-o", folder / "usual.l3.xml"),
        cd2sbml("convert", source, "--style", "sbgn", "-o", folder / "styled.l3.xml"),
        cd2sbml("convert", source, "--to", "sbgn", "-o", folder / "map.sbgn"),
    )
    show("convert --style sbgn", styled, usual)
    show("convert --to sbgn", exported, usual)
