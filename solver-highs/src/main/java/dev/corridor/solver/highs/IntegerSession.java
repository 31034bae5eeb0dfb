package dev.corridor.solver.highs;

import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.Deadline;
import dev.corridor.solver.backend.ProgramSession;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A mixed-integer program in HiGHS. A search gains nothing from an earlier one, so each has an
 * instance of its own.
 *
 * <p>HiGHS looks for a request to stop only between the steps of its search, and the first linear
 * relaxation is one step. So the search runs on another thread, and a caller that cancels goes on
 * without it. The search then ends by itself after that step.
 */
final class IntegerSession extends ProgramSession {
  private static final long POLL_MILLIS = 10;

  /** How many polls a cancelled search has to hand over its incumbent and bound. */
  private static final int GRACE_POLLS = 20;

  private static final double TOLERANCE = 1e-7;

  IntegerSession(LinearProgram program) {
    super(program);
  }

  @Override
  protected Solution solve(LinearProgram program, @Nullable Vector start, Deadline deadline) {
    FutureTask<Solution> search = new FutureTask<>(() -> search(program, start, deadline));
    Thread thread = new Thread(search, "corridor-highs");
    thread.setDaemon(true);
    thread.start();
    boolean interrupted = false;
    try {
      for (int polls = 0; polls < GRACE_POLLS; ) {
        try {
          return search.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillSearching) {
          polls += deadline.options().cancellation().isRequested() ? 1 : 0;
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      return Solution.of(Status.CANCELLED);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static Solution search(LinearProgram program, @Nullable Vector start, Deadline deadline) {
    SolveOptions options = deadline.options();
    try (HighsModel model = new HighsModel(program, empty -> configure(empty, options))) {
      if (start != null) {
        startFrom(model, start);
      }
      model.limitTime(deadline.seconds());
      int status = model.run(options.cancellation(), false);
      long work = model.iterations();
      // Its "unbounded" speaks of the relaxation, and there may be no integer point.
      return model
          .outcome(
              status == HighsApi.UNBOUNDED ? HighsApi.UNBOUNDED_OR_INFEASIBLE : status,
              options.cancellation(),
              program.cost(),
              ending -> read(model, program, ending))
          .withWork(work);
    }
  }

  private static void configure(HighsModel model, SolveOptions options) {
    model.option("mip_rel_gap", 0.0);
    model.option("mip_abs_gap", options.absoluteGap());
    model.option("mip_feasibility_tolerance", TOLERANCE);
    model.option("mip_max_nodes", (int) Math.min(Integer.MAX_VALUE, options.nodes()));
    if (!options.presolve()) {
      model.option("presolve", "off");
    }
  }

  private static void startFrom(HighsModel model, Vector start) {
    model.setStart(start);
    // With a good start the search is mostly a proof, which these only slow down.
    model.option("mip_allow_restart", false);
    model.option("mip_heuristic_run_feasibility_jump", false);
    model.option("mip_heuristic_run_rens", false);
    model.option("mip_heuristic_run_root_reduced_cost", false);
    model.option("mip_pscost_minreliable", 1);
    model.option("mip_pool_soft_limit", 500);
  }

  private static Solution read(HighsModel model, LinearProgram program, Status status) {
    Solution solution =
        Solution.of(status).withBound(model.measure("mip_dual_bound") + program.constant());
    return model.info("primal_solution_status") == HighsApi.FEASIBLE_POINT
        ? model.withPoint(solution, program.cost(), program.constant(), false)
        : solution;
  }
}
