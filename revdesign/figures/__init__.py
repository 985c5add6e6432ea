"""Drawings, charts and tables, made without Streamlit."""
