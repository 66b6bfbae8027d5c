"""`convert` of one map, against libSBML's change of level and lxml's bare copy."""

import sys

from tests.benchmark._maps import USUAL_SPECIES, write_map
from tests.benchmark._timing import cd2sbml, measure, show

LXML = "import sys; from lxml import etree; etree.parse(sys.argv[1]).write(sys.argv[2])"
LIBSBML = (
    "import sys, libsbml; d = libsbml.readSBML(sys.argv[1]); "
    "d.setLevelAndVersion(3, 1, False); libsbml.writeSBML(d, sys.argv[2])"
)


def run(folder):
    source = write_map(folder / "map.xml", USUAL_SPECIES)
    output = folder / "output.xml"
    commands = {
        "libSBML": [sys.executable, "-c", LIBSBML, source, output],
        "lxml": [sys.executable, "-c", LXML, source, output],
        "convert": cd2sbml("convert", source, "-o", output),
    }
    costs = dict(zip(commands, measure(*commands.values(), rounds=5), strict=True))
    print(f"A map of {source.stat().st_size / 1e6:.1f} MB")
    for name, cost in costs.items():
        show(name, cost, costs["libSBML"], "libSBML")
