package dev.corridor.bounds.lagrangian;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;

/** Finds the Lagrangian lines of one interval. */
final class Segments {
  private final Task task;
  private final ParametricProgram program;
  private final Interval interval;
  private final Subproblems subproblems;

  Segments(Task task, Subproblems subproblems) {
    this.task = task;
    this.subproblems = subproblems;
    program = task.program();
    interval = task.interval();
  }

  /** Returns the line whose multipliers are the duals at one end of the interval. */
  Outcome from(double end) {
    Solution optimum =
        program.hasIntegers() ? task.solve(program.relaxed().at(end)) : task.optimum(end);
    if (!optimum.isOptimal()) {
      return Outcome.none("an end has no duals, because it is " + optimum.describe());
    }
    Vector rho = onMovingRows(optimum.duals().orElseThrow());
    return program.hasIntegers() ? onSolversWord(rho) : witnessed(end, optimum, rho);
  }

  /** A multiplier that points at an absent limit is noise, and becomes 0. */
  private Vector onMovingRows(Vector y) {
    Limits rows = program.base().rows();
    return Vector.tabulate(
        y.size(),
        i ->
            program.rowMoves(i) && Double.isFinite(y.get(i) > 0 ? rows.low(i) : rows.high(i))
                ? y.get(i)
                : 0);
  }

  /** By strong duality, the optimum at the multipliers' own end solves the subproblem there. */
  private Outcome witnessed(double end, Solution optimum, Vector rho) {
    Vector own = optimum.duals().orElseThrow();
    if (interval.width() == 0) {
      return line(own, optimum.objective(), own, optimum.objective());
    }
    boolean fromStart = end == interval.from();
    Solution far = subproblems.solve(rho, fromStart ? interval.to() : interval.from());
    if (!far.isOptimal()) {
      return none(far);
    }
    Vector other = rho.plus(1, far.duals().orElseThrow());
    return fromStart
        ? line(own, optimum.objective(), other, far.objective())
        : line(other, far.objective(), own, optimum.objective());
  }

  private Outcome line(Vector startDuals, double start, Vector endDuals, double end) {
    return Outcome.of(
        Claim.lower(interval, Curve.line(startDuals, endDuals)).stating(Polynomial.of(start, end)));
  }

  private Outcome onSolversWord(Vector rho) {
    Solution start = subproblems.solve(rho, interval.from());
    if (start.status() == Status.INFEASIBLE) {
      return Outcome.of(Claim.infeasible(interval));
    }
    if (start.bound().isEmpty()) {
      return none(start);
    }
    Solution end = interval.width() == 0 ? start : subproblems.solve(rho, interval.to());
    if (end.bound().isEmpty()) {
      return none(end);
    }
    return Outcome.of(
        Claim.provenLower(
            interval, Polynomial.of(start.bound().getAsDouble(), end.bound().getAsDouble())));
  }

  private static Outcome none(Solution solution) {
    return Outcome.none("the Lagrangian subproblem is " + solution.describe());
  }
}
