import math
import pickle

import pytest

from cd2sbml.celldesigner.diagram.aliases import Alias, Tag
from cd2sbml.notation.tables import STYLES, load, shipped


def test_the_constructor_converts_values_and_nested_records():
    alias = Alias(id="sa1", font_size="14", tags=[{"name": "in"}])
    assert (alias.font_size, alias.tags) == (14.0, [Tag(name="in")])


@pytest.mark.parametrize("values", [{"font_size": math.nan}, {"font_size": "big"}, {"fnot": 1}])
def test_the_constructor_refuses_what_a_record_cannot_hold(values):
    with pytest.raises(ValueError):
        Alias(**values)


def test_an_unchecked_record_has_every_default_and_lists_of_its_own():
    one, other = Alias.unchecked({"id": "sa1"}), Alias.unchecked({"id": "sa1"})
    assert one == Alias(id="sa1")
    assert one.tags is not other.tags


def test_a_copy_leaves_its_original_alone():
    alias = Alias(id="sa1", species="s1")
    assert alias.copy_with(id="sa2") == Alias(id="sa2", species="s1") != alias


@pytest.mark.parametrize("style", STYLES)
def test_the_shipped_tables_are_what_checking_them_gives(style):
    assert repr(shipped(style)) == repr(load(style, mappings=b""))


def test_the_tables_cannot_be_changed_and_can_be_sent_to_a_worker():
    with pytest.raises(AttributeError):
        shipped().look.font = "serif"
    assert pickle.loads(pickle.dumps(shipped())) == shipped()
