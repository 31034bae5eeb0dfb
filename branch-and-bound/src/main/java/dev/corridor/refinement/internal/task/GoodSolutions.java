package dev.corridor.refinement.internal.task;

import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.toolkit.ComputeOnce;
import dev.corridor.toolkit.Heuristics;

/**
 * Finds good integer solutions at points by a dive, until full searches are known to pay.
 * Thread-safe.
 */
public final class GoodSolutions {
  /** On a program with no more coefficients than this, a search costs no more than a dive. */
  private static final int TINY = 400;

  private final Instance instance;
  private final ComputeOnce<Double, Solution> found = new ComputeOnce<>();
  private final boolean searchesAlways;
  private volatile boolean hasTurned;

  GoodSolutions(Instance instance, boolean isOwnProgram) {
    this.instance = instance;
    searchesAlways = !isOwnProgram || instance.program().base().matrix().entries() <= TINY;
  }

  /** Has every later solution come from a full search. */
  public void useSearches() {
    hasTurned = true;
  }

  public boolean areSearches() {
    return searchesAlways || hasTurned;
  }

  /** Whether the run has turned to searches, for want of anything better. */
  public boolean hasTurned() {
    return hasTurned;
  }

  public Solution at(double lambda) {
    if (areSearches() || !instance.program().hasIntegers()) {
      return instance.optimum(lambda);
    }
    return found.get(lambda, () -> dive(lambda));
  }

  private Solution dive(double lambda) {
    Solution relaxation = instance.relaxedOptimum(lambda);
    if (!relaxation.isOptimal()) {
      return instance.optimum(lambda);
    }
    LinearProgram program = instance.program().at(lambda);
    Run run = instance.run;
    Solution good;
    try (Heuristics heuristics =
        new Heuristics(run.solver(), program, relaxation.basis(), run.options().get())) {
      double bound = heuristics.relax(program.columns());
      heuristics.dive();
      good = heuristics.best().withBound(bound);
    }
    if (good.primal().isEmpty()) {
      return instance.optimum(lambda);
    }
    instance.incumbents.offer(lambda, good.primal().get());
    boolean unused = instance.band.solved(lambda, good);
    return good;
  }
}
