package dev.corridor.refinement.internal.goal;

import dev.corridor.core.Band;
import dev.corridor.core.Budget;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.gate.Gate;
import java.util.List;

/**
 * The question is only whether f is within a budget that moves with λ. It is settled where a
 * solution is within an inner budget, where the lower bound is beyond an outer one, or where the
 * band is closed.
 *
 * @param inner in natural units, as is {@code outer}
 */
record BudgetGoal(Gate gate, Goal closed, Budget inner, Budget outer) implements Goal {
  /** Where the question is settled, methods are told of a solution this many tolerances better. */
  private static final double FAR = 100;

  @Override
  public List<Interval> unsettled(Interval interval, double tolerance) {
    IntervalSet decided = new IntervalSet();
    collect(interval, inner, Side.UPPER, decided);
    collect(interval, outer, Side.LOWER, decided);
    return closed.unsettled(interval, tolerance).stream()
        .flatMap(open -> decided.missingFrom(open).stream())
        .toList();
  }

  /** Adds the parts of an interval on which one side of the band has passed a budget. */
  private void collect(Interval interval, Budget budget, Side side, IntervalSet passed) {
    for (Piece line : budget.lines()) {
      for (Band.Cell cell :
          line.interval().intersect(interval).map(gate::cells).orElse(List.of())) {
        Polynomial bound = cell.bound(side);
        if (bound != null) {
          Polynomial beyond = line.on(cell.interval()).minus(bound).times(side.outward());
          cell.inside(beyond.nonNegative()).forEach(passed::add);
        }
      }
    }
  }

  @Override
  public List<Interval> firstIntervals(Interval range, int parts) {
    return List.of(range);
  }

  @Override
  public boolean hasCutoff() {
    return true;
  }

  @Override
  public double valueToBeat(double lambda, double upper, double tolerance) {
    if (!inner.interval().contains(lambda)) {
      return upper;
    }
    return upper <= inner.at(lambda)
        ? inner.at(lambda) - FAR * tolerance
        : Math.min(upper, outer.at(lambda) + tolerance);
  }
}
