package dev.corridor.benchmark.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Figures to sum up, less those that were not measured. Each summary of none is NaN. */
final class Sample {
  private final double[] sorted;

  private Sample(double[] sorted) {
    this.sorted = sorted;
  }

  static <T> Sample of(List<T> items, ToDoubleFunction<T> figure) {
    return new Sample(
        items.stream()
            .mapToDouble(figure)
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray());
  }

  static Sample of(List<Row> rows, Column column) {
    return of(rows, row -> row.number(column));
  }

  int size() {
    return sorted.length;
  }

  double sum() {
    return DoubleStream.of(sorted).sum();
  }

  double mean() {
    return sum() / size();
  }

  double median() {
    return quantile(0.5);
  }

  /**
   * Interpolates between neighbours. Commons Math's percentile would turn infinite ones into NaN.
   */
  double quantile(double share) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double position = share * (sorted.length - 1);
    double below = sorted[(int) Math.floor(position)];
    double above = sorted[(int) Math.ceil(position)];
    return below == above ? below : below + (position - Math.floor(position)) * (above - below);
  }
}
