package dev.corridor.analysis.internal;

import dev.corridor.core.Result;
import dev.corridor.refinement.internal.Observer;
import dev.corridor.refinement.internal.Refinement;
import dev.corridor.refinement.internal.Setup;
import dev.corridor.refinement.internal.Start;
import dev.corridor.solver.Cancellation;
import java.util.List;

/**
 * An analysis whose options have been checked.
 *
 * @param solvers the names of its back ends: the first, and then the one for the cross-check if any
 * @param start what an earlier run found
 */
public record Job(Setup setup, List<String> solvers, Start start) {
  /** Does the job in this process. */
  public Result refine(Observer observer, Cancellation cancellation) {
    return new Refinement(setup, start, observer).run(cancellation);
  }
}
