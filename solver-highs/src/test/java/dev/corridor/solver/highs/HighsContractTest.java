package dev.corridor.solver.highs;

import dev.corridor.solver.Capability;
import java.util.EnumSet;
import java.util.Set;
import dev.corridor.solver.Solver;
import dev.corridor.fixtures.SolverContract;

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
