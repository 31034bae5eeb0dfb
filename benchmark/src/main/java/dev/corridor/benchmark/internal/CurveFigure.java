package dev.corridor.benchmark.internal;

import com.google.errorprone.annotations.FormatMethod;
import dev.corridor.report.Figures;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Draws the curves as SVG: a panel for each set, all on the same logarithmic axes. */
final class CurveFigure {
  private static final int WIDTH = 380;
  private static final int HEIGHT = 270;
  private static final int LEFT = 62;
  private static final int RIGHT = WIDTH - 18;
  private static final int TOP = 10;
  private static final int BOTTOM = HEIGHT - 42;
  private static final int COLOURS = 6;
  private static final List<String> DASHES = List.of("none", "7 3", "2 3", "9 3 2 3");
  private static final int MOST_TICKS = 7;

  /** Gaps beyond these powers of ten are drawn on the edge. */
  private static final int LOWEST = -6;

  private static final int HIGHEST = 3;

  private final List<Group> groups;
  private final List<String> names;
  private final double horizon;
  private final int bottom;
  private final int top;

  CurveFigure(List<Group> groups) {
    this.groups = groups;
    names = groups.stream().map(this::name).distinct().sorted().toList();
    horizon =
        groups.stream().mapToDouble(group -> group.first().number(Column.HORIZON)).max().orElse(2);
    double[] powers =
        groups.stream()
            .flatMapToDouble(
                group ->
                    GapCurves.times(group).stream()
                        .mapToDouble(time -> GapCurves.gaps(group, time).median()))
            .filter(Double::isFinite)
            .map(CurveFigure::power)
            .toArray();
    bottom = (int) Math.floor(DoubleStream.of(powers).reduce(-2, Math::min));
    top = (int) Math.ceil(DoubleStream.of(powers).reduce(0, Math::max));
  }

  private String name(Group group) {
    Row row = group.first();
    String name = row.text(Column.METHOD) + " on " + row.text(Column.SOLVER);
    List<Column> goal = List.of(Column.GAP, Column.HORIZON);
    boolean isOneGoal =
        groups.stream().allMatch(other -> other.first().texts(goal).equals(row.texts(goal)));
    return isOneGoal
        ? name
        : name
            + ", to a gap of "
            + row.text(Column.GAP)
            + " or "
            + row.text(Column.HORIZON)
            + " solves";
  }

  String html() {
    StringBuilder out = new StringBuilder("<ul class=\"legend\">\n");
    for (String name : names) {
      out.append("<li><svg width=\"30\" height=\"8\" aria-hidden=\"true\"><path d=\"M0 4H30\" ")
          .append(style(name))
          .append("/></svg> ")
          .append(HtmlPage.escape(name))
          .append("</li>\n");
    }
    out.append("</ul>\n<div class=\"panels\">\n");
    groups.stream()
        .collect(
            Collectors.groupingBy(
                group -> group.first().text(Column.SET), TreeMap::new, Collectors.toList()))
        .forEach(
            (set, curves) -> {
              out.append(
                  format(
                      "<figure><figcaption>%s</figcaption>\n<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"Median gap against time for %1$s\">\n",
                      HtmlPage.escape(set), WIDTH, HEIGHT));
              axes(out);
              curves.forEach(curve -> line(curve, out));
              out.append("</svg></figure>\n");
            });
    return out.append("</div>\n").toString();
  }

  private void axes(StringBuilder out) {
    for (int power = top; power >= bottom; power -= top - bottom > MOST_TICKS ? 2 : 1) {
      double y = y(Math.pow(10, power));
      out.append(
          format(
              "<path class=\"grid\" d=\"M%d %.1fH%d\"/><text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%s</text>\n",
              LEFT,
              y,
              RIGHT,
              LEFT - 6,
              y + 4,
              power < -3 ? "1e" + power : Figures.rough(Math.pow(10, power))));
    }
    for (long time = 1; (double) time <= horizon; time *= 10) {
      out.append(
          format(
              "<path class=\"grid\" d=\"M%.1f %dV%d\"/><text x=\"%1$.1f\" y=\"%d\" text-anchor=\"middle\">%d</text>\n",
              x((double) time), TOP, BOTTOM, BOTTOM + 16, time));
    }
    out.append(
        format(
            "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">time in cold solves</text>\n",
            (LEFT + RIGHT) / 2, HEIGHT - 6));
    out.append(
        format(
            "<text transform=\"translate(12 %d) rotate(-90)\" text-anchor=\"middle\">median gap / spread</text>\n",
            (TOP + BOTTOM) / 2));
  }

  private void line(Group group, StringBuilder out) {
    StringBuilder points = new StringBuilder();
    String name = name(group);
    for (double time : GapCurves.times(group)) {
      double gap = GapCurves.gaps(group, time).median();
      if (Double.isFinite(gap)) {
        points.append(format("%.1f,%.1f ", x(time), y(gap)));
        out.append(
            format(
                "<circle class=\"c%d\" cx=\"%.1f\" cy=\"%.1f\" r=\"2.5\"><title>%s: %s at %s</title></circle>\n",
                names.indexOf(name) % COLOURS,
                x(time),
                y(gap),
                HtmlPage.escape(name),
                Figures.rough(gap),
                Cell.number(time).shown()));
      }
    }
    out.append("<polyline points=\"")
        .append(points)
        .append("\" ")
        .append(style(name))
        .append("/>\n");
  }

  private String style(String name) {
    int k = names.indexOf(name);
    return "class=\"curve c"
        + k % COLOURS
        + "\" stroke-dasharray=\""
        + DASHES.get((k + k / (2 * COLOURS)) % DASHES.size())
        + "\"";
  }

  private double x(double time) {
    return LEFT + (RIGHT - LEFT) * Math.log(time) / Math.log(horizon);
  }

  private double y(double gap) {
    return BOTTOM - (BOTTOM - TOP) * (power(gap) - bottom) / (top - bottom);
  }

  private static double power(double gap) {
    return Math.max(LOWEST, Math.min(HIGHEST, Math.log10(gap)));
  }

  @FormatMethod
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
