"""Workers as Windows and macOS start them, and as Windows waits for them."""

import multiprocessing
import subprocess
import sys
from multiprocessing import connection

import pytest

import cd2sbml
from cd2sbml.batch.workers import wait_for_pipes
from tests.judges import SAMPLES

PRELUDE = """
import multiprocessing, sys
multiprocessing.set_start_method({method!r}, force=True)
"""
BULK = """
import cd2sbml
def main():
    for result in cd2sbml.bulk("in", "out", mappings="mappings.toml", jobs=2):
        print(result.status, result.cause)
"""
GUARD = """
if __name__ == "__main__":
    main()
"""
MAPPINGS = '[look]\nfont = "serif"\n'


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/a.xml").write_bytes(SAMPLES["kinetic"])
    (tmp_path / "mappings.toml").write_text(MAPPINGS)
    return tmp_path


def run_script(folder, body, *arguments, method="spawn"):
    (folder / "script.py").write_text(PRELUDE.format(method=method) + body)
    command = [sys.executable, "script.py", *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_every_start_method_gives_the_same_files(folder, method):
    (folder / "in/b.xml").write_bytes(SAMPLES["signalling"])
    assert run_script(folder, BULK + GUARD, method=method) == "done None\n" * 2
    expected = cd2sbml.convert(SAMPLES["signalling"], mappings=MAPPINGS.encode()).content
    assert (folder / "out/b.l3.xml").read_bytes() == expected


def test_a_script_without_the_guard_that_spawning_needs_is_told_so(folder):
    assert 'under `if __name__ == "__main__":`' in run_script(folder, BULK + "main()")


@pytest.mark.parametrize(
    ("arguments", "output"),
    [
        ("convert in -o out --report summary.html", "out/a.l3.xml"),
        ("convert in/a.xml -o one.xml --timeout 600", "one.xml"),
    ],
)
def test_the_commands_work_with_spawned_workers(folder, arguments, output):
    run_script(folder, "from cd2sbml.cli.app import main" + GUARD, *arguments.split())
    assert (folder / output).read_bytes() == cd2sbml.convert(SAMPLES["kinetic"]).content


def test_more_workers_are_waited_for_than_one_wait_of_windows_takes(monkeypatch):
    wait = connection.wait

    def wait_as_on_windows(pipes, seconds):
        if len(pipes) > 63:
            raise ValueError("need at most 63 handles")
        return wait(pipes, seconds)

    monkeypatch.setattr(connection, "wait", wait_as_on_windows)
    ours, theirs = zip(*(multiprocessing.Pipe() for _ in range(70)), strict=True)
    assert wait_for_pipes(ours, 0.02) == []
    theirs[3].send("done")
    theirs[69].send("done")
    assert wait_for_pipes(ours, 600) == [ours[3], ours[69]]
