package dev.corridor.bounds.robust;

import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;

/**
 * The robust envelope of the paper: at each λ, the lowest of all the lines of affine solutions.
 *
 * <pre>
 * g(t) = min (1 − t)·c·xₐ + t·c·x_b   over the {@link AffineProgram}
 * </pre>
 *
 * <p>Only the objective moves, so g is concave and piecewise linear, and each piece is a warm solve
 * away from the last. It is the tightest robust method and the dearest; {@link RobustSlope} is
 * nearly as tight on a short interval.
 */
final class RobustEnvelope implements BoundMethod {
  @Override
  public String summary() {
    return "the tightest of all lines of affine solutions, at each λ";
  }

  @Override
  public Support support(Side side, boolean integers) {
    return AffineProgram.support(side, integers);
  }

  @Override
  public double cost() {
    return 20;
  }

  @Override
  public int order() {
    return 2;
  }

  @Override
  public boolean usesNaturalUnits() {
    return true;
  }

  @Override
  public Outcome bound(Side side, Task task) {
    try (AffineProgram affine = new AffineProgram(task, 0, 0)) {
      return new EnvelopeSearch(affine).run(task.interval());
    }
  }
}
