package dev.corridor.refinement.internal.selection;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.internal.task.Instance;
import dev.corridor.refinement.internal.task.Meter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives a method that {@linkplain BoundMethod#stopsEarly stops early} the first turn on the lower
 * side of a program with integers, ahead of the solver's searches. Thread-safe.
 *
 * <p>Its budget is first guessed from the linear relaxation. Once searches have been measured, it
 * is what they would take. After turns that closed little, it waits until the searches have had
 * several times the work that was lost.
 *
 * <p>In between, the budget comes from one search at a point and from what the relaxations have
 * lost. A method that is about to close may overrun it, so where the times are near, the bound with
 * a witness wins. A method that has failed also gets another turn once its budget has tripled.
 */
public final class FirstTurn {
  /** The first budget: this work, and so many cold solves of the relaxation. */
  private static final double LEAST_BUDGET = 3e6;

  private static final double COLD_SOLVES = 5;

  /** A search takes about this many times as long as its iterations would on their own. */
  private static final double SEARCH_WEIGHT = 3;

  /** And each of its iterations this much more, however small the program is. */
  private static final double SEARCH_OVERHEAD = 2000;

  /** A turn has succeeded if it settles this share of its interval. */
  private static final double SUCCESS = 0.7;

  /** The work of failed turns stays within that of the others, and this share of the searches'. */
  private static final double LOST = 0.1;

  /** It does not wait if its budget has grown to this multiple of any that it failed with. */
  private static final double RETRY = 3;

  /** Where every solve is slow, so many turns may fail before the searches take over for good. */
  private static final int PARDONS = 2;

  private final SideBounder bounder;
  private final Portfolio others;
  private final Meter meter;
  private final @Nullable NamedMethod method;
  private final boolean isAutomatic;
  private double lost;
  private double won;
  private double failedBudget;
  private double searchWork;
  private double searchWidth;
  private int pardoned;

  public FirstTurn(Portfolio others, Methods methods, Meter meter) {
    this.others = others;
    bounder = others.bounder();
    this.meter = meter;
    isAutomatic = methods.automatic();
    List<NamedMethod> all = NamedMethod.ranked(methods, bounder.side(), true);
    method = all.stream().filter(named -> isFor(named, bounder)).findFirst().orElse(null);
    if (method == null) {
      bounder.instance().goodSolutions().useSearches();
    }
  }

  static boolean isFor(NamedMethod named, SideBounder bounder) {
    return named.method().stopsEarly()
        && bounder.side() == Side.LOWER
        && bounder.instance().program().hasIntegers();
  }

  /** Runs the method if it is its turn, and returns whether the searches can wait. */
  public boolean settles(Interval interval) {
    if (method == null || !isAutomatic || isResting(interval)) {
      return false;
    }
    double before = meter.threadWork();
    bounder.run(method, interval, bounder.effort(1, Long.MAX_VALUE, () -> budget(interval)));
    boolean isSuccess = bounder.settledShare(interval) >= SUCCESS;
    if (!isSuccess && pardons(interval)) {
      return true;
    }
    double budget = isSuccess ? 0 : budget(interval);
    synchronized (this) {
      failedBudget = Math.max(failedBudget, budget);
      double work = meter.threadWork() - before;
      won += isSuccess ? work : 0;
      lost += isSuccess ? 0 : work;
    }
    return isSuccess;
  }

  /** A point method fails by chance now and then, and seldom again on the interval's parts. */
  private boolean pardons(Interval interval) {
    if (bounder.sampler().forRelaxations().isEmpty()
        || Double.isInfinite(bounder.band().valueToBeat(interval.middle()))) {
      return false;
    }
    synchronized (this) {
      return pardoned++ < PARDONS;
    }
  }

  /** Has the method find an assignment at one λ, which it does before it heeds its budget. */
  public void dive(double lambda) {
    bounder.run(
        Objects.requireNonNull(method),
        new Interval(lambda, lambda),
        bounder.effort(1, Long.MAX_VALUE, () -> 0));
  }

  private boolean isResting(Interval interval) {
    synchronized (this) {
      if (lost <= won + LOST * searchWork) {
        return false;
      }
    }
    double budget = budget(interval);
    synchronized (this) {
      return budget < RETRY * failedBudget;
    }
  }

  private double budget(Interval interval) {
    Instance instance = bounder.instance();
    double weight =
        SEARCH_WEIGHT * (1 + SEARCH_OVERHEAD / Meter.work(instance.program().base(), 1));
    double guess =
        Math.max(
            LEAST_BUDGET + COLD_SOLVES * instance.relaxed().points().coldWork(),
            instance.points().coldIterations() == 0 ? 0 : weight * others.expectedWork(interval));
    synchronized (this) {
      return searchWidth > 0
          ? Math.min(guess, weight * searchWork / searchWidth * interval.width())
          : guess;
    }
  }

  /** Lets the solver's searches work on an interval, and measures them. */
  public void measure(Interval interval, Runnable searches) {
    double settled = bounder.settledShare(interval);
    double before = meter.threadWork();
    searches.run();
    double gained = Math.max(0, bounder.settledShare(interval) - settled) * interval.width();
    synchronized (this) {
      searchWork += meter.threadWork() - before;
      searchWidth += gained;
    }
  }

  /** Returns whether the solver's searches are all there is to turn to. */
  public boolean leadsToSearches() {
    return isAutomatic || method == null;
  }
}
