"""Every row of the tables is drawn as it says, and is known again from the layout alone."""

import re

import pytest

import cd2sbml
from cd2sbml.findings import codes
from cd2sbml.notation.tables import STYLES, shipped
from tests.judges import CD, LAYOUT, RENDER, ROOT, SAMPLES, CellDesigner, Level3, Xml
from tests.map_builder import Gate, Map, residues

TABLES = shipped()
every_style = pytest.mark.parametrize("style", STYLES)


def there_and_back(built, style):
    converted = Level3.of(built, style=style, plain=True)
    return converted, CellDesigner.of(converted)


def three():
    built = Map()
    return built, *(built.species(*s) for s in (("A", 20, 200), ("B", 420, 200), ("E", 220, 40)))


def protein_with_block_diagram():
    built, block = Map(), Xml(SAMPLES["notation"]).all("blockDiagram")[0]
    built.species("A", 20, 20)
    block.set("protein", "pr1")
    built.lists["BlockDiagrams"].append(block)
    return built, block


def assert_line(converted, glyph, row):
    dashes = converted.paint(glyph, "stroke-dasharray") or ""
    assert converted.paint(glyph, "endHead").startswith(row.head)
    assert tuple(map(int, re.findall(r"\d+", dashes))) == row.dashes


@every_style
@pytest.mark.parametrize("kind", TABLES.species)
def test_species(kind, style):
    built, row = Map(), shipped(style).species[kind]
    alias = built.species("A", 20, 20, kind)
    converted, back = there_and_back(built, style)
    glyph = converted[f"g_{alias.id}"]
    assert (glyph.get(RENDER + "objectRole"), glyph.get("sboTerm")) == (
        row.role,
        f"SBO:{row.sbo:07}",
    )
    stated = (
        back.all("protein")[0].get("type") if row.entity == "protein" else back.text("s1", "class")
    )
    assert stated == kind


@every_style
@pytest.mark.parametrize("kind", [kind for kind in TABLES.reactions if "GATE" not in kind])
def test_reactions(kind, style):
    (built, a, b, e), row = three(), shipped(style).reactions[kind]
    built.reaction(
        *{None: (a, b), "reactants": ([a, e], b), "products": (a, [e, b])}[row.branch], kind
    )
    converted, back = there_and_back(built, style)
    assert_line(converted, "g_re1_3" if row.branch else "g_re1_2", row)
    assert bool(converted.with_role("process")) == row.square
    assert converted.texts("g_re1_square") == ([] if row.mark in ("", "N") else [row.mark])
    assert back.text("re1", "reactionType") == kind


@every_style
@pytest.mark.parametrize("kind", TABLES.modifiers)
def test_modifiers(kind, style):
    built, a, b, e = three()
    built.reaction(a, b, modifiers=e.at(kind=kind))
    converted, back = there_and_back(built, style)
    assert_line(converted, "g_re1_3", shipped(style).modifiers[kind])
    assert back.all("modification")[0].get("type") == kind


@every_style
@pytest.mark.parametrize("kind", TABLES.gates)
def test_gates_in_both_forms(kind, style):
    built, a, b, e = three()
    name = kind.removeprefix("BOOLEAN_LOGIC_GATE_")
    built.reaction(a, b, modifiers=Gate(name, (260, 150), [e, a]))
    built.reaction([a, e], b, gate=Gate(name, (300, 120), [a, e], "NEGATIVE_INFLUENCE"))
    converted, back = there_and_back(built, style)
    assert (
        converted.texts("g_re1_gate")
        == converted.texts("g_re2_gate")
        == [shipped(style).gates[kind].symbol]
    )
    assert back.all("modification")[0].get("type") == back.all("GateMember")[0].get("type") == kind


@every_style
@pytest.mark.parametrize("kind", TABLES.compartments)
def test_compartments(kind, style):
    built = Map()
    built.species("A", 150, 150, inside=built.compartment("cell", (100, 100, 300, 200), kind))
    converted, back = there_and_back(built, style)
    assert converted.style("g_ca1")[0][0].tag == RENDER + (
        "ellipse" if kind == "OVAL" else "rectangle"
    )
    assert back.text("ca1", "class") == kind


@pytest.mark.parametrize("state", [state for state, symbol in TABLES.states.items() if symbol])
def test_states(state):
    built = Map()
    built.species("A", 20, 20, sites=residues(K=1), states={"rs1": state})
    converted, back = there_and_back(built, "celldesigner")
    assert converted.texts("g_sa1_rs1")[0] == TABLES.states[state]
    assert back.all("modification")[0].get("state") == state


@pytest.mark.parametrize(
    ("kind", "texts", "shapes"),
    [
        ("and", ["&"], 1),
        ("add", ["+"], 1),
        ("multiply", ["*"], 1),
        ("assign", [], 1),
        ("or", [], 2),
        ("threshold", [], 2),
        ("autoActivate", [], 2),
    ],
)
def test_operators_of_a_block_diagram(kind, texts, shapes):
    built, block = protein_with_block_diagram()
    block.find(f".//{CD}internalOperatorInBlockDiagram").set("type", kind)
    converted, back = there_and_back(built, "celldesigner")
    glyph = "block_pr1_operators_0"
    assert (converted.texts(glyph), len(converted.style(glyph)[0])) == (texts, shapes)
    assert back.all("internalOperatorInBlockDiagram")[0].get("type") == kind


@pytest.mark.parametrize("kind", TABLES.block_links)
def test_links_of_a_block_diagram(kind):
    built, block = protein_with_block_diagram()
    block.find(f".//{CD}internalLinkInBlockDiagram").set("type", kind)
    converted, back = there_and_back(built, "celldesigner")
    first = "block_pr1_link_0"
    assert converted.paint(first, "endHead").startswith(TABLES.block_links[kind])
    assert back.all("internalLinkInBlockDiagram")[0].get("type") == kind


def test_the_codes_in_the_source_are_the_codes_in_the_table():
    source = "".join(path.read_text() for path in (ROOT / "converter").rglob("*.py"))
    assert set(re.findall(r'findings\.add\(\s*"([\w-]+)"', source)) <= set(codes())
    assert [code for code in codes() if f'"{code}"' not in source] == []


def test_a_table_that_was_written_for_the_first_release_still_applies():
    overlay = b"""version = 1
    operators.and = "AND"
    block_links.activation = "double_bar"
    modifiers.CATALYSIS.sbo = 460
    gates.XOR = { title = "xor gate", role = "gate-xor", symbol = "^", radius = 6 }
    """
    converted = Level3.of(SAMPLES["notation"], mappings=overlay)
    (operator,) = converted.with_role("block-operator-and")
    link = converted.with_role("block-link-activation")[0]
    assert converted.texts(operator.get(LAYOUT + "id")) == ["AND"]
    assert converted.paint(link.get(LAYOUT + "id"), "endHead").startswith("double_bar")
    assert "SBO:0000460" in {m.get("sboTerm") for m in converted.all("modifierSpeciesReference")}


def test_a_users_table_is_laid_over_the_shipped_ones():
    built, a, b, _ = three()
    built.reaction(a, b)
    overlay = (
        b'[species.GENERIC]\noutline = "ellipse"\n[reactions.STATE_TRANSITION]\nhead = "bar"\n'
    )
    converted = Level3.of(built, mappings=overlay)
    assert converted.style("g_sa1")[0][0].tag == RENDER + "ellipse"
    assert converted.paint("g_re1_2", "endHead").startswith("bar")


@pytest.mark.parametrize(
    ("overlay", "said"),
    [
        ('[species.GENE]\noutlin = "box"', "species.GENE.outlin: there is no such key"),
        ('[species.GENE]\noutline = "star"', "species.GENE.outline: "),
        ('[species.GENE]\ncolour = "red"', "species.GENE.colour: "),
        ('[species.GEN]\noutline = "box"', r"species.GEN.\w+: a new row needs this key"),
        ('[modifiers.TRIGGER]\nhead = "hook"', "modifiers.TRIGGER.head: there is no head 'hook'"),
        ("version = 2", "version: .* upgrade"),
        ("[species", "not TOML"),
    ],
)
def test_a_mistake_in_a_users_table_names_the_key(overlay, said):
    with pytest.raises(cd2sbml.OptionError, match=said):
        cd2sbml.convert(SAMPLES["kinetic"], mappings=overlay.encode())
