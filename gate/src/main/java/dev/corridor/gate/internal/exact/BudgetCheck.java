package dev.corridor.gate.internal.exact;

import dev.corridor.core.Band;
import dev.corridor.core.Budget;
import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Slack;
import dev.corridor.solver.Sense;
import java.util.List;
import java.util.Optional;

/**
 * Tests in exact arithmetic that a budget lies on one side of f + slack, for every f that a band
 * allows. A relative slack gives max((1 + ε)f, (1 − ε)f), and each of the two is extreme at one
 * side of the band.
 */
public final class BudgetCheck {
  private final Band band;
  private final Slack slack;
  private final Sense sense;

  public BudgetCheck(Result optimum, Slack slack) {
    band = optimum.toBand();
    sense = optimum.sense();
    this.slack = slack;
  }

  /**
   * Returns a stretch on which a budget is not proved to be at least f + slack, for the upper side,
   * or at most that. The sides are those of the program that minimises.
   */
  public Optional<Interval> fault(Budget budget, Side side) {
    if (!band.range().contains(budget.interval())) {
      return Optional.of(budget.interval());
    }
    for (Piece line : budget.lines()) {
      for (Band.Cell cell : band.cells(line.interval())) {
        if (!holds(line, cell, side)) {
          return Optional.of(cell.interval());
        }
      }
    }
    return Optional.empty();
  }

  private boolean holds(Piece line, Band.Cell cell, Side side) {
    Side users = sense == Sense.MIN ? side : side.opposite();
    Piece near = cell.piece(users);
    Piece far = cell.piece(users.opposite());
    if (near == null || far == null || cell.infinite() != 0) {
      return false;
    }
    Interval part = cell.interval();
    Dyadic one = Dyadic.of(1);
    Dyadic amount = Dyadic.of(slack.amount());
    Fraction budget = on(line, part);
    List<Fraction> branches =
        slack.isRelative()
            ? List.of(
                on(near, part).times(one.plus(amount)),
                on(slack.amount() <= 1 ? near : far, part).times(one.minus(amount)))
            : List.of(on(near, part).plus(amount));
    return side == Side.UPPER
        ? branches.stream().allMatch(branch -> branch.isAtMost(budget))
        : branches.stream().anyMatch(budget::isAtMost);
  }

  /** Returns a piece on a part of its interval, as the program that minimises has it. */
  private Fraction on(Piece piece, Interval part) {
    Interval whole = piece.interval();
    double[] coefficients = piece.polynomial().times(sense.sign()).bernstein();
    Dyadic divisor = Dyadic.of(1);
    if (whole.width() == 0) {
      return new Fraction(Bernstein.of(coefficients[0]), divisor);
    }
    for (int k = 1; k < coefficients.length; k++) {
      divisor = divisor.times(Dyadic.of(whole.to()).minus(Dyadic.of(whole.from())));
    }
    return new Fraction(Bernstein.of(coefficients).on(whole, part), divisor);
  }

  /** A polynomial over a positive number. */
  private record Fraction(Bernstein above, Dyadic below) {
    Fraction times(Dyadic factor) {
      return new Fraction(above.times(Bernstein.constant(factor)), below);
    }

    Fraction plus(Dyadic amount) {
      return new Fraction(above.plus(Bernstein.constant(amount.times(below))), below);
    }

    boolean isAtMost(Fraction other) {
      return other.times(below).above.minus(times(other.below).above).isNonNegative();
    }
  }
}
