package dev.corridor.report;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.BoundedSurface;
import dev.corridor.core.Interval;
import dev.corridor.core.Rectangle;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A map as a figure: plain vector shapes on white, with no script or style sheet. */
final class HeatMap {
  private static final int PAPER_WIDTH = 640;
  private static final double TOP = 28;
  private static final double BAR = 14;
  private static final int LEVELS = 9;

  /** Even steps of van der Walt and Smith's viridis, which the colour-blind can read. */
  private static final int[] SCALE = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };

  private final Markup svg = new Markup();
  private final MapScene scene;
  private final int width;
  private final Contours contours;
  private final Axis scale;
  private final List<Double> levels;
  private final Axis x;
  private final Axis y;
  private final Map<Ink, String> legend = new LinkedHashMap<>();

  private HeatMap(MapScene scene, int width) {
    this.scene = scene;
    this.width = width;
    BoundedSurface map = scene.surface();
    contours = new Contours(map);
    Interval window = contours.window();
    boolean isFlat = window.width() <= map.tolerance();
    scale = Axis.across(isFlat ? new Interval(window.middle(), window.middle()) : window, 0, 1);
    levels =
        isFlat
            ? List.of()
            : scale.ticks(LEVELS).stream()
                .filter(one -> window.from() < one && one < window.to())
                .toList();
    y = Axis.across(map.second().range(), TOP + 0.62 * width, TOP);
    double labels =
        Math.max(
            Axes.widest(scale, levels),
            Axes.widest(scale, List.of(window.middle())) * (isFlat ? 1 : 0));
    x =
        Axis.across(
            map.first().range(), 36 + Axes.widest(y, y.ticks(6)), width - 2 * BAR - 16 - labels);
  }

  /** Returns the figure for a paper, to be saved as UTF-8. */
  static String render(MapScene scene) {
    return Markup.XML + element(scene, PAPER_WIDTH);
  }

  /** Returns the figure for a page. The rectangle in its clip path is the map's frame. */
  static String element(MapScene scene, int width) {
    return new HeatMap(scene, width).draw();
  }

  private String draw() {
    BoundedSurface map = scene.surface();
    svg.open("defs");
    Ink.INFEASIBLE.hatch(svg, "infeasible", 45);
    Ink.UNBOUNDED.hatch(svg, "unbounded", 90);
    Ink.WIDE.hatch(svg, "wide", 0);
    Ink.BEYOND.hatch(svg, "beyond", -45);
    svg.close("defs");
    Axes axes = new Axes(svg, x, width);
    axes.values(y, y.ticks(6), map.second().name());
    svg.open("clipPath", "id", "frame");
    Ink.BAND.box(svg, x.start(), TOP, x.end() - x.start(), y.start() - TOP);
    svg.close("clipPath").open("g", "clip-path", "url(#frame)");
    Ink.NEITHER.box(svg, x.start(), TOP, x.end() - x.start(), y.start() - TOP);
    List<Contours.Cut> cuts =
        Stream.concat(Stream.of(NEGATIVE_INFINITY), levels.stream())
            .map(level -> contours.cut(level, x, y))
            .toList();
    for (int k = 0; k < cuts.size(); k++) {
      svg.shape("path", "d", cuts.get(k).area(), "fill", colour(k));
    }
    cuts.forEach(
        cut ->
            svg.shape(
                "path", "d", cut.line(), "fill", "none", "stroke", "#fff", "stroke-width", 0.7));
    regions();
    for (int k = 0; k < levels.size(); k++) {
      String text = scale.label(levels.get(k));
      cuts.get(k + 1).label().ifPresent(at -> label(text, at));
    }
    svg.close("g");
    axes.frame(TOP, y.start());
    axes.parameter(y.start(), map.first().range(), map.first().name());
    bar();
    double baseline = axes.legend(legend.entrySet(), y.start() + (legend.isEmpty() ? 36 : 58));
    return Markup.figure(width, (int) baseline + 12, scene.title(), scene.findings(), "role", "img")
        + svg.close("svg").toString();
  }

  private void regions() {
    BoundedSurface map = scene.surface();
    for (double sign : List.of(1.0, -1.0)) {
      List<Rectangle> parts = map.equalTo(sign * POSITIVE_INFINITY);
      boolean isWorse = sign * map.sense().sign() > 0;
      fill(parts, isWorse ? Ink.INFEASIBLE : Ink.UNBOUNDED, scene.infinity(sign));
    }
    fill(scene.open(), Ink.WIDE, "wider than the tolerance");
    scene
        .regions()
        .ifPresent(
            shown -> {
              fill(shown.regions().holds(), Ink.CLEAR, shown.holds());
              fill(shown.regions().fails(), Ink.BEYOND, shown.fails());
              fill(shown.regions().undecided(), Ink.BREAK_EVEN, "undecided");
            });
  }

  private void fill(List<Rectangle> parts, Ink ink, String words) {
    if (parts.isEmpty()) {
      return;
    }
    StringBuilder path = new StringBuilder();
    for (Rectangle part : parts) {
      String left = Markup.coordinate(x.at(part.first().from()));
      path.append(
          "M%s %sH%sV%sH%sZ"
              .formatted(
                  left,
                  Markup.coordinate(y.at(part.second().from())),
                  Markup.coordinate(x.at(part.first().to())),
                  Markup.coordinate(y.at(part.second().to())),
                  left));
    }
    boolean isOutlined = ink == Ink.BREAK_EVEN;
    if (isOutlined) {
      // The fill then covers the lines between the rectangles, and leaves their common outline.
      svg.shape(
          "path", "d", path, "stroke", ink.stroke, "stroke-width", 2.6, "stroke-linejoin", "round");
    }
    svg.shape(
        "path",
        "d",
        path,
        "fill",
        ink.fill,
        "stroke",
        isOutlined ? ink.fill : "none",
        "stroke-width",
        0.6);
    legend.put(ink, words);
  }

  private void label(String text, Contours.Corner at) {
    double half = Axes.width(text) / 2;
    double left = Math.max(x.start() + half, Math.min(x.end() - half, at.x()));
    double baseline = Math.max(TOP + 13, Math.min(y.start() - 5, at.y() + 4));
    svg.shape(
        "rect",
        "x",
        left - half,
        "y",
        baseline - 11,
        "width",
        2 * half,
        "height",
        14,
        "rx",
        3,
        "fill",
        "#fff",
        "opacity",
        0.85);
    svg.text("text", text, "x", left, "y", baseline, "text-anchor", "middle", "font-size", 11);
  }

  private void bar() {
    double step = (y.start() - TOP) / (levels.size() + 1);
    double left = x.end() + BAR;
    svg.text("text", scene.valueLabel(), "x", width - 8, "y", TOP - 10, "text-anchor", "end");
    for (int k = 0; k <= levels.size(); k++) {
      double top = y.start() - (k + 1) * step;
      svg.shape("rect", "x", left, "y", top, "width", BAR, "height", step, "fill", colour(k));
      if (k < levels.size()) {
        svg.text("text", scale.label(levels.get(k)), "x", left + BAR + 5, "y", top + 4);
      }
    }
    if (levels.isEmpty() && scene.surface().smallest().isPresent()) {
      svg.text(
          "text",
          scale.label(contours.window().middle()),
          "x",
          left + BAR + 5,
          "y",
          TOP + step / 2);
    }
  }

  private String colour(int band) {
    // The darkest tenth is left out, so that hatching shows on every colour.
    double place =
        (SCALE.length - 1) * (levels.isEmpty() ? 0.5 : 0.15 + 0.85 * band / levels.size());
    int below = Math.min(SCALE.length - 2, (int) place);
    StringBuilder colour = new StringBuilder("#");
    for (int shift = 16; shift >= 0; shift -= 8) {
      int from = (SCALE[below] >> shift) & 0xff;
      int to = (SCALE[below + 1] >> shift) & 0xff;
      colour.append(
          HexFormat.of().toHexDigits((byte) Math.round(from + (place - below) * (to - from))));
    }
    return colour.toString();
  }
}
