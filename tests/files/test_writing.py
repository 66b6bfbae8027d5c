import errno
import os
import stat
from pathlib import Path

import pytest

import cd2sbml
from cd2sbml.files import writing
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


@pytest.fixture
def as_on_windows(monkeypatch):
    """Follow Windows' rules, and give a list in which each `True` makes one renaming fail."""
    held = []
    replace = Path.replace

    def replace_if_allowed(path, target):
        is_read_only = target.exists() and not target.stat().st_mode & stat.S_IWRITE
        if is_read_only or (held and held.pop()):
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", replace_if_allowed)
    monkeypatch.delattr(os, "O_TMPFILE", raising=False)
    monkeypatch.setattr(writing, "_ON_WINDOWS", True)
    monkeypatch.setattr(writing, "_PAUSES", (0, 0))
    return held


@pytest.fixture
def read_only(tmp_path):
    path = tmp_path / "out.xml"
    path.write_text("old")
    path.chmod(0o444)
    return path


def assert_alone_and_read_only(path, content):
    assert list(path.parent.iterdir()) == [path]
    assert path.read_text() == content
    assert stat.S_IMODE(path.stat().st_mode) == 0o444


def test_a_replaced_file_keeps_its_mode(read_only):
    writing.write_atomically(read_only, b"new")
    assert_alone_and_read_only(read_only, "new")


@pytest.mark.parametrize("refusals", [0, 2])
def test_windows_replaces_a_file_that_is_read_only_or_briefly_held(
    read_only, as_on_windows, refusals
):
    as_on_windows += [True] * refusals
    writing.write_atomically(read_only, b"new")
    assert_alone_and_read_only(read_only, "new")


def test_windows_leaves_a_file_that_is_open_elsewhere_as_it_was(read_only, as_on_windows):
    as_on_windows += [True] * 3
    with pytest.raises(cd2sbml.OutputError, match="open in another program"):
        writing.write_atomically(read_only, b"new")
    assert_alone_and_read_only(read_only, "old")


def test_a_file_system_without_modes_is_written_to(read_only, monkeypatch):
    def refuse(*_):
        raise PermissionError(errno.EPERM, "Operation not permitted")

    monkeypatch.setattr(Path, "chmod", refuse)
    writing.write_atomically(read_only, b"new")
    assert read_only.read_text() == "new"


def test_a_drive_that_numbers_no_files_tells_an_input_by_its_path(tmp_path, monkeypatch):
    def without_number(path, **options):
        mode, _, *rest = os.stat(path, **options)  # noqa: PTH116
        return os.stat_result((mode, 0, *rest))

    source = tmp_path / "in.xml"
    other = tmp_path / "out.xml"
    source.touch()
    other.touch()
    monkeypatch.setattr(Path, "stat", without_number)
    writing.refuse_inputs(other, [source])
    with pytest.raises(cd2sbml.OutputError, match="never replaced"):
        writing.refuse_inputs(source, [source])
