"""Synthesize, prove and compare reversible circuits."""

__version__ = "0.1.0"
