"""What rides along: how the source's Diagram differs from the one that its layout reads back as.

`convert` reads its own layout back and stores only the difference, so a round trip is whole by
construction. Each stored value remembers what the layout said in its place; if the layout says
something else by the time of `reverse`, it was edited, and it wins. See docs/annotation.md.
"""
