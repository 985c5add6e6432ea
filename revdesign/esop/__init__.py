"""ESOP minimisation."""
