package dev.corridor.solver.ortools;

import dev.corridor.fixtures.SolverContract;
import dev.corridor.solver.Capability;
import dev.corridor.solver.Solver;
import java.util.EnumSet;
import java.util.Set;

class GlopContractTest extends SolverContract {
  private static final Solver SOLVER = OrToolsSolver.glop();

  @Override
  protected Solver solver() {
    return SOLVER;
  }

  @Override
  protected Set<Capability> expectedCapabilities() {
    return EnumSet.complementOf(EnumSet.of(Capability.SET_BASIS, Capability.BASIS_SOLVES));
  }
}
