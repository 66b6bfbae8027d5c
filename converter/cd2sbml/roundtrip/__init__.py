"""The annotation that lets a converted map come back whole, with the edits made to it."""
