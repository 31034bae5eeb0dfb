package dev.corridor.gate.internal.check;

import dev.corridor.core.method.Curve;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Units;

/**
 * How far one kind of witness may break a limit. Only half of the stated allowance is used, so that
 * what passes here also passes the exact check of a certificate.
 *
 * @param scale the size of the witness beside one in natural units
 * @param factor 1, or less for a ray
 */
record Leeway(double scale, double factor) {
  static final Leeway BOUND = new Leeway(1, 1);

  /**
   * A ray or a proof of infeasibility has no size of its own, so its largest entry counts as
   * typical.
   */
  static Leeway ofRay(Curve curve) {
    return new Leeway(
        Math.max(curve.starts().get(0).norm(), curve.ends().get(0).norm()) / Units.TYPICAL,
        Tolerances.RAY);
  }

  double allowance(double unit, double size) {
    return factor * Tolerances.allowance(scale * unit, size) / 2;
  }

  /** Returns the size with which an entry counts towards an allowance. */
  double counted(double entry) {
    double size = Math.abs(entry);
    return size < scale * Tolerances.COUNTED ? size : scale * Tolerances.COUNTED;
  }
}
