package dev.corridor.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Band;
import dev.corridor.core.Breaks;
import dev.corridor.core.Budget;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Slack;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Lays an outer and an inner budget round f + slack, from a band on f, in as few straight lines as
 * keep the two close. Each line costs every edge an interval. All numbers here are those of the
 * program that minimises.
 */
final class BudgetFit {
  /** The share of a budget's size that covers the rounding here, and in later, tighter bands. */
  private static final double MARGIN = 1e-11;

  /** With more lines than this, the shortest are made longer, and so further apart. */
  private static final int MOST_LINES = Breaks.MOST / 10;

  /** Where a joint is this many times as wide as a strip, it is worth two more lines. */
  private static final double JUMP = 3;

  private final Band band;
  private final Sense sense;
  private final Slack slack;
  private final double resolution;

  /**
   * Two budgets with the same values of λ.
   *
   * @param feasible where the inner one surely admits a plan
   */
  record Pair(Budget outer, Budget inner, List<Interval> feasible) {}

  /** A budget's two values at one λ. */
  private record Knot(double lambda, double outer, double inner) {}

  /**
   * Two parallel lines.
   *
   * @param leastGap the band's least gap between them, which they cannot get below
   */
  private record Strip(Interval interval, Polynomial outer, Polynomial inner, double leastGap) {
    double width() {
      return outer.at(0) - inner.at(0);
    }

    Knot at(double lambda) {
      double t = interval.share(lambda);
      return new Knot(lambda, outer.at(t), inner.at(t));
    }
  }

  BudgetFit(Result optimum, Slack slack, double resolution) {
    band = optimum.toBand();
    sense = optimum.sense();
    this.slack = slack;
    this.resolution = resolution;
  }

  /** Returns the stretches on which both sides of the band are finite, so that budgets exist. */
  List<Interval> finiteStretches() {
    IntervalSet stretches = new IntervalSet();
    for (Band.Cell cell : band.cells(band.range())) {
      if (cell.bound(Side.LOWER) != null && cell.bound(Side.UPPER) != null) {
        stretches.add(cell.interval());
      }
    }
    return stretches.toList();
  }

  /** Returns budgets on part of a finite stretch, at most a width apart where the band allows. */
  Pair fit(Interval stretch, double width) {
    List<Knot> knots = joined(evened(strips(stretch, width, resolution), width), width);
    List<Double> lambdas = knots.stream().map(Knot::lambda).toList();
    Budget inner =
        new Budget(lambdas, knots.stream().map(knot -> sense.sign() * knot.inner).toList());
    return new Pair(
        new Budget(lambdas, knots.stream().map(knot -> sense.sign() * knot.outer).toList()),
        inner,
        feasible(inner, width));
  }

  private List<Strip> strips(Interval stretch, double width, double shortest) {
    List<Strip> strips = new ArrayList<>();
    double from = stretch.from();
    double guess = POSITIVE_INFINITY;
    do {
      if (strips.size() == MOST_LINES) {
        return strips(stretch, width, 4 * shortest);
      }
      Strip next = longest(new Interval(from, stretch.to()), width, shortest, guess);
      strips.add(next);
      from = next.interval.to();
      guess = 4 * next.interval.width();
    } while (from < stretch.to());
    return strips;
  }

  /** A trial costs as much as it has cells, so the search starts at a guess of the length. */
  private Strip longest(Interval rest, double width, double shortest, double guess) {
    if (rest.width() <= 2 * shortest) {
      return strip(rest);
    }
    double from = rest.from();
    Strip best = strip(new Interval(from, from + shortest));
    double tooFar = POSITIVE_INFINITY;
    double end = Math.min(rest.to(), from + guess);
    while (best.interval.to() < rest.to() && tooFar - best.interval.to() > resolution) {
      Strip trial = strip(new Interval(from, end));
      if (isNarrow(trial, width)) {
        best = trial;
      } else {
        tooFar = end;
      }
      end =
          tooFar == POSITIVE_INFINITY
              ? Math.min(rest.to(), from + 2 * best.interval.width())
              : (best.interval.to() + tooFar) / 2;
    }
    return best;
  }

  /** A short last strip is worth less than two of middling length, whose budgets lie closer. */
  private List<Strip> evened(List<Strip> strips, double width) {
    int count = strips.size();
    if (count < 2) {
      return strips;
    }
    Interval both =
        new Interval(strips.get(count - 2).interval.from(), strips.get(count - 1).interval.to());
    List<Strip> halves = both.split(2).stream().map(this::strip).toList();
    if (halves.stream().anyMatch(half -> half.width() > width)) {
      return strips;
    }
    List<Strip> even = new ArrayList<>(strips.subList(0, count - 2));
    even.addAll(halves);
    return even;
  }

  private static boolean isNarrow(Strip strip, double width) {
    return strip.width() <= Math.max(width, 1.4 * strip.leastGap);
  }

  private Strip strip(Interval interval) {
    List<Band.Cell> cells = band.cells(interval);
    Piece chord =
        new Piece(
            interval,
            Polynomial.of(middle(cells.get(0), 0), middle(cells.get(cells.size() - 1), 1)),
            "",
            true);
    double above = NEGATIVE_INFINITY;
    double below = NEGATIVE_INFINITY;
    double leastGap = POSITIVE_INFINITY;
    double size = 0;
    for (Band.Cell cell : cells) {
      Polynomial line = chord.on(cell.interval());
      Polynomial lower = bound(cell, Side.LOWER);
      Polynomial upper = bound(cell, Side.UPPER);
      for (Polynomial ceiling : slack.ceilings(lower, upper)) {
        above = Math.max(above, ceiling.minus(line).max());
        size = Math.max(size, ceiling.norm());
      }
      double underBest = POSITIVE_INFINITY;
      for (Polynomial floor : slack.floors(lower, upper)) {
        underBest = Math.min(underBest, line.minus(floor).max());
        size = Math.max(size, floor.norm());
      }
      below = Math.max(below, underBest);
      double factor = slack.isRelative() ? 1 + slack.amount() : 1;
      leastGap = Math.min(leastGap, factor * upper.minus(lower).max() + MARGIN * size);
    }
    double margin = MARGIN * size + Double.MIN_NORMAL;
    return new Strip(
        interval,
        chord.polynomial().plus(above + margin),
        chord.polynomial().plus(-below - margin),
        leastGap + margin);
  }

  private double middle(Band.Cell cell, double t) {
    double optimum = (bound(cell, Side.LOWER).at(t) + bound(cell, Side.UPPER).at(t)) / 2;
    return optimum + slack.at(optimum);
  }

  private Polynomial bound(Band.Cell cell, Side side) {
    return Objects.requireNonNull(cell.bound(sense == Sense.MIN ? side : side.opposite()))
        .times(sense.sign());
  }

  /**
   * Two strips meet at the safer of their values. Where that is far from a strip's own, as at a
   * jump of f, a steep line leads back to it.
   */
  private List<Knot> joined(List<Strip> strips, double width) {
    List<Knot> knots = new ArrayList<>(List.of(strips.get(0).at(strips.get(0).interval.from())));
    for (int k = 0; k < strips.size(); k++) {
      Strip left = strips.get(k);
      Strip right = strips.get(Math.min(k + 1, strips.size() - 1));
      double lambda = left.interval.to();
      Knot before = left.at(lambda);
      Knot after = right.at(lambda);
      Knot joint =
          new Knot(
              lambda, Math.max(before.outer, after.outer), Math.min(before.inner, after.inner));
      if (needsRamp(left, joint, width)) {
        knots.add(left.at(lambda - resolution));
      }
      if (left.interval.width() > 0) {
        knots.add(joint);
      }
      if (needsRamp(right, joint, width)) {
        knots.add(right.at(lambda + resolution));
      }
    }
    return knots;
  }

  private boolean needsRamp(Strip strip, Knot joint, double width) {
    return joint.outer - joint.inner > JUMP * Math.max(width, strip.width())
        && strip.interval.width() > 4 * resolution;
  }

  /**
   * A line may admit plans only in part, as where a relative slack shrinks to nothing with f. That
   * part ends a width early, because an edge is steep where its last plan is lost.
   */
  private List<Interval> feasible(Budget inner, double width) {
    IntervalSet stretches = new IntervalSet();
    for (Piece line : inner.lines()) {
      List<Band.Cell> cells = band.cells(line.interval());
      if (cells.stream().allMatch(cell -> room(line, cell).min() > 0)) {
        stretches.add(line.interval());
      } else {
        IntervalSet roomy = new IntervalSet();
        for (Band.Cell cell : cells) {
          cell.inside(room(line, cell).plus(-width).nonNegative()).forEach(roomy::add);
        }
        roomy.toList().stream().filter(part -> part.width() > resolution).forEach(stretches::add);
      }
    }
    return stretches.toList();
  }

  /** Returns how far a budget lies above the best solution known. */
  private Polynomial room(Piece budget, Band.Cell cell) {
    return budget.on(cell.interval()).times(sense.sign()).minus(bound(cell, Side.UPPER));
  }
}
