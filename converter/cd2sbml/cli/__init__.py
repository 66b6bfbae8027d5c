"""The command line: the only place that prints, exits or changes the interpreter's settings.

The commands import the converter only when they run, so that `--help` is quick.
"""
