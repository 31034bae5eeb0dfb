package dev.corridor.formats.internal.model;

import java.math.BigDecimal;

/** How far an exported number may be off the line between two others through rounding alone. */
final class Rounding {
  /** No exporter writes fewer significant digits than C's %g; a shorter number is exact. */
  private static final int FEWEST_DIGITS = 6;

  /** Covers data that passed through single precision. */
  private static final double RELATIVE = 2e-7;

  /** Covers a zero that was computed by cancellation. */
  private static final double ABSOLUTE = 1e-13;

  private Rounding() {}

  /** Returns whether {@code middle} lies a share t of the way from a to b, up to rounding. */
  static boolean onLine(double a, double b, double t, double middle) {
    if (a == middle && b == middle) {
      return true;
    }
    double size = Math.max(Math.abs(middle), Math.max(Math.abs(a), Math.abs(b)));
    if (Double.isInfinite(size)) {
      return false;
    }
    double error = Math.abs(a + t * (b - a) - middle);
    if (error <= ABSOLUTE + RELATIVE * size) {
      return true;
    }
    // Rounding keeps order, so it cannot take a value outside the two ends.
    if (middle < Math.min(a, b) || middle > Math.max(a, b)) {
      return false;
    }
    // The line and the middle are each off by at most half a unit in the last digit written.
    int digits = Math.max(Math.max(FEWEST_DIGITS, digits(middle)), Math.max(digits(a), digits(b)));
    double unit = Math.pow(10, Math.floor(Math.log10(size)) + 1 - digits);
    return error <= unit + RELATIVE * size;
  }

  private static int digits(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().precision();
  }
}
