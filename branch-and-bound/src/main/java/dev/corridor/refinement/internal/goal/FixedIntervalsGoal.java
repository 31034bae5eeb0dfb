package dev.corridor.refinement.internal.goal;

import dev.corridor.core.Interval;
import dev.corridor.core.Stop;
import java.util.List;
import java.util.Optional;

/** A number of equal intervals are each to be bounded once, whatever gap that leaves. */
record FixedIntervalsGoal(Goal measure, int count) implements Goal {
  @Override
  public List<Interval> unsettled(Interval interval, double tolerance) {
    return measure.unsettled(interval, tolerance);
  }

  @Override
  public List<Interval> firstIntervals(Interval range, int parts) {
    return range.split(count);
  }

  @Override
  public boolean isFinal() {
    return true;
  }

  @Override
  public Stop stop(Interval range, double tolerance, Optional<Stop> cutShort) {
    return cutShort.orElse(Stop.INTERVALS);
  }
}
