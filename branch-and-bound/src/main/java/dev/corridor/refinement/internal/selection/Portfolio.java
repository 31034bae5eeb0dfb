package dev.corridor.refinement.internal.selection;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.internal.task.Meter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Chooses the methods that bound one side of an interval. Thread-safe.
 *
 * <p>Named methods all run. The automatic choice leads with the method that has closed most for its
 * work, falls back on others where that one fails, and spends a few per cent of the work on trying
 * the rest. Work is counted in iterations, not seconds, so one thread always chooses alike.
 *
 * <p>The first leader is the method of the highest order and least cost. Trials of the rest get 2%
 * of the work, unless the leader costs next to nothing, and on a linear program a solve in a trial
 * gets the iterations of two cold solves. Where the leader gives no bound, others get 8%, or any
 * amount if it has never given one. On fixed intervals the cheap methods all run, and the rest
 * where a bound is still missing.
 */
public final class Portfolio {
  /** The share of all work that may go to untested methods, in case one is better. */
  private static final double AUDITIONS = 0.02;

  /** The uses after which a method that never gave a bound stops leading. */
  private static final int PATIENCE = 3;

  private final SideBounder bounder;
  private final boolean isAutomatic;
  private final List<Standing> standings;
  private final Sampler sampler;
  private final Forecaster forecaster;
  private final Meter meter;
  private final DoubleAdder trialWork = new DoubleAdder();

  public Portfolio(SideBounder bounder, Methods methods, Forecaster forecaster, Meter meter) {
    this.bounder = bounder;
    sampler = bounder.sampler();
    this.forecaster = forecaster;
    this.meter = meter;
    isAutomatic = methods.automatic();
    standings =
        NamedMethod.ranked(methods, bounder.side(), bounder.instance().program().hasIntegers())
            .stream()
            .filter(named -> !(isAutomatic && FirstTurn.isFor(named, bounder)))
            .map(Standing::new)
            .toList();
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

  /** Returns the work that the first choice expects an interval to take. */
  double expectedWork(Interval interval) {
    return standings.isEmpty()
        ? POSITIVE_INFINITY
        : forecaster.work(standings.get(0).method, interval);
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
    NamedMethod leader = sampler.leaderOn(interval).orElse(null);
    if (leader != null && persistence == Persistence.USUAL) {
      return bounder.run(leader, interval);
    }
    NamedMethod quick = bounder.side() == Side.UPPER ? sampler.forAssignments(interval) : null;
    boolean found = quick != null && bounder.run(quick, interval);
    // Where solves are slow, they wait for the assignments that the lower side is about to find.
    if ((found && !bounder.lacksBound(interval))
        || (quick != null
            && sampler.forRelaxations().isPresent()
            && persistence == Persistence.USUAL)) {
      return found;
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
    List<Standing> byCost = new ArrayList<>(isAutomatic ? standings : List.of());
    byCost.sort(Comparator.comparingDouble(standing -> standing.method.method().cost()));
    for (Standing standing : byCost) {
      double share =
          isVital || standing.method.isCheap() ? POSITIVE_INFINITY : Persistence.LAST_CHANCE.share;
      if (bounder.lacksBound(stretch)
          && affordable(List.of(standing), stretch, share).isPresent()) {
        double before = meter.threadWork();
        bounder.run(standing.method, stretch, 1, true);
        trialWork.add(meter.threadWork() - before);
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
        best.score() == 0 && best.hasNeverWorked(PATIENCE) && bounder.needsBounds()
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
                    || trialWork.sum() + expected.applyAsDouble(standing)
                        <= share * meter.allWork());
  }

  private boolean use(Standing standing, Interval interval, boolean isTrial) {
    double settled = bounder.settledShare(interval);
    double before = meter.threadWork();
    // A forecast can be far too low, and one trial must not take the whole run.
    boolean isBrief = isTrial && !standings.get(0).hasNeverWorked(PATIENCE);
    boolean found = bounder.run(standing.method, interval, sampler.allowance(interval), isBrief);
    // A method that gives up at once is not free, or it would be tried for ever.
    double work =
        Math.max(meter.threadWork() - before, Meter.work(bounder.instance().program().base(), 0));
    if (standing.method.method().bringsPoints()) {
      // It may not count its own work.
      work = Math.max(work, forecaster.work(standing.method, interval));
    }
    double gain = (bounder.settledShare(interval) - settled) / (1 - settled);
    synchronized (this) {
      standing.add(found, settled < 1 ? gain : Double.NaN, work);
    }
    trialWork.add(isTrial ? work : 0);
    return found;
  }
}
