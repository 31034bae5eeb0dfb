package dev.corridor.formats.internal.exports;

import dev.corridor.core.Shape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * The polynomial through the fewest of a datum's samples that the others confirm, divided by the
 * datum's size.
 *
 * @param used how many samples it goes through
 * @param floor the share of the size that it was confirmed to, beside rounding
 * @param misfit how far the others are off it, as a share of the size
 */
record Interpolant(Shape shape, int used, double floor, double misfit) {
  static final String WORDS = "along smooth curves in x, which are interpolated";

  /** The most samples that a polynomial goes through. */
  static final int MOST_USED = 32;

  /**
   * The accuracy to settle for where the exports do not reach their last digit: a tenth of a
   * solver's tolerance.
   */
  private static final double ENOUGH = 1e-8;

  /**
   * Evenly spaced values magnify rounding near the ends, and may do so this much where it is above
   * that accuracy.
   */
  private static final double MOST_MAGNIFIED = 30;

  static Optional<Interpolant> of(Samples samples) {
    Grid grid = samples.grid;
    double scale = Math.scalb(4.0, -Math.getExponent(grid.range.width()));
    double[] newton = DoubleStream.of(samples.y).map(value -> value / samples.size).toArray();
    for (int order = 1; order < newton.length; order++) {
      for (int k = newton.length - 1; k >= order; k--) {
        newton[k] = (newton[k] - newton[k - 1]) / ((grid.x[k] - grid.x[k - order]) * scale);
      }
    }
    for (double floor : new double[] {Samples.DOUBLE, ENOUGH}) {
      for (int count = 3; count <= Math.min(MOST_USED, grid.size() - 1); count++) {
        int used = count;
        OptionalDouble misfit =
            samples.confirm(
                used,
                k -> {
                  double sum = 0;
                  for (int order = used - 1; order >= 0; order--) {
                    sum = newton[order] + (grid.x[k] - grid.x[order]) * scale * sum;
                  }
                  return samples.size * sum;
                },
                floor);
        if (misfit.isPresent()
            && grid.magnification(used)
                <= Math.max(MOST_MAGNIFIED, ENOUGH * samples.size / samples.noise)) {
          return Optional.of(
              new Interpolant(
                  Shape.parse(text(grid, newton, used, scale)), used, floor, misfit.getAsDouble()));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A shape's text goes into a fingerprint, and {@code Double.toString} differs between versions of
   * Java.
   */
  static String exact(double value) {
    return new BigDecimal(value).round(new MathContext(17)).stripTrailingZeros().toString();
  }

  private static String text(Grid grid, double[] newton, int used, double scale) {
    String text = exact(newton[used - 1]);
    for (int order = used - 2; order >= 0; order--) {
      text =
          exact(newton[order])
              + " + (x - "
              + exact(grid.x[order])
              + ")*"
              + exact(scale)
              + "*("
              + text
              + ")";
    }
    return text;
  }
}
