"""What a conversion did with each thing.

The steps of a conversion add to a `Findings`. `assessing` settles the outcomes and the verdict, and
`publishing` makes of that the `Report` of `values`.
"""

from cd2sbml.findings.collector import At, Findings, Located
from cd2sbml.findings.table import WORST_FIRST, Outcome, codes, row_of

__all__ = ["WORST_FIRST", "At", "Findings", "Located", "Outcome", "codes", "row_of"]
