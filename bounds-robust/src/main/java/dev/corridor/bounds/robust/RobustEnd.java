package dev.corridor.bounds.robust;

import static java.lang.Double.NEGATIVE_INFINITY;

import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Solution;
import dev.corridor.toolkit.Accuracy;
import java.util.List;

/**
 * The left and right robust lines of the paper: of the affine solutions that are lowest at one end,
 * the one that is lowest at the other.
 *
 * <p>It costs two solves of {@link AffineProgram}, the second warm. The line is the tightest there
 * is at its own end, and may be very loose at the other; {@link RobustSlope} balances the two.
 */
final class RobustEnd implements BoundMethod {
  /**
   * The shares by which the first optimum may be given up, tried in turn. Held exactly, rounding
   * can make the second program infeasible.
   */
  private static final List<Double> SLACKS = List.of(1e-12, 1e-9, 1e-7);

  private final double first;

  private RobustEnd(double first) {
    this.first = first;
  }

  static RobustEnd left() {
    return new RobustEnd(0);
  }

  static RobustEnd right() {
    return new RobustEnd(1);
  }

  @Override
  public String summary() {
    return "the line of an affine solution that is tightest at the "
        + (first == 0 ? "left" : "right")
        + " end";
  }

  @Override
  public Support support(Side side, boolean integers) {
    return AffineProgram.support(side, integers);
  }

  @Override
  public double cost() {
    return 8;
  }

  @Override
  public boolean usesNaturalUnits() {
    return true;
  }

  @Override
  public Outcome bound(Side side, Task task) {
    try (AffineProgram affine = new AffineProgram(task, 1 - first, first)) {
      Solution best = affine.lowestAt(first);
      if (best.isOptimal()) {
        double value = best.objective();
        for (double slack : SLACKS) {
          affine.require(NEGATIVE_INFINITY, value + slack * Accuracy.objectiveSize(value));
          Solution second = affine.lowestAt(1 - first);
          if (second.isOptimal()) {
            return affine.outcome(second);
          }
        }
      }
      // The first line is a bound too, also when the other end is unbounded.
      return affine.outcome(best);
    }
  }
}
