package dev.corridor.refinement;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.refinement.internal.search.Wiring;
import dev.corridor.refinement.internal.task.SolveLimits;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.CrossCheck;
import dev.corridor.solver.NaturalSolver;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import java.util.Optional;

/**
 * The anytime spatial branch and bound of Derval, Ernst, Louveaux and Miftari: take the interval
 * with the largest gap × width, bound it, and split it if it stays open. All bounds go into one
 * band, so children inherit their parent's, and the band is valid whenever the run stops.
 */
public final class Refinement {
  private Refinement() {}

  /** Runs until the goal is met or out of reach, time is up or a stop is requested. */
  public static Result run(Setup setup, Start start, Observer observer, Cancellation cancellation) {
    return Wiring.search(setup, Optional.empty(), start, observer.witnesses())
        .run(observer, cancellation);
  }

  /** Returns the engine for one run of a ranking, which refines only where an extreme may lie. */
  public static Engine forExtremes(Peers peers) {
    return beside(peers);
  }

  /** Returns the engine for one of several runs, whose peers say where and how far it refines. */
  public static Engine beside(Peers peers) {
    return (setup, start, observer, cancellation) ->
        Wiring.search(setup, Optional.of(peers), start, observer.witnesses())
            .run(observer, cancellation);
  }

  /**
   * Solves the program that minimises at one λ, in the user's units and within some time, well
   * enough to tell the size of f.
   */
  public static Solution probe(Setup setup, double lambda, double seconds) {
    ParametricProgram program = setup.program().minimizing();
    SolveOptions options = SolveOptions.unlimited().withSeconds(seconds);
    return NaturalSolver.around(
            CrossCheck.of(setup.solvers().values(), warning -> {}),
            NaturalProgram.units(program, setup.range()))
        .solve(
            program.at(lambda),
            program.hasIntegers() ? options.withNodes(SolveLimits.SIZING_NODES) : options);
  }
}
