package dev.corridor.report;

import dev.corridor.core.Answer;
import dev.corridor.core.Result;
import java.util.Optional;

/** The value that a run was asked to compare f with, and where f stays at or below it. */
record Threshold(double value, Answer below) {
  static Optional<Threshold> of(Result result) {
    try {
      double value = Double.parseDouble(result.options().getOrDefault("threshold", "NaN"));
      return Double.isFinite(value)
          ? Optional.of(new Threshold(value, result.below(value)))
          : Optional.empty();
    } catch (NumberFormatException e) {
      // Options are free text; the page still lists this one among them.
      return Optional.empty();
    }
  }

  String text() {
    return Amounts.whole(value);
  }
}
