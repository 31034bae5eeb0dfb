package dev.corridor.report;

import dev.corridor.core.BoundedSurface;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.MapAxis;
import dev.corridor.core.MapComparison;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Rectangle;
import dev.corridor.core.Regions;
import dev.corridor.core.Result;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The regions that a figure of a map shows, with their words.
 *
 * @param holds what is so where the answer is yes, as the start of a sentence
 * @param fails the same where it is no
 * @param otherwise that, to follow the other in one sentence
 */
record MapRegions(Regions regions, String holds, String fails, String otherwise) {
  private static final int CUTS = 4;

  /** Returns the regions of the threshold among a map's options, if it has one. */
  static Optional<MapRegions> of(ParameterMap map) {
    return Threshold.valueIn(map.run().options()).map(value -> below(map, value));
  }

  static MapRegions below(ParameterMap map, double value) {
    return new MapRegions(
        map.below(value), surely("at most", value), surely("above", value), "surely above that");
  }

  static MapRegions above(ParameterMap map, double value) {
    return new MapRegions(
        map.above(value), surely("at least", value), surely("below", value), "surely below that");
  }

  private static String surely(String relation, double value) {
    return "the optimum is surely " + relation + " " + Amounts.whole(value);
  }

  static MapRegions of(MapComparison comparison) {
    List<String> names = comparison.names();
    return new MapRegions(
        comparison.lead(),
        names.get(0) + " is surely better",
        names.get(1) + " is surely better",
        names.get(1) + " is");
  }

  /** Returns a sentence on the three areas, and one on where they meet at each of a few values. */
  List<String> sentences(BoundedSurface map) {
    Rectangle whole = map.rectangle();
    List<String> lines = new ArrayList<>();
    lines.add(
        "On %s of the area %s, and on %s %s. The other %s is undecided."
            .formatted(
                Figures.percent(whole.shareOf(regions.holds())),
                holds,
                Figures.percent(whole.shareOf(regions.fails())),
                otherwise,
                Figures.percent(whole.shareOf(regions.undecided()))));
    if (Stream.of(regions.holds(), regions.fails(), regions.undecided())
            .filter(List::isEmpty)
            .count()
        >= 2) {
      return lines;
    }
    for (double at : BandTable.values(whole.second(), CUTS)) {
      List<String> parts = new ArrayList<>();
      words(regions.holds(), at, map.first())
          .ifPresent(where -> parts.add(holds + " for " + where));
      words(regions.fails(), at, map.first())
          .ifPresent(where -> parts.add((parts.isEmpty() ? fails : otherwise) + " for " + where));
      if (!parts.isEmpty()) {
        lines.add(
            "At %s = %s, %s."
                .formatted(map.second().name(), Figures.exact(at), String.join(", and ", parts)));
      }
    }
    return lines;
  }

  private static Optional<String> words(List<Rectangle> region, double second, MapAxis first) {
    List<Interval> stretches =
        new IntervalSet(
                region.stream()
                    .filter(one -> one.second().contains(second))
                    .map(Rectangle::first)
                    .toList())
            .toList();
    Places places =
        new Places(Result.builder(Sense.MIN, first.range()).parameter(first.name()).build());
    return stretches.isEmpty() ? Optional.empty() : Optional.of(places.proved(stretches));
  }
}
