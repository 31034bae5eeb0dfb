package dev.corridor.toolkit;

import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Units;

/** The sizes and tolerances of a task in natural units; docs/guarantees.md has the rules. */
public final class Accuracy {
  private Accuracy() {}

  /** Returns the typical size of a row activity, a continuous column or a dual. */
  public static double typical() {
    return Units.TYPICAL;
  }

  /** Returns the size to measure the error of an objective value against, also when that is 0. */
  public static double objectiveSize(double value) {
    return Tolerances.objectiveSize(value);
  }

  /** Returns the error to expect in a floating-point sum whose terms add up to this size. */
  public static double rounding(double size) {
    return Tolerances.ROUNDING * size;
  }

  /**
   * Returns the size with which a coefficient times an entry of a witness counts towards an {@link
   * #allowance}.
   */
  public static double counted(double coefficient, double entry) {
    double factor = Math.abs(coefficient);
    double size = Math.abs(entry);
    return (factor > Tolerances.LEAST_UNIT ? factor : Tolerances.LEAST_UNIT)
        * (size < Tolerances.COUNTED ? size : Tolerances.COUNTED);
  }

  /**
   * Returns how far a witness may break a limit.
   *
   * @param coefficient the largest coefficient of an entry that is not 0; 1 for a column's limit
   * @param size the sum of the terms as they are {@link #counted}
   */
  public static double allowance(double coefficient, double size) {
    return Tolerances.allowance(coefficient < 1 ? coefficient : 1, size) / 2;
  }
}
