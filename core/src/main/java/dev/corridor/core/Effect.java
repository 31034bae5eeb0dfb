package dev.corridor.core;

import java.util.List;

/**
 * How far one parameter moves the optimum: its largest less its smallest value, over the part of
 * the range that is not {@linkplain Result#infeasible infeasible}, {@linkplain Result#unbounded
 * unbounded} or {@linkplain #leftOut left out}. Immutable.
 */
public final class Effect {
  private final Result band;
  private final FinitePart part;
  private final Extreme smallest;
  private final Extreme largest;

  private Effect(Result band) {
    this.band = band;
    part = new FinitePart(band);
    smallest = part.isEmpty() ? band.smallest() : part.extreme(Side.LOWER);
    largest = part.isEmpty() ? band.largest() : part.extreme(Side.UPPER);
  }

  /** Returns what a band proves of its parameter's effect. */
  public static Effect of(Result band) {
    return new Effect(band);
  }

  /** Returns the parameter's name. */
  public String name() {
    return band.parameter();
  }

  /** Returns the parameter's band, which need be tight only near its extremes. */
  public Result band() {
    return band;
  }

  /**
   * Returns whether the model may have an optimum anywhere in the range. If not, the effect is 0.
   */
  public boolean hasValues() {
    return !part.isEmpty();
  }

  /** Returns an enclosure of the smallest finite f. */
  public Extreme smallest() {
    return smallest;
  }

  /** Returns an enclosure of the largest finite f. */
  public Extreme largest() {
    return largest;
  }

  /** Returns a value that the effect is not below. */
  public double atLeast() {
    return hasValues() ? Math.max(0, Math.nextDown(largest.atLeast() - smallest.atMost())) : 0;
  }

  /** Returns a value that the effect is not above, which is infinite where a bound is missing. */
  public double atMost() {
    return hasValues() ? Math.max(0, Math.nextUp(largest.atMost() - smallest.atLeast())) : 0;
  }

  /**
   * Returns the slivers beside an infeasible or unbounded place on which a bound is missing. They
   * hold the edge of that place, and are not part of the effect.
   */
  public List<Interval> leftOut() {
    return part.leftOut();
  }

  /**
   * Returns whether the smallest f, for the lower side, or the largest is proved to lie inside the
   * range, so that solves at its two ends would miss it.
   */
  public boolean isInside(Side direction) {
    return hasValues() && part.isInside(direction == Side.LOWER ? smallest : largest, direction);
  }
}
