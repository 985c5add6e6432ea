"""The Synthesize page: one function, one method, its circuit and how it came about."""
