package dev.corridor.cli.internal;

import dev.corridor.core.BoundedSurface;
import dev.corridor.core.InputException;
import dev.corridor.core.MapComparison;
import dev.corridor.core.MapExtreme;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Rectangle;
import dev.corridor.core.Regions;
import dev.corridor.core.Slice;
import dev.corridor.formats.BandCsv;
import dev.corridor.report.Interaction;
import dev.corridor.report.MapFindings;
import dev.corridor.solver.Sense;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A map, or two compared, in a few lines for a person, or in one for a program. */
final class MapSummary {
  private MapSummary() {}

  static void print(ParameterMap map, Advice advice, PrintWriter out) {
    MapFindings.of(map).forEach(out::println);
    out.println();
    List<List<String>> rows = MapFindings.rows(map);
    Table table = new Table(rows.get(0).toArray(String[]::new));
    rows.stream().skip(1).forEach(row -> table.add(row.toArray(String[]::new)));
    table.printRightAligned(out);
    out.println();
    Summary.printCost(map.run().stats().solves(), map.run().stats().seconds(), out);
    advice.on(map.run().stop(), map.closedShare() == 0).forEach(out::println);
  }

  static Json json(ParameterMap map) {
    Interaction.Amount excess = Interaction.of(map).excess();
    return common(map)
        .with("stop", map.run().stop().word())
        .with("closedShare", map.closedShare())
        .with("across", map.pair().across().name())
        .with("kind", map.pair().kind().word())
        .with("slices", map.slices().stream().map(Slice::at).toList())
        .with("infeasible", json(map.infeasible()))
        .with("unbounded", json(map.unbounded()))
        .with("open", json(map.open()))
        .with(
            "interaction",
            new Json().with("atLeast", excess.atLeast()).with("atMost", excess.atMost()))
        .with("findings", MapFindings.of(map))
        .with("solves", map.run().stats().solves())
        .with("seconds", map.run().stats().seconds());
  }

  static Json json(MapComparison comparison) {
    return common(comparison)
        .with("first", json(comparison.lead().holds()))
        .with("second", json(comparison.lead().fails()))
        .with("undecided", json(comparison.lead().undecided()))
        .with("findings", MapFindings.of(comparison));
  }

  private static Json common(BoundedSurface surface) {
    return new Json()
        .with(
            "axes",
            Stream.of(surface.first(), surface.second())
                .map(axis -> new Json().with("name", axis.name()).and(Json.of(axis.range())))
                .toList())
        .with("sense", surface.sense() == Sense.MIN ? "min" : "max")
        .with("tolerance", surface.tolerance())
        .with("assumptions", surface.assumptions())
        .and(extremes(surface));
  }

  static Json extremes(BoundedSurface surface) {
    Json json = new Json();
    surface.smallest().ifPresent(found -> json.with("smallest", json(found)));
    surface.largest().ifPresent(found -> json.with("largest", json(found)));
    return json;
  }

  private static Json json(MapExtreme extreme) {
    return new Json()
        .with("atLeast", extreme.atLeast())
        .with("atMost", extreme.atMost())
        .with("at", List.of(extreme.first(), extreme.second()))
        .with("where", json(extreme.where()));
  }

  static Json json(double value, Regions regions) {
    return new Json()
        .with("value", value)
        .with("holds", json(regions.holds()))
        .with("fails", json(regions.fails()))
        .with("undecided", json(regions.undecided()));
  }

  private static List<Json> json(List<Rectangle> parts) {
    return parts.stream().map(MapSummary::json).toList();
  }

  private static Json json(Rectangle part) {
    return new Json().with("first", part.first()).with("second", part.second());
  }

  /**
   * Returns the table at some points, given as their first and second values in turn, or on a grid.
   */
  static String table(BoundedSurface surface, List<Double> values, int points) {
    if (values.size() % 2 != 0) {
      throw new InputException(
          "on a map, --at takes two values for each point, as in --at 0.8,120");
    }
    StringBuilder table = new StringBuilder();
    if (values.isEmpty()) {
      BandCsv.write(surface, Points.grid(surface.rectangle(), points), table);
    } else {
      BandCsv.write(
          surface,
          IntStream.range(0, values.size() / 2)
              .mapToObj(k -> values.subList(2 * k, 2 * k + 2))
              .toList(),
          table);
    }
    return table.toString();
  }
}
