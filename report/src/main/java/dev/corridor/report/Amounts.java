package dev.corridor.report;

import dev.corridor.core.Result;
import dev.corridor.core.Side;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Values of the objective for people to read: with their digits grouped, and no more of them than a
 * gap supports. The last digit stands for a tenth to a hundredth of the gap.
 */
final class Amounts {
  private static final int MOST_DIGITS = 15;

  /** The digits of a value with no gap to go by. */
  private static final int EXACT_DIGITS = 6;

  private Amounts() {}

  /** Returns a lower bound, rounded down. */
  static String down(double value, double gap) {
    return text(value, gap, RoundingMode.FLOOR, true);
  }

  /** Returns an upper bound, rounded up. */
  static String up(double value, double gap) {
    return text(value, gap, RoundingMode.CEILING, true);
  }

  /** Returns one side's bound with its trailing zeros, so that a column lines up. */
  static String inColumn(Side side, double value, double gap) {
    return text(value, gap, side == Side.LOWER ? RoundingMode.FLOOR : RoundingMode.CEILING, false);
  }

  /** Returns a value that is no bound, with as many digits as the bounds beside it. */
  static String nearest(double value, double gap) {
    return text(value, gap, RoundingMode.HALF_EVEN, false);
  }

  /** Returns a gap or a difference, to three digits. */
  static String size(double value, RoundingMode mode) {
    return Double.isFinite(value)
        ? grouped(BigDecimal.valueOf(value).round(new MathContext(3, mode)).stripTrailingZeros())
        : Figures.plain(value);
  }

  /** Returns a gap or a difference, to the nearest three digits. */
  static String size(double value) {
    return size(value, RoundingMode.HALF_EVEN);
  }

  /**
   * Returns the number with the fewest digits between two finite bounds, for a value known no
   * better.
   */
  static double simplest(double low, double high) {
    if (low <= 0 && high >= 0) {
      return 0;
    }
    BigDecimal middle = BigDecimal.valueOf(low / 2 + high / 2);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = middle.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (digits == MOST_DIGITS
          || (low <= rounded.doubleValue() && rounded.doubleValue() <= high)) {
        return rounded.doubleValue();
      }
    }
  }

  /** Returns a number with all its digits. */
  static String whole(double value) {
    return grouped(Figures.exact(value));
  }

  /**
   * Returns the gap that decides the digits of two bounds of a result: their own, or its usual one
   * if that is more.
   */
  static double gapFor(double lower, double upper, double usual) {
    return Double.isFinite(upper - lower) ? Math.max(upper - lower, usual) : usual;
  }

  /** Returns the gap that a result keeps where it is closed. */
  static double usualGap(Result result) {
    return Math.min(result.tolerance(), result.largestGap());
  }

  /** Groups the whole digits of a number that has been written out. */
  static String grouped(String number) {
    Matcher whole = Pattern.compile("\\d+").matcher(number);
    return whole.find()
        ? number.substring(0, whole.start())
            + whole.group().replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",")
            + number.substring(whole.end())
        : number;
  }

  private static String grouped(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return value.signum() == 0 && value.scale() > MOST_DIGITS / 2
        ? "0"
        : grouped(
            value.signum() == 0 || (-5 <= exponent && exponent < MOST_DIGITS)
                ? value.toPlainString()
                : Figures.text(value));
  }

  private static String text(double value, double gap, RoundingMode mode, boolean isShort) {
    if (!Double.isFinite(value)) {
      return Figures.plain(value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value);
    int whole = decimal.precision() - decimal.scale();
    int places =
        gap > 0 && Double.isFinite(gap)
            ? 1 - (int) Math.floor(Math.log10(gap))
            : EXACT_DIGITS - whole;
    BigDecimal rounded =
        decimal.setScale(value == 0 ? places : Math.min(places, MOST_DIGITS - whole), mode);
    return grouped(isShort || rounded.scale() < 0 ? rounded.stripTrailingZeros() : rounded);
  }
}
