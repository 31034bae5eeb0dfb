package dev.corridor.report;

import dev.corridor.core.Comparison;
import dev.corridor.core.Decisions;
import dev.corridor.core.MapComparison;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Ranking;
import dev.corridor.core.Result;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One self-contained page about any answer, which works offline. */
public final class HtmlReport {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final List<String> SCRIPTS =
      List.of(
          "band",
          "scales",
          "frame",
          "band-chart",
          "gap-charts",
          "method-chart",
          "readout",
          "navigation",
          "main");

  private HtmlReport() {}

  /** Returns the page, to be saved as UTF-8. */
  public static String render(Result result) {
    return page(result, d3());
  }

  /** Returns the page of two bands and their difference. */
  public static String render(Comparison comparison) {
    return PanelPage.render(ComparisonPanels.of(comparison));
  }

  /** Returns the page of some decisions, with a panel for each quantity. */
  public static String render(Decisions decisions) {
    return PanelPage.render(DecisionPanels.of(decisions));
  }

  /** Returns the page of a map, with the regions of the threshold among its options. */
  public static String render(ParameterMap map) {
    return MapPage.render(MapScene.of(map));
  }

  /** Returns the page of the difference of two maps. */
  public static String render(MapComparison comparison) {
    return MapPage.render(MapScene.of(comparison));
  }

  /** Returns the page of a ranking, in which a bar opens that parameter's own page. */
  public static String render(Ranking ranking) {
    List<String> findings = RankingFindings.of(ranking);
    Markup list = new Markup().text("p", findings.get(0), "class", "verdict").open("ul");
    findings.stream().skip(1).forEach(line -> list.text("li", line));
    return fill(
        "ranking.html",
        Map.of(
            "title",
            "Which parameter matters most",
            "model",
            Markup.escape(ranking.options().getOrDefault("model", "Corridor")),
            "findings",
            list.close("ul").toString(),
            "tornado",
            Tornado.withLinks(ranking),
            "table",
            PageText.ranks(ranking),
            // The pages share one copy of the library, which is put into each when it is opened.
            "pages",
            ranking.effects().stream()
                .map(effect -> quoted(page(effect.band(), "")))
                .collect(Collectors.joining(",\n", "[", "]")),
            "d3",
            d3(),
            "style",
            resource("page.css") + resource("ranking.css"),
            "script",
            resource("ranking.js")));
  }

  /** Returns JSON text that cannot end the script that holds it. */
  private static String quoted(String page) {
    StringBuilder json = new StringBuilder("\"");
    for (int k = 0; k < page.length(); k++) {
      char letter = page.charAt(k);
      if (letter < ' ' || letter == '<' || letter == '"' || letter == '\\') {
        json.append("\\u00").append(HexFormat.of().toHexDigits((byte) letter));
      } else {
        json.append(letter);
      }
    }
    return json.append('"').toString();
  }

  static String d3() {
    return "/*\n" + resource(D3 + "LICENSE") + "*/\n" + resource(D3 + "dist/d3.min.js");
  }

  private static String page(Result result, String d3) {
    Scene scene = Scene.of(result);
    Map<String, String> slots =
        Map.ofEntries(
            Map.entry("title", Markup.escape(scene.title())),
            Map.entry("model", Markup.escape(result.options().getOrDefault("model", "Corridor"))),
            Map.entry("parameter", Markup.escape(result.parameter())),
            Map.entry("findings", PageText.findings(result)),
            Map.entry("methods", PageText.methods(scene)),
            Map.entry("places", PageText.places(scene)),
            Map.entry("inputs", PageText.inputs(result)),
            Map.entry("data", PageData.of(scene)),
            Map.entry("style", resource("page.css") + resource("charts.css")),
            Map.entry("d3", d3),
            Map.entry(
                "script",
                SCRIPTS.stream()
                    .map(name -> resource(name + ".js"))
                    .collect(Collectors.joining("\n"))));
    return fill("page.html", slots);
  }

  static String fill(String template, Map<String, String> slots) {
    // One pass, so that a name which looks like a slot is not filled in turn.
    return SLOT.matcher(resource("head.html") + resource(template))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  static String resource(String name) {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is not on the class path");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
