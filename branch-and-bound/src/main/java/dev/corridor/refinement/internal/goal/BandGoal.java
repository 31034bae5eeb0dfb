package dev.corridor.refinement.internal.goal;

import dev.corridor.core.Interval;
import dev.corridor.gate.Gate;
import java.util.List;
import java.util.OptionalDouble;

/** The gap is to be within the tolerance everywhere. */
record BandGoal(Gate gate) implements Goal {
  @Override
  public List<Interval> unsettled(Interval interval, double tolerance) {
    return gate.unsettled(interval, tolerance, OptionalDouble.empty());
  }
}
