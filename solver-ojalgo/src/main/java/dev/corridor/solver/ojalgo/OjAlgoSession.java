package dev.corridor.solver.ojalgo;

import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.Deadline;
import dev.corridor.solver.backend.FallbackChain;
import dev.corridor.solver.backend.ProgramSession;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves an edited program; only a change of column limits can reuse the last basis. */
final class OjAlgoSession extends ProgramSession {
  private static final int MOST_ROWS = 20_000;
  private static final int MOST_ENTRIES = 1_000_000;

  private final FallbackChain chain =
      new FallbackChain(List.of(Simplex.cold(true), Simplex.cold(false)));
  private final Simplex simplex = new Simplex(true);

  OjAlgoSession(LinearProgram program) {
    super(program);
  }

  @Override
  protected Solution solve(LinearProgram program, @Nullable Vector start, Deadline deadline) {
    SparseMatrix matrix = program.matrix();
    if (matrix.rows() > MOST_ROWS || Math.max(matrix.entries(), matrix.columns()) > MOST_ENTRIES) {
      return Solution.failed(
          "too large for ojAlgo, which takes up to "
              + MOST_ROWS
              + " rows and "
              + MOST_ENTRIES
              + " nonzeros; use another solver");
    }
    if (!program.hasIntegers()) {
      return relaxation(program, deadline);
    }
    return chain.solveInteger(
        program,
        (asked, clock) -> new TreeSearch(asked, this::relaxation, clock).run(start),
        deadline);
  }

  private Solution relaxation(LinearProgram program, Deadline deadline) {
    Solution answer = chain.solveLinear(program, simplex, deadline);
    simplex.keepOnlyIf(answer);
    return answer;
  }
}
