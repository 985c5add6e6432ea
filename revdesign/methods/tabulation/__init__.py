"""The modified tabulation method: each output is built in place, over the lines as they then stand.

Reference: Lu and Wang, Sections III and IV. Where the paper would add a line to realise an expression,
gates on the unfinished lines make room instead, so the circuit keeps to the fewest lines.
Cost: the fewest lines L, positive controls only, and time that grows as 3^L for each term.
"""

from revdesign.methods.tabulation.synthesis import tabulation

__all__ = ["tabulation"]
