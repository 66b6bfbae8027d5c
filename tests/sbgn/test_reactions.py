"""`convert --to sbgn`: processes, arcs, operators, and the expansion of reduced notation."""

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from tests.map_builder import Gate, Map
from tests.sbgn.sbgn_file import SbgnFile, points

EMPTY_SET = "source and sink"


def three(built, kinds=("GENERIC", "GENERIC", "GENERIC")):
    """A on the left, B on the right, and C above the middle between them."""
    places = zip("ABC", [(0, 200), (400, 200), (200, 0)], kinds, strict=True)
    return [built.species(name, x, y, kind) for name, (x, y), kind in places]


@pytest.mark.parametrize(
    ("kind", "sbgn_class"),
    [
        ("STATE_TRANSITION", "process"),
        ("TRANSPORT", "process"),
        ("KNOWN_TRANSITION_OMITTED", "omitted process"),
        ("UNKNOWN_TRANSITION", "uncertain process"),
    ],
)
def test_a_reaction_is_a_process_whose_arcs_meet_its_ports(kind, sbgn_class):
    built = Map()
    a, b, _ = three(built)
    built.reaction(a, b, kind)
    written = SbgnFile.of(built)
    assert written.arcs() == [("A", "consumption", sbgn_class), (sbgn_class, "production", "B")]
    assert written.box("re1") == (235, 215, 10, 10)
    assert points(written["re1"]) == [228 + 220j, 252 + 220j]
    curves = [points(arc) for arc in written.all("arc")]
    assert curves == [[80 + 220j, 228 + 220j], [252 + 220j, 400 + 220j]]
    assert written.outcomes() == {}


def test_bends_and_curved_links_are_kept():
    built = Map()
    a, b, c = three(built)
    built.reaction(a.at("E"), b.at("W"), points=[(0.5, 0.25)], more_products=c.at(curve=True))
    bent, curved = SbgnFile.of(built).of_class("production")
    assert points(bent)[1:] == [240 + 300j, 400 + 220j]
    assert len(curved.findall("{*}end/{*}point")) == 2


@pytest.mark.parametrize(
    ("kind", "sbgn_class"),
    [
        ("CATALYSIS", "catalysis"),
        ("INHIBITION", "inhibition"),
        ("PHYSICAL_STIMULATION", "stimulation"),
        ("MODULATION", "modulation"),
        ("TRIGGER", "necessary stimulation"),
        ("UNKNOWN_CATALYSIS", "catalysis"),
        ("UNKNOWN_INHIBITION", "inhibition"),
    ],
)
def test_a_modifier_ends_on_a_side_that_has_no_port(kind, sbgn_class):
    built = Map()
    a, b, c = three(built)
    built.reaction(a, b, modifiers=c.at(kind=kind))
    written = SbgnFile.of(built)
    assert ("C", sbgn_class, "process") in written.arcs()
    assert points(written.of_class(sbgn_class)[0]) == [240 + 40j, 240 + 215j]
    assert ("sbgn-certainty-lost" in written.outcomes()) == kind.startswith("UNKNOWN")


def test_a_reversible_reaction_produces_on_both_sides():
    built = Map()
    a, b, _ = three(built)
    built.reaction(a, b, reversible=True)
    expected = [("process", "production", "A"), ("process", "production", "B")]
    assert SbgnFile.of(built).arcs() == expected


@pytest.mark.parametrize(("reversible", "sbgn_class"), [(False, "association"), (True, "process")])
def test_only_an_irreversible_binding_is_an_association(reversible, sbgn_class):
    built = Map()
    a, b, c = three(built)
    built.reaction([a, c], b, "HETERODIMER_ASSOCIATION", reversible=reversible)
    written = SbgnFile.of(built)
    assert written["re1"].get("class") == sbgn_class
    assert ("sbgn-process-plain" in written.outcomes()) == reversible


def test_a_stoichiometry_is_a_cardinality_on_its_arc():
    built = Map()
    a, b, _ = three(built)
    built.reaction(a.at(stoichiometry=2.0), b.at(stoichiometry=1.0))
    (label,) = SbgnFile.of(built).of_class("cardinality")
    assert (label.getparent().get("class"), label[0].get("text")) == ("consumption", "2")


def test_a_link_to_a_member_is_connected_to_its_complex():
    built = Map()
    a, b, _ = three(built)
    whole = built.species("whole", 600, 0, "COMPLEX", size=(100, 120))
    built.reaction(a, b, modifiers=built.species("member", 610, 10, within=whole))
    written = SbgnFile.of(built)
    assert ("whole", "catalysis", "process") in written.arcs()
    assert written.outcomes() == {"sbgn-link-to-member": "approximated"}


def test_each_degradation_gets_an_empty_set_of_its_own():
    built = Map()
    a, sink, c = three(built, ("GENERIC", "DEGRADED", "GENERIC"))
    built.reaction(a, sink)
    built.reaction(c, sink)
    written = SbgnFile.of(built)
    assert len({arc.get("target") for arc in written.of_class("production")}) == 2
    assert written.outcomes() == {"sbgn-empty-set-copied": "approximated"}


@pytest.mark.parametrize(
    ("kind", "arc", "process"),
    [
        ("POSITIVE_INFLUENCE", "stimulation", "process"),
        ("NEGATIVE_INFLUENCE", "inhibition", "process"),
        ("REDUCED_MODULATION", "modulation", "process"),
        ("REDUCED_TRIGGER", "necessary stimulation", "process"),
        ("CATALYSIS", "catalysis", "process"),
        ("UNKNOWN_NEGATIVE_INFLUENCE", "inhibition", "uncertain process"),
    ],
)
def test_an_influence_modulates_a_process_that_makes_its_target(kind, arc, process):
    built = Map()
    a, b, _ = three(built)
    built.reaction(a, b, kind)
    written = SbgnFile.of(built)
    expected = [("A", arc, process), (process, "production", "B")]
    assert written.arcs() == sorted([*expected, (EMPTY_SET, "consumption", process)])
    assert points(written.of_class("production")[0])[-1] == 400 + 220j
    assert written.outcomes() == {"sbgn-influence-expanded": "approximated"}


def test_an_influence_on_a_phenotype_is_one_arc():
    built = Map()
    a, b, _ = three(built, ("GENERIC", "PHENOTYPE", "GENERIC"))
    built.reaction(a, b, "NEGATIVE_INFLUENCE", notes="<p>Seen in mice.</p>")
    written = SbgnFile.of(built)
    assert written.arcs() == [("A", "inhibition", "B")]
    (arc,) = written.all("arc")
    assert points(arc) == [80 + 220j, 400 + 220j]
    assert "Seen in mice." in "".join(arc.itertext())
    assert written.outcomes() == {"sbgn-influence-on-phenotype": "approximated"}


def test_a_reaction_that_makes_only_a_phenotype_stimulates_it():
    built = Map()
    a, b, c = three(built, ("GENERIC", "PHENOTYPE", "GENERIC"))
    built.reaction(a, b, modifiers=c.at(kind="INHIBITION"))
    written = SbgnFile.of(built)
    assert written.arcs() == [("A", "stimulation", "B"), ("C", "inhibition", "B")]
    assert written.outcomes() == {"sbgn-phenotype-produced": "approximated"}


def test_a_phenotype_that_only_acts_is_a_perturbing_agent():
    built = Map()
    a, b, c = three(built, ("GENERIC", "GENERIC", "PHENOTYPE"))
    built.reaction(a, b, modifiers=c.at(kind="TRIGGER"))
    written = SbgnFile.of(built)
    assert written[c.id].get("class") == "perturbing agent"
    assert written.outcomes() == {"sbgn-class-changed": "approximated"}


def test_a_phenotype_that_is_caused_and_acts_gets_a_perturbing_agent_beside_it():
    built = Map()
    a, b, c = three(built, ("GENERIC", "GENERIC", "PHENOTYPE"))
    built.reaction(a, c, "POSITIVE_INFLUENCE")
    built.reaction(c, b)
    written = SbgnFile.of(built)
    (agent,) = written.of_class("perturbing agent")
    assert (written[c.id].get("class"), written.name(agent.get("id"))) == ("phenotype", "C")
    assert written.box(agent.get("id")) == (200, 48, 80, 40)
    sources = [arc.get("source") for arc in written.of_class("stimulation")]
    assert sources == [a.id, agent.get("id")]
    assert {"sbgn-phenotype-doubled", "sbgn-phenotype-consumed"} <= set(written.outcomes())


def gated(kind):
    built = Map()
    a, b, c = three(built)
    built.reaction(a, b, modifiers=Gate(kind, (240, 120), [c, built.species("D", 320, 0)]))
    written = SbgnFile.of(built)
    flux = [("A", "consumption", "process"), ("process", "production", "B")]
    return [arc for arc in written.arcs() if arc not in flux], written.outcomes()


@pytest.mark.parametrize("name", ["and", "or"])
def test_a_gate_is_a_logical_operator(name):
    expected = [("C", "logic arc", name), ("D", "logic arc", name), (name, "catalysis", "process")]
    assert gated(name.upper()) == (expected, {})


def test_the_inputs_of_a_not_are_joined_by_an_or():
    arcs, outcomes = gated("NOT")
    assert {("C", "logic arc", "or"), ("or", "logic arc", "not")} <= set(arcs)
    assert outcomes == {"sbgn-not-of-several": "approximated"}


def test_each_input_of_an_unknown_gate_acts_by_itself():
    expected = [("C", "catalysis", "process"), ("D", "catalysis", "process")]
    assert gated("UNKNOWN") == (expected, {"sbgn-gate-unknown": "approximated"})


def test_a_gate_that_is_a_reaction_acts_on_its_product():
    built = Map()
    a, b, c = three(built, ("GENERIC", "PHENOTYPE", "GENERIC"))
    built.reaction([a, c], b, gate=Gate("AND", (240, 220), [a, c], "NEGATIVE_INFLUENCE"))
    expected = [("A", "logic arc", "and"), ("C", "logic arc", "and"), ("and", "inhibition", "B")]
    assert SbgnFile.of(built).arcs() == expected


KINDS = st.sampled_from(["GENERIC", "PHENOTYPE", "DEGRADED", "SIMPLE_MOLECULE"])
TYPES = st.sampled_from(
    ["STATE_TRANSITION", "HETERODIMER_ASSOCIATION", "DISSOCIATION", "NEGATIVE_INFLUENCE", "gate"]
)


@settings(max_examples=60, phases=[Phase.generate])
@given(st.lists(KINDS, min_size=6, max_size=6), st.data())
def test_any_tangle_of_reactions_obeys_the_rules_and_connects_every_participant(kinds, data):
    built = Map()
    cell = built.compartment("cell", (0, 0, 400, 500))
    aliases = [
        built.species(f"S{n}", 250 * (n % 3), 200 * (n // 3) + 7 * n, kind, inside=cell)
        for n, kind in enumerate(kinds)
    ]
    used = set()
    for _ in range(3):
        a, b, c, d, e, f = data.draw(st.permutations(aliases))
        kind, logic = data.draw(TYPES), data.draw(st.sampled_from(["AND", "NOT", "UNKNOWN"]))
        sides = {"HETERODIMER_ASSOCIATION": ([a, c], [b]), "DISSOCIATION": ([a], [b, c])}
        reactants, products = sides.get(kind, ([a], [b]))
        if kind == "gate":
            built.reaction([a, c], b, gate=Gate(logic, (300, 120), [a, c], "POSITIVE_INFLUENCE"))
            used |= {a.id, b.id, c.id}
            continue
        more = data.draw(st.sampled_from(["more_reactants", "more_products", "modifiers"]))
        extra = {"modifiers": Gate(logic, (300, 120), [e, f]), more: d}
        built.reaction(reactants, products, kind, reversible=data.draw(st.booleans()), **extra)
        used |= {alias.id for alias in (*reactants, *products, d)}
    written = SbgnFile.of(built)
    assert used <= {arc.get(end) for arc in written.all("arc") for end in ("source", "target")}
