import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cd2sbml
from cd2sbml.geometry.outlines import ANCHORS
from cd2sbml.notation.tables import shipped
from tests.judges import SAMPLES, Level3, Xml, codes, facts, replaced, sbml_errors, through_libsbml
from tests.map_builder import Gate, Map, residues

TABLES = shipped()


def there_and_back(source, between=bytes, **options):
    return cd2sbml.reverse(between(cd2sbml.convert(source, **options).content)).content


@pytest.mark.parametrize("options", [{}, {"style": "sbgn"}, {"members": "species"}], ids=str)
def test_a_sample_comes_back_whole(sample, options):
    back = there_and_back(sample, **options)
    assert facts(back) == facts(sample)
    assert sbml_errors(back) == {}


def test_a_file_that_libsbml_has_written_again_comes_back_whole(sample):
    back = there_and_back(sample, through_libsbml)
    assert [fact for fact in facts(back) if "extension" in fact[0]] == [
        fact for fact in facts(sample) if "extension" in fact[0]
    ]
    assert cd2sbml.diff(sample, back).comparison.differences == ()


def test_without_the_annotation_the_model_and_the_picture_still_come_back(sample):
    plain = cd2sbml.convert(sample, plain=True).content
    assert b"urn:cd2sbml" not in plain
    differences = cd2sbml.diff(plain, cd2sbml.reverse(plain).content).comparison.differences
    assert [found for found in differences if found.kind != "model"] == []


def test_without_the_annotation_a_free_end_on_two_touching_members_keeps_its_own():
    built = Map()
    whole = built.species("pair", 100, 100, "COMPLEX", size=(100, 120))
    built.species("lower", 110, 150, within=whole)
    upper = built.species("upper", 110, 110, within=whole)
    built.reaction(built.species("A", 150, 400), upper)
    back = there_and_back(built.to_bytes(), plain=True)
    assert Xml(back).all("baseProduct")[0].get("alias") == upper.id


def test_the_annotation_is_at_most_a_fifth_of_a_large_file():
    sample = SAMPLES["notation"]
    whole, plain = (len(cd2sbml.convert(sample, plain=flag).content) for flag in (False, True))
    assert whole - plain < whole / 5


def test_capitals_in_a_colour_and_text_in_an_extension_come_back():
    source = replaced(SAMPLES["kinetic"], "ffccff66", "FFCCFF66")
    named = "<annotation><celldesigner:extension>re1</celldesigner:extension></annotation>"
    source = replaced(source, "<kineticLaw>", f"<kineticLaw>{named}")
    assert facts(there_and_back(source)) == facts(source)


def test_a_state_that_is_repeated_as_text_comes_back_and_is_no_finding():
    state = 'structuralState="GDP"'
    source = replaced(
        SAMPLES["signalling"], f"{state}/>", f"{state}>GDP</celldesigner:structuralState>"
    )
    assert facts(there_and_back(source)) == facts(source)
    assert "unknown-content" not in codes(cd2sbml.convert(source))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('structuralState="GDP"', 'structuralState="GDP "'),
        ("<celldesigner:editPoints>", "<celldesigner:editPoints>NaN,NaN "),
        ('angle="4.71"', 'angle="NaN"'),
    ],
)
def test_spaces_in_a_text_and_numbers_that_are_none_come_back(old, new):
    source = replaced(SAMPLES["signalling"], old, new)
    assert facts(there_and_back(source)) == facts(source)


def test_a_newer_annotation_gets_a_clear_message():
    content = replaced(cd2sbml.convert(SAMPLES["kinetic"]).content, "annotation:2", "annotation:3")
    with pytest.raises(cd2sbml.InputError, match=r"version 3 of the cd2sbml annotation.*upgrade"):
        cd2sbml.reverse(content)


def test_a_damaged_annotation_gets_a_clear_message():
    content = replaced(cd2sbml.convert(SAMPLES["kinetic"]).content, 'kept>{"', "kept>{")
    with pytest.raises(cd2sbml.InputError, match="annotation is damaged"):
        cd2sbml.reverse(content)


@st.composite
def diagrams(draw):
    built = Map(2000, 1200)

    def pick(choices):
        return draw(st.sampled_from(list(choices)))

    def bends():
        return [(pick([0.2, 0.5, 0.8]), pick([-0.3, 0, 0.4])) for _ in range(pick(range(3)))]

    def end(**more):
        return pick(aliases).at(pick([None, *ANCHORS]), *bends(), **more)

    aliases, cell = [], built.compartment("cell", (0, 0, 1900, 1100), pick(["SQUARE", "OVAL"]))
    for number in range(pick(range(3, 7))):
        kind, x, y = pick(TABLES.species), 60 + 300 * number, draw(st.integers(60, 900)) + 0.5
        sites = {"sites": residues(S=pick([0.5, 2, 4])), "states": {"rs1": pick(TABLES.states)}}
        alias = built.species(
            pick(["A", "B_alpha_", "two_br_lines", "a b"]) + str(number), x, y, kind,
            size=(120, pick([30, 50])), inside=pick([None, cell]), copies=pick([None, 2]),
            active=draw(st.booleans()), colour=pick(["ffccffcc", "80ff0000"]),
            **(sites if kind == "GENERIC" else {}),
        )  # fmt: skip
        aliases.append(alias)
        if kind == "COMPLEX":
            aliases.append(built.species(f"M{number}", x + 9, y + 4, size=(40, 15), within=alias))
    for _ in range(pick(range(1, 4))):
        kind = pick(kind for kind in TABLES.reactions if "GATE" not in kind)
        branch, points = TABLES.reactions[kind].branch, bends()
        modifiers = [end(kind=pick(TABLES.modifiers), port=f"-1,{pick(range(2, 8))}")]
        built.reaction(
            [end() for _ in range(1 + (branch == "reactants"))],
            [end() for _ in range(1 + (branch == "products"))],
            kind, points=points, square=0 if branch else pick(range(len(points) + 1)),
            more_reactants=[end(curve=draw(st.booleans())) for _ in range(pick(range(2)))],
            more_products=[end() for _ in range(pick(range(2)))],
            modifiers=pick([[], modifiers, [Gate("OR", (700, 30), [end(), end()])]]),
            reversible=draw(st.booleans()), width=pick([1, 3]),
        )  # fmt: skip
    return built.to_bytes()


@settings(max_examples=60)
@given(diagrams())
def test_a_generated_diagram_comes_back_whole(source):
    converted = cd2sbml.convert(source).content
    back = cd2sbml.reverse(converted).content
    assert [fact for fact in facts(back) if "catalyzed" not in fact[0]] == facts(source)
    assert Level3.of(back).to_bytes().count(b"<layout:") == converted.count(b"<layout:")
