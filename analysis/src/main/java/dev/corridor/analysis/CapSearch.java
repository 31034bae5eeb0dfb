package dev.corridor.analysis;

import dev.corridor.core.Band;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.refinement.Peers;
import dev.corridor.refinement.Start;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import java.util.function.ToDoubleFunction;

/**
 * Narrows one edge of a mixed-integer program against one band on f, by caps on the quantity. Each
 * cap is a band on the user's own objective, which only has to be told apart from the budget. Where
 * it is beyond, the cap is an outer bound. Where it is within, a plan has been found, and the next
 * cap goes further.
 *
 * <p>A proof gets dearer as its cap nears the edge. So the caps first lie many tolerances from the
 * best plans, which gives rough bounds early, and then come nearer in stages. Values are those of
 * the least; the most is the least of the negated quantity.
 */
final class CapSearch {
  /** Each stage's gap, in tolerances. The last gives a bound where the one before could not tell. */
  private static final List<Double> STAGES = List.of(12.0, 3.5, 1.0, 2.5);

  /** The same for a whole number whose tolerance is less than one, in ones. */
  private static final List<Double> WHOLE_STAGES = List.of(1.0, 0.0, 1.0);

  /** In shares of a stage's gap: where the cap for a plan and that for a proof lie from a guess. */
  private static final double FOR_PLAN = 0.2;

  private static final double FOR_PROOF = -0.75;

  /** How closely a guess follows its samples, and within how much two caps count as the same. */
  private static final double ERROR = 0.12;

  /** No cap is wider than this share of the range, so that threads can share an edge. */
  private static final double WIDEST = 0.25;

  /** The narrowest interval that a cap's run splits, as a share of the range. */
  static final double RESOLUTION = 1e-4;

  private static final int MOST_STEPS_A_STAGE = 12;

  private final DecisionQuestion question;
  private final BandRuns runs;
  private final OptimumBand optimum;
  private final DecidedQuantity quantity;
  private final Sense direction;
  private final Collection<Incumbent> incumbents;
  private final List<Interval> wanted;
  private final double distance;
  private final Result band;
  private final BudgetFit fit;

  /** The band on f as it would be if its solutions were as good as they are taken to be. */
  private final Result hoped;

  private final Collection<Piece> tried = new ConcurrentLinkedQueue<>();
  private int stage;
  private int steps;
  private volatile boolean hasSoughtRays;

  /**
   * Starts a search on some stretches where the band on f is finite.
   *
   * @param incumbents the integer solutions that all edges have found, which this adds to
   * @param distance the share of the slack that the budgets may be apart
   */
  CapSearch(
      DecisionQuestion question,
      BandRuns runs,
      OptimumBand optimum,
      DecidedQuantity quantity,
      Sense direction,
      Collection<Incumbent> incumbents,
      List<Interval> wanted,
      double distance) {
    this.question = question;
    this.runs = runs;
    this.optimum = optimum;
    this.quantity = quantity;
    this.direction = direction;
    this.incumbents = incumbents;
    this.wanted = wanted;
    this.distance = distance;
    band = optimum.band();
    hoped = optimum.hoped();
    fit = new BudgetFit(band, question.slack(), question.resolution());
  }

  /** Returns the next pieces of work, which may run side by side, or none if the search is over. */
  List<Runnable> next() {
    while (!runs.isOver()) {
      Result edge = edge();
      boolean counts = quantity.isWhole && edge.tolerance() < 1;
      List<Double> stages = counts ? WHOLE_STAGES : STAGES;
      if (stage >= stages.size()) {
        break;
      }
      double gap = stages.get(stage) * (counts ? 1 : edge.tolerance());
      List<Runnable> work = new ArrayList<>();
      List<Interval> open = open(edge, Math.max(gap, edge.tolerance()));
      if (steps++ < MOST_STEPS_A_STAGE) {
        if (quantity.isWhole && !mayLackLimit()) {
          levels(edge, open, Math.floor(gap) + 1).forEach(cap -> plan(List.of(cap), gap, work));
        } else {
          guess(edge, open, stages.get(stage), work);
        }
      }
      if (!work.isEmpty()) {
        return work;
      }
      stage++;
      steps = 0;
    }
    return List.of();
  }

  /** Rays show in a guess, so a whole number without a limit on this side gets one at first. */
  private boolean mayLackLimit() {
    return stage == 0 && steps == 1 && !quantity.hasLimit(direction);
  }

  private Result edge() {
    return quantity.decision(hoped).edge(direction);
  }

  /** Returns the wanted stretches that are wider than a gap, less those too narrow to work on. */
  private List<Interval> open(Result edge, double gap) {
    return worthWork(new IntervalSet(edge.toBand().open(edge.range(), gap)).within(wanted));
  }

  private List<Interval> worthWork(List<Interval> stretches) {
    return stretches.stream()
        .filter(part -> part.width() >= 2 * RESOLUTION * question.range().width())
        .toList();
  }

  /** Returns level caps some whole steps beyond the best plans. */
  private List<Piece> levels(Result edge, List<Interval> open, double step) {
    Map<Double, IntervalSet> levels = new TreeMap<>();
    Band bounds = edge.toBand();
    for (Interval stretch : open) {
      for (Band.Cell cell : bounds.cells(stretch)) {
        Polynomial reached = cell.bound(BestSolutions.primalSide(direction));
        if (reached != null) {
          levels
              .computeIfAbsent(
                  Math.rint(reached.times(direction.sign()).max()) - step,
                  unused -> new IntervalSet())
              .add(cell.interval());
        }
      }
    }
    List<Piece> caps = new ArrayList<>();
    levels.forEach(
        (level, stretches) ->
            stretches
                .toList()
                .forEach(one -> caps.add(new Piece(one, Polynomial.of(level, level), "cap", true))));
    return caps;
  }

  private void guess(Result edge, List<Interval> open, double tolerances, List<Runnable> work) {
    EdgeEstimate estimate =
        new EdgeEstimate(
            quantity, edge, List.copyOf(incumbents), optimum::likelyBudget, runs::solve);
    for (Interval stretch : open) {
      // The first samples tell the span, and so how closely the others must follow the edge.
      Stream.of(stretch.from(), stretch.middle(), stretch.to())
          .map(lambda -> direction.sign() * estimate.at(lambda))
          .filter(Double::isFinite)
          .forEach(quantity::reached);
    }
    double gap = tolerances * Math.max(edge.tolerance(), quantity.likelyTolerance());
    List<Piece> lines =
        open.stream().flatMap(stretch -> estimate.lines(stretch, ERROR * gap).stream()).toList();
    incumbents.addAll(estimate.best);
    if (estimate.isUnbounded() && !hasSoughtRays) {
      hasSoughtRays = true;
      open.forEach(stretch -> work.add(() -> seekRays(stretch)));
    } else if (quantity.isWhole) {
      levels(edge, open, 2).forEach(cap -> plan(List.of(cap), 1, work));
    } else {
      for (Piece line : lines) {
        plan(List.of(shifted(line, FOR_PLAN * gap), shifted(line, FOR_PROOF * gap)), gap, work);
      }
    }
  }

  private static Piece shifted(Piece line, double by) {
    return new Piece(line.interval(), line.polynomial().plus(by), line.method(), true);
  }

  private void seekRays(Interval stretch) {
    new BudgetTurn(question, runs, band, quantity, direction, budgets(stretch))
        .runInner(List.of(stretch), nearest(stretch, Optional.empty()));
  }

  private BudgetFit.Pair budgets(Interval stretch) {
    return fit.fit(stretch, optimum.slackOn(stretch, distance));
  }

  /** Adds the work for some caps on one interval, which are tried in turn. */
  private void plan(List<Piece> caps, double gap, List<Runnable> work) {
    Interval whole = caps.get(0).interval();
    double share = whole.width() == 0 ? 0 : whole.width() / question.range().width();
    Result edge = edge();
    for (Interval part : whole.split(Math.max(1, (int) Math.ceil(share / WIDEST - 0.1)))) {
      List<Piece> own = caps.stream().map(cap -> cut(cap, part)).toList();
      if (own.stream().anyMatch(cap -> !useful(cap, edge, gap).isEmpty())) {
        work.add(() -> own.forEach(cap -> run(cap, gap)));
      }
    }
  }

  /** A level cap must stay exactly level. */
  private static Piece cut(Piece cap, Interval part) {
    Polynomial line = cap.polynomial();
    return line.at(0) == line.at(1) ? new Piece(part, line, "cap", true) : cap.within(part);
  }

  /** Returns where the edge is wider than a gap, and a cap is new and lies between its bounds. */
  private List<Interval> useful(Piece cap, Result edge, double gap) {
    double same = quantity.isWhole ? 0.5 : ERROR * gap;
    Side inner = BestSolutions.primalSide(direction);
    IntervalSet useless = new IntervalSet();
    Band bounds = edge.toBand();
    for (Band.Cell cell : bounds.cells(cap.interval())) {
      Polynomial line = cap.on(cell.interval());
      Polynomial reached = cell.bound(inner);
      Polynomial proved = cell.bound(inner.opposite());
      if (reached != null) {
        cell.inside(line.minus(reached.times(direction.sign())).plus(same).nonNegative())
            .forEach(useless::add);
      }
      if (proved != null) {
        double beyond = quantity.isWhole ? -same : 0;
        cell.inside(proved.times(direction.sign()).minus(line).plus(beyond).nonNegative())
            .forEach(useless::add);
      }
    }
    for (Piece old : tried) {
      for (Interval shared : old.interval().intersect(cap.interval()).stream().toList()) {
        Band.Cell cell = new Band.Cell(shared, null, null, 0);
        Polynomial apart = cap.on(shared).minus(old.on(shared));
        new IntervalSet(cell.inside(apart.plus(same).nonNegative()))
            .within(cell.inside(apart.times(-1).plus(same).nonNegative()))
            .forEach(useless::add);
      }
    }
    IntervalSet open = new IntervalSet(bounds.open(cap.interval(), Math.max(gap, edge.tolerance())));
    return worthWork(open.within(useless.missingFrom(cap.interval())));
  }

  private void run(Piece cap, double gap) {
    List<Interval> stretches = useful(cap, edge(), gap);
    if (stretches.isEmpty() || runs.isOver()) {
      return;
    }
    Interval hull = new Interval(stretches.get(0).from(), stretches.get(stretches.size() - 1).to());
    Piece own = cut(cap, hull);
    BudgetFit.Pair budgets = budgets(hull);
    BudgetFit.Pair likely =
        new BudgetFit(hoped, question.slack(), question.resolution())
            .fit(hull, optimum.slackOn(hull, distance));
    CappedPart part =
        new CappedPart(
            quantity, direction, direction == Sense.MIN ? own : own.negate(), runs.certificates);
    BestSolutions solutions = new BestSolutions();
    double tolerance = optimum.slackOn(hull, DecisionRounds.INTEGER_BAND * distance);
    Result found =
        runs.run(
            runs.setup(
                part.program,
                hull,
                question.gap(),
                RESOLUTION * question.range().width(),
                runs.secondsLeft()),
            new BandRuns.Aim(
                stretches,
                unused -> tolerance,
                value -> {},
                nearest(hull, Optional.of(own)),
                Optional.of(new Peers.Budgets(likely.inner(), budgets.outer()))),
            Start.EMPTY,
            evidence -> {
              part.add(evidence);
              solutions.add(evidence);
            },
            part::show);
    part.finish(found);
    incumbents.addAll(solutions.usedBy(found));
    if (found.stop() != Stop.TIME_LIMIT) {
      stretches.forEach(stretch -> tried.add(cut(cap, stretch)));
    }
    if (System.getenv("DBG") != null) System.err.printf("%.1f %s %s stage=%d.%d [%.4f %.4f] cap %.5g %.5g gap %.3g %s solves=%d int=%d %.1fs edge=%.4f %s up=%d%n", runs.elapsed(), quantity.quantity.name(), direction, stage, steps, question.range().share(hull.from()), question.range().share(hull.to()), own.at(hull.from()), own.at(hull.to()), gap, found.stop(), found.stats().solves(), found.stats().intervals(), found.stats().seconds(), edge().closedShare(), found.pieces(Side.LOWER).stream().collect(java.util.stream.Collectors.groupingBy(p -> p.method(), java.util.stream.Collectors.counting())), found.pieces(Side.UPPER).size());
  }

  /** Returns the solutions to start a run from: those that have kept about its cap, the best first. */
  private List<Incumbent> nearest(Interval hull, Optional<Piece> cap) {
    double reach = 0.05 * question.range().width();
    ToDoubleFunction<Incumbent> value =
        one -> direction.sign() * quantity.form.weightsAt(one.lambda()).dot(one.x());
    return incumbents.stream()
        .filter(one -> hull.from() - reach <= one.lambda() && one.lambda() <= hull.to() + reach)
        .filter(
            one ->
                !quantity.isWhole
                    || cap.map(line -> value.applyAsDouble(one) < line.at(hull.from()) + 0.5)
                        .orElse(true))
        .sorted(
            Comparator.comparingDouble(
                one -> value.applyAsDouble(one) - cap.map(line -> line.at(one.lambda())).orElse(0.0)))
        .limit(MOST_STARTS)
        .map(one -> new Incumbent(Math.max(hull.from(), Math.min(hull.to(), one.lambda())), one.x()))
        .toList();
  }

  private static final int MOST_STARTS = 12;
}
