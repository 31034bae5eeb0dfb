package dev.corridor.bounds.lagrangian;

import dev.corridor.core.method.Task;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The subproblems of one interval, each tighter than the one before and loaded when first needed.
 *
 * <p>If the subproblem is unbounded even with the coefficient-wise relaxation, each moving
 * inequality becomes an equality with a slack, which is priced too. That is the form of the paper's
 * dual, and it decides most upper bounds.
 */
final class Subproblems implements AutoCloseable {
  private final Task task;
  private final List<Supplier<Subproblem>> choices;
  private final List<Loaded> loaded = new ArrayList<>();

  private record Loaded(Subproblem subproblem, IncrementalSolver solver) {}

  Subproblems(Task task, List<Supplier<Subproblem>> choices) {
    this.task = task;
    this.choices = choices;
  }

  /**
   * Finds h(ρ, λ) in the first subproblem that is not unbounded. The duals that come back are for
   * the rows of the task's program.
   */
  Solution solve(Vector rho, double lambda) {
    Solution solution = Solution.of(Status.UNBOUNDED);
    for (int k = 0; k < choices.size() && solution.status() == Status.UNBOUNDED; k++) {
      if (k == loaded.size()) {
        Subproblem subproblem = choices.get(k).get();
        loaded.add(new Loaded(subproblem, task.solver().open(subproblem.program())));
      }
      Loaded current = loaded.get(k);
      current.subproblem().price(current.solver(), rho, lambda);
      solution = current.solver().solve(task.options());
      if (solution.duals().isPresent()) {
        return solution.withDuals(current.subproblem().multipliers().apply(solution.duals().get()));
      }
      solution.primal().ifPresent(current.solver()::setStart);
    }
    return solution;
  }

  @Override
  public void close() {
    loaded.forEach(each -> each.solver().close());
  }
}
