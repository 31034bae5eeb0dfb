package dev.corridor.refinement.internal.task;

import dev.corridor.core.Interval;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.toolkit.ComputeOnce;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The solutions of one program at points, each found once however many threads ask for it. */
final class PointSolutions {
  /**
   * The later of two neighbours gives the warm start up to this many times the other's distance.
   */
  private static final double LATER_START = 1.5;

  private final ComputeOnce<Double, Numbered> solutions = new ComputeOnce<>();
  private final AtomicLong count = new AtomicLong();

  /** A solution, with its place in the order that they were found. */
  private record Numbered(Solution solution, long number) {}

  /** Returns the kept solution if it is good enough, and otherwise solves. */
  Solution get(double lambda, Predicate<Solution> isGoodEnough, Supplier<Solution> solve) {
    return solutions.get(
            lambda + 0.0,
            kept -> isGoodEnough.test(kept.solution),
            () -> new Numbered(solve.get(), count.getAndIncrement()))
        .solution;
  }

  boolean has(Status status, Interval within) {
    Map<Double, Numbered> inside =
        solutions.kept().subMap(within.from() + 0.0, true, within.to() + 0.0, true);
    return inside.values().stream().anyMatch(kept -> kept.solution.status() == status);
  }

  private List<Map.Entry<Double, Numbered>> neighbours(Interval interval) {
    NavigableMap<Double, Numbered> all = solutions.kept();
    return Stream.of(
            all.headMap(interval.from(), true).descendingMap(), all.tailMap(interval.to(), true))
        .flatMap(
            side ->
                side.entrySet().stream()
                    .filter(entry -> entry.getValue().solution.isOptimal())
                    .findFirst()
                    .stream())
        .toList();
  }

  /** Returns the optimal solutions on either side of an interval that are nearest to it. */
  Map<Double, Solution> around(Interval interval) {
    Map<Double, Solution> nearest = new TreeMap<>();
    neighbours(interval).forEach(entry -> nearest.put(entry.getKey(), entry.getValue().solution));
    return nearest;
  }

  /**
   * Returns the solution to start from: the nearer neighbour, or the later if both are about as
   * near. While a jump is hunted down, the later one is more often on the same side of it.
   */
  Optional<Map.Entry<Double, Solution>> startFor(double lambda) {
    List<Map.Entry<Double, Numbered>> near = neighbours(new Interval(lambda, lambda));
    double least =
        near.stream().mapToDouble(other -> Math.abs(other.getKey() - lambda)).min().orElse(0);
    return near.stream()
        .filter(entry -> Math.abs(entry.getKey() - lambda) <= LATER_START * least)
        .max(Comparator.comparingLong(entry -> entry.getValue().number))
        .map(entry -> Map.entry(entry.getKey(), entry.getValue().solution));
  }

  boolean isRunning(double lambda) {
    return solutions.isRunning(lambda);
  }

  int size() {
    return solutions.kept().size();
  }

  void retain(Set<Double> lambdas) {
    solutions.kept().keySet().retainAll(lambdas);
  }
}
