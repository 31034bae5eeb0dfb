package dev.corridor.bounds.integer.internal.tree;

import static java.lang.Double.NEGATIVE_INFINITY;

import dev.corridor.solver.Basis;
import dev.corridor.solver.SparseVector;
import dev.corridor.solver.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * What a node knows at one end of its interval, from its own linear relaxation or an ancestor's.
 *
 * @param value what the duals prove there, which is −∞ if nothing
 * @param integers the integer columns' values at the optimum, unless the solve stopped before it
 * @param ray a proof that the relaxation is infeasible, with a typical largest entry
 */
record End(
    double lambda,
    double value,
    Duals duals,
    @Nullable SparseVector integers,
    @Nullable SparseVector ray,
    @Nullable Basis basis) {
  /** Returns the end that knows nothing. */
  static End unknown(double lambda) {
    return new End(lambda, NEGATIVE_INFINITY, Duals.ZERO, null, null, null);
  }

  /** Returns this end as no more than a place to start from at another λ. */
  End movedTo(double other) {
    return new End(other, NEGATIVE_INFINITY, duals, null, null, basis);
  }

  /** Returns whether the optimum still lies in a smaller box. */
  boolean isOptimalIn(Box box, int[] integerColumns) {
    if (integers == null) {
      return false;
    }
    for (int k = 0, n = 0; k < integerColumns.length; k++) {
      double x = n < integers.size() && integers.index(n) == k ? integers.value(n++) : 0;
      int j = integerColumns[k];
      if (x < box.low[j] - Tolerances.HARMLESS || x > box.high[j] + Tolerances.HARMLESS) {
        return false;
      }
    }
    return true;
  }
}
