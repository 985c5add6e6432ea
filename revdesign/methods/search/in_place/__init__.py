"""The search in the in-place form."""
