import pytest

from cd2sbml.cli.app import COMMANDS, parser_of
from cd2sbml.cli.parsing import expand_like_a_shell
from tests.judges import ROOT, cli

RELEASED = {
    "convert": "-o --output --report --strict --plain --style --members --mappings --force "
    "--resume -j --jobs --timeout",
    "reverse": "-o --output --report --strict --layout --mappings --force --resume -j --jobs "
    "--timeout",
    "report": "-o --output --format --verify --all --report --strict --plain --style --members "
    "--layout --mappings --force --resume -j --jobs --timeout",
    "diff": "-o --output --format --tolerance --all",
    "draw": "-o --output --layout --scale --style --mappings",
    "validate": "--all",
}


def flags_of(command):
    return {flag for action in parser_of(command)._actions for flag in action.option_strings}


def parsed(line):
    return parser_of("convert").parse_in_any_order(line.split())


@pytest.mark.parametrize("command", RELEASED)
def test_a_command_still_has_the_flags_that_were_promised(command):
    assert set(RELEASED[command].split()) <= flags_of(command)


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_is_in_the_manual(command):
    manual = (ROOT / "docs" / "commands.md").read_text("utf-8")
    assert [flag for flag in flags_of(command) - {"-h", "--help"} if f"`{flag}" not in manual] == []


def test_flags_may_stand_between_the_files():
    arguments = parsed("a.xml -o - b.xml --plain -j2 --style=sbgn c.xml")
    assert arguments.inputs == ["a.xml", "b.xml", "c.xml"]
    assert (arguments.output, arguments.plain, arguments.jobs) == ("-", True, 2)


def test_every_word_after_two_hyphens_is_a_file():
    assert parsed("--force -- --plain - a.xml").inputs == ["./--plain", "-", "a.xml"]


@pytest.mark.parametrize("line", ["", "a.xml --forc", "a.xml -j 0", "a.xml --\x1b[2J"])
def test_a_wrong_command_line_gets_two_harmless_lines(capsys, line):
    with pytest.raises(SystemExit, match="2"):
        parsed(line)
    error, hint = capsys.readouterr().err.splitlines()
    assert error.startswith("cd2sbml: error: ")
    assert "\x1b" not in error
    assert "`cd2sbml convert --help`" in hint


def test_without_a_command_the_commands_are_listed():
    for done in (cli(), cli("konvert")):
        assert done.returncode == 2
        assert all(command in done.said for command in COMMANDS)


def test_patterns_are_expanded_as_a_shell_would(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("b.xml", "a.xml", "[a].xml"):
        (tmp_path / name).touch()
    words = ["convert", "?.xml", "[a].xml", "none*.xml"]
    assert expand_like_a_shell(words) == ["convert", "a.xml", "b.xml", "[a].xml", "none*.xml"]
