"""The mapping layer: from a Diagram to Layout and Render."""
