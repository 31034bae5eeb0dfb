package dev.corridor.report;

import dev.corridor.core.Result;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One self-contained page about a result, which works offline. */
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
            Map.entry(
                "d3", "/*\n" + resource(D3 + "LICENSE") + "*/\n" + resource(D3 + "dist/d3.min.js")),
            Map.entry(
                "script",
                SCRIPTS.stream()
                    .map(name -> resource(name + ".js"))
                    .collect(Collectors.joining("\n"))));
    // One pass, so that a name which looks like a slot is not filled in turn.
    return SLOT.matcher(resource("page.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  private static String resource(String name) {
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
