package dev.corridor.refinement.internal;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.band.IntervalSet;
import dev.corridor.toolkit.Cuts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Refines a program with integers, where a solve is costly and f jumps.
 *
 * <p>Only the parts that stay open are handed on. A <i>cliff</i> is a λ where the upper bound
 * leaps, because an assignment stops being feasible; f often jumps there. Splits go to cliffs, and
 * the part beyond one starts a sliver away from it, out of that assignment's reach. On a monotone
 * program this walks from step to step.
 */
final class IntegerStrategy extends Strategy {

  IntegerStrategy(
      Context context, Frontier frontier, Portfolio lower, Portfolio upper, Prover prover) {
    super(context, frontier, lower, upper, prover);
  }

  @Override
  int firstIntervals() {
    return !context.instance.program().moves()
            || context.goal.threshold().isPresent()
            || context.goal.isForExtremes()
        ? 1
        : Tuning.INTEGER_PARTS;
  }

  @Override
  List<Leaf> process(Leaf leaf) {
    Interval interval = leaf.interval();
    if (isSettled(interval)) {
      return List.of();
    }
    // The upper side is cheap, and shows the lower one its slope; the lower one finds new
    // assignments.
    if (upper.isAutomatic() && Double.isInfinite(leaf.gap())) {
      upper.bound(interval, false);
    }
    if (!lower.bound(interval, false)
        && context.lacksBound(Side.LOWER, new Interval(interval.middle(), interval.middle()))) {
      prove(interval, context.survey.at(interval.from()), context.survey.at(interval.to()));
    }
    if (!isSettled(interval)) {
      upper.bound(interval, false);
    }
    if (!canSplit(interval) || isOneSidedAndFine(interval)) {
      return List.of();
    }
    List<Leaf> children = new ArrayList<>();
    for (Interval open : context.ledger.toRefine(interval)) {
      trim(open).ifPresent(part -> children.addAll(handOn(leaf, part, !part.equals(open))));
    }
    if (context.goal.isForExtremes()) {
      IntervalSet handedOn = new IntervalSet(children.stream().map(Leaf::interval).toList());
      handedOn.missingFrom(interval).stream()
          .flatMap(rest -> context.ledger.unsettled(rest).stream())
          .toList()
          .forEach(this::boundSliver);
    }
    return children;
  }

  /**
   * A band can leave the sliver at a jump wide. To a ranking, that would be an extreme in doubt.
   */
  private void boundSliver(Interval sliver) {
    for (Portfolio side : List.of(upper, lower)) {
      if (!isSettled(sliver)) {
        side.bound(sliver, true);
      }
    }
  }

  /**
   * A search that stops at a gap gives no exact point, so a ranking gets what it found as two
   * bounds.
   */
  @Override
  void sample(double lambda) {
    super.sample(lambda);
    if (context.goal.isForExtremes()) {
      upper.bound(new Interval(lambda, lambda), false);
      lower.bound(new Interval(lambda, lambda), false);
    }
  }

  /** With one side switched off nothing closes, so the range is cut as finely as the gap asks. */
  private boolean isOneSidedAndFine(Interval interval) {
    return (lower.isEmpty() || upper.isEmpty())
        && interval.width() <= Math.max(context.goal.gap(), 0.01) * context.range.width();
  }

  private List<Leaf> handOn(Leaf parent, Interval part, boolean afterStep) {
    double gap = context.gate.largestGap(part);
    if (part.width()
        <= (afterStep ? Tuning.AFTER_STEP : Tuning.AFTER_NO_STEP) * parent.interval().width()) {
      return List.of(new Leaf(part, gap));
    }
    if (!isWorthSplitting(parent, gap)) {
      return List.of();
    }
    int parts = parts(part);
    if (parts > 2) {
      return Cuts.split(part, parts).stream()
          .flatMap(piece -> trim(piece).stream())
          .map(piece -> new Leaf(piece, gap))
          .toList();
    }
    double cut =
        highestCliff(new Interval(part.at(0.1), part.at(0.9))).orElse(Cuts.near(part, 0.5));
    return Stream.of(new Interval(part.from(), cut), new Interval(cut, part.to()))
        .flatMap(half -> trim(half).stream())
        .map(half -> new Leaf(half, gap))
        .toList();
  }

  /**
   * The least gap is the relaxation's own, which shrinks in step with the width; the rest is jumps.
   */
  private int parts(Interval interval) {
    double least =
        interval.split(Tuning.SAMPLES).stream()
            .mapToDouble(Interval::middle)
            .map(lambda -> context.known(Side.UPPER, lambda) - context.known(Side.LOWER, lambda))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    return (int) Math.min(Tuning.INTEGER_PARTS, Math.ceil(least / context.tolerance()));
  }

  private Optional<Double> highestCliff(Interval within) {
    ToDoubleFunction<Double> height = lambda -> Math.max(leap(lambda, 1), leap(lambda, -1));
    return context.gate.cells(within).stream()
        .skip(1)
        .map(cell -> cell.interval().from())
        .filter(lambda -> height.applyAsDouble(lambda) > context.tolerance())
        .max(Comparator.comparingDouble(height));
  }

  /** Returns how much the upper bound rises just beyond a λ in one direction. */
  private double leap(double lambda, double direction) {
    double here = context.known(Side.UPPER, lambda);
    return Double.isFinite(here)
        ? context.known(Side.UPPER, lambda + direction * context.resolution() / 8) - here
        : 0;
  }

  /** Returns an open stretch less its slivers, unless that leaves nothing worth a solve. */
  private Optional<Interval> trim(Interval open) {
    double from = open.from() + sliver(open.from(), 1);
    double to = open.to() - sliver(open.to(), -1);
    return to - from > context.resolution() / 8
        ? Optional.of(new Interval(from, to))
        : Optional.empty();
  }

  private double sliver(double end, double inwards) {
    return leap(end, inwards) > context.tolerance() / 2 ? Tuning.SLIVER * context.resolution() : 0;
  }
}
