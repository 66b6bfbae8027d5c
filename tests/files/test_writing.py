import errno
import os

import pytest

import cd2sbml
from tests.judges import SAMPLES


def test_a_full_disk_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    target = tmp_path / "out.xml"
    target.write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(cd2sbml.OutputError, match=r"out\.xml: .*No space left"):
        cd2sbml.convert(SAMPLES["kinetic"]).write(target)
    assert (list(tmp_path.iterdir()), target.read_text()) == ([target], "old")


def test_an_input_is_never_replaced_under_any_name(tmp_path):
    source = tmp_path / "in.xml"
    source.write_bytes(SAMPLES["kinetic"])
    (tmp_path / "link.xml").symlink_to(source)
    with pytest.raises(cd2sbml.OutputError, match="never replaced"):
        cd2sbml.convert(source).write(tmp_path / "link.xml")
    assert source.read_bytes() == SAMPLES["kinetic"]


def test_an_input_that_was_given_as_an_open_file_is_never_replaced(tmp_path):
    source = tmp_path / "in.xml"
    source.write_bytes(SAMPLES["kinetic"])
    with source.open("rb") as stream, pytest.raises(cd2sbml.OutputError, match="never replaced"):
        cd2sbml.convert(stream).write(source)


def test_content_is_not_written_under_the_ending_of_another_format(tmp_path):
    with pytest.raises(cd2sbml.OptionError, match='format="png"'):
        cd2sbml.draw(SAMPLES["kinetic"]).write(tmp_path / "picture.png")
