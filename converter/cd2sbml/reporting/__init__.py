"""Reports, comparisons and summaries, each as text, JSON, CSV, Markdown and HTML."""
