package dev.corridor.formats.internal.exports;

import dev.corridor.solver.Vector;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One datum in each export, in the order of a {@link Grid}, and how far its writer may have rounded
 * it.
 */
final class Samples {
  /**
   * The share of its size by which a datum may be off a line, since it may have passed through
   * single precision.
   */
  static final double SINGLE = 2e-7;

  /** The same for a named shape: what computing it in double precision can lose. */
  static final double DOUBLE = 1e-11;

  /** No writer keeps fewer significant digits than C's %g; a shorter number is exact. */
  private static final int FEWEST_DIGITS = 6;

  /** The share of some numbers that is left where they cancel. */
  static final double CANCELLED = 1e-13;

  /**
   * An export that shows less than this share of a fit's error confirms nothing, unless it has
   * digits to spare.
   */
  private static final double LEAST_EXPOSURE = 0.02;

  private static final double SPARE_DIGITS = 1e-6;

  final Grid grid;
  final double[] y;
  final double size;

  /** Half a unit in the last digit written. */
  final double noise;

  /** How many samples must confirm a fit. */
  private final int confirmations;

  /**
   * Takes a datum in the rising order of the exports.
   *
   * @param leastNoise what a writer with a fixed number of decimals may have rounded away, or 0
   */
  Samples(Grid grid, double[] rising, double leastNoise) {
    this(grid, rising, leastNoise, 1);
  }

  /** The same for noise that is only suspected, which more than one sample must bear out. */
  Samples(Grid grid, double[] rising, double leastNoise, int confirmations) {
    this.confirmations = confirmations;
    this.grid = grid;
    y = IntStream.of(grid.rank).mapToDouble(k -> rising[k]).toArray();
    size = Vector.of(y).norm();
    Coarseness coarseness = new Coarseness(y);
    int digits = Math.max(FEWEST_DIGITS, coarseness.digits());
    boolean isSingle =
        DoubleStream.of(y).allMatch(value -> (float) value == value) && digits > 2 * FEWEST_DIGITS;
    noise =
        Math.max(leastNoise, isSingle ? Math.ulp((float) size) / 2.0 : coarseness.halfUnit(digits));
  }

  /**
   * Tests a function that was made to go through the first m samples against the others.
   *
   * @param floor the share of the size by which it may be off anywhere, beside rounding
   * @return the largest misfit as a share of the size, if they confirm it
   */
  OptionalDouble confirm(int m, IntToDoubleFunction fitted, double floor) {
    if (m + confirmations > y.length
        || (grid.exposure(m, m) < LEAST_EXPOSURE
            && noise > SPARE_DIGITS * size * grid.exposure(m, m))) {
      return OptionalDouble.empty();
    }
    double worst = 0;
    for (int k = 0; k < y.length; k++) {
      double misfit = Math.abs(fitted.applyAsDouble(k) - y[k]);
      double beside =
          floor * size * (k < m ? 1 : Math.min(1, 2 * grid.exposure(m, k))) + CANCELLED * size;
      // Rounding keeps order, so it cannot take a value on a monotone curve outside the two ends.
      boolean isOutside = m == 2 && (y[k] - y[0]) * (y[k] - y[1]) > 0;
      if (!(misfit <= beside
          || (!isOutside && misfit <= beside + noise * (1 + grid.magnification(m, grid.x[k]))))) {
        return OptionalDouble.empty();
      }
      worst = Math.max(worst, misfit);
    }
    return OptionalDouble.of(size == 0 ? 0 : worst / size);
  }
}
