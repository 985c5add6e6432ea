"""The Editor page. The browser holds the design and edits it; this side proves and prices it."""
