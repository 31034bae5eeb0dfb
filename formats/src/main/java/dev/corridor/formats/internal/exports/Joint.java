package dev.corridor.formats.internal.exports;

import dev.corridor.core.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Where one {@link Run} of a datum gives way to the next.
 *
 * @param place a single value at a kink, and at a jump the two exports that it lies between
 * @param wanted the values at which exports would confirm a kink from close by on both sides
 */
record Joint(Interval place, List<Double> wanted) {
  /** An export confirms a kink within this share of the range. */
  private static final double CLOSE = 2e-4;

  /** Two laws agree if they differ by at most this many times the noise. */
  private static final double AGREEMENT = 4;

  private static final int HALVINGS = 64;

  boolean isJump() {
    return place.width() > 0;
  }

  /** Finds where two laws cross between the last sample of one and the first of the next. */
  static Joint of(Course left, Course right, Interval between, Interval range, double noise) {
    DoubleUnaryOperator excess = x -> left.at(x) - right.at(x);
    double start = excess.applyAsDouble(between.from());
    double end = excess.applyAsDouble(between.to());
    if (!(start * end < 0 || Math.min(Math.abs(start), Math.abs(end)) <= AGREEMENT * noise)) {
      return new Joint(between, List.of());
    }
    double low = between.from();
    double high = between.to();
    for (int k = 0; k < HALVINGS && start * end < 0; k++) {
      double middle = low / 2 + high / 2;
      if (excess.applyAsDouble(middle) * start > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double doubt = Math.min(between.width(), noise * between.width() / Math.abs(end - start));
    // Data that has one kink should have it at one value, whatever each has lost to rounding.
    double found =
        Probes.shortest(
            Math.abs(start) <= Math.abs(end) || start * end < 0 ? low : high, doubt / 2);
    double kink = Math.max(between.from(), Math.min(between.to(), found));
    double close = Math.max(CLOSE * range.width(), 2 * AGREEMENT * doubt);
    List<Double> wanted = new ArrayList<>();
    if (kink - between.from() > close) {
      wanted.add(Probes.odd(kink - close / 2, new Interval(0, close)));
    }
    if (between.to() - kink > close) {
      wanted.add(Probes.odd(kink + close / 2, new Interval(0, close)));
    }
    return new Joint(new Interval(kink, kink), wanted);
  }
}
