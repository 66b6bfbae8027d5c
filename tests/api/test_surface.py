"""The public surface is promised, so a change to it must be deliberate."""

import inspect
import subprocess
import sys

import pytest

import cd2sbml
from tests.judges import ROOT, SAMPLES, replaced

PROMISED = {
    "convert": "source plain style members mappings to program ignore fail_on",
    "reverse": "source layout mappings ignore fail_on",
    "report": "source format verify full plain style members mappings layout "
    "to program ignore fail_on",
    "diff": "a b format tolerance full model_only picture_only",
    "draw": "source format layout scale style mappings",
    "validate": "source",
    "bulk": "inputs output command executor jobs timeout force resume verify "
    "plain style members mappings layout "
    "to program ignore fail_on",
}


@pytest.mark.parametrize("name", PROMISED)
def test_a_function_takes_the_arguments_that_were_promised(name):
    assert list(inspect.signature(getattr(cd2sbml, name)).parameters) == PROMISED[name].split()


def test_all_that_is_exported_exists_and_is_in_the_manual():
    manual = (ROOT / "docs" / "api.md").read_text()
    assert all(getattr(cd2sbml, name) for name in cd2sbml.__all__)
    assert [name for name in cd2sbml.__all__ if f"`{name}" not in manual] == []


def loaded_by(*words):
    code = (
        "import sys, atexit; atexit.register(lambda: print(*sys.modules, file=sys.stderr));"
        "from cd2sbml.cli.app import main; main()"
    )
    done = subprocess.run(
        [sys.executable, "-c", code, *map(str, words)], capture_output=True, check=True
    )
    return set(done.stderr.decode().split())


@pytest.mark.parametrize("flag", ["--help", "--version"])
def test_help_and_version_load_no_converter(flag):
    assert not loaded_by(flag) & {"lxml", "pydantic", "cd2sbml.api"}


def test_an_ordinary_conversion_loads_no_heavy_library(tmp_path):
    loaded = loaded_by("convert", ROOT / "samples" / "notation.xml", "-o", tmp_path / "out.xml")
    assert "lxml" in loaded
    assert not loaded & {
        "libsbml",
        "networkx",
        "jinja2",
        "numpy",
        "pydantic",
        "rich",
        "multiprocessing",
    }
    assert not loaded & {"cd2sbml.reporting", "cd2sbml.compare", "cd2sbml.drawing"}


@pytest.mark.parametrize(
    "call",
    [
        lambda source: cd2sbml.convert(source, style="modern"),
        lambda source: cd2sbml.convert(source, members="all"),
        lambda source: cd2sbml.report(source, format="pdf"),
        lambda source: cd2sbml.draw(source, scale=0),
        lambda source: cd2sbml.diff(source, source, tolerance=-1),
        lambda source: cd2sbml.bulk([], jobs=0),
        lambda source: cd2sbml.bulk([], command="reverse", to="sbgn"),
        lambda source: cd2sbml.convert(source, to="biopax"),
        lambda source: cd2sbml.convert(source, to="sbgn", plain=True),
        lambda source: cd2sbml.convert(source, to="sbgn", program="newt"),
        lambda source: cd2sbml.convert(source, program="excel"),
        lambda source: cd2sbml.report(source, to="sbgn", verify=True),
    ],
)
def test_a_wrong_option_is_our_own_error(call):
    with pytest.raises(cd2sbml.OptionError):
        call(SAMPLES["kinetic"])


def test_validate_gives_libsbmls_problems_with_their_lines():
    assert cd2sbml.validate(SAMPLES["kinetic"]).valid
    faulty = replaced(SAMPLES["kinetic"], 'id="feed"', 'id="kcat"')
    validation = cd2sbml.validate(faulty)
    assert not validation.valid
    assert validation.problems[0].code == 10301
    assert b"<event" in faulty.splitlines()[validation.problems[0].line - 1]


def test_text_and_results_are_refused_as_sources_with_advice():
    with pytest.raises(cd2sbml.InputError, match=r"^<input>: this is XML, but a str is taken as"):
        cd2sbml.convert(SAMPLES["kinetic"].decode())
    with pytest.raises(cd2sbml.InputError, match="not a Conversion; pass its `content`"):
        cd2sbml.reverse(cd2sbml.convert(SAMPLES["kinetic"]))
