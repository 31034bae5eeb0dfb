package dev.corridor.analysis;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.Point;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.core.internal.Band;
import dev.corridor.core.internal.IntervalSet;
import dev.corridor.core.internal.Tolerances;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Joins results for one program. */
final class Merger {
  private Merger() {}

  static Result merge(List<Result> results) {
    if (results.isEmpty()) {
      throw new InputException("there is no result to merge");
    }
    Result first = results.get(0);
    double from = results.stream().mapToDouble(result -> result.range().from()).min().orElseThrow();
    double to = results.stream().mapToDouble(result -> result.range().to()).max().orElseThrow();
    Band band = new Band(first.sense(), new Interval(from, to));
    Map<Double, Point> points = new TreeMap<>();
    for (int k = 0; k < results.size(); k++) {
      Result result = results.get(k);
      String subject = "result " + (k + 1);
      requireSameProgram(result.fingerprint(), first.fingerprint(), subject);
      if (result.sense() != first.sense()) {
        throw new InputException(subject + " optimises in the other direction");
      }
      for (Side side : Side.values()) {
        result.pieces(side).forEach(piece -> band.add(side, piece));
      }
      result.infeasible().forEach(band::addInfeasible);
      result.unbounded().forEach(band::addUnbounded);
      result.points().forEach(point -> points.put(point.lambda(), point));
      band.contradiction(result.range())
          .ifPresent(
              place -> {
                throw new InputException(
                    subject
                        + " contradicts "
                        + (result == first ? "itself" : "an earlier one")
                        + " on "
                        + place);
              });
    }
    results.forEach(result -> result.points().forEach(point -> requireInside(band, point)));
    double tolerance = results.stream().mapToDouble(Result::tolerance).max().orElseThrow();
    Map<String, String> options = new LinkedHashMap<>(first.options());
    options
        .entrySet()
        .removeIf(
            option ->
                results.stream()
                    .anyMatch(
                        result ->
                            !option.getValue().equals(result.options().get(option.getKey()))));
    options.put("merged", results.size() + " results");
    return Result.builder(first.sense(), band.range())
        .tolerance(tolerance)
        .stop(stop(results, band, tolerance))
        .pieces(Side.LOWER, band.pieces(Side.LOWER))
        .pieces(Side.UPPER, band.pieces(Side.UPPER))
        .infeasible(band.infeasible())
        .unbounded(band.unbounded())
        .points(points.values())
        .stats(results.stream().map(Result::stats).reduce(Stats.NONE, Stats::plus))
        .notes(
            results.stream()
                .filter(result -> !band.open(result.range(), tolerance).isEmpty())
                .flatMap(result -> result.notes().stream())
                .distinct()
                .toList())
        .fingerprint(first.fingerprint())
        .parameter(first.parameter())
        .options(options)
        .build();
  }

  private static List<Interval> uncovered(List<Result> results, Band band) {
    return new IntervalSet(results.stream().map(Result::range).toList()).missingFrom(band.range());
  }

  private static Stop stop(List<Result> results, Band band, double tolerance) {
    if (band.open(band.range(), tolerance).isEmpty()) {
      return Stop.CONVERGED;
    }
    // Work remains that no run has finished, unless each says why it left some stretch open.
    Optional<Stop> cause =
        results.stream()
            .map(Result::stop)
            .filter(stop -> stop != Stop.CONVERGED)
            .max(Comparator.naturalOrder());
    return uncovered(results, band).isEmpty() ? cause.orElse(Stop.INTERRUPTED) : Stop.INTERRUPTED;
  }

  private static void requireInside(Band band, Point point) {
    double slack =
        Double.isFinite(point.value())
            ? Tolerances.AGREEMENT * Math.max(1, Math.abs(point.value()))
            : 0;
    if (point.value() < band.at(Side.LOWER, point.lambda()) - slack
        || point.value() > band.at(Side.UPPER, point.lambda()) + slack) {
      throw new InputException(
          "the results contradict each other at "
              + point.lambda()
              + ", where a solved value lies outside a bound");
    }
  }

  static void requireSameProgram(Fingerprint found, Fingerprint expected, String subject) {
    if (!found.model().equals(expected.model())) {
      throw new InputException(subject + " is for another model: its fingerprint differs");
    }
    if (!found.delta().equals(expected.delta())) {
      throw new InputException(subject + " is for another D: its fingerprint differs");
    }
  }
}
