package dev.corridor.solver.ortools;

import dev.corridor.fixtures.SolverContract;
import dev.corridor.solver.Capability;
import dev.corridor.solver.Solver;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class ClpContractTest extends SolverContract {
  private static final Solver SOLVER = OrToolsSolver.clp();

  @Override
  protected Solver solver() {
    return SOLVER;
  }

  @Override
  protected Set<Capability> expectedCapabilities() {
    return EnumSet.complementOf(EnumSet.of(Capability.INTERRUPT, Capability.BASIS_SOLVES));
  }
}
