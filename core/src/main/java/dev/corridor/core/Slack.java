package dev.corridor.core;

import java.util.List;

/**
 * How much worse than the optimum f a plan may be, and still count.
 *
 * @param amount a share of |f|, or an amount in the objective's units
 * @param isRelative which of the two it is
 */
public record Slack(double amount, boolean isRelative) {
  /** Refuses an amount that is not positive. */
  public Slack {
    if (!(amount > 0 && Double.isFinite(amount))) {
      throw new InputException("the slack must be a finite number above 0, not " + amount);
    }
  }

  /** Returns the slack of a share of |f|. */
  public static Slack relative(double share) {
    return new Slack(share, true);
  }

  /** Returns the slack of an amount in the objective's units. */
  public static Slack absolute(double amount) {
    return new Slack(amount, false);
  }

  /** Returns the slack in the objective's units, where the optimum has some value. */
  public double at(double optimum) {
    return isRelative ? amount * Math.abs(optimum) : amount;
  }

  /**
   * Returns curves of which the highest is at least f + slack, for any f between two bounds of a
   * program that minimises. It rests on f + ε|f| = max((1 + ε)f, (1 − ε)f).
   */
  public List<Polynomial> ceilings(Polynomial lower, Polynomial upper) {
    return isRelative
        ? List.of(upper.times(1 + amount), (amount <= 1 ? upper : lower).times(1 - amount))
        : List.of(upper.plus(amount));
  }

  /** Returns curves of which each is at most f + slack, in the same way. */
  public List<Polynomial> floors(Polynomial lower, Polynomial upper) {
    return ceilings(/* lower= */ upper, /* upper= */ lower);
  }
}
