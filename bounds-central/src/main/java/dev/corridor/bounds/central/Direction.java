package dev.corridor.bounds.central;

/** A Newton direction from an {@link InteriorPoint}, and how far one can go along it. */
final class Direction {
  /** The share of the way to the nearest wall that a step goes. */
  private static final double DAMPED = 0.92;

  /** A step goes further if each s·z that this harms stays above this share of its aim. */
  private static final double CENTRED = 0.2;

  /** The least share of a slack or multiplier that a step leaves, well above the rounding. */
  private static final double LEAST_LEFT = 1e-6;

  /** The right side of the dual equations that it was found for. */
  final double[] side;

  final double[] dv;
  final double[] dy;
  final double[] ds;
  final double[] dz;

  /** What dz would be if ds were 0. */
  final double[] unmoved;

  /** The lengths at which the first slack, and the first multiplier, reaches 0. */
  double primalReach;

  double dualReach;

  /** The lengths of the step that is taken. */
  double primalStep;

  double dualStep;

  Direction(StandardForm form) {
    side = new double[form.size];
    dv = new double[form.size];
    dy = new double[form.size];
    ds = new double[form.walls];
    dz = new double[form.walls];
    unmoved = new double[form.walls];
  }

  /**
   * Chooses the lengths of the step, as Mehrotra does. Where a full step stays within the walls, a
   * fixed share of the way would take several more steps to remove the residuals.
   */
  void chooseSteps(InteriorPoint point, double[] aims) {
    double primal = damped(primalReach);
    double dual = damped(dualReach);
    primalStep =
        primal == 1 || primalReach < 1
            ? primal
            : longest(primal, point.s, ds, point.z, dz, dual, aims);
    dualStep =
        dual == 1 || dualReach < 1
            ? dual
            : longest(dual, point.z, dz, point.s, ds, primalStep, aims);
  }

  private static double longest(
      double safe,
      double[] own,
      double[] change,
      double[] other,
      double[] otherChange,
      double otherStep,
      double[] aims) {
    double step = 1;
    for (int w = 0; w < own.length && step > safe; w++) {
      if (step * change[w] < -DAMPED * own[w]) {
        double least =
            Math.max(
                LEAST_LEFT * own[w], CENTRED * aims[w] / (other[w] + otherStep * otherChange[w]));
        step = Math.min(step, Math.max(DAMPED * own[w], own[w] - least) / -change[w]);
      }
    }
    return Math.max(safe, step);
  }

  double fullPrimalStep() {
    return Math.min(1, primalReach);
  }

  double fullDualStep() {
    return Math.min(1, dualReach);
  }

  double length() {
    return damped(primalReach) + damped(dualReach);
  }

  private static double damped(double reach) {
    return Math.min(1, DAMPED * reach);
  }
}
