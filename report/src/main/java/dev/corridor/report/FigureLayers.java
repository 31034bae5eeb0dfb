package dev.corridor.report;

import static java.lang.Double.NEGATIVE_INFINITY;

import dev.corridor.core.Point;
import dev.corridor.core.Side;
import dev.corridor.report.Mark.Kind;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Draws what lies inside the figure's frame, and notes what the legend must explain. */
final class FigureLayers {
  /** The height of the bar, under the frame, that answers a threshold. */
  static final double ANSWER_HEIGHT = 16;

  private static final double POINT_SPACING = 9;

  private final Markup svg;
  private final Scene scene;
  private final Axis x;
  private final Axis y;
  private final Map<Ink, String> legend = new EnumMap<>(Ink.class);

  FigureLayers(Markup svg, Scene scene, Axis x, Axis y) {
    this.svg = svg;
    this.scene = scene;
    this.x = x;
    this.y = y;
  }

  /** Draws everything, and returns the legend's entries. */
  Map<Ink, String> draw(Outline outline) {
    definitions();
    svg.open("g", "clip-path", "url(#frame)");
    band(outline);
    proved(Kind.INFEASIBLE, Ink.INFEASIBLE);
    proved(Kind.UNBOUNDED, Ink.UNBOUNDED);
    for (Span span : spans(Kind.OPEN)) {
      svg.shape(
          "rect",
          "x",
          span.left(),
          "y",
          y.start() - 5,
          "width",
          span.width(),
          "height",
          5,
          "fill",
          Ink.OPEN.stroke);
      legend.put(Ink.OPEN, "gap above tolerance");
    }
    jumps();
    svg.close("g");
    points();
    label(Kind.NO_UPPER_BOUND, Kind.NO_UPPER_BOUND.words(), y.end() + 15);
    label(Kind.NO_LOWER_BOUND, Kind.NO_LOWER_BOUND.words(), y.start() - 20);
    label(Kind.NO_BOUNDS, Kind.NO_BOUNDS.words(), (y.start() + y.end()) / 2);
    scene.threshold().ifPresent(this::threshold);
    return legend;
  }

  private void definitions() {
    svg.open("defs").open("clipPath", "id", "frame");
    column(Ink.BAND, new Span(x.start(), x.end()));
    svg.close("clipPath").open("clipPath", "id", "open");
    spans(Kind.OPEN).forEach(span -> column(Ink.OPEN, span));
    svg.close("clipPath");
    Ink.INFEASIBLE.hatch(svg, Kind.INFEASIBLE.words(), 45);
    Ink.UNBOUNDED.hatch(svg, Kind.UNBOUNDED.words(), -45);
    svg.close("defs");
  }

  private void band(Outline outline) {
    String area = outline.area(x, y);
    svg.shape("path", "d", area, "fill", Ink.BAND.fill);
    if (!spans(Kind.OPEN).isEmpty()) {
      svg.shape("path", "d", area, "fill", Ink.OPEN.fill, "clip-path", "url(#open)");
    }
    for (Side side : Side.values()) {
      svg.shape(
          "path",
          "id",
          side.word(),
          "d",
          outline.line(side, x, y),
          "fill",
          "none",
          "stroke",
          Ink.BAND.stroke,
          "stroke-width",
          1.2,
          "stroke-linejoin",
          "round");
      if (!scene.result().pieces(side).isEmpty()) {
        legend.put(Ink.BAND, "guaranteed band");
      }
    }
    if (scene.cells().isEmpty() && scene.spots().get(0).infinite() == 0) {
      double at = x.at(scene.result().range().from());
      double low = y.at(scene.result().lower(scene.result().range().from()));
      double high = y.at(scene.result().upper(scene.result().range().from()));
      Ink.BAND.box(svg, at - 12, high, 24, Math.max(0, low - high));
      Ink.BAND.line(svg, at - 12, low, at + 12, low);
      Ink.BAND.line(svg, at - 12, high, at + 12, high);
    }
  }

  private void proved(Kind kind, Ink ink) {
    for (Span span : spans(kind)) {
      span.hatch(svg, ink, y);
      legend.put(ink, kind.words());
    }
  }

  private void jumps() {
    scene.jumps().stream()
        .mapToLong(jump -> Math.round(x.at(jump.place().middle())))
        .distinct()
        .forEach(
            at -> {
              Ink.JUMP.line(svg, (double) at, y.start(), (double) at, y.end());
              legend.put(Ink.JUMP, "jump");
            });
  }

  /** Leaves out points that would crowd the one before, since a row of them hides the band. */
  private void points() {
    double lastX = NEGATIVE_INFINITY;
    double lastY = 0;
    for (Point point : scene.result().points()) {
      boolean optimal = Double.isFinite(point.value());
      boolean shown =
          optimal
              ? y.shows(point.value())
              : scene.result().lower(point.lambda()) != scene.result().upper(point.lambda());
      double atX = x.at(point.lambda());
      double atY = optimal ? y.at(point.value()) : y.start() - 11;
      if (shown && Math.hypot(atX - lastX, atY - lastY) >= POINT_SPACING) {
        Ink ink = optimal ? Ink.SOLVE : Ink.NO_OPTIMUM;
        ink.point(svg, atX, atY);
        legend.put(ink, optimal ? "exact solve" : "solve with no optimum");
        lastX = atX;
        lastY = atY;
      }
    }
  }

  private void threshold(Threshold threshold) {
    String value = threshold.text().replace('-', '−');
    if (y.shows(threshold.value())) {
      Ink.THRESHOLD.line(svg, x.start(), y.at(threshold.value()), x.end(), y.at(threshold.value()));
      legend.put(Ink.THRESHOLD, "threshold");
    }
    answer(Kind.HOLDS, Ink.HOLDS, "≤ " + value);
    answer(Kind.FAILS, Ink.FAILS, "> " + value);
    answer(Kind.UNDECIDED, Ink.UNDECIDED, "undecided");
  }

  private void answer(Kind kind, Ink ink, String words) {
    for (Span span : spans(kind)) {
      ink.box(svg, span.left(), y.start(), span.width(), ANSWER_HEIGHT);
      legend.put(ink, words);
    }
    label(kind, words, y.start() + 12);
  }

  private void label(Kind kind, String words, double baseline) {
    spans(kind).forEach(span -> span.label(svg, words, baseline));
  }

  private List<Span> spans(Kind kind) {
    return Span.of(scene.places(kind), x);
  }

  private void column(Ink ink, Span span) {
    ink.box(svg, span.left(), y.end(), span.width(), y.start() - y.end());
  }
}
