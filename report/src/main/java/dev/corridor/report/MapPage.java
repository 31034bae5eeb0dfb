package dev.corridor.report;

import dev.corridor.core.BoundedSurface;
import dev.corridor.core.Interval;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.ParameterPair;
import dev.corridor.core.Rectangle;
import dev.corridor.core.Shape;
import dev.corridor.core.Tile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A map as a page that works offline, and reads its bounds out under the pointer. */
final class MapPage {
  private static final int FIGURE_WIDTH = 860;

  /** The steps in which a curved shape is tabulated. */
  private static final int SHARES = 2048;

  private MapPage() {}

  /** Returns the page, to be saved as UTF-8. */
  static String render(MapScene scene) {
    BoundedSurface surface = scene.surface();
    return HtmlReport.fill(
        "map.html",
        Map.of(
            "title", Markup.escape(scene.title()),
            "model", Markup.escape(scene.subject()),
            "first", Markup.escape(surface.first().name()),
            "second", Markup.escape(surface.second().name()),
            "findings", PanelPage.findings(scene.findings()),
            "figure", HeatMap.element(scene, FIGURE_WIDTH),
            "data", data(scene),
            "style", HtmlReport.resource("page.css") + HtmlReport.resource("panels.css"),
            "script",
                Stream.of("band.js", "scales.js", "readout.js", "map.js")
                    .map(HtmlReport::resource)
                    .collect(Collectors.joining("\n"))));
  }

  /** Returns the JSON that map.js documents. */
  private static String data(MapScene scene) {
    BoundedSurface surface = scene.surface();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("ranges", List.of(ends(surface.first().range()), ends(surface.second().range())));
    data.put("tolerance", surface.tolerance());
    data.put("infinities", List.of(scene.infinity(-1), scene.infinity(1)));
    data.put("maps", scene.maps().stream().map(MapPage::data).toList());
    data.put(
        "regions",
        scene.regions().stream()
            .flatMap(
                shown ->
                    Stream.of(
                        region(shown.holds(), shown.regions().holds()),
                        region(shown.fails(), shown.regions().fails())))
            .toList());
    return PageData.json(data);
  }

  private static List<Object> region(String words, List<Rectangle> parts) {
    return List.of(
        Markup.oneLine(words),
        parts.stream().map(part -> List.of(ends(part.first()), ends(part.second()))).toList());
  }

  private static Map<String, Object> data(ParameterMap map) {
    ParameterPair pair = map.pair();
    Interval across = pair.across().range();
    int steps = pair.shape().equals(Shape.parse("x")) ? 0 : SHARES;
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("across", pair.isFirstAcross() ? 0 : 1);
    data.put("range", ends(across));
    data.put(
        "shares",
        IntStream.range(0, steps == 0 ? 0 : steps + 1)
            .mapToDouble(k -> pair.share(across.at((double) k / steps)))
            .toArray());
    data.put(
        "tiles",
        map.tiles().stream()
            .map(
                tile ->
                    List.of(
                        ends(tile.along()),
                        ends(tile.across()),
                        new double[] {
                          pair.share(tile.across().from()), pair.share(tile.across().to())
                        },
                        rulings(tile.lower()),
                        rulings(tile.upper()),
                        tile.infinite()))
            .toList());
    return data;
  }

  private static List<List<double[]>> rulings(List<Tile.Ruling> rulings) {
    return rulings.stream()
        .map(one -> List.of(one.start().bernstein(), one.end().bernstein()))
        .toList();
  }

  private static double[] ends(Interval interval) {
    return new double[] {interval.from(), interval.to()};
  }
}
