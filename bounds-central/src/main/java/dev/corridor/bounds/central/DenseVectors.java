package dev.corridor.bounds.central;

import static java.lang.Double.POSITIVE_INFINITY;

/** Arithmetic on plain arrays. */
final class DenseVectors {
  private DenseVectors() {}

  static void add(double[] values, double factor, double[] steps) {
    for (int k = 0; k < values.length; k++) {
      values[k] += factor * steps[k];
    }
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < first.length; k++) {
      sum += first[k] * second[k];
    }
    return sum;
  }

  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.abs(value) <= largest ? largest : Math.abs(value);
    }
    return largest;
  }

  /** Returns the largest of some values between two places, each over its tolerance. */
  static double excess(double[] values, double[] tolerance, int from, int to) {
    double worst = 0;
    for (int k = from; k < to; k++) {
      if (!(Math.abs(values[k]) <= worst * tolerance[k])) {
        worst = Double.isNaN(values[k]) ? POSITIVE_INFINITY : Math.abs(values[k]) / tolerance[k];
      }
    }
    return worst;
  }
}
