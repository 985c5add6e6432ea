"""The app's first page. Start it with `revdesign`, or `streamlit run app.py`."""

from revdesign.ui.synthesize.page import synthesize_page

synthesize_page()
