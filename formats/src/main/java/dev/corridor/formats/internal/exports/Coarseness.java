package dev.corridor.formats.internal.exports;

import dev.corridor.solver.Vector;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** What a datum's own digits tell of how it was rounded. */
@SuppressWarnings("ArrayRecordComponent")
record Coarseness(double[] samples) {
  /** With fewer decimals than this, a datum counts as rounded only if it takes many small steps. */
  private static final int FEWEST_DECIMALS = 2;

  private static final int FEWEST_STEPS = 500;

  /** No common step is sought below this share of the size, and it must fit to this share. */
  private static final double FINEST = 1e-6;

  private static final double FIT = 1e-11;

  /** Fewer different values may share a step by chance, as 1/2, 1/3 and 1/4 do. */
  private static final int ENOUGH_VALUES = 10;

  double size() {
    return Vector.of(samples).norm();
  }

  double span() {
    DoubleSummaryStatistics all = DoubleStream.of(samples).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  long distinct() {
    return DoubleStream.of(samples).distinct().count();
  }

  int decimals() {
    return DoubleStream.of(samples)
        .mapToInt(sample -> BigDecimal.valueOf(sample).stripTrailingZeros().scale())
        .reduce(0, Math::max);
  }

  /** Returns the most significant digits that any value has. */
  int digits() {
    return DoubleStream.of(samples).mapToInt(Coarseness::digits).max().orElseThrow();
  }

  static int digits(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().precision();
  }

  /** Returns half a unit in the last of so many significant digits of the largest value. */
  double halfUnit(int digits) {
    return Math.pow(10, Math.floor(Math.log10(size())) + 1 - digits) / 2;
  }

  /** Returns half of what the datum was rounded to, or 0 if it is too coarse to call rounded. */
  double noise() {
    return noise(step());
  }

  /** The same for a caller that has the {@link #step} already. */
  double noise(double step) {
    double unit = Math.pow(10, -decimals());
    if (step > unit && span() >= FEWEST_STEPS * step) {
      return step / 2;
    }
    return decimals() >= FEWEST_DECIMALS || span() >= FEWEST_STEPS * unit ? unit / 2 : 0;
  }

  /**
   * Returns half a unit in the last significant digit of the largest value, however few there are.
   */
  double lastDigit() {
    return Math.min(0.5, halfUnit(digits()));
  }

  /** Returns whether each value is one of single precision, as far as it was written. */
  boolean isSingle() {
    double written = lastDigit();
    return written < Samples.SINGLE * size() / 100
        && DoubleStream.of(samples)
            .allMatch(sample -> Math.abs((float) sample - sample) <= 2 * written);
  }

  /** Returns the step that all differences are multiples of, or 0 if there is none. */
  double step() {
    double least = FINEST * size();
    double span = span();
    double step = span;
    if (distinct() < ENOUGH_VALUES) {
      return 0;
    }
    for (double sample : samples) {
      double rest = Math.abs(sample - samples[0]);
      while (rest > least / 10) {
        double next = Math.abs(Math.IEEEremainder(step, rest));
        step = rest;
        rest = next;
      }
      step = span / Math.rint(span / step);
    }
    double found = step;
    return found >= least
            && DoubleStream.of(samples)
                .allMatch(
                    sample ->
                        Math.abs(Math.IEEEremainder(sample - samples[0], found)) <= FIT * size())
        ? found
        : 0;
  }
}
