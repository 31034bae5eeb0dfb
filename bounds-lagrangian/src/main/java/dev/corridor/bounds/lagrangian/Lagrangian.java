package dev.corridor.bounds.lagrangian;

import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import java.util.List;
import java.util.function.Supplier;

/**
 * The two-segment Lagrangian bound of the paper. With fixed multipliers ρ on the moving rows,
 *
 * <pre>
 * h(ρ, λ) = min c(λ)·x − ρ·(A(λ)x − b(λ))   over the other rows
 * </pre>
 *
 * <p>is at most f(λ) and concave in λ, so the line through h(ρ, a) and h(ρ, b) is a lower bound.
 * The duals at each end give one such line, which on a linear program meets f at that end.
 *
 * <p>It costs two solves beside the ends' own, or four with integers, which stay in the subproblem.
 * The subproblem is often unbounded; keeping the moving rows' coefficient-wise relaxation in it
 * mends that, and never loosens the bound.
 */
final class Lagrangian implements BoundMethod {
  private final boolean keepsRelaxedRows;

  Lagrangian(boolean keepsRelaxedRows) {
    this.keepsRelaxedRows = keepsRelaxedRows;
  }

  @Override
  public String summary() {
    return keepsRelaxedRows
        ? "two lines from pricing the moving rows, with their coefficient-wise relaxation kept"
        : "two lines from pricing the moving rows with the duals at each end";
  }

  @Override
  public Support support(Side side, boolean integers) {
    if (side == Side.LOWER) {
      return Support.DIRECT;
    }
    return integers ? Support.NONE : Support.DUAL;
  }

  @Override
  public double cost() {
    return keepsRelaxedRows ? 4 : 3;
  }

  @Override
  public boolean usesNaturalUnits() {
    return true;
  }

  @Override
  public Outcome bound(Side side, Task task) {
    List<Supplier<Subproblem>> choices =
        keepsRelaxedRows
            ? List.of(() -> Subproblem.withRelaxedRows(task), () -> Subproblem.withSlacks(task))
            : List.of(() -> Subproblem.withoutMovingRows(task));
    try (Subproblems subproblems = new Subproblems(task, choices)) {
      Segments segments = new Segments(task, subproblems);
      Outcome first = segments.from(task.interval().from());
      boolean settled =
          task.interval().width() == 0
              || first.claims().stream().anyMatch(claim -> claim.kind() == Claim.Kind.INFEASIBLE);
      return settled ? first : first.and(segments.from(task.interval().to()));
    }
  }
}
