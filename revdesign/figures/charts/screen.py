"""A chart as a plotly figure, for a light or a dark page. The page sets the title above it."""

import html
import math
from collections.abc import Sequence
from typing import Any

import plotly.graph_objects as go

from revdesign.figures.charts.axes import Axis
from revdesign.figures.charts.chart import Bar, Chart, Dot, Label, Line

_ROW_PIXELS = 26
_PLOT_PIXELS = 260
_GRID = "rgba(128, 128, 128, 0.2)"
_EDGE = "rgba(128, 128, 128, 0.9)"
_CLEAR = "rgba(0, 0, 0, 0)"


def pixel_height(chart: Chart) -> int:
    plot = _ROW_PIXELS * chart.row_height * len(chart.y.ticks) if chart.y.names else _PLOT_PIXELS
    return round(plot) + 60 + 20 * math.ceil(len(chart.legend) / 4)


def plotly_figure(chart: Chart, height: int | None = None) -> go.Figure:
    height = height or pixel_height(chart)
    thickness = 0.72 * min(1, 1.3 * pixel_height(chart) / height)  # A few bars in a tall chart stay slim.
    traces = [
        *map(_line, chart.lines),
        *(
            _bars([bar for bar in chart.bars if bar.legend == name], thickness)
            for name in _legends(chart.bars)
        ),
        *(_dots([dot for dot in chart.dots if dot.legend == name]) for name in _legends(chart.dots)),
    ]
    longest = max((len(label.text) for label in chart.labels if not label.above), default=0)
    layout = {
        "height": height,
        "margin": {"l": 0, "r": 12 + 8 * longest, "t": 8, "b": 0},
        "xaxis": _axis(chart.x),
        "yaxis": _axis(chart.y) | {"showgrid": not chart.bars},
        "annotations": [_label(label) for label in chart.labels],
        "legend": {"orientation": "h", "x": 0, "y": 1.01, "yanchor": "bottom"},
        "showlegend": bool(chart.legend),
        "barmode": "overlay",
        "hovermode": "closest",
        "template": "none",
        "paper_bgcolor": _CLEAR,
        "plot_bgcolor": _CLEAR,
    }
    return go.Figure(traces, layout)


def _legends(marks: Sequence[Bar | Dot]) -> list[str]:
    return list(dict.fromkeys(mark.legend for mark in marks))


def _text(text: str) -> str:
    """plotly reads tags and entities in any text."""
    return html.escape(text, quote=False)


def _named(name: str) -> dict[str, Any]:
    return {"name": _text(name), "showlegend": bool(name)}


def _axis(axis: Axis) -> dict[str, Any]:
    return {
        "title": {"text": _text(axis.title), "standoff": 14},
        "range": [axis.start, axis.end],
        "tickvals": [place for place, _ in axis.ticks],
        "ticktext": [_text(text) for _, text in axis.ticks],
        "ticklabelstandoff": 4,
        "showgrid": True,
        "gridcolor": _GRID,
        "zeroline": False,
        "fixedrange": True,
        "automargin": True,
    }


def _bars(bars: Sequence[Bar], thickness: float) -> dict[str, Any]:
    pattern = {"shape": ["/" * bar.hatched for bar in bars], "solidity": 0.45, "size": 7}
    colours = [bar.colour for bar in bars]
    return {
        **_named(bars[0].legend),
        "type": "bar",
        "orientation": "h",
        "y": [bar.row for bar in bars],
        "base": [bar.start for bar in bars],
        "x": [bar.end - bar.start for bar in bars],
        "width": thickness,
        "marker": {"color": colours, "pattern": pattern, "line": {"color": colours, "width": 1}},
        "hovertext": [_text(bar.hover) for bar in bars],
        "hoverinfo": "text",
    }


def _dots(dots: Sequence[Dot]) -> dict[str, Any]:
    look, hollow = dots[0].look, dots[0].hollow
    outline = {"color": look.colour, "width": 2} if hollow else {"color": _EDGE, "width": 0.5}
    return {
        **_named(dots[0].legend),
        "type": "scatter",
        "mode": "markers",
        "x": [dot.x for dot in dots],
        "y": [dot.y for dot in dots],
        "marker": {
            "symbol": look.marker + "-open" * hollow,
            "size": 16 if look.marker == "star" else 11,
            "color": look.colour,
            "line": outline,
        },
        "hovertext": [_text(dot.hover) for dot in dots],
        "hoverinfo": "text",
        "cliponaxis": False,
    }


def _line(line: Line) -> dict[str, Any]:
    return {
        **_named(line.legend),
        "type": "scatter",
        "mode": "lines",
        "x": [x for x, _ in line.points],
        "y": [y for _, y in line.points],
        "line": {"color": line.colour, "width": 1.5, "dash": "dash" if line.dashed else "solid"},
        "legendrank": 2000,  # After the methods, though it is drawn beneath them.
        "hoverinfo": "skip",
    }


def _label(label: Label) -> dict[str, Any]:
    side = {"yanchor": "bottom", "yshift": 6} if label.above else {"xanchor": "left", "xshift": 3}
    # plotly hides a label whose place is past the axis by as little as a rounding error.
    return {"x": label.x - 1e-9, "y": label.y, "text": _text(label.text), "showarrow": False, **side}
