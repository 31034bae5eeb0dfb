package dev.corridor.report;

import dev.corridor.core.BoundedSurface;
import dev.corridor.core.Interval;
import dev.corridor.core.MapComparison;
import dev.corridor.core.MapExtreme;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Rectangle;
import dev.corridor.core.Side;
import dev.corridor.core.Tile;
import dev.corridor.solver.Sense;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a map says, in plain sentences. Every printed enclosure is rounded so that it holds. */
public final class MapFindings {
  /** An extreme that can lie in no more than this share of both ranges is said to be at a point. */
  private static final double NARROW = 0.1;

  private static final int MOST_NOTES = 3;
  private static final int STEPS = 4;

  private final BoundedSurface map;
  private final double gap;
  private final List<String> lines = new ArrayList<>();

  private MapFindings(BoundedSurface map) {
    this.map = map;
    gap = map.tolerance();
  }

  /** Returns the findings, one to a line, starting with why the work ended. */
  public static List<String> of(ParameterMap map) {
    MapFindings findings = new MapFindings(map);
    List<String> lines = findings.lines;
    lines.add(stop(map));
    findings.assumptions();
    MapRegions.of(map).ifPresent(regions -> lines.addAll(regions.sentences(map)));
    findings.extremes(map);
    lines.addAll(Interaction.of(map).sentences());
    findings.trust(List.of(map));
    if (map.closedShare() < 0.99) {
      map.slices().stream()
          .flatMap(slice -> slice.band().notes().stream())
          .distinct()
          .limit(MOST_NOTES)
          .forEach(note -> lines.add(Findings.NOTE + note));
    }
    return lines.stream().map(Markup::oneLine).toList();
  }

  /** Returns where the optimum is at most, and at least, some values, and its best and worst. */
  public static List<String> answers(
      ParameterMap map, Optional<Double> below, Optional<Double> above) {
    MapFindings findings = new MapFindings(map);
    below.ifPresent(value -> findings.lines.addAll(MapRegions.below(map, value).sentences(map)));
    above.ifPresent(value -> findings.lines.addAll(MapRegions.above(map, value).sentences(map)));
    findings.extremes(map);
    return findings.lines.stream().map(Markup::oneLine).toList();
  }

  private void extremes(ParameterMap optimum) {
    boolean minimises = map.sense() == Sense.MIN;
    extreme("The best optimal value", minimises ? map.smallest() : map.largest());
    extreme("The worst optimal value", minimises ? map.largest() : map.smallest());
    area("The model is infeasible", optimum.infeasible());
    area("The model is unbounded", optimum.unbounded());
    area("A bound is missing, so the best and worst values say nothing,", map.unknown());
  }

  /** Returns the findings on two maps, starting with where each is better. */
  public static List<String> of(MapComparison comparison) {
    MapFindings findings = new MapFindings(comparison);
    List<String> regions = MapRegions.of(comparison).sentences(comparison);
    findings.lines.add(regions.get(0));
    findings.assumptions();
    findings.lines.addAll(regions.subList(1, regions.size()));
    String difference = String.join(" − ", comparison.names());
    findings.extreme("The smallest " + difference, comparison.smallest());
    findings.extreme("The largest " + difference, comparison.largest());
    if (comparison.maps().stream()
        .anyMatch(one -> !one.rectangle().equals(comparison.rectangle()))) {
      findings.lines.add("The maps have different ranges, and only their overlap is compared.");
    }
    findings.trust(comparison.maps());
    return findings.lines.stream().map(Markup::oneLine).toList();
  }

  /** Returns a table of enclosures on a few values of each parameter, with its headings first. */
  public static List<List<String>> rows(ParameterMap map) {
    double[] firsts = BandTable.values(map.first().range(), STEPS - 1);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of(Markup.oneLine(map.second().name() + " \\ " + map.first().name())),
                DoubleStream.of(firsts).mapToObj(Figures::exact))
            .toList());
    for (double second : BandTable.values(map.second().range(), STEPS)) {
      rows.add(
          Stream.concat(
                  Stream.of(Figures.exact(second)),
                  DoubleStream.of(firsts).mapToObj(first -> cell(map, first, second)))
              .toList());
    }
    return rows;
  }

  private static String cell(ParameterMap map, double first, double second) {
    double lower = map.lower(first, second);
    double upper = map.upper(first, second);
    if (lower == upper && Double.isInfinite(lower)) {
      return map.sense().sign() * lower > 0 ? "infeasible" : "unbounded";
    }
    return Amounts.inColumn(Side.LOWER, lower, map.tolerance())
        + " to "
        + Amounts.inColumn(Side.UPPER, upper, map.tolerance());
  }

  private static String stop(ParameterMap map) {
    String state =
        "the bounds hold everywhere, and are within the tolerance of %s on %s of the area."
            .formatted(
                Amounts.size(map.tolerance(), RoundingMode.CEILING),
                Figures.percent(map.closedShare()));
    if (map.unknown().isEmpty() && map.smallest().isEmpty()) {
      return "The model has no optimum anywhere on the map.";
    }
    return switch (map.run().stop()) {
      case CONVERGED ->
          "Converged: the bounds are within the tolerance of %s everywhere."
              .formatted(Amounts.size(map.tolerance(), RoundingMode.CEILING));
      case TIME_LIMIT -> "Stopped at the time limit: " + state;
      case INTERRUPTED -> "Interrupted: " + state;
      case RESOLUTION, INTERVALS ->
          (map.closedShare() >= 0.99 ? "Finished: " : "Stopped where further work does not help: ")
              + state;
    };
  }

  private void assumptions() {
    map.assumptions().forEach(sentence -> lines.add(Findings.ASSUMED + sentence));
  }

  private void extreme(String subject, Optional<MapExtreme> found) {
    found.ifPresent(
        extreme -> {
          Rectangle where = extreme.where();
          Rectangle whole = map.rectangle();
          boolean isNarrow =
              where.first().width() <= NARROW * whole.first().width()
                  && where.second().width() <= NARROW * whole.second().width();
          lines.add(
              "%s is between %s and %s, as at %s ≈ %s and %s ≈ %s.%s"
                  .formatted(
                      subject,
                      Amounts.down(extreme.atLeast(), gap),
                      Amounts.up(extreme.atMost(), gap),
                      map.first().name(),
                      near(extreme.first(), whole.first()),
                      map.second().name(),
                      near(extreme.second(), whole.second()),
                      isNarrow ? "" : " It may lie anywhere within " + words(where) + "."));
        });
  }

  static String near(double value, Interval range) {
    int places = 2 - (int) Math.floor(Math.log10(range.width()));
    return Figures.text(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN));
  }

  private String words(Rectangle part) {
    return "%s in %s and %s in %s"
        .formatted(
            map.first().name(),
            Figures.stretch(part.first()),
            map.second().name(),
            Figures.stretch(part.second()));
  }

  private void area(String start, List<Rectangle> parts) {
    if (!parts.isEmpty()) {
      Function<Function<Rectangle, Interval>, Interval> hull =
          which ->
              new Interval(
                  parts.stream().map(which).mapToDouble(Interval::from).min().orElseThrow(),
                  parts.stream().map(which).mapToDouble(Interval::to).max().orElseThrow());
      lines.add(
          "%s on %s of the area, within %s."
              .formatted(
                  start,
                  Figures.percent(map.rectangle().shareOf(parts)),
                  words(
                      new Rectangle(hull.apply(Rectangle::first), hull.apply(Rectangle::second)))));
    }
  }

  private void trust(List<ParameterMap> maps) {
    if (maps.stream().flatMap(one -> one.tiles().stream()).anyMatch(Tile::isOnWord)) {
      lines.add(
          "The optimum's %s bound rests in part on the solver's word, with no witness to check."
              .formatted(map.sense() == Sense.MIN ? "lower" : "upper"));
    }
  }
}
