"""`resume` skips an output only if it was made from this source, with these options."""

import os
import shutil
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import cd2sbml
from cd2sbml.batch import receipts, recipes
from tests.judges import SAMPLES, replaced

OLD = SAMPLES["kinetic"]
NEW = replaced(OLD, 'value="1.5"', 'value="7.5"')
SOURCE, OUTPUT = Path("maps/map.xml"), Path("out/map.l3.xml")


@pytest.fixture(autouse=True)
def one_map(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    SOURCE.parent.mkdir()
    SOURCE.write_bytes(OLD)


def run(output="out", inputs="maps", **options):
    (result,) = cd2sbml.bulk(inputs, output, **options)
    return result


def was_skipped_unread(result):
    return result.up_to_date and result.report is None


def copied(folder):
    """As `cp -r` copies it: with new times, and without extended attributes."""
    return shutil.copytree(folder, "copy", copy_function=shutil.copyfile)


def test_times_do_not_matter():
    run()
    os.utime(OUTPUT, (0, 0))
    SOURCE.write_bytes(OLD)
    assert was_skipped_unread(run(resume=True))
    assert was_skipped_unread(run(copied("out"), resume=True))


@pytest.mark.parametrize("left", [None, 0, 3000], ids=["missing", "empty", "cut short"])
def test_an_output_that_is_not_whole_is_made_again(left):
    run()
    whole = OUTPUT.read_bytes()
    OUTPUT.unlink()
    if left is not None:
        OUTPUT.write_bytes(whole[:left])
    assert not run(resume=True).up_to_date
    assert OUTPUT.read_bytes() == whole


def test_a_changed_source_with_its_old_time_is_redone_after_the_outputs_were_copied():
    before = SOURCE.stat()
    run()
    SOURCE.write_bytes(NEW)
    os.utime(SOURCE, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert run(copied("out"), resume=True).output.read_bytes() == cd2sbml.convert(NEW).content


def test_a_source_that_was_saved_again_during_its_conversion_is_redone(monkeypatch):
    def save_again_and_make(recipe, source, name, make=recipes.ConvertRecipe.make):
        SOURCE.write_bytes(NEW)
        return make(recipe, source, name)

    with monkeypatch.context() as patched, ThreadPoolExecutor(1) as executor:
        patched.setattr(recipes.ConvertRecipe, "make", save_again_and_make)
        run(executor=executor)
    assert OUTPUT.read_bytes() == cd2sbml.convert(OLD).content
    run(resume=True)
    assert OUTPUT.read_bytes() == cd2sbml.convert(NEW).content


def test_another_input_of_the_same_name_is_noticed():
    run()
    with zipfile.ZipFile("other.zip", "w") as archive:
        archive.writestr("map.xml", NEW)
    assert not run(inputs="other.zip", resume=True).up_to_date
    assert was_skipped_unread(run(inputs="other.zip", resume=True))


def test_a_model_that_was_made_with_other_options_is_redone():
    run()
    assert not run(resume=True, plain=True).up_to_date
    assert OUTPUT.read_bytes() == cd2sbml.convert(OLD, plain=True).content


@pytest.mark.parametrize("options", [{"plain": True}, {"verify": True}, {"ignore": ["group"]}])
def test_a_copied_report_that_was_made_with_other_options_is_redone(options):
    SOURCE.write_bytes(SAMPLES["signalling"])
    old = run(command="report").output.read_bytes()
    assert run(copied("out"), command="report", resume=True, **options).output.read_bytes() != old


@pytest.mark.parametrize("state", [None, b"\xff\x00{", b'[1]\n{"output": []}\n' + b"[" * 10**5])
def test_without_a_sound_receipt_the_file_is_converted_and_compared(state):
    run()
    receipt = Path("out", receipts.FILE_NAME)
    receipt.unlink()
    if state:
        receipt.write_bytes(state)
    written = OUTPUT.stat()
    assert run(resume=True).up_to_date
    assert OUTPUT.stat().st_ino == written.st_ino
    assert was_skipped_unread(run(resume=True))


def test_an_output_of_an_earlier_release_is_replaced():
    OUTPUT.parent.mkdir()
    OUTPUT.write_bytes(b'<?xml version="1.0"?>\n<!-- Written by cd2sbml 0.1 (convert) -->\n<sbml/>')
    assert run(resume=True).status == "done"
    assert OUTPUT.read_bytes() == cd2sbml.convert(OLD).content


def test_an_output_that_somebody_edited_is_replaced_only_by_force():
    run()
    edited = replaced(OUTPUT.read_bytes(), 'value="1.5"', 'value="2"')
    OUTPUT.write_bytes(edited)
    SOURCE.write_bytes(NEW)
    assert "was changed after" in run(resume=True).cause
    assert OUTPUT.read_bytes() == edited
    assert run(resume=True, force=True).output.read_bytes() == cd2sbml.convert(NEW).content


def test_an_up_to_date_file_still_fails_on_its_findings():
    SOURCE.write_bytes(SAMPLES["signalling"])
    run()
    result = run(resume=True, fail_on=["group"])
    assert (result.up_to_date, result.report.failed_on) == (True, ("group",))


def test_a_model_that_takes_in_other_files_is_always_read_again():
    SOURCE.write_bytes(replaced(OLD, "<model ", "<!-- externalModelDefinition --><model "))
    run()
    assert not was_skipped_unread(run(resume=True))


def test_sbgn_files_are_named_and_resumed_like_models():
    assert run(None, to="sbgn").output == Path("maps/map.sbgn")
    assert was_skipped_unread(run(None, to="sbgn", resume=True))
