package dev.corridor.bounds.coefwise;

import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.CoefficientWise;

/**
 * The coefficient-wise bounds of the paper. For x ≥ 0 and a row Σ(aⱼ + λdⱼ)xⱼ ≤ b,
 *
 * <pre>
 * Σ(aⱼ + min λdⱼ)xⱼ ≤ b   is a relaxation, whose optimum is a constant lower bound;
 * Σ(aⱼ + max λdⱼ)xⱼ ≤ b   is a restriction, whose optimum is a constant upper bound.
 * </pre>
 *
 * <p>Each costs one solve of about the program's size and needs no dual, so both sides serve
 * programs with integers. On a linear program {@code robust-flat} is at least as tight.
 */
final class Coefwise implements BoundMethod {
  @Override
  public String summary() {
    return "a constant from the best or worst value of each coefficient";
  }

  @Override
  public Support support(Side side, boolean integers) {
    return Support.DIRECT;
  }

  @Override
  public double cost() {
    return 1.2;
  }

  @Override
  public boolean usesNaturalUnits() {
    return true;
  }

  @Override
  public Outcome bound(Side side, Task task) {
    return side == Side.UPPER ? upper(task) : lower(task);
  }

  private static Outcome upper(Task task) {
    CoefficientWise restriction = CoefficientWise.restriction(task);
    Solution solution = task.solve(restriction.program());
    if (solution.primal().isEmpty()) {
      return Outcome.none("the coefficient-wise restriction is " + solution.describe());
    }
    Vector x = restriction.point(solution.primal().get());
    if (task.program().hasIntegers()) {
      task.incumbents().offer(task.interval().middle(), x);
    }
    return Outcome.of(
        Claim.upper(task.interval(), Curve.constant(x))
            .stating(Polynomial.of(solution.objective())));
  }

  private static Outcome lower(Task task) {
    CoefficientWise relaxation = CoefficientWise.relaxation(task);
    Solution solution = task.solver().solve(relaxation.program(), task.options());
    boolean integers = task.program().hasIntegers();
    if (integers && solution.status() == Status.INFEASIBLE) {
      return Outcome.of(Claim.infeasible(task.interval()));
    }
    if (solution.bound().isEmpty()) {
      return Outcome.none("the coefficient-wise relaxation is " + solution.describe());
    }
    Polynomial value = Polynomial.of(solution.bound().getAsDouble());
    if (integers) {
      return Outcome.of(Claim.provenLower(task.interval(), value));
    }
    Vector y = relaxation.multipliers(solution.duals().orElseThrow());
    return Outcome.of(Claim.lower(task.interval(), Curve.constant(y)).stating(value));
  }
}
