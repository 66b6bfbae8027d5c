import pytest

from cd2sbml import progress


def test_a_watcher_sees_the_steps_under_way_and_how_far_they_are():
    seen = []
    with progress.watched() as steps, progress.step("Converting"):
        for _ in progress.track("ab", "Placing species"):
            seen.append([(step.title, step.done, step.total) for step in steps])
    assert seen == [
        [("Converting", 0, None), ("Placing species", 0, 2)],
        [("Converting", 0, None), ("Placing species", 1, 2)],
    ]
    assert steps == []


def test_a_step_that_fails_is_no_longer_under_way():
    with progress.watched() as steps, pytest.raises(ValueError), progress.step("Reading"):
        raise ValueError
    assert steps == []


def test_without_a_watcher_the_items_pass_in_silence(capsys):
    assert list(progress.track([1, 2], "Counting")) == [1, 2]
    assert capsys.readouterr() == ("", "")
