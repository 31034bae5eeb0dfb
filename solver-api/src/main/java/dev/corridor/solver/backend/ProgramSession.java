package dev.corridor.solver.backend;

import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import org.jspecify.annotations.Nullable;

/** A session that applies edits to an immutable program, for a subclass to solve as it stands. */
public abstract class ProgramSession implements IncrementalSolver {
  private LinearProgram program;
  private @Nullable Vector start;

  /** Starts with a program. */
  protected ProgramSession(LinearProgram program) {
    this.program = program;
  }

  /** Solves the edited program, from the point suggested since the last solve if there is one. */
  protected abstract Solution solve(
      LinearProgram edited, @Nullable Vector suggestion, Deadline deadline);

  @Override
  public final Solution solve(SolveOptions options) {
    Vector suggestion = start;
    start = null;
    return solve(program, suggestion, new Deadline(options));
  }

  @Override
  public final void setCoefficients(SparseMatrix changes) {
    program = program.withMatrix(program.matrix().with(changes));
  }

  @Override
  public final void setRows(Limits rows) {
    program = program.withRows(rows);
  }

  @Override
  public final void setColumns(Limits columns) {
    program = program.withColumns(columns);
  }

  @Override
  public final void setCost(Vector cost, double constant) {
    program = program.withCost(cost, constant);
  }

  @Override
  public final void setStart(Vector x) {
    start = x;
  }

  @Override
  public void close() {}
}
