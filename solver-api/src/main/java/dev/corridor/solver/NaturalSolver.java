package dev.corridor.solver;

import dev.corridor.solver.backend.ForwardingSolver;
import dev.corridor.solver.internal.Finite;
import java.util.Optional;
import java.util.function.Function;

/** Takes programs in any units, and has a checked solver work on them in natural {@link Units}. */
public final class NaturalSolver extends ForwardingSolver {
  private final Function<LinearProgram, Units> units;

  private NaturalSolver(Solver checked, Function<LinearProgram, Units> units) {
    super(checked instanceof NaturalSolver natural ? natural.target() : checked);
    this.units = units;
  }

  /** Returns a solver that finds the units of each program when it is loaded. */
  public static Solver around(Solver checked) {
    return new NaturalSolver(checked, Units::of);
  }

  /** Returns a solver for the programs that have these units. */
  public static Solver around(Solver checked, Units units) {
    return new NaturalSolver(
        checked, program -> units.forObjective(program.cost(), program.constant()));
  }

  @Override
  public IncrementalSolver open(LinearProgram program) {
    Finite.require(program.matrix());
    Finite.require(program.cost(), program.constant());
    Units chosen = units.apply(program);
    return new Session(target().open(chosen.program(program)), chosen, program);
  }

  private static final class Session implements IncrementalSolver {
    private final IncrementalSolver natural;
    private final int rows;
    private final int columns;
    private Units there;
    private Units back;

    Session(IncrementalSolver natural, Units units, LinearProgram program) {
      this.natural = natural;
      rows = program.rows().size();
      columns = program.columns().size();
      there = units;
      back = units.inverse();
    }

    private void requireShape(int givenRows, int givenColumns) {
      if (givenRows != rows || givenColumns != columns) {
        throw new IllegalArgumentException("the argument does not fit the program's shape");
      }
    }

    @Override
    public void setCoefficients(SparseMatrix changes) {
      requireShape(changes.rows(), changes.columns());
      natural.setCoefficients(there.matrix(changes));
    }

    @Override
    public void setRows(Limits limits) {
      requireShape(limits.size(), columns);
      natural.setRows(there.rowLimits(limits));
    }

    @Override
    public void setColumns(Limits limits) {
      requireShape(rows, limits.size());
      natural.setColumns(there.columnLimits(limits));
    }

    @Override
    public void setCost(Vector cost, double constant) {
      requireShape(rows, cost.size());
      Finite.require(cost, constant);
      there = there.forObjective(cost, constant);
      back = there.inverse();
      natural.setCost(there.cost(cost), there.objective() * constant);
    }

    @Override
    public void setBasis(Basis basis) {
      natural.setBasis(basis);
    }

    @Override
    public void setStart(Vector x) {
      requireShape(rows, x.size());
      natural.setStart(there.point(x));
    }

    @Override
    public Solution solve(SolveOptions options) {
      return back.solution(natural.solve(options.scaled(there.objective())));
    }

    @Override
    public Optional<Vector> farkasRay(SolveOptions options) {
      return natural.farkasRay(options).map(back::duals);
    }

    @Override
    public Optional<Vector> basisSolve(Vector activity) {
      requireShape(activity.size(), columns);
      return natural.basisSolve(there.activity(activity)).map(back::point);
    }

    @Override
    public Optional<Vector> basisTransposeSolve(Vector cost) {
      requireShape(rows, cost.size());
      return natural.basisTransposeSolve(there.cost(cost)).map(back::duals);
    }

    @Override
    public void close() {
      natural.close();
    }
  }
}
