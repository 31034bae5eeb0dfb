package dev.corridor.spark.internal;

import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.refinement.BandTracker;
import dev.corridor.refinement.Settings;
import dev.corridor.refinement.Setup;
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
 *
 * <p>The tolerance follows the values that come back later, and an absolute gap skips the probes.
 * The resolution stays a share of the whole range. Each task starts its solver cold and solves
 * several points before it bounds anything, so more slots than about a tenth of a run's solves
 * should add work and save little time.
 */
final class RefiningSchedule implements Schedule {
  private static final int FEWEST_PROBES = 5;

  /** The share of the remaining time for one probe of a mixed-integer program. */
  private static final double PROBE_SHARE = 0.125;

  /** A budget allows for at least this many solves from a cold start. */
  private static final double COLD_SOLVES = 4;

  /** A task that leaves more than this share of its stretches open had too little time. */
  private static final double LITTLE_PROGRESS = 0.75;

  /**
   * A stretch is widened by these shares of itself and of the range. Its ends are where the gap
   * equals the tolerance, and rounding would leave slivers open there.
   */
  private static final double MARGIN = 0.01;

  private static final double LEAST_MARGIN = 1e-10;

  private final Setup setup;
  private final BandTracker band;
  private final double scale;
  private final Deque<Double> probes = new ArrayDeque<>();
  private final IdentityHashMap<Order, List<Interval>> out = new IdentityHashMap<>();
  private final IntervalSet givenUp = new IntervalSet();
  private int probesOut;
  private double budget;

  RefiningSchedule(Setup setup, BandTracker band, double scale, int slots, double budget) {
    this.setup = setup;
    this.band = band;
    this.scale = scale;
    this.budget = budget;
    boolean needsSize =
        !band.restsOn(FEWEST_PROBES) && setup.range().width() > 0 && setup.program().moves();
    // The probes also test what was taken over without a witness.
    if (needsSize || !band.gate().onTrust().isEmpty()) {
      probes.add(setup.range().from());
      setup
          .range()
          .split(Math.max(FEWEST_PROBES, slots) - 1)
          .forEach(part -> probes.add(part.to()));
    }
  }

  @Override
  public List<Order> next(int count, double secondsLeft) {
    List<Order> orders = new ArrayList<>();
    for (; orders.size() < count && !probes.isEmpty(); probesOut++) {
      double share = setup.program().hasIntegers() ? PROBE_SHARE : 1;
      orders.add(new Order.Probe(probes.remove(), share * secondsLeft));
    }
    if (probesOut > 0) {
      return orders;
    }
    IntervalSet barred = new IntervalSet(givenUp.toList());
    out.values().forEach(stretches -> barred.add(hull(stretches)));
    List<Interval> free = outside(barred, band.unsettled(setup.range(), band.tolerance()));
    int wanted = setup.program().moves() ? count : 1;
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
    Settings settings = setup.settings();
    double resolution = span.width() > resolution() ? resolution() / span.width() : 1;
    return new Order.Refine(
        span,
        new Settings(
            settings.gap(),
            Schedule.sharedTolerance(band, scale),
            settings.threshold(),
            resolution,
            0,
            seconds,
            settings.threads()),
        work.missingFrom(span).stream()
            .flatMap(closed -> band.gate().sketch(closed).stream())
            .toList());
  }

  /** An end at which the band stops altogether is exact, and needs no margin. */
  private Interval widened(Interval stretch) {
    Interval range = setup.range();
    double margin = MARGIN * stretch.width() + LEAST_MARGIN * range.width();
    return new Interval(
        isBounded(stretch.from())
            ? Math.max(range.from(), stretch.from() - margin)
            : stretch.from(),
        isBounded(stretch.to()) ? Math.min(range.to(), stretch.to() + margin) : stretch.to());
  }

  private boolean isBounded(double lambda) {
    return Double.isFinite(band.gate().at(Side.LOWER, lambda))
        || Double.isFinite(band.gate().at(Side.UPPER, lambda));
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
    double aim = Math.max(band.restsOn(2) ? scale * refined.tolerance() : 0, band.tolerance());
    List<Interval> left = outside(givenUp, band.unsettled(hull(asked), aim));
    left.stream().filter(band.gate()::isDisputed).forEach(givenUp::add);
    double share = left.isEmpty() ? 0 : Spans.width(left) / Spans.width(asked);
    if (refined.stop() == Stop.TIME_LIMIT || refined.stop() == Stop.INTERRUPTED) {
      if (!(share <= LITTLE_PROGRESS)) {
        budget = Math.max(budget, 2 * ((Order.Refine) order).settings().seconds());
      }
    } else if (refined.stop() != Stop.CONVERGED || !(share < 0.5)) {
      left.forEach(givenUp::add);
    }
  }

  private double urgency(Interval stretch) {
    return band.urgency(stretch, band.gate().largestGap(stretch));
  }

  private double resolution() {
    return setup.settings().resolution() * setup.range().width();
  }

  private static List<Interval> outside(IntervalSet barred, List<Interval> stretches) {
    return stretches.stream().flatMap(stretch -> barred.missingFrom(stretch).stream()).toList();
  }

  private static Interval hull(List<Interval> stretches) {
    return new Interval(stretches.get(0).from(), stretches.get(stretches.size() - 1).to());
  }
}
