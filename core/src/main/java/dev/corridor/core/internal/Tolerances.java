package dev.corridor.core.internal;

/** The tolerances that a band's guarantee rests on; docs/guarantees.md states them for users. */
public final class Tolerances {
  /** A witness may break a limit by this much, times the limit's unit, plus the next constant. */
  public static final double ABSOLUTE = 1e-7;

  /** A witness may also break a limit by this share of the terms that were summed to test it. */
  public static final double RELATIVE = 1e-9;

  /** Both allowances shrink by this factor for proofs of infeasibility and for rays. */
  public static final double RAY = 0.1;

  /** The relative difference below which two objective values agree. */
  public static final double AGREEMENT = 1e-6;

  /** The share by which a mixed-integer solver's proven bound is loosened. */
  public static final double SOLVER_WORD = 1e-9;

  /** The relative error allowed for in sums of floating-point numbers. */
  public static final double ROUNDING = 1e-13;

  private Tolerances() {}

  /** Returns how far a limit may be broken, given its unit and the size of the terms tested. */
  public static double allowance(double unit, double size) {
    return ABSOLUTE * unit + RELATIVE * size;
  }
}
