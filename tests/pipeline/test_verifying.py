import pytest

import cd2sbml
from cd2sbml.pipeline import verifying
from tests import foreign_builder as f
from tests.faulty_maps import MALFORMED_ID, SPECIES_IN_NO_COMPARTMENT
from tests.judges import SAMPLES, replaced


def test_verify_proves_the_round_trip(sample):
    report = cd2sbml.report(sample, verify=True).report
    assert report.verified
    assert report.verdict.endswith("The round trip came back the same.")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('initialAmount="0"', 'initialAmount="4"', "4"),
        ('locked="false"', 'locked="true"', "locked"),
    ],
)
def test_verify_adds_what_came_back_otherwise(monkeypatch, old, new, said):
    def faulty_way_back(source, direction, settings, run=verifying.run):
        converted = run(source, direction, settings)
        if direction != "reverse":
            return converted
        return converted._replace(content=replaced(converted.content, old, new))

    monkeypatch.setattr(verifying, "run", faulty_way_back)
    report = cd2sbml.report(SAMPLES["signalling"], verify=True).report
    assert (report.verified, report.findings[0].code) == (False, "round-trip-differs")
    assert said in report.findings[0].message


@pytest.mark.parametrize("faulty", [MALFORMED_ID, SPECIES_IN_NO_COMPARTMENT], ids=["id", "place"])
def test_verify_does_not_call_a_repaired_file_the_same(faulty):
    report = cd2sbml.report(faulty, verify=True).report
    assert report.verified is False
    assert "same" not in report.verdict
    assert "differs from the source by what was repaired" in report.verdict
    assert {finding.outcome for finding in report.findings} == {"repaired"}


def test_verify_reads_a_stream_only_once(tmp_path):
    (tmp_path / "map.xml").write_bytes(SAMPLES["kinetic"])
    with (tmp_path / "map.xml").open("rb") as stream:
        assert cd2sbml.report(stream, verify=True).report.verified


def test_verify_names_what_it_cannot_vouch_for(monkeypatch):
    def with_a_doubt(*arguments, compare=verifying.compare):
        compared = compare(*arguments)
        compared.differences.not_compared.append("the layouts after the first")
        return compared

    monkeypatch.setattr(verifying, "compare", with_a_doubt)
    report = cd2sbml.report(SAMPLES["kinetic"], verify=True).report
    assert report.verified is False
    assert report.verdict.endswith("may differ from the source in: the layouts after the first.")


def test_notes_that_only_gained_a_layouts_name_are_not_called_dropped():
    source = replaced(f.simple(), 'l:id="drawn"', 'l:id="drawn" l:name="First try"')
    report = cd2sbml.report(source, verify=True).report
    assert "notes-moved" in {finding.code for finding in report.findings}
    assert (report.count("dropped"), report.verified) == (0, False)


def test_diff_says_that_it_undid_an_adaptation():
    ordinary = cd2sbml.convert(SAMPLES["signalling"]).content
    adapted = cd2sbml.convert(SAMPLES["signalling"], program="newt").content
    comparison = cd2sbml.diff(ordinary, adapted).comparison
    assert comparison.same
    assert comparison.not_compared == (
        "the changes that --for made, which were undone before comparing",
    )
