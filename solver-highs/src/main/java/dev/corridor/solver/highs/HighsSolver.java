package dev.corridor.solver.highs;

import dev.corridor.solver.Capability;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solver;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * HiGHS, from the shared library inside OR-Tools' native jars. It is the only back end that solves
 * with a basis, which makes it the fastest for bounds.
 *
 * <p>These traps of HiGHS are dealt with here, or by the checked solver around every back end. Its
 * time limit adds up over solves, so it is set anew for each. It accepts NaN and drops tiny
 * coefficients, so NaN is refused and a linear program keeps those above 1e-12. It may answer
 * "unbounded or infeasible", which a solve with no objective settles. Its dual simplex ends
 * "unknown" on some infeasible programs, which then go to the primal simplex and to interior point.
 * The basis that it gives after a mixed-integer solve is ignored.
 *
 * <p>Its integer presolve can wrongly fix a binary column in a row whose coefficients are below
 * about 1, when that column's lies within 1e-7 of a sum of the others, and its search prunes at an
 * absolute 1e-7. Natural units make such rows and the costs large, and solves keep a sliver away
 * from jumps. That presolve also calls some feasible programs infeasible, so they are searched
 * again without it.
 */
public final class HighsSolver implements Solver {
  private static final Set<Capability> CAPABILITIES =
      Collections.unmodifiableSet(EnumSet.allOf(Capability.class));

  /** Creates the back end, which loads the library when it is first used. */
  public HighsSolver() {}

  @Override
  public String version() {
    return unavailable().isPresent() ? "HiGHS" : "HiGHS " + HighsApi.Highs_version();
  }

  @Override
  public Set<Capability> capabilities() {
    return CAPABILITIES;
  }

  @Override
  public Optional<String> unavailable() {
    return HighsLibrary.FAILURE;
  }

  @Override
  public boolean isLarge(LinearProgram program) {
    return LinearSession.isLarge(program);
  }

  @Override
  public IncrementalSolver open(LinearProgram program) {
    unavailable()
        .ifPresent(
            cause -> {
              throw new IllegalStateException(cause);
            });
    return program.hasIntegers() ? new IntegerSession(program) : new LinearSession(program);
  }
}
