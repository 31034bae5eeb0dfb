package dev.corridor.spark.internal;

import dev.corridor.analysis.internal.Job;
import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.internal.IntervalSet;
import dev.corridor.refinement.internal.Goal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * Probes f for a first tolerance, then hands out the worst open stretches until each is settled or
 * given up.
 *
 * <p>This ends: a task that runs out of time has closed a fair share of its stretches or doubles
 * the budget, and one that finishes has halved them or gives up the rest.
 */
final class RefiningSchedule implements Schedule {
  private static final int FEWEST_PROBES = 5;

  /** The share of the remaining time for one probe of a mixed-integer program. */
  private static final double PROBE_SHARE = 0.125;

  /** A budget allows for at least this many solves from a cold start. */
  private static final double COLD_SOLVES = 4;

  /** A task that leaves more than this share of its stretches open had too little time. */
  private static final double LITTLE_PROGRESS = 0.75;

  /** Gaps count up to this many tolerances, so that a pole or jump cannot starve the rest. */
  private static final double GAP_CAP = 100;

  /**
   * A stretch is widened by these shares of itself and of the range. Its ends are where the gap
   * equals the tolerance, and rounding would leave slivers open there.
   */
  private static final double MARGIN = 0.01;

  private static final double LEAST_MARGIN = 1e-10;

  private final Job job;
  private final Tally tally;
  private final Tolerance tolerance;
  private final Deque<Double> probes = new ArrayDeque<>();
  private final IdentityHashMap<Order, List<Interval>> out = new IdentityHashMap<>();
  private final IntervalSet givenUp = new IntervalSet();
  private int probesOut;
  private double budget;

  RefiningSchedule(Job job, Tally tally, Tolerance tolerance, int slots, double budget) {
    this.job = job;
    this.tally = tally;
    this.tolerance = tolerance;
    this.budget = budget;
    if (!tolerance.restsOn(FEWEST_PROBES) && job.range().width() > 0 && job.program().moves()) {
      probes.add(job.range().from());
      job.range().split(Math.max(FEWEST_PROBES, slots) - 1).forEach(part -> probes.add(part.to()));
    }
  }

  @Override
  public List<Order> next(int count, double secondsLeft) {
    List<Order> orders = new ArrayList<>();
    for (; orders.size() < count && !probes.isEmpty(); probesOut++) {
      double share = job.program().hasIntegers() ? PROBE_SHARE : 1;
      orders.add(new Order.Probe(probes.remove(), share * secondsLeft));
    }
    if (probesOut > 0) {
      return orders;
    }
    IntervalSet barred = new IntervalSet(givenUp.toList());
    out.values().forEach(stretches -> barred.add(hull(stretches)));
    List<Interval> free = outside(barred, unsettled(job.range(), tolerance.value()));
    int wanted = job.program().moves() ? count : 1;
    for (List<Interval> stretches : Spans.deal(free, barred, wanted, resolution(), this::urgency)) {
      Order order = order(stretches, Math.min(budget, secondsLeft));
      out.put(order, stretches);
      orders.add(order);
    }
    return orders;
  }

  private Order order(List<Interval> stretches, double seconds) {
    IntervalSet work = new IntervalSet(stretches.stream().map(this::widened).toList());
    Interval span = hull(work.toList());
    Goal goal = job.goal();
    double resolution = span.width() > resolution() ? resolution() / span.width() : 1;
    return new Order.Refine(
        span,
        new Goal(
            goal.gap(),
            tolerance.forTask(),
            goal.threshold(),
            resolution,
            0,
            seconds,
            goal.threads()),
        work.missingFrom(span).stream().flatMap(closed -> tally.within(closed).stream()).toList());
  }

  /** An end at which the band stops altogether is exact, and needs no margin. */
  private Interval widened(Interval stretch) {
    Interval range = job.range();
    double margin = MARGIN * stretch.width() + LEAST_MARGIN * range.width();
    return new Interval(
        isBounded(stretch.from())
            ? Math.max(range.from(), stretch.from() - margin)
            : stretch.from(),
        isBounded(stretch.to()) ? Math.min(range.to(), stretch.to() + margin) : stretch.to());
  }

  private boolean isBounded(double lambda) {
    return Double.isFinite(tally.at(Side.LOWER, lambda))
        || Double.isFinite(tally.at(Side.UPPER, lambda));
  }

  @Override
  public void done(Order order, Reply reply) {
    if (reply instanceof Reply.Value value) {
      probesOut--;
      budget = Math.max(budget, COLD_SOLVES * value.seconds());
      return;
    }
    Reply.Refined refined = (Reply.Refined) reply;
    List<Interval> asked = Objects.requireNonNull(out.remove(order));
    // The common tolerance may have shrunk since, and what that reopens has not been tried yet.
    double aim = Math.max(tolerance.restsOn(2) ? refined.tolerance() : 0, tolerance.value());
    List<Interval> left = outside(givenUp, unsettled(hull(asked), aim));
    double share = left.isEmpty() ? 0 : Spans.width(left) / Spans.width(asked);
    if (refined.stop() == Stop.TIME_LIMIT || refined.stop() == Stop.INTERRUPTED) {
      if (!(share <= LITTLE_PROGRESS)) {
        budget = Math.max(budget, 2 * ((Order.Refine) order).goal().seconds());
      }
    } else if (refined.stop() != Stop.CONVERGED || !(share < 0.5)) {
      left.forEach(givenUp::add);
    }
  }

  @Override
  public void dispute(Interval stretch) {
    givenUp.add(stretch);
  }

  private List<Interval> unsettled(Interval interval, double gap) {
    return tally.unsettled(interval, gap, job.goal().threshold());
  }

  private double urgency(Interval stretch) {
    return Math.min(tally.largestGap(stretch), GAP_CAP * tolerance.value()) * stretch.width();
  }

  private double resolution() {
    return job.goal().resolution() * job.range().width();
  }

  private static List<Interval> outside(IntervalSet barred, List<Interval> stretches) {
    return stretches.stream().flatMap(stretch -> barred.missingFrom(stretch).stream()).toList();
  }

  private static Interval hull(List<Interval> stretches) {
    return new Interval(stretches.get(0).from(), stretches.get(stretches.size() - 1).to());
  }
}
