package dev.corridor.solver;

import dev.corridor.solver.internal.AnswerCheck;
import dev.corridor.solver.internal.Finite;
import dev.corridor.solver.internal.LeastViolation;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps its own copy of a loaded program, to check answers against and to reload after a fault.
 * Only a linear program stays loaded.
 */
final class CheckedSession implements IncrementalSolver {
  private final Solver backEnd;
  private LinearProgram program;
  private @Nullable IncrementalSolver loaded;
  private @Nullable Vector start;
  private boolean closed;

  CheckedSession(Solver backEnd, LinearProgram program) {
    Finite.require(program.matrix());
    Finite.require(program.cost(), program.constant());
    this.backEnd = backEnd;
    this.program =
        program.hasIntegers()
            ? program.withColumns(SearchCheck.wholeLimits(program, program.columns()))
            : program;
  }

  private void requireShape(int rows, int columns) {
    if (rows != program.rows().size() || columns != program.columns().size()) {
      throw new IllegalArgumentException("the argument does not fit the program's shape");
    }
  }

  @Override
  public void setCoefficients(SparseMatrix changes) {
    requireShape(changes.rows(), changes.columns());
    Finite.require(changes);
    program = program.withMatrix(program.matrix().with(changes));
    edit(solver -> solver.setCoefficients(changes));
  }

  @Override
  public void setRows(Limits rows) {
    program = program.withRows(rows);
    editLimits(rows, solver -> solver.setRows(rows));
  }

  @Override
  public void setColumns(Limits columns) {
    requireShape(program.rows().size(), columns.size());
    Limits whole = program.hasIntegers() ? SearchCheck.wholeLimits(program, columns) : columns;
    program = program.withColumns(whole);
    editLimits(whole, solver -> solver.setColumns(whole));
  }

  @Override
  public void setCost(Vector cost, double constant) {
    Finite.require(cost, constant);
    program = program.withCost(cost, constant);
    edit(solver -> solver.setCost(cost, constant));
  }

  @Override
  public void setBasis(Basis basis) {
    requireShape(basis.rows(), basis.columns());
    if (!basis.isSquare()) {
      throw new IllegalArgumentException("a basis needs one basic column or row for each row");
    }
    if (!program.hasIntegers() && backEnd.capabilities().contains(Capability.SET_BASIS)) {
      suggest(solver -> solver.setBasis(basis));
    }
  }

  @Override
  public void setStart(Vector x) {
    requireShape(program.rows().size(), x.size());
    if (Double.isFinite(x.norm())) {
      start = x;
    }
  }

  @Override
  public Solution solve(SolveOptions options) {
    if (closed) {
      throw new IllegalStateException("the solver is closed");
    }
    if (options.cancellation().isRequested()) {
      return Solution.of(Status.CANCELLED);
    }
    if (options.seconds() <= 0) {
      return Solution.of(Status.LIMIT);
    }
    if (hasCrossedLimits()) {
      return Solution.of(Status.INFEASIBLE);
    }
    if (program.columns().size() == 0) {
      return withoutColumns();
    }
    if (program.hasIntegers()) {
      Vector suggestion = start;
      start = null;
      return backEnd.capabilities().contains(Capability.INTEGERS)
          ? IntegerSearch.solve(backEnd, program, suggestion, options)
          : Solution.failed("this back end takes no integer columns");
    }
    Solution answer;
    try {
      answer = AnswerCheck.check(program, load().solve(options), options);
    } catch (RuntimeException e) {
      answer = Solution.failed("the back end threw " + e);
    }
    if (answer.status() == Status.FAILED) {
      // Its state may be the cause, so the next solve starts afresh.
      unload();
    }
    return answer;
  }

  private Solution withoutColumns() {
    for (int i = 0; i < program.rows().size(); i++) {
      if (program.rows().clamp(i, 0) != 0) {
        return Solution.of(Status.INFEASIBLE);
      }
    }
    return Solution.of(Status.OPTIMAL)
        .withPrimal(Vector.of(), program.constant())
        .withBound(program.constant())
        .withDuals(Vector.zeros(program.rows().size()))
        .withReducedCosts(Vector.of());
  }

  @Override
  public Optional<Vector> basisSolve(Vector activity) {
    requireShape(activity.size(), program.columns().size());
    return ask(solver -> solver.basisSolve(activity), program.columns().size());
  }

  @Override
  public Optional<Vector> basisTransposeSolve(Vector cost) {
    requireShape(program.rows().size(), cost.size());
    return ask(solver -> solver.basisTransposeSolve(cost), program.rows().size());
  }

  @Override
  public Optional<Vector> farkasRay(SolveOptions options) {
    return ask(solver -> solver.farkasRay(options), program.rows().size())
        .filter(ray -> ray.norm() > 0)
        .or(
            () ->
                new CheckedSolver(backEnd)
                    .solve(LeastViolation.of(program), options.withCutoff(Double.NaN))
                    .duals());
  }

  private Optional<Vector> ask(Function<IncrementalSolver, Optional<Vector>> question, int size) {
    try {
      return Optional.ofNullable(loaded)
          .flatMap(question)
          .filter(answer -> answer.size() == size && Double.isFinite(answer.norm()));
    } catch (RuntimeException e) {
      unload();
      return Optional.empty();
    }
  }

  private boolean hasCrossedLimits() {
    return SearchCheck.cross(program.rows()) || SearchCheck.cross(program.columns());
  }

  private void editLimits(Limits limits, Consumer<IncrementalSolver> change) {
    if (SearchCheck.cross(limits)) {
      unload();
    }
    edit(change);
  }

  /** Passes a starting basis on, which needs the program loaded. */
  private void suggest(Consumer<IncrementalSolver> suggestion) {
    if (!closed && program.columns().size() > 0 && !hasCrossedLimits()) {
      try {
        suggestion.accept(load());
      } catch (RuntimeException e) {
        unload();
      }
    }
  }

  private void edit(Consumer<IncrementalSolver> change) {
    if (loaded != null) {
      try {
        change.accept(loaded);
      } catch (RuntimeException e) {
        // The next solve loads the edited copy, and reports the fault if it lasts.
        unload();
      }
    }
  }

  private IncrementalSolver load() {
    if (loaded == null) {
      loaded = backEnd.open(program);
    }
    return loaded;
  }

  private void unload() {
    IncrementalSolver old = loaded;
    loaded = null;
    if (old != null) {
      try {
        old.close();
      } catch (RuntimeException ignored) {
        // Nothing further depends on a solver that is being discarded.
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    unload();
  }
}
