package dev.corridor.refinement.internal.search;

import dev.corridor.core.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The first points to solve. Each thread starts far from the others and walks, so that solves are
 * warm.
 */
final class FirstPoints {
  private final TreeSet<Double> left;
  private final List<Double> started = new ArrayList<>();

  private final boolean startsAtZero;

  /** Takes the ends of some intervals, and λ = 0 before them if other runs wait for that point. */
  FirstPoints(List<Interval> intervals, boolean startsAtZero) {
    this.startsAtZero = startsAtZero;
    left =
        intervals.stream()
            .flatMap(interval -> Stream.of(interval.from(), interval.to()))
            .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Takes the point that a thread should solve after its last one. */
  synchronized Optional<Double> next(Optional<Double> last) {
    Optional<Double> next =
        startsAtZero && started.isEmpty()
            ? Optional.of(0.0)
            : last.isPresent()
                ? left.stream()
                    .min(Comparator.comparingDouble(lambda -> Math.abs(lambda - last.get())))
                : left.stream().max(Comparator.comparingDouble(this::distanceFromOthers));
    next.ifPresent(left::remove);
    next.ifPresent(started::add);
    return next;
  }

  private double distanceFromOthers(double lambda) {
    return started.stream().mapToDouble(other -> Math.abs(lambda - other)).min().orElse(-lambda);
  }
}
