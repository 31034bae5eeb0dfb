package dev.corridor.analysis;

import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.solver.NaturalSolver;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Status;
import dev.corridor.toolkit.MovingSolver;
import java.util.function.BiConsumer;

/** Solves a program at evenly spaced points. It says nothing of what lies between them. */
public final class Sweep {
  private Sweep() {}

  /**
   * Solves from left to right on one thread, editing one loaded program and starting each solve
   * from the last one's basis or solution.
   *
   * @param solver a checked back end
   * @param limits the limits of each solve
   * @param listener receives each λ with its solution
   */
  public static void run(
      Solver solver,
      ParametricProgram program,
      Interval range,
      int points,
      SolveOptions limits,
      BiConsumer<Double, Solution> listener) {
    if (points < 1) {
      throw new InputException("a sweep needs at least 1 point, not " + points);
    }
    Solver natural = NaturalSolver.around(solver, NaturalProgram.units(program, range));
    try (MovingSolver moving = new MovingSolver(natural, program, range.from())) {
      for (int k = 0; k < points && !limits.cancellation().isRequested(); k++) {
        double lambda = range.at(k / Math.max(1.0, points - 1));
        moving.moveTo(lambda);
        Solution solution = moving.solve(limits);
        // A failed solve has started the back end afresh, and often passes then.
        listener.accept(
            lambda, solution.status() == Status.FAILED ? moving.solve(limits) : solution);
        if (program.hasIntegers()) {
          solution.primal().ifPresent(moving::setStart);
        }
      }
    }
  }
}
