package dev.corridor.report;

import dev.corridor.core.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people to read, rounded in the direction that keeps a printed claim true. */
public final class Figures {
  private static final int DIGITS = 6;
  private static final int ALL_DIGITS = 17;

  private Figures() {}

  /** Returns a lower bound, rounded down. */
  public static String down(double value) {
    return down(value, 0);
  }

  /** Returns a lower bound, with more digits if a difference of {@code detail} needs them. */
  static String down(double value, double detail) {
    return text(value, digits(value, detail), RoundingMode.FLOOR);
  }

  /** Returns an upper bound, rounded up. */
  public static String up(double value) {
    return up(value, 0);
  }

  /** Returns an upper bound, with more digits if a difference of {@code detail} needs them. */
  static String up(double value, double detail) {
    return text(value, digits(value, detail), RoundingMode.CEILING);
  }

  /** Returns a number that is no bound, rounded to the nearest. */
  static String plain(double value) {
    return plain(value, 0);
  }

  /** Returns a number, with more digits if a difference of {@code detail} needs them. */
  static String plain(double value, double detail) {
    return text(value, digits(value, detail), RoundingMode.HALF_EVEN);
  }

  /** Returns the digits that read back as this very number. */
  public static String exact(double value) {
    return text(value, ALL_DIGITS, RoundingMode.HALF_EVEN);
  }

  /** Returns a number to three digits. */
  public static String rough(double value) {
    return text(value, 3, RoundingMode.HALF_EVEN);
  }

  /** Returns a gap or a difference of the objective, to three digits and with thousands grouped. */
  public static String amount(double value) {
    return Amounts.size(value, RoundingMode.HALF_EVEN);
  }

  /** Returns "[a, b]" rounded outwards, for a stretch that holds something; a point is exact. */
  static String stretch(Interval stretch) {
    return ends(stretch, RoundingMode.FLOOR, RoundingMode.CEILING);
  }

  /** Returns "[a, b]" rounded inwards, for a stretch on all of which something is proved. */
  static String inside(Interval stretch) {
    return ends(stretch, RoundingMode.CEILING, RoundingMode.FLOOR);
  }

  private static String ends(Interval stretch, RoundingMode left, RoundingMode right) {
    if (stretch.width() == 0) {
      return exact(stretch.from());
    }
    return "["
        + end(stretch.from(), stretch.width(), left)
        + ", "
        + end(stretch.to(), stretch.width(), right)
        + "]";
  }

  /** An end that is 0 but for rounding, such as 5.55112e-17, loses the digits that mean nothing. */
  static String end(double value, double width, RoundingMode mode) {
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    int places = DIGITS - (int) Math.floor(Math.log10(width));
    if (decimal.precision() > DIGITS && Math.abs(value) < Math.pow(10, -places)) {
      return text(decimal.setScale(places, mode));
    }
    return text(value, digits(value, width), mode);
  }

  /** Returns a share as a percentage, which reads 0% or 100% only if it is that. */
  public static String percent(double share) {
    int digits = share < 1 ? Math.max(3, 1 - (int) Math.floor(Math.log10(1 - share))) : 3;
    return text(
            BigDecimal.valueOf(share)
                .movePointRight(2)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN)))
        + "%";
  }

  /** Returns a count with its noun, such as "1 solve" or "1,200 solves". */
  public static String count(long count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }

  /** Enough digits to show two of the detail's. */
  private static int digits(double value, double detail) {
    if (!(detail > 0 && Double.isFinite(detail))) {
      return DIGITS;
    }
    double needed = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(detail)) + 2;
    return (int) Math.max(DIGITS, Math.min(ALL_DIGITS, needed));
  }

  private static String text(double value, int digits, RoundingMode mode) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    // Starting from the decimal that reads back as the value keeps 0.1 from going up to 0.100001.
    BigDecimal decimal = BigDecimal.valueOf(value);
    int whole = decimal.precision() - decimal.scale();
    // Zeros in place of a whole number's last digits would save no room.
    int kept = digits >= DIGITS && whole <= 12 ? Math.max(digits, whole) : digits;
    return text(decimal.round(new MathContext(kept, mode)));
  }

  static String text(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    int exponent = shortest.precision() - shortest.scale() - 1;
    return -5 <= exponent && exponent < 12
        ? shortest.toPlainString()
        : shortest.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
