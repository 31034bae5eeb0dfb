package dev.corridor.solver.highs;

import dev.corridor.fixtures.SolverContract;
import dev.corridor.solver.Capability;
import dev.corridor.solver.Solver;
import java.util.EnumSet;
import java.util.Set;

class HighsContractTest extends SolverContract {
  private static final Solver SOLVER = new HighsSolver();

  @Override
  protected Solver solver() {
    return SOLVER;
  }

  @Override
  protected Set<Capability> expectedCapabilities() {
    return EnumSet.allOf(Capability.class);
  }
}
