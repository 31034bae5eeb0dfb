package dev.corridor.bounds.central;

import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Forecast;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import java.util.OptionalDouble;

/**
 * Joins interior points by repaired chords.
 *
 * <p>A band of 1% needs no vertex. An interior-point method is stopped at a fraction of the
 * tolerance, where each variable has room to move, and {@link ChordRepair} joins two such points on
 * the same sparse factorisation. No pivot is made, so a large model whose factor is thin closes in
 * about the time of one solve. With integers, {@link FixedIntegerBounds} applies it to the best
 * assignments.
 *
 * <p>Points stop at a gap of about 0.2 tolerances, and the gap at a chord's middle forecasts its
 * interval's. One ordering serves the whole run. There is no point where the program is infeasible
 * or unbounded, where a solution or a dual exceeds about a million typical sizes, or where the
 * equations are too ill-conditioned for the steps. With a dense factor, {@code chord} is faster.
 */
final class Central implements BoundMethod {
  /** The steps of a typical band. */
  private static final double STEPS = 300;

  /**
   * The work of a step for each column and coefficient, and for each operation of its
   * factorisation.
   */
  private static final double PER_NUMBER = 6;

  private static final double PER_FLOP = 0.01;

  /** What it takes for Java to compile the steps. */
  private static final double WARM_UP = 6e7;

  @Override
  public String summary() {
    return "joins interior points by repaired chords, with no solver";
  }

  @Override
  public Support support(Side side, boolean integers) {
    return integers && side == Side.LOWER ? Support.NONE : Support.DIRECT;
  }

  @Override
  public double cost() {
    return 30;
  }

  @Override
  public int order() {
    return 2;
  }

  @Override
  public boolean usesNaturalUnits() {
    return true;
  }

  @Override
  public boolean takesCurvedData() {
    return true;
  }

  @Override
  public boolean bringsPoints() {
    return true;
  }

  /** The cheap estimate comes first, so that a small model is not even ordered. */
  @Override
  public boolean closesWithin(Task task, double work) {
    int numbers = task.program().columns() + task.program().base().matrix().entries();
    return WARM_UP + STEPS * stepWork(numbers, 0) <= work
        && WARM_UP + STEPS * stepWork(numbers, Preprocessing.of(task).flops()) <= work;
  }

  static double stepWork(int numbers, double flops) {
    return PER_NUMBER * numbers + PER_FLOP * flops;
  }

  @Override
  public Forecast forecast(Task task) {
    return new Forecast(
        Preprocessing.of(task)
            .begun()
            .map(interior -> interior.gap(task.interval()))
            .orElse(OptionalDouble.empty()),
        cost());
  }

  @Override
  public Outcome bound(Side side, Task task) {
    if (task.leeway() < 1) {
      return Outcome.none("its witnesses are not exact enough for a proof");
    }
    if (task.program().hasIntegers()) {
      return FixedIntegerBounds.bound(task);
    }
    return Preprocessing.of(task)
        .interior()
        .map(interior -> interior.bound(side, task))
        .orElse(Outcome.none("the factor would be too dense"));
  }
}
