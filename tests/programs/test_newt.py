"""`convert --for newt`. The expected values are those that Newt's importer looks for."""

import pytest

import cd2sbml
from tests.judges import LAYOUT, SAMPLES, CellDesigner, Level3, codes, facts, replaced, sbml_errors
from tests.map_builder import Gate, Map, residues
from tests.pipeline.remarks import add_remark, paragraph, words

NEWT = "{https://newteditor.org/}"


class ForNewt(Level3):
    """An adapted file, seen as the importer sees it: the model and the first layout."""

    def __init__(self, source, **options):
        self.source = source if isinstance(source, bytes) else source.to_bytes()
        result = cd2sbml.convert(self.source, program="newt", **options)
        assert sbml_errors(result.content) == {}
        super().__init__(result.content)
        self.report = result.report
        self.layout = self.all("layout")[0]

    def glyphs(self, kind):
        """Return the ids of the glyphs of one kind, by the element that each stands for."""
        found = self.layout.iter(f"{LAYOUT}{kind}Glyph")
        return {glyph.get(LAYOUT + kind): glyph.get(LAYOUT + "id") for glyph in found}

    def node_at(self, alias):
        boxes = {key: self.box(glyph) for key, glyph in self.glyphs("species").items()}
        (node,) = (key for key, box in boxes.items() if box == pytest.approx(alias.box, abs=0.1))
        return node

    def term(self, element):
        element = self[element] if isinstance(element, str) else element
        return int(element.get("sboTerm").removeprefix("SBO:"))

    def side(self, reaction, name):
        return [found.get("species") for found in self[reaction].iterfind(f"{{*}}listOf{name}/*")]

    def edges(self):
        """Return (source, target, term) for each reaction that has no process glyph."""
        ids = [
            r.get("id") for r in self.all("reaction") if r.get("id") not in self.glyphs("reaction")
        ]
        ends = ((r, self.side(r, "Reactants")[0], self.side(r, "Products")[0]) for r in ids)
        return {(source, target, self.term(reaction)) for reaction, source, target in ends}

    def assert_comes_back(self):
        ordinary = cd2sbml.reverse(cd2sbml.convert(self.source).content)
        assert facts(CellDesigner.of(self).to_bytes()) == facts(ordinary.content)


def three_species(built):
    return [built.species(name, 20 + 200 * n, 20 + 70 * n) for n, name in enumerate("ABC")]


def test_a_sample_is_valid_and_comes_back_as_the_original(sample):
    back = cd2sbml.reverse(ForNewt(sample).to_bytes())
    assert facts(back.content) == facts(sample)
    assert back.report.edits == ()


@pytest.mark.parametrize("options", [{"members": "species"}, {"style": "sbgn"}], ids=str)
def test_other_options_can_be_combined_with_it(options):
    back = cd2sbml.reverse(ForNewt(SAMPLES["signalling"], **options).to_bytes())
    assert facts(back.content) == facts(SAMPLES["signalling"])


def test_every_species_has_one_glyph_and_compartments_pair_with_theirs_by_position():
    adapted = ForNewt(SAMPLES["signalling"])
    for kind, name in (("species", "Species"), ("compartment", "Compartments")):
        ids = [found.get("id") for found in adapted.root.iterfind(f"*/{{*}}listOf{name}/*")]
        drawn = [glyph.get(LAYOUT + kind) for glyph in adapted.layout.iter(f"{LAYOUT}{kind}Glyph")]
        assert sorted(drawn) == sorted(ids)
    assert drawn == ids


def test_the_report_says_that_the_model_changed_and_warns_only_of_real_kinetics():
    assert {"model-adapted", "adapted-kinetics"} <= set(codes(ForNewt(SAMPLES["kinetic"])))
    assert "adapted-kinetics" not in codes(ForNewt(SAMPLES["signalling"]))


def test_a_second_alias_is_a_species_of_its_own_that_its_reaction_and_rate_law_name():
    built = Map()
    a, b, _ = three_species(built)
    again = built.alias(a, 20, 300)
    reaction = built.reaction(again, b, law=f"2 * {a.species}")
    adapted = ForNewt(built)
    copy = adapted.node_at(again)
    assert copy != adapted.node_at(a)
    assert adapted[copy].get("name") == "A"
    assert adapted.side(reaction, "Reactants") == [copy]
    assert [symbol.text.strip() for symbol in adapted.all("ci")] == [copy]
    adapted.assert_comes_back()


def test_a_line_to_a_member_ends_on_the_members_own_species():
    built = Map()
    whole = built.species("Whole", 20, 20, "COMPLEX", size=(120, 100))
    member = built.species("Part", 30, 30, within=whole)
    reaction = built.reaction(member, built.species("B", 300, 30), "POSITIVE_INFLUENCE")
    adapted = ForNewt(built)
    assert adapted.term(adapted.node_at(whole)) == 253
    assert adapted.side(reaction, "Reactants") == [adapted.node_at(member)]
    adapted.assert_comes_back()


def test_a_complex_grows_around_a_member_that_sticks_out():
    built = Map()
    whole = built.species("Whole", 20, 20, "COMPLEX", size=(100, 100))
    built.species("Part", 60, 30, within=whole)
    adapted = ForNewt(built)
    grown = adapted.box(adapted.glyphs("species")[whole.species])
    assert grown == pytest.approx((20, 20, 120, 100), abs=0.1)
    assert "newt-complex-grown" in codes(adapted)
    adapted.assert_comes_back()


def test_a_free_species_that_lies_on_a_complex_is_reported():
    built = Map()
    built.species("Whole", 20, 20, "COMPLEX", size=(200, 100))
    free = built.species("Free", 30, 30)
    (finding,) = (f for f in ForNewt(built).report.findings if f.code == "newt-nesting")
    assert finding.element == free.id


def test_residues_activity_and_multimers_are_in_newts_annotation():
    built = Map()
    state = {"rs1": "phosphorylated"}
    alias = built.species("A", 20, 20, sites=residues(S15=0), states=state, copies=3, active=True)
    info = ForNewt(built)[alias.species].find(f"{{*}}annotation/{NEWT}extension/{NEWT}info")
    flags = [info.get(NEWT + name) for name in ("active", "multimer", "hypothetical")]
    assert info.prefix == "nwt"
    assert flags == ["true", "true", "false"]
    assert info.findtext(NEWT + "residuevariable") == "P@S15"
    assert info.findtext(NEWT + "unitinfo") == "N:3"


def test_a_state_that_newt_lacks_for_a_class_is_reported():
    built = Map()
    built.species("G", 20, 20, "GENE", active=True)
    adapted = ForNewt(built)
    assert adapted.all("info") == []
    assert "newt-state-dropped" in codes(adapted)


@pytest.mark.parametrize(
    ("kind", "term"),
    [
        ("POSITIVE_INFLUENCE", 171),
        ("UNKNOWN_POSITIVE_INFLUENCE", 172),
        ("NEGATIVE_INFLUENCE", 407),
        ("UNKNOWN_NEGATIVE_INFLUENCE", 169),
        ("REDUCED_TRIGGER", 168),
        ("TRANSPORT", 185),
    ],
)
def test_an_influence_is_one_edge_of_its_sign_and_certainty(kind, term):
    built = Map()
    a, b, _ = three_species(built)
    built.reaction(a, b, kind)
    assert ForNewt(built).edges() == {(a.species, b.species, term)}


def test_a_transport_with_a_modifier_is_a_process_so_that_the_modifier_stays():
    built = Map()
    a, b, c = three_species(built)
    reaction = built.reaction(a, b, "TRANSPORT", modifiers=c.at(kind="INHIBITION"))
    adapted = ForNewt(built)
    assert adapted.term(reaction) == 176
    assert adapted.term(adapted.all("modifierSpeciesReference")[0]) == 537
    assert "newt-transport-process" in codes(adapted)


def test_the_modifier_of_an_influence_modulates_its_target():
    built = Map()
    a, b, c = three_species(built)
    built.reaction(a, b, "NEGATIVE_INFLUENCE", modifiers=c)
    adapted = ForNewt(built)
    assert adapted.edges() == {(a.species, b.species, 407), (c.species, b.species, 344)}
    adapted.assert_comes_back()


def test_a_gate_on_a_reaction_is_a_node_and_the_reactions_only_modifier():
    built = Map()
    a, b, c = three_species(built)
    d = built.species("D", 20, 300)
    reaction = built.reaction(a, b, modifiers=Gate("OR", (200, 250), [c, d], "INHIBITION"))
    adapted = ForNewt(built)
    (gate,) = adapted.side(reaction, "Modifiers")
    x, y, w, h = adapted.box(adapted.glyphs("species")[gate])
    assert (adapted.term(gate), x + w / 2, y + h / 2) == (174, 200, 250)
    assert adapted.term(adapted[reaction].find("{*}listOfModifiers/*")) == 537
    assert adapted.edges() == {(c.species, gate, 171), (d.species, gate, 171)}
    adapted.assert_comes_back()


def test_a_gate_that_is_a_reaction_keeps_the_sign_of_its_effect():
    built = Map()
    a, b, c = three_species(built)
    built.reaction([a, b], c, gate=Gate("AND", (200, 250), [a, b], "NEGATIVE_INFLUENCE"))
    adapted = ForNewt(built)
    (gate,) = adapted.glyphs("species").keys() - {a.species, b.species, c.species}
    inputs = {(a.species, gate, 171), (b.species, gate, 171)}
    assert adapted.term(gate) == 173
    assert adapted.edges() == {*inputs, (gate, c.species, 407)}
    adapted.assert_comes_back()


def test_a_species_that_is_reactant_and_modifier_of_one_reaction_gets_a_twin():
    built = Map()
    a, b, _ = three_species(built)
    reaction = built.reaction(a, b, modifiers=a)
    adapted = ForNewt(built)
    (twin,) = adapted.side(reaction, "Modifiers")
    assert twin != a.species
    assert adapted[twin].get("name") == "A"
    adapted.assert_comes_back()


def test_a_species_moved_in_newts_layout_comes_back_moved():
    built = Map()
    a, _, _ = three_species(built)
    again = built.alias(a, 20, 300)
    adapted = ForNewt(built)
    adapted.move(adapted.glyphs("species")[adapted.node_at(again)], 40 + 30j)
    corners = [alias.find("{*}bounds") for alias in CellDesigner.of(adapted).aliases(a.species)]
    assert [(float(c.get("x")), float(c.get("y"))) for c in corners] == [(20, 20), (60, 330)]


def test_the_deletion_of_an_added_species_is_reported():
    built = Map()
    again = built.alias(built.species("A", 20, 20), 20, 300)
    adapted = ForNewt(built)
    copy = adapted.node_at(again)
    adapted.remove(adapted.glyphs("species")[copy])
    adapted.remove(copy)
    assert "adapted-edit-dropped" in codes(CellDesigner.of(adapted))


def test_a_damaged_list_of_changes_is_an_error():
    content = replaced(ForNewt(SAMPLES["kinetic"]).to_bytes(), '"added":', '"added":3,"more":')
    with pytest.raises(cd2sbml.InputError, match="damaged"):
        cd2sbml.reverse(content)


def test_plain_output_has_only_newts_layout_and_no_annotation_of_ours():
    adapted = ForNewt(SAMPLES["signalling"], plain=True)
    assert len(adapted.all("layout")) == 1
    assert b"urn:cd2sbml" not in adapted.to_bytes()
    assert "adapted-plain" in codes(adapted)


def test_notes_in_newts_layout_come_back_or_are_reported():
    built = Map()
    a, b, _ = three_species(built)
    reaction = built.reaction(a, b)
    adapted = ForNewt(built)
    add_remark(adapted[adapted.glyphs("species")[a.species]], "notes", paragraph("Of the node."))
    add_remark(adapted[adapted.glyphs("reaction")[reaction]], "notes", paragraph("Of the process."))
    back = CellDesigner.of(adapted)
    assert "Of the node." in words(back[a.species])
    assert codes(back).count("adapted-edit-dropped") == 1
