"""The public functions: each joins the steps for one file."""
