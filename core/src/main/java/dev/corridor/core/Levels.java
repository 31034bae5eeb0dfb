package dev.corridor.core;

import java.util.Arrays;

/**
 * A function of 0 ≤ t ≤ 1 as Σₖ wᵏ((1 − t)·startₖ + t·endₖ) with w = t(1 − t), the form of a
 * witness, and the most that the two differ by. Cutting levels off this form leaves its values at
 * both ends as they are.
 */
final class Levels {
  /** The share of a function's size that the levels cut off may add up to. */
  private static final double NEGLIGIBLE = 1e-15;

  final double[] starts;
  final double[] ends;
  final double error;

  private Levels(double[] starts, double[] ends, double error) {
    this.starts = starts;
    this.ends = ends;
    this.error = error;
  }

  static Levels line(double start, double end, double error) {
    return new Levels(new double[] {start}, new double[] {end}, error);
  }

  /** Converts a function of τ = 2t − 1, and gives it these values at its ends. */
  static Levels of(Expansion function, double start, double end) {
    int count = (function.size() + 1) / 2;
    double[] even = new double[count];
    double[] odd = new double[count];
    Arrays.setAll(even, k -> function.coefficient(2 * k));
    Arrays.setAll(odd, k -> function.coefficient(2 * k + 1));
    double error = function.error() + Expansion.ROUNDING * (shift(even) + shift(odd));
    double size = Math.max(Math.abs(start), Math.abs(end));
    double cut = 0;
    while (count > 1
        && cut + Math.abs(even[count - 1]) + Math.abs(odd[count - 1]) <= NEGLIGIBLE * size) {
      count--;
      cut += Math.abs(even[count]) + Math.abs(odd[count]);
    }
    double[] starts = new double[count];
    double[] ends = new double[count];
    for (int k = 0; k < count; k++) {
      double factor = Math.scalb(k % 2 == 0 ? 1.0 : -1.0, 2 * k);
      starts[k] = factor * (even[k] - odd[k]);
      ends[k] = factor * (even[k] + odd[k]);
      error += Expansion.ROUNDING / 2 * (Math.abs(even[k]) + Math.abs(odd[k]));
    }
    error += cut + Math.max(Math.abs(starts[0] - start), Math.abs(ends[0] - end));
    starts[0] = start;
    ends[0] = end;
    double centre = function.coefficient(0);
    double ofLine = function.radius() + Math.max(Math.abs(start - centre), Math.abs(end - centre));
    return error < ofLine
        ? new Levels(starts, ends, error * Expansion.UP)
        : line(start, end, ofLine * Expansion.UP);
  }

  /**
   * Rewrites a polynomial in τ² as one in τ² − 1 = −4w, in place. Returns a size of which at most
   * {@link Expansion#ROUNDING} was lost: an error in coefficient k reaches those below it, 2ᵏ times
   * in all.
   */
  private static double shift(double[] coefficients) {
    double rounded = 0;
    for (int done = 0; done < coefficients.length; done++) {
      for (int k = coefficients.length - 2; k >= done; k--) {
        coefficients[k] += coefficients[k + 1];
        rounded += Math.scalb(Math.abs(coefficients[k]), k - 1);
      }
    }
    return rounded;
  }

  Polynomial polynomial() {
    int last = starts.length - 1;
    Polynomial sum = Polynomial.of(starts[last], ends[last]);
    for (int k = last - 1; k >= 0; k--) {
      sum = Polynomial.of(starts[k], ends[k]).plus(sum.timesLine(1, 0).timesLine(0, 1));
    }
    return sum;
  }
}
