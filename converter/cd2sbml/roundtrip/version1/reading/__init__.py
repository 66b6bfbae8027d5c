"""The mapping layer: from Layout and Render, ours or another program's, to a Diagram."""
