package dev.corridor.refinement.internal.goal;

import dev.corridor.core.Interval;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Units;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * The spread of f over the points solved so far, in natural units, and the tolerance that follows
 * from it.
 */
final class Spread {
  /** The share of the range, at the top and at the bottom, that may belong to poles. */
  private static final double TAIL = 0.05;

  /**
   * Extremes that hold on less than this share of the range, such as one degenerate λ, are left
   * out.
   */
  private static final double SLIVER = 0.001;

  /** Values this many times further apart than the rest mean a pole. */
  private static final double POLE = 20;

  /** No tolerance is below this share of |f|, which the witness check's margins would fill. */
  private static final double FINEST = 2e-8;

  /** What is known of f at each λ: exactly, or between a proven bound and an incumbent. */
  private final TreeMap<Double, Interval> values = new TreeMap<>();

  void add(double lambda, double atLeast, double atMost) {
    values.put(lambda, new Interval(Math.min(atLeast, atMost), atMost));
  }

  /** Draws in the limits at each point to two bounds on f. */
  void narrow(DoubleUnaryOperator lower, DoubleUnaryOperator upper) {
    for (Map.Entry<Double, Interval> old : List.copyOf(values.entrySet())) {
      double lambda = old.getKey();
      double atMost = Math.min(old.getValue().to(), upper.applyAsDouble(lambda));
      if (Double.isFinite(atMost)) {
        add(lambda, Math.max(old.getValue().from(), lower.applyAsDouble(lambda)), atMost);
      }
    }
  }

  void remove(double lambda) {
    values.remove(lambda);
  }

  int size() {
    return values.size();
  }

  /** Returns gap × the spread, leaving out poles and with a floor for a constant f. */
  double tolerance(double gap) {
    if (values.isEmpty()) {
      return Tolerances.AGREEMENT * Units.OBJECTIVE;
    }
    List<Map.Entry<Double, Interval>> sorted =
        values.entrySet().stream()
            .sorted(Comparator.comparingDouble(entry -> entry.getValue().to()))
            .toList();
    double least = sorted.get(0).getValue().to();
    double proven =
        values.values().stream().mapToDouble(Interval::from).max().orElseThrow() - least;
    // Solves that were cut short may prove no spread at all; their incumbents still suggest one.
    double spread = Math.max(proven, (sorted.get(sorted.size() - 1).getValue().to() - least) / 2);
    double body = quantile(sorted, 1 - TAIL) - quantile(sorted, TAIL);
    double size = Math.abs(quantile(sorted, 0.5));
    double noise = Tolerances.RELATIVE * Math.max(size, 1e-3 * Units.OBJECTIVE);
    if (spread <= noise) {
      return Tolerances.AGREEMENT * Tolerances.objectiveSize(size);
    }
    if (spread > POLE * body) {
      spread = body > noise ? body : Math.min(spread, Tolerances.objectiveSize(size));
    }
    double bulk = quantile(sorted, 1 - SLIVER) - quantile(sorted, SLIVER);
    return Math.max(gap * (bulk > spread / 4 ? Math.min(bulk, spread) : spread), FINEST * size);
  }

  /**
   * Returns the value that f stays below on a share of the range, each point standing for its
   * surroundings.
   */
  private double quantile(List<Map.Entry<Double, Interval>> sorted, double share) {
    double left = share * 2 * (values.lastKey() - values.firstKey());
    for (Map.Entry<Double, Interval> entry : sorted) {
      double lambda = entry.getKey();
      left -=
          Objects.requireNonNullElse(values.higherKey(lambda), lambda)
              - Objects.requireNonNullElse(values.lowerKey(lambda), lambda);
      if (left <= 0) {
        return entry.getValue().to();
      }
    }
    return sorted.get(sorted.size() - 1).getValue().to();
  }
}
