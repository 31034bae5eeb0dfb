package dev.corridor.solver;

/**
 * The tolerances that a band's guarantee rests on; docs/guarantees.md states them for users. All
 * sizes are in natural {@link Units}.
 */
public final class Tolerances {
  /** A witness may break a limit by this much, times the limit's unit, plus the next constant. */
  public static final double ABSOLUTE = 1e-7;

  /** A witness may also break a limit by this share of the terms that were summed to test it. */
  public static final double RELATIVE = 1e-9;

  /** An entry of a witness counts among those terms up to this size, so a huge one buys nothing. */
  public static final double COUNTED = 1e3 * Units.TYPICAL;

  /**
   * The least unit of a row, and the least that a coefficient counts with among the terms. So a
   * witness may overlook the dust, of 1e-14 and less, that cancellations leave in a model's data.
   */
  public static final double LEAST_UNIT = 1e-5;

  /** Both allowances shrink by this factor for proofs of infeasibility and for rays. */
  public static final double RAY = 0.1;

  /**
   * Such a proof must outweigh its violations for solutions this many times larger than the data.
   */
  public static final double HORIZON = 1e6;

  /** The relative difference below which two objective values agree. */
  public static final double AGREEMENT = 1e-6;

  /** The same for two checked bounds, which have margins, and so cross only by noise. */
  public static final double CLOSE_AGREEMENT = 1e-8;

  /** The share by which a mixed-integer solver's proven bound is loosened. */
  public static final double SOLVER_WORD = 1e-9;

  /**
   * A wrong sign above this share of its own terms is more than their rounding or a solver's error.
   */
  public static final double UNEXPLAINED = 1e-3;

  /**
   * The share by which a stated value may overstate its witness and still be moved, not refused.
   */
  public static final double OVERSTATEMENT = 1e-5;

  /**
   * A row that implies a column's limit is first loosened by this share of its terms, far more than
   * rounding can take.
   */
  public static final double PROPAGATION = 1e-9;

  /**
   * An integer column's implied limit is not rounded past a whole number that it misses by this.
   */
  public static final double NEARLY_WHOLE = 1e-6;

  /**
   * The relative error allowed for in sums of floating-point numbers, and in a curved datum that is
   * taken to stay between its ends.
   */
  public static final double ROUNDING = 1e-13;

  /** A back end's residual may be this share of its terms; solvers work to 1e-7 after scaling. */
  public static final double RESIDUAL = 1e-6;

  /** The share of the objective by which a back end's optimum may differ from its bound. */
  public static final double DUALITY_GAP = 1e-7;

  /** That gap may also be this share of the terms that were summed, where they cancel. */
  public static final double CANCELLATION = 1e-11;

  /** How far from whole a back end's integer column may be, before it is rounded. */
  public static final double INTEGRALITY = 1e-5;

  /** The least violation or descent that confirms a back end's "infeasible" or "unbounded". */
  public static final double CLEAR = 1e-8;

  /** A coefficient up to this size is what a cancellation left, and may be overlooked. */
  public static final double DUST = 1e-14;

  /** An entry this far below 1, its row's largest and its column's says nothing about units. */
  public static final double OUTLIER = 1e-8;

  /** The same in the releases whose certificates are checked in {@link Units#former} units. */
  public static final double FORMER_OUTLIER = 1e-10;

  /**
   * No integer search is shown a coefficient up to this size. Searches drop those up to 1e-9, and
   * their presolve cuts off optima beside somewhat larger ones.
   */
  public static final double TINY = 1e-7;

  /** What a row may be off by, far within any search's tolerance. */
  public static final double HARMLESS = 1e-9;

  /** An integer column's coefficient above this is a big-M, which is tightened before a search. */
  public static final double BIG_M = 1e5;

  /**
   * No search is shown a big-M above this many times the least limit of a row. A column that is
   * within 1e-7 of whole would buy much of that, and searches then prune optima.
   */
  public static final double TRUSTED_RATIO = 2e6;

  /** Nor one above this, beside which a fixed cost is lost in the tolerance of reduced costs. */
  public static final double TRUSTED_M = 1e7;

  /**
   * Runs before natural units had an allowance in the user's units, which grew with the witness.
   * Their records keep it up to this share of a typical size, which no witness raises.
   */
  public static final double EARLIER_CEILING = 1e-2;

  /** What such a record may break a limit by without paying for it. */
  public static final double EARLIER_FREE = 1e-4;

  /** Those runs did not hold down a proof's violations, so it has this share of the horizon. */
  public static final double EARLIER_HORIZON = 1e-4;

  /** The highest degree of a piece. The work to compare two grows with its cube. */
  public static final int MOST_DEGREE = 128;

  /** The most levels of a witness, whose piece then has at most that degree. */
  public static final int MOST_LEVELS = MOST_DEGREE / 2 - 2;

  private Tolerances() {}

  /** Returns how far a limit may be broken, given its unit and the size of the terms tested. */
  public static double allowance(double unit, double size) {
    return ABSOLUTE * unit + RELATIVE * size;
  }

  /** Returns the size that an objective value's error is measured against. */
  public static double objectiveSize(double value) {
    return Math.max(Units.OBJECTIVE, Math.abs(value));
  }
}
