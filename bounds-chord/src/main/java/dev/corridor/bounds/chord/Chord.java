package dev.corridor.bounds.chord;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Capability;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Vector;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Interpolates the optima at an interval's ends, and repairs what that breaks.
 *
 * <pre>
 * x(t) = (1 − t)xₐ + t·x_b + t(1 − t)·δ(t),   upper(λ) = c(λ)·x(t)
 * </pre>
 *
 * <p>The bound is exact at both ends, loses O(h²) where f is smooth, and handles equalities. δ
 * comes from a {@link Series} of small corrections or from {@link OneRepair one LP}. It needs an
 * optimum at both ends, and an interval short enough for a repair to exist. With integers it is
 * applied to each known {@link Assignment}.
 */
final class Chord implements BoundMethod {
  @Override
  public String summary() {
    return "interpolates the optima at both ends and repairs the path between them";
  }

  @Override
  public Support support(Side side, boolean integers) {
    return side == Side.UPPER ? Support.DIRECT : integers ? Support.NONE : Support.DUAL;
  }

  @Override
  public double cost() {
    return 1;
  }

  @Override
  public int order() {
    return 2;
  }

  @Override
  public Outcome bound(Side side, Task task) {
    return task.program().hasIntegers() ? Assignment.extendPool(task) : continuous(task);
  }

  static Outcome continuous(Task task) {
    Interval interval = task.interval();
    Solution start = task.optimum(interval.from());
    Solution end = task.optimum(interval.to());
    if (!start.isOptimal() || !end.isOptimal()) {
      return Outcome.none(
          "an end of the interval is " + (start.isOptimal() ? end : start).describe());
    }
    Curve line = Curve.line(inside(task, start), inside(task, end));
    Repair repair = Repair.of(task.program(), interval, line);
    if (repair.excess() <= 1) {
      return Outcome.of(Claim.upper(interval, line));
    }
    Supplier<Optional<Curve>> series = () -> Series.find(task, line, repair, start, end);
    Supplier<Optional<Curve>> oneRepair = () -> OneRepair.find(task, line, repair);
    Optional<Curve> curve;
    if (repair.breaksAnEquality()) {
      curve = series.get().or(() -> isTiny(task) ? oneRepair.get() : Optional.empty());
    } else if (task.solver().capabilities().contains(Capability.BASIS_SOLVES)) {
      curve = series.get().or(oneRepair);
    } else {
      curve = oneRepair.get().or(series);
    }
    return curve
        .map(x -> Outcome.of(Claim.upper(interval, x)))
        .orElse(Outcome.none("the chord between the ends could not be repaired"));
  }

  /** One LP seldom repairs an equality, so it is tried only where it costs next to nothing. */
  private static boolean isTiny(Task task) {
    return task.program().base().matrix().entries() < 1000;
  }

  private static Vector inside(Task task, Solution optimum) {
    Vector x = optimum.primal().orElseThrow();
    Limits columns = task.program().base().columns();
    return Vector.tabulate(x.size(), j -> columns.clamp(j, x.get(j)));
  }
}
