package dev.corridor.bounds.central;

/** A Newton direction from an {@link InteriorPoint}, and how far one can go along it. */
final class Direction {
  /** The share of the way to the nearest wall that a step goes. */
  private static final double DAMPED = 0.92;

  /** The right side of the dual equations that it was found for. */
  final double[] side;

  final double[] dv;
  final double[] dy;
  final double[] ds;
  final double[] dz;

  /** The lengths at which the first slack, and the first multiplier, reaches 0. */
  double primalReach;

  double dualReach;

  Direction(StandardForm form) {
    side = new double[form.size];
    dv = new double[form.size];
    dy = new double[form.size];
    ds = new double[form.walls];
    dz = new double[form.walls];
  }

  double primalStep() {
    return Math.min(1, DAMPED * primalReach);
  }

  double dualStep() {
    return Math.min(1, DAMPED * dualReach);
  }

  double fullPrimalStep() {
    return Math.min(1, primalReach);
  }

  double fullDualStep() {
    return Math.min(1, dualReach);
  }

  double length() {
    return primalStep() + dualStep();
  }
}
