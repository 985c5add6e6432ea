"""The cost over the time of a search, small enough to stand beside the figures."""

import math

import plotly.graph_objects as go
import streamlit as st

from revdesign.circuit.costs import CostModel
from revdesign.figures.colours import look_of
from revdesign.figures.numbers import readable
from revdesign.ui.jobs import Curve

HEIGHT = 84


def show_curve(curve: Curve, model: CostModel) -> None:
    st.plotly_chart(curve_figure(curve, model), key="curve", height=HEIGHT, config={"displayModeBar": False})


def curve_figure(curve: Curve, model: CostModel) -> go.Figure:
    """Costs are plotted by their logarithms: they fall steeply at first, and may be past any float."""
    seconds, costs = zip(*curve, strict=True)
    heights = [math.log10(cost + 1) for cost in costs]
    line = go.Scatter(
        x=seconds,
        y=heights,
        text=[readable(cost) for cost in costs],
        mode="lines+markers",
        line={"shape": "hv", "color": look_of("search").colour, "width": 2},
        marker={"size": [5] * (len(curve) - 1) + [0], "line": {"width": 0}, "opacity": 1},
        hovertemplate=f"{model} cost %{{text}} after %{{x:.2f}} s<extra></extra>",
    )
    ends = {heights[0]: readable(costs[0]), heights[-1]: readable(costs[-1])}
    figure = go.Figure(line)
    figure.update_xaxes(ticksuffix=" s", nticks=5, rangemode="tozero", fixedrange=True, showgrid=False)
    figure.update_yaxes(
        tickvals=list(ends),
        ticktext=list(ends.values()),
        fixedrange=True,
        zeroline=False,
        title={"text": "Cost", "font": {"size": 12}, "standoff": 4},
    )
    return figure.update_layout(height=HEIGHT, margin={"l": 0, "r": 4, "t": 6, "b": 24})
