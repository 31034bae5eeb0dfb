package dev.corridor.solver.backend;

import dev.corridor.solver.Capability;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solver;
import java.util.Optional;
import java.util.Set;

/** A solver around another, which describes itself as that one does. */
public abstract class ForwardingSolver implements Solver {
  private final Solver target;

  /** Wraps a solver. */
  protected ForwardingSolver(Solver target) {
    this.target = target;
  }

  /** Returns the wrapped solver. */
  protected final Solver target() {
    return target;
  }

  @Override
  public String version() {
    return target.version();
  }

  @Override
  public Set<Capability> capabilities() {
    return target.capabilities();
  }

  @Override
  public Optional<String> unavailable() {
    return target.unavailable();
  }

  @Override
  public boolean isLarge(LinearProgram program) {
    return target.isLarge(program);
  }
}
