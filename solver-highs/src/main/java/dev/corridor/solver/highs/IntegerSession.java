package dev.corridor.solver.highs;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.Deadline;
import dev.corridor.solver.backend.ProgramSession;
import java.util.Set;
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
  private static final long BRIEF = 100;

  private static final Set<Integer> ENDS_OF_SEARCH =
      Set.of(
          HighsApi.OPTIMAL,
          HighsApi.INFEASIBLE,
          HighsApi.OBJECTIVE_BOUND,
          HighsApi.TIME_LIMIT,
          HighsApi.ITERATION_LIMIT,
          HighsApi.NODE_LIMIT,
          HighsApi.INTERRUPTED);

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
    try (HighsModel model =
        new HighsModel(program, empty -> configure(empty, options, start != null))) {
      if (start != null) {
        model.setStart(start);
      }
      double cutoff =
          program.sense() == Sense.MIN
              ? options.cutoff().orElse(POSITIVE_INFINITY)
              : POSITIVE_INFINITY;
      model.option("objective_bound", cutoff - program.constant());
      model.limitTime(deadline.seconds());
      int status = model.run(options.cancellation(), false);
      long work = model.iterations();
      if (cutoff < POSITIVE_INFINITY && ENDS_OF_SEARCH.contains(status)) {
        return belowCutoff(model, program, status, cutoff, options.absoluteGap()).withWork(work);
      }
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

  /**
   * HiGHS drops the nodes above a cutoff, and then gives its answer as if they did not exist. So
   * nothing beyond the cutoff has been proved.
   */
  private static Solution belowCutoff(
      HighsModel model, LinearProgram program, int status, double cutoff, double gap) {
    boolean isCancelled = status == HighsApi.INTERRUPTED;
    Solution found = read(model, program, isCancelled ? Status.CANCELLED : Status.LIMIT);
    if (status == HighsApi.INFEASIBLE) {
      return found.withBound(cutoff);
    }
    if (status == HighsApi.OPTIMAL && found.bound().isEmpty()) {
      // Its presolve has found nothing below the cutoff, and it has kept the start.
      return found.withBound(Math.min(cutoff, found.objective() - gap));
    }
    return status == HighsApi.OPTIMAL && found.objective() < cutoff
        ? read(model, program, Status.OPTIMAL)
        : found.withBound(Math.min(cutoff, found.bound().orElse(Double.NaN)));
  }

  private static void configure(HighsModel model, SolveOptions options, boolean hasStart) {
    if (hasStart) {
      configureProof(model);
    }
    model.option("mip_rel_gap", 0.0);
    model.option("mip_abs_gap", options.absoluteGap());
    model.option("mip_feasibility_tolerance", TOLERANCE);
    model.option("mip_max_nodes", (int) Math.min(Integer.MAX_VALUE, options.nodes()));
    if (options.nodes() > 1 && options.nodes() <= BRIEF) {
      // So few nodes are for a quick solution, and sub-searches and strong branching would outlast
      // them.
      model.option("mip_heuristic_run_rins", false);
      model.option("mip_pscost_minreliable", 0);
    }
    if (!options.presolve()) {
      model.option("presolve", "off");
    }
  }

  /** With a good start the search is mostly a proof, which these only slow down. */
  private static void configureProof(HighsModel model) {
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
