package dev.corridor.report;

import dev.corridor.core.Interval;
import dev.corridor.core.Result;
import java.util.List;
import java.util.Map;

/**
 * The band as a figure for a paper: plain vector shapes on white, with no script or style sheet.
 */
public final class SvgFigure {
  private static final int WIDTH = 640;
  private static final double TOP = 14;
  private static final double BOTTOM = 330;
  private static final double RIGHT = WIDTH - 22;
  private static final double LINE = 19;
  private static final int VALUE_TICKS = 6;

  private final Markup svg = new Markup();
  private final Scene scene;
  private final Outline outline;
  private final ValueWindow window;
  private final Axis x;
  private final Axis y;

  private SvgFigure(Scene scene) {
    this.scene = scene;
    outline = new Outline(scene, WIDTH / 2);
    window = ValueWindow.of(scene, outline);
    y = new Axis(window.low(), window.high(), BOTTOM, TOP);
    Interval range = scene.result().range();
    double margin = range.width() > 0 ? 0 : Math.max(1, Math.abs(range.from()) / 2);
    x =
        new Axis(
            range.from() - margin,
            range.to() + margin,
            36 + widest(y, y.ticks(VALUE_TICKS)),
            RIGHT);
  }

  /** Returns the figure, to be saved as UTF-8. */
  public static String render(Result result) {
    return new SvgFigure(Scene.of(result)).document();
  }

  private String document() {
    valueAxis();
    Map<Ink, String> legend = new FigureLayers(svg, scene, x, y).draw(outline);
    double foot = BOTTOM + (scene.threshold().isPresent() ? FigureLayers.ANSWER_HEIGHT : 0);
    parameterAxis(foot);
    double baseline = legend(legend, foot + 60);
    if (window.cut()) {
      baseline += LINE;
      svg.text(
          "text",
          "Values far from the rest lie outside the frame.",
          "x",
          x.start(),
          "y",
          baseline,
          "font-style",
          "italic");
    }
    int height = (int) baseline + 12;
    Markup head =
        Markup.figure(WIDTH, height, scene.title(), Findings.of(scene.result()), "role", "img");
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + head + svg.close("svg");
  }

  private void valueAxis() {
    for (double tick : window.empty() ? List.<Double>of() : y.ticks(VALUE_TICKS)) {
      rule(x.start(), y.at(tick), x.end(), y.at(tick), "#e5e8ec");
      rule(x.start() - 4, y.at(tick), x.start(), y.at(tick), Markup.TEXT);
      svg.text(
          "text", y.label(tick), "x", x.start() - 7, "y", y.at(tick) + 4, "text-anchor", "end");
    }
    svg.text(
        "text",
        scene.valueLabel(),
        "transform",
        "translate(17," + (TOP + BOTTOM) / 2 + ") rotate(-90)",
        "text-anchor",
        "middle",
        "font-size",
        13);
  }

  private void parameterAxis(double foot) {
    svg.shape(
        "rect",
        "x",
        x.start(),
        "y",
        TOP,
        "width",
        x.end() - x.start(),
        "height",
        foot - TOP,
        "fill",
        "none",
        "stroke",
        Markup.TEXT,
        "stroke-width",
        0.8);
    int about = 8;
    while (about > 2
        && x.ticks(about).size() * (widest(x, x.ticks(about)) + 16) > x.end() - x.start()) {
      about--;
    }
    for (double tick :
        scene.cells().isEmpty() ? List.of(scene.result().range().from()) : x.ticks(about)) {
      rule(x.at(tick), foot, x.at(tick), foot + 4, Markup.TEXT);
      String label = x.label(tick);
      svg.text(
          "text",
          label,
          "x",
          Math.min(x.at(tick), WIDTH - width(label) / 2),
          "y",
          foot + 17,
          "text-anchor",
          "middle");
    }
    svg.text(
        "text",
        scene.result().parameter(),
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
  private double legend(Map<Ink, String> entries, double firstBaseline) {
    double left = x.start();
    double baseline = firstBaseline;
    for (Map.Entry<Ink, String> entry : entries.entrySet()) {
      double width = 24 + width(entry.getValue());
      if (left > x.start() && left + width > WIDTH) {
        left = x.start();
        baseline += LINE;
      }
      entry.getKey().sample(svg, left, baseline - 4);
      svg.text("text", entry.getValue(), "x", left + 24, "y", baseline);
      left += width + 12;
    }
    return baseline;
  }

  private void rule(double x1, double y1, double x2, double y2, String colour) {
    svg.shape(
        "line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour, "stroke-width", 0.8);
  }

  private static double widest(Axis axis, List<Double> ticks) {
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
