import math

import pytest

from tests import foreign_builder as f
from tests.judges import CellDesigner, codes


def badge(name, text, x=134, y=94, w=12):
    return f'<nwt:{name} nwt:x="{x}" nwt:y="{y}" nwt:w="{w}" nwt:h="12">{text}</nwt:{name}>'


def reversed_species(badges="", flags="", term=252, x=100):
    info = f"<nwt:info {flags}>{badges}</nwt:info>"
    extension = f'<nwt:extension xmlns:nwt="https://newteditor.org/">{info}</nwt:extension>'
    species = f.species("A", f.term(term)).replace(
        "/>", f"><annotation>{extension}</annotation></species>"
    )
    return CellDesigner.of(f.document(species, layouts=f.layout(f.glyph("A", x, 100, 80, 40))))


def test_the_flags_become_states_and_the_annotation_goes():
    back = reversed_species(flags='nwt:active="true" nwt:multimer="true" nwt:hypothetical="true"')
    assert back.all("activity")[0].text == "active"
    assert [back.text("A", "homodimer"), back.text("A", "hypothetical")] == ["2", "true"]
    assert back.root.find(".//{https://newteditor.org/}*") is None


@pytest.mark.parametrize(
    "text, name, states",
    [
        ("P", None, ["phosphorylated"]),
        ("P@S15", "S15", ["phosphorylated"]),
        ("S15", "S15", []),
        ("undefined", None, []),
    ],
)
def test_a_residue_has_its_state_its_name_and_its_place(text, name, states):
    back = reversed_species(badge("residuevariable", text))
    (residue,) = back.all("modificationResidue")
    assert residue.get("name") == name
    assert float(residue.get("angle")) == pytest.approx(math.pi / 2)
    assert [modification.get("state") for modification in back.all("modification")] == states


def test_a_residue_moves_with_a_map_that_is_shifted():
    back = reversed_species(badge("residuevariable", "P", x=-266), x=-300)
    assert float(back.all("modificationResidue")[0].get("angle")) == pytest.approx(math.pi / 2)


@pytest.mark.parametrize("term, element", [(252, "bindingRegion"), (243, "region")])
def test_a_region_has_its_name_and_its_share_of_the_width(term, element):
    back = reversed_species(badge("bindingregion", "SH2", x=120, w=40), term=term)
    (region,) = back.all(element)
    assert (region.get("name"), float(region.get("size"))) == ("SH2", 0.5)


def test_units_of_information_are_kept_as_far_as_there_is_room():
    texts = ("N:3", "mt:prot", "open", "spare")
    back = reversed_species("".join(badge("unitinfo", text) for text in texts))
    assert back.text("A", "homodimer") == "3"
    assert back.root.find(".//{*}info[@prefix='mt']").get("label") == "prot"
    assert back.root.find(".//*[@structuralState]").get("structuralState") == "open"
    assert codes(back).count("badge-dropped") == 1


def test_a_residue_with_no_readable_place_is_still_kept():
    assert len(reversed_species(badge("residuevariable", "P", x="NaN")).all("modification")) == 1


def test_an_influence_that_is_drawn_as_one_link_has_newts_meaning():
    line = f.link("A", "modifier", f.curve(100 + 40j, 300 + 40j))
    glyphs = f.glyph("A", 20, 20, 80, 40) + f.glyph("B", 300, 20, 80, 40)
    source = f.document(
        f.species("A") + f.species("B"),
        f.reaction("R", "A", "B", more=f.term(168)),
        f.layout(glyphs, f.reaction_glyph("R", "", line), own="layout_1"),
    )
    back = CellDesigner.of(source.replace(b'<model id="m"', b'<model id="model1"'))
    assert back.text("R", "reactionType") == "REDUCED_TRIGGER"
    assert not back.text("R", "editPoints")
