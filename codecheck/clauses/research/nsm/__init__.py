"""Near-surface-mounted laminates: the research models."""
