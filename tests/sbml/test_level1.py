"""Level 1 has neither `constant` nor modifiers, and Level 2 needs both."""

import pytest

from tests.judges import CellDesigner
from tests.sbml.model_builder import listed, tag, value_at


def level_1(law, parameters=(), rules=()):
    """A turns into B, and E stands by with an amount of 2."""
    amounts = {"A": 10, "B": 0, "E": 2}.items()
    species = (tag("species", name=s, compartment="cell", initialAmount=n) for s, n in amounts)
    step = tag(
        "reaction",
        listed("Reactants", tag("speciesReference", species="A")),
        listed("Products", tag("speciesReference", species="B")),
        tag("kineticLaw", formula=law),
        name="step",
    )
    model = tag(
        "model",
        listed("Compartments", tag("compartment", name="cell")),
        listed("Species", *species),
        listed("Parameters", *parameters),
        listed("Rules", *rules),
        listed("Reactions", step),
    )
    source = tag("sbml", model, xmlns="http://www.sbml.org/sbml/level1", level=1, version=2)
    return CellDesigner.of(source.encode())


def test_a_species_in_a_rate_law_becomes_a_modifier():
    back = level_1("E")
    assert [found.get("species") for found in back.all("modifierSpeciesReference")] == ["E"]
    assert value_at(back.to_bytes(), 1, "B") == pytest.approx(2)


def test_the_parameter_that_an_algebraic_rule_sets_is_not_constant():
    parameters = tag("parameter", name="twice", value=0), tag("parameter", name="k", value=1)
    back = level_1("k * A", parameters, [tag("algebraicRule", formula="twice - 2 * B")])
    assert [back[name].get("constant") for name in ("twice", "k")] == ["false", None]


def test_a_parameter_stays_constant_if_the_algebraic_rule_has_a_species_to_set():
    parameters = [tag("parameter", name="k", value=1)]
    back = level_1("A", parameters, [tag("algebraicRule", formula="E - k * B")])
    assert back["k"].get("constant") is None


def test_the_parameter_of_a_rule_becomes_variable_with_no_finding():
    rule = tag("parameterRule", name="k", formula="2 * B")
    back = level_1("A", [tag("parameter", name="k", value=1)], [rule])
    assert back["k"].get("constant") == "false"
    assert back.report.count("repaired") == 0
