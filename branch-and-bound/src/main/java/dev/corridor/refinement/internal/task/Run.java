package dev.corridor.refinement.internal.task;

import dev.corridor.core.Interval;
import dev.corridor.refinement.Peers;
import dev.corridor.solver.NaturalSolver;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Units;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * What a run gives to all its tasks and solves.
 *
 * @param solver the checked back end
 * @param resolution the narrowest stretch of λ that matters
 * @param isFinal whether intervals that stay open are left as they are
 * @param options gives the limits for a solve that starts now
 */
public record Run(
    Solver solver,
    Interval range,
    double resolution,
    boolean isFinal,
    Supplier<SolveOptions> options,
    DoubleSupplier tolerance,
    BooleanSupplier knowsTolerance,
    Peers peers,
    Meter meter) {
  /** A gap that any solution meets, once the search has a bound at all. */
  private static final double ANY_GAP = 1e6 * Units.OBJECTIVE;

  /** With more search nodes than this, a rough band is no quicker than a good one. */
  public static final long ROUGH_NODES = 100;

  /** Returns this run as a rough band sees it: a search ends with its first solution. */
  public Run rough() {
    Supplier<SolveOptions> brief =
        () -> options.get().withAbsoluteGap(ANY_GAP).withNodes(ROUGH_NODES);
    return new Run(
        solver, range, resolution, isFinal, brief, () -> ANY_GAP, () -> true, peers, meter);
  }

  /** Returns this run for programs in other units, given the factor to their objective's. */
  public Run inUnits(double factor) {
    Supplier<SolveOptions> scaled =
        () -> {
          SolveOptions now = options.get();
          return now.withAbsoluteGap(factor * now.absoluteGap());
        };
    return new Run(
        NaturalSolver.around(solver),
        range,
        resolution,
        isFinal,
        scaled,
        () -> factor * tolerance.getAsDouble(),
        knowsTolerance,
        peers,
        meter);
  }
}
