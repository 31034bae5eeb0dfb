package dev.corridor.refinement.internal.run;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.method.Incumbents;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.solver.NaturalSolver;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Vector;
import java.util.List;
import java.util.Optional;

/** A run and its integer assignments, as a method sees them that works in the user's units. */
record InUserUnits(Run run, Incumbents pool, NaturalProgram natural) implements Run, Incumbents {
  @Override
  public Solver solver() {
    return NaturalSolver.around(run.solver());
  }

  @Override
  public SolveOptions options() {
    SolveOptions options = run.options();
    return options.withAbsoluteGap(natural.back().objective() * options.absoluteGap());
  }

  @Override
  public double tolerance() {
    return natural.back().objective() * run.tolerance();
  }

  @Override
  public Interval range() {
    return run.range();
  }

  @Override
  public boolean knowsTolerance() {
    return run.knowsTolerance();
  }

  @Override
  public double resolution() {
    return run.resolution();
  }

  @Override
  public boolean refines() {
    return run.refines();
  }

  @Override
  public double known(Side side, double lambda) {
    return natural.back().objective() * run.known(side, lambda);
  }

  @Override
  public boolean solved(double lambda, Solution solution) {
    return run.solved(lambda, natural.there().solution(solution));
  }

  @Override
  public void offer(double lambda, Vector x) {
    pool.offer(lambda, natural.there().point(x));
  }

  @Override
  public Optional<Incumbent> best(double lambda) {
    return pool.best(lambda).map(this::toUser);
  }

  @Override
  public List<Incumbent> take(Interval interval, int count) {
    return pool.take(interval, count).stream().map(this::toUser).toList();
  }

  private Incumbent toUser(Incumbent member) {
    return new Incumbent(member.lambda(), natural.back().point(member.x()));
  }
}
