package dev.corridor.refinement.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.solver.Status;
import dev.corridor.toolkit.Cuts;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Refines a program without integers. A point is cheap, and a method can predict the gap from two,
 * so under the automatic choice an interval that would not close is split without being bounded.
 */
final class LinearStrategy extends Strategy {

  LinearStrategy(
      Context context, Frontier frontier, Portfolio lower, Portfolio upper, Prover prover) {
    super(context, frontier, lower, upper, prover);
  }

  @Override
  int firstIntervals() {
    if (!context.instance.program().moves()
        || context.goal.threshold().isPresent()
        || context.survey.scouting.scout().isPresent()) {
      return 1;
    }
    if (context.goal.isForExtremes()) {
      return context.isLarge() ? 1 : 2;
    }
    // Two costly solves for each thread, so that none waits for the first split.
    return context.isLarge()
        ? Math.min(Tuning.LINEAR_PARTS, 2 * context.goal.threads() - 1)
        : Tuning.LINEAR_PARTS;
  }

  @Override
  List<Leaf> process(Leaf leaf) {
    Interval interval = leaf.interval();
    if (isSettled(interval)) {
      return List.of();
    }

    if (context.survey.isPending(interval.from())) {
      context.survey.at(interval.to());
    }
    Survey.Sample start = context.survey.at(interval.from());
    Survey.Sample end = context.survey.at(interval.to());
    if (prove(interval, start, end)) {
      return List.of();
    }
    boolean isInfinite =
        start.status() == end.status()
            && (start.status() == Status.INFEASIBLE || start.status() == Status.UNBOUNDED);
    if (isInfinite && context.goal.refines() && !canSplit(interval)) {
      // A sliver too near the edge for a proof. No finite bound would close it either.
      return List.of();
    }
    if (isInfinite
        && context.goal.threshold().isEmpty()
        && mayPutOff(interval, POSITIVE_INFINITY)) {
      // Only a proof can close it, and one for a part is easier.
      return isWorthSplitting(leaf, POSITIVE_INFINITY)
          ? split(leaf, POSITIVE_INFINITY, 1)
          : List.of();
    }
    OptionalDouble forecast = context.survey.gap(interval);
    double predicted = forecast.orElse(0);
    double room =
        Math.max(room(start, end), context.tolerance() * context.survey.allowance(interval));
    boolean mayPutOff =
        forecast.isPresent()
            && mayPutOff(interval, predicted)
            && start.status() != Status.FAILED
            && end.status() != Status.FAILED;
    if (mayPutOff && predicted > room) {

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
    double gap = context.gate.largestGap(interval);
    return isWorthSplitting(leaf, gap) ? split(leaf, gap, 1) : List.of();
  }

  /**
   * Returns the gap that would settle the interval: the tolerance, or the ends' distance from the
   * threshold.
   */
  private double room(Survey.Sample start, Survey.Sample end) {
    double room = context.tolerance();
    for (double threshold : context.ledger.threshold().stream().toArray()) {
      double first = start.value() - threshold;
      double last = end.value() - threshold;
      room = first * last > 0 ? Math.max(room, (Math.abs(first) + Math.abs(last)) / 2) : room;
    }
    return room;
  }

  /** Bounds can wait for a split, unless a stop could well come first and leave no band at all. */
  private boolean mayPutOff(Interval interval, double predicted) {
    double tolerance = context.tolerance();
    boolean isWorthRoughBand =
        !context.goal.isForExtremes()
            && context.survey.leader(interval).isEmpty()
            && (context.coldWork() > Tuning.COSTLY
                ? predicted <= Tuning.ROUGH * tolerance
                : Double.isFinite(predicted) && predicted > Tuning.FAR_OFF * tolerance);
    boolean isUrgent = context.elapsed() > context.goal.seconds() / 2 || isWorthRoughBand;
    return lower.isAutomatic()
        && upper.isAutomatic()
        && canSplit(interval)
        && !(isUrgent && Double.isInfinite(context.gate.largestGap(interval)));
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

  private boolean hasInfeasibleEnd(Interval interval) {
    return Stream.of(interval.from(), interval.to())
        .anyMatch(end -> context.survey.at(end).status() == Status.INFEASIBLE);
  }

  /** The gap falls with the square of the width, which tells how many parts it will take. */
  private List<Leaf> split(Leaf leaf, double gap, double excess) {
    Interval interval = leaf.interval();
    double parts = Math.max(2, Math.min(2 * Tuning.LINEAR_PARTS, Math.ceil(Math.sqrt(excess))));
    if (frontier.unfinished() < context.goal.threads()
        && parts > 2
        && context.survey.leader(interval).isPresent()) {
      // A point for each thread that would otherwise wait.
      return Cuts.split(interval, (int) Math.min(parts, context.goal.threads() + 1)).stream()
          .map(part -> new Leaf(part, gap))
          .toList();
    }
    double cut = context.survey.cut(interval, Math.floor(parts / 2) / parts);
    if (context.coldWork() > Tuning.COSTLY_EDGE
        && hasInfeasibleEnd(interval)
        && prover.looksInfeasible(cut)) {
      context.instance.assumeInfeasible(cut);
    }
    // Both children need this point; taking it here keeps the second from waiting for the first.
    context.survey.at(cut);
    return List.of(
        new Leaf(new Interval(interval.from(), cut), gap),
        new Leaf(new Interval(cut, interval.to()), gap));
  }
}
