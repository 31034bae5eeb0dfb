package dev.corridor.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Budget;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.toolkit.Subprogram;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.Set;
import java.util.HashSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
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
  private final List<Incumbent> known;
  private final DoubleUnaryOperator budget;
  private final Function<LinearProgram, Solution> solver;
  private final ParametricProgram program;
  private final NavigableMap<Double, Double> samples = new TreeMap<>();

  /** The solutions that gave the samples. */
  final List<Incumbent> best = new ArrayList<>();

  /**
   * Prepares to sample an edge.
   *
   * @param edge the bounds so far
   * @param budget the budget at a λ, in the user's sense
   */
  EdgeEstimate(
      DecidedQuantity quantity,
      Result edge,
      List<Incumbent> known,
      DoubleUnaryOperator budget,
      Function<LinearProgram, Solution> solver) {
    this.quantity = quantity;
    this.edge = edge;
    this.known = known;
    this.budget = budget;
    this.solver = solver;
    direction = edge.sense();
    program = quantity.form.edge(direction, new Budget(List.of(0.0), List.of(0.0)));
  }

  /** Returns whether some sample found that the quantity has no limit. */
  boolean isUnbounded() {
    return samples.containsValue(NEGATIVE_INFINITY);
  }

  /** Returns the least of the samples. */
  double least() {
    return samples.values().stream().mapToDouble(value -> value).min().orElse(POSITIVE_INFINITY);
  }

  /**
   * Returns lines that follow the samples on a stretch to within an error. Where the edge jumps
   * between two samples, the lines of both sides reach across.
   */
  List<Piece> lines(Interval stretch, double error) {
    double whole = edge.range().width();
    int parts = whole == 0 ? 1 : (int) Math.ceil(stretch.width() / whole / FIRST);
    double finest = Math.min(FINEST * whole, stretch.width() / 4);
    stretch.split(Math.max(1, parts)).forEach(part -> refine(part, error, finest));
    List<Map.Entry<Double, Double>> points =
        samples.subMap(stretch.from(), true, stretch.to(), true).entrySet().stream()
            .filter(point -> Double.isFinite(point.getValue()))
            .toList();
    List<Piece> lines = new ArrayList<>();
    double reached = stretch.from();
    for (int first = 0; first < points.size(); ) {
      int last = first;
      while (last + 1 < points.size() && isStraight(points, first, last + 1, error)) {
        last++;
      }
      // Any two samples lie on a line, also on the two sides of a jump.
      boolean isLone =
          last == first + 1
              && points.get(last).getKey() - points.get(first).getKey() <= finest
              && Math.abs(points.get(last).getValue() - points.get(first).getValue()) > JUMP * error;
      if (isLone && first > 0 && reached >= points.get(first).getKey()) {
        Piece before = lines.remove(lines.size() - 1);
        lines.add(extended(before, new Interval(before.interval().from(), points.get(last).getKey())));
        reached = points.get(first).getKey();
        first = last;
        continue;
      }
      last = isLone ? first : last;
      boolean isEnd = last == points.size() - 1;
      double to = isEnd ? stretch.to() : points.get(Math.max(last, first + 1)).getKey();
      lines.add(extended(chord(points.get(first), points.get(last)), new Interval(reached, to)));
      reached = points.get(last).getKey();
      first = isEnd ? points.size() : Math.max(last, first + 1);
    }
    return lines;
  }

  /** Neighbouring samples that differ by this many errors have a jump between them. */
  private static final double JUMP = 20;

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

  private static boolean isStraight(
      List<Map.Entry<Double, Double>> points, int first, int last, double error) {
    Piece chord = chord(points.get(first), points.get(last));
    return points.subList(first, last + 1).stream()
        .allMatch(point -> Math.abs(chord.at(point.getKey()) - point.getValue()) <= error);
  }

  private static Piece chord(Map.Entry<Double, Double> start, Map.Entry<Double, Double> end) {
    return new Piece(
        new Interval(start.getKey(), end.getKey()),
        Polynomial.of(start.getValue(), end.getValue()),
        "cap",
        true);
  }

  private static Piece extended(Piece line, Interval wider) {
    return new Piece(wider, Polynomial.of(line.at(wider.from()), line.at(wider.to())), "cap", true);
  }

  /** Returns the best value found at one λ, or +∞. */
  double at(double lambda) {
    return samples.computeIfAbsent(lambda, this::sample);
  }

  private double sample(double lambda) {
    double least = direction.sign() * edge.bound(BestSolutions.primalSide(direction), lambda);
    LinearProgram within = quantity.form.within(program.at(lambda), budget.applyAsDouble(lambda));
    Incumbent winner = null;
    for (Incumbent candidate : candidates(lambda, within)) {
      Solution pushed = solver.apply(Subprogram.withIntegersAt(within, candidate.x()));
      double value =
          pushed.status() == Status.UNBOUNDED
              ? NEGATIVE_INFINITY
              : pushed.isOptimal() ? direction.sign() * pushed.objective() : POSITIVE_INFINITY;
      if (value < least) {
        least = value;
        winner = new Incumbent(lambda, pushed.primal().filter(x -> pushed.isOptimal()).orElse(candidate.x()));
      }
    }
    if (winner != null) {
      best.add(winner);
    }
    return least;
  }

  private List<Incumbent> candidates(double lambda, LinearProgram within) {
    List<Incumbent> near =
        Stream.concat(best.stream(), known.stream())
            .sorted(Comparator.comparingDouble(one -> Math.abs(one.lambda() - lambda)))
            .limit(NEAR)
            .toList();
    Set<List<Double>> assignments = new HashSet<>();
    return Stream.concat(
            near.stream()
                .sorted(
                    Comparator.comparingDouble(one -> direction.sign() * within.cost().dot(one.x())))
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
