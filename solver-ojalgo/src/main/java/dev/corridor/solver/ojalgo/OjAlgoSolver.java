package dev.corridor.solver.ojalgo;

import dev.corridor.solver.Capability;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solver;
import java.util.Optional;
import java.util.Set;

/**
 * The back end that needs no native code: ojAlgo's simplex method, under a plain branch and bound
 * for integer columns. It suits programs of up to a few thousand rows.
 */
public final class OjAlgoSolver implements Solver {
  /** Creates the back end, which loads ojAlgo on first use. */
  public OjAlgoSolver() {}

  @Override
  public String version() {
    return "ojAlgo 57.1.0";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.INTEGERS, Capability.PROVEN_BOUND, Capability.INTERRUPT);
  }

  @Override
  public Optional<String> unavailable() {
    try {
      Class.forName("org.ojalgo.optimisation.linear.LinearSolver");
      return Optional.empty();
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.of("ojAlgo cannot be loaded: " + e);
    }
  }

  @Override
  public IncrementalSolver open(LinearProgram program) {
    return new OjAlgoSession(program);
  }
}
