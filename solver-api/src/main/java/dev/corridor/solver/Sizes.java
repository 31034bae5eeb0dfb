package dev.corridor.solver;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * Sizes in bits, of several kinds, and the one that is typical of them.
 *
 * <p>The majority need not be typical: it may be placeholders for no limit, penalties, or tiny
 * tie-breakers. So the typical size is kept near enough to both the small and the large ones for a
 * solver to serve either. Where they are too far apart for that, nothing in the data tells a
 * penalty beside real costs from a real cost beside tie-breakers. Only then do the user's own units
 * count, as those in which the real numbers suited the user's solver.
 */
final class Sizes {
  /**
   * How many bits the typical size may lie above the lower quartile of any kind, if it can choose.
   */
  private static final int ABOVE_SMALL = 6;

  /** The same above the smallest size, which may be the one real cost among penalties. */
  private static final int ABOVE_SMALLEST = 10;

  /** How many bits it may lie below the largest size. Beyond, a solver has no digits left. */
  private static final int BELOW_LARGE = 15;

  /** How many bits it may lie above that quartile to stay near the largest. */
  private static final int MOST_ABOVE_SMALL = 14;

  /** The numbers as written that solvers are at ease with, about 1e-3 to 1e5, in bits. */
  private static final int LEAST_ORDINARY = -10;

  private static final int ORDINARY_SPAN = 27;

  private final List<Sample> samples = new ArrayList<>();
  private double reached = NEGATIVE_INFINITY;

  private record Sample(int kind, double bits, double written) {}

  /** Adds a size, with the number in the user's data that it comes from. */
  void add(int kind, double bits, double written) {
    samples.add(new Sample(kind, bits, written));
  }

  /** Takes note that solutions surely reach a size. */
  void reach(double bits) {
    reached = Math.max(reached, bits);
  }

  OptionalDouble typical() {
    if (samples.isEmpty()) {
      return OptionalDouble.empty();
    }
    samples.sort(Comparator.comparingDouble(Sample::bits));
    List<Sample> kept =
        largest(samples) - samples.get(0).bits() > ABOVE_SMALLEST + BELOW_LARGE
            ? ordinary()
            : samples;
    double small = small(kept);
    double median = kept.get((kept.size() - 1) / 2).bits();
    double least =
        Math.max(
            reached - BELOW_LARGE, Math.min(largest(kept) - BELOW_LARGE, small + MOST_ABOVE_SMALL));
    return OptionalDouble.of(
        Math.max(
            least,
            Math.min(median, Math.min(small + ABOVE_SMALL, kept.get(0).bits() + ABOVE_SMALLEST))));
  }

  private static double largest(List<Sample> sorted) {
    return sorted.get(sorted.size() - 1).bits();
  }

  /** Returns the least of the kinds' lower quartiles. */
  private static double small(List<Sample> sorted) {
    return sorted.stream().collect(Collectors.groupingBy(Sample::kind)).values().stream()
        .mapToDouble(kind -> kind.get((kind.size() - 1) / 4).bits())
        .min()
        .orElseThrow();
  }

  /** Returns the samples in the span of written numbers that is nearest to the ordinary one. */
  private List<Sample> ordinary() {
    DoubleSummaryStatistics written =
        samples.stream().mapToDouble(sample -> Balance.bits(sample.written())).summaryStatistics();
    double from =
        Math.max(written.getMin(), Math.min(LEAST_ORDINARY, written.getMax() - ORDINARY_SPAN));
    List<Sample> within =
        samples.stream()
            .filter(
                sample ->
                    Math.abs(Balance.bits(sample.written()) - from - ORDINARY_SPAN / 2.0)
                        <= ORDINARY_SPAN / 2.0 + 0.5)
            .toList();
    return within.isEmpty() ? samples : within;
  }
}
