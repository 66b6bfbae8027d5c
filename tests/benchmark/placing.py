"""`reverse` on a large model that has no layout, so that every species must be placed."""

import re

import cd2sbml as library
from tests.benchmark._maps import LARGE_SPECIES, write_map
from tests.benchmark._timing import cd2sbml, measure, show


def without_layout(source):
    """Return the bytes of a map's Level 3 model, with no layout."""
    converted = library.convert(source, plain=True).content
    return re.sub(rb"<(\w+:|)listOfLayouts.*</\1listOfLayouts>", b"", converted, flags=re.DOTALL)


def run(folder):
    source = write_map(folder / "map.xml", LARGE_SPECIES)
    model = folder / "model.xml"
    model.write_bytes(without_layout(source))
    converting, placing = measure(
        cd2sbml("convert", source, "-o", folder / "converted.xml"),
        cd2sbml("reverse", model, "-o", folder / "placed.xml"),
    )
    show("reverse with no layout", placing, converting)
