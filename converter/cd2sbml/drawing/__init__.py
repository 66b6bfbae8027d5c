"""From Layout and Render to a picture. It knows nothing of CellDesigner."""
