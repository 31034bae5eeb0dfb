package dev.corridor.report;

import java.util.List;
import java.util.Map;

/** {@link Panels} as a figure: plain vector shapes on white, with no script or style sheet. */
final class PanelFigure {
  private static final int PAPER_WIDTH = 640;
  private static final double PANEL_HEIGHT = 200;
  private static final double STRIP_HEIGHT = 18;

  private final Markup svg = new Markup();
  private final Panels panels;
  private final int width;
  private final List<PanelLayers> layers;
  private final Axis x;
  private final Axes axes;

  private PanelFigure(Panels panels, int width) {
    this.panels = panels;
    this.width = width;
    layers = panels.panels().stream().map(panel -> new PanelLayers(panel, width / 2)).toList();
    double labels =
        layers.stream()
            .mapToDouble(each -> Axes.widest(each.axis(0, 1), each.ticks()))
            .max()
            .orElse(0);
    x = Axis.across(panels.range(), 36 + labels, width - 22);
    axes = new Axes(svg, x, width);
  }

  /** Returns the figure for a paper, to be saved as UTF-8. */
  static String render(Panels panels) {
    return Markup.XML + element(panels, PAPER_WIDTH);
  }

  /** Returns the figure for a page. The rectangle in each clip path is a panel's frame. */
  static String element(Panels panels, int width) {
    return new PanelFigure(panels, width).draw();
  }

  private String draw() {
    svg.open("defs");
    Ink.INFEASIBLE.hatch(svg, "infeasible", 45);
    Ink.UNBOUNDED.hatch(svg, "unbounded", 90);
    Ink.FIRST_HATCH.hatch(svg, "first-hatch", 45);
    Ink.SECOND_HATCH.hatch(svg, "second-hatch", -45);
    svg.close("defs");
    double foot = -6;
    for (int k = 0; k < layers.size(); k++) {
      foot = panel(layers.get(k), "frame-" + k, foot);
    }
    List<Panels.Stretches> kinds =
        panels.strip().stream().filter(kind -> !kind.places().isEmpty()).toList();
    if (!kinds.isEmpty()) {
      foot = strip(kinds, foot);
    }
    axes.parameter(foot, panels.range(), panels.parameter());
    double baseline =
        axes.legend(
            kinds.stream().map(kind -> Map.entry(kind.ink(), kind.words())).toList(),
            foot + (kinds.isEmpty() ? 36 : 58));
    if (layers.stream().anyMatch(PanelLayers::isCut)) {
      baseline = axes.remarkOnCut(baseline);
    }
    return Markup.figure(
            width, (int) baseline + 12, panels.title(), panels.findings(), "role", "img")
        + svg.close("svg").toString();
  }

  /** Draws a panel under a height, with its title and legend on top, and returns its foot. */
  private double panel(PanelLayers layer, String id, double above) {
    svg.text(
        "text",
        layer.panel().title(),
        "x",
        x.start(),
        "y",
        above + 26,
        "font-size",
        13,
        "font-weight",
        "bold");
    double top = axes.legend(layer.legend(), above + 44) + 9;
    Axis y = layer.axis(top, top + PANEL_HEIGHT);
    axes.values(y, layer.ticks(), layer.panel().valueLabel());
    svg.open("clipPath", "id", id);
    Ink.BAND.box(svg, x.start(), top, x.end() - x.start(), PANEL_HEIGHT);
    svg.close("clipPath").open("g", "clip-path", "url(#" + id + ")");
    layer.draw(svg, x, y);
    svg.close("g");
    axes.frame(top, y.start());
    return y.start();
  }

  private double strip(List<Panels.Stretches> kinds, double top) {
    for (Panels.Stretches kind : kinds) {
      for (Span span : Span.of(kind.places(), x)) {
        kind.ink().box(svg, span.left(), top, span.width(), STRIP_HEIGHT);
        span.label(svg, kind.words(), top + 13);
      }
    }
    axes.frame(top, top + STRIP_HEIGHT);
    return top + STRIP_HEIGHT;
  }
}
