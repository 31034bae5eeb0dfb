package dev.corridor.refinement.internal.selection;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.internal.solving.Meter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Chooses the methods that bound one side of an interval. Thread-safe.
 *
 * <p>Named methods all run. The automatic choice leads with the method that has closed most for its
 * work, falls back on others where that one fails, and spends a few per cent of the work on trying
 * the rest. Work is counted in iterations, not seconds, so one thread always chooses alike.
 */
public final class Portfolio {
  /** The share of all work that may go to untested methods, in case one is better. */
  private static final double AUDITIONS = 0.02;

  /** The uses after which a method that never gave a bound stops leading. */
  private static final int PATIENCE = 3;

  /** Below this share of the range an open interval holds a step, which interior points miss. */
  private static final double NARROWEST_ASSIGNMENT = 0.01;

  /** A solve for a sliver may take the iterations of this many cold ones, or of a small program. */
  private static final int SLIVER_SOLVES = 2;

  private static final long LEAST_ITERATIONS = 1000;

  private final SideBounder bounder;
  private final boolean isAutomatic;
  private final List<Standing> standings;
  private final Sampler sampler;
  private final PointSource source;
  private final Forecaster forecaster;
  private final Meter meter;
  private double trialWork;

  public Portfolio(
      SideBounder bounder,
      Methods methods,
      Sampler sampler,
      PointSource source,
      Forecaster forecaster,
      Meter meter) {
    this.bounder = bounder;
    this.sampler = sampler;
    this.source = source;
    this.forecaster = forecaster;
    this.meter = meter;
    isAutomatic = methods.automatic();
    standings = bounder.ranked(methods).stream().map(Standing::new).toList();
  }

  public SideBounder bounder() {
    return bounder;
  }

  public boolean isEmpty() {
    return standings.isEmpty();
  }

  public boolean isAutomatic() {
    return isAutomatic;
  }

  /** Returns how often the first choice has failed. */
  public synchronized double failureRate() {
    return standings.isEmpty() ? 0 : standings.get(0).failureRate();
  }

  /**
   * Bounds an interval that will never be split, and returns whether any method gave a bound. All
   * cheap methods run, and the others while a bound is missing.
   */
  public boolean boundOnce(Interval interval) {
    boolean found = false;
    for (Standing standing : standings) {
      if (!isAutomatic
          || standing.equals(standings.get(0))
          || standing.method.isCheap()
          || bounder.lacksBound(interval)) {
        found |= use(standing, interval, false);
      }
    }
    return found;
  }

  /** Bounds an interval, and returns whether any method gave a bound. */
  public boolean bound(Interval interval, Persistence persistence) {
    if (!isAutomatic) {
      return boundOnce(interval);
    }
    Optional<NamedMethod> leader =
        sampler.leaderOn(interval).filter(unused -> persistence == Persistence.USUAL);
    if (leader.isPresent()) {
      return bounder.run(leader.get(), interval);
    }
    boolean found =
        bounder.side() == Side.UPPER
            && bounder.shareOfRange(interval) >= NARROWEST_ASSIGNMENT
            && source.forAssignments().filter(method -> bounder.run(method, interval)).isPresent();
    if (found && !bounder.lacksBound(interval)) {
      return true;
    }
    List<Standing> left = new ArrayList<>(standings);
    for (Standing standing : firstChoices(interval)) {
      left.remove(standing);
      found |= use(standing, interval, !standing.equals(standings.get(0)) && standing.score() == 0);
      if (found && bounder.settledShare(interval) == 1) {
        return true;
      }
    }
    while ((persistence != Persistence.USUAL || (!found && bounder.lacksBound(interval)))
        && bounder.settledShare(interval) < 1) {
      Standing next = affordable(left, interval, persistence.share).orElse(null);
      if (next == null) {
        break;
      }
      left.remove(next);
      found |= use(next, interval, true);
    }
    return found;
  }

  /**
   * Gives a stretch that stays open any bound, the cheapest method first and with short solves.
   * Only where the answer turns on it are the costly methods tried beyond the usual budget.
   */
  public void cover(Interval stretch, boolean isVital) {
    for (Standing standing :
        standings.stream()
            .sorted(Comparator.comparingDouble(one -> one.method.method().cost()))
            .toList()) {
      if (isAutomatic
          && bounder.lacksBound(stretch)
          && (isVital
              || standing.method.isCheap()
              || affordable(List.of(standing), stretch, Persistence.LAST_CHANCE.share)
                  .isPresent())) {
        double before = meter.threadWork();
        bounder.runBriefly(standing.method, stretch, SLIVER_SOLVES, LEAST_ITERATIONS);
        synchronized (this) {
          trialWork += meter.threadWork() - before;
        }
      }
    }
  }

  /** An audition if one is due, the leader, and the most promising method if that is another. */
  private synchronized List<Standing> firstChoices(Interval interval) {
    if (standings.isEmpty()) {
      return List.of();
    }
    Standing best = Collections.max(standings, Comparator.comparingDouble(Standing::score));
    List<Standing> rivals = standings.subList(1, standings.size());
    // While the most promising method has never worked, the others take turns with no budget.
    Standing leader =
        best.score() == 0 && best.hasNeverWorked(PATIENCE)
            ? affordable(rivals, interval, POSITIVE_INFINITY).orElse(best)
            : best;
    List<Standing> others = rivals.stream().filter(standing -> !standing.equals(leader)).toList();
    return Stream.concat(
            affordable(others, interval, AUDITIONS).stream(), Stream.of(leader, standings.get(0)))
        .distinct()
        .toList();
  }

  /** Returns the candidate that has had least, if trials stay within a share of the run's work. */
  private synchronized Optional<Standing> affordable(
      List<Standing> candidates, Interval interval, double share) {
    ToDoubleFunction<Standing> expected =
        standing -> standing.expectedWork(() -> forecaster.work(standing.method, interval));
    return candidates.stream()
        .min(
            Comparator.comparingDouble(
                standing -> standing.burden(expected.applyAsDouble(standing))))
        .filter(
            standing ->
                Double.isInfinite(share)
                    || trialWork + expected.applyAsDouble(standing) <= share * meter.allWork());
  }

  private boolean use(Standing standing, Interval interval, boolean isTrial) {
    double settled = bounder.settledShare(interval);
    double before = meter.threadWork();
    boolean found = bounder.run(standing.method, interval);
    // A method that gives up at once is not free, or it would be tried for ever.
    double work = Math.max(meter.threadWork() - before, bounder.leastWork());
    if (standing.method.method().bringsPoints()) {
      // It may not count its own work.
      work = Math.max(work, forecaster.work(standing.method, interval));
    }
    OptionalDouble gain =
        settled == 1
            ? OptionalDouble.empty()
            : OptionalDouble.of((bounder.settledShare(interval) - settled) / (1 - settled));
    synchronized (this) {
      standing.add(found, gain, work);
      trialWork += isTrial ? work : 0;
    }
    return found;
  }
}
