package dev.corridor.refinement.internal.search;

import dev.corridor.core.Interval;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The work that the threads share before they take intervals: a rough band, then first points. */
final class Opening {
  private final Deque<Runnable> roughSteps;
  private final TreeSet<Double> points = new TreeSet<>();
  private final List<Double> started = new ArrayList<>();
  private final boolean startsAtZero;
  private int unfinishedSteps;

  /** Takes the ends of some intervals, and λ = 0 before them if other runs wait for that point. */
  Opening(List<Runnable> roughBand, List<Interval> intervals, boolean startsAtZero) {
    this.startsAtZero = startsAtZero;
    roughSteps = new ArrayDeque<>(roughBand);
    unfinishedSteps = roughBand.size();
    intervals.forEach(interval -> points.addAll(List.of(interval.from(), interval.to())));
  }

  synchronized @Nullable Runnable nextRoughStep() {
    return roughSteps.poll();
  }

  synchronized void finishRoughStep() {
    unfinishedSteps--;
  }

  synchronized boolean seeksRoughBand() {
    return unfinishedSteps > 0;
  }

  /**
   * Each thread starts far from the others and walks on from its last point, so solves are warm.
   */
  synchronized @Nullable Double nextPoint(@Nullable Double last) {
    Comparator<Double> order =
        Comparator.comparingDouble(
            lambda -> last == null ? -distanceFromOthers(lambda) : Math.abs(lambda - last));
    Optional<Double> next =
        startsAtZero && started.isEmpty() ? Optional.of(0.0) : points.stream().min(order);
    next.ifPresent(points::remove);
    next.ifPresent(started::add);
    return next.orElse(null);
  }

  private double distanceFromOthers(double lambda) {
    return started.stream().mapToDouble(other -> Math.abs(lambda - other)).min().orElse(-lambda);
  }
}
