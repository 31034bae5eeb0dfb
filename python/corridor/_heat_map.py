"""Draws a map with matplotlib."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from . import _optional
from ._plot import axes_or_new
from ._values import Stretch

POINTS = 101
_HATCHES = {"infeasible": "//", "unbounded": "||"}


def draw(
    rows: Sequence[Sequence[float]],
    names: Sequence[str],
    label: str,
    shaded: Mapping[str, Sequence[tuple[Stretch, Stretch]]],
    ax: Any,
) -> Any:
    """Colours the middle between the bounds on a grid, and marks some regions on top of it."""
    ax = axes_or_new(ax)
    first = [row[0] for row in rows[::POINTS]]
    second = [row[1] for row in rows[:POINTS]]
    middles = [lower / 2 + upper / 2 for _, _, lower, upper in rows]
    middles = [value if math.isfinite(value) else math.nan for value in middles]
    if not all(math.isnan(value) for value in middles):
        grid = [middles[k::POINTS] for k in range(POINTS)]
        filled = ax.contourf(first, second, grid, levels=9, cmap="viridis")
        ax.contour(filled, colors="white", linewidths=0.6, linestyles="solid")
        ax.figure.colorbar(filled, ax=ax, label=_plain(label))
    for words, parts in shaded.items():
        if parts:
            _mark(ax, words, parts)
    ax.set(xlim=(first[0], first[-1]), ylim=(second[0], second[-1]))
    ax.set(xlabel=_plain(names[0]), ylabel=_plain(names[1]))
    if any(shaded.values()):
        ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncol=2, fontsize="small")
    return ax


def _mark(ax: Any, words: str, parts: Sequence[tuple[Stretch, Stretch]]) -> None:
    path = _optional.load("matplotlib.path", "plot()").Path
    patch = _optional.load("matplotlib.patches", "plot()").PathPatch
    outline = path.make_compound_path(
        *(path([(a, c), (b, c), (b, d), (a, d), (a, c)], closed=True) for (a, b), (c, d) in parts)
    )
    if words == "undecided":
        # The fill covers the lines between the rectangles, and leaves their common outline.
        ax.add_patch(patch(outline, color="black", linewidth=2, zorder=3))
        style: dict[str, Any] = {"color": "0.8", "linewidth": 0.5}
    else:
        hatch = _HATCHES.get(words, "\\\\")
        style = {"facecolor": "none", "edgecolor": "0.15", "linewidth": 0, "hatch": hatch}
    ax.add_patch(patch(outline, label=_plain(words), zorder=3, **style))


def _plain(text: str) -> str:
    return text.replace("$", r"\$")
