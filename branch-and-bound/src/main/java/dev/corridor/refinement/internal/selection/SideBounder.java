package dev.corridor.refinement.internal.selection;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.method.Task;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.refinement.internal.task.Clock;
import dev.corridor.refinement.internal.task.Effort;
import dev.corridor.refinement.internal.task.Instance;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * Runs methods on one side of the band, and tells how good that side is.
 *
 * @param usersSide what the user calls that side, which maximising swaps
 * @param upperSide bounds the upper side of an interval, for assignments that a method has found
 */
public record SideBounder(
    Side side,
    Side usersSide,
    Instance instance,
    TrackedBand band,
    Claims claims,
    Sampler sampler,
    Clock clock,
    Consumer<Interval> upperSide) {
  /** The places at which an interval is sampled; the exact share would cost more than it tells. */
  private static final int SAMPLES = 8;

  private static final long LEAST_ITERATIONS = 1000;

  /** Runs a method, and returns whether any of its claims passed. */
  boolean run(NamedMethod method, Interval interval) {
    return !clock.isOver() && run(method, interval, sampler.allowance(interval), false);
  }

  /** The same for a gap in tolerances. A brief solve gets the iterations of two cold ones. */
  boolean run(NamedMethod method, Interval interval, double gap, boolean isBrief) {
    long brief = Math.max(LEAST_ITERATIONS, 2 * instance.points().coldIterations());
    long iterations = isBrief && !instance.program().hasIntegers() ? brief : Long.MAX_VALUE;
    return run(method, interval, effort(gap, iterations, () -> POSITIVE_INFINITY));
  }

  Effort effort(double gap, long iterations, DoubleSupplier budget) {
    return new Effort(
        gap, iterations, budget, upperSide, sampler.forRelaxations().map(NamedMethod::method));
  }

  boolean run(NamedMethod method, Interval interval, Effort effort) {
    Task task = instance.task(interval, effort);
    String subject = usersSide.word() + " bound";
    return !clock.isOver()
        && claims.offer(method.name(), subject, interval, method.apply(task, side));
  }

  public boolean lacksBound(Interval interval) {
    return needsBounds() && claims.lacksBound(side, interval);
  }

  /** Under a cutoff, the upper side may well have no bound that is of any use. */
  boolean needsBounds() {
    return side == Side.LOWER || !band.goal().hasCutoff();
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
      if (band.goal().hasCutoff()) {
        settled += band.isSettled(new Interval(interval.at(t), interval.at(t))) ? 1 : 0;
        continue;
      }
      double bound = band.gate().at(side, interval.at(t));
      double other = band.gate().at(side.opposite(), interval.at(t));
      double reference = Double.isFinite(other) ? other : start + t * (end - start);
      settled += bound == other || side.outward() * (bound - reference) <= tolerance ? 1 : 0;
    }
    return (double) settled / SAMPLES;
  }
}
