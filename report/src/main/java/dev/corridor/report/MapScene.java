package dev.corridor.report;

import dev.corridor.core.BoundedSurface;
import dev.corridor.core.MapComparison;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Rectangle;
import java.util.List;
import java.util.Optional;

/**
 * What a figure and a page show of one map, or of two compared.
 *
 * @param maps the one map, or the two
 * @param open where the bounds are further apart than the tolerance
 */
record MapScene(
    BoundedSurface surface,
    List<ParameterMap> maps,
    String title,
    String subject,
    String valueLabel,
    List<String> findings,
    Optional<MapRegions> regions,
    List<Rectangle> open) {
  static MapScene of(ParameterMap map) {
    return new MapScene(
        map,
        List.of(map),
        "The optimum over " + names(map),
        map.run().options().getOrDefault("model", "Corridor"),
        "optimal value",
        MapFindings.of(map),
        MapRegions.of(map),
        map.open());
  }

  static MapScene of(MapComparison comparison) {
    return new MapScene(
        comparison,
        comparison.maps(),
        "Which is better, over " + names(comparison),
        String.join(" against ", comparison.names()),
        String.join(" − ", comparison.names()),
        MapFindings.of(comparison),
        Optional.of(MapRegions.of(comparison)),
        List.of());
  }

  private static String names(BoundedSurface surface) {
    return surface.first().name() + " and " + surface.second().name();
  }

  /** Returns what it means that the surface is one of the two infinities. */
  String infinity(double sign) {
    boolean isWorse = sign * surface.sense().sign() > 0;
    return maps.size() == 1
        ? isWorse ? "infeasible" : "unbounded"
        : "the " + (isWorse ? "second" : "first") + " is infinitely better";
  }
}
