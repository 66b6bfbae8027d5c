"""Give a Level 3 model the form of Level 2 Version 4, in place. `raising` is the inverse."""

from cd2sbml.files.xml import local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.core.lowering.elements import lower_elements
from cd2sbml.sbml.core.lowering.formulas import lower_formulas
from cd2sbml.sbml.core.lowering.packages import drop_packages
from cd2sbml.sbml.core.lowering.rates import spell_out_rates
from cd2sbml.sbml.core.lowering.restoring import restore_level_2
from cd2sbml.sbml.core.lowering.stoichiometry import fold_conversion_factors, lower_stoichiometry
from cd2sbml.sbml.core.lowering.units import lower_units
from cd2sbml.sbml.core.removal import discard
from cd2sbml.sbml.document import Document


def lower_model(document: Document, stash: Stash, findings: Findings) -> dict[str, str]:
    """Lower the model. Return the new id of each species reference whose id went to a parameter."""
    drop_packages(document, findings)
    lower_formulas(document, findings)
    renamed = lower_stoichiometry(document)
    fold_conversion_factors(document, findings)
    spell_out_rates(document, findings)
    lower_elements(document, findings)
    lower_units(document, findings)
    restore_level_2(document, stash, findings)
    _remove_empty_lists(document)
    return renamed


def _remove_empty_lists(document: Document) -> None:
    for element in list(document.walk()):
        if local_name(element) in schema.LISTS and not document.contents(element):
            discard(document, element)
