"""Render information is written so that other programs draw the same picture."""

import re

import pytest

import cd2sbml
from cd2sbml.pipeline.loading import load
from cd2sbml.sbml.layout.writer import as_annotation, as_package
from tests import foreign_builder as f
from tests.drawing.pixels import FILLS, colour, ending, gradient, path, shaped
from tests.judges import SAMPLES


def stated_values(name, xml):
    return set(re.findall(f'{name}="([^"]*)"', xml))


def test_dashes_are_parted_by_a_comma_and_a_space():
    """JSBML reads no other form."""
    dashes = stated_values(
        "stroke-dasharray", cd2sbml.convert(SAMPLES["notation"]).content.decode()
    )
    assert dashes
    assert all(re.fullmatch(r"\d+(, \d+)+", pattern) for pattern in dashes)


def test_the_background_of_a_conversion_is_a_colour_value():
    converted = cd2sbml.convert(SAMPLES["kinetic"]).content.decode()
    assert stated_values("backgroundColor", converted) == {"#ffffffff"}


@pytest.mark.parametrize("write", [lambda layouts: as_package(layouts).decode(), as_annotation])
@pytest.mark.parametrize(("stated", "value"), [("sky", "#0000ffff"), ("white", "#ffffffff")])
def test_a_background_given_by_id_or_name_is_written_as_its_value(write, stated, value):
    information = f'r:id="own" r:backgroundColor="{stated}"'
    source = shaped(FILLS, colour("sky", "#0000ff"), stated=information)
    assert stated_values("backgroundColor", write(load(source).layouts)) == {value}


def test_default_values_are_written_out_and_give_the_same_picture():
    source = shaped(
        FILLS + path("curve", (0, 0), (50, 50), stated='r:endHead="e"'),
        gradient() + ending(),
        group="",
        defaults='<r:defaultValues r:fill="fade" r:linearGradient_x2="10" r:spreadMethod="repeat"'
        ' r:enableRotationalMapping="false"/>',
        shared='<r:defaultValues r:stroke="#00ff00" r:backgroundColor="#0000ff"/>'
        + f.render("", stated='r:id="base"'),
    )
    written = re.sub(r"\blayout:", "l:", as_package(load(source).layouts).decode())
    written = written.replace("render:", "r:")
    rewritten = re.sub("<l:listOfLayouts>.*</l:listOfLayouts>", written, source.decode())
    assert "defaultValues" not in rewritten
    assert cd2sbml.draw(rewritten.encode()).content == cd2sbml.draw(source).content
