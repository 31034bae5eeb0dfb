package dev.corridor.refinement.internal.search;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.refinement.internal.selection.FirstTurn;
import dev.corridor.refinement.internal.selection.Persistence;
import dev.corridor.refinement.internal.selection.Portfolio;
import dev.corridor.refinement.internal.selection.Sampler;
import dev.corridor.refinement.internal.task.GoodSolutions;
import dev.corridor.solver.Solution;
import dev.corridor.toolkit.Cuts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Refines a program with integers, where a solve is costly and f jumps.
 *
 * <p>Only the parts that stay open are handed on. Where the upper bound leaps, an assignment stops
 * being feasible, and f often has a step. Splits go to such leaps, and the part beyond one starts a
 * sliver away from it, out of that assignment's reach. On a monotone program this walks from step
 * to step.
 *
 * @param gap the tolerance as a share of the spread
 */
record IntegerProcessor(
    Bounding bounding,
    FirstTurn firstTurn,
    GoodSolutions solutions,
    TrackedBand band,
    IntegerRoughBand rough,
    boolean expectsChange,
    double gap)
    implements NodeProcessor {
  /** The first intervals, and the most parts of one split. Each costs a search. */
  static final int PARTS = 4;

  /** The sliver beside a leap, in resolutions, which is too narrow to split. */
  private static final double SLIVER = 0.8;

  /**
   * After a step, what is left is bounded again whole if it is at most this share of its parent.
   */
  private static final double AFTER_STEP = 0.95;

  /** The same share with no step, when bounding again must gain about as much as halving. */
  private static final double AFTER_NO_STEP = 0.6;

  private static final int SAMPLES = 8;

  @Override
  public int firstParts() {
    return expectsChange ? PARTS : 1;
  }

  @Override
  public List<Runnable> roughBand(List<Interval> firstIntervals) {
    if (!expectsChange || firstIntervals.isEmpty() || band.goal().hasCutoff()) {
      return List.of();
    }
    return bounding.sampler().forRelaxations().map(rough::stepsOf).orElse(List.of(rough::find));
  }

  /** A search that stops at a gap gives no exact point, but what it found makes two bounds. */
  @Override
  public void sample(double lambda) {
    if (isLarge()) {
      firstTurn.dive(lambda);
      band.learn(lambda, band.gate().at(Side.LOWER, lambda), upper(lambda));
      return;
    }
    Solution unused = solutions.at(lambda);
    if (band.goal().turnsOnSlivers()) {
      bounding.upper().bound(new Interval(lambda, lambda), Persistence.USUAL);
      bounding.lower().bound(new Interval(lambda, lambda), Persistence.USUAL);
    }
  }

  @Override
  public List<Node> process(Node node, Persistence persistence) {
    Interval interval = node.interval();
    if (band.isSettled(interval)) {
      return List.of();
    }
    // The upper side is cheap, and shows the lower one its slope; the lower one finds assignments.
    if ((bounding.upper().isAutomatic() || !firstTurn.leadsToSearches())
        && Double.isInfinite(node.gap())) {
      bounding.upper().bound(interval, Persistence.USUAL);
    }
    if (persistence != Persistence.USUAL || !firstTurn.settles(interval)) {
      firstTurn.measure(interval, () -> search(node, persistence));
    }
    band.narrowSpread();
    // With one side switched off nothing closes, so the range is cut as finely as the gap asks.
    boolean isFine = interval.width() <= Math.max(gap, 0.01) * band.range().width();
    if (!bounding.canSplit(interval) || (bounding.isOneSided() && isFine)) {
      return List.of();
    }
    List<Node> children = new ArrayList<>();
    for (Interval open : band.toRefine(interval)) {
      trim(open).ifPresent(part -> children.addAll(handOn(node, part, !part.equals(open))));
    }
    return children;
  }

  /** Whether solves are so slow that the lower side's tree has to find the first assignments. */
  private boolean isLarge() {
    return bounding.sampler().forRelaxations().isPresent();
  }

  /** The solver's searches are quicker for good solutions at the ends, which also size f. */
  private void search(Node node, Persistence persistence) {
    Interval interval = node.interval();
    if (firstTurn.leadsToSearches() && Double.isInfinite(node.gap())) {
      solutions.useSearches();
      for (Interval ends : List.of(band.range(), interval)) {
        List<Sampler.Sample> unused = bounding.sampler().atEnds(ends);
      }
      if (bounding.upper().isAutomatic() && !band.isSettled(interval)) {
        bounding.upper().bound(interval, Persistence.USUAL);
      }
    }
    bounding.proveIfUnbound(interval, bounding.lower().bound(interval, persistence));
    if (!band.isSettled(interval)) {
      bounding.upper().bound(interval, persistence);
    }
  }

  /**
   * A band can leave the sliver at a jump wide. To a ranking, that would be an extreme in doubt.
   */
  @Override
  public void cover(Interval stretch) {
    boolean isVital = band.goal().turnsOnSlivers();
    for (Portfolio side : List.of(bounding.upper(), bounding.lower())) {
      if (isVital ? !band.isSettled(stretch) : side.bounder().lacksBound(stretch)) {
        side.bound(stretch, isVital ? Persistence.LAST_CHANCE : Persistence.USUAL);
        side.cover(stretch, isVital);
      }
    }
  }

  private List<Node> handOn(Node parent, Interval part, boolean afterStep) {
    double found = band.gapToClose(part);
    if (part.width() <= (afterStep ? AFTER_STEP : AFTER_NO_STEP) * parent.interval().width()) {
      return List.of(new Node(part, found));
    }
    return pieces(part).stream()
        .flatMap(piece -> trim(piece).stream())
        .map(piece -> parent.child(piece, found))
        .toList();
  }

  /** The least gap is the relaxation's own, which shrinks with the width; the rest is jumps. */
  private List<Interval> pieces(Interval part) {
    double least =
        part.split(SAMPLES).stream()
            .mapToDouble(Interval::middle)
            .map(lambda -> upper(lambda) - band.gate().at(Side.LOWER, lambda))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    int parts = (int) Math.min(PARTS, Math.ceil(least / band.tolerance()));
    if (parts > 2) {
      return Cuts.split(part, parts);
    }
    double cut = highestLeap(new Interval(part.at(0.1), part.at(0.9))).orElse(Cuts.near(part, 0.5));
    return List.of(new Interval(part.from(), cut), new Interval(cut, part.to()));
  }

  private double upper(double lambda) {
    return band.valueToBeat(lambda);
  }

  private Optional<Double> highestLeap(Interval within) {
    ToDoubleFunction<Double> height = lambda -> Math.max(leap(lambda, 1), leap(lambda, -1));
    return band.gate().cells(within).stream()
        .skip(1)
        .map(cell -> cell.interval().from())
        .filter(lambda -> height.applyAsDouble(lambda) > band.tolerance())
        .max(Comparator.comparingDouble(height));
  }

  /** Returns how much the upper bound rises just beyond a λ in one direction. */
  private double leap(double lambda, double direction) {
    double here = upper(lambda);
    return Double.isFinite(here) ? upper(lambda + direction * band.resolution() / 8) - here : 0;
  }

  /** Returns an open stretch less its slivers, unless that leaves nothing worth a solve. */
  private Optional<Interval> trim(Interval open) {
    double from = open.from() + sliver(open.from(), 1);
    double to = open.to() - sliver(open.to(), -1);
    return to - from > band.resolution() / 8
        ? Optional.of(new Interval(from, to))
        : Optional.empty();
  }

  private double sliver(double end, double inwards) {
    return leap(end, inwards) > band.tolerance() / 2 ? SLIVER * band.resolution() : 0;
  }
}
