"""The Diagram: all that CellDesigner adds to a model.

Each field names its place in the XML, and the fields stand in the order that CellDesigner 4.4
writes them, so the reader and the writer follow from these classes. The names of the fields are
also the keys of the stored annotation: renaming one needs a new format version.
"""
