package dev.corridor.formats.internal.exports;

import dev.corridor.core.Interval;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds where a datum that no course fits is least smooth. */
final class Roughness {
  private Roughness() {}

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
