"""The tables of `cd2sbml_mappings`, loaded and validated."""
