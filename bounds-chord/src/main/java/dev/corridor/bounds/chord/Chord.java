package dev.corridor.bounds.chord;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Forecast;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Capability;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * Interpolates the optima at an interval's ends, and repairs what that breaks.
 *
 * <pre>
 * x(t) = (1 − t)xₐ + t·x_b + t(1 − t)·δ(t),   upper(λ) = c(λ)·x(t)
 * </pre>
 *
 * <p>The bound is exact at both ends, loses O(h²) where f is smooth, and handles equalities. δ
 * comes from a {@link Series} of small corrections or from {@link OneRepair one LP}. It needs an
 * optimum at both ends, and an interval short enough for a repair to exist.
 *
 * <p>The one LP comes first on a back end without basis solves, and is of little use for
 * equalities. If both fail, and an end has another optimum that is much nearer to the other end's,
 * that one is tried.
 */
final class Chord implements BoundMethod {
  @Override
  public String summary() {
    return "interpolates the optima at both ends and repairs the path between them";
  }

  @Override
  public Support support(Side side, boolean integers) {
    return integers ? Support.NONE : side == Side.UPPER ? Support.DIRECT : Support.DUAL;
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
  public boolean usesNaturalUnits() {
    return true;
  }

  @Override
  public boolean takesCurvedData() {
    return true;
  }

  @Override
  public Forecast forecast(Task task) {
    Interval interval = task.interval();
    return new Forecast(
        OptionalDouble.of(
            ChordGap.predict(
                task.program(),
                interval,
                task.optimum(interval.from()),
                task.optimum(interval.to()))),
        cost());
  }

  @Override
  public Outcome bound(Side side, Task task) {
    Interval interval = task.interval();
    Solution start = task.optimum(interval.from());
    Solution end = task.optimum(interval.to());
    if (!start.isOptimal() || !end.isOptimal()) {
      return Outcome.none(
          "an end of the interval is " + (start.isOptimal() ? end : start).describe());
    }
    return repaired(task, start, end)
        .or(
            () ->
                closer(task, interval.from(), start, end)
                    .flatMap(other -> repaired(task, other, end)))
        .or(
            () ->
                closer(task, interval.to(), end, start)
                    .flatMap(other -> repaired(task, start, other)))
        .map(x -> Outcome.of(Claim.upper(interval, x)))
        .orElse(Outcome.none("the chord between the ends could not be repaired"));
  }

  private static Optional<Curve> repaired(Task task, Solution start, Solution end) {
    Curve line = Curve.line(start.primal().orElseThrow(), end.primal().orElseThrow());
    Repair repair = Repair.of(task.program(), task.interval(), line, task.leeway());
    if (repair.excess() <= 1) {
      return Optional.of(line);
    }
    Supplier<Optional<Curve>> series = () -> Series.find(task, line, repair, start, end);
    Supplier<Optional<Curve>> oneRepair = () -> OneRepair.find(task, line, repair, start);
    if (task.program().isCurved()) {
      return series.get();
    }
    if (repair.breaksAnEquality()) {
      return series.get().or(() -> isTiny(task) ? oneRepair.get() : Optional.empty());
    }
    return task.solver().capabilities().contains(Capability.BASIS_SOLVES)
        ? series.get().or(oneRepair)
        : oneRepair.get().or(series);
  }

  /**
   * Returns another optimum at one end, if there is one much nearer to the other end's. Between
   * optima that are far apart no repair may exist, however short the interval.
   */
  private static Optional<Solution> closer(Task task, double lambda, Solution own, Solution other) {
    if (other.basis().isEmpty() || !task.solver().capabilities().contains(Capability.SET_BASIS)) {
      return Optional.empty();
    }
    Solution found =
        task.withSolverAt(
            lambda,
            solver -> {
              solver.setBasis(other.basis().orElseThrow());
              return solver.solve(task.options().withIterations(Corrector.pivotBudget(task)));
            });
    Vector target = other.primal().orElseThrow();
    SparseMatrix rise =
        task.program()
            .movingAt(task.interval().to())
            .plus(-1, task.program().movingAt(task.interval().from()));
    ToDoubleFunction<Solution> distance =
        solution -> rise.times(solution.primal().orElseThrow().plus(-1, target)).norm();
    return Optional.of(found)
        .filter(Solution::isOptimal)
        .filter(optimum -> distance.applyAsDouble(optimum) < distance.applyAsDouble(own) / 2);
  }

  /** One LP seldom repairs an equality, so it is tried only where it costs next to nothing. */
  private static boolean isTiny(Task task) {
    return task.program().base().matrix().entries() < 1000;
  }
}
