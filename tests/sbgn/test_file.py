"""`convert --to sbgn`: species, compartments, notes, and what is left out."""

import subprocess
import sys

import libsbgnpy
import pytest

import cd2sbml
from tests.judges import ROOT, SAMPLES, replaced
from tests.map_builder import Map, residues
from tests.sbgn.sbgn_file import SbgnFile

RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"
UNIPROT = "https://identifiers.org/uniprot:P31749"


def test_libsbgn_accepts_each_sample_and_reads_its_colours(sample):
    SbgnFile.of(sample)
    text = cd2sbml.convert(sample, to="sbgn").content.decode()
    (sbgn_map,) = libsbgnpy.read_sbgn_from_string(text).map
    render = libsbgnpy.read_render_from_extension(sbgn_map.extension)
    styled = {key for style in render.list_of_styles.style for key in style.id_list.split()}
    assert {arc.id for arc in sbgn_map.arc} <= styled


@pytest.mark.parametrize(
    ("kind", "sbgn_class", "units"),
    [
        ("GENERIC", "macromolecule", []),
        ("RECEPTOR", "macromolecule", ["receptor"]),
        ("ION_CHANNEL", "macromolecule", ["ion channel"]),
        ("TRUNCATED", "macromolecule", ["truncated"]),
        ("GENE", "nucleic acid feature", ["ct:gene"]),
        ("RNA", "nucleic acid feature", ["ct:mRNA"]),
        ("ANTISENSE_RNA", "nucleic acid feature", ["ct:asRNA"]),
        ("ION", "simple chemical", []),
        ("SIMPLE_MOLECULE", "simple chemical", []),
        ("DRUG", "simple chemical", ["drug"]),
        ("UNKNOWN", "unspecified entity", []),
        ("PHENOTYPE", "phenotype", []),
        ("DEGRADED", "source and sink", []),
        ("COMPLEX", "complex", []),
    ],
)
def test_each_class_of_species_keeps_its_box(kind, sbgn_class, units):
    built = Map()
    alias = built.species("A", -30, 40.5, kind)
    written = SbgnFile.of(built)
    assert written[alias.id].get("class") == sbgn_class
    assert written.units(alias.id) == units
    assert written.box(alias.id) == (-30, 40.5, 80, 40)


def test_residues_states_and_activity_are_state_variables():
    built = Map()
    sites = residues(S473=0.8, T308=2.4)
    akt = built.species(
        "AKT", 50, 50, sites=sites, states={"rs1": "phosphorylated"}, structure="open", active=True
    )
    states = SbgnFile.of(built).states(akt.id)
    assert states == [("P", "S473"), (None, "T308"), ("open", None), ("active", None)]


def test_a_homodimer_is_a_multimer_with_its_cardinality():
    built = Map()
    alias = built.species("A", 50, 50, copies=3, info=("mt", "prot"))
    written = SbgnFile.of(built)
    assert written[alias.id].get("class") == "macromolecule multimer"
    assert written.units(alias.id) == ["mt:prot", "N:3"]


def test_the_state_of_a_simple_chemical_is_a_unit_of_information():
    built = Map()
    alias = built.species("ATP", 50, 50, "SIMPLE_MOLECULE", active=True)
    written = SbgnFile.of(built)
    assert (written.states(alias.id), written.units(alias.id)) == ([], ["active"])
    assert written.outcomes() == {"sbgn-state-as-unit": "approximated"}


def test_only_free_species_that_are_drawn_twice_have_clone_markers():
    built = Map()
    protein, atp = built.species("A", 0, 0), built.species("ATP", 0, 100, "SIMPLE_MOLECULE")
    built.alias(protein, 200, 0)
    built.alias(atp, 200, 100)
    built.species("once", 0, 200)
    built.alias(built.species("growth", 0, 300, "PHENOTYPE"), 200, 300)
    whole = built.species("AB", 400, 0, "COMPLEX", size=(100, 120))
    built.alias(built.species("B", 410, 10, within=whole), 410, 55, within=whole)
    written = SbgnFile.of(built)
    markers = [
        (written.name(clone.getparent().get("id")), [label.get("text") for label in clone])
        for clone in written.all("clone")
    ]
    assert sorted(markers) == [("A", ["s1"]), ("A", ["s1"]), ("ATP", []), ("ATP", [])]


def test_members_and_compartments_keep_their_nesting():
    built = Map()
    nucleus = built.compartment("nucleus", (100, 100, 300, 300))
    cell = built.compartment("cell", (50, 50, 500, 400))
    outer = built.species("outer", 120, 120, "COMPLEX", size=(200, 200), inside=nucleus)
    inner = built.species("inner", 130, 130, "COMPLEX", size=(120, 120), within=outer)
    member = built.species("A", 140, 140, within=inner)
    outside = built.species("B", 600, 100)
    written = SbgnFile.of(built)
    around = [glyph.get("id") for glyph in written[member.id].iterancestors("{*}glyph")]
    assert around == [inner.id, outer.id]
    homes = [written[each.id].get("compartmentRef") for each in (outer, nucleus, cell, outside)]
    assert homes == [nucleus.id, cell.id, "default", "default"]
    assert written.paint("default", "stroke") == "#00000000"


def test_a_compartment_that_has_no_alias_is_drawn_around_its_species():
    built = Map()
    alias = built.species("A", 100, 100, inside=built.compartment("cell", (50, 50, 500, 400)))
    built.lists["CompartmentAliases"].clear()
    written = SbgnFile.of(built)
    assert written.box(written[alias.id].get("compartmentRef")) == (80, 80, 120, 80)
    assert written.outcomes()["sbgn-compartment-added"] == "approximated"


def test_a_phenotype_in_a_complex_is_an_unspecified_entity():
    built = Map()
    whole = built.species("whole", 0, 0, "COMPLEX", size=(100, 120))
    member = built.species("growth", 10, 10, "PHENOTYPE", within=whole)
    written = SbgnFile.of(built)
    assert written[member.id].get("class") == "unspecified entity"
    assert written.outcomes() == {"sbgn-class-in-complex": "approximated"}


def test_a_tag_is_tied_to_its_species():
    built = Map()
    built.species("A", 200, 50, tag=("to map 2", "RIGHT", (50, 55, 90, 30)))
    assert SbgnFile.of(built).arcs() == [("A", "equivalence arc", "to map 2")]


def test_colours_and_widths_are_in_the_render_extension():
    built = Map()
    a, b = built.species("A", 0, 0, colour="80ff0000", font=14), built.species("B", 300, 0)
    built.reaction(a, b, colour="ff0000ff", width=3)
    written = SbgnFile.of(built)
    arc = written.of_class("production")[0].get("id")
    assert (written.paint(a.id, "fill"), written.paint(a.id, "font-size")) == ("#ff000080", "14")
    assert (written.paint(arc, "stroke"), written.paint(arc, "stroke-width")) == ("#0000ffff", "3")


def test_notes_and_rdf_are_on_every_glyph_of_their_species():
    built = Map()
    built.notes = "<p>About the map.</p>"
    first = built.species(
        "AKT", 0, 0, notes='<p id="n">1 &lt; 2</p>', entity_notes="A kinase.", resource=UNIPROT
    )
    second = built.alias(first, 200, 0)
    whole = built.species("whole", 400, 0, "COMPLEX", size=(100, 120))
    member = built.species("B", 410, 10, within=whole, notes="<p>Bound.</p>", resource=UNIPROT)
    built.reaction(first, whole, name="binding", notes="<p>Fast.</p>")
    written = SbgnFile.of(built)

    def notes(element_id):
        return " ".join(" ".join(written[element_id].find("{*}notes").itertext()).split())

    assert notes(first.id) == notes(second.id) == "1 < 2 Notes on the protein AKT A kinase."
    assert (notes(member.id), notes("map")) == ("Bound.", "About the map.")
    assert notes("re1") == "Reaction: binding Fast."
    for alias in (first, second, member):
        (description,) = written[alias.id].iterfind(f"{{*}}extension/*/*/{RDF}Description")
        assert description.get(RDF + "about") == f"#{alias.id}"
        assert description.find(f".//{RDF}li").get(RDF + "resource") == UNIPROT


def test_a_name_stays_text():
    built = Map()
    alias = built.species('<b a="1">&_br_Ca_super_2_plus__endsuper_', 0, 0)
    assert SbgnFile.of(built).name(alias.id) == '<b a="1">&\nCa²⁺'


def test_the_mathematics_is_reported_as_dropped():
    written = SbgnFile.of(SAMPLES["kinetic"])
    dropped = [finding for finding in written.report.findings if finding.outcome == "dropped"]
    laws = [finding for finding in dropped if finding.code == "sbgn-kinetics"]
    assert len(laws) == SAMPLES["kinetic"].count(b"<kineticLaw")
    assert any("initial amount" in finding.message for finding in dropped)


def test_nothing_is_said_to_be_kept_for_a_way_back():
    outcomes = SbgnFile.of(SAMPLES["notation"]).outcomes()
    assert "kept" not in outcomes.values()
    for code in ("sbgn-block-diagram", "sbgn-layer-shape", "member-hidden"):
        assert outcomes[code] == "dropped"


def test_another_programs_annotation_is_reported_as_dropped():
    built = Map()
    built.species("A", 0, 0)
    entry = '<annotation>\n<other xmlns="https://example.org/other"/>'
    written = SbgnFile.of(replaced(built.to_bytes(), "<annotation>", entry))
    assert written.outcomes() == {"sbgn-annotation": "dropped"}


def test_a_users_mappings_decide_the_class():
    built = Map()
    alias = built.species("insulin", 0, 0, "DRUG")
    written = SbgnFile.of(built, mappings=b'[species]\nDRUG = { outline = "rounded" }')
    assert written[alias.id].get("class") == "macromolecule"


def test_reverse_says_that_there_is_no_way_back():
    content = cd2sbml.convert(SAMPLES["kinetic"], to="sbgn").content
    with pytest.raises(cd2sbml.Cd2SbmlError, match=r"SBGN-ML.*no way back"):
        cd2sbml.reverse(content)


def test_sbml_with_no_diagram_is_refused():
    content = cd2sbml.convert(SAMPLES["kinetic"], plain=True).content
    with pytest.raises(cd2sbml.Cd2SbmlError, match="cd2sbml reverse"):
        cd2sbml.convert(content, to="sbgn")


def test_an_ordinary_conversion_imports_nothing_of_sbgn():
    program = (
        "import sys, cd2sbml; cd2sbml.convert(sys.argv[1]); "
        "print([name for name in sys.modules if 'sbgn' in name])"
    )
    command = [sys.executable, "-c", program, ROOT / "samples" / "signalling.xml"]
    assert subprocess.run(command, capture_output=True, text=True).stdout.strip() == "[]"
