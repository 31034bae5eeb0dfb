package dev.corridor.refinement.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.band.Band;
import dev.corridor.core.band.FinitePart;
import dev.corridor.gate.Gate;
import dev.corridor.gate.Submission;
import dev.corridor.solver.Units;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * The values that f is known to reach, in natural units. Where the band lies between them, give or
 * take the tolerance, neither extreme is in doubt. Thread-safe.
 */
final class Reached {
  private final Gate gate;
  private final Interval range;
  private double least = POSITIVE_INFINITY;
  private double most = NEGATIVE_INFINITY;
  private long withdrawals;

  Reached(Gate gate, Interval range) {
    this.gate = gate;
    this.range = range;
  }

  /** Takes note of what the gate has taken. */
  synchronized void note(Submission submission) {
    if (gate.withdrawals() != withdrawals) {
      withdrawals = gate.withdrawals();
      least = POSITIVE_INFINITY;
      most = NEGATIVE_INFINITY;
      look(range);
    }
    if (submission instanceof Submission.Solved solved) {
      double value = solved.solution().objective();
      double doubt = FinitePart.doubt(value, Units.OBJECTIVE);
      reach(solved.solution().bound().orElse(NEGATIVE_INFINITY) - doubt, value + doubt);
    } else {
      look(submission instanceof Submission.Claimed claimed ? claimed.claim().interval() : range);
    }
  }

  private void look(Interval interval) {
    for (Band.Cell cell : gate.cells(interval)) {
      for (double lambda :
          List.of(cell.interval().from(), cell.interval().middle(), cell.interval().to())) {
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

  /**
   * Returns the parts of an interval on which f may pass what it is known to reach by more than a
   * tolerance.
   */
  synchronized List<Interval> inDoubt(Interval interval, double tolerance) {
    return Double.isFinite(most - least)
        ? gate.perhapsOutside(interval, least - tolerance, most + tolerance)
        : List.of(interval);
  }

  /**
   * Returns the gap at its middle that a chord between two values may have. With its ends p and q
   * from a limit, it stays within that if it bulges by at most (√p + √q)²/4.
   */
  synchronized double allowedGap(double start, double end, double tolerance) {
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
}
