package dev.corridor.core.internal.run;

import dev.corridor.solver.Capability;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;

/**
 * A back end that counts its solves, its time and, for each thread, a repeatable measure of work.
 */
public final class Meter implements Solver {
  /** What a solve costs before its first iteration, in iterations. */
  private static final int OVERHEAD = 20;

  private final Solver backEnd;
  private final LongAdder solves = new LongAdder();
  private final LongAdder nanos = new LongAdder();
  private final Map<Thread, DoubleAdder> work = new ConcurrentHashMap<>();

  public Meter(Solver backEnd) {
    this.backEnd = backEnd;
  }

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
    return (double) (OVERHEAD + iterations)
        * (program.rows().size() + program.columns().size() + program.matrix().entries() / 10.0);
  }

  @Override
  public String version() {
    return backEnd.version();
  }

  @Override
  public Set<Capability> capabilities() {
    return backEnd.capabilities();
  }

  @Override
  public IncrementalSolver open(LinearProgram program) {
    return new Forwarding(timed(() -> backEnd.open(program))) {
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
