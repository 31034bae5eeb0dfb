package dev.corridor.toolkit;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Propagation;
import dev.corridor.solver.Vector;

/**
 * Column limits that the rows imply at every λ of an interval, by a few rounds of propagation. The
 * program should be in natural units. A witness cannot rely on them.
 */
public final class Tightening {
  private static final double CLEARANCE = 1e-3;

  private Tightening() {}

  /** Returns the limits. They cross if no point is feasible. */
  public static Limits of(ParametricProgram program, Interval interval) {
    LinearProgram base = program.base();
    Limits implied =
        Propagation.limits(
            base.withMatrix(Extremes.coefficients(program, interval, Side.LOWER))
                .withRows(Extremes.limits(program, interval)),
            Extremes.coefficients(program, interval, Side.UPPER));
    Limits own = base.columns();
    return new Limits(
        Vector.tabulate(own.size(), j -> -plain(base.isInteger(j), -implied.low(j), -own.low(j))),
        Vector.tabulate(own.size(), j -> plain(base.isInteger(j), implied.high(j), own.high(j))));
  }

  /**
   * Moves a continuous column's implied upper limit well away from where the rows put it. Limits
   * that differ from those by about a solver's tolerance make its presolve cut off feasible points.
   */
  private static double plain(boolean isInteger, double implied, double own) {
    if (isInteger || implied == 0) {
      return implied;
    }
    return Math.min(
        own,
        implied + CLEARANCE * Math.max(Math.abs(implied), implied < 0 ? 0 : Accuracy.typical()));
  }
}
