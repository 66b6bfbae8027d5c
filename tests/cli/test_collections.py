import json
import os
import pty
import signal
import subprocess
import sys

import jsonschema
import pytest

from tests import foreign_builder as f
from tests.faulty_maps import MALFORMED_ID
from tests.judges import ROOT, SAMPLES, cli


@pytest.fixture
def maps(tmp_path):
    (tmp_path / "maps" / "deep").mkdir(parents=True)
    for number in range(6):
        (tmp_path / "maps" / "deep" / f"m{number}.xml").write_bytes(SAMPLES["signalling"])
    (tmp_path / "maps" / "notes.txt").write_text("no model")
    return tmp_path


def tree(folder):
    """The files that are not hidden, as the receipts of `--resume` are."""
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("[!.]*") if p.is_file()}


def heed_interrupts():
    """A shell's background job ignores them, and so would its children."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def command(*words):
    return [sys.executable, "-m", "cd2sbml", *words]


def test_a_damaged_file_is_named_the_rest_finish_and_the_summary_is_written(maps):
    (maps / "maps" / "cut.xml").write_bytes(SAMPLES["kinetic"][:3000])
    done = cli("convert", "maps", "-o", "out", "--report", "summary.json", cwd=maps)
    summary = json.loads((maps / "summary.json").read_text())
    jsonschema.validate(summary, json.loads((ROOT / "docs/schemas/summary.json").read_text()))
    assert done.returncode == 1
    assert "failed: maps/cut.xml: line " in done.said
    assert summary["verdict"].startswith("8 files: 6 done, 1 skipped and 1 failed; findings: 12 ")
    assert summary["totals"]["kept"] == 12
    assert summary["files"][1]["codes"] == ["group", "layer-hidden"]
    assert [(row["code"], row["findings"], row["files"]) for row in summary["frequent"]] == [
        ("group", 6, 6),
        ("layer-hidden", 6, 6),
    ]
    assert len(tree(maps / "out")) == 6


def test_report_on_a_folder_prints_a_summary_and_writes_nothing(maps):
    before = tree(maps)
    done = cli("report", "maps", "--strict", cwd=maps)
    assert done.stdout.startswith(b"7 files: 6 done and 1 skipped")
    assert (done.returncode, tree(maps)) == (3, before)


def test_report_on_a_folder_can_write_a_report_for_each_file(maps):
    cli("report", "maps", "-o", "reports", "--format", "markdown", cwd=maps)
    assert b"A hidden layer" in (maps / "reports" / "deep" / "m0.report.md").read_bytes()


def test_a_folder_with_nothing_to_take_is_a_failure(maps):
    done = cli("reverse", "maps", cwd=maps)
    assert done.returncode == 1
    assert "no file here that `cd2sbml reverse` takes" in done.said


@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGINT], ids=["killed", "interrupted"])
def test_a_run_stopped_half_way_and_resumed_gives_the_same_files(maps, stop):
    # Nobody writes to the pipe, so the run cannot end before it is stopped.
    os.mkfifo(maps / "pipe.xml")
    cli("convert", "maps", "maps/notes.txt", "-o", "whole", cwd=maps)
    words = command("convert", "maps", "pipe.xml", "-o", "part", "--jobs", "1")
    with subprocess.Popen(
        words, cwd=maps, stderr=subprocess.PIPE, start_new_session=True, preexec_fn=heed_interrupts
    ) as running:
        next(line for line in running.stderr if b"done:" in line)
        os.killpg(running.pid, stop)
        assert b"Traceback" not in running.stderr.read()
    assert running.returncode
    assert tree(maps / "part").items() <= tree(maps / "whole").items()
    done = cli("convert", "maps", "maps/notes.txt", "-o", "part", "--resume", cwd=maps)
    assert "up to date: " in done.said
    assert tree(maps / "part") == tree(maps / "whole")


def test_a_terminal_gets_a_bar_and_no_line_for_each_file(maps):
    reader, terminal = pty.openpty()
    environment = os.environ | {"TERM": "xterm"}
    subprocess.run(
        command("convert", "maps"), cwd=maps, stderr=terminal, env=environment, check=True
    )
    shown = os.read(reader, 65536).decode()
    os.close(reader)
    os.close(terminal)
    assert "7/7" in shown
    assert "m0.xml" not in shown


def test_a_summary_says_how_many_round_trips_came_back_the_same(maps):
    assert (
        b"6 of 6 round trips came back the same"
        in cli("report", "maps", "--verify", cwd=maps).stdout
    )


def test_a_summary_accounts_for_every_round_trip_in_both_directions(tmp_path):
    (tmp_path / "same.xml").write_bytes(SAMPLES["signalling"])
    (tmp_path / "repaired.xml").write_bytes(MALFORMED_ID)
    (tmp_path / "foreign.xml").write_bytes(f.simple())
    text = cli("report", ".", "--verify", cwd=tmp_path).stdout.decode()
    assert (
        "1 of 3 round trips came back the same. The others differ: 1 only by what was repaired "
        "or dropped and 1 in ways that their reports name."
    ) in text
    rows = {line.split()[0]: line for line in text.splitlines() if ".xml" in line}
    assert rows["same.xml"].endswith("the same")
    assert rows["repaired.xml"].endswith("differs")


def test_a_summary_names_what_was_kept_in_either_direction(tmp_path):
    two_layouts = f.layout(f.glyph("A", 0, 0, 80, 40)) + f.layout("", own="other")
    (tmp_path / "foreign.xml").write_bytes(f.document(f.species("A"), layouts=two_layouts))
    (tmp_path / "map.xml").write_bytes(SAMPLES["signalling"])
    assert (
        b"restored by reverse, or stored but not shown" in cli("report", ".", cwd=tmp_path).stdout
    )
