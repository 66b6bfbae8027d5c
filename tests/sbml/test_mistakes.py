"""A mistake that leaves the output invalid is a finding on its element, and is left as it is."""

import pytest

import cd2sbml
from tests.judges import sbml_errors
from tests.sbml import model_builder as m

MODEL = (m.species("A", 10), m.species("B"), m.species("E"), m.parameter("k", 2))
STEP = m.reaction("A", "B", "k * A")
P, Q = m.variable("p"), m.variable("q")
TWICE = m.function("twice", "x, 2 * x")
# Each case has the number of SBML's rule, the element at fault, and the parts that break the rule.
CASES = {
    "a rule sets a reactant": (20610, "A", STEP, m.rule("A", "2 * E")),
    "a reactant is constant": (20611, "C", m.species("C", constant="true"), m.reaction("C", "B")),
    "a comparison is a factor": (10210, "step", m.reaction("A", "B", "k * (time > 1)")),
    "a number is a condition": (10213, "p", P, m.rule("p", "piecewise(1, k, 2)")),
    "a number is negated": (10209, "pulse", P, m.event("!k", "p", "1")),
    "a trigger is a number": (21202, "pulse", P, m.event("k", "p", "1")),
    "a function gives truth": (10217, "p", m.function("f", "x, x > 1"), P, m.rule("p", "f(k)")),
    "a function is given truth": (10217, "p", TWICE, P, m.rule("p", "twice(k > 1)")),
    "rules in a circle": (20906, "p", P, Q, m.rule("p", "q"), m.rule("q", "p")),
    "a circle through a law": (20906, "step", P, m.rule("p", "step"), m.reaction("A", "B", "p")),
    "a size from a concentration": (20906, "cell", m.initial("cell", "A")),
    "an undefined name": (10215, "step", m.reaction("A", "B", "kk * A")),
    "a law uses an unlisted species": (21121, "step", m.reaction("A", "B", "E")),
    "a call has too many arguments": (10219, "p", TWICE, P, m.rule("p", "twice(1, 2)")),
    "a function uses a parameter": (20304, "f", m.function("f", "x, k * x")),
    "a function calls itself": (20303, "f", m.function("f", "x, f(x)")),
    "two rules set one variable": (10304, "p", P, m.rule("p", "1"), m.rule("p", "2")),
    "an event fights a rule": (10306, "p", P, m.rule("p", "1"), m.event("time > 1", "p", "2")),
    "a rule sets a constant": (20903, "c", m.parameter("c", constant="true"), m.rule("c", "1")),
    "an algebraic rule is left over": (10601, "case", P, m.rule("p", "1"), m.algebraic("p - k")),
}


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_a_broken_rule_of_sbml_is_a_finding_on_its_element(case):
    number, element, *parts = case
    result = cd2sbml.convert(m.celldesigner(*MODEL, *parts))
    assert number in sbml_errors(result.content)
    mistakes = [found for found in result.report.findings if found.code.endswith("-mistake")]
    assert element in [finding.element for finding in mistakes]
    assert "not valid" in result.report.verdict


def test_a_reaction_with_no_species_is_a_mistake_when_it_comes_back_to_level_2():
    there = cd2sbml.convert(m.celldesigner(*MODEL, m.tag("reaction", id="bare"))).content
    assert sbml_errors(there) == {}
    back = cd2sbml.reverse(there)
    assert list(sbml_errors(back.content)) == [21101]
    assert ("model-mistake", "bare") in [(f.code, f.element) for f in back.report.findings]


SOUND = {
    "a rule sets a boundary reactant": (
        m.species("C", boundaryCondition="true"),
        m.reaction("C", "B"),
        m.rule("C", "time"),
    ),
    "a function takes and gives truth": (
        m.function("both", "a, b, a && b"),
        P,
        m.event("both(time > 1, A < 5)", "p", "1"),
    ),
    "a rate depends on its variable": (P, m.rule("p", "-p", "rateRule")),
    "a local parameter hides a variable": (
        P,
        m.rule("p", "step"),
        m.reaction("A", "B", "p", m.parameter("p", 1)),
    ),
    "algebraic rules share their variables": (P, Q, m.algebraic("p + q - k"), m.algebraic("p - 1")),
}


@pytest.mark.parametrize("parts", SOUND.values(), ids=SOUND)
def test_a_sound_model_raises_no_alarm(parts):
    result = cd2sbml.convert(m.celldesigner(*MODEL, *parts))
    assert sbml_errors(result.content) == {}
    assert not [found for found in result.report.findings if found.code.endswith("-mistake")]
