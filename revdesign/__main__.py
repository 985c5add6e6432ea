"""`python -m revdesign` is the `revdesign` command."""

import sys

from revdesign.cli import main

if __name__ == "__main__":
    sys.exit(main())
