package dev.corridor.toolkit;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Term;
import dev.corridor.solver.Basis;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.ForwardingSession;
import org.jspecify.annotations.Nullable;

/** A solver that holds a parametric program at one λ, and moves to another by editing it. */
public final class MovingSolver extends ForwardingSession {
  private final ParametricProgram program;

  private final boolean limitsMove;
  private double lambda;

  /** Whether the limits or the objective are someone else's. */
  private boolean borrowed;

  /** The basis that the solver is known to hold. */
  private @Nullable Basis basis;

  /** Loads a program at one λ. */
  public MovingSolver(Solver solver, ParametricProgram program, double lambda) {
    super(solver.open(program.at(lambda)));
    this.program = program;
    this.lambda = lambda;
    limitsMove =
        program.rowLowSlope().norm() + program.rowHighSlope().norm() > 0
            || (program.isCurved() && program.terms().get(0).column() == Term.ONE);
  }

  /** Returns the λ at which the program is loaded. */
  public double lambda() {
    return lambda;
  }

  /** Makes the loaded program the one at a λ, undoing any change of its limits and objective. */
  public void moveTo(double target) {
    if (borrowed) {
      super.setColumns(program.base().columns());
    }
    if (borrowed || (limitsMove && target != lambda)) {
      super.setRows(program.rowsAt(target));
    }
    if (target != lambda) {
      setCoefficients(program.movingAt(target));
    }
    if (borrowed || (target != lambda && program.objectiveMoves())) {
      super.setCost(program.costAt(target), program.constantAt(target));
    }
    lambda = target;
    borrowed = false;
  }

  @Override
  public void setRows(Limits rows) {
    borrowed = true;
    super.setRows(rows);
  }

  @Override
  public void setColumns(Limits columns) {
    borrowed = true;
    super.setColumns(columns);
  }

  @Override
  public void setCost(Vector cost, double constant) {
    borrowed = true;
    super.setCost(cost, constant);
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
    basis = borrowed ? null : solution.basis().orElse(null);
    return solution;
  }
}
