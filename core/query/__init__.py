"""Single-point queries: what a place was called in the old systems, and where a text points."""
