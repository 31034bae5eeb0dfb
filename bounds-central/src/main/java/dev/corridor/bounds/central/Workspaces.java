package dev.corridor.bounds.central;

import dev.corridor.core.method.Task;
import dev.corridor.factorisation.Elimination;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** The work space of one program, of which each thread borrows its own. */
final class Workspaces {
  private final StandardForm form;
  private final Elimination elimination;
  private final double stepWork;
  private final Deque<PredictorCorrector> idle = new ArrayDeque<>();

  Workspaces(StandardForm form, Elimination elimination) {
    this.form = form;
    this.elimination = elimination;
    stepWork = Central.stepWork(form.columns + form.row.length, elimination.flops());
  }

  /** Lends a solver, and counts its steps as a task's work. */
  <T> T lend(Task task, Function<PredictorCorrector, T> work) {
    PredictorCorrector solver;
    synchronized (this) {
      solver = idle.poll();
    }
    solver = solver != null ? solver : new PredictorCorrector(form, elimination);
    long before = solver.newton.factorisations();
    try {
      return work.apply(solver);
    } finally {
      task.countWork((solver.newton.factorisations() - before) * stepWork);
      synchronized (this) {
        idle.push(solver);
      }
    }
  }

  /** Returns the test of whether a task's run has been stopped or is out of time. */
  static BooleanSupplier isOver(Task task) {
    return () -> task.options().cancellation().isRequested() || task.options().seconds() <= 0;
  }
}
