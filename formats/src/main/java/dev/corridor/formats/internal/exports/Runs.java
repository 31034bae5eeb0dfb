package dev.corridor.formats.internal.exports;

import dev.corridor.core.Interval;
import dev.corridor.core.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a datum's samples into {@link Run}s. It tries only common laws at first, as there can be
 * many data.
 */
final class Runs {
  private static final List<String> SHAPES =
      List.of("x", "1/x", "sqrt(x)", "1/sqrt(x)", "x^2", "1/(1 + x)", "1/(1 - x)", "log(x)");

  /** A run counts if the datum's average change across it is this many times its noise. */
  private static final double TELLING = 30;

  /** From this many times on, a match is no accident, and one sample confirms any common law. */
  private static final double CERTAIN = 1e5;

  /** A sample confirms a law if it is at least this share of a run from both its ends. */
  private static final double INSIDE = 0.02;

  private static final int FEWEST_FOR_ANY_LAW = 4;

  final double[] x;
  final Interval range;
  private final List<Shape> shapes = SHAPES.stream().map(Shape::parse).toList();
  private final double[][] heights;

  /** Takes the values of the exports, in rising order. */
  Runs(double[] x) {
    this.x = x;
    range = new Interval(x[0], x[x.length - 1]);
    heights =
        shapes.stream()
            .map(shape -> DoubleStream.of(x).map(shape::at).toArray())
            .toArray(double[][]::new);
  }

  /** Returns the runs from left to right. Samples that are in none lie between them. */
  List<Run> of(double[] y, double noise) {
    double slope = new Coarseness(y).span() / range.width();
    List<Run> runs = new ArrayList<>();
    for (int first = 0; first < x.length; first++) {
      Run run = longest(y, first, noise, slope);
      if (run != null) {
        runs.add(run);
        first = run.last();
      }
    }
    List<Run> all = new ArrayList<>();
    for (int k = 0; !runs.isEmpty() && k <= runs.size(); k++) {
      int first = k == 0 ? 0 : runs.get(k - 1).last() + 1;
      int last = k == runs.size() ? x.length - 1 : runs.get(k).first() - 1;
      ofAnyLaw(y, first, last, noise).ifPresent(all::add);
      all.addAll(runs.subList(k, Math.min(k + 1, runs.size())));
    }
    return all;
  }

  private @Nullable Run longest(double[] y, int first, double noise, double slope) {
    int last = first;
    while (last + 1 < x.length
        && Math.abs(y[last + 1] - y[first]) <= Samples.CANCELLED * Math.abs(y[first])) {
      last++;
    }
    Run best =
        slope * (x[last] - x[first]) > TELLING * noise
            ? new Run(first, last, Course.constant(y[first]))
            : null;
    for (int s = 0; s < heights.length; s++) {
      int end = first + 1;
      while (end + 1 < x.length && fits(heights[s], y, first, end + 1, noise)) {
        end++;
      }
      if (end < x.length
          && end > (best == null ? last : best.last())
          && isConfirmed(s, y, first, end, noise, slope * (x[end] - x[first]) / noise)) {
        best = new Run(first, end, law(s, y, first, end));
      }
    }
    return best;
  }

  private static boolean fits(double[] heights, double[] y, int first, int last, double noise) {
    double weight = (y[last] - y[first]) / (heights[last] - heights[first]);
    for (int k = first + 1; k < last; k++) {
      if (!(Math.abs(y[first] + weight * (heights[k] - heights[first]) - y[k]) <= 2 * noise)) {
        return false;
      }
    }
    return true;
  }

  /** Takes how many times its noise the datum would change across the run. */
  private boolean isConfirmed(int s, double[] y, int first, int last, double noise, double change) {
    Interval own = new Interval(x[first], x[last]);
    long inside =
        IntStream.range(first, last)
            .filter(k -> Math.abs(own.share(x[k]) - 0.5) <= 0.5 - INSIDE)
            .count();
    double[] height = heights[s];
    boolean isMultiple =
        Math.abs(y[first] * height[last] - y[last] * height[first])
            <= noise * (Math.abs(height[first]) + Math.abs(height[last]));
    if (!Double.isFinite(1 / (height[last] - height[first]) + height[first] + height[last])
        || y[first] == y[last]) {
      return false;
    }
    return change >= CERTAIN
        ? inside > 0 || isMultiple
        : change > TELLING && inside >= (s == 0 ? 2 : 3);
  }

  private Course law(int s, double[] y, int first, int last) {
    double weight = (y[last] - y[first]) / (heights[s][last] - heights[s][first]);
    return Course.of(y[first] - weight * heights[s][first], shapes.get(s), weight, "", "", 2, 0);
  }

  private Optional<Run> ofAnyLaw(double[] y, int first, int last, double noise) {
    if (last - first + 1 < FEWEST_FOR_ANY_LAW) {
      return Optional.empty();
    }
    Grid grid = new Grid(Arrays.copyOfRange(x, first, last + 1));
    return new Laws(grid, true)
        .any(new Samples(grid, Arrays.copyOfRange(y, first, last + 1), noise, 2))
        .map(law -> new Run(first, last, law));
  }
}
