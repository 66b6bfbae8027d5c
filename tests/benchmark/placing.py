"""`reverse` on a large model that has no layout, so that every species must be placed."""

import random
import re

import cd2sbml as library
from tests import foreign_builder as f
from tests.benchmark._maps import LARGE_SPECIES, write_map
from tests.benchmark._timing import cd2sbml, measure, show


def without_layout(source):
    """Return the bytes of a map's Level 3 model, with no layout."""
    converted = library.convert(source, plain=True).content
    return re.sub(rb"<(\w+:|)listOfLayouts.*</\1listOfLayouts>", b"", converted, flags=re.DOTALL)


def one_network(size):
    """Return a model in which each species is made from a random earlier one."""
    chance = random.Random(1)
    species = [f.species(f"S{number}") for number in range(size)]
    reactions = [
        f.reaction(f"R{number}", f"S{chance.randrange(number)}", f"S{number}")
        for number in range(1, size)
    ]
    return f.document("".join(species), "".join(reactions))


def run(folder):
    source = write_map(folder / "map.xml", LARGE_SPECIES)
    model = folder / "model.xml"
    model.write_bytes(without_layout(source))
    network = folder / "network.xml"
    network.write_bytes(one_network(LARGE_SPECIES))
    converting, placing, placing_network = measure(
        cd2sbml("convert", source, "-o", folder / "converted.xml"),
        cd2sbml("reverse", model, "-o", folder / "placed.xml"),
        cd2sbml("reverse", network, "-o", folder / "placed-network.xml"),
    )
    show("reverse with no layout", placing, converting)
    show("the same, one network", placing_network, converting)
