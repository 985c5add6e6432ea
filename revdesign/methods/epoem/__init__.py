"""EPOEM: cover the minterms with an XOR of products of XORs, taking the largest templates first.

Source: Nguyen, Luu and Tran 2022, Section III. docs/methods.md lists where we depart from it.
Cost: n + m lines, as an oracle. A template of level k is one gate with k controls, and 2(w − 1) CNOTs for
each factor of w variables. EPOEM-1 adds two NOT gates for each complemented factor.
"""

from revdesign.methods.epoem.synthesis import epoem1, epoem1_star

__all__ = ["epoem1", "epoem1_star"]
