package dev.corridor.refinement;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.Solver;
import java.util.Map;

/**
 * What a refinement works on, towards what, and with what.
 *
 * @param program the user's program
 * @param range the range of λ
 * @param settings the goal and the limits
 * @param solvers the back end by its name, and after it one that repeats each mixed-integer solve
 *     if that is wanted
 * @param lower the methods for the lower side of the user's f
 * @param upper those for its upper side
 * @param installed all methods, which may predict gaps and prove stretches infeasible or unbounded
 */
public record Setup(
    ParametricProgram program,
    Interval range,
    Settings settings,
    Map<String, Solver> solvers,
    Methods lower,
    Methods upper,
    Methods installed) {
  /** Returns the same work on another range, with other settings. */
  public Setup on(Interval otherRange, Settings otherSettings) {
    return new Setup(program, otherRange, otherSettings, solvers, lower, upper, installed);
  }
}
