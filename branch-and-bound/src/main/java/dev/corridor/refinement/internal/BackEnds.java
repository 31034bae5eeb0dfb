package dev.corridor.refinement.internal;

import dev.corridor.refinement.internal.run.CrossCheck;
import dev.corridor.solver.CheckedSolver;
import dev.corridor.solver.Solver;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * The solvers of a run.
 *
 * @param second one that repeats each mixed-integer solve
 */
public record BackEnds(Solver first, Optional<Solver> second) {
  /** Returns the one solver to use, with each back end wrapped in something and then checked. */
  public Solver checked(UnaryOperator<Solver> wrap, Consumer<String> warnings) {
    Solver own = new CheckedSolver(wrap.apply(first));
    return second
        .<Solver>map(other -> new CrossCheck(own, new CheckedSolver(wrap.apply(other)), warnings))
        .orElse(own);
  }
}
