package dev.corridor.refinement;

import dev.corridor.core.Interval;
import dev.corridor.core.method.Task;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.refinement.internal.task.BandView;
import dev.corridor.refinement.internal.task.Instance;
import dev.corridor.refinement.internal.task.Meter;
import dev.corridor.refinement.internal.task.Run;
import dev.corridor.refinement.internal.task.UnitViews;
import dev.corridor.solver.CheckedSolver;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import java.util.Map;
import java.util.concurrent.Semaphore;

/**
 * Tasks on one program as a refinement makes them, but with no band, tolerance or time limit, for
 * trying a method on its own.
 */
public final class Tasks implements AutoCloseable {
  private final Instance instance;

  /** Takes a back end that is not yet checked. */
  public Tasks(NaturalProgram natural, Solver backEnd) {
    Interval range = natural.range();
    Run run =
        new Run(
            new CheckedSolver(backEnd),
            range,
            1e-6 * range.width(),
            false,
            SolveOptions::unlimited,
            () -> 0,
            () -> true,
            () -> new Semaphore(1),
            new Meter());
    instance = UnitViews.of(run, BandView.EMPTY, natural);
  }

  /** Returns the task of an interval, in natural units. */
  public Task on(Interval interval) {
    return instance.task(interval);
  }

  /** Returns the solves that are nearest to an interval, which price a witness's violations. */
  public Map<Double, Solution> optimaAround(Interval interval) {
    return instance.points().pricesAround(interval);
  }

  @Override
  public void close() {
    instance.close();
  }
}
