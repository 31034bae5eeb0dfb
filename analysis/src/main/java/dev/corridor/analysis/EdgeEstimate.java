package dev.corridor.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Budget;
import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.toolkit.Subprogram;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Guesses an edge of a mixed-integer program as straight lines. At a few values of λ it fixes the
 * integers of known solutions, and lets the other columns take the quantity as far as the budget
 * allows. Nothing here is a bound: it only tells where to put caps.
 *
 * <p>Values are those of the least; the most is the least of the negated quantity.
 */
final class EdgeEstimate {
  /** The solutions that are tried at one λ: the nearest, and as many of the best near it. */
  private static final int TRIED = 2;

  /** How many of the nearest solutions count as near. */
  private static final int NEAR = 12;

  /** Samples start this share of the range apart, and come no nearer than the finest share. */
  private static final double FIRST = 1.0 / 8;

  private static final double FINEST = 1.0 / 64;

  private final DecidedQuantity quantity;
  private final Sense direction;
  private final Result edge;
  private final CapRuns caps;
  private final NavigableMap<Double, Double> samples = new TreeMap<>();

  /** The solutions that gave the samples. */
  final List<Incumbent> best = new ArrayList<>();

  /** Prepares to sample an edge, given its bounds so far. */
  EdgeEstimate(CapRuns caps, DecidedQuantity quantity, Result edge) {
    this.caps = caps;
    this.quantity = quantity;
    this.edge = edge;
    direction = edge.sense();
  }

  /** Returns whether some sample found that the quantity has no limit. */
  boolean isUnbounded() {
    return samples.containsValue(NEGATIVE_INFINITY);
  }

  /** Returns lines that follow the edge on a stretch to within about an error. */
  List<Piece> lines(Interval stretch, double error) {
    double whole = edge.range().width();
    int parts = whole == 0 ? 1 : (int) Math.ceil(stretch.width() / whole / FIRST);
    double finest = Math.min(FINEST * whole, stretch.width() / 4);
    stretch.split(Math.max(1, parts)).forEach(part -> refine(part, error, finest));
    return new LineFit(error, finest)
        .lines(
            samples.subMap(stretch.from(), true, stretch.to(), true).entrySet().stream()
                .filter(point -> Double.isFinite(point.getValue()))
                .map(point -> new LineFit.Sample(point.getKey(), point.getValue()))
                .toList(),
            stretch);
  }

  private void refine(Interval part, double error, double finest) {
    double start = at(part.from());
    double end = at(part.to());
    double middle = at(part.middle());
    if (part.width() / 2 > finest
        && !(Math.abs((start + end) / 2 - middle) <= error)
        && !isUnbounded()) {
      part.split(2).forEach(half -> refine(half, error, finest));
    }
  }

  /** Returns the best value found at one λ, or +∞. */
  double at(double lambda) {
    return samples.computeIfAbsent(lambda, this::sample);
  }

  private double sample(double lambda) {
    double least = direction.sign() * edge.bound(BestSolutions.primalSide(direction), lambda);
    LinearProgram within =
        quantity
            .form
            .edge(
                direction, new Budget(List.of(lambda), List.of(caps.optimum.likelyBudget(lambda))))
            .at(lambda);
    Incumbent winner = null;
    for (Incumbent candidate : candidates(lambda, within)) {
      Solution pushed = caps.runs.solve(Subprogram.withIntegersAt(within, candidate.x()));
      double value =
          pushed.status() == Status.UNBOUNDED
              ? NEGATIVE_INFINITY
              : pushed.isOptimal() ? direction.sign() * pushed.objective() : POSITIVE_INFINITY;
      if (value < least) {
        least = value;
        winner =
            new Incumbent(
                lambda, pushed.primal().filter(x -> pushed.isOptimal()).orElse(candidate.x()));
      }
    }
    if (winner != null) {
      best.add(winner);
    }
    return least;
  }

  private List<Incumbent> candidates(double lambda, LinearProgram within) {
    List<Incumbent> near =
        Stream.concat(best.stream(), caps.incumbents.stream())
            .sorted(Comparator.comparingDouble(one -> Math.abs(one.lambda() - lambda)))
            .limit(NEAR)
            .toList();
    Set<List<Double>> assignments = new HashSet<>();
    return Stream.concat(
            near.stream()
                .sorted(
                    Comparator.comparingDouble(
                        one -> direction.sign() * within.cost().dot(one.x())))
                .filter(one -> assignments.add(BestSolutions.assignment(within, one.x())))
                .limit(TRIED)
                .toList()
                .stream(),
            near.stream()
                .filter(one -> assignments.add(BestSolutions.assignment(within, one.x())))
                .limit(TRIED))
        .toList();
  }
}
