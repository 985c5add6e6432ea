"""Every method on one function, or on several."""

from revdesign.ui.compare import page

page.show()
