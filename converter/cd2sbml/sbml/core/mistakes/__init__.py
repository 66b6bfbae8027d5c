"""Find the modeller's mistakes that make a model invalid. They are reported and left as they are.

The rules are the consistency rules in appendix A of the SBML specifications. libSBML checks the
same ones, but it is too slow to be asked in every conversion.
"""

from cd2sbml.findings import Findings
from cd2sbml.sbml.core.mistakes import quantities
from cd2sbml.sbml.document import Document, place_of


def report_mistakes(document: Document, findings: Findings) -> None:
    """Add a finding for each mistake in the model."""
    for element, mistake in quantities.find_mistakes(document):
        findings.add("model-mistake", place_of(element), mistake=mistake)
    if not document.formulas():
        return
    # Most maps have no mathematics, and need not wait for these imports.
    from cd2sbml.sbml.core.mistakes import assignments, formulas

    for element, mistake in (
        *formulas.find_mistakes(document),
        *assignments.find_mistakes(document),
    ):
        findings.add("math-mistake", place_of(element), mistake=mistake)
