"""The public functions for one file, and the types that they return."""
