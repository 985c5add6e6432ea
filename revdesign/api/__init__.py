"""The Python API, which docs/api.md describes. The command is a thin layer over it."""

from revdesign.api.circuits import load, optimize, verify
from revdesign.api.functions import read_function
from revdesign.api.synthesis import compare, synthesize
from revdesign.results import Comparison, Result

__all__ = ["Comparison", "Result", "compare", "load", "optimize", "read_function", "synthesize", "verify"]
