"""What the SBO term and the Layout role of a modifier say. The terms are the ontology's."""

import pytest

import cd2sbml
from tests.judges import LAYOUT, Level3, Xml
from tests.map_builder import Gate, Map

CATALYST, MODIFIER, INHIBITOR, STIMULATOR = 13, 19, 20, 459


@pytest.fixture
def built():
    built = Map()
    built.ends = built.species("A", 20, 200), built.species("B", 420, 200)
    built.enzyme, built.other = built.species("E", 220, 40), built.species("F", 340, 40)
    return built


def meanings(source):
    """For each modifier of the model: its term, and the role and the glyph of each of its links."""
    converted = Level3.of(source)
    found = []
    for reference in converted.all("modifierSpeciesReference"):
        links = [
            (link.get(LAYOUT + "role"), link.get(LAYOUT + "speciesGlyph"))
            for link in converted.all("speciesReferenceGlyph")
            if link.get(LAYOUT + "speciesReference") == reference.get("id")
        ]
        found.append((int(reference.get("sboTerm")[4:]), *links))
    return found


@pytest.mark.parametrize(
    ("kind", "term", "role"),
    [
        ("CATALYSIS", CATALYST, "activator"),
        ("INHIBITION", INHIBITOR, "inhibitor"),
        ("MODULATION", MODIFIER, "modifier"),
        ("TRANSPORT", MODIFIER, "modifier"),
    ],
)
def test_a_modifier_gets_the_term_that_says_no_more_than_the_map(built, kind, term, role):
    built.reaction(*built.ends, modifiers=built.enzyme.at(kind=kind))
    assert meanings(built) == [(term, (role, "g_sa3"))]


@pytest.mark.parametrize("order", [list, reversed])
def test_a_species_that_both_catalyses_and_inhibits_gets_each_links_own_term(built, order):
    twin = built.alias(built.enzyme, 220, 340)
    built.reaction(*built.ends, modifiers=[built.enzyme, twin.at(kind="INHIBITION")])
    source = Xml(built.to_bytes())
    (listed,) = source.all("listOfModifiers")
    listed[:] = list(order(listed))
    expected = [(CATALYST, ("activator", "g_sa3")), (INHIBITOR, ("inhibitor", "g_sa5"))]
    assert meanings(source) == list(order(expected))


@pytest.mark.parametrize(("kind", "term"), [("TRIGGER", STIMULATOR), ("INHIBITION", MODIFIER)])
def test_a_modifier_with_two_links_gets_a_term_that_is_true_of_both(built, kind, term):
    built.reaction(*built.ends, modifiers=[built.enzyme, built.enzyme.at(kind=kind)])
    source = Xml(built.to_bytes())
    source.all("listOfModifiers")[0].remove(source.all("modifierSpeciesReference")[1])
    assert [found[0] for found in meanings(source)] == [term]


@pytest.mark.parametrize(
    ("gate", "effect", "term", "role"),
    [
        ("AND", "CATALYSIS", CATALYST, "activator"),
        ("AND", "MODULATION", MODIFIER, "modifier"),
        ("OR", "INHIBITION", INHIBITOR, "inhibitor"),
        ("NOT", "CATALYSIS", MODIFIER, "modifier"),
        ("UNKNOWN", "CATALYSIS", MODIFIER, "modifier"),
    ],
)
def test_the_inputs_of_a_gate_have_its_effect_whatever_their_own_type(
    built, gate, effect, term, role
):
    inputs = [built.enzyme, built.other]
    built.reaction(*built.ends, modifiers=Gate(gate, (260, 150), inputs, effect))
    source = Xml(built.to_bytes())
    for entry in source.all("modification")[1:]:
        entry.set("type", "CATALYSIS")
    assert meanings(source) == [(term, (role, "g_sa3")), (term, (role, "g_sa4"))]


def test_the_term_of_a_link_from_a_member_goes_to_its_complex(built):
    whole = built.species("pair", 400, 400, "COMPLEX", size=(120, 100))
    member = built.species("M", 420, 410, within=whole)
    built.reaction(*built.ends, modifiers=member.at(kind="INHIBITION"))
    assert meanings(built) == [(INHIBITOR, ("inhibitor", "g_csa1"))]


def test_a_modifier_that_is_listed_twice_needs_only_one_line(built):
    built.reaction(*built.ends, modifiers=[built.enzyme, built.enzyme])
    source = Xml(built.to_bytes())
    source.all("listOfModification")[0].remove(source.all("modification")[1])
    assert list(cd2sbml.convert(source.to_bytes()).report.findings) == []


@pytest.mark.parametrize("plain", [False, True])
@pytest.mark.parametrize(
    ("link", "said"), [("modification", "E as a modifier"), ("productLink", "F as a product")]
)
def test_a_participant_that_has_no_line_is_a_finding(built, link, said, plain):
    built.reaction(*built.ends, modifiers=built.enzyme, more_products=built.other)
    source = Xml(built.to_bytes())
    (element,) = source.all(link)
    element.getparent().remove(element)
    findings = cd2sbml.convert(source.to_bytes(), plain=plain).report.findings
    (finding,) = (finding for finding in findings if finding.code == "participant-undrawn")
    assert (finding.element, finding.outcome) == ("re1", "kept")
    assert said in finding.message


def test_a_gate_whose_inputs_have_no_entries_of_their_own_still_joins_them(built):
    inputs = [built.enzyme, built.other]
    built.reaction(*built.ends, modifiers=Gate("AND", (260, 150), inputs, "INHIBITION"))
    source = Xml(built.to_bytes())
    del source.all("listOfModification")[0][1:]
    assert meanings(source) == [
        (INHIBITOR, ("inhibitor", "g_sa3")),
        (INHIBITOR, ("inhibitor", "g_sa4")),
    ]
