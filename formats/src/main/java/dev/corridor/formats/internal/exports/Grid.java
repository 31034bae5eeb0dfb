package dev.corridor.formats.internal.exports;

import dev.corridor.core.Interval;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values at which a model was exported, in Leja's order: the two ends, and then always the one
 * that those before it say least about. A fit with m unknowns goes through the first m, and the
 * others confirm it.
 */
final class Grid {
  /** The places at which a polynomial's size across the range is looked at. */
  private static final int PROBES = 400;

  /** The first value inside the range. At the middle, an S-shaped curve would pass for a line. */
  private static final double FIRST_SHARE = 0.38;

  final Interval range;

  /** The values, in this order. */
  final double[] x;

  /** Where each of them stands in rising order. */
  final int[] rank;

  private final double[] largestNode;
  private final double[] lebesgue;

  /** Takes distinct values in rising order. */
  Grid(double[] rising) {
    int size = rising.length;
    range = new Interval(rising[0], rising[size - 1]);
    x = new double[size];
    rank = new int[size];
    double[] nodes = new double[size];
    Arrays.fill(nodes, 1);
    for (int m = 0; m < size; m++) {
      for (int k = 1; k < size; k++) {
        rank[m] = nodes[k] > nodes[rank[m]] ? k : rank[m];
      }
      x[m] = rising[rank[m]];
      for (int k = 0; k < size; k++) {
        nodes[k] *= nodes[k] < 0 ? 1 : Math.abs(rising[k] - x[m]) / range.width();
      }
      nodes[rank[m]] = -1;
    }
    largestNode = new double[size + 1];
    lebesgue = new double[size + 1];
  }

  int size() {
    return x.length;
  }

  /**
   * Returns the size of the product of λ − x over the first m values, which a fit's error at λ
   * grows with.
   */
  double node(int m, double lambda) {
    double product = 1;
    for (int k = 0; k < m; k++) {
      product *= Math.abs(lambda - x[k]) / range.width();
    }
    return product;
  }

  /** Returns the share of its largest error that a fit through m values shows at a later one. */
  double exposure(int m, int k) {
    if (largestNode[m] == 0) {
      largestNode[m] = probes().map(lambda -> node(m, lambda)).max().orElseThrow();
    }
    return Math.min(1, node(m, x[k]) / largestNode[m]);
  }

  /** Returns by how much a polynomial through m values magnifies their errors at λ. */
  double magnification(int m, double lambda) {
    double sum = 0;
    for (int i = 0; i < m; i++) {
      sum += Math.abs(contribution(m, i, 1, lambda));
    }
    return sum;
  }

  /** Returns what a height at value i adds at λ to the polynomial through m values. */
  double contribution(int m, int i, double height, double lambda) {
    double product = height;
    for (int k = 0; k < m; k++) {
      product *= k == i ? 1 : (lambda - x[k]) / (x[i] - x[k]);
    }
    return product;
  }

  /** Returns the most that it does so anywhere. */
  double magnification(int m) {
    if (lebesgue[m] == 0) {
      lebesgue[m] = probes().map(lambda -> magnification(m, lambda)).max().orElseThrow();
    }
    return lebesgue[m];
  }

  private DoubleStream probes() {
    return IntStream.rangeClosed(0, PROBES).mapToDouble(k -> range.at((double) k / PROBES));
  }

  /** Returns the values that a fit through m of them did not use, in rising order. */
  List<Double> unused(int m) {
    return Arrays.stream(x, m, size()).sorted().boxed().toList();
  }

  /** Returns the values at which further exports would tell most, the best first. */
  List<Double> next(int count) {
    OptionalDouble value =
        nextRound().stream()
            .map(round -> Probes.odd(round, range))
            .filter(range::contains)
            .findAny();
    if (value.isEmpty() || DoubleStream.of(x).anyMatch(known -> known == value.getAsDouble())) {
      return List.of();
    }
    double[] more = DoubleStream.concat(DoubleStream.of(x), value.stream()).sorted().toArray();
    return Stream.concat(
            value.stream().boxed(),
            count == 1 ? Stream.empty() : new Grid(more).next(count - 1).stream())
        .toList();
  }

  /** Returns a short decimal near the best of them, unless that has been tried. */
  OptionalDouble nextRound() {
    double best =
        size() == 2
            ? range.at(FIRST_SHARE)
            : probes()
                .boxed()
                .max(Comparator.comparingDouble(lambda -> node(size(), lambda)))
                .orElseThrow();
    double value = Probes.rounded(best, range);
    return DoubleStream.of(x).anyMatch(known -> known == value) || !range.contains(value)
        ? OptionalDouble.empty()
        : OptionalDouble.of(value);
  }
}
