package dev.corridor.bounds.integer;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Incumbents;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.Cuts;
import dev.corridor.toolkit.FixedIntegers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Upper bounds for a mixed-integer program from one assignment of its integers: find how far it
 * stays feasible, and bound the remaining LP there with a linear method. That costs little beside a
 * MILP solve.
 */
final class Assignment {
  /** How many members of the pool one interval tries. */
  private static final int MEMBERS = 4;

  /** How often a stretch is halved, for a bound that is loose or missing. */
  private static final int DEEPEST = 6;

  /** A bound is tight enough when it is expected to lose this share of the tolerance. */
  private static final double TIGHT = 0.1;

  /** A stretch below this share of the resolution is a single λ but for rounding. */
  private static final double ROUNDED = 1e-4;

  private final BoundMethod linear;
  private final Task whole;
  private final Task rest;

  private Assignment(BoundMethod linear, Task whole, Task rest) {
    this.linear = linear;
    this.whole = whole;
    this.rest = rest;
  }

  /**
   * Extends the pool's nearest members over the interval, after a solve if none was found in it.
   */
  static Outcome extendPool(BoundMethod linear, Task task) {
    Interval interval = task.interval();
    List<Incumbents.Incumbent> members = new ArrayList<>(task.incumbents().take(interval, MEMBERS));
    if (members.stream().noneMatch(member -> interval.contains(member.lambda()))) {
      for (double end : List.of(interval.from(), interval.to())) {
        if (!(task.known(Side.UPPER, end) - task.known(Side.LOWER, end) <= task.tolerance())) {
          task.goodSolution(end);
        }
      }
      members.addAll(task.incumbents().take(interval, 2));
    }
    Outcome outcome = Outcome.of();
    for (Incumbents.Incumbent member : members) {
      outcome = outcome.and(extend(linear, task, member));
    }
    // An assignment that is feasible at a single rounded λ may be so only by that rounding.
    Predicate<Interval> isSure =
        where ->
            where.width() > ROUNDED * task.resolution()
                || where.equals(interval)
                || (where.width() == 0 && Cuts.isExact(where.from(), task.resolution()));
    outcome =
        new Outcome(
            outcome.claims().stream().filter(claim -> isSure.test(claim.interval())).toList(),
            outcome.reasons());
    return outcome.claims().isEmpty()
        ? Outcome.none("no further integer assignment is feasible here")
        : outcome;
  }

  private static Outcome extend(BoundMethod linear, Task task, Incumbents.Incumbent member) {
    FixedIntegers fixed = new FixedIntegers(task.program(), member.x());
    Interval reach = fixed.reach(task.interval()).orElse(null);
    if (reach == null) {
      return Outcome.of();
    }
    if (fixed.rest().columns() + fixed.rest().rows() == 0) {
      return Outcome.of(fixed.toWhole(Claim.upper(reach, Curve.constant(Vector.of()))));
    }
    double seed = Math.max(reach.from(), Math.min(reach.to(), member.lambda()));
    return task.derive(fixed.rest(), rest -> new Assignment(linear, task, rest).around(seed, reach))
        .map(fixed::toWhole);
  }

  private Outcome around(double seed, Interval reach) {
    return DoubleStream.of(seed, reach.from(), reach.to())
        .filter(this::isFeasible)
        .limit(1)
        .mapToObj(inside -> cover(stretch(inside, reach), 0))
        .findFirst()
        .orElse(Outcome.of());
  }

  /**
   * An edge that was searched for may be feasible only by the solver's tolerance, so it is drawn
   * in.
   */
  private Interval stretch(double inside, Interval reach) {
    double from = edge(inside, reach.from());
    double to = edge(inside, reach.to());
    double margin = Math.min(whole.resolution() / 16, (to - from) / 4);
    return new Interval(
        from == reach.from() || Cuts.isExact(from, whole.resolution()) ? from : from + margin,
        to == reach.to() || Cuts.isExact(to, whole.resolution()) ? to : to - margin);
  }

  private boolean isFeasible(double lambda) {
    return rest.optimum(lambda).isOptimal();
  }

  /** Returns the furthest feasible λ found on the way from a feasible one to a target. */
  private double edge(double feasible, double target) {
    if (isFeasible(target)) {
      return target;
    }
    double good = feasible;
    double bad = target;
    double near = good + Math.copySign(whole.resolution() / 8, bad - good);
    // A point found by a tilted solve often sits on the very edge.
    if (Math.abs(near - good) >= Math.abs(bad - good) || !isFeasible(near)) {
      return good;
    }
    for (double middle = (good + bad) / 2;
        Math.abs(bad - good) > whole.resolution() / 8 && middle != good && middle != bad;
        middle = (good + bad) / 2) {
      if (isFeasible(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  private Outcome cover(Interval stretch, int depth) {
    Solution start = rest.optimum(stretch.from());
    Solution end = rest.optimum(stretch.to());
    Task part = rest.on(stretch);
    double loss = linear.forecast(part).gap().orElse(Double.POSITIVE_INFINITY);
    if (isBeaten(stretch, start.objective() - 2 * loss, end.objective() - 2 * loss)) {
      return Outcome.of();
    }
    boolean isLast = depth == DEEPEST || stretch.width() <= whole.resolution();
    if (isLast || loss <= TIGHT * whole.tolerance()) {
      Outcome outcome = linear.bound(Side.UPPER, part);
      if (isLast || !outcome.claims().isEmpty()) {
        return outcome;
      }
    }
    return Cuts.split(stretch, 2).stream()
        .map(half -> cover(half, depth + 1))
        .reduce(Outcome.of(), Outcome::and);
  }

  /** Whether the band already lies below a line, at a few points along it. */
  private boolean isBeaten(Interval stretch, double start, double end) {
    return IntStream.rangeClosed(0, 8)
        .allMatch(
            k -> whole.known(Side.UPPER, stretch.at(k / 8.0)) < start + (end - start) * k / 8);
  }
}
