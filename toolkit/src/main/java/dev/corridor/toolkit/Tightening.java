package dev.corridor.toolkit;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.solver.Limits;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;

/**
 * Column limits that the rows imply at every λ of an interval, by a few rounds of propagation. The
 * program should be in natural units. A witness cannot rely on them.
 */
public final class Tightening {
  private static final int ROUNDS = 5;

  /** A derived limit beyond this would only harm the solver's numerics. */
  private static final double USEFUL = 1e9;

  private static final double CLEARANCE = 1e-3;

  private final ParametricProgram program;

  /** Each coefficient stays between its values in these two, which are by row. */
  private final SparseMatrix smallest;

  private final SparseMatrix largest;

  private final double[] low;
  private final double[] high;

  private Tightening(ParametricProgram program, Interval interval) {
    this.program = program;
    smallest = Extremes.coefficients(program, interval, Side.LOWER).transpose();
    largest = Extremes.coefficients(program, interval, Side.UPPER).transpose();
    low = program.base().columns().low().toArray();
    high = program.base().columns().high().toArray();
  }

  /** Returns the limits. They cross if no point is feasible. */
  public static Limits of(ParametricProgram program, Interval interval) {
    Tightening tightening = new Tightening(program, interval);
    Limits widest = Extremes.limits(program, interval);
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < program.rows(); i++) {
        tightening.propagate(i, 1, widest.high(i));
        tightening.propagate(i, -1, -widest.low(i));
      }
    }
    Limits own = program.base().columns();
    return new Limits(
        Vector.tabulate(own.size(), j -> -tightening.plain(j, -tightening.low[j], -own.low(j))),
        Vector.tabulate(own.size(), j -> tightening.plain(j, tightening.high[j], own.high(j))));
  }

  /**
   * Moves a continuous column's implied upper limit well away from where the rows put it. Limits
   * that differ from those by about a solver's tolerance make its presolve cut off feasible points.
   */
  private double plain(int j, double implied, double own) {
    if (program.base().isInteger(j) || implied == 0) {
      return implied;
    }
    return Math.min(
        own,
        implied + CLEARANCE * Math.max(Math.abs(implied), implied < 0 ? 0 : Accuracy.typical()));
  }

  /** Uses sign × (row i) ≤ limit: each term is at most the limit less the least of the others. */
  private void propagate(int i, double sign, double limit) {
    if (Double.isInfinite(limit)) {
      return;
    }
    double least = 0;
    double size = Math.abs(limit);
    int unbounded = 0;
    for (int k = smallest.start(i); k < smallest.start(i + 1); k++) {
      double term = leastTerm(k, sign);
      unbounded += Double.isInfinite(term) ? 1 : 0;
      least += Double.isInfinite(term) ? 0 : term;
      size += Double.isInfinite(term) ? 0 : Math.abs(term);
    }
    for (int k = smallest.start(i); unbounded <= 1 && k < smallest.start(i + 1); k++) {
      double term = leastTerm(k, sign);
      if (unbounded == 0 || Double.isInfinite(term)) {
        double most = limit - least + (unbounded == 0 ? term : 0) + Tolerances.PROPAGATION * size;
        limit(smallest.row(k), sign * smallest.value(k), sign * largest.value(k), most);
      }
    }
  }

  private double leastTerm(int k, double sign) {
    int j = smallest.row(k);
    return Math.min(least(sign * smallest.value(k), j), least(sign * largest.value(k), j));
  }

  private double least(double coefficient, int j) {
    return coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? low[j] : high[j]);
  }

  /** Uses a·xⱼ ≤ most, for some a between the two coefficients. */
  private void limit(int j, double first, double last, double most) {
    boolean integer = program.base().isInteger(j);
    if (first > 0 && last > 0) {
      double implied = Math.max(most / first, most / last);
      high[j] =
          Math.abs(implied) > USEFUL
              ? high[j]
              : Math.min(
                  high[j], integer ? Math.floor(implied + Tolerances.NEARLY_WHOLE) : implied);
    } else if (first < 0 && last < 0) {
      double implied = Math.min(most / first, most / last);
      low[j] =
          Math.abs(implied) > USEFUL
              ? low[j]
              : Math.max(low[j], integer ? Math.ceil(implied - Tolerances.NEARLY_WHOLE) : implied);
    }
  }
}
