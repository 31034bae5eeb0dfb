package dev.corridor.analysis;

import dev.corridor.core.Budget;
import dev.corridor.core.Decision;
import dev.corridor.core.Decisions;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.formats.DecisionsJson;
import dev.corridor.gate.DecisionsCheck;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Units;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;

/**
 * Makes decisions in rounds. Each narrows the band on f to a share of the slack, lays budgets round
 * it, and gives every open edge a turn between them. What stays open is mostly due to the budgets'
 * distance, so the next round takes a smaller share, on those stretches alone.
 */
final class DecisionRounds {
  /**
   * The first distance between the budgets, in gaps × the slack. On a linear program an edge moves
   * by at most its span over a whole slack, and mostly by a quarter of it.
   */
  private static final double LINEAR_DISTANCE = 0.35;

  /** With integers a tight band on f is dear, and many edges are level between their jumps. */
  private static final double INTEGER_DISTANCE = 8;

  /** The same if some quantity is continuous. Its edges close in the round after, at one gap. */
  private static final double MIXED_DISTANCE = 4;

  /** The widest distance, as a share of the slack. The inner budget must still admit a plan. */
  private static final double WIDEST = 0.25;

  /** The part of the distance that is the band's own gap. The rest is for straight lines. */
  private static final double LINEAR_BAND = 0.3;

  static final double INTEGER_BAND = 0.7;
  private static final double NARROWING = 0.25;

  /** A round must close this share of an edge's open stretches, or it counts as a stall. */
  private static final double LEAST_GAIN = 0.1;

  /** It must also close this share of the range, or the stretch beside a pole would never end. */
  private static final double LEAST_GAIN_OF_RANGE = 1e-4;

  /** Up to this many resolutions, an open stretch is the sliver that any jump leaves. */
  private static final double PLAIN_SLIVER = 64;

  /** A mixed-integer edge is left when no more than this share of the range is open. */
  static final double INTEGER_REST = 0.005;

  /** Open stretches that are within this share of the range of each other get one turn. */
  private static final double NEAR = 0.02;

  /**
   * The share of the remaining time that a mixed-integer band on f may take. The edges' outer
   * bounds need only its solutions, which come early.
   */
  private static final double OPTIMUM_TIME = 0.5;

  /**
   * A cap first gets this share of the time that the band on f took, and at least some seconds. One
   * that is nearly a tie can take hours, and must not hold the other edges up.
   */
  private static final double CAP_TIME = 0.75;

  private static final double LEAST_CAP_SECONDS = 10;

  /** Caps that ran out of time get this many times more, once or until the time limit. */
  private static final double PATIENCE = 3;

  private final DecisionQuestion question;
  private final BandRuns runs;
  private final List<DecidedQuantity> quantities;
  private final OptimumBand optimum;
  private final boolean hasIntegers;
  private double capSeconds;
  private final Collection<Incumbent> incumbents = new ConcurrentLinkedQueue<>();

  /** One edge, with what its turns have left open. */
  private static final class OpenEdge {
    final DecidedQuantity quantity;
    final Sense direction;
    List<Interval> open;
    int stalls;

    /** The stretches where caps ran out of time, which a narrower band on f would not mend. */
    final Collection<Interval> dear = new ConcurrentLinkedQueue<>();

    OpenEdge(DecidedQuantity quantity, Sense direction, Interval range) {
      this.quantity = quantity;
      this.direction = direction;
      open = List.of(range);
    }

    String subject() {
      return (direction == Sense.MIN ? "the least " : "the most ") + quantity.quantity.name();
    }
  }

  DecisionRounds(DecisionQuestion question, BandRuns runs) {
    this.question = question;
    this.runs = runs;
    hasIntegers = question.program().hasIntegers();
    Units units = NaturalProgram.units(question.program(), question.range());
    quantities =
        question.quantities().stream()
            .map(one -> new DecidedQuantity(question, one, units))
            .toList();
    optimum =
        new OptimumBand(question, runs, claim -> quantities.forEach(one -> one.plans.add(claim)));
  }

  Decisions run(Optional<Decisions> earlier) {
    earlier.ifPresent(new DecisionsResumption(question, runs, optimum, quantities)::takeOver);
    List<OpenEdge> edges = new ArrayList<>();
    for (DecidedQuantity quantity : quantities) {
      // The most is seldom level, so it tells the span that the least is closed against.
      for (Sense direction : List.of(Sense.MAX, Sense.MIN)) {
        edges.add(new OpenEdge(quantity, direction, question.range()));
      }
    }
    narrow(edges);
    boolean isPatient = Double.isFinite(runs.options.seconds);
    for (int turn = 0; (turn == 0 || isPatient) && !runs.isOver(); turn++) {
      List<OpenEdge> dear = edges.stream().filter(this::turnsToDearStretches).toList();
      if (dear.isEmpty()) {
        break;
      }
      capSeconds *= PATIENCE;
      narrow(dear);
    }
    return finish(runs.isOver() ? runs.cutShort() : Stop.RESOLUTION);
  }

  private void narrow(List<OpenEdge> all) {
    List<OpenEdge> edges = new ArrayList<>(all);
    boolean areWhole = edges.stream().allMatch(edge -> edge.quantity.isWhole);
    double gaps = !hasIntegers ? LINEAR_DISTANCE : areWhole ? INTEGER_DISTANCE : MIXED_DISTANCE;
    double distance = Math.min(WIDEST, gaps * question.gap());
    boolean isCutShort = false;
    while (!edges.isEmpty() && !runs.isOver()) {
      isCutShort = round(edges, distance, hasIntegers && !isCutShort ? OPTIMUM_TIME : 1);
      distance *= isCutShort ? 1 : NARROWING;
      boolean mayGiveUp = !isCutShort;
      edges.removeIf(edge -> !staysOpen(edge, mayGiveUp));
    }
  }

  private boolean turnsToDearStretches(OpenEdge edge) {
    edge.open =
        edge.dear.isEmpty()
            ? List.of()
            : new IntervalSet(edge.dear).within(open(edge, optimum.band()));
    edge.dear.clear();
    edge.stalls = 0;
    return width(edge.open) > INTEGER_REST * question.range().width();
  }

  /**
   * Returns whether the band on f was cut short at a share of the time left, to leave time for the
   * edges.
   */
  private boolean round(List<OpenEdge> edges, double distance, double time) {
    IntervalSet wanted = new IntervalSet();
    edges.forEach(edge -> clusters(edge.open).forEach(wanted::add));
    double share = (hasIntegers ? INTEGER_BAND : LINEAR_BAND) * distance;
    runs.round(
        List.of(
            new BandRuns.Job(
                "the optimum",
                () -> optimum.refine(wanted.toList(), share, time * runs.secondsLeft()))),
        this::checkpoint);
    Result band = optimum.band();
    dropUnfounded(band);
    BudgetFit fit = new BudgetFit(band, question.slack(), question.resolution());
    IntervalSet finite = new IntervalSet(fit.finiteStretches());
    edges.forEach(edge -> edge.open = new IntervalSet(open(edge, band)).within(edge.open));
    if (hasIntegers) {
      searchCaps(edges, finite, distance);
    } else {
      turnBudgets(edges, finite, fit, distance);
    }
    return band.stop() == Stop.TIME_LIMIT;
  }

  private void turnBudgets(
      List<OpenEdge> edges, IntervalSet finite, BudgetFit fit, double distance) {
    Map<Interval, BudgetFit.Pair> budgets = new HashMap<>();
    List<BandRuns.Job> jobs = new ArrayList<>();
    for (OpenEdge edge : edges) {
      for (Interval stretch : finite.within(clusters(edge.open))) {
        BudgetTurn turn =
            new BudgetTurn(
                question,
                runs,
                optimum.band(),
                edge.quantity,
                edge.direction,
                budgets.computeIfAbsent(
                    stretch, unused -> fit.fit(stretch, optimum.slackOn(stretch, distance))));
        jobs.add(
            new BandRuns.Job(
                edge.subject(),
                () -> turn.run(new IntervalSet(edge.open).within(List.of(stretch)))));
      }
    }
    runs.round(jobs, this::checkpoint);
  }

  private void searchCaps(List<OpenEdge> edges, IntervalSet finite, double distance) {
    incumbents.addAll(optimum.incumbents());
    capSeconds =
        Math.max(
            capSeconds, Math.max(LEAST_CAP_SECONDS, CAP_TIME * optimum.band().stats().seconds()));
    CapRuns caps = new CapRuns(question, runs, optimum, incumbents, distance, capSeconds);
    List<BandRuns.Job> jobs = new ArrayList<>();
    for (OpenEdge edge : edges) {
      jobs.add(
          new CapSearch(
                  caps, edge.quantity, edge.direction, finite.within(edge.open), edge.dear::add)
              .firstJob(edge.subject()));
    }
    runs.round(jobs, this::checkpoint);
  }

  private List<Interval> open(OpenEdge edge, Result band) {
    Result bounds = edge.quantity.decision(band).edge(edge.direction);
    // At the whole tolerance, slivers would stay between this turn's bounds and the earlier ones.
    IntervalSet open = new IntervalSet(bounds.open());
    return bounds.toBand().open(bounds.range(), 0.98 * bounds.tolerance()).stream()
        .filter(part -> !open.within(List.of(part)).isEmpty())
        .toList();
  }

  private List<Interval> clusters(List<Interval> stretches) {
    List<Interval> clusters = new ArrayList<>();
    for (Interval stretch : stretches) {
      int last = clusters.size() - 1;
      if (last >= 0
          && stretch.from() - clusters.get(last).to() <= NEAR * question.range().width()) {
        clusters.set(last, new Interval(clusters.get(last).from(), stretch.to()));
      } else {
        clusters.add(stretch);
      }
    }
    return clusters;
  }

  /** Takes note of what is open after a round, and returns whether that is worth another. */
  private boolean staysOpen(OpenEdge edge, boolean mayGiveUp) {
    Result band = optimum.band();
    double before = width(edge.open);
    IntervalSet affordable =
        new IntervalSet(new IntervalSet(edge.dear).missingFrom(question.range()));
    edge.open =
        affordable.within(open(edge, band)).stream()
            .filter(part -> !isSliverOfTheOptimum(part, band))
            .toList();
    if (!mayGiveUp || runs.isOver()) {
      return !edge.open.isEmpty();
    }
    edge.quantity.trustOnlyPlans();
    double needed = Math.max(LEAST_GAIN * before, LEAST_GAIN_OF_RANGE * question.range().width());
    edge.stalls = before - width(edge.open) <= needed ? edge.stalls + 1 : 0;
    return !edge.open.isEmpty()
        && edge.stalls < 3
        && !(hasIntegers && width(edge.open) < INTEGER_REST * question.range().width());
  }

  private boolean isSliverOfTheOptimum(Interval stretch, Result band) {
    return stretch.width() <= PLAIN_SLIVER * question.resolution()
        && !band.toBand().open(stretch, band.tolerance()).isEmpty();
  }

  private static double width(List<Interval> stretches) {
    return stretches.stream().mapToDouble(Interval::width).sum();
  }

  /** The band on f only narrows, unless claims in it are withdrawn or are not taken over. */
  private void dropUnfounded(Result band) {
    BiFunction<Budget, Side, Optional<Interval>> fault =
        DecisionsCheck.budgets(band, question.slack());
    for (Side side : Side.values()) {
      Map<Budget, Boolean> holds = new HashMap<>();
      for (DecidedQuantity quantity : quantities) {
        quantity.retain(
            side == Side.UPPER,
            part -> holds.computeIfAbsent(part.budget(), one -> fault.apply(one, side).isEmpty()));
      }
    }
  }

  private void checkpoint(Path file) {
    DecisionsJson.write(decisions(optimum.band(), Stop.INTERRUPTED), file);
  }

  private Decisions finish(Stop unlessClosed) {
    Result band = optimum.finish();
    dropUnfounded(band);
    Decisions decisions = decisions(band, unlessClosed);
    runs.finishCertificate(
        DecisionsCheck.bands(decisions), file -> DecisionsJson.write(decisions, file));
    return decisions;
  }

  private Decisions decisions(Result band, Stop unlessClosed) {
    List<Decision> all = quantities.stream().map(one -> one.decision(band)).toList();
    boolean isClosed =
        all.stream().allMatch(one -> one.least().open().isEmpty() && one.most().open().isEmpty());
    return new Decisions(
        band, question.slack(), all, isClosed ? Stop.CONVERGED : unlessClosed, runs.stats());
  }
}
