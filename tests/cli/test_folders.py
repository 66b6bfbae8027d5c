"""`validate`, `draw` and `diff` on folders."""

import json
import shutil

import lxml.html
import pytest

import cd2sbml
from tests.faulty_maps import UNDEFINED_SYMBOL
from tests.judges import SAMPLES, cli, replaced

FASTER = replaced(SAMPLES["kinetic"], 'value="1.5"', 'value="4"')


@pytest.fixture
def run(tmp_path):
    (tmp_path / "old" / "deep").mkdir(parents=True)
    (tmp_path / "old" / "kinetic.xml").write_bytes(SAMPLES["kinetic"])
    (tmp_path / "old" / "deep" / "signalling.xml").write_bytes(SAMPLES["signalling"])
    (tmp_path / "old" / "notes.txt").write_text("no model")
    (tmp_path / "old" / "manifest.xml").write_text("<omexManifest/>")
    shutil.copytree(tmp_path / "old", tmp_path / "new")
    return lambda *words: cli(*words, cwd=tmp_path)


def test_validate_takes_the_models_of_a_folder(run, tmp_path):
    done = run("validate", "old")
    assert (done.returncode, done.said) == (0, "2 files: 2 valid.\n")
    (tmp_path / "old" / "faulty.xml").write_bytes(UNDEFINED_SYMBOL)
    done = run("validate", "old", "--quiet")
    assert done.returncode == 1
    assert done.stdout.startswith(b"old/faulty.xml: not valid")
    assert b"kinetic.xml" not in done.stdout


def test_validate_fails_on_a_folder_without_models(run, tmp_path):
    (tmp_path / "empty").mkdir()
    assert run("validate", "empty").returncode == 1


def test_draw_mirrors_a_folder_and_resumes_by_its_options(run, tmp_path):
    assert run("draw", "old", "-o", "pictures/").returncode == 0
    expected = cd2sbml.draw(SAMPLES["signalling"]).content
    assert (tmp_path / "pictures/deep/signalling.svg").read_bytes() == expected
    assert run("draw", "old", "-o", "pictures", "--resume").said.count("up to date") == 2
    assert (
        "up to date" not in run("draw", "old", "-o", "pictures", "--resume", "--style", "sbgn").said
    )
    assert (tmp_path / "pictures/deep/signalling.svg").read_bytes() != expected


def test_draw_derives_the_name_of_one_picture(run, tmp_path):
    run("draw", "old/kinetic.xml", "--format", "png")
    assert (tmp_path / "old/kinetic.png").read_bytes().startswith(b"\x89PNG")


def test_diff_pairs_a_map_with_its_conversion(run):
    run("convert", "old", "-o", "level3")
    done = run("diff", "old", "level3")
    assert done.returncode == 0
    assert done.stdout.startswith(b"2 files: 2 with no difference.")


def test_diff_sums_up_what_changed_came_and_went(run, tmp_path):
    (tmp_path / "new/kinetic.xml").write_bytes(FASTER)
    (tmp_path / "new/deep/signalling.xml").rename(tmp_path / "new/other.xml")
    done = run("diff", "old", "new", "--format", "json")
    rows = [(row["name"], row["status"], row["model"]) for row in json.loads(done.stdout)["files"]]
    assert done.returncode == 1
    assert rows == [
        ("kinetic.xml", "different", 1),
        ("other.xml", "added", None),
        ("deep/signalling.xml", "removed", None),
    ]


def test_diff_passes_its_options_to_each_pair(run, tmp_path):
    (tmp_path / "new/kinetic.xml").write_bytes(FASTER)
    assert run("diff", "old", "new", "--picture-only").returncode == 0


def test_the_page_of_two_folders_leads_to_the_page_of_each_pair_that_differs(run, tmp_path):
    (tmp_path / "new/kinetic.xml").write_bytes(FASTER)
    run("diff", "old", "new", "-o", "changes.html")
    (link,) = lxml.html.parse(tmp_path / "changes.html").xpath("//td/a/@href")
    assert "new/kinetic.xml" in (tmp_path / link).read_text("utf-8")


def test_a_damaged_file_is_trouble_and_is_named_with_its_folder(run, tmp_path):
    (tmp_path / "new/kinetic.xml").write_bytes(SAMPLES["kinetic"][:3000])
    done = run("diff", "old", "new")
    assert done.returncode == 2
    assert "new/kinetic.xml" in done.said
    assert b"1 could not be compared and 1 with no difference" in done.stdout


def test_a_folder_is_not_compared_with_a_file(run):
    assert run("diff", "old", "new/kinetic.xml").returncode == 2


def test_a_diff_of_folders_lists_a_pair_that_was_not_compared_in_full(tmp_path):
    for folder, program in (("a", None), ("b", "newt")):
        cd2sbml.convert(SAMPLES["kinetic"], program=program).write(tmp_path / folder / "map.xml")
    done = cli("diff", "a", "b", cwd=tmp_path)
    assert done.returncode == 0
    assert b"map.xml" in done.stdout
