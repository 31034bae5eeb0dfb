"""Draws answers with matplotlib."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from . import _optional
from ._values import Extreme, Stretch


def draw(
    rows: Sequence[Sequence[float]],
    proved: Mapping[str, Sequence[Stretch]],
    parameter: str,
    ax: Any,
    color: Any = None,
    label: str | None = None,
) -> Any:
    """Draws rows of a value and its two bounds. Where a bound is missing, the band has no end."""
    ax = axes_or_new(ax)
    at, lower, upper = zip(*rows)
    marker = "_" if at[0] == at[-1] else None
    (line,) = ax.plot(at, _finite(lower), color=color, linewidth=1, marker=marker, label=label)
    color = line.get_color()
    ax.plot(at, _finite(upper), color=color, linewidth=1, marker=marker)
    bottom, top = ax.get_ylim()
    far = 100 * (top - bottom)
    shade = ax.fill_between(
        at,
        [max(value, bottom - far) if value < math.inf else math.nan for value in lower],
        [min(value, top + far) if value > -math.inf else math.nan for value in upper],
        color=color,
        alpha=0.25,
        linewidth=0,
    )
    # The shading runs far past the frame, and must not set its size, now or when more is drawn.
    shade.remove()
    ax.relim()
    ax.add_collection(shade, autolim=False)
    ax.autoscale_view()
    for (word, stretches), hatch in zip(proved.items(), ("//", "\\\\")):
        for k, (start, end) in enumerate(stretches):
            name = None if k else word
            ax.axvspan(start, end, facecolor="none", edgecolor="0.6", hatch=hatch, label=name)
    ax.set_xlabel(parameter.replace("$", r"\$"))
    ax.set_ylabel("optimal value")
    _group_digits(ax.yaxis)
    if ax.get_legend_handles_labels()[0]:
        ax.legend()
    return ax


def mark_leads(ax: Any, names: Sequence[str], leads: Sequence[Sequence[Stretch]]) -> Any:
    """Marks, on the Axes of a difference, 0 and the stretches where each is surely better."""
    ax.axhline(0, color="black", linestyle="--", linewidth=1)
    plain = [name.replace("$", r"\$") for name in names]
    for name, stretches, color in zip(plain, leads, ("#0072b2", "#d55e00")):
        for k, (start, end) in enumerate(stretches):
            label = None if k else f"surely better: {name}"
            ax.axvspan(start, end, ymax=0.03, color=color, linewidth=0, label=label)
    ax.set_ylabel(" \u2212 ".join(plain))
    if any(leads):
        ax.legend()
    return ax


def ranges(
    tables: Mapping[str, Sequence[Sequence[float]]], parameter: str, axes: Sequence[Any] | None
) -> list[Any]:
    """Draws, for each quantity, rows of a value and the five numbers of its range there."""
    if axes is None:
        pyplot = _optional.load("matplotlib.pyplot", "plot()")
        size = (6.4, 1 + 2 * len(tables))
        figure = pyplot.figure(figsize=size, layout="constrained")
        axes = figure.subplots(len(tables), sharex=True, squeeze=False)[:, 0]
    for ax, (name, rows) in zip(axes, tables.items()):
        at, floor, least, plan, most, ceiling = (_finite(column) for column in zip(*rows))
        ax.fill_between(at, floor, ceiling, color="0.9", linewidth=0, label="every good plan")
        ax.fill_between(at, floor, least, color="#0072b2", alpha=0.6, label="the least")
        ax.fill_between(at, most, ceiling, color="#d55e00", alpha=0.6, label="the most")
        ax.plot(at, plan, color="black", linewidth=1, label="one good plan")
        ax.set_ylabel(name.replace("$", r"\$"))
        _group_digits(ax.yaxis)
    axes[0].legend(ncol=4, fontsize="small", loc="lower center", bbox_to_anchor=(0.5, 1))
    axes[-1].set_xlabel(parameter.replace("$", r"\$"))
    return list(axes)


def tornado(
    labels: Sequence[str],
    extremes: Sequence[tuple[Extreme, Extreme]],
    base: tuple[float, float] | None,
    ax: Any,
) -> Any:
    """Draws a bar for what each parameter surely reaches, on a pale one for what it may."""
    ax = axes_or_new(ax)
    for row, (smallest, largest) in enumerate(extremes):
        start, end = smallest.at_most, largest.at_least
        if math.isfinite(end - start):
            ax.barh(row, max(0, end - start), 0.6, start, color="C0", edgecolor="C0", zorder=2)
    if base is not None:
        ax.axvline(base[0], color="black", linestyle="--", linewidth=1)
    ax.use_sticky_edges = False
    ax.autoscale_view()
    left, right = ax.get_xlim()
    for row, (smallest, largest) in enumerate(extremes):
        start, end = max(left, smallest.at_least), min(right, largest.at_most)
        ax.barh(row, max(0, end - start), 0.6, min(start, right), color="C1", alpha=0.35)
    ax.set_xlim(left, right)
    ax.set_ylim(len(labels) - 0.5, -0.5)
    ax.set_yticks(range(len(labels)), [label.replace("$", r"\$") for label in labels])
    ax.set_xlabel("optimal value; each parameter moves alone, so the effects do not add up")
    _group_digits(ax.xaxis)
    return ax


def axes_or_new(ax: Any) -> Any:
    if ax is not None:
        return ax
    return _optional.load("matplotlib.pyplot", "plot()").subplots(layout="constrained")[1]


def _group_digits(axis: Any) -> None:
    low, high = axis.get_view_interval()
    if 1e4 <= max(abs(low), abs(high)) < 1e15 and abs(high - low) >= 100:
        axis.set_major_formatter("{x:,.0f}")


def _finite(values: Sequence[float]) -> list[float]:
    return [value if math.isfinite(value) else math.nan for value in values]
