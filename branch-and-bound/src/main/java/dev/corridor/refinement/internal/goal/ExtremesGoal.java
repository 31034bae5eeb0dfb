package dev.corridor.refinement.internal.goal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Band;
import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.gate.Gate;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.solver.Tolerances;
import dev.corridor.toolkit.Cuts;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/**
 * The smallest and the largest f are to be enclosed. Where the band lies between two values that f
 * is known to reach, give or take the tolerance, neither is in doubt. Thread-safe.
 */
final class ExtremesGoal implements Goal {
  private final Gate gate;
  private final Goal closed;
  private final Interval range;
  private final boolean cutsAtZero;
  private double least = POSITIVE_INFINITY;
  private double most = NEGATIVE_INFINITY;
  private long withdrawals;

  ExtremesGoal(Gate gate, Interval range, boolean cutsAtZero) {
    this.gate = gate;
    this.range = range;
    this.cutsAtZero = cutsAtZero;
    closed = new BandGoal(gate);
  }

  @Override
  public synchronized List<Interval> unsettled(Interval interval, double tolerance) {
    List<Interval> open = closed.unsettled(interval, tolerance);
    return Double.isFinite(most - least)
        ? open.stream()
            .flatMap(
                part -> gate.perhapsOutside(part, least - tolerance, most + tolerance).stream())
            .toList()
        : open;
  }

  /** Most of the range needs only a loose band, so a quarter of the parts will do. */
  @Override
  public List<Interval> firstIntervals(Interval range, int parts) {
    return cutsAtZero
        ? List.of(new Interval(range.from(), 0), new Interval(0, range.to()))
        : Cuts.split(range, Math.max(1, parts / 4));
  }

  /** With its ends p and q from a limit, a chord stays within it if it bulges by (√p + √q)²/4. */
  @Override
  public synchronized double allowedGap(double start, double end, double tolerance) {
    DoubleBinaryOperator bulge =
        (p, q) ->
            Math.pow(
                    Math.sqrt(Math.max(0, p) + tolerance) + Math.sqrt(Math.max(0, q) + tolerance),
                    2)
                / 4;
    double gap =
        Math.min(
            bulge.applyAsDouble(start - least, end - least),
            bulge.applyAsDouble(most - start, most - end));
    return Double.isFinite(gap) ? gap : tolerance;
  }

  @Override
  public boolean turnsOnSlivers() {
    return true;
  }

  @Override
  public synchronized void note(Submission submission, Verdict verdict) {
    if (gate.withdrawals() != withdrawals) {
      withdrawals = gate.withdrawals();
      least = POSITIVE_INFINITY;
      most = NEGATIVE_INFINITY;
      look(range);
    }
    if (!(submission instanceof Submission.Solved solved)) {
      look(submission instanceof Submission.Claimed claimed ? claimed.claim().interval() : range);
    } else if (verdict.isTaken()) {
      double value = solved.solution().objective();
      double doubt = Tolerances.AGREEMENT * Tolerances.objectiveSize(value);
      reach(solved.solution().bound().orElse(NEGATIVE_INFINITY) - doubt, value + doubt);
    }
  }

  private void look(Interval interval) {
    for (Band.Cell cell : gate.cells(interval)) {
      Interval part = cell.interval();
      for (double lambda : List.of(part.from(), part.middle(), part.to())) {
        reach(gate.at(Side.LOWER, lambda), gate.at(Side.UPPER, lambda));
      }
    }
  }

  private void reach(double lower, double upper) {
    if (Double.isFinite(upper - lower)) {
      least = Math.min(least, upper);
      most = Math.max(most, lower);
    }
  }

  /** The band stays wide in places, which one that has converged is not. */
  @Override
  public Stop stop(Interval range, double tolerance, Optional<Stop> cutShort) {
    return closed.stop(
        range, tolerance, cutShort.filter(unused -> !unsettled(range, tolerance).isEmpty()));
  }
}
