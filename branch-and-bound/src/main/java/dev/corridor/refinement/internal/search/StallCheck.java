package dev.corridor.refinement.internal.search;

import dev.corridor.core.Interval;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.refinement.internal.selection.Notes;
import dev.corridor.refinement.internal.selection.Persistence;
import dev.corridor.refinement.internal.selection.PointSource;
import dev.corridor.refinement.internal.selection.Sampler;
import dev.corridor.refinement.internal.task.Clock;
import dev.corridor.refinement.internal.task.PointSolver;
import dev.corridor.toolkit.Cuts;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps the search from splitting where that gains nothing.
 *
 * <p>At a jump the gap does not shrink either, but the intervals beside it close. So a node has
 * stalled only if its gap has not shrunk over several splits and all around it is open too. Then a
 * point method that leads there steps down. Otherwise the search dives: it works on a much narrower
 * interval near each end of the node, with more methods than usual. If neither gains, no split
 * would, and the node is given up. While dives keep gaining, they become rarer.
 *
 * <p>Once nearly all of the range is closed, the dive is left out where solves are costly, since
 * the rest is then mostly the solver's noise at an edge of feasibility. A node that is given up
 * keeps its bounds.
 */
record StallCheck(
    NodeProcessor processor,
    TrackedBand band,
    Sampler sampler,
    PointSource source,
    PointSolver points,
    Notes notes,
    Clock clock,
    DiveSchedule schedule) {
  private static final String GIVEN_UP =
      "splitting further did not narrow the band, and was given up";

  /** The halvings without a gain after which a node is looked into; cuts are seldom even. */
  private static final double PATIENCE = 2.9;

  /** The open stretch around a stalled node is at least this many times as wide. */
  private static final double AROUND = 6;

  /** The width of a dive as a share of the node's, and its distance from the end. */
  private static final double DIVE = 1.0 / 32;

  private static final double INSET = 0.085;

  /** With this share closed, no costly solve is spent on a dive. */
  private static final double NEARLY_ALL = 0.99;

  /** Returns the children of a node to go on with. */
  List<Node> filter(Node node, List<Node> children) {
    Interval interval = node.interval();
    if (children.isEmpty()
        || children.stream().allMatch(child -> child.stalls() < PATIENCE)
        || !isAmidOpen(interval)
        || schedule.postpones()) {
      return children;
    }
    double gap = children.stream().mapToDouble(Node::gap).max().orElseThrow();
    if ((sampler.leaderOn(interval).isPresent() && source.stepDown())
        || (isWorthDiving() && anyDiveGains(interval, gap))
        || clock.isOver()) {
      return children.stream().map(child -> new Node(child.interval(), child.gap())).toList();
    }
    notes.add(GIVEN_UP, interval);
    return List.of();
  }

  /** Solves in the noise at an edge of feasibility can outlast all the rest of the run. */
  private boolean isWorthDiving() {
    return points.coldWork() <= LinearProcessor.COSTLY_EDGE
        || band.gate().closedShare(band.tolerance()) < NEARLY_ALL;
  }

  private boolean isAmidOpen(Interval interval) {
    double reach = AROUND * interval.width();
    Interval around =
        new Interval(interval.from() - reach, interval.to() + reach)
            .intersect(band.range())
            .orElseThrow();
    return interval.width() > 4 * band.resolution()
        && band.unsettled(around, band.tolerance()).stream().mapToDouble(Interval::width).sum()
            >= reach;
  }

  private boolean anyDiveGains(Interval interval, double gap) {
    boolean hasGained = dives(interval).anyMatch(narrow -> gains(narrow, gap));
    schedule.add(hasGained);
    return hasGained;
  }

  private Stream<Interval> dives(Interval interval) {
    double share = Math.max(DIVE, 2 * band.resolution() / interval.width());
    Interval open =
        band.toRefine(interval).stream()
            .max(Comparator.comparingDouble(Interval::width))
            .orElse(interval);
    return Stream.of(INSET, 1 - INSET - share)
        .map(from -> new Interval(Cuts.near(open, from), Cuts.near(open, from + share)));
  }

  private boolean gains(Interval narrow, double gap) {
    return processor.process(new Node(narrow, gap), Persistence.STALLED).stream()
        .allMatch(child -> child.gap() < gap / 2);
  }
}
