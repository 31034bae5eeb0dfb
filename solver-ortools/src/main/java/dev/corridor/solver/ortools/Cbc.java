package dev.corridor.solver.ortools;

import com.sun.jna.Pointer;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.Algorithm;
import dev.corridor.solver.backend.Deadline;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;

/**
 * Solves a mixed-integer program with CBC, which stops at a limit but cannot be interrupted.
 *
 * @param api the library
 */
record Cbc(CoinApi api) implements Algorithm {
  /** CBC keeps its settings in globals, so the whole process shares one turn at it. */
  private static final Lock TURN = new ReentrantLock(true);

  /** CBC skips nodes that improve by less than this, so it comes off the bound. */
  private static final double INCREMENT = 1e-7;

  /** Costs are scaled up to this size, to make the increment small beside them. */
  private static final double COST_SIZE = 1024;

  /** CBC writes a missing bound as a huge number. */
  private static final double NO_BOUND = 1e40;

  @Override
  public Solution solve(LinearProgram program, Deadline deadline) {
    try {
      while (!TURN.tryLock(10, TimeUnit.MILLISECONDS)) {
        if (deadline.isOver()) {
          return deadline.cutShort();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Solution.of(Status.CANCELLED);
    }
    try {
      // CBC's clock starts with the model, and must not run out before the deadline does.
      double seconds = deadline.seconds() + 0.01;
      Pointer model = api.Cbc_newModel();
      try {
        api.Cbc_setParameter(model, "timeMode", "elapsed");
        api.Cbc_setParameter(model, "seconds", Double.toString(Math.min(1e11, seconds)));
        return search(model, program, deadline);
      } finally {
        api.Cbc_deleteModel(model);
      }
    } finally {
      TURN.unlock();
    }
  }

  private Solution search(Pointer model, LinearProgram program, Deadline deadline) {
    double largest = program.cost().norm();
    double scale =
        largest == 0
            ? 1
            : Math.max(
                1,
                Math.scalb(
                    1.0, Math.min(200, Math.getExponent(COST_SIZE / largest * Math.sqrt(2)))));
    double factor = program.sense().sign() * scale;
    CoinApi.Loading loading = api::Cbc_loadProblem;
    loading.load(model, program, factor);
    program.integers().stream().forEach(j -> api.Cbc_setInteger(model, j));
    double gap = Math.min(1e19, scale * deadline.options().absoluteGap());
    configure(model, gap, deadline);
    api.Cbc_solve(model);
    long work = Math.max(api.Cbc_getIterationCount(model), 10L * api.Cbc_getNodeCount(model));
    // When time runs out inside a relaxation, CBC may take the node or the program for infeasible.
    boolean late = deadline.seconds() == 0;
    boolean stopped = api.Cbc_status(model) == 1;
    boolean optimal = !late && api.Cbc_isProvenOptimal(model) != 0;
    Pointer point = api.Cbc_bestSolution(model);
    if (!late && !stopped && (!optimal || point == null)) {
      Solution answer =
          api.Cbc_isProvenInfeasible(model) != 0
              ? Solution.of(Status.INFEASIBLE)
              : Solution.failed("CBC ended with status " + api.Cbc_secondaryStatus(model));
      return answer.withWork(work);
    }
    Solution answer = (optimal ? Solution.of(Status.OPTIMAL) : deadline.cutShort()).withWork(work);
    double bound = api.Cbc_getBestPossibleObjValue(model);
    if (point != null) {
      Vector x = Vector.of(point.getDoubleArray(0, program.columns().size()));
      answer = answer.withPrimal(x, program.objective(x));
      // CBC also drops the nodes that lie within the gap, and forgets their bounds.
      double closed = factor * program.cost().dot(x) - Math.max(gap, INCREMENT);
      bound = optimal ? closed : Math.min(bound, closed);
    }
    return !late && Math.abs(bound) < NO_BOUND
        ? answer.withBound(bound / factor + program.constant())
        : answer;
  }

  private void configure(Pointer model, double gap, Deadline deadline) {
    BiConsumer<String, Object> set =
        (name, value) -> api.Cbc_setParameter(model, name, value.toString());
    set.accept("logLevel", 0);
    set.accept("slogLevel", 0);
    // With presolve on, the first relaxation takes over Ctrl-C.
    set.accept("presolve", "off");
    set.accept("preprocess", "off");
    if (!deadline.options().presolve()) {
      set.accept("cutsOnOff", "off");
    }
    set.accept("increment", INCREMENT);
    set.accept("integerTolerance", 1e-8);
    set.accept("primalTolerance", 1e-8);
    set.accept("ratioGap", 0);
    set.accept("allowableGap", gap);
    set.accept("maxNodes", Math.min(Integer.MAX_VALUE, deadline.options().nodes()));
  }
}
