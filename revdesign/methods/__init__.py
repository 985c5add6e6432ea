"""Synthesis methods: a function in, a circuit out."""
