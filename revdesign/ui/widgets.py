"""Widgets whose value the server sets, and which keep it through the session."""

from collections.abc import Callable
from typing import Any

import streamlit as st


def kept(widget: Callable[..., Any], label: str, *options: Any, key: str, **settings: Any) -> Any:
    """Draw a widget with the value under `key` as its default too.

    Streamlit sends a value that the server has set only once. If the page is redrawn before the browser has
    loaded the widget, it would start from its default, and send that back as the user's choice.
    """
    value = st.session_state[key]
    if widget.__name__ == "selectbox":
        settings["index"] = list(*options).index(value)
    elif options:
        settings["default"] = value
    else:
        settings.setdefault("value", value)
    return widget(label, *options, key=key, persist_state="session", **settings)
