package dev.corridor.refinement.internal.selection;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.method.Task;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.refinement.internal.solving.Clock;
import dev.corridor.refinement.internal.solving.Meter;
import dev.corridor.refinement.internal.task.Instance;
import java.util.List;

/**
 * Runs methods on one side of the band, and tells how good that side is.
 *
 * @param subject the side in the user's words
 */
public record SideBounder(
    Side side,
    String subject,
    Instance instance,
    Interval range,
    TrackedBand band,
    Claims claims,
    Sampler sampler,
    Clock clock) {
  /** The places at which an interval is sampled; the exact share would cost more than it tells. */
  private static final int SAMPLES = 8;

  List<NamedMethod> ranked(Methods methods) {
    return NamedMethod.ranked(methods, side, instance.program().hasIntegers());
  }

  /** Runs a method, and returns whether any of its claims passed. */
  boolean run(NamedMethod method, Interval interval) {
    return !clock.isOver()
        && run(method, instance.task(interval, sampler.allowance(interval), Long.MAX_VALUE));
  }

  /** Runs a method whose solves of a linear program end after the iterations of a few cold ones. */
  void runBriefly(NamedMethod method, Interval interval, int coldSolves, long leastIterations) {
    long iterations =
        instance.program().hasIntegers()
            ? Long.MAX_VALUE
            : Math.max(leastIterations, coldSolves * instance.points().coldIterations());
    boolean unused = !clock.isOver() && run(method, instance.task(interval, 1, iterations));
  }

  private boolean run(NamedMethod method, Task task) {
    return claims.offer(method.name(), subject, task.interval(), method.apply(task, side));
  }

  public boolean lacksBound(Interval interval) {
    return claims.lacksBound(side, interval);
  }

  double shareOfRange(Interval interval) {
    return range.width() == 0 ? 1 : interval.width() / range.width();
  }

  double leastWork() {
    return Meter.work(instance.program().base(), 0);
  }

  /** Returns the share of an interval on which this side is near the other, or the ends' chord. */
  public double settledShare(Interval interval) {
    boolean isLinear = !instance.program().hasIntegers();
    double start = isLinear ? sampler.at(interval.from()).value() : Double.NaN;
    double end = isLinear ? sampler.at(interval.to()).value() : Double.NaN;
    double tolerance = band.tolerance() * sampler.allowance(interval);
    int settled = 0;
    for (int k = 0; k < SAMPLES; k++) {
      double t = (k + 0.5) / SAMPLES;
      double bound = band.gate().at(side, interval.at(t));
      double other = band.gate().at(side.opposite(), interval.at(t));
      double reference = Double.isFinite(other) ? other : start + t * (end - start);
      settled += bound == other || side.outward() * (bound - reference) <= tolerance ? 1 : 0;
    }
    return (double) settled / SAMPLES;
  }
}
