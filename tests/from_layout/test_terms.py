import tomllib

import pytest

from cd2sbml.from_layout.foreign.terms import lineage
from cd2sbml.notation import tables
from tests import foreign_builder as f
from tests.from_layout import ontology
from tests.judges import CellDesigner

MINERVA = "minerva_layout"


def modifier_type(role, on_glyph=None, on_reference=None, **drawn):
    source = f.simple(modifier=role, **drawn).decode()
    if on_glyph:
        source = source.replace('l:id="toE"', f'l:id="toE" {f.term(on_glyph)}')
    if on_reference:
        source = source.replace('id="R_E"', f'id="R_E" {f.term(on_reference)}')
    (modifier,) = CellDesigner.of(source.encode()).all("modification")
    return modifier.get("type")


@pytest.mark.parametrize(
    "role, on_glyph, on_reference, expected",
    [
        ("inhibitor", 168, None, "INHIBITION"),
        ("inhibitor", None, 459, "INHIBITION"),
        ("activator", None, 20, "PHYSICAL_STIMULATION"),
        ("activator", None, 19, "PHYSICAL_STIMULATION"),
        ("activator", None, 13, "CATALYSIS"),
        ("modifier", 168, 13, "CATALYSIS"),
    ],
)
def test_a_term_refines_a_role_but_does_not_overrule_it(role, on_glyph, on_reference, expected):
    assert modifier_type(role, on_glyph, on_reference) == expected


@pytest.mark.parametrize(
    "term, expected",
    [
        (536, "INHIBITION"),  # partial inhibitor
        (597, "INHIBITION"),  # silencer
        (636, "PHYSICAL_STIMULATION"),  # allosteric activator
        (534, "TRIGGER"),  # catalytic activator, a kind of essential activator
        (596, "MODULATION"),  # modifier of unknown activity
    ],
)
def test_a_modifiers_term_counts_as_its_nearest_known_ancestor(term, expected):
    assert modifier_type("modifier", on_reference=term) == expected


def test_minerva_means_an_unknown_inhibition_by_partial_inhibitor():
    assert modifier_type("inhibitor", on_reference=536, own=MINERVA) == "UNKNOWN_INHIBITION"


@pytest.mark.parametrize(
    "term, layout, expected",
    [
        (632, "drawn", "STATE_TRANSITION"),  # sink reaction
        (216, "drawn", "STATE_TRANSITION"),  # phosphorylation
        (659, "drawn", "TRANSPORT"),  # symporter-mediated transport
        (169, "drawn", "NEGATIVE_INFLUENCE"),
        (632, MINERVA, "REDUCED_MODULATION"),
        (172, MINERVA, "UNKNOWN_POSITIVE_INFLUENCE"),
    ],
)
def test_a_reactions_term_is_read_as_its_program_means_it(term, layout, expected):
    back = CellDesigner.of(f.simple(more=f.term(term), own=layout))
    assert back.text("R", "reactionType") == expected


@pytest.mark.parametrize(
    "term, layout, expected",
    [(248, "drawn", "GENERIC"), (605, "drawn", "RECEPTOR"), (248, MINERVA, "TRUNCATED")],
)
def test_a_species_term_is_read_as_its_program_means_it(term, layout, expected):
    back = CellDesigner.of(f.simple(f.term(term), own=layout))
    assert back[back.text("A", "proteinReference")].get("type") == expected


def test_a_multimer_is_drawn_as_two_copies():
    assert CellDesigner.of(f.simple(f.term(420))).text("A", "homodimer") == "2"


def test_a_users_mappings_outrank_the_ontology():
    mappings = b"[reactions.TRANSPORT]\nalso_sbo = [632]"
    back = CellDesigner.of(f.simple(more=f.term(632)), mappings=mappings)
    assert back.text("R", "reactionType") == "TRANSPORT"


def test_every_dialect_names_rows_of_the_notation():
    for dialect in tables.read_table("dialects").values():
        for table, meanings in dialect.items():
            assert set(meanings.values()) <= set(getattr(tables.shipped(), table))


def test_each_influence_that_is_written_for_newt_is_read_as_one_that_has_the_same_term():
    written = tables.read_table("programs/newt")["influences"]
    for term in set(written.values()):
        source = f.simple(more=f.term(term), own="layout_1").replace(b'id="m"', b'id="model1"')
        assert written[CellDesigner.of(source).text("R", "reactionType")] == term


def test_the_ancestors_of_a_term_come_nearest_first():
    assert list(lineage(536)) == [536, 207, 20, 19, 3]


def test_the_generated_table_has_the_parents_of_the_terms_in_its_branches():
    terms = {0: [], 3: [0], 19: [3], 20: [19, 1], 1: [0]}
    obo = "data-version: 1\n" + "".join(
        f"\n[Term]\nid: SBO:{term:07}\n" + "".join(f"is_a: SBO:{p:07} ! x\n" for p in parents)
        for term, parents in terms.items()
    )
    assert tomllib.loads(ontology.table(obo)) == {"parents": {"19": [3], "20": [1, 19]}}
