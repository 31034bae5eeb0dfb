package dev.corridor.report;

import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Side;
import dev.corridor.report.Mark.Kind;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Draws what lies inside the frame of one {@link Panel}. */
final class PanelLayers {
  private static final int VALUE_TICKS = 5;

  private record Layer(Panel.Shade shade, Scene scene, Outline outline) {}

  private final Panel panel;
  private final List<Layer> layers = new ArrayList<>();
  private final ValueWindow window;

  PanelLayers(Panel panel, int columns) {
    this.panel = panel;
    for (Panel.Shade shade : panel.shades()) {
      Scene scene = Scene.of(shade.band());
      layers.add(new Layer(shade, scene, new Outline(scene, columns)));
    }
    window = window();
  }

  private ValueWindow window() {
    List<ValueWindow> windows =
        layers.stream()
            .map(layer -> ValueWindow.of(layer.scene(), layer.outline()))
            .filter(own -> !own.empty())
            .toList();
    DoubleSummaryStatistics shown = new DoubleSummaryStatistics();
    windows.forEach(own -> List.of(own.low(), own.high()).forEach(shown::accept));
    panel.lines().stream()
        .flatMap(line -> line.pieces().stream())
        .flatMapToDouble(
            piece -> DoubleStream.of(piece.polynomial().min(), piece.polynomial().max()))
        .forEach(shown);
    if (shown.getCount() == 0) {
      return new ValueWindow(0, 1, false, true);
    }
    if (panel.marksZero()) {
      shown.accept(0);
    }
    double spread = shown.getMax() - shown.getMin();
    double margin = 0.04 * (spread > 0 ? spread : Math.max(1, Math.abs(shown.getMax())));
    return new ValueWindow(
        shown.getMin() - margin,
        shown.getMax() + margin,
        windows.stream().anyMatch(ValueWindow::cut),
        false);
  }

  Panel panel() {
    return panel;
  }

  boolean isCut() {
    return window.cut();
  }

  Axis axis(double top, double bottom) {
    return new Axis(window.low(), window.high(), bottom, top);
  }

  List<Double> ticks() {
    return window.empty() ? List.of() : axis(0, 1).ticks(VALUE_TICKS);
  }

  /** Returns what the legend must explain. */
  List<Map.Entry<Ink, String>> legend() {
    List<Map.Entry<Ink, String>> entries = new ArrayList<>();
    for (Layer layer : layers) {
      entries.add(Map.entry(layer.shade().ink(), layer.shade().name()));
    }
    panel.lines().forEach(line -> entries.add(Map.entry(line.ink(), line.name())));
    proved().forEach(kind -> entries.add(Map.entry(kind.ink(), kind.words())));
    return entries;
  }

  /** Returns the stretches where a band is proved infinite. */
  private List<Panels.Stretches> proved() {
    List<Panels.Stretches> kinds = new ArrayList<>();
    for (Layer layer : layers) {
      Panel.Shade shade = layer.shade();
      String start = shade.ink() == Ink.BETWEEN ? "" : shade.name() + ": ";
      Ink ink =
          switch (shade.ink()) {
            case FIRST -> Ink.FIRST_HATCH;
            case SECOND -> Ink.SECOND_HATCH;
            default -> Ink.INFEASIBLE;
          };
      // Where there is no plan, the band between two edges speaks for all three.
      if (layer.equals(layers.get(0)) || layers.get(0).shade().ink() != Ink.BETWEEN) {
        kinds.add(new Panels.Stretches(start + shade.infeasible(), ink, shade.band().infeasible()));
      }
      kinds.add(
          new Panels.Stretches(start + shade.unbounded(), Ink.UNBOUNDED, shade.band().unbounded()));
    }
    return kinds.stream().filter(kind -> !kind.places().isEmpty()).toList();
  }

  void draw(Markup svg, Axis x, Axis y) {
    for (Layer layer : layers) {
      svg.shape(
          "path",
          "d",
          layer.outline().area(x, y),
          "fill",
          layer.shade().ink().fill,
          "fill-opacity",
          0.6);
    }
    for (Panels.Stretches kind : proved()) {
      Span.of(kind.places(), x).forEach(span -> span.hatch(svg, kind.ink(), y));
    }
    if (panel.marksZero() && !window.empty()) {
      Ink.THRESHOLD.line(svg, x.start(), y.at(0), x.end(), y.at(0));
    }
    layers.forEach(layer -> sides(svg, layer, x, y));
    panel.lines().forEach(line -> line(svg, line, x, y));
    if (layers.size() == 1) {
      // The words keep clear of the line at 0.
      double baseline = y.at(0) < y.end() + 30 ? y.end() + 45 : y.end() + 15;
      for (Kind kind : List.of(Kind.NO_LOWER_BOUND, Kind.NO_UPPER_BOUND, Kind.NO_BOUNDS)) {
        Span.of(layers.get(0).scene().places(kind), x)
            .forEach(span -> span.label(svg, kind.words(), baseline));
      }
    }
  }

  private static void sides(Markup svg, Layer layer, Axis x, Axis y) {
    Ink ink = layer.shade().ink();
    Interval range = layer.shade().band().range();
    for (Side side : Side.values()) {
      if (range.width() > 0) {
        ink.path(svg, layer.outline().line(side, x, y));
      } else {
        double level = y.at(layer.shade().band().bound(side, range.from()));
        ink.line(svg, x.at(range.from()) - 12, level, x.at(range.from()) + 12, level);
      }
    }
  }

  private static void line(Markup svg, Panel.Line line, Axis x, Axis y) {
    StringBuilder corners = new StringBuilder();
    double reached = Double.NaN;
    for (Piece piece : line.pieces()) {
      Interval interval = piece.interval();
      int steps = 1 + (int) ((x.at(interval.to()) - x.at(interval.from())) / 3);
      for (int k = 0; k <= steps; k++) {
        double lambda = interval.at((double) k / steps);
        corners
            .append(k > 0 || x.at(lambda) - reached < 1 ? ' ' : 'M')
            .append(Markup.coordinate(x.at(lambda)))
            .append(',')
            .append(Markup.coordinate(y.at(piece.at(lambda))));
      }
      reached = x.at(interval.to());
    }
    line.ink().path(svg, corners.toString());
  }
}
