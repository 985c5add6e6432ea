"""Charts. Each is described once, then drawn by plotly for the screen and as SVG for white paper."""
