"""Nothing in another program's Layout and Render is lost in silence."""

import pytest
from lxml import etree

import cd2sbml
from tests import foreign_builder as f
from tests.judges import SAMPLES, CellDesigner, Level3, Xml, codes, replaced
from tests.pipeline.remarks import RDF, add_remark, paragraph, rdf_block, resources, words

RECTANGLE = '<r:rectangle r:x="0" r:y="0" r:width="100%" r:height="100%"/>'
CORNER = '<r:element xsi:type="RenderPoint" r:x="0" r:y="0"/>'
POLYGON = f"<r:polygon><r:listOfElements>{CORNER}</r:listOfElements></r:polygon>"
DEFINITIONS = (
    '<r:listOfColorDefinitions><r:colorDefinition r:id="red" r:value="#ff0000"/>'
    '</r:listOfColorDefinitions><r:listOfGradientDefinitions><r:linearGradient r:id="fade">'
    '<r:stop r:offset="0%" r:stop-color="red"/></r:linearGradient></r:listOfGradientDefinitions>'
    f'<r:listOfLineEndings><r:lineEnding r:id="head">{f.box(0, 0, 9, 9)}<r:g>{POLYGON}</r:g>'
    "</r:lineEnding></r:listOfLineEndings>"
)
LABEL = (
    '<l:textGlyph l:id="label" l:graphicalObject="gA" l:originOfText="A">'
    f"{f.box(20, 100, 80, 40)}</l:textGlyph>"
)
FREE_SHAPE = f'<l:generalGlyph l:id="free">{f.box(20, 200, 80, 40)}</l:generalGlyph>'
STYLED = f.simple(
    texts=LABEL,
    others=FREE_SHAPE,
    renders=f.render(f.style('r:idList="gA"', RECTANGLE), DEFINITIONS),
)
BOTH_LEVELS = pytest.mark.parametrize(
    "source", [STYLED, f.as_level_2(STYLED)], ids=["package", "annotation"]
)


def each_kind_of_element(tree):
    """Return one element of Layout and Render for each pair of a parent and a child."""
    elements = tree.all("listOfLayouts")[0].iter()
    found = {(element.getparent().tag, element.tag): element for element in elements}
    return [element for element in found.values() if not element.tag.endswith("}annotation")]


def messages(back, code):
    return [finding.message for finding in back.report.findings if finding.code == code]


def test_a_layout_that_is_understood_whole_has_no_dropped_finding():
    assert CellDesigner.of(STYLED).report.count("dropped") == 0


@BOTH_LEVELS
def test_notes_and_annotations_on_every_kind_of_element_are_carried_over(source):
    tree = Xml(source)
    elements = each_kind_of_element(tree)
    for number, element in enumerate(elements):
        add_remark(element, "notes", paragraph(f"note{number}x"))
        add_remark(element, "annotation", f'<mark xmlns="urn:example">mark{number}x</mark>')
        add_remark(element, "annotation", rdf_block(f"urn:example:{number}x"))
    back = CellDesigner.of(tree).to_bytes().decode()
    planted = [f"{stem}{n}x" for n in range(len(elements)) for stem in ("note", "mark", "example:")]
    assert len(elements) > 30
    assert [word for word in planted if word not in back] == []


@BOTH_LEVELS
def test_something_unknown_in_every_kind_of_element_is_reported_by_name(source):
    tree = Xml(source)
    elements = each_kind_of_element(tree)
    for number, element in enumerate(elements):
        element.set(f"novel{number}x", "1")
        element.text = f"text{number}x"
        etree.SubElement(element, f"{{{etree.QName(element).namespace}}}fresh{number}x")
    said = " ".join(messages(CellDesigner.of(tree), "not-sbml"))
    planted = [f"{stem}{n}x" for n in range(len(elements)) for stem in ("novel", "text", "fresh")]
    assert [word for word in planted if word not in said] == []


def test_a_second_bounding_box_is_reported():
    first = f.box(300, 100, 80, 40)
    back = CellDesigner.of(replaced(STYLED, first, first + f.box(1, 2, 3, 4)))
    assert back.box("B") == (300, 100, 80, 40)
    assert "second <boundingBox>" in messages(back, "not-sbml")[0]


@pytest.mark.parametrize(("depth", "expected"), [("0", 0), ("1.0", 0), ("25", 1)])
def test_a_third_dimension_is_reported_once_for_the_whole_file(depth, expected):
    source = replaced(STYLED, 'l:height="40"', f'l:height="40" l:depth="{depth}"', 3)
    said = messages(CellDesigner.of(source), "attribute-unread")
    assert len(said) == expected
    assert all("3 places" in message for message in said)


def test_the_notes_of_a_glyph_and_of_its_label_go_to_its_species():
    tree = Xml(STYLED)
    add_remark(tree["gA"], "notes", paragraph("Of the glyph."))
    add_remark(tree["label"], "notes", paragraph("Of the label."))
    notes = words(CellDesigner.of(tree)["A"].find("{*}notes"))
    assert "Of the glyph." in notes
    assert "Of the label." in notes


def test_the_notes_and_the_name_of_the_layout_go_to_the_model():
    tree = Xml(replaced(STYLED, 'l:id="drawn"', 'l:id="drawn" l:name="Second draft"'))
    add_remark(tree["drawn"], "notes", paragraph("Drawn by hand."))
    back = CellDesigner.of(tree)
    assert "Drawn by hand." in words(back["m"].find("{*}notes"))
    assert "Second draft" in words(back["m"].find("{*}notes"))
    assert "notes-moved" in codes(back)


def test_a_glyphs_name_goes_to_the_notes_of_its_species_as_text():
    back = CellDesigner.of(f.simple(b='l:name="Upper &lt;copy&gt;"'))
    assert "Upper <copy>" in words(back["B"].find("{*}notes"))


def test_two_blocks_of_rdf_on_a_glyph_become_one_description_of_its_species():
    tree = Xml(f.simple(b='metaid="meta"'))
    add_remark(tree["gB"], "annotation", rdf_block("urn:first") + rdf_block("urn:second"))
    species = CellDesigner.of(tree)["B"]
    (description,) = species.iter(f"{{{RDF}}}Description")
    assert description.get(f"{{{RDF}}}about") == "#" + species.get("metaid")
    assert resources(description) == ["urn:first", "urn:second"]


def test_the_rdf_of_a_free_shape_goes_to_the_notes_and_is_no_statement_about_the_model():
    tree = Xml(STYLED)
    add_remark(tree["free"], "annotation", rdf_block("urn:example:shape"))
    back = CellDesigner.of(tree)
    assert resources(back["m"].find("{*}annotation")) == []
    assert resources(back["m"].find("{*}notes")) == ["urn:example:shape"]
    assert "is: urn:example:shape" in words(back["m"].find("{*}notes"))
    assert "rdf-to-notes" in codes(back)


def test_a_glyph_that_names_its_species_by_metaid_is_that_species_alias():
    source = replaced(f.simple(a='metaid="meta_A"'), 'l:species="A"', 'l:metaidRef="meta_A"')
    back = CellDesigner.of(source)
    assert len(back.aliases("A")) == 1
    assert back.box("A") == (20, 100, 80, 40)


def test_a_metaid_reference_that_leads_nowhere_is_reported():
    back = CellDesigner.of(f.simple(b='l:metaidRef="nothing"'))
    assert "nothing" in messages(back, "attribute-unread")[0]


def test_the_notes_of_a_part_of_a_layout_that_is_only_kept_stay_with_it():
    second = f.layout(f.glyph("A", 5, 5, 80, 40).replace('"gA"', '"again"'), own="second")
    tree = Xml(replaced(STYLED, "</l:layout>", "</l:layout>" + second))
    add_remark(tree["again"][0], "notes", paragraph("Of the box."))
    assert "Of the box." in words(CellDesigner.of(tree)["again"])


def test_notes_in_a_list_with_no_layout_are_reported():
    tree = Xml(f.document(f.species("A"), shared=f.render(f.style('r:typeList="ANY"', ""))))
    add_remark(tree["own"], "notes", paragraph("Of the styles."))
    assert "remark-dropped" in codes(CellDesigner.of(tree))


@pytest.mark.parametrize(
    ("style", "expected"),
    [
        (f.style('r:idList="label"', "", 'r:font-family="serif"'), 'the font "serif"'),
        (f.style('r:idList="label"', "", 'r:font-weight="bold"'), "bold text"),
        (f.style('r:idList="gA"', '<r:text r:x="0" r:y="0">P</r:text>'), 'the text "P"'),
        (f.style('r:idList="gA"', '<r:image r:href="a.png"/>'), 'the picture "a.png"'),
        (f.style('r:idList="gA"', RECTANGLE, 'r:transform="0,1,-1,0,0,0"'), "turns"),
    ],
)
def test_what_celldesigner_cannot_draw_of_a_style_is_reported(style, expected):
    back = CellDesigner.of(f.simple(texts=LABEL, renders=f.render(style)))
    (message,) = messages(back, "style-not-shown")
    assert expected in message


def test_a_style_that_no_glyph_uses_is_no_loss():
    unused = f.style('r:roleList="nobody"', "", 'r:font-family="serif"')
    back = CellDesigner.of(f.simple(texts=LABEL, renders=f.render(unused)))
    assert "style-not-shown" not in codes(back)


def test_a_coloured_background_is_reported():
    render = f.render(f.style('r:idList="gA"', ""), stated='r:id="own" r:backgroundColor="#102030"')
    assert "#102030" in messages(CellDesigner.of(f.simple(renders=render)), "background-dropped")[0]


def test_only_render_information_that_nothing_refers_to_is_reported_as_unused():
    style = f.style('r:idList="gA"', RECTANGLE)
    first = f.render(style, stated='r:id="first" r:referenceRenderInformation="base"')
    renders = first + f.render(style, stated='r:id="night"') + f.render(style, stated='r:id="base"')
    findings = cd2sbml.reverse(f.simple(renders=renders)).report.findings
    assert [finding.element for finding in findings if finding.code == "render-unused"] == ["night"]


def test_what_is_not_read_of_minervas_multi_package_is_reported():
    types = (
        '<m:listOfSpeciesTypes><m:speciesType m:id="minerva_protein" m:novel="1">'
        f"<notes>{paragraph('Of the type.')}</notes></m:speciesType></m:listOfSpeciesTypes>"
    )
    source = f.document(
        f.species("A", 'm:speciesType="minerva_protein" m:fresh="1"'),
        layouts=f.layout(f.glyph("A", 10, 10, 80, 40)),
        end=types,
        root='xmlns:m="http://www.sbml.org/sbml/level3/version1/multi/version1"',
    )
    back = CellDesigner.of(source)
    assert "novel" in messages(back, "not-sbml")[0]
    assert "fresh" in messages(back, "package-dropped")[0]
    assert "<notes>" in messages(back, "remark-dropped")[0]


def test_the_name_of_our_own_layout_stays_out_of_the_notes_when_a_program_drops_its_styles():
    converted = Level3.of(SAMPLES["kinetic"])
    (renders,) = converted.all("listOfRenderInformation")
    renders.getparent().remove(renders)
    assert "notes-moved" not in codes(CellDesigner.of(converted))


def test_the_name_of_a_glyph_in_a_layout_that_is_only_kept_goes_to_its_notes():
    again = f.glyph("A", 5, 5, 80, 40, more='l:name="Upper copy"').replace('"gA"', '"again"')
    source = replaced(STYLED, "</l:layout>", "</l:layout>" + f.layout(again, own="second"))
    assert "Upper copy" in words(CellDesigner.of(source)["again"])


def test_a_finding_on_rdf_that_came_from_a_glyph_has_the_glyphs_line():
    tree = Xml(f.simple())
    add_remark(tree["gB"], "annotation", rdf_block("urn:x").replace("bqbiol:is", "bqbiol:hasTaxon"))
    source = replaced(tree.to_bytes(), "<l:listOfLayouts>", "\n\n<l:listOfLayouts>")
    findings = cd2sbml.reverse(source).report.findings
    assert [finding.line for finding in findings if finding.code == "rdf-qualifier"] == [3]
