"""Every method on one function, or on several."""

from revdesign.ui import compare_page

compare_page.show()
