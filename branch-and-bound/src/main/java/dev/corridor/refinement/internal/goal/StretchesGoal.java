package dev.corridor.refinement.internal.goal;

import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import java.util.List;

/** Another goal is to be met, but only on some stretches. */
record StretchesGoal(Goal whole, IntervalSet stretches) implements Goal {
  @Override
  public List<Interval> unsettled(Interval interval, double tolerance) {
    return stretches.within(List.of(interval)).stream()
        .flatMap(part -> whole.unsettled(part, tolerance).stream())
        .toList();
  }
}
