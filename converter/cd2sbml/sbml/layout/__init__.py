"""Layout and Render as typed values, read from and written to both of their XML forms."""
