"""Each command on a map of ten times the usual size."""

from tests.benchmark._maps import USUAL_SPECIES, write_map
from tests.benchmark._timing import cd2sbml, measure, show


def commands_on(source):
    """Return the commands by name. Later ones read what `convert` wrote."""
    converted = source.with_suffix(".l3.xml")
    return {
        "convert": cd2sbml("convert", source, "-o", converted),
        "reverse": cd2sbml("reverse", converted, "-o", source.with_suffix(".back.xml")),
        "diff": cd2sbml("diff", source, converted),
        "draw to SVG": cd2sbml("draw", source, "-o", source.with_suffix(".svg")),
        "HTML report": cd2sbml("report", source, "-o", source.with_suffix(".html")),
    }


def run(folder):
    on_usual = commands_on(write_map(folder / "usual.xml", USUAL_SPECIES))
    on_large = commands_on(write_map(folder / "large.xml", 10 * USUAL_SPECIES))
    for name in on_usual:
        usual, large = measure(on_usual[name], on_large[name])
        show(name, large, usual, "the usual map")
