package dev.corridor.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@link Panels} as a page that works offline, and reads their values out under the pointer. */
final class PanelPage {
  private static final int FIGURE_WIDTH = 980;

  private PanelPage() {}

  /** Returns the page, to be saved as UTF-8. */
  static String render(Panels panels) {
    return HtmlReport.fill(
        "panels.html",
        Map.of(
            "title", Markup.escape(panels.title()),
            "model", Markup.escape(panels.subject()),
            "parameter", Markup.escape(panels.parameter()),
            "findings", findings(panels.findings()),
            "figure", PanelFigure.element(panels, FIGURE_WIDTH),
            "remarks", remarks(panels.remarks()),
            "data", data(panels),
            "d3", HtmlReport.d3(),
            "style", HtmlReport.resource("page.css") + HtmlReport.resource("panels.css"),
            "script",
                Stream.of("band.js", "scales.js", "readout.js", "panels.js")
                    .map(HtmlReport::resource)
                    .collect(Collectors.joining("\n"))));
  }

  private static String remarks(List<String> lines) {
    Markup html = new Markup().open("section").text("h2", "Details").open("ul");
    lines.forEach(line -> html.text("li", PageText.unbroken(line)));
    return lines.isEmpty() ? "" : html.close("ul").close("section").toString();
  }

  static String findings(List<String> all) {
    List<String> lines = all.stream().map(PageText::unbroken).toList();
    Markup html = new Markup().text("p", lines.get(0), "class", "verdict");
    Markup list = new Markup().open("ul");
    for (String line : lines.subList(1, lines.size())) {
      if (line.startsWith("Assumption")) {
        html.text("p", line, "class", "assumption");
      } else {
        list.text("li", line);
      }
    }
    return html + list.close("ul").toString();
  }

  /** Returns the JSON that panels.js documents. */
  private static String data(Panels panels) {
    List<Object> series = new ArrayList<>();
    for (Panel panel : panels.panels()) {
      for (Panel.Shade shade : panel.shades()) {
        Map<String, Object> band = PageData.members(Scene.of(shade.band()));
        band.put("infeasible", shade.infeasible());
        band.put("unbounded", shade.unbounded());
        series.add(List.of(Markup.oneLine(panel.title()), Markup.oneLine(shade.name()), band));
      }
      for (Panel.Line line : panel.lines()) {
        series.add(
            List.of(
                Markup.oneLine(panel.title()),
                Markup.oneLine(line.name()),
                line.pieces().stream()
                    .map(
                        piece ->
                            List.of(
                                piece.interval().from(),
                                piece.interval().to(),
                                piece.polynomial().bernstein()))
                    .toList()));
      }
    }
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("range", List.of(panels.range().from(), panels.range().to()));
    data.put("series", series);
    data.put(
        "strip",
        panels.strip().stream()
            .flatMap(
                kind ->
                    kind.places().stream()
                        .map(place -> List.<Object>of(place.from(), place.to(), kind.words())))
            .toList());
    return PageData.json(data);
  }
}
