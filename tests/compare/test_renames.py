"""Two elements with different names are only one that was renamed if there is evidence for it."""

import pytest

import cd2sbml
from cd2sbml.compare.evidence import similar_names
from tests import foreign_builder as f
from tests.compare.test_diff import found, with_other_ids
from tests.judges import SAMPLES
from tests.map_builder import Map


def chain(names, kind="GENERIC", y=40, resources=None):
    """Return a map in which each species becomes the next."""
    built = Map()
    species = [
        built.species(name, 20 + 150 * number, y, kind, resource=(resources or {}).get(name))
        for number, name in enumerate(names.split())
    ]
    for number in range(len(species) - 1):
        built.reaction(species[number], species[number + 1])
    return built.to_bytes()


def renames(a, b):
    differences = cd2sbml.diff(a, b).comparison.differences
    return [difference.message for difference in differences if difference.code == "renamed"]


def test_unrelated_maps_have_no_renames_though_their_ids_and_places_are_the_same():
    comparison = cd2sbml.diff(
        chain("Tarn Velk Orm"), chain("brenose dulose quillose", "SIMPLE_MOLECULE")
    ).comparison
    assert {difference.code for difference in comparison.differences} == {"removed", "added"}
    assert (comparison.elements.removed, comparison.elements.added) == (5, 5)


def test_the_samples_are_not_renames_of_each_other():
    differences = cd2sbml.diff(SAMPLES["signalling"], SAMPLES["notation"]).comparison.differences
    assert [d.message for d in differences if d.code == "renamed" and d.kind != "model"] == []


def test_a_rename_names_its_evidence():
    assert renames(chain("Tarn Velk Orm"), chain("Tarn Brisk Orm")) == [
        '"Velk" is now "Brisk". They have the same id, the same place, the same reactions and '
        "the same properties."
    ]


def test_a_map_in_which_every_species_was_renamed_is_still_the_same_map():
    assert found(chain("Tarn Velk Orm"), chain("P1 P2 P3")) == [
        ("renamed", name) for name in ("Tarn", "Velk", "Orm")
    ]


def test_the_same_neighbours_alone_make_no_rename():
    after = with_other_ids(chain("Tarn Brisk Orm", y=300))
    differences = found(chain("Tarn Velk Orm"), after)
    assert {("removed", "Velk"), ("added", "Brisk")} <= set(differences)


def test_the_same_identifiers_and_neighbours_make_a_rename():
    def build(name, y):
        return chain(f"Tarn {name} Orm", y=y, resources={name: "urn:miriam:uniprot:P1"})

    (message,) = renames(build("Velk", 40), with_other_ids(build("Brisk", 300)))
    assert "the same identifiers" in message


def test_a_new_species_that_was_given_a_deleted_ones_id_is_no_rename():
    def build(name, y, kind):
        built = Map()
        built.reaction(built.species("Tarn", 20, 20), built.species("Velk", 220, 20))
        built.species(name, 400, y, kind)
        return built.to_bytes()

    assert found(build("Orm", 100, "GENE"), build("fuel", 300, "DRUG")) == [
        ("removed", "Orm"),
        ("added", "fuel"),
    ]


def test_a_nameless_species_is_known_by_its_id_where_the_other_ids_stay():
    def build(product):
        listed = "".join(map(f.species, ("feed", "water", product)))
        return f.document(listed, f.reaction("growth", "feed water", product))

    assert found(build("waste"), build("solid_waste")) == [("renamed", "waste")]
    assert ("added", "heat") in found(build("waste"), build("heat"))


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        ("ORF7a", "Orf7a", True),
        ("NF-kB", "NFkB", True),
        ("SARS E", "E", True),
        ("STAT1", "STAT2", False),
        ("ATP", "ADP", False),
    ],
)
def test_a_respelling_is_a_similar_name(one, other, expected):
    assert similar_names(one, other) is expected
