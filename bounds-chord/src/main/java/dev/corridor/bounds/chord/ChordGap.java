package dev.corridor.bounds.chord;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Vector;

/**
 * Predicts the gap that interpolating two optima will leave, with no solve. The gap between a
 * feasible x and y is the sum of slack × multiplier. Interpolated, that is t(1 − t)·G, where G
 * pairs each end's slacks with the other end's multipliers; it is 0 if both ends share a basis.
 */
final class ChordGap {
  private ChordGap() {}

  /** Returns G/4, or +∞ unless both ends have an optimum with duals. */
  static double predict(
      ParametricProgram program, Interval interval, Solution start, Solution end) {
    if (start.duals().isEmpty() || end.duals().isEmpty()) {
      return POSITIVE_INFINITY;
    }
    Vector step = start.primal().orElseThrow().plus(-1, end.primal().orElseThrow());
    double columns =
        end.reducedCosts().orElseThrow().dot(step) - start.reducedCosts().orElseThrow().dot(step);
    return Math.max(
            0,
            columns
                + rows(program, interval.from(), start, end)
                + rows(program, interval.to(), end, start))
        / 4;
  }

  private static double rows(
      ParametricProgram program, double lambda, Solution here, Solution other) {
    Vector activity = program.activity(lambda, here.primal().orElseThrow());
    Limits limits = program.rowsAt(lambda);
    Vector y = other.duals().orElseThrow();
    double sum = 0;
    for (int i = 0; i < y.size(); i++) {
      double limit = y.get(i) > 0 ? limits.low(i) : limits.high(i);
      if (Double.isFinite(limit)) {
        sum += y.get(i) * (activity.get(i) - limit);
      }
    }
    return sum;
  }
}
