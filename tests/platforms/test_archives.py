"""Archives as other systems write them, and their members' names on other systems."""

import ntpath
import unicodedata
import zipfile

import pytest

import cd2sbml
from cd2sbml.batch import inputs
from tests.judges import SAMPLES

MODEL = SAMPLES["kinetic"]
METHODS = {
    "stored": zipfile.ZIP_STORED,
    "deflate": zipfile.ZIP_DEFLATED,
    "bzip2": zipfile.ZIP_BZIP2,
    "lzma": zipfile.ZIP_LZMA,
}
if hasattr(zipfile, "ZIP_ZSTANDARD"):
    METHODS["zstandard"] = zipfile.ZIP_ZSTANDARD


def packed(folder, *names, method=zipfile.ZIP_STORED):
    path = folder / "maps.zip"
    with zipfile.ZipFile(path, "w", method) as archive:
        for name in names:
            archive.writestr(name, MODEL)
    return path


def outputs(archive):
    """Convert an archive, and return the names of the outputs and of the members that failed."""
    results = list(cd2sbml.bulk(archive, archive.parent / "out", jobs=1))
    written = [result.output.name for result in results if result.status == "done"]
    failed = [result.source.rpartition("/")[2] for result in results if result.status == "failed"]
    return written, failed


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("start", [0, 100], ids=["header", "content"])
def test_one_damaged_member_does_not_stop_an_archive(tmp_path, method, start):
    archive = packed(tmp_path, "bad.xml", "good.xml", method=METHODS[method])
    content = bytearray(archive.read_bytes())
    content[start : start + 40] = b"\xff" * 40
    archive.write_bytes(content)
    assert outputs(archive) == (["good.l3.xml"], ["bad.xml"])


@pytest.mark.parametrize(
    ("stored", "meant"),
    [
        ("NFκB".encode(), "NFκB"),
        (unicodedata.normalize("NFD", "Gène").encode(), "Gène"),
        ("Gène".encode("cp437"), "Gène"),
    ],
    ids=["macOS", "macOS with an accent", "old Windows"],
)
def test_a_member_named_without_the_flag_for_utf8_keeps_its_name(tmp_path, stored, meant):
    stand_in = "_" * len(stored) + ".xml"
    archive = packed(tmp_path, stand_in)
    archive.write_bytes(archive.read_bytes().replace(stand_in.encode(), stored + b".xml"))
    assert outputs(archive) == ([f"{meant}.l3.xml"], [])


def test_what_the_finder_adds_to_an_archive_is_passed_over(tmp_path):
    archive = packed(tmp_path, "a.xml", "__MACOSX/._a.xml", ".DS_Store")
    assert outputs(archive) == (["a.l3.xml"], [])


@pytest.mark.parametrize(
    ("member", "on_windows"),
    [
        ("maps/D:other.xml", r"C:\out\maps\D_other.xml"),
        ("./D:/other.xml", r"C:\out\D_\other.xml"),
        ("IL6: why?.xml", r"C:\out\IL6_ why_.xml"),
        ("aux.xml", r"C:\out\_aux.xml"),
        ("COM1/auxin.xml", r"C:\out\_COM1\auxin.xml"),
        ("et al./a.xml", r"C:\out\et al_\a.xml"),
    ],
)
def test_on_windows_a_member_gets_a_plain_name_inside_the_output_folder(
    tmp_path, monkeypatch, member, on_windows
):
    monkeypatch.setattr(inputs, "_ON_WINDOWS", True)
    (file,) = inputs.find_inputs([packed(tmp_path, member)], leave_out=lambda _: False)
    assert ntpath.join(r"C:\out", *file.relative.parts) == on_windows
