"""Each kind of difference is planted in a map, and `diff` must find exactly that."""

import re

import pytest

import cd2sbml
from cd2sbml.compare.differences import codes
from tests import foreign_builder as f
from tests.judges import SAMPLES, Level3, Xml, replaced
from tests.map_builder import Gate, Map, residues


def pathway(change=""):
    """The same map each time, but for one change."""

    def either(name, usual, changed):
        return changed if change == name else usual

    built = Map(either("canvas", 800, 900))
    cell = built.compartment(either("compartment name", "cell", "body"), (0, 0, 780, 580))
    a = built.species(
        "A", 20, 200, inside=either("compartment", cell, None), amount=either("amount", 1, 2),
        sites=residues(Y=1), states={"rs1": either("state", "empty", "phosphorylated")},
        notes=either("notes", "It is known.", "It is not known."),
        entity_notes=either("protein notes", "A kinase.", "A phosphatase."),
        resource=either("resource", "urn:x:1", "urn:x:2"),
    )  # fmt: skip
    b = built.species(either("name", "B", "Bee"), 420, 200, colour=either("fill", None, "ffff0000"))
    c = built.species("C", either("move with a line", 420, 380), 400)
    e = built.species("E", 220, 40, font=either("font", 12, 16), active=change == "activity")
    whole = built.species("whole", 600, 20, "COMPLEX", size=(120, 140))
    member = either("member", "M", "N")
    built.species(member, 610, 30, within=whole, active=change == "member's activity")
    alone = built.species(
        "alone", either("move", 600, 603), either("move", 400, 404),
        either("class", "GENE", "DRUG"),
        size=either("size", (80, 40), (90, 40)), width=either("outline", 1, 3),
    )  # fmt: skip
    built.species("channel", 20, 400, "ION_CHANNEL", active=change == "opening")
    if change == "alias":
        built.alias(alone, 600, 500)
    if change == "species":
        built.species("new", 20, 20)
    modifiers = [e.at("S", kind=either("modifier type", "CATALYSIS", "UNKNOWN_CATALYSIS"))]
    built.reaction(
        a.at("E", stoichiometry=either("stoichiometry", None, 2)), b.at("W"),
        either("type", "STATE_TRANSITION", "TRANSPORT"),
        modifiers=modifiers + either("modifier", [], [whole]),
        more_products=either("product", [], [c]),
        law=either("law", "k * s1", "k * s1 * s4"), parameters={"k": either("constant", 1, 3)},
    )  # fmt: skip
    built.reaction(
        b.at("S"), c.at("N"), points=either("route", [], [(0.5, 0.25)]),
        colour=either("line", "ff000000", "ff0000ff"), reversible=change == "reversible",
    )  # fmt: skip
    if change == "reaction":
        built.reaction(c, a)
    return built.to_bytes()


def with_other_ids(content):
    ours = rb"(?<![\w:/.])(c|ca|s|sa|csa|re|pr|gn)(\d+)\b"
    renamed = re.sub(ours, lambda found: b"%s_%d" % (found[1], 90 - int(found[2])), content)
    return re.sub(rb'(?<=id=")k\b|(?<=<ci> )k\b', b"rate", renamed)


def found(a, b, **options):
    return [(d.code, d.name) for d in cd2sbml.diff(a, b, **options).comparison.differences]


PLANTED = {
    "": [],
    "species": [("added", "new")],
    "reaction": [("added", "C → A")],
    "name": [("renamed", "B")],
    "compartment name": [("renamed", "cell")],
    "class": [("class", "alone")],
    "type": [("class", "A → B")],
    "compartment": [("compartment", "A")],
    "product": [("participants", "A → B")],
    "stoichiometry": [("stoichiometry", "A → B")],
    "modifier": [("modifiers", "A → B")],
    "modifier type": [("modifier-type", "A → B")],
    "law": [("mathematics", "A → B")],
    "constant": [("value", "k")],
    "amount": [("value", "A")],
    "reversible": [("value", "B → C")],
    "member": [("members", "whole")],
    "state": [("state", "A")],
    "activity": [("activity", "E")],
    "member's activity": [("activity", "whole")],
    "opening": [("activity", "channel")],
    "notes": [("notes", "A")],
    "protein notes": [("notes", "A")],
    "resource": [("resources", "A")],
    "alias": [("glyph-added", "alone")],
    "move": [("moved", "alone")],
    "move with a line": [("moved", "C")],
    "canvas": [("resized", "map")],
    "size": [("resized", "alone")],
    "route": [("rerouted", "B → C")],
    "fill": [("colour", "B")],
    "line": [("colour", "B → C")],
    "outline": [("shape", "alone")],
    "font": [("label", "E")],
}


@pytest.mark.parametrize("disguise", [bytes, with_other_ids], ids=["same ids", "other ids"])
@pytest.mark.parametrize("change", PLANTED)
def test_a_planted_difference_is_found_and_no_other(change, disguise):
    changed = disguise(pathway(change))
    assert found(pathway(), changed) == PLANTED[change]
    assert found(pathway(), cd2sbml.convert(changed).content) == PLANTED[change]


def test_what_was_added_one_way_was_removed_the_other():
    assert found(pathway("species"), pathway()) == [("removed", "new")]


def test_distances_are_given_and_the_tolerance_hides_small_ones():
    (moved,) = cd2sbml.diff(pathway(), pathway("move")).comparison.differences
    (rerouted,) = cd2sbml.diff(pathway(), pathway("route")).comparison.differences
    assert (moved.distance, rerouted.distance) == (5, 40)
    assert found(pathway(), pathway("move"), tolerance=5) == []


def test_a_label_or_a_shape_edited_in_the_layout_alone_is_found():
    edited = replaced(
        Level3.of(pathway(), plain=True).to_bytes(), 'layout:text="Y"', 'layout:text="T"'
    )
    assert found(pathway(), edited) == [("label", "A")]
    oval = cd2sbml.convert(pathway(), mappings=b'[species.GENE]\noutline = "ellipse"').content
    assert found(pathway(), oval) == [("shape", "alone")]


@pytest.mark.parametrize(
    "options", [{}, {"plain": True}, {"style": "sbgn"}, {"members": "species"}], ids=str
)
def test_a_file_does_not_differ_from_its_own_conversion(sample, options):
    converted = cd2sbml.convert(sample, **options).content
    assert found(sample, converted) == found(converted, sample) == []


def test_order_prefixes_and_number_spelling_are_no_difference():
    tree = Xml(SAMPLES["kinetic"])
    for name in ("listOfSpecies", "listOfReactions", "listOfSpeciesAliases", "listOfReactants"):
        for listed in tree.all(name):
            listed[:] = listed[::-1]
    other = re.sub(rb"celldesigner(?=[:=])", b"c", tree.to_bytes()).replace(b'"1.5"', b'"15e-1"')
    assert found(SAMPLES["kinetic"], other) == []


def test_ids_that_were_dealt_out_anew_do_not_mislead():
    shuffled = re.sub(
        rb"\bs(\d+)\b", lambda s: b"s%d" % (int(s[1]) % 27 + 1), SAMPLES["signalling"]
    )
    assert found(SAMPLES["signalling"], shuffled) == []


def test_namesakes_are_told_apart_by_their_neighbours_when_all_has_moved():
    def build(order, y):
        built = Map()
        twins = {
            partner: built.species("X", 20 + 150 * partner, y * (partner + 1)) for partner in order
        }
        for partner in (0, 1):
            built.reaction(twins[partner], built.species(f"P{partner}", 500, y + 90 * partner))
        return built.to_bytes()

    differences = cd2sbml.diff(
        build((0, 1), 50), with_other_ids(build((1, 0), 170))
    ).comparison.differences
    assert {difference.aspect for difference in differences} == {"picture"}


def test_an_ambiguous_match_is_reported_as_one_and_is_no_difference():
    def twins(*ids):
        return f.document("".join(f.species(own, 'name="X"') for own in ids))

    comparison = cd2sbml.diff(twins("a", "b"), twins("c", "d")).comparison
    assert [difference.code for difference in comparison.differences] == ["ambiguous"] * 2
    assert comparison.same


def test_a_map_that_was_shifted_as_a_whole_is_one_difference():
    def build(by):
        built = Map()
        a, b, e = (
            built.species(name, by + 200 * n, 50 + n % 2 * 150) for n, name in enumerate("AEB")
        )
        built.reaction(a, e, modifiers=Gate("NOT", (by + 240, 120), [b]))
        return built.to_bytes()

    assert [code for code, _ in found(build(10), build(60))] == ["shifted"]


def test_another_programs_layout_has_the_same_model_as_its_export():
    source = f.simple('sboTerm="SBO:0000247"')
    differences = cd2sbml.diff(source, cd2sbml.reverse(source).content).comparison.differences
    assert [difference for difference in differences if difference.aspect == "model"] == []


def test_a_line_that_was_bent_is_listed_even_if_its_species_moved():
    def build(y, points):
        built = Map()
        built.reaction(built.species("A", 20, y), built.species("B", 420, 200), points=points)
        return built.to_bytes()

    assert found(build(200, []), build(300, [(0.5, 0.25)])) == [
        ("moved", "A"),
        ("rerouted", "A → B"),
    ]


@pytest.mark.parametrize("change", PLANTED)
def test_model_only_lists_just_the_differences_of_the_model(change):
    expected = [pair for pair in PLANTED[change] if codes()[pair[0]].aspect == "model"]
    assert found(pathway(), pathway(change), model_only=True) == expected


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ("amount", []),
        ("move", [("moved", "alone")]),
        ("species", [("glyph-added", "new")]),
        ("name", [("label", "B")]),
        ("activity", [("glyph-added", "E")]),
        ("modifier", [("glyph-added", "A → B")]),
    ],
)
def test_picture_only_lists_what_a_change_of_the_model_does_to_the_picture(change, expected):
    assert found(pathway(), pathway(change), picture_only=True) == expected


def test_the_verdict_names_the_aspect_that_was_left_out():
    comparison = cd2sbml.diff(pathway(), pathway("move"), model_only=True).comparison
    assert comparison.same
    assert comparison.verdict == "The files have the same model. Not compared: the picture."


def test_leaving_out_both_aspects_is_refused():
    with pytest.raises(cd2sbml.OptionError, match="not both"):
        cd2sbml.diff(pathway(), pathway(), model_only=True, picture_only=True)


def test_an_element_counts_once_however_many_differences_it_has():
    def build(amount, x, more):
        built = Map()
        built.species("A", x, 20, amount=amount, notes=f"It has {amount}.")
        built.species("B", x, 120)
        built.species(more, 400, 100 * amount, "GENE" if amount == 1 else "RNA")
        return built.to_bytes()

    counts = cd2sbml.diff(build(1, 20, "old"), build(2, 60, "new")).comparison.elements
    assert (counts.added, counts.removed, counts.changed, counts.redrawn) == (1, 1, 1, 1)
