package dev.corridor.refinement.internal.search;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.refinement.internal.selection.Forecaster;
import dev.corridor.refinement.internal.selection.NamedMethod;
import dev.corridor.refinement.internal.selection.Persistence;
import dev.corridor.refinement.internal.selection.PointSource;
import dev.corridor.refinement.internal.selection.Sampler;
import dev.corridor.refinement.internal.task.Clock;
import dev.corridor.refinement.internal.task.PointSolver;
import dev.corridor.solver.Status;
import dev.corridor.toolkit.Cuts;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Refines a program without integers. A point is cheap, and a method can predict the gap from two,
 * so under the automatic choice an interval that would not close is split without being bounded.
 */
record LinearProcessor(
    Bounding bounding,
    TrackedBand band,
    Sampler sampler,
    PointSource source,
    Forecaster forecaster,
    PointSolver points,
    InteriorRoughBand rough,
    Clock clock,
    NodeQueue queue,
    int threads)
    implements NodeProcessor {
  /** The first intervals. Their ends give the spread, and are cheap because they are warm. */
  static final int PARTS = 8;

  /** The work of a solve, several seconds, from which a user wants a rough band early. */
  private static final double COSTLY = 1e9;

  /** The predicted gap, in tolerances, of such a rough band. A rougher one is seldom found. */
  private static final double ROUGH = 3;

  /** With a predicted gap this many tolerances off, a rough band is little beside the rest. */
  private static final double FAR_OFF = 50;

  /**
   * The work of a solve, about a second, from which a point beside an infeasible one is first
   * tested for that. Showing it by a solve is cold, and near an edge can take a hundred times as
   * long.
   */
  static final double COSTLY_EDGE = 5e7;

  @Override
  public int firstParts() {
    if (!forecaster.expectsChange() || source.leader().isPresent()) {
      return 1;
    }
    // Two costly solves for each thread, so that none waits for the first split.
    return points.isLarge() ? Math.min(PARTS, 2 * threads - 1) : PARTS;
  }

  @Override
  public List<Runnable> roughBand(List<Interval> firstIntervals) {
    boolean isWanted =
        firstIntervals.equals(List.of(band.range())) && !band.goal().turnsOnSlivers();
    NamedMethod leader = source.leader().orElse(null);
    return isWanted && leader != null ? rough.steps(leader, threads) : List.of();
  }

  @Override
  public List<Node> process(Node node, Persistence wanted) {
    Interval interval = node.interval();
    if (band.isSettled(interval) || bounding.prove(interval)) {
      return List.of();
    }
    List<Status> ends = sampler.atEnds(interval).stream().map(Sampler.Sample::status).toList();
    boolean canSplit = bounding.canSplit(interval);
    boolean lacksOptimum = ends.contains(Status.INFEASIBLE) || ends.contains(Status.UNBOUNDED);
    if (lacksOptimum && ends.get(0) == ends.get(1)) {
      if (!canSplit) {
        // A sliver too near the edge for a proof. No finite bound would close it either.
        return List.of();
      }
      if (!band.goal().settlesOnOneSide() && mayPutOff(interval, POSITIVE_INFINITY)) {
        // Only a proof can close it, and one for a part is easier.
        return split(node, ends, POSITIVE_INFINITY, 1);
      }
    }
    // No method closes an interval across an edge, however hard it tries.
    Persistence persistence = lacksOptimum ? Persistence.USUAL : wanted;
    Optional<NamedMethod> leader = sampler.leaderOn(interval);
    OptionalDouble forecast = forecaster.gap(interval, leader);
    double predicted = forecast.orElse(0);
    double room = band.tolerance() * sampler.allowance(interval);
    boolean mayPutOff =
        persistence == Persistence.USUAL
            && forecast.isPresent()
            && !ends.contains(Status.FAILED)
            && mayPutOff(interval, predicted);
    if (mayPutOff && predicted > room) {
      return split(node, ends, predicted, predicted / room);
    }
    bound(interval, canSplit ? persistence : Persistence.LAST_CHANCE, mayPutOff);
    double gap = band.gate().largestGap(interval);
    // A gap beyond the tolerance can be worth a try, but a failure there is no fault.
    if (leader.isPresent() && (gap <= 2 * room || predicted <= band.tolerance())) {
      source.record(gap <= 2 * room);
    }
    return !canSplit || band.isSettled(interval) || isOneSidedAndTight(interval, predicted)
        ? List.of()
        : split(node, ends, gap, 1);
  }

  /** Bounds can wait for a split, unless a stop could well come first and leave no band at all. */
  private boolean mayPutOff(Interval interval, double predicted) {
    double tolerance = band.tolerance();
    boolean isWorthRoughBand =
        !band.goal().turnsOnSlivers()
            && sampler.leaderOn(interval).isEmpty()
            && (points.coldWork() > COSTLY
                ? predicted <= ROUGH * tolerance
                : Double.isFinite(predicted) && predicted > FAR_OFF * tolerance);
    boolean isUrgent = clock.elapsed() > clock.limit() / 2 || isWorthRoughBand;
    return bounding.lower().isAutomatic()
        && bounding.upper().isAutomatic()
        && bounding.canSplit(interval)
        && !(isUrgent && Double.isInfinite(band.gate().largestGap(interval)));
  }

  /** The side that fails more often goes first: if it does, the other can wait for the children. */
  private void bound(Interval interval, Persistence persistence, boolean mayPutOff) {
    boolean lowerFirst = bounding.lower().failureRate() > bounding.upper().failureRate();
    boolean found = (lowerFirst ? bounding.lower() : bounding.upper()).bound(interval, persistence);
    if ((found || !mayPutOff) && !band.isSettled(interval)) {
      (lowerFirst ? bounding.upper() : bounding.lower()).bound(interval, persistence);
    }
  }

  /** With one side switched off nothing closes, so the other is refined until it follows f. */
  private boolean isOneSidedAndTight(Interval interval, double predicted) {
    return bounding.isOneSided()
        && predicted <= band.tolerance()
        && Stream.of(bounding.lower(), bounding.upper())
            .allMatch(side -> side.isEmpty() || side.bounder().settledShare(interval) == 1);
  }

  /** The gap falls with the square of the width, which tells how many parts it will take. */
  private List<Node> split(Node node, List<Status> ends, double gap, double excess) {
    Interval interval = node.interval();
    double parts = Math.max(2, Math.min(2 * PARTS, Math.ceil(Math.sqrt(excess))));
    if (queue.unfinished() < threads && parts > 2 && sampler.leaderOn(interval).isPresent()) {
      // A point for each thread that would otherwise wait.
      return Cuts.split(interval, (int) Math.min(parts, threads + 1)).stream()
          .map(part -> node.child(part, gap))
          .toList();
    }
    double cut = sampler.cut(interval, Math.floor(parts / 2) / parts);
    if (points.coldWork() > COSTLY_EDGE
        && ends.contains(Status.INFEASIBLE)
        && bounding.prover().looksInfeasible(cut)) {
      points.assumeInfeasible(cut);
    }
    // Both children need this point; taking it here keeps the second from waiting for the first.
    sample(cut);
    return List.of(
        node.child(new Interval(interval.from(), cut), gap),
        node.child(new Interval(cut, interval.to()), gap));
  }

  /** No upper bound holds across an infeasible point, and no lower one across an unbounded one. */
  @Override
  public void cover(Interval stretch) {
    if (!points.hasFound(Status.UNBOUNDED, stretch)) {
      bounding.lower().cover(stretch, band.goal().turnsOnSlivers());
    }
    if (!points.hasFound(Status.INFEASIBLE, stretch)) {
      bounding.upper().cover(stretch, band.goal().turnsOnSlivers());
    }
  }
}
