package dev.corridor.toolkit;

import dev.corridor.core.Interval;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Places to cut an interval. A program's jumps tend to lie at simple fractions such as 10/3, and
 * the double nearest to one is on either side of the jump as far as a tolerance can tell. A number
 * with few binary digits is the jump itself, or well away from it.
 */
public final class Cuts {
  private static final int DIGITS = 10;

  private Cuts() {}

  /**
   * Returns a λ with few binary digits, within a thousandth of the width from a share of the way.
   */
  public static double near(Interval interval, double share) {
    double step = Math.scalb(1.0, Math.getExponent(interval.width()) - DIGITS);
    double cut = Math.rint(interval.at(share) / step) * step;
    return interval.from() < cut && cut < interval.to() ? cut + 0.0 : interval.at(share);
  }

  /** Returns an interval cut into nearly equal parts. */
  public static List<Interval> split(Interval interval, int parts) {
    IntToDoubleFunction cut =
        k ->
            k == 0
                ? interval.from()
                : k == parts ? interval.to() : near(interval, (double) k / parts);
    return IntStream.range(0, parts)
        .mapToObj(k -> new Interval(cut.applyAsDouble(k), cut.applyAsDouble(k + 1)))
        .toList();
  }

  /**
   * Returns whether a λ has so few binary digits that it is not the rounding of another number. Far
   * below a run's resolution, only 0 is not what a cancellation left.
   */
  public static boolean isExact(double lambda, double resolution) {
    return (float) lambda == lambda
        && (lambda == 0 || Math.abs(lambda) > Math.scalb(resolution, -DIGITS));
  }
}
