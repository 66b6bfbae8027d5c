"""`python -m cd2sbml`."""

from cd2sbml.cli.app import main

if __name__ == "__main__":
    main()
