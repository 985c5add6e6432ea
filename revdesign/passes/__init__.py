"""Passes: a circuit in, an equivalent circuit out."""
