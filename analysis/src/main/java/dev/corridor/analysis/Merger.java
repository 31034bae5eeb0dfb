package dev.corridor.analysis;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Result;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.gate.Gate;
import dev.corridor.gate.Submission;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Joins results for one program. */
final class Merger {
  private Merger() {}

  static Result merge(List<Result> results) {
    if (results.isEmpty()) {
      throw new InputException("there is no result to merge");
    }
    Result first = results.get(0);
    Gate gate = Gate.toJoin(results);
    for (int k = 0; k < results.size(); k++) {
      Result result = results.get(k);
      String subject = "result " + (k + 1);
      requireSameProgram(result.fingerprint(), first.fingerprint(), subject);
      if (result.sense() != first.sense()) {
        throw new InputException(subject + " optimises in the other direction");
      }
      Optional<String> objection = gate.offer(new Submission.Stored(result)).objection();
      if (objection.isPresent()) {
        throw new InputException(
            subject
                + (k == 0 ? " contradicts itself: " : " contradicts itself or an earlier one: ")
                + objection.get());
      }
    }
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
    Result band = gate.result().tolerance(tolerance).build();
    return band.toBuilder()
        .stop(stop(results, band))
        .stats(results.stream().map(Result::stats).reduce(Stats.NONE, Stats::plus))
        .notes(
            results.stream()
                .filter(
                    result ->
                        !gate.unsettled(result.range(), tolerance, OptionalDouble.empty())
                            .isEmpty())
                .flatMap(result -> result.notes().stream())
                .distinct()
                .toList())
        .assumptions(
            results.stream().flatMap(result -> result.assumptions().stream()).distinct().toList())
        .fingerprint(first.fingerprint())
        .parameter(first.parameter())
        .options(options)
        .build();
  }

  private static List<Interval> uncovered(List<Result> results, Result band) {
    return new IntervalSet(results.stream().map(Result::range).toList()).missingFrom(band.range());
  }

  private static Stop stop(List<Result> results, Result band) {
    if (band.open().isEmpty()) {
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

  static void requireSameProgram(Fingerprint found, Fingerprint expected, String subject) {
    if (!found.model().equals(expected.model())) {
      throw new InputException(subject + " is for another model: its fingerprint differs");
    }
    if (!found.delta().equals(expected.delta())) {
      throw new InputException(subject + " is for another D: its fingerprint differs");
    }
  }
}
