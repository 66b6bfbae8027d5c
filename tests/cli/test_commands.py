import json

import pytest

import cd2sbml
from tests.judges import SAMPLES, cli, replaced

CONVERTED = cd2sbml.convert(SAMPLES["kinetic"]).content


@pytest.fixture
def run(tmp_path):
    (tmp_path / "clean.xml").write_bytes(SAMPLES["kinetic"])
    (tmp_path / "map.xml").write_bytes(SAMPLES["signalling"])
    return lambda *words, **more: cli(*words, cwd=tmp_path, **more)


def test_convert_and_reverse_derive_their_names_and_say_what_happened(run, tmp_path):
    done = run("convert", "clean.xml")
    assert (done.returncode, done.stdout) == (0, b"")
    assert done.said.splitlines() == [
        "Wrote clean.l3.xml.",
        "Mapped: 2 compartments, 5 species, 8 species aliases and 3 reactions.",
        "Findings: none.",
    ]
    assert (tmp_path / "clean.l3.xml").read_bytes() == CONVERTED
    assert run("reverse", "clean.l3.xml").returncode == 0
    assert run("diff", "clean.xml", "clean.cd.xml").returncode == 0


def test_the_same_input_gives_the_same_bytes_whatever_the_hash_seed(run, monkeypatch):
    outputs = set()
    for seed in ("1", "2"):
        monkeypatch.setenv("PYTHONHASHSEED", seed)
        outputs.add(run("convert", "-", stdin=SAMPLES["notation"]).stdout)
    assert outputs == {cd2sbml.convert(SAMPLES["notation"]).content}


def test_a_derived_name_is_replaced_only_by_force_and_a_given_one_always(run, tmp_path):
    output = tmp_path / "clean.l3.xml"
    for flags, status, content in (
        ([], 1, b"mine"),
        (["--force"], 0, CONVERTED),
        (["-o", output], 0, CONVERTED),
    ):
        output.write_bytes(b"mine")
        assert run("convert", "clean.xml", *flags).returncode == status
        assert output.read_bytes() == content


@pytest.mark.parametrize(
    "words",
    [
        "convert clean.xml --force -o clean.xml",
        "report clean.xml --format json -o clean.xml",
        "diff map.xml clean.xml --format csv -o clean.xml",
    ],
)
def test_an_input_is_never_replaced(run, tmp_path, words):
    assert "never replaced" in run(*words.split()).said
    assert (tmp_path / "clean.xml").read_bytes() == SAMPLES["kinetic"]


@pytest.mark.parametrize(
    ("words", "status"),
    [
        ("convert clean.xml --strict", 0),
        ("convert map.xml --strict", 3),
        ("report map.xml --strict", 3),
        ("convert missing.xml", 1),
        ("reverse map.xml", 1),
        ("convert", 2),
        ("convert map.xml --style modern", 2),
        ("convert map.xml --report r.pdf", 2),
        ("convert map.xml --mappings missing.toml", 2),
        ("convert map.xml - -o out", 2),
        ("convert map.xml clean.xml -o both.xml", 2),
        ("convert map.xml -o - --report -", 2),
        ("draw map.xml -o map.gif", 2),
        ("diff map.xml clean.xml", 1),
        ("diff map.xml missing.xml", 2),
        ("validate map.xml clean.xml", 0),
        ("validate missing.xml map.xml", 1),
    ],
)
def test_exit_statuses(run, words, status):
    assert run(*words.split()).returncode == status


def test_a_bad_file_gets_one_line_and_leaves_nothing(run, tmp_path):
    (tmp_path / "cut.xml").write_bytes(SAMPLES["kinetic"][:3000])
    done = run("convert", "cut.xml", "--report", "cut.json")
    (line,) = done.said.splitlines()
    assert line.startswith("cd2sbml: error: cut.xml, line ")
    assert "truncated" in line
    assert sorted(path.name for path in tmp_path.iterdir()) == ["clean.xml", "cut.xml", "map.xml"]


def test_a_message_holds_no_control_sequence(run):
    assert "\x1b" not in run("convert", "\x1b[2Jgone.xml").said


def test_a_report_takes_its_form_from_its_ending(run, tmp_path):
    run("convert", "map.xml", "--report", "r.json")
    run("report", "map.xml", "-o", "r.html")
    findings = json.loads((tmp_path / "r.json").read_text())["findings"]
    assert [finding["code"] for finding in findings] == ["group", "layer-hidden"]
    assert (tmp_path / "r.html").read_text().startswith("<!DOCTYPE html>")
    assert run("report", "map.xml", "--format", "csv").stdout.startswith(b"code,outcome,")


def test_draw_takes_its_format_from_the_ending(run, tmp_path):
    run("draw", "clean.xml", "-o", "picture.png")
    assert (tmp_path / "picture.png").read_bytes().startswith(b"\x89PNG")
    assert run("draw", "-", "-o", "-", stdin=CONVERTED).stdout.startswith(b"<svg")


def test_validate_says_what_is_wrong_and_where(run):
    done = run("validate", "-", stdin=replaced(SAMPLES["kinetic"], 'id="feed"', 'id="kcat"'))
    assert done.returncode == 1
    assert b"not valid SBML Level 2 Version 4, with 1 error.\n  error 10301: " in done.stdout
