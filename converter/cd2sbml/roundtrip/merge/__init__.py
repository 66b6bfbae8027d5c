"""Carry the edits back into the stored records, one subject in each file.

A record changes in what was edited, and in nothing else. `steps` has the order.
"""
