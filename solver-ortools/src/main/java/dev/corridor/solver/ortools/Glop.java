package dev.corridor.solver.ortools;

import com.google.ortools.linearsolver.MPSolver;
import dev.corridor.solver.Basis;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.Algorithm;
import dev.corridor.solver.backend.Deadline;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves one linear program, and edited forms of it, with GLOP.
 *
 * <p>Its presolve loses the basis and calls an unbounded program infeasible, so the dual simplex
 * runs without it. Rarely it ends abnormally, and the program is then solved from scratch.
 */
final class Glop implements Algorithm, AutoCloseable {
  /** Presolve would lose the basis. GLOP's own check of precision gives way to Corridor's. */
  private static final String PARAMETERS =
      "use_preprocessing: false change_status_to_imprecise: false"
          + " primal_feasibility_tolerance: 1e-9 dual_feasibility_tolerance: 1e-9";

  /** GLOP can cycle at tight tolerances. */
  private static final long ITERATIONS_PER_LINE = 50;

  private final boolean dual;
  private @Nullable MpModel model;

  Glop(boolean dual) {
    this.dual = dual;
  }

  static Algorithm cold(boolean dual) {
    return (program, deadline) -> {
      try (Glop glop = new Glop(dual)) {
        return glop.solve(program, deadline);
      }
    };
  }

  @Override
  public Solution solve(LinearProgram program, Deadline deadline) {
    MpModel loaded = load(program);
    MPSolver solver = loaded.solver;
    MPSolver.ResultStatus status = deadline.watch(solver::solve, solver::interruptSolve);
    Solution answer =
        switch (status) {
          case OPTIMAL -> optimum(loaded);
          case INFEASIBLE -> Solution.of(Status.INFEASIBLE);
          case UNBOUNDED -> Solution.of(Status.UNBOUNDED);
          default -> deadline.unanswered("GLOP ended with " + status);
        };
    answer = answer.withWork(solver.iterations());
    if (answer.status() == Status.FAILED) {
      close();
    }
    return answer;
  }

  private MpModel load(LinearProgram program) {
    if (model != null) {
      model.update(program);
      return model;
    }
    model = new MpModel(MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING, program);
    long iterations = ITERATIONS_PER_LINE * (model.rows.length + model.columns.length + 100);
    model.solver.setSolverSpecificParametersAsString(
        PARAMETERS + " use_dual_simplex: " + dual + " max_number_of_iterations: " + iterations);
    return model;
  }

  private static Solution optimum(MpModel model) {
    Basis.Position[] columns = new Basis.Position[model.columns.length];
    Basis.Position[] rows = new Basis.Position[model.rows.length];
    Arrays.setAll(columns, j -> position(model.columns[j].basisStatus()));
    Arrays.setAll(rows, i -> position(model.rows[i].basisStatus()));
    return model
        .withPoint(Solution.of(Status.OPTIMAL))
        .withDuals(Vector.tabulate(rows.length, i -> model.rows[i].dualValue()))
        .withBasis(new Basis(columns, rows));
  }

  private static Basis.Position position(MPSolver.BasisStatus status) {
    return switch (status) {
      case BASIC -> Basis.Position.BASIC;
      case AT_LOWER_BOUND, FIXED_VALUE -> Basis.Position.LOW;
      case AT_UPPER_BOUND -> Basis.Position.HIGH;
      case FREE -> Basis.Position.FREE;
    };
  }

  @Override
  public void close() {
    if (model != null) {
      model.close();
      model = null;
    }
  }
}
