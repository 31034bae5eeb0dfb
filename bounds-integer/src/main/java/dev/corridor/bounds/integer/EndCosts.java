package dev.corridor.bounds.integer;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Vector;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A {@link Lifting} of the rows alone, solved with the costs of each end.
 *
 * <p>Let Gₖ be the least of c(k)·x − σt over x and t, for k = 0 and 1. The costs at t are a mixture
 * of those two, so (1 − t)G₀ + t·G₁ + σt lies below f. That loses nothing where the rows alone make
 * f rise by σ, and no column has to be lifted for its cost.
 */
final class EndCosts implements Relaxation {
  private final Lifting lifting;
  private final Vector costRise;
  private final double rise;

  /**
   * Creates the relaxation.
   *
   * @param rise how much f is expected to rise across the interval
   * @param typical a good solution, which tells how much of that is due to the costs
   * @param negligible a loss that is not worth a second search
   */
  EndCosts(
      ParametricProgram program,
      Limits columns,
      Interval interval,
      double rise,
      Vector typical,
      double negligible) {
    ProgramBuilder frozen = program.toBuilder();
    Vector cost = program.costAt(interval.from());
    IntPredicate isLifted = j -> Lifting.isExactFor(program, columns, j);
    Vector change =
        Vector.tabulate(
            cost.size(), j -> isLifted.test(j) ? 0 : interval.width() * program.costSlope().get(j));
    int[] moving = IntStream.range(0, cost.size()).filter(j -> change.get(j) != 0).toArray();
    // Columns that are never negative may then simply have their lowest cost.
    boolean isSlight =
        IntStream.of(moving).allMatch(j -> columns.low(j) >= 0)
            && typical.norm() > 0
            && IntStream.of(moving).mapToDouble(j -> Math.abs(change.get(j) * typical.get(j))).sum()
                < negligible;
    for (int j : moving) {
      frozen.cost(j, cost.get(j) + (isSlight ? Math.min(0, change.get(j)) : 0), 0);
    }
    costRise = isSlight ? Vector.zeros(cost.size()) : change;
    this.rise = rise - costRise.dot(typical);
    lifting = new Lifting(frozen.build(), columns, interval, this.rise, false);
  }

  @Override
  public List<LinearProgram> programs() {
    LinearProgram first = lifting.programs().get(0);
    Vector cost =
        Vector.tabulate(
            first.cost().size(),
            j -> first.cost().get(j) + (j < costRise.size() ? costRise.get(j) : 0));
    return costRise.norm() == 0
        ? List.of(first)
        : List.of(first, first.withCost(cost, first.constant()));
  }

  @Override
  public Polynomial line(double[] bounds) {
    return bounds.length == 1 ? lifting.line(bounds) : Polynomial.of(bounds[0], bounds[1] + rise);
  }

  @Override
  public Vector point(Vector x, double t) {
    return lifting.point(x, t);
  }

  @Override
  public double t(int index, Vector point) {
    return lifting.t(index, point);
  }
}
