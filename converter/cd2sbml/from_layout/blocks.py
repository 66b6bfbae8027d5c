"""The former place of from_layout/own/blocks.py."""

from cd2sbml.from_layout.own.blocks import is_block_diagram, read_block_diagram

__all__ = ["is_block_diagram", "read_block_diagram"]
