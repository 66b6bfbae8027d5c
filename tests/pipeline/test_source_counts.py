"""`report` takes the right direction, and its table counts what the source has."""

import re

import cd2sbml
from tests import foreign_builder as f
from tests.judges import SAMPLES

# CellDesigner needs a default compartment, two degraded species and three aliases for this.
FLUX = b"""<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1"><model id="flux">
<listOfCompartments><compartment id="cell" constant="true"/></listOfCompartments>
<listOfSpecies><species id="feed" compartment="cell" hasOnlySubstanceUnits="false"
  boundaryCondition="false" constant="false"/></listOfSpecies>
<listOfReactions>
<reaction id="uptake" reversible="false" fast="false"><listOfProducts>
  <speciesReference species="feed" stoichiometry="1" constant="true"/></listOfProducts></reaction>
<reaction id="growth" reversible="false" fast="false"><listOfReactants>
  <speciesReference species="feed" stoichiometry="1" constant="true"/></listOfReactants></reaction>
</listOfReactions></model></sbml>"""
TRACE = (
    b'<annotation><cd:extension xmlns:cd="http://www.sbml.org/2001/ns/celldesigner">'
    b"<cd:modelVersion>4.0</cd:modelVersion></cd:extension></annotation>"
)


def totals(source):
    return {row.name: row.total for row in cd2sbml.report(source).report.features}


def test_the_source_column_leaves_out_what_only_the_output_has():
    assert totals(FLUX) == {"compartments": 1, "species": 1, "reactions": 2, "links": 2}


def test_a_converted_map_counts_as_its_source_did():
    before, after = totals(SAMPLES["kinetic"]), totals(cd2sbml.convert(SAMPLES["kinetic"]).content)
    names = ("compartments", "species", "species aliases", "reactions")
    assert [after[name] for name in names] == [before[name] for name in names] == [2, 5, 8, 3]


def test_a_layout_with_a_mere_trace_of_celldesigner_goes_back_to_celldesigner():
    plain = cd2sbml.convert(SAMPLES["kinetic"], plain=True).content
    traced = re.sub(rb"(<listOf)", TRACE + rb"\1", plain, count=1)
    assert cd2sbml.report(traced).report.direction == "reverse"


def test_an_empty_layout_does_not_outweigh_celldesigners_annotations():
    source = f.document(f.species("A"), layouts=f.layout(""))
    traced = re.sub(rb"(<listOf)", TRACE + rb"\1", source, count=1)
    assert cd2sbml.report(source).report.direction == "reverse"
    assert cd2sbml.report(traced).report.direction == "convert"
