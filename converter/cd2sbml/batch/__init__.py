"""Many files at once: find them, name their outputs, convert them side by side, and write."""
