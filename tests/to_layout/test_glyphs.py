import pytest

import cd2sbml
from tests.judges import LAYOUT, RENDER, SAMPLES, Level3, codes, sbml_errors
from tests.map_builder import Map, residues

NOTATION = Level3.of(SAMPLES["notation"])


def test_each_alias_is_a_glyph_with_a_style_of_its_own():
    built = Map()
    built.alias(built.species("A", 10, 20), 200, 20)
    converted = Level3.of(built)
    assert [g.get(LAYOUT + "species") for g in converted.all("speciesGlyph")] == ["s1", "s1"]
    assert (converted.box("g_sa1"), converted.box("g_sa2")) == ((10, 20, 80, 40), (200, 20, 80, 40))
    assert converted.style("g_sa1").get(RENDER + "idList") == "g_sa1"


def test_every_part_names_its_owner():
    main = NOTATION.all("layout")[0]
    for glyph in main.iter(LAYOUT + "generalGlyph"):
        roles = [link.get(LAYOUT + "role") for link in glyph.iter(LAYOUT + "referenceGlyph")]
        if glyph.get(RENDER + "objectRole") not in ("layer", "notes"):
            assert roles.count("owner") == 1, glyph.get(LAYOUT + "id")
    assert all(text.get(LAYOUT + "graphicalObject") for text in main.iter(LAYOUT + "textGlyph"))


def test_colours_widths_and_fonts_are_the_sources():
    built = Map()
    built.species("A", 10, 20, colour="80112233", width=3, font=18, hypothetical=True)
    converted = Level3.of(built)
    assert converted.paint("g_sa1", "fill") == "#11223380"
    assert converted.paint("g_sa1", "stroke-width") == "3"
    assert converted.paint("g_sa1", "stroke-dasharray")
    assert converted.paint("g_sa1_text", "font-size") == "18"


def test_a_label_is_decoded_with_one_text_glyph_a_line():
    built = Map()
    built.species("I_kappa_B_br_Ca_super_2_plus__endsuper_", 10, 20)
    converted = Level3.of(built)
    assert converted.texts("g_sa1") == ["IκB", "Ca²⁺"]
    assert converted["s1"].get("name") == "IκB Ca²⁺"


def test_an_sbo_term_is_set_only_where_there_is_none():
    built = Map()
    built.species("A", 0, 0, "GENE")
    built.species("B", 100, 0, "GENE", core={"sboTerm": "SBO:0000251"})
    converted = Level3.of(built)
    assert [converted[s].get("sboTerm") for s in ("s1", "s2")] == ["SBO:0000243", "SBO:0000251"]


def test_a_residue_is_a_circle_on_the_border_with_its_state_and_name():
    built = Map()
    built.species("A", 100, 100, sites=residues(Y15=0), states={"rs1": "phosphorylated"})
    converted = Level3.of(built)
    assert converted.box("g_sa1_rs1") == (172, 112, 16, 16)
    assert converted.texts("g_sa1_rs1") == ["P", "Y15"]


@pytest.mark.parametrize(
    ("angle", "width", "box", "found"),
    [
        (1.5707963, 80, (130, 92, 20, 16), []),
        (0, 80, (172, 107.7, 16, 24.6), []),
        (0, 120, (212, 107.7, 16, 24.6), ["region-on-side"]),
    ],
)
def test_a_binding_region_lies_along_the_border(angle, width, box, found):
    region = f'<cd:bindingRegion id="rs1" angle="{angle}" size="0.25"/>'
    built = Map()
    sites = f"<cd:listOfBindingRegions>{region}</cd:listOfBindingRegions>"
    built.species("A", 100, 100, size=(width, 40), sites=sites)
    result = cd2sbml.convert(built.to_bytes())
    assert (Level3(result.content).box("g_sa1_region_rs1"), codes(result)) == (box, found)


def test_members_lie_above_their_complex_and_are_no_species_unless_asked():
    built = Map()
    built.species("M", 20, 20, within=built.species("whole", 10, 10, "COMPLEX", size=(100, 80)))
    default, as_species = Level3.of(built), Level3.of(built, members="species")
    depth = [
        float(default[g].find(f".//{LAYOUT}position").get(LAYOUT + "z"))
        for g in ("g_csa1", "g_sa1")
    ]
    assert depth[0] < depth[1]
    assert (default["g_sa1"].tag, len(default.all("species"))) == (LAYOUT + "generalGlyph", 1)
    assert as_species["g_sa1"].get(LAYOUT + "species") == "s2"
    assert as_species["s2"].get("boundaryCondition") == as_species["s2"].get("constant") == "true"
    assert sbml_errors(as_species.to_bytes()) == {}


def test_a_compartment_has_a_double_line_and_its_name_at_its_point():
    built = Map()
    built.compartment("cell", (10, 10, 300, 200), name_at=(50, 60))
    converted = Level3.of(built)
    widths = [line.get(RENDER + "stroke-width") for line in converted.style("g_ca1")[0]]
    assert widths == ["2", "1", "12"]
    assert converted.box("g_ca1_text")[:2] == (50, 60)


def test_an_inner_compartment_has_the_lower_order_and_the_higher_z():
    built = Map()
    built.compartment("nucleus", (50, 50, 100, 100))
    built.compartment("cell", (10, 10, 300, 200))
    converted = Level3.of(built)
    inner, outer = converted["g_ca1"], converted["g_ca2"]
    depths = [float(g.find(f".//{LAYOUT}position").get(LAYOUT + "z")) for g in (inner, outer)]
    assert float(inner.get(LAYOUT + "order")) < float(outer.get(LAYOUT + "order"))
    assert depths[0] > depths[1]


def test_the_background_colour_is_a_value_and_not_an_id():
    colours = {
        render.get(RENDER + "backgroundColor") for render in NOTATION.all("renderInformation")
    }
    assert colours == {"#ffffffff"}


def test_a_region_with_no_type_is_a_modification_site():
    built = Map()
    region = '<cd:listOfRegions><cd:region id="tr1" size="0.0" pos="0.5"/></cd:listOfRegions>'
    built.species("A", 100, 100, "GENE", sites=region)
    result = cd2sbml.convert(built.to_bytes())
    assert Level3(result.content)["g_sa1_tr1"].get(RENDER + "objectRole") == "modification-site"
    assert codes(result) == []


def test_the_head_of_a_dashed_line_is_solid():
    for ending in NOTATION.all("lineEnding"):
        first_dash = ending.find(RENDER + "g").get(RENDER + "stroke-dasharray").split(",")[0]
        assert int(first_dash) > 100


def test_a_close_up_runs_from_its_point_to_the_edges_of_the_canvas():
    built = Map(800, 600)
    built.compartment("cell", (100, 200, 0, 0), "SQUARE_CLOSEUP_NORTHWEST")
    assert Level3.of(built).box("g_ca1") == (100, 200, 700, 400)


def test_a_hidden_layer_is_not_drawn_and_is_kept():
    result = cd2sbml.convert(SAMPLES["signalling"])
    drawn = [text.get(LAYOUT + "text") for text in Level3(result.content).all("textGlyph")]
    assert "Growth factor signalling" in drawn
    assert not any("feedback" in text for text in drawn)
    assert "layer-hidden" in codes(result)
    assert b"Add the feedback from ERK" in cd2sbml.reverse(result.content).content


@pytest.mark.parametrize(
    "role",
    """active residue binding-region structural-state unit-of-information tag
    modification-site coding-region regulatory-region transcription-start-right
    transcription-start-left protein-binding-domain complex-brief complex-borderless
    ion-channel-open junction layer-text layer-shape layer-line block block-halo
    block-residue block-external-name block-binding-site block-effect-site-CATALYSIS
    block-degradation block-operator-and block-link-activation""".split(),
)
def test_the_notation_sample_shows(role):
    assert NOTATION.with_role(role)


def test_a_block_diagram_is_a_layout_after_the_main_one():
    main, block = (layout.get(LAYOUT + "id") for layout in NOTATION.all("layout"))
    assert main == "diagram"
    assert NOTATION.box(f"{block}_block") == (150, 90, 300, 140)
    assert NOTATION.box(f"{block}_residues_0") == (252, 82, 16, 16)
    assert NOTATION.texts(f"{block}_operators_0") == ["&"]


def test_in_sbgn_style_a_curve_ends_on_the_new_outline():
    built = Map()
    built.reaction(built.species("A", 0, 0), built.species("B", 300, 0, "RNA"))
    ends = [
        Level3.of(built, style=style).curve("g_re1_2")[-1] for style in ("celldesigner", "sbgn")
    ]
    assert ends == [320 + 20j, 300 + 20j]
