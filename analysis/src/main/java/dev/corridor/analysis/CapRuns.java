package dev.corridor.analysis;

import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.Stop;
import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.refinement.Peers;
import dev.corridor.refinement.Start;
import dev.corridor.solver.Sense;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Runs bands under caps against the band on f as it stands in one round. Each only has to be told
 * apart from the budget. Thread-safe.
 */
final class CapRuns {
  /** The narrowest interval that such a run splits, as a share of the range. */
  static final double RESOLUTION = 1e-4;

  /** A run starts from so many solutions, found within this share of the range from it. */
  private static final int MOST_STARTS = 12;

  private static final double REACH = 0.05;

  final DecisionQuestion question;
  final BandRuns runs;
  final OptimumBand optimum;

  /** The integer solutions that all edges have found. */
  final Collection<Incumbent> incumbents;

  /** The {@linkplain OptimumBand#hoped band that guides the work}. */
  final Result hoped;

  private final BudgetFit proved;
  private final BudgetFit likely;
  private final double distance;
  private final double seconds;

  /** Takes the share of the slack that the budgets may be apart, and the time for one cap. */
  CapRuns(
      DecisionQuestion question,
      BandRuns runs,
      OptimumBand optimum,
      Collection<Incumbent> incumbents,
      double distance,
      double seconds) {
    this.seconds = seconds;
    this.question = question;
    this.runs = runs;
    this.optimum = optimum;
    this.incumbents = incumbents;
    this.distance = distance;
    hoped = optimum.hoped();
    proved = new BudgetFit(optimum.band(), question.slack(), question.resolution());
    likely = new BudgetFit(hoped, question.slack(), question.resolution());
  }

  /**
   * Settles a cap on some stretches of its interval, and returns whether it had the time to.
   *
   * @param cap on the quantity for the least, and on the negated quantity for the most
   * @param closeCall the share of the slack within which a cap is left unsettled, if that is more
   *     than the budgets need
   */
  boolean run(
      DecidedQuantity quantity,
      Sense direction,
      Piece cap,
      List<Interval> stretches,
      double closeCall) {
    Interval hull = cap.interval();
    BudgetFit.Pair budgets = likely.fit(hull, optimum.slackOn(hull, distance));
    CappedPart part =
        new CappedPart(
            quantity, direction, direction == Sense.MIN ? cap : cap.negate(), runs.certificates);
    BestSolutions solutions = new BestSolutions();
    double tolerance =
        optimum.slackOn(hull, Math.max(closeCall, DecisionRounds.INTEGER_BAND * distance));
    ToDoubleFunction<Incumbent> excess =
        one -> direction.sign() * quantity.valueIn(one) - cap.at(one.lambda());
    Result found =
        runs.run(
            runs.setup(
                part.program, hull, question.gap(), RESOLUTION * question.range().width(), seconds),
            new BandRuns.Aim(
                stretches,
                own -> tolerance,
                value -> {},
                starts(hull, excess, quantity.isWhole ? 0.5 : Double.POSITIVE_INFINITY),
                Optional.of(new Peers.Budgets(budgets.inner(), budgets.outer()))),
            Start.EMPTY,
            evidence -> {
              part.add(evidence);
              solutions.add(evidence);
            },
            part::show);
    part.finish(found);
    incumbents.addAll(solutions.usedBy(found));
    return found.stop() != Stop.TIME_LIMIT;
  }

  /** Returns whether the budgets are near enough for an edge that moves evenly with them. */
  boolean areBudgetsNear() {
    return distance <= 1.1 * question.gap();
  }

  /** Seeks a proof that a quantity has no limit, which no cap can give. */
  void seekRays(DecidedQuantity quantity, Sense direction, Interval stretch) {
    BudgetFit.Pair budgets = proved.fit(stretch, optimum.slackOn(stretch, distance));
    new BudgetTurn(question, runs, optimum.band(), quantity, direction, budgets)
        .runInner(List.of(stretch), starts(stretch, one -> 0, 1));
  }

  /** Returns solutions found near a stretch that go beyond a cap by less than some amount. */
  private List<Incumbent> starts(Interval hull, ToDoubleFunction<Incumbent> excess, double most) {
    double reach = REACH * question.range().width();
    return incumbents.stream()
        .filter(one -> hull.from() - reach <= one.lambda() && one.lambda() <= hull.to() + reach)
        .filter(one -> excess.applyAsDouble(one) < most)
        .sorted(Comparator.comparingDouble(excess))
        .limit(MOST_STARTS)
        .map(
            one -> new Incumbent(Math.max(hull.from(), Math.min(hull.to(), one.lambda())), one.x()))
        .toList();
  }
}
