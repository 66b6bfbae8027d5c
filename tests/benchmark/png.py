"""`draw` to PNG of a map of 5,000 species, against `convert` of the same map."""

from tests.benchmark._maps import LARGE_SPECIES, write_map
from tests.benchmark._timing import cd2sbml, measure, show


def run(folder):
    source = write_map(folder / "map.xml", LARGE_SPECIES)
    converted = folder / "map.l3.xml"
    convert, from_source, from_converted = measure(
        cd2sbml("convert", source, "-o", converted),
        cd2sbml("draw", source, "-o", folder / "source.png"),
        cd2sbml("draw", converted, "-o", folder / "converted.png"),
    )
    show("convert", convert, convert)
    show("PNG of the map", from_source, convert)
    show("PNG of its conversion", from_converted, convert)
