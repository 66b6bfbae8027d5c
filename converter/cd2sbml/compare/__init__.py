"""What differs between two files.

Each file becomes a `Snapshot` of items. `matching` pairs the items of two snapshots, and
`model_changes`, `activity` and `picture_changes` list what differs in each pair.
"""
