package dev.corridor.core.internal.run;

import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.Basis;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** A solver that holds a parametric program at one λ, and moves to another by editing it. */
public final class MovingSolver extends Forwarding {
  private final ParametricProgram program;
  private final SparseMatrix movingEntries;
  private final boolean limitsMove;
  private double lambda;
  private boolean limitsChanged;

  /** The basis that the solver is known to hold. */
  private @Nullable Basis basis;

  public MovingSolver(Solver solver, ParametricProgram program, double lambda) {
    super(solver.open(program.at(lambda)));
    this.program = program;
    this.lambda = lambda;
    SparseMatrix.Builder entries = SparseMatrix.builder();
    program.delta().forEach((i, j, slope) -> entries.add(i, j, program.base().matrix().get(i, j)));
    movingEntries = entries.build(program.rows(), program.columns());
    limitsMove = program.rowLowSlope().norm() + program.rowHighSlope().norm() > 0;
  }

  double lambda() {
    return lambda;
  }

  /** Makes the loaded program the one at a λ, undoing any change of its limits. */
  public void moveTo(double target) {
    if (limitsChanged) {
      super.setColumns(program.base().columns());
    }
    if (limitsChanged || (limitsMove && target != lambda)) {
      super.setRows(program.rowsAt(target));
    }
    if (target != lambda) {
      setCoefficients(movingEntries.plus(target, program.delta()));
      if (program.objectiveMoves()) {
        setCost(program.costAt(target), program.constantAt(target));
      }
    }
    lambda = target;
    limitsChanged = false;
  }

  @Override
  public void setRows(Limits rows) {
    limitsChanged = true;
    super.setRows(rows);
  }

  @Override
  public void setColumns(Limits columns) {
    limitsChanged = true;
    super.setColumns(columns);
  }

  /** Keeps the factorisation if the solver holds this basis already. */
  @Override
  public void setBasis(Basis wanted) {
    if (!wanted.equals(basis)) {
      super.setBasis(wanted);
      basis = wanted;
    }
  }

  @Override
  public Solution solve(SolveOptions options) {
    Solution solution = super.solve(options);
    basis = limitsChanged ? null : solution.basis().orElse(null);
    return solution;
  }
}
