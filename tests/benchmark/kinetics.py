"""A model with a rate law and a rule for each species, at the usual size and at ten times that."""

from tests.benchmark._maps import USUAL_SPECIES
from tests.benchmark._timing import cd2sbml, measure, show
from tests.sbml import model_builder as m


def write_model(path, species):
    """Write a chain of reactions. Every formula in it is checked for mistakes."""
    parts = [m.function("saturated", "s, km, s / (km + s)"), m.species("S0", 10)]
    for number in range(1, species):
        source, product, speed = f"S{number - 1}", f"S{number}", f"v{number}"
        law = f"{speed} * saturated({source}, km)"
        parts += [
            m.species(product),
            m.variable(speed),
            m.rule(speed, f"piecewise(1, {product} < 5, 2)"),
            m.reaction(source, product, law, m.parameter("km", 2), name=f"step{number}"),
        ]
    path.write_bytes(m.celldesigner(*parts))
    return path


def commands_on(source):
    converted = source.with_suffix(".l3.xml")
    return {
        "convert with rate laws": cd2sbml("convert", source, "-o", converted),
        "reverse with rate laws": cd2sbml(
            "reverse", converted, "-o", source.with_suffix(".cd.xml")
        ),
    }


def run(folder):
    on_usual = commands_on(write_model(folder / "laws.xml", USUAL_SPECIES))
    on_large = commands_on(write_model(folder / "many-laws.xml", 10 * USUAL_SPECIES))
    for name in on_usual:
        usual, large = measure(on_usual[name], on_large[name])
        show(name, large, usual, "the usual model")
