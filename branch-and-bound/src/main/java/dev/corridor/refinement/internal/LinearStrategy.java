package dev.corridor.refinement.internal;

import dev.corridor.core.Interval;
import dev.corridor.core.internal.ChordGap;
import dev.corridor.core.internal.Cuts;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import java.util.List;
import java.util.stream.Stream;

/**
 * Refines a program without integers. A solve at a point is cheap and predicts the gap, so under
 * the automatic choice an interval that would not close is split without being bounded.
 */
final class LinearStrategy extends Strategy {
  private static final int FIRST_INTERVALS = 8;

  /** The work of a solve from which a first rough band is worth its cost: several seconds. */
  private static final double COSTLY = 1e9;

  /** The predicted gap, in tolerances, of such a rough band. A rougher one seldom repairs. */
  private static final double ROUGH = 3;

  /**
   * With a predicted gap this many tolerances off, a rough band is little beside the work to come.
   */
  private static final double FAR_OFF = 50;

  /** The predicted gap, in tolerances, up to which bounding is likely to close an interval. */
  private static final double PROMISING = 1.0;

  /** The predicted gap, in tolerances, that a split aims for. */
  private static final double AIM = 0.8;

  /**
   * After this many vain splits towards one end, f likely jumps right there: cut this near to it.
   */
  private static final int STREAK = 3;

  private static final double CLOSE_IN = 1.0 / 32;

  LinearStrategy(
      Context context, Frontier frontier, Portfolio lower, Portfolio upper, Prover prover) {
    super(context, frontier, lower, upper, prover);
  }

  @Override
  int firstIntervals() {
    if (!context.instance.program().moves() || context.goal.threshold().isPresent()) {
      return 1;
    }
    // Two costly solves for each thread, so that none waits for the first split.
    return context.isLarge()
        ? Math.min(FIRST_INTERVALS, 2 * context.goal.threads() - 1)
        : FIRST_INTERVALS;
  }

  @Override
  List<Leaf> process(Leaf leaf) {
    Interval interval = leaf.interval();
    if (isSettled(interval)) {
      return List.of();
    }
    Solution start = context.instance.optimum(interval.from());
    Solution end = context.instance.optimum(interval.to());
    if (prove(interval, start, end)) {
      return List.of();
    }
    double predicted = ChordGap.predict(context.instance.program(), interval, start, end);
    double room = room(start, end);
    boolean mayPutOff =
        mayPutOff(interval, predicted)
            && start.status() != Status.FAILED
            && end.status() != Status.FAILED;
    if (mayPutOff && predicted > PROMISING * room) {
      if (isWorthSplitting(leaf, predicted)) {
        return split(leaf, predicted, predicted / room);
      }
      bound(interval, true, false);
      return List.of();
    }
    bound(interval, !canSplit(interval), mayPutOff);
    if (!canSplit(interval) || isSettled(interval) || isOneSidedAndTight(interval, predicted)) {
      return List.of();
    }
    double gap = context.ledger.largestGap(interval);
    return isWorthSplitting(leaf, gap) ? split(leaf, gap, 1) : List.of();
  }

  /**
   * Returns the gap that would settle the interval: the tolerance, or the ends' distance from the
   * threshold.
   */
  private double room(Solution start, Solution end) {
    double room = context.tolerance();
    for (double threshold : context.ledger.threshold().stream().toArray()) {
      double first = start.objective() - threshold;
      double last = end.objective() - threshold;
      room = first * last > 0 ? Math.max(room, (Math.abs(first) + Math.abs(last)) / 2) : room;
    }
    return room;
  }

  /** Bounds can wait for a split, unless a stop could well come first and leave no band at all. */
  private boolean mayPutOff(Interval interval, double predicted) {
    double tolerance = context.tolerance();
    boolean isWorthRoughBand =
        context.coldWork() > COSTLY
            ? predicted <= ROUGH * tolerance
            : Double.isFinite(predicted) && predicted > FAR_OFF * tolerance;
    boolean isUrgent = context.elapsed() > context.goal.seconds() / 2 || isWorthRoughBand;
    return lower.isAutomatic()
        && upper.isAutomatic()
        && canSplit(interval)
        && !(isUrgent && Double.isInfinite(context.ledger.largestGap(interval)));
  }

  /** The side that fails more often goes first: if it does, the other can wait for the children. */
  private void bound(Interval interval, boolean isStuck, boolean mayPutOff) {
    Portfolio first = lower.failureRate() > upper.failureRate() ? lower : upper;
    if ((first.bound(interval, isStuck) || !mayPutOff) && !isSettled(interval)) {
      (first == lower ? upper : lower).bound(interval, isStuck);
    }
  }

  /** With one side switched off nothing closes, so the other is refined until it follows f. */
  private boolean isOneSidedAndTight(Interval interval, double predicted) {
    return (lower.isEmpty() || upper.isEmpty())
        && predicted <= context.tolerance()
        && Stream.of(lower, upper)
            .allMatch(side -> side.isEmpty() || side.settledShare(interval) == 1);
  }

  /** The gap falls with the square of the width, which tells how many parts it will take. */
  private List<Leaf> split(Leaf leaf, double gap, double excess) {
    Interval interval = leaf.interval();
    int streak = hasStalled(leaf, gap) ? leaf.streak() : 0;
    double parts = Math.max(2, Math.min(16, Math.ceil(Math.sqrt(excess / AIM))));
    double share = Math.floor(parts / 2) / parts;
    if (Math.abs(streak) >= STREAK && interval.width() * CLOSE_IN > context.resolution() / 2) {
      share = streak < 0 ? CLOSE_IN : 1 - CLOSE_IN;
    }
    double cut = Cuts.near(interval, share);
    // Both children need this solve; doing it here keeps the second from waiting for the first.
    context.instance.optimum(cut);
    return List.of(
        new Leaf(new Interval(interval.from(), cut), gap, Math.min(streak, 0) - 1),
        new Leaf(new Interval(cut, interval.to()), gap, Math.max(streak, 0) + 1));
  }
}
