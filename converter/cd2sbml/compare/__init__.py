"""What differs between two files: each becomes a snapshot, whose items are paired and compared."""
