package dev.corridor.core.internal.exact;

import dev.corridor.core.method.Curve;
import dev.corridor.solver.Vector;
import java.util.Arrays;

/**
 * An exact polynomial that is tested against limits, with the sizes that set its allowance. The
 * sizes are doubles: they say how much is tolerated, and take no part in what is tested.
 *
 * @param unit the largest coefficient in its sum, if that is below 1, and otherwise 1
 * @param startSize the sum of its terms' absolute values at t = 0
 * @param endSize the same at t = 1
 */
record Quantity(Series value, double unit, double startSize, double endSize) {
  /** Returns the entries of a curve. */
  static Quantity[] entries(Curve curve) {
    Vector start = curve.starts().get(0);
    Vector end = curve.ends().get(0);
    Quantity[] entries = new Quantity[curve.size()];
    Arrays.setAll(
        entries,
        i -> new Quantity(Series.of(curve, i), 1, Math.abs(start.get(i)), Math.abs(end.get(i))));
    return entries;
  }

  /** Returns line − this. */
  Quantity subtractedFrom(Line line) {
    return new Quantity(
        value.minus(line).negate(),
        unit,
        startSize + Math.abs(line.start().approximate()),
        endSize + Math.abs(line.end().approximate()));
  }

  double size() {
    return Math.max(startSize, endSize);
  }
}
