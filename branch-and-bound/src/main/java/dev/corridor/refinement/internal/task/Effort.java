package dev.corridor.refinement.internal.task;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.method.BoundMethod;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * How hard a task is to be worked at.
 *
 * @param tolerances the gap that will do, in the run's tolerances; infinite if any finite bound
 *     will
 * @param iterations the most that one of a method's own solves may take
 * @param budget the work that a method that stops early may take
 * @param upperSide bounds the upper side of an interval, for new integer assignments
 * @param pointMethod takes the place of solves on the linear relaxations
 */
public record Effort(
    double tolerances,
    long iterations,
    DoubleSupplier budget,
    Consumer<Interval> upperSide,
    Optional<BoundMethod> pointMethod) {
  static final Effort USUAL = of(1, Long.MAX_VALUE);

  /** Returns an effort with no budget, for a method that finds no assignments. */
  public static Effort of(double tolerances, long iterations) {
    return new Effort(
        tolerances, iterations, () -> POSITIVE_INFINITY, interval -> {}, Optional.empty());
  }

  Effort withTolerances(double other) {
    return new Effort(other, iterations, budget, upperSide, pointMethod);
  }
}
