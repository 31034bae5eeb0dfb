package dev.corridor.gate.internal.exact;

import dev.corridor.core.method.Curve;
import dev.corridor.solver.Tolerances;

/**
 * An exact polynomial that is tested against limits, with the sizes that set its allowance. The
 * sizes are doubles: they say how much is tolerated, and take no part in what is tested.
 *
 * @param startUnit the largest coefficient in use in its sum at t = 0, at most 1
 * @param endUnit the same at t = 1
 * @param counted the sum of its terms' sizes, with each entry of the witness counted up to a
 *     ceiling
 * @param size the same with no ceiling
 * @param error the most that the true quantity differs from this polynomial, for curved data
 */
record Quantity(
    Series value, double startUnit, double endUnit, double counted, double size, double error) {
  /** Returns the entries of a curve, whose size beside one in natural units is given. */
  static Quantity[] entries(Curve curve, double scale) {
    Quantity[] entries = new Quantity[curve.size()];
    for (int i = 0; i < entries.length; i++) {
      double size =
          Math.max(Math.abs(curve.starts().get(0).get(i)), Math.abs(curve.ends().get(0).get(i)));
      for (int k = 1; k < curve.levels(); k++) {
        size +=
            Math.scalb(
                Math.abs(curve.starts().get(k).get(i)) + Math.abs(curve.ends().get(k).get(i)),
                -2 * k);
      }
      entries[i] =
          new Quantity(
              Series.of(curve, i), 1, 1, Math.min(size, scale * Tolerances.COUNTED), size, 0);
    }
    return entries;
  }

  /** Returns this − line. */
  Quantity minus(Line line) {
    double term = line.isZero() ? 0 : line.norm().approximate();
    return new Quantity(value.minus(line), startUnit, endUnit, counted + term, size + term, error);
  }

  Quantity negate() {
    return new Quantity(value.negate(), startUnit, endUnit, counted, size, error);
  }

  /** Returns a number. */
  static Quantity of(double value) {
    return new Quantity(
        Series.of(Line.constant(Dyadic.of(value))), 1, 1, Math.abs(value), Math.abs(value), 0);
  }

  /** Returns the least that the true quantity can be. */
  Series least() {
    return error == 0 ? value : value.minus(Line.constant(Dyadic.of(error)));
  }
}
