"""Build or change a circuit by clicking."""

from revdesign.ui.editor.page import editor_page

editor_page()
