"""What the commands say, and when they say nothing."""

import codecs
import os
import pty
import subprocess
import sys

import pytest

import cd2sbml
from tests.faulty_maps import MALFORMED_ID, SOUND, UNDEFINED_SYMBOL
from tests.judges import SAMPLES, Xml, cli
from tests.map_builder import Map


@pytest.fixture
def run(tmp_path):
    (tmp_path / "map.xml").write_bytes(SOUND)
    return lambda *words, **more: cli(*words, cwd=tmp_path, **more)


def program_with(change, *words):
    """The command line of a cd2sbml in which `change` has been made to the step `run`."""
    code = f"""
from cd2sbml import progress
from cd2sbml.batch import recipes
from cd2sbml.cli import app, progress_bars
def changed(*arguments, run=recipes.run):
    {change}
    return run(*arguments)
recipes.run = changed
progress_bars._SECONDS_BEFORE_A_BAR = 0
app.main()
"""
    return [sys.executable, "-c", code, *words]


def test_convert_warns_that_its_output_is_invalid(run):
    assert "not valid SBML" in run("convert", "-", stdin=UNDEFINED_SYMBOL).said


def test_fail_on_exits_3_and_says_why(run):
    assert run("convert", "map.xml", "--fail-on", "repaired").returncode == 0
    done = run("convert", "-", "--fail-on", "dropped", "--fail-on", "repaired", stdin=MALFORMED_ID)
    assert done.returncode == 3
    assert "because of id-repaired" in done.said
    assert done.stdout.startswith(b"<?xml")


def test_strict_accepts_a_map_whose_lines_merely_cross(run):
    built = Map()
    built.reaction(built.species("west", 20, 200), built.species("east", 500, 200))
    built.reaction(built.species("north", 120, 20), built.species("south", 120, 400))
    done = run("report", "-", "--strict", stdin=built.to_bytes())
    assert done.returncode == 0
    assert b"[lines-cross]" in done.stdout


def test_the_form_that_is_asked_for_wins_over_the_ending(run, tmp_path):
    run("convert", "map.xml", "--report", "r.csv", "--format", "excel")
    assert (tmp_path / "r.csv").read_bytes().startswith(codecs.BOM_UTF8 + b"code,")
    assert run("report", "map.xml", "--format", "md").stdout.startswith(b"# map.xml")


def test_strict_passes_over_what_is_ignored(run):
    words = ["report", "-", "--strict", "--ignore", "group", "--ignore", "layer-hidden"]
    assert run(*words, stdin=SAMPLES["signalling"]).returncode == 0


@pytest.mark.parametrize(
    ("output", "pointer"), [("map.png", "cd2sbml draw"), ("map.sbgn", "--to sbgn")]
)
def test_convert_writes_no_model_under_the_name_of_another_format(run, tmp_path, output, pointer):
    done = run("convert", "map.xml", "-o", output)
    assert done.returncode == 2
    assert pointer in done.said
    assert not (tmp_path / output).exists()


@pytest.mark.parametrize(
    ("wrong", "source", "right"),
    [
        ("convert", "out/map.l3.xml", "reverse"),
        ("convert", "out", "reverse"),
        ("reverse", "map.xml", "convert"),
        ("reverse", "maps", "convert"),
    ],
)
def test_the_wrong_command_names_the_right_one(run, tmp_path, wrong, source, right):
    for name, content in {
        "out/map.l3.xml": cd2sbml.convert(SOUND).content,
        "maps/a.xml": SOUND,
    }.items():
        (tmp_path / name).parent.mkdir()
        (tmp_path / name).write_bytes(content)
    done = run(wrong, source)
    assert done.returncode == 1
    assert f"`cd2sbml {right}`" in done.said.splitlines()[-1]


def test_reverse_says_that_there_is_no_way_back_from_sbgn(run):
    run("convert", "map.xml", "--to", "sbgn")
    done = run("reverse", "map.sbgn")
    assert done.returncode == 1
    assert "no way back" in done.said


def test_a_folder_of_sbgn_files_is_not_sent_to_reverse(run):
    run("convert", "map.xml", "--to", "sbgn", "-o", "out/")
    assert "reverse" not in run("convert", "out").said
    assert "no way back" in run("reverse", "out").said


def test_an_empty_name_does_not_stand_for_the_current_folder(run, tmp_path):
    assert run("convert", "").returncode == 2
    assert not (tmp_path / "map.l3.xml").exists()


def test_a_name_that_the_system_does_not_allow_gets_one_line(run):
    done = run("convert", "a" * 5000)
    assert (done.returncode, len(done.said.splitlines())) == (1, 1)


def test_quiet_prints_errors_and_nothing_else(run, tmp_path):
    assert run("convert", "map.xml", "--quiet").said == ""
    (tmp_path / "cut.xml").write_bytes(SOUND[:3000])
    (line,) = run("convert", ".", "-o", "out", "-q").said.splitlines()
    assert "failed: cut.xml" in line
    done = run("diff", "map.xml", "-", "-q", stdin=SAMPLES["signalling"])
    assert (done.returncode, done.stdout, done.said) == (1, b"", "")


def test_one_conversion_leaves_a_receipt_only_with_resume(run, tmp_path):
    run("convert", "map.xml")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["map.l3.xml", "map.xml"]
    assert "map.l3.xml is up to date." in run("convert", "map.xml", "--resume").said
    assert run("convert", "map.xml", "--resume").said == "map.l3.xml is up to date.\n"


def test_a_closed_pipe_ends_the_command_in_silence(run, tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    words = [sys.executable, "-m", "cd2sbml", "convert", "map.xml", "-o", "-", "--report", "r.txt"]
    done = subprocess.run(words, cwd=tmp_path, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")
    assert (tmp_path / "r.txt").exists()


def test_running_out_of_memory_gives_one_line(run, tmp_path):
    words = program_with("bytearray(2**62)", "convert", "map.xml")
    done = subprocess.run(words, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 1
    assert done.stderr == "cd2sbml: error: map.xml: there is not enough memory\n"


def test_a_terminal_is_shown_the_step_that_takes_long(run, tmp_path):
    reader, terminal = pty.openpty()
    wait = "with progress.step('Placing [b]species', 4) as step: step.advance(); input()"
    with subprocess.Popen(
        program_with(wait, "convert", "map.xml"),
        cwd=tmp_path,
        stdin=subprocess.PIPE,
        stderr=terminal,
        env=os.environ | {"TERM": "xterm"},
    ) as running:
        os.close(terminal)
        shown = b""
        while b"25%" not in shown and len(shown) < 20_000:
            shown += os.read(reader, 4096)
        running.communicate(b"\n")
    os.close(reader)
    assert b"Placing [b]species" in shown
    assert b"25%" in shown
    assert running.returncode == 0


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        (["--verify"], "run `cd2sbml report --verify`"),
        (["--fail-on", "restored by reverse"], "write --fail-on kept"),
        (["--to", "sbgn"], "on the input with the same flags."),
        (["--for", "newt"], "--for newt changes the model."),
    ],
)
def test_convert_says_what_to_do_next(flags, said):
    assert said in cli("convert", "-", *flags, stdin=SAMPLES["signalling"]).said


def test_species_that_are_not_drawn_are_still_counted():
    built = Map()
    built.species("A", 50, 50)
    built.species("B", 200, 50)
    source = Xml(built.to_bytes())
    source.remove("sa2")
    assert "1 of 2 species" in cli("convert", "-", stdin=source.to_bytes()).said
