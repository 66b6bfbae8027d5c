"""The kinetic sample, each time with one fault that a real file can have."""

import re

from tests.judges import SAMPLES, replaced

SOUND = SAMPLES["kinetic"]
MALFORMED_ID = replaced(
    SOUND, "<listOfParameters>", '<listOfParameters><parameter id="half-life" value="3"/>'
)
SPECIES_IN_NO_COMPARTMENT = re.sub(rb'(<species [^>]*) compartment="\w+"', rb"\1", SOUND, count=1)
UNDEFINED_SYMBOL = re.sub(rb"(?s)(<kineticLaw.*?<ci>)[^<]*", rb"\1kk", SOUND, count=1)
