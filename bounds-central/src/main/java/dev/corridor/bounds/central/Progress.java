package dev.corridor.bounds.central;

import static java.lang.Double.POSITIVE_INFINITY;

/** Tells when the search for one point has stopped gaining, and why. */
final class Progress {
  /** A search is given up after this many steps in which neither the residuals nor the gap fell. */
  private static final int PATIENCE = 15;

  /** A value has fallen if it is below this share of its best. */
  private static final double FALLEN = 0.8;

  /** A search is also given up if its gap has grown by this factor. */
  private static final double DIVERGING = 1e4;

  /** Residuals within this many tolerances show that the program has solutions on both sides. */
  private static final double NEAR_FEASIBLE = 1e4;

  /** The best gap, primal residual and dual residual, each over what would do. */
  private final double[] best = {POSITIVE_INFINITY, POSITIVE_INFINITY, POSITIVE_INFINITY};

  private double leastGap = POSITIVE_INFINITY;
  private int idle;
  private boolean hasComeNear;

  /** Takes note that the dual residuals were raised on purpose. */
  void forgetDualResiduals() {
    best[2] = POSITIVE_INFINITY;
  }

  /** Takes note of a step, and returns whether another is worth taking. */
  boolean continues(double gap, double goal, Residuals residuals) {
    double[] values = {gap / goal, residuals.primalExcess, residuals.dualExcess};
    idle++;
    for (int k = 0; k < best.length; k++) {
      if (best[k] > 1 && values[k] < FALLEN * best[k]) {
        best[k] = values[k];
        idle = 0;
      }
    }
    leastGap = Math.min(leastGap, gap);
    double residual = Math.max(residuals.primalExcess, residuals.dualExcess);
    hasComeNear |= residual <= NEAR_FEASIBLE;
    return idle <= PATIENCE
        && gap <= DIVERGING * Math.max(leastGap, goal)
        && Double.isFinite(residual);
  }

  Attempt failure() {
    return hasComeNear ? Attempt.INACCURATE : Attempt.DIVERGED;
  }
}
