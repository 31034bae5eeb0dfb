package dev.corridor.bounds.robust;

import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.BothEnds;

/**
 * The constant robust solution of the paper: the best single x that is feasible on the whole
 * interval [a, b].
 *
 * <pre>
 * f(λ) ≤ min c·x   subject to the rows at a and the rows at b
 * </pre>
 *
 * <p>It costs one solve with the moving rows doubled, and is the only robust method that keeps
 * integers. It seldom exists when λ touches an equality, where the affine methods do better.
 */
final class RobustFlat implements BoundMethod {
  @Override
  public String summary() {
    return "a constant from one solution that is feasible on the whole interval";
  }

  @Override
  public Support support(Side side, boolean integers) {
    if (side == Side.UPPER) {
      return Support.DIRECT;
    }
    return integers ? Support.NONE : Support.DUAL;
  }

  @Override
  public double cost() {
    return 1.5;
  }

  @Override
  public boolean usesNaturalUnits() {
    return true;
  }

  @Override
  public Outcome bound(Side side, Task task) {
    Epigraph epigraph = new Epigraph(task.program());
    Solution solution = task.solve(new BothEnds(epigraph.program(), task.interval()).program());
    if (solution.primal().isEmpty()) {
      return Outcome.none("the program for a constant solution is " + solution.describe());
    }
    Vector x = epigraph.point(solution.primal().get());
    if (task.program().hasIntegers()) {
      task.incumbents().offer(task.interval().middle(), x);
    }
    return Outcome.of(
        Claim.upper(task.interval(), Curve.constant(x))
            .stating(Polynomial.of(solution.objective())));
  }
}
