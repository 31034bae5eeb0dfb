package dev.corridor.refinement.internal.search;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.method.Task;
import dev.corridor.refinement.internal.selection.Claims;
import dev.corridor.refinement.internal.selection.Forecaster;
import dev.corridor.refinement.internal.selection.NamedMethod;
import dev.corridor.refinement.internal.task.Effort;
import dev.corridor.refinement.internal.task.Instance;
import dev.corridor.toolkit.Cuts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Has a point method give finite bounds on a costly linear program, before any is tightened. */
record InteriorRoughBand(Instance instance, Interval range, Forecaster forecaster, Claims claims) {
  /** The work of a whole band, about ten seconds, from which a user wants a rough one early. */
  private static final double COSTLY = 1e9;

  /** A longer part is seldom bounded, and one thread would have most of the work. */
  private static final int PARTS = 4;

  List<Runnable> steps(NamedMethod leader, int threads) {
    return forecaster.closesWithin(leader, COSTLY)
        ? List.of()
        : places(range, threads).stream()
            .<Runnable>map(place -> () -> bound(leader, place))
            .toList();
  }

  /** The ends, then parts from both ends in turn, so that threads seldom need the same point. */
  static List<Interval> places(Interval range, int threads) {
    List<Interval> places =
        new ArrayList<>(
            List.of(
                new Interval(range.from(), range.from()), new Interval(range.to(), range.to())));
    Deque<Interval> parts = new ArrayDeque<>(Cuts.split(range, Math.max(PARTS, threads)));
    while (!parts.isEmpty()) {
      places.add(places.size() % 2 == 0 ? parts.removeFirst() : parts.removeLast());
    }
    return places.stream().distinct().toList();
  }

  private void bound(NamedMethod leader, Interval place) {
    for (Side side : Side.values()) {
      Task anyBound = instance.task(place, Effort.of(POSITIVE_INFINITY, Long.MAX_VALUE));
      claims.offer(leader.name(), "rough band", place, leader.apply(anyBound, side));
    }
  }
}
