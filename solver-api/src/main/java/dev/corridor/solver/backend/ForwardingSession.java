package dev.corridor.solver.backend;

import dev.corridor.solver.Basis;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.Optional;
import java.util.function.Supplier;

/** Passes every call on to another solver, through one method that a subclass may wrap. */
public class ForwardingSession implements IncrementalSolver {
  private final IncrementalSolver target;

  protected ForwardingSession(IncrementalSolver target) {
    this.target = target;
  }

  protected <T> T call(Supplier<T> call) {
    return call.get();
  }

  private void run(Runnable action) {
    Boolean unused =
        call(
            () -> {
              action.run();
              return true;
            });
  }

  @Override
  public void setCoefficients(SparseMatrix changes) {
    run(() -> target.setCoefficients(changes));
  }

  @Override
  public void setRows(Limits rows) {
    run(() -> target.setRows(rows));
  }

  @Override
  public void setColumns(Limits columns) {
    run(() -> target.setColumns(columns));
  }

  @Override
  public void setCost(Vector cost, double constant) {
    run(() -> target.setCost(cost, constant));
  }

  @Override
  public void setBasis(Basis basis) {
    run(() -> target.setBasis(basis));
  }

  @Override
  public void setStart(Vector x) {
    run(() -> target.setStart(x));
  }

  @Override
  public Solution solve(SolveOptions options) {
    return call(() -> target.solve(options));
  }

  @Override
  public Optional<Vector> basisSolve(Vector activity) {
    return call(() -> target.basisSolve(activity));
  }

  @Override
  public Optional<Vector> basisTransposeSolve(Vector cost) {
    return call(() -> target.basisTransposeSolve(cost));
  }

  @Override
  public Optional<Vector> farkasRay(SolveOptions options) {
    return call(() -> target.farkasRay(options));
  }

  @Override
  public void close() {
    run(target::close);
  }
}
