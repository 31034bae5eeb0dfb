package dev.corridor.solver.ojalgo;

import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.Algorithm;
import dev.corridor.solver.backend.Deadline;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs ojAlgo's simplex method, and goes on from the last optimum if only column limits differ.
 *
 * <p>ojAlgo can call a wrong point optimal, or cycle. So its answer is checked, its iterations are
 * limited, and the revised form is tried after the tableau.
 */
final class Simplex implements Algorithm {
  private final boolean preferTableau;
  private @Nullable LoadedProgram loaded;
  private Optional<Vector> lastPoint = Optional.empty();

  /** A tableau is the faster form for a small program, and the revised form the more accurate. */
  Simplex(boolean preferTableau) {
    this.preferTableau = preferTableau;
  }

  static Algorithm cold(boolean preferTableau) {
    return (program, deadline) -> new Simplex(preferTableau).solve(program, deadline);
  }

  @Override
  public Solution solve(LinearProgram program, Deadline deadline) {
    if (loaded == null || !loaded.moveTo(program)) {
      loaded = new LoadedProgram(program, preferTableau);
    }
    lastPoint = Optional.empty();
    Solution answer = loaded.solve(deadline);
    lastPoint = answer.primal();
    return answer;
  }

  /** Drops the basis unless it is the one that gave the accepted answer. */
  void keepOnlyIf(Solution accepted) {
    if (!accepted.isOptimal() || !accepted.primal().equals(lastPoint)) {
      loaded = null;
    }
  }
}
