"""The papers' tables beside our figures."""

from revdesign.ui import benchmarks_page

benchmarks_page.show()
