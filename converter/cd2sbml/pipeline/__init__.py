"""The steps of each conversion, in their order."""
