package dev.corridor.bounds.chord;

import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Repairs a chord level by level: x(t) = Σₖ wᵏ((1 − t)δₐᵏ + t·δ_bᵏ) with w = t(1 − t). Each level
 * is feasible at the two ends only, and leaves the next a smaller residual.
 *
 * <p>It stops when the residual is far inside the allowance, which mostly takes up to 10 levels,
 * and gives up when the residual stops shrinking. With curved data the residual is a polynomial,
 * and each level takes its values at the ends.
 */
final class Series {
  private static final int MOST_LEVELS = 24;

  /** The levels that may pass before the residual has to be shrinking. */
  private static final int GRACE = 2;

  private Series() {}

  static Optional<Curve> find(Task task, Curve line, Repair repair, Solution start, Solution end) {
    double from = task.interval().from();
    double to = task.interval().to();
    return task.withSolverAt(
        from,
        left ->
            task.withSolverAt(
                to,
                right ->
                    sum(
                        line,
                        repair,
                        new Corrector(task, left, from, start),
                        new Corrector(task, right, to, end))));
  }

  private static Optional<Curve> sum(Curve line, Repair first, Corrector left, Corrector right) {
    List<Vector> starts = new ArrayList<>(line.starts());
    List<Vector> ends = new ArrayList<>(line.ends());
    Repair repair = first;
    List<Double> excesses = new ArrayList<>(List.of(first.excess()));
    while (isConverging(excesses)) {
      Optional<Step> start = left.correct(repair);
      Optional<Step> end = start.isEmpty() ? start : right.correct(repair);
      if (start.isEmpty() || end.isEmpty()) {
        break;
      }
      starts.add(start.get().delta);
      ends.add(end.get().delta);
      repair = repair.next(start.get(), end.get());
      if (repair.excess() <= 1) {
        return Optional.of(new Curve(starts, ends));
      }
      excesses.add(repair.excess());
    }
    return Optional.empty();
  }

  /** Whether, at twice the pace of the last levels, the residual would vanish in time. */
  private static boolean isConverging(List<Double> excesses) {
    int levels = excesses.size() - 1;
    if (levels <= GRACE) {
      return true;
    }
    double now = excesses.get(levels);
    double rate = now / excesses.get(levels - 2);
    return levels < MOST_LEVELS && now * Math.pow(rate, MOST_LEVELS - levels) <= 1;
  }
}
