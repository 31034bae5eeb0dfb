package dev.corridor.refinement.internal.goal;

import dev.corridor.core.Interval;
import dev.corridor.gate.Gate;
import java.util.List;
import java.util.OptionalDouble;

/** The band is to tell on which side of a value f lies, wherever it is not closed. */
record ThresholdGoal(Gate gate, double threshold) implements Goal {
  @Override
  public List<Interval> unsettled(Interval interval, double tolerance) {
    return gate.unsettled(interval, tolerance, OptionalDouble.of(threshold));
  }

  @Override
  public List<Interval> firstIntervals(Interval range, int parts) {
    return List.of(range);
  }

  @Override
  public boolean settlesOnOneSide() {
    return true;
  }

  @Override
  public double allowedGap(double start, double end, double tolerance) {
    double first = start - threshold;
    double last = end - threshold;
    return first * last > 0 ? Math.max(tolerance, Math.abs(first + last) / 2) : tolerance;
  }
}
