package dev.corridor.gate;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Point;
import dev.corridor.core.Side;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * What one solve tells of f at its λ.
 *
 * @param checked the limits on f that witnesses stand behind
 * @param said the limits on f that the solver or a file gives
 * @param exact the point to report, if the solve pinned f down
 * @param stored whether it comes from a file
 */
record Reading(
    double lambda, Between checked, Between said, Optional<Point> exact, boolean stored) {
  /** Two limits on f, which may be infinite. */
  record Between(double low, double high) {
    static final Between ANYTHING = new Between(NEGATIVE_INFINITY, POSITIVE_INFINITY);

    /** Returns whether a bound on one side leaves no room for f between these limits. */
    boolean excludes(Side side, double bound, DoubleUnaryOperator slack) {
      double limit = side == Side.LOWER ? high : low;
      return side.outward() * (limit - bound)
          > (Double.isFinite(limit) ? slack.applyAsDouble(limit) : 0);
    }
  }
}
