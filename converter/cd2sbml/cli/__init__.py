"""The command line: the only place that prints or exits.

The commands import the converter only when they run, so that `--help` is quick.
"""
