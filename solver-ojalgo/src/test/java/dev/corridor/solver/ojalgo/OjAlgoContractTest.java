package dev.corridor.solver.ojalgo;

import dev.corridor.fixtures.SolverContract;
import dev.corridor.solver.Capability;
import dev.corridor.solver.Solver;
import java.util.Set;

class OjAlgoContractTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new OjAlgoSolver();
  }

  @Override
  protected Set<Capability> expectedCapabilities() {
    return Set.of(Capability.INTEGERS, Capability.PROVEN_BOUND, Capability.INTERRUPT);
  }
}
