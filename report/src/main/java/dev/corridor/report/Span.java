package dev.corridor.report;

import dev.corridor.core.Interval;
import java.util.ArrayList;
import java.util.List;

/** A stretch of λ in a figure's coordinates. */
record Span(double left, double right) {
  private static final double THINNEST = 1.5;

  /** Returns where stretches lie, each wide enough to see, and joined if they then overlap. */
  static List<Span> of(List<Interval> places, Axis x) {
    List<Span> spans = new ArrayList<>();
    for (Interval place : places) {
      double middle = x.at(place.middle());
      double half = Math.max(THINNEST, x.at(place.to()) - x.at(place.from())) / 2;
      boolean joins = !spans.isEmpty() && spans.get(spans.size() - 1).right() >= middle - half;
      spans.add(
          new Span(joins ? spans.remove(spans.size() - 1).left() : middle - half, middle + half));
    }
    return spans;
  }

  double width() {
    return right - left;
  }

  /** Fills the height of a frame, or draws a line if this is too narrow for hatching to show. */
  void hatch(Markup svg, Ink ink, Axis y) {
    if (width() < 4) {
      ink.line(svg, left + width() / 2, y.start(), left + width() / 2, y.end());
    } else {
      ink.box(svg, left, y.end(), width(), y.start() - y.end());
    }
  }

  /** Writes words in the middle, if they fit. */
  void label(Markup svg, String words, double baseline) {
    if (width() > Axes.width(words)) {
      svg.text(
          "text",
          words,
          "x",
          left + width() / 2,
          "y",
          baseline,
          "text-anchor",
          "middle",
          "font-size",
          11);
    }
  }
}
