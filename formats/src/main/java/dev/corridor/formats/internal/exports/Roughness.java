package dev.corridor.formats.internal.exports;

import dev.corridor.core.Interval;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Tells how a datum that no course fits is not smooth. */
final class Roughness {
  /** On a smooth curve, two more samples leave at most this share of a polynomial's error. */
  private static final double GAIN = 0.3;

  private static final int FEWEST = 6;

  private Roughness() {}

  /** Whether the latest samples have surprised a polynomial about as much as those before them. */
  static boolean defiesPolynomials(Grid grid, double[] samples) {
    int size = grid.size();
    return size >= FEWEST
        && Math.max(surprise(grid, samples, size - 1), surprise(grid, samples, size - 2))
            > GAIN * Math.max(surprise(grid, samples, size - 3), surprise(grid, samples, size - 4));
  }

  /** Returns how far sample m is from the polynomial through those before it. */
  private static double surprise(Grid grid, double[] samples, int m) {
    double predicted = 0;
    for (int i = 0; i < m; i++) {
      predicted += grid.contribution(m, i, samples[grid.rank[i]], grid.x[m]);
    }
    return Math.abs(predicted - samples[grid.rank[m]]);
  }

  /** Returns the stretch of four values across which a datum is furthest from a parabola. */
  static Interval roughest(double[] values, double[] samples) {
    double[] differences = samples.clone();
    for (int order = 1; order <= 3; order++) {
      for (int k = 0; k + order < values.length; k++) {
        differences[k] = (differences[k + 1] - differences[k]) / (values[k + order] - values[k]);
      }
    }
    int worst =
        IntStream.range(0, values.length - 3)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    k -> Math.abs(differences[k]) * Math.pow(values[k + 3] - values[k], 2)))
            .orElseThrow();
    return new Interval(values[worst], values[worst + 3]);
  }
}
