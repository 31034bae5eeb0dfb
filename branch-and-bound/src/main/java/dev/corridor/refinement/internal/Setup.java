package dev.corridor.refinement.internal;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.solver.Sense;
import java.util.Map;
import java.util.Objects;

/**
 * What a refinement works on, towards what, and with what.
 *
 * @param program the user's program
 * @param methods the methods for each side of the user's f
 * @param installed all methods, which may predict gaps and prove stretches infeasible or unbounded
 */
public record Setup(
    ParametricProgram program,
    Interval range,
    Goal goal,
    BackEnds backEnds,
    Map<Side, Methods> methods,
    Methods installed) {
  /** Returns the same work on another range, towards another goal. */
  public Setup on(Interval otherRange, Goal otherGoal) {
    return new Setup(program, otherRange, otherGoal, backEnds, methods, installed);
  }

  /** Returns the side of the user's f that a side of the program that minimises stands for. */
  Side usersSide(Side side) {
    return program.sense() == Sense.MIN ? side : side.opposite();
  }

  /** Returns the methods for a side of the program that minimises. */
  Methods methodsFor(Side side) {
    return Objects.requireNonNull(methods.get(usersSide(side)));
  }
}
