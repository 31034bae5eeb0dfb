package dev.corridor.refinement.internal.run;

import dev.corridor.refinement.internal.Tuning;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.backend.ForwardingSolver;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;

/**
 * Counts the solves of back ends, their time and, for each thread, a repeatable measure of work.
 */
public final class Meter {

  private final LongAdder solves = new LongAdder();
  private final LongAdder nanos = new LongAdder();
  private final Map<Thread, DoubleAdder> work = new ConcurrentHashMap<>();

  public long solves() {
    return solves.sum();
  }

  public double seconds() {
    return nanos.sum() / 1e9;
  }

  /**
   * Returns the calling thread's work so far: iterations, weighted by the size of their program.
   */
  public double work() {
    return threadWork().sum();
  }

  private DoubleAdder threadWork() {
    return work.computeIfAbsent(Thread.currentThread(), thread -> new DoubleAdder());
  }

  /** Returns the work of a solve of a program that took some iterations. */
  public static double work(LinearProgram program, long iterations) {
    return (double) (Tuning.SOLVE_OVERHEAD + iterations)
        * (program.rows().size() + program.columns().size() + program.matrix().entries() / 10.0);
  }

  /** Returns a back end whose solves are counted here. */
  public Solver around(Solver backEnd) {
    return new ForwardingSolver(backEnd) {
      @Override
      public IncrementalSolver open(LinearProgram program) {
        return counted(timed(() -> backEnd.open(program)), program);
      }
    };
  }

  private IncrementalSolver counted(IncrementalSolver session, LinearProgram program) {
    return new ForwardingSession(session) {
      @Override
      protected <T> T call(Supplier<T> call) {
        return timed(call);
      }

      @Override
      public Solution solve(SolveOptions options) {
        solves.increment();
        Solution solution = super.solve(options);
        threadWork().add(work(program, solution.work()));
        return solution;
      }
    };
  }

  private <T> T timed(Supplier<T> call) {
    long start = System.nanoTime();
    try {
      return call.get();
    } finally {
      nanos.add(System.nanoTime() - start);
    }
  }
}
