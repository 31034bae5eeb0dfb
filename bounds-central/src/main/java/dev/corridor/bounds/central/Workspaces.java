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
  private final Deque<PredictorCorrector> idle = new ArrayDeque<>();

  Workspaces(StandardForm form, Elimination elimination) {
    this.form = form;
    this.elimination = elimination;
  }

  <T> T lend(Function<PredictorCorrector, T> work) {
    PredictorCorrector solver;
    synchronized (this) {
      solver = idle.poll();
    }
    solver = solver != null ? solver : new PredictorCorrector(form, elimination);
    try {
      return work.apply(solver);
    } finally {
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
