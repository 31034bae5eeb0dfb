package dev.corridor.report;

import dev.corridor.core.Effect;
import dev.corridor.core.Interval;
import dev.corridor.core.Ranking;
import dev.corridor.core.Side;
import dev.corridor.solver.Status;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A ranking as a figure: a bar for each parameter, from its smallest optimum to its largest. */
public final class Tornado {
  private static final int WIDTH = 820;
  private static final double TOP = 26;
  private static final double ROW = 30;
  private static final double BAR = 16;
  private static final double LINE = 19;
  private static final int LONGEST_NAME = 28;
  private static final String MUTED = "#5a6574";
  private static final String SURE = "#14569e";

  private final Markup svg = new Markup();
  private final Ranking ranking;
  private final List<List<String>> rows;
  private final Axis x;
  private final double foot;
  private final boolean hasLinks;

  private Tornado(Ranking ranking, boolean hasLinks) {
    this.ranking = ranking;
    this.hasLinks = hasLinks;
    rows = RankingFindings.rows(ranking);
    foot = TOP + ROW * rows.size();
    double left =
        44 + rows.stream().mapToDouble(row -> Axes.width(shortened(row.get(1)))).max().orElse(0);
    double right =
        WIDTH - 24 - rows.stream().mapToDouble(row -> Axes.width(row.get(3))).max().orElse(0);
    DoubleSummaryStatistics values =
        DoubleStream.concat(
                ranking.base().stream().mapToDouble(Interval::middle),
                ranking.effects().stream()
                    .flatMapToDouble(
                        effect ->
                            DoubleStream.of(
                                effect.smallest().atMost(), effect.largest().atLeast())))
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = values.getCount() == 0 ? 0 : values.getMin();
    double high = values.getCount() == 0 ? 1 : values.getMax();
    double margin =
        Math.max(
            0.06 * (high - low),
            high - low > 1e-9 * Math.abs(high) ? 0 : Math.max(0.01 * Math.abs(high), 1e-3));
    x = new Axis(low - margin, high + margin, left, right);
  }

  /** Returns the figure, to be saved as UTF-8. */
  public static String render(Ranking ranking) {
    return Markup.XML + new Tornado(ranking, false).element();
  }

  /** Returns the figure for a page, in which row k links to "#band-k". */
  static String withLinks(Ranking ranking) {
    return new Tornado(ranking, true).element();
  }

  static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
  }

  private String element() {
    axis();
    for (int k = 0; k < rows.size(); k++) {
      row(k);
    }
    ranking
        .base()
        .ifPresent(
            base ->
                Ink.THRESHOLD.line(svg, x.at(base.middle()), TOP - 4, x.at(base.middle()), foot));
    int height = (int) legend() + 12;
    return Markup.figure(
            WIDTH, height, "How far each parameter moves the optimum", RankingFindings.of(ranking))
        + svg.close("svg").toString();
  }

  private void axis() {
    int about = 8;
    while (about > 2
        && x.ticks(about).stream().mapToDouble(tick -> Axes.width(x.label(tick)) + 20).sum()
            > x.end() - x.start()) {
      about--;
    }
    for (double tick : x.ticks(about)) {
      svg.shape(
          "line",
          "x1",
          x.at(tick),
          "y1",
          TOP,
          "x2",
          x.at(tick),
          "y2",
          foot + 4,
          "stroke",
          "#dde1e7");
      svg.text("text", x.label(tick), "x", x.at(tick), "y", foot + 17, "text-anchor", "middle");
    }
    svg.text(
        "text",
        "optimal value",
        "x",
        (x.start() + x.end()) / 2,
        "y",
        foot + 36,
        "text-anchor",
        "middle",
        "font-size",
        13);
    svg.text("text", "effect", "x", WIDTH - 10, "y", TOP - 8, "text-anchor", "end", "fill", MUTED);
  }

  private void row(int k) {
    Effect effect = ranking.effects().get(k);
    List<String> cells = rows.get(k);
    double middle = TOP + ROW * (k + 0.5);
    if (hasLinks) {
      svg.open("a", "href", "#band-" + (k + 1));
    }
    svg.open("g")
        .text("title", cells.get(1) + " from " + cells.get(2) + ": effect " + cells.get(3));
    svg.shape(
        "rect",
        "class",
        "row",
        "y",
        middle - ROW / 2,
        "width",
        WIDTH,
        "height",
        ROW,
        "fill",
        "#fff",
        "fill-opacity",
        0);
    svg.text("text", cells.get(0), "x", 8, "y", middle + 4, "fill", MUTED);
    svg.text("text", shortened(cells.get(1)), "x", 36, "y", middle + 4);
    svg.text("text", cells.get(3), "x", WIDTH - 10, "y", middle + 4, "text-anchor", "end");
    if (effect.hasValues()) {
      bars(effect, middle);
    }
    String flag = flag(effect);
    if (!flag.isEmpty()) {
      svg.text("text", flag, "x", 36, "y", middle + 14.5, "font-size", 10, "fill", "#b8236b");
    }
    svg.close("g");
    if (hasLinks) {
      svg.close("a");
    }
  }

  private void bars(Effect effect, double middle) {
    span(effect.smallest().atLeast(), effect.largest().atMost(), middle, Ink.OPEN.fill);
    double least = effect.smallest().atMost();
    double most = effect.largest().atLeast();
    if (Double.isFinite(most - least)) {
      span(Math.min(least, most), most, middle, SURE);
    }
    for (Side side : Side.values()) {
      if (effect.isInside(side)) {
        diamond(place(side == Side.LOWER ? least : most), middle);
      }
    }
  }

  private double place(double value) {
    return Math.max(x.start(), Math.min(x.end(), x.at(value)));
  }

  private void span(double from, double to, double middle, String fill) {
    double width = Math.max(1.5, place(to) - place(from));
    svg.shape(
        "rect",
        "x",
        (place(from) + place(to) - width) / 2,
        "y",
        middle - BAR / 2,
        "width",
        width,
        "height",
        BAR,
        "fill",
        fill);
  }

  private void diamond(double across, double down) {
    String centre = Markup.coordinate(across) + " " + Markup.coordinate(down - 6);
    svg.shape("path", "d", "M" + centre + "l6 6-6 6-6-6z", "fill", "#fff", "stroke", Markup.TEXT);
  }

  private static String flag(Effect effect) {
    return Stream.of(Status.INFEASIBLE, Status.UNBOUNDED)
        .filter(status -> !RankingFindings.without(effect.band(), status).isEmpty())
        .map(
            status ->
                (effect.hasValues() ? "partly " : "") + status.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }

  /** Returns the last line's baseline. */
  private double legend() {
    double baseline = foot + 60;
    Map<String, DoubleConsumer> entries = new LinkedHashMap<>();
    entries.put(
        "surely spanned",
        left ->
            svg.shape(
                "rect", "x", left, "y", baseline - 9, "width", 18, "height", 10, "fill", SURE));
    entries.put("not ruled out", left -> Ink.OPEN.box(svg, left, baseline - 9, 18, 10));
    if (ranking.base().isPresent()) {
      entries.put("the model as it stands", left -> Ink.THRESHOLD.sample(svg, left, baseline - 4));
    }
    if (ranking.effects().stream()
        .anyMatch(effect -> effect.isInside(Side.LOWER) || effect.isInside(Side.UPPER))) {
      entries.put("extreme inside the range", left -> diamond(left + 9, baseline - 4));
    }
    double left = 8;
    for (Map.Entry<String, DoubleConsumer> entry : entries.entrySet()) {
      entry.getValue().accept(left);
      svg.text("text", entry.getKey(), "x", left + 24, "y", baseline);
      left += 40 + Axes.width(entry.getKey());
    }
    String ties = ranking.groups().size() < rows.size() ? " = marks a tie." : "";
    svg.text(
        "text", RankingFindings.ONE_AT_A_TIME + ties, "x", 8, "y", baseline + LINE, "fill", MUTED);
    return baseline + LINE;
  }
}
