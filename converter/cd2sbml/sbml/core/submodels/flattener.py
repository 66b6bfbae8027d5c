"""Have libSBML merge the submodels of the file that is named, and print the result.

This runs as a program of its own, since libSBML aborts the process on some files.
"""

import sys

import libsbml

_OPTIONS = {
    "flatten comp": True,
    # Faults of form are repaired afterwards, and mistakes are reported.
    "performValidation": False,
    "abortIfUnflattenable": "none",
    "stripUnflattenablePackages": True,
}


def main() -> None:
    """Print the flat model, or exit with libSBML's errors."""
    document = libsbml.readSBMLFromFile(sys.argv[1])
    properties = libsbml.ConversionProperties()
    for key, value in _OPTIONS.items():
        properties.addOption(key, value)
    known_errors = document.getNumErrors()
    if document.convert(properties) != libsbml.LIBSBML_OPERATION_SUCCESS:
        errors = map(document.getError, range(known_errors, document.getNumErrors()))
        titles = [error.getShortMessage() for error in errors]
        sys.exit("; ".join(dict.fromkeys(titles)) or "the submodels cannot be resolved")
    sys.stdout.buffer.write(libsbml.writeSBMLToString(document).encode())


if __name__ == "__main__":
    main()
