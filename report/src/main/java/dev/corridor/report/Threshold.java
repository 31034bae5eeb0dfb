package dev.corridor.report;

import dev.corridor.core.Answer;
import dev.corridor.core.Result;
import java.util.Map;
import java.util.Optional;

/** The value that a run was asked to compare f with, and where f stays at or below it. */
record Threshold(double value, Answer below) {
  static Optional<Threshold> of(Result result) {
    return valueIn(result.options()).map(value -> new Threshold(value, result.below(value)));
  }

  static Optional<Double> valueIn(Map<String, String> options) {
    try {
      return Optional.ofNullable(options.get("threshold"))
          .map(Double::valueOf)
          .filter(Double::isFinite);
    } catch (NumberFormatException e) {
      // Options are free text; the page still lists this one among them.
      return Optional.empty();
    }
  }

  String text() {
    return Amounts.whole(value);
  }
}
