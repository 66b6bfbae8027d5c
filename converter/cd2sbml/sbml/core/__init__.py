"""The model's core, changed in place in the tree: repairs and changes of level."""
