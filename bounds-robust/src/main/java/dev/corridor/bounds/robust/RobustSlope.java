package dev.corridor.bounds.robust;

import dev.corridor.core.InputException;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Solution;
import java.util.OptionalDouble;

/**
 * The robust line of a fixed slope, from the paper: the lowest bound of that slope that comes from
 * a solution x = y + λz which is feasible on the whole interval.
 *
 * <pre>
 * f(λ) ≤ min c·y + λδ   subject to  c·z = δ  and  y + λz feasible throughout
 * </pre>
 *
 * <p>A slope is that of the bound as the user sees it, in the objective's units per unit of λ. It
 * is the same for both sides and both senses: the method negates it itself where it works on a
 * negated objective or on the dual.
 *
 * <p>It costs one solve of a program twice the size, and is for linear programs only. {@code
 * robust-envelope} is the best of all slopes at once, at several times the cost.
 */
public final class RobustSlope implements BoundMethod {
  private final OptionalDouble slope;

  private RobustSlope(OptionalDouble slope) {
    this.slope = slope;
  }

  /** Returns {@code robust-slope}, whose slope on an interval is that between f at its two ends. */
  public static RobustSlope pairwise() {
    return new RobustSlope(OptionalDouble.empty());
  }

  /** Returns the method with one finite slope on every interval; 0 is {@code robust-yzflat}. */
  public static RobustSlope of(double slope) {
    if (!Double.isFinite(slope)) {
      throw new InputException("a slope must be a finite number, not " + slope);
    }
    return new RobustSlope(OptionalDouble.of(slope));
  }

  @Override
  public String summary() {
    if (slope.isEmpty()) {
      return "the line of an affine solution, with the slope between the two ends' optima";
    }
    return slope.getAsDouble() == 0
        ? "a constant from an affine solution whose objective does not move"
        : "the line of an affine solution, with the slope " + slope.getAsDouble();
  }

  @Override
  public Support support(Side side, boolean integers) {
    return AffineProgram.support(side, integers);
  }

  @Override
  public double cost() {
    return 5;
  }

  @Override
  public int order() {
    return slope.isEmpty() ? 2 : 1;
  }

  @Override
  public boolean usesNaturalUnits() {
    return true;
  }

  @Override
  public Outcome bound(Side side, Task task) {
    if (slope.isPresent()) {
      return withRise(
          task, task.sign() * task.scale() * slope.getAsDouble() * task.interval().width());
    }
    Solution start = task.optimum(task.interval().from());
    Solution end = task.optimum(task.interval().to());
    if (!start.isOptimal() || !end.isOptimal()) {
      return Outcome.none(
          "there is no slope, because an end is " + (start.isOptimal() ? end : start).describe());
    }
    return withRise(task, end.objective() - start.objective());
  }

  private static Outcome withRise(Task task, double rise) {
    if (!Double.isFinite(rise)) {
      return Outcome.none("the slope is too steep for the interval");
    }
    try (AffineProgram affine = new AffineProgram(task, -1, 1)) {
      affine.require(rise, rise);
      return affine.outcome(affine.lowestAt(0.5));
    }
  }
}
