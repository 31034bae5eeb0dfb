package dev.corridor.refinement.internal.task;

import dev.corridor.core.Stats;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.backend.ForwardingSession;
import dev.corridor.solver.backend.ForwardingSolver;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;

/**
 * Counts the solves of back ends and their time, and measures work in a way that is repeatable: as
 * iterations, weighted by the size of their program.
 */
public final class Meter {
  /** What a solve costs before its first iteration, in iterations. */
  private static final int SOLVE_OVERHEAD = 20;

  private final LongAdder solves = new LongAdder();
  private final LongAdder busyNanos = new LongAdder();
  private final LongAdder nanos = new LongAdder();
  private final Map<Thread, DoubleAdder> work = new ConcurrentHashMap<>();

  public long solves() {
    return solves.sum();
  }

  public Stats stats(long intervals, double seconds) {
    return new Stats(solves(), intervals, seconds, busyNanos.sum() / 1e9, nanos.sum() / 1e9);
  }

  /** Does some work, whose time counts as busy. */
  public void whileBusy(Runnable step) {
    long start = System.nanoTime();
    step.run();
    busyNanos.add(System.nanoTime() - start);
  }

  /** Returns the work of all threads so far. */
  public double allWork() {
    return work.values().stream().mapToDouble(DoubleAdder::sum).sum();
  }

  /** Returns the calling thread's work so far. */
  public double threadWork() {
    return ofThread().sum();
  }

  /** Counts work that the calling thread has done. */
  public void add(double amount) {
    ofThread().add(amount);
  }

  private DoubleAdder ofThread() {
    return work.computeIfAbsent(Thread.currentThread(), thread -> new DoubleAdder());
  }

  /** Returns the work of a solve of a program that took some iterations. */
  public static double work(LinearProgram program, long iterations) {
    return (double) (SOLVE_OVERHEAD + iterations)
        * (program.rows().size() + program.columns().size() + program.matrix().entries() / 10.0);
  }

  /** Returns a back end whose solves are counted here. */
  public Solver around(Solver backEnd) {
    return new ForwardingSolver(backEnd) {
      @Override
      public IncrementalSolver open(LinearProgram program) {
        return new ForwardingSession(timed(() -> backEnd.open(program))) {
          @Override
          protected <T> T call(Supplier<T> call) {
            return timed(call);
          }

          @Override
          public Solution solve(SolveOptions options) {
            solves.increment();
            Solution solution = super.solve(options);
            add(work(program, solution.work()));
            return solution;
          }
        };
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
