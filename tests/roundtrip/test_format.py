"""The annotation has the form that is published, whatever happens to the classes behind it."""

import json
from pathlib import Path

import jsonschema
import pytest

from cd2sbml.roundtrip.keys import KEYS
from cd2sbml.sbml.annotation import encode
from tests.judges import ROOT, Level3

# These say where a record is, or are read from the core or stored beside the record.
NOT_IN_A_RECORD = {
    "Diagram": "compartments species reactions compartment_aliases complex_aliases aliases",
    "Reaction": "reversible participants",
}


def defaults_by_key():
    """What a reader must assume for each key that is left out."""
    defaults = {
        kind.__name__: {key: getattr(kind.unchecked({}), field) for field, key in keys.items()}
        for kind, keys in KEYS.items()
    }
    return json.loads(encode(defaults))


def test_the_keys_and_their_defaults_are_those_that_stored_files_were_written_with():
    released = Path(__file__).parent / "stored" / "version-2" / "keys.json"
    assert defaults_by_key() == json.loads(released.read_text(encoding="utf-8"))


@pytest.mark.parametrize("kind", KEYS, ids=lambda kind: kind.__name__)
def test_every_field_of_a_record_has_a_key_of_its_own(kind):
    elsewhere = {"line", *NOT_IN_A_RECORD.get(kind.__name__, "").split()}
    assert KEYS[kind].keys() == vars(kind.unchecked({})).keys() - elsewhere
    assert len(set(KEYS[kind].values())) == len(KEYS[kind])


def test_every_entry_is_valid_by_the_published_schema(source):
    schema = json.loads((ROOT / "docs" / "schemas" / "annotation.json").read_text(encoding="utf-8"))
    validator = jsonschema.Draft202012Validator(schema)
    entries = [json.loads(ours.text) for ours in Level3.of(source, members="species").all("kept")]
    assert len(entries) > 10
    assert [error.message for entry in entries for error in validator.iter_errors(entry)] == []


def test_the_annotation_stands_only_on_the_model_and_its_elements(editor):
    holders = {ours.getparent().getparent().tag for ours in editor.all("kept")}
    core = f"{{{editor.root.nsmap[None]}}}"
    assert holders == {core + name for name in ("model", "compartment", "species", "reaction")}
