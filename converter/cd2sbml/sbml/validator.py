"""Ask libSBML about the document on standard input, and print its answer as JSON.

This runs as a program of its own, since libSBML aborts the process on some files.
"""

import json
import sys

import libsbml


def main() -> None:
    """Print libSBML's errors and warnings, without its advice on units and modelling practice."""
    document = libsbml.readSBMLFromString(sys.stdin.buffer.read().decode())
    for advice in (libsbml.LIBSBML_CAT_UNITS_CONSISTENCY, libsbml.LIBSBML_CAT_MODELING_PRACTICE):
        document.setConsistencyChecks(advice, False)
    document.checkConsistency()
    errors = (document.getError(number) for number in range(document.getNumErrors()))
    problems = [
        {
            "code": error.getErrorId(),
            "severity": "error" if error.getSeverity() >= libsbml.LIBSBML_SEV_ERROR else "warning",
            "line": error.getLine() or None,
            "title": error.getShortMessage(),
            "message": " ".join(error.getMessage().split()),
        }
        for error in errors
        if error.getSeverity() >= libsbml.LIBSBML_SEV_WARNING
    ]
    sys.stdout.write(json.dumps(problems))


if __name__ == "__main__":
    main()
