"""The Diagram: all that CellDesigner adds to a model.

Each field names its place in the XML, and the fields stand in the order that CellDesigner 4.4
writes them, so the reader and the writer follow from these classes. Version 1 of the annotation
used the names of the fields as its keys, so `roundtrip/version1` must follow any renaming.
"""
