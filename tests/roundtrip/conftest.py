import pytest

import cd2sbml
from tests.roundtrip.editing import Editor, varied_map


@pytest.fixture(scope="session")
def source():
    return varied_map()


@pytest.fixture(scope="session")
def converted(source):
    return cd2sbml.convert(source).content


@pytest.fixture
def editor(converted):
    return Editor(converted)
