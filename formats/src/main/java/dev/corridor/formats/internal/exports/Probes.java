package dev.corridor.formats.internal.exports;

import dev.corridor.core.Interval;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Chooses the digits of a value to export at. */
final class Probes {
  /** A value is placed to this many digits of its range's width. */
  private static final int DIGITS = 3;

  /**
   * What is then added, in units of the last digit. A script that rounds its parameter, or counts
   * whole units of it, gives the unrounded result at a round value, and would pass for smooth.
   */
  private static final BigDecimal ODD = new BigDecimal("0.4142137");

  /** A jump is sought this share of the range beside a round value, since most are at one. */
  private static final double BESIDE = 1e-9;

  /** A value is round in a stretch if it has no digit within this many widths of it. */
  private static final double ROUND = 4;

  private Probes() {}

  /** Returns a short decimal near a value. */
  static double rounded(double value, Interval range) {
    return toScale(value, DIGITS - 1 - magnitude(range.width())).doubleValue();
  }

  /** Returns a value just above a short decimal. */
  static double odd(double value, Interval range) {
    int scale = DIGITS - 1 - magnitude(range.width());
    return toScale(value, scale).add(ODD.movePointLeft(scale)).doubleValue();
  }

  /** Returns the decimal with the fewest digits within a distance of a value. */
  static double shortest(double value, double distance) {
    for (int scale = -magnitude(Math.abs(value) + distance) - 1;
        distance > Math.ulp(value);
        scale++) {
      double candidate = toScale(value, scale).doubleValue();
      if (Math.abs(candidate - value) <= distance) {
        return candidate + 0.0;
      }
    }
    return value;
  }

  /** Returns where to look next for a jump between two values. */
  static double forJump(Interval between, Interval range) {
    double hair = Math.pow(10, magnitude(BESIDE * range.width()));
    for (int e = 0; e < 2; e++) {
      double end = between.at(e);
      double beside = shortest(end + (e == 0 ? hair : -hair), hair / 4);
      if (shortest(end, ROUND * between.width()) == end
          && between.from() < beside
          && beside < between.to()) {
        return beside;
      }
    }
    return shortest(between.middle(), 0.4 * between.width());
  }

  private static int magnitude(double size) {
    return (int) Math.floor(Math.log10(size));
  }

  private static BigDecimal toScale(double value, int scale) {
    return BigDecimal.valueOf(value).setScale(scale, RoundingMode.HALF_EVEN);
  }
}
