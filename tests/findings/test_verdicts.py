"""A verdict raises no alarm that nobody can act on, and does not reassure where it should not."""

import pytest

import cd2sbml
from cd2sbml.findings import At, Findings, codes, row_of
from cd2sbml.findings.assessing import assess
from cd2sbml.findings.policy import Policy
from cd2sbml.findings.publishing import publish
from cd2sbml.findings.verdict import edits_in_words
from cd2sbml.reporting.contents import report_page
from cd2sbml.reporting.forms import render
from tests.faulty_maps import MALFORMED_ID, SOUND, UNDEFINED_SYMBOL
from tests.judges import SAMPLES, sbml_errors


def report_of(findings, ignore=(), fail_on=()):
    policy = Policy.of(ignore, fail_on)
    return publish(assess(findings, "sbml", plain=False, policy=policy, trip=None), "map.xml")


def with_crossing_lines():
    findings = Findings()
    findings.count("reactions", 2)
    findings.add("lines-cross", At("re2", 7))
    return findings


def test_a_note_stands_apart_from_the_findings_and_their_counts():
    report = report_of(with_crossing_lines(), fail_on=["approximated"])
    assert [(note.code, note.element) for note in report.notes] == [("lines-cross", "re2")]
    assert (report.findings, report.failed_on, report.exact) == ((), (), True)
    assert report.verdict == "Everything was mapped."
    assert [(row.total, row.mapped) for row in report.features] == [(2, 2)]
    assert b"NOTE: " in render(report_page(report, {}, []), "text")


def test_a_note_can_be_ignored_or_failed_on_by_its_code():
    assert report_of(with_crossing_lines(), ignore=["lines-cross"]).notes == ()
    assert report_of(with_crossing_lines(), fail_on=["lines-cross"]).failed_on == ("lines-cross",)


def test_edits_are_summed_up_by_kind_and_are_no_findings():
    findings = Findings()
    for species in ("s1", "s2", "s3", "s1"):
        findings.add_edit("species", "moved", At(species))
    findings.add_edit("reaction", "deleted", At("re1"))
    report = report_of(findings)
    assert edits_in_words(report.edits) == "3 species moved, 1 reaction deleted"
    assert report.exact
    assert b"EDIT: 3 species moved\n" in render(report_page(report, {}, []), "text")


def test_a_withdrawn_code_leaves_the_report():
    findings = with_crossing_lines()
    findings.withdraw("lines-cross")
    assert report_of(findings).notes == ()


def test_the_verdict_warns_that_the_output_is_invalid():
    result = cd2sbml.convert(UNDEFINED_SYMBOL)
    assert sbml_errors(result.content)
    assert result.report.invalid
    assert result.report.verdict.startswith("The output is not valid SBML")
    assert "restored" not in result.report.verdict
    assert not cd2sbml.convert(SOUND).report.invalid


def test_the_warning_stays_when_its_finding_is_ignored():
    report = cd2sbml.convert(UNDEFINED_SYMBOL, ignore=["math-mistake"]).report
    assert report.findings == ()
    assert "not valid SBML" in report.verdict


def test_sbgn_is_not_called_invalid_sbml():
    report = cd2sbml.convert(UNDEFINED_SYMBOL, to="sbgn").report
    assert not report.invalid
    assert report.count("kept") == 0


def test_the_verdict_says_that_an_id_was_changed():
    assert "1 id had to be changed." in cd2sbml.convert(MALFORMED_ID).report.verdict


@pytest.mark.parametrize("word", ["repaired", "id-repaired"])
def test_a_changed_id_can_be_failed_on_though_the_result_is_exact(word):
    report = cd2sbml.convert(MALFORMED_ID, fail_on=[word]).report
    assert (report.exact, report.failed_on) == (True, ("id-repaired",))
    assert cd2sbml.convert(SOUND, fail_on=[word]).report.failed_on == ()


def test_an_ignored_finding_is_set_aside_and_not_hidden():
    result = cd2sbml.report(SAMPLES["signalling"], ignore="group", fail_on=["kept"])
    assert [finding.code for finding in result.report.findings] == ["layer-hidden"]
    assert [finding.code for finding in result.report.ignored] == ["group"]
    assert result.report.failed_on == ("layer-hidden",)
    assert b"Ignored:\n  group: 1 finding" in result.content


def test_to_ignore_a_loss_does_not_make_the_verdict_deny_it():
    findings = Findings()
    findings.add("round-trip-differs", At("s1"), difference="It is gone.")
    findings.add("round-trip-redrawn", At("s2"), difference="It moved.")
    assert "Nothing was lost" not in report_of(findings, ignore=["round-trip-differs"]).verdict


def test_the_policy_does_not_change_the_output():
    strict = cd2sbml.convert(SAMPLES["signalling"], ignore=["group"], fail_on=["kept"])
    assert strict.content == cd2sbml.convert(SAMPLES["signalling"]).content


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"ignore": ["layer-hiden"]}, "did you mean layer-hidden"),
        ({"fail_on": ["droped"]}, "did you mean dropped"),
        ({"ignore": ["kept"]}, "is an outcome"),
        ({"ignore": ["group"], "fail_on": ["group"]}, "both"),
    ],
)
def test_a_word_that_would_never_match_is_refused(options, said):
    with pytest.raises(cd2sbml.OptionError, match=said):
        cd2sbml.convert(SOUND, **options)


def test_no_code_is_spelled_as_an_outcome():
    assert not codes().keys() & {"dropped", "approximated", "repaired", "kept"}


def test_each_code_is_found_alone_as_it_is_among_all():
    assert {code: row_of(code) for code in codes()} == codes()
