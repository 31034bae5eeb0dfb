package dev.corridor.analysis.internal;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.refinement.internal.Goal;
import dev.corridor.refinement.internal.Methods;
import dev.corridor.refinement.internal.Observer;
import dev.corridor.refinement.internal.Refinement;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Solver;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * An analysis whose options have been checked.
 *
 * @param solver the name of {@code backEnd}
 * @param methods the methods for each side of the user's f
 * @param provers the methods that may prove stretches infeasible or unbounded
 * @param start what an earlier run found
 * @param keepsWitnesses whether the observer makes use of the evidence that it is given
 */
public record Job(
    ParametricProgram program,
    Interval range,
    Goal goal,
    String solver,
    Solver backEnd,
    Map<Side, Methods> methods,
    Methods provers,
    Optional<Result> start,
    boolean keepsWitnesses) {
  /** Does the job in this process. */
  public Result refine(Observer observer, Cancellation cancellation) {
    Refinement refinement =
        new Refinement(
            program,
            range,
            goal,
            backEnd,
            side -> Objects.requireNonNull(methods.get(side)),
            provers,
            observer);
    start.ifPresent(refinement::restore);
    return refinement.run(cancellation);
  }
}
