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
