"""A drawn Diagram as SBGN-ML 0.3, in the Process Description language.

The format's schema and rules are libSBGN's: https://github.com/sbgn/libsbgn.
"""
