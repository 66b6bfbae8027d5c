"""A file with both a layout and CellDesigner's annotation goes the way of the one that fits it."""

import pytest

import cd2sbml
from tests import foreign_builder as f
from tests.judges import replaced
from tests.sbml.model_builder import CELLDESIGNER


@pytest.mark.parametrize(
    ("shown", "direction"), [("A B gone", "convert"), ("A gone lost", "reverse"), ("", "reverse")]
)
def test_a_drawing_counts_only_if_most_of_its_aliases_show_species_of_the_model(shown, direction):
    box = '<cd:bounds x="0" y="0" w="80" h="40"/>'
    aliases = "".join(
        f'<cd:speciesAlias id="sa_{name}" species="{name}">{box}</cd:speciesAlias>'
        for name in shown.split()
    )
    listed = f"<cd:listOfSpeciesAliases>{aliases}</cd:listOfSpeciesAliases></cd:extension>"
    annotation = CELLDESIGNER.replace("</cd:extension>", listed)
    source = replaced(f.simple(), '<model id="m">', f'<model id="m">{annotation}')
    assert cd2sbml.report(source).report.direction == direction
