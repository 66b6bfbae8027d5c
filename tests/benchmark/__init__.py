"""Speed and memory on generated maps. The benchmark prints figures and asserts nothing.

Each subject is a module of this package with a docstring and a function `run(folder)`, which gets
an empty scratch folder. Modules whose names begin with an underscore hold what subjects share.
docs/performance.md has the method and the current figures.
"""
