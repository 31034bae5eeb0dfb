package dev.corridor.spark.internal;

import dev.corridor.refinement.internal.Goal;
import dev.corridor.refinement.internal.Spread;
import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;

/** The absolute tolerance that all tasks share, which follows the values of f that come back. */
final class Tolerance {
  private final Goal goal;
  private final Spread spread = new Spread();
  private final Set<Double> places = new HashSet<>();
  private OptionalDouble current = OptionalDouble.empty();

  Tolerance(Goal goal) {
    this.goal = goal;
  }

  /** Adds what is known of the program that minimises at one λ. Infinite values tell nothing. */
  void add(double lambda, double atLeast, double atMost) {
    if (Double.isFinite(atLeast) && Double.isFinite(atMost)) {
      spread.add(lambda, atLeast, atMost);
      places.add(lambda);
      current = OptionalDouble.empty();
    }
  }

  /** Whether it was given, or rests on at least this many values. */
  boolean restsOn(int values) {
    return goal.absoluteGap().isPresent() || places.size() >= values;
  }

  double value() {
    if (current.isEmpty()) {
      current = OptionalDouble.of(goal.absoluteGap().orElseGet(() -> spread.tolerance(goal.gap())));
    }
    return current.getAsDouble();
  }

  /** Returns the tolerance for a task; while f's spread is unknown, the task must find its own. */
  OptionalDouble forTask() {
    return restsOn(2) ? OptionalDouble.of(value()) : OptionalDouble.empty();
  }
}
