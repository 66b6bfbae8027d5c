import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.docs.generate import generated
from tests.judges import ROOT, cli

PAGES = {path.name: path for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}
TEXTS = {name: path.read_text(encoding="utf-8") for name, path in PAGES.items()}
# A `console` block is not run. Right after an example, it shows some of what that prints.
EXAMPLE = re.compile(r"^```(sh|python)\n(.*?)^```(?:\n\n```console\n(.*?)^```)?", re.M | re.S)


def words_by_line(text):
    """Files finish in any order, so their numbers are left out."""
    return [line.split() for line in re.sub(r"\[\d+/\d+\]", "", text).splitlines() if line]


def test_the_generated_files_are_current():
    stale = [n for n, text in generated().items() if (ROOT / "docs" / n).read_text("utf-8") != text]
    assert stale == [], "run `python -m tests.docs.generate`"


@pytest.mark.parametrize("page", [name for name, text in TEXTS.items() if EXAMPLE.search(text)])
def test_the_examples_of_a_page_run_in_their_order(page, tmp_path):
    shutil.copytree(ROOT / "samples", tmp_path / "samples")
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for language, code, shown in EXAMPLE.findall(TEXTS[page]):
        (tmp_path / "example").write_text(code, encoding="utf-8")
        command = ["bash", "-e", "example"] if language == "sh" else [sys.executable, "example"]
        done = subprocess.run(
            command, cwd=tmp_path, env=os.environ | {"PATH": path}, capture_output=True, text=True
        )
        assert done.returncode == 0, f"{code}\n{done.stderr}"
        printed = words_by_line(done.stdout + done.stderr)
        assert [line for line in words_by_line(shown) if line not in printed] == []


def test_the_tutorial_shows_what_its_commands_print(tmp_path):
    shutil.copytree(ROOT / "samples", tmp_path / "samples")
    shown = re.findall(r"^```sh\n(.*)\n```\n\n```console\n([^`]*)```", TEXTS["tutorial.md"], re.M)
    assert len(shown) >= 4
    for command, printed in shown:
        done = cli(*command.split()[1:], cwd=tmp_path)
        assert done.stdout.decode() + done.said == printed


@pytest.mark.parametrize("page", PAGES)
def test_every_link_leads_to_a_file(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", TEXTS[page])
    assert [target for target in targets if not (PAGES[page].parent / target).exists()] == []


def test_the_readme_lists_every_page():
    assert [name for name in PAGES if f"docs/{name}" not in TEXTS["README.md"]] == ["README.md"]
