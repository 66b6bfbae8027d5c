import pytest

import cd2sbml
from cd2sbml.geometry.lines import distance_to_line
from tests import foreign_builder as f
from tests.judges import CD, CellDesigner, Level3, codes

ELLIPSE = '<r:ellipse r:cx="50%" r:cy="50%" r:rx="50%" r:ry="50%"/>'


def guesses(back):
    return {x.element for x in back.report.findings if x.code == "kind-guessed"}


@pytest.mark.parametrize("form", [bytes, f.as_level_2], ids=["package", "annotation"])
def test_boxes_links_and_colours_are_kept(form):
    renders = f.render(f.style('r:idList="gA"', ELLIPSE, 'r:fill="#102030"'))
    back = CellDesigner.of(form(f.simple(renders=renders)))
    assert [back.box(s) for s in "AB"] == [(20, 100, 80, 40), (300, 100, 80, 40)]
    colours = [back.aliases(s)[0].find(f".//{CD}paint").get("color") for s in "AB"]
    assert colours == ["ff102030", "ffccffcc"]
    assert back["R"].find(f".//{CD}baseProduct").get("species") == "B"


def test_a_class_comes_from_the_role_then_the_term_then_the_shape():
    renders = f.render(f.style('r:typeList="SPECIESGLYPH"', ELLIPSE))
    source = f.simple(
        'sboTerm="SBO:0000243"', 'r:objectRole="drug" sboTerm="SBO:0000243"', renders=renders
    )
    back = CellDesigner.of(source)
    assert [back.text(s, "class") for s in "ABE"] == ["GENE", "DRUG", "SIMPLE_MOLECULE"]
    assert guesses(back) & set("ABE") == {"E"}


def test_a_translucent_fill_becomes_its_colour_over_white():
    back = CellDesigner.of(
        f.simple(renders=f.render(f.style('r:idList="gA"', ELLIPSE, 'r:fill="#ff000033"')))
    )
    assert back.aliases("A")[0].find(f".//{CD}paint").get("color") == "ffffcccc"


def test_types_come_from_roles_and_terms():
    back = CellDesigner.of(f.simple(modifier="inhibitor", more='sboTerm="SBO:0000185"'))
    assert back.text("R", "reactionType") == "TRANSPORT"
    assert back.all("modification")[0].get("type") == "INHIBITION"


def test_a_modifiers_type_comes_from_its_head():
    ending = f'<r:lineEnding r:id="e">{f.box(-8, -4, 8, 8)}<r:g>{ELLIPSE}</r:g></r:lineEnding>'
    renders = f.render(
        f.style('r:roleList="modifier"', "", 'r:endHead="e"'),
        f"<r:listOfLineEndings>{ending}</r:listOfLineEndings>",
    )
    back = CellDesigner.of(f.simple(renders=renders))
    assert back.all("modification")[0].get("type") == "CATALYSIS"
    assert "R" in guesses(back)


def drawn_product(line):
    back = CellDesigner.of(f.simple(product=line))
    return back, Level3.of(back.to_bytes()).curve("g_R_2")


def test_every_bend_is_kept():
    _, line = drawn_product(f.curve(210 + 120j, 240 + 220j, 340 + 220j, 340 + 140j))
    assert line[-3:] == pytest.approx([240 + 220j, 340 + 220j, 340 + 140j], abs=0.01)


def test_a_bezier_is_flattened_within_one_pixel():
    a, b, c, d = 210 + 120j, 240 + 260j, 340 + 260j, 340 + 140j
    back, line = drawn_product(f.curve(a, b, c, d, bezier=True))
    for t in (step / 30 for step in range(31)):
        on_curve = (1 - t) ** 3 * a + 3 * t * (1 - t) ** 2 * b + 3 * t * t * (1 - t) * c + t**3 * d
        assert distance_to_line(on_curve, line) <= 1
    assert "curve-flattened" in codes(back)


def test_free_text_and_shapes_go_to_a_layer():
    text = f'<l:textGlyph l:id="t" l:text="a title">{f.box(10, 250, 90, 20)}</l:textGlyph>'
    shape = f'<l:generalGlyph l:id="frame">{f.box(5, 5, 390, 290)}</l:generalGlyph>'
    back = CellDesigner.of(f.simple(texts=text, others=shape))
    assert back.text("m", "layerNotes").strip() == "a title"
    assert back.all("layerCompartmentAlias")[0].find(CD + "bounds").get("w") == "390.0"


def test_a_reaction_with_no_product_gets_a_degraded_species():
    back = CellDesigner.of(
        f.document(f.species("A"), f.reaction("R", "A"), f.layout(f.glyph("A", 20, 20, 80, 40)))
    )
    assert back.text(back.all("baseProduct")[0].get("species"), "class") == "DEGRADED"
    assert "degraded-added" in codes(back)


def test_a_layout_is_picked_by_id_and_the_others_are_kept():
    layouts = "".join(f.layout(f.glyph("S0", x, 9, 80, 40), own=f"at{x}") for x in (10, 50))
    source = f.document(f.species("S0"), layouts=layouts)
    back = CellDesigner.of(source, layout="at50")
    assert (back.box("S0")[0], len(back.all("layout"))) == (50, 1)
    with pytest.raises(cd2sbml.InputError, match="the file has at10, at50"):
        cd2sbml.reverse(source, layout="other")


def test_a_faulty_layout_is_read_leniently():
    source = (
        f.simple()
        .replace(b'l:speciesGlyph="gB"', b'l:speciesGlyph="gone"')
        .replace(b'"190.0"', b'"x"')
    )
    back = CellDesigner.of(source)
    assert back["R"].find(f".//{CD}baseProduct").get("species") == "B"
    assert {"value-unreadable", "glyph-of-nothing"} <= set(codes(back))


def test_minervas_complexes_and_residues_come_from_the_multi_package():
    types = """<m:listOfSpeciesTypes><m:speciesType m:id="minerva_protein">
    <m:listOfSpeciesFeatureTypes>
    <m:speciesFeatureType m:id="minerva_modification_type_1" m:name="Phosphorylated">
    <m:listOfPossibleSpeciesFeatureValues><m:possibleSpeciesFeatureValue m:id="v" m:name="S15"/>
    </m:listOfPossibleSpeciesFeatureValues></m:speciesFeatureType></m:listOfSpeciesFeatureTypes>
    </m:speciesType><m:speciesType m:id="minerva_complex"><m:listOfSpeciesTypeInstances>
    <m:speciesTypeInstance m:speciesType="minerva_protein"/></m:listOfSpeciesTypeInstances>
    </m:speciesType></m:listOfSpeciesTypes>"""
    state = (
        '<m:listOfSpeciesFeatures><m:speciesFeatureValue m:value="v"/></m:listOfSpeciesFeatures>'
    )
    member = f.species("P", 'sboTerm="SBO:0000252" m:speciesType="minerva_protein"')
    source = f.document(
        f.species("C", 'sboTerm="SBO:0000253" m:speciesType="minerva_complex"')
        + member.replace("/>", f">{state}</species>"),
        layouts=f.layout(f.glyph("C", 10, 10, 120, 100) + f.glyph("P", 20, 20, 80, 40)),
        end=types,
        root='xmlns:m="http://www.sbml.org/sbml/level3/version1/multi/version1"',
    )
    back = CellDesigner.of(source)
    assert back.text("P", "complexSpecies") == "C"
    assert back.all("modification")[0].get("state") == "phosphorylated"
    assert back.all("modificationResidue")[0].get("name") == "S15"


def test_a_model_with_no_species_is_refused_with_the_cause():
    qual = (
        '<q:listOfQualitativeSpecies><q:qualitativeSpecies q:id="x"/></q:listOfQualitativeSpecies>'
    )
    source = f.document(
        "", end=qual, root='xmlns:q="http://www.sbml.org/sbml/level3/version1/qual/version1"'
    )
    with pytest.raises(cd2sbml.InputError, match="no species, only qualitative"):
        cd2sbml.reverse(source)


def test_a_coloured_outline_is_a_finding():
    renders = f.render(f.style('r:idList="gA"', ELLIPSE, 'r:stroke="#ff0000"'))
    assert "ink-black" in codes(CellDesigner.of(f.simple(renders=renders)))


def test_a_map_with_negative_coordinates_is_moved_onto_the_canvas_as_a_whole():
    glyphs = f.glyph("A", -150, -60, 80, 40) + f.glyph("B", 50, 40, 80, 40)
    back = CellDesigner.of(f.document(f.species("A") + f.species("B"), layouts=f.layout(glyphs)))
    assert back.box("A")[:2] == (40, 40)
    assert back.box("B")[:2] == (240, 140)
    assert "map-shifted" in codes(back)


@pytest.mark.parametrize("width, expected", [(40, (80, 100, 80, 40)), (60, (100, 100, 60, 40))])
def test_an_rna_is_widened_only_if_celldesigner_could_not_draw_it(width, expected):
    drawn = f.layout(f.glyph("A", 100, 100, width, 40))
    back = CellDesigner.of(f.document(f.species("A", f.term(278)), layouts=drawn))
    assert back.box("A") == expected
    assert ("rna-widened" in codes(back)) == (width == 40)


@pytest.mark.parametrize("kind", [252, 247], ids=["protein", "chemical"])
@pytest.mark.parametrize("other_name, reported", [("Twin", {"B"}), ("Other", set())])
def test_species_that_celldesigner_cannot_tell_apart_are_reported(kind, other_name, reported):
    both = f.species("A", f'name="Twin" {f.term(kind)}')
    both += f.species("B", f'name="{other_name}" {f.term(kind)}')
    glyphs = f.glyph("A", 20, 20, 80, 40) + f.glyph("B", 200, 20, 80, 40)
    back = CellDesigner.of(f.document(both, layouts=f.layout(glyphs)))
    assert {x.element for x in back.report.findings if x.code == "species-twins"} == reported


def test_a_free_curve_is_not_joined_across_gaps_or_to_the_origin():
    pieces = [f.curve(0j, 0j), f.curve(10 + 10j, 50 + 10j), f.curve(10 + 90j, 50 + 90j)]
    joint = "</l:listOfCurveSegments></l:curve><l:curve><l:listOfCurveSegments>"
    shape = f'<l:generalGlyph l:id="free">{"".join(pieces).replace(joint, "")}</l:generalGlyph>'
    lines = CellDesigner.of(f.simple(others=shape)).all("layerFreeLine")
    ends = [[float(line[0].get(key)) for key in ("sx", "sy", "ex", "ey")] for line in lines]
    assert ends == [[10, 10, 50, 10], [10, 90, 50, 90]]
