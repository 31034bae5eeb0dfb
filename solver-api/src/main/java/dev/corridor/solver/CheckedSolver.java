package dev.corridor.solver;

import java.util.Optional;
import java.util.Set;

/**
 * The one wrapper around every back end. It refuses data that is not finite, answers programs that
 * need no solver, turns a back end's exception into a failure, and checks each point and each
 * linear optimum against the data, so that a wrong "optimal" becomes {@link Status#FAILED}.
 *
 * <p>A mixed-integer point has exact integers, and the continuous columns that are best with those
 * fixed; where no point survives that, there is none. The back end's search is shown no huge big-M
 * and no coefficient that it would drop. What cannot be mended becomes an {@linkplain
 * Solution#obstacle obstacle}.
 *
 * <p>"Infeasible", "unbounded" and a mixed-integer bound remain the back end's word, though a
 * mixed-integer "infeasible" must hold in a second, different search. The tolerances here and in
 * the back ends suit a program in natural units, which the analysis and {@code Corridor.solver} see
 * to.
 */
public final class CheckedSolver implements Solver {
  private final Solver backEnd;

  /** Wraps a back end. */
  public CheckedSolver(Solver backEnd) {
    this.backEnd = backEnd;
  }

  @Override
  public String version() {
    return backEnd.version();
  }

  @Override
  public Set<Capability> capabilities() {
    return backEnd.capabilities();
  }

  @Override
  public Optional<String> unavailable() {
    return backEnd.unavailable();
  }

  @Override
  public boolean isLarge(LinearProgram program) {
    return backEnd.isLarge(program);
  }

  @Override
  public IncrementalSolver open(LinearProgram program) {
    return new CheckedSession(backEnd, program);
  }
}
