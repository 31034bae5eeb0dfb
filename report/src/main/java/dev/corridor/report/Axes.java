package dev.corridor.report;

import dev.corridor.core.Interval;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Draws what stands around the frames of a figure: ticks, labels and legends. */
final class Axes {
  private static final double LINE = 19;

  private final Markup svg;
  private final Axis x;
  private final int figureWidth;

  Axes(Markup svg, Axis x, int figureWidth) {
    this.svg = svg;
    this.x = x;
    this.figureWidth = figureWidth;
  }

  /** Draws a vertical axis, with a rule across the frame at each tick. */
  void values(Axis y, List<Double> ticks, String label) {
    for (double tick : ticks) {
      rule(x.start(), y.at(tick), x.end(), y.at(tick), "#e5e8ec");
      rule(x.start() - 4, y.at(tick), x.start(), y.at(tick), Markup.TEXT);
      svg.text(
          "text", y.label(tick), "x", x.start() - 7, "y", y.at(tick) + 4, "text-anchor", "end");
    }
    svg.text(
        "text",
        label,
        "transform",
        "translate(17," + (y.start() + y.end()) / 2 + ") rotate(-90)",
        "text-anchor",
        "middle",
        "font-size",
        13);
  }

  void frame(double top, double foot) {
    svg.shape(
        "rect",
        "x",
        x.start(),
        "y",
        top,
        "width",
        x.end() - x.start(),
        "height",
        foot - top,
        "fill",
        "none",
        "stroke",
        Markup.TEXT,
        "stroke-width",
        0.8);
  }

  /** Draws the axis of λ under a frame. */
  void parameter(double foot, Interval range, String name) {
    int about = 8;
    while (about > 2
        && x.ticks(about).size() * (widest(x, x.ticks(about)) + 16) > x.end() - x.start()) {
      about--;
    }
    for (double tick : range.width() == 0 ? List.of(range.from()) : x.ticks(about)) {
      rule(x.at(tick), foot, x.at(tick), foot + 4, Markup.TEXT);
      String label = x.label(tick);
      svg.text(
          "text",
          label,
          "x",
          Math.min(x.at(tick), figureWidth - width(label) / 2),
          "y",
          foot + 17,
          "text-anchor",
          "middle");
    }
    svg.text(
        "text",
        name,
        "x",
        (x.start() + x.end()) / 2,
        "y",
        foot + 36,
        "text-anchor",
        "middle",
        "font-size",
        13);
  }

  /** Lays the entries out in rows, and returns the last row's baseline. */
  double legend(Collection<Map.Entry<Ink, String>> entries, double firstBaseline) {
    double left = x.start();
    double baseline = firstBaseline;
    for (Map.Entry<Ink, String> entry : entries) {
      double width = 24 + width(entry.getValue());
      if (left > x.start() && left + width > figureWidth) {
        left = x.start();
        baseline += LINE;
      }
      entry.getKey().sample(svg, left, baseline - 4);
      svg.text("text", entry.getValue(), "x", left + 24, "y", baseline);
      left += width + 12;
    }
    return baseline;
  }

  /** Says, on the line after a baseline, that values were cut off. Returns that line's baseline. */
  double remarkOnCut(double baseline) {
    svg.text(
        "text",
        "Values far from the rest lie outside the frame.",
        "x",
        x.start(),
        "y",
        baseline + LINE,
        "font-style",
        "italic");
    return baseline + LINE;
  }

  private void rule(double x1, double y1, double x2, double y2, String colour) {
    svg.shape(
        "line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour, "stroke-width", 0.8);
  }

  static double widest(Axis axis, List<Double> ticks) {
    return ticks.stream().mapToDouble(tick -> width(axis.label(tick))).max().orElse(0);
  }

  /** Estimates a text's width, as the reader's font is not known. */
  static double width(String text) {
    return 4
        + text.chars()
            .mapToDouble(
                letter ->
                    letter > 0x2E7F
                        ? 12
                        : Character.isLowerCase(letter) || letter == ' ' ? 6.6 : 7.4)
            .sum();
  }
}
