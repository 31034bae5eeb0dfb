package dev.corridor.spark.internal;

import static java.lang.Double.NEGATIVE_INFINITY;

import dev.corridor.analysis.internal.Job;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.internal.Evidence;
import dev.corridor.refinement.internal.Methods;
import dev.corridor.refinement.internal.Observer;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.CheckedSolver;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Fills orders on an executor with the ordinary engine. Several tasks may share one. */
record Worker(
    ParametricProgram program,
    String solver,
    Solver backEnd,
    Map<Side, Methods> methods,
    Methods provers,
    boolean keepsWitnesses) {
  /** The search nodes for a probe, which only has to give the size of f. */
  private static final long PROBE_NODES = 2000;

  Reply fill(Order order, BooleanSupplier isKilled) {
    return order instanceof Order.Probe probe
        ? probe(probe)
        : refine((Order.Refine) order, isKilled);
  }

  private Reply probe(Order.Probe order) {
    long start = System.nanoTime();
    SolveOptions options = SolveOptions.unlimited().withSeconds(order.seconds());
    Solution solution =
        new CheckedSolver(backEnd)
            .solve(
                program.minimizing().at(order.lambda()),
                program.hasIntegers() ? options.withNodes(PROBE_NODES) : options);
    return new Reply.Value(
        order.lambda(),
        solution.bound().orElse(NEGATIVE_INFINITY),
        solution.objective(),
        (System.nanoTime() - start) / 1e9);
  }

  private Reply refine(Order.Refine order, BooleanSupplier isKilled) {
    Tally closed = new Tally(program, order.span());
    order.closed().forEach(closed::restore);
    Job job =
        new Job(
            program,
            order.span(),
            order.goal(),
            solver,
            backEnd,
            methods,
            provers,
            Optional.of(closed.result().build()),
            keepsWitnesses);
    Cancellation cancellation = new Cancellation();
    List<Finding> findings = new ArrayList<>();
    List<Evidence> witnesses = new ArrayList<>();
    Observer collector =
        new Observer() {
          @Override
          public void accepted(Evidence evidence) {
            synchronized (findings) {
              findings.add(Finding.of(evidence, program));
              if (keepsWitnesses) {
                witnesses.add(evidence);
              }
            }
          }

          @Override
          public void tick(Supplier<Progress> progress, Supplier<Result> soFar) {
            if (isKilled.getAsBoolean()) {
              cancellation.request();
            }
          }
        };
    Result result = job.refine(collector, cancellation);
    // A solve that could not be interrupted may still be running, and add to the lists.
    synchronized (findings) {
      return new Reply.Refined(
          List.copyOf(findings),
          List.copyOf(witnesses),
          result.points(),
          result.stop(),
          result.tolerance(),
          result.stats(),
          result.notes());
    }
  }
}
