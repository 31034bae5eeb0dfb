package dev.corridor.analysis;

import dev.corridor.core.Band;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Gate;
import dev.corridor.gate.Submission;
import dev.corridor.refinement.Start;
import dev.corridor.solver.Sense;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Narrows the least or the most of a quantity between one pair of budgets. A linear program is
 * refined under the inner budget alone. Its duals are duals under the outer one too, and their
 * price on the budget row tells what the difference is worth.
 */
record BudgetTurn(
    DecisionQuestion question,
    BandRuns runs,
    Result optimum,
    DecidedQuantity quantity,
    Sense direction,
    BudgetFit.Pair budgets) {
  /**
   * The share of an edge's tolerance for a run's own gap. The rest is for the budgets' distance.
   */
  static final double OWN_SHARE = 0.6;

  /** Works on some stretches of a linear program. */
  void run(List<Interval> stretches) {
    List<Interval> feasible = new IntervalSet(budgets.feasible()).within(stretches);
    if (!feasible.isEmpty()) {
      BudgetedPart outer = part(true);
      Gate priced = outer.gate();
      refine(
          part(false),
          feasible,
          List.of(),
          evidence -> underOuterBudget(evidence).ifPresent(priced::offer),
          () -> outer.show(priced.result().build()));
      outer.finish(priced.result().build());
    }
    // Across a jump of f the inner budget admits no plan, so there were no duals.
    List<Interval> unproved = new IntervalSet(lackingOuterBound()).within(stretches);
    if (!unproved.isEmpty() && !runs.isOver()) {
      refine(part(true), unproved, List.of(), evidence -> {}, () -> {});
    }
  }

  /** Works under the inner budget alone, which is all that a proof of no limit needs. */
  void runInner(List<Interval> stretches, List<Incumbent> incumbents) {
    List<Interval> feasible = new IntervalSet(budgets.feasible()).within(stretches);
    if (!feasible.isEmpty()) {
      refine(part(false), feasible, incumbents, evidence -> {}, () -> {});
    }
  }

  private BudgetedPart part(boolean isOuter) {
    return new BudgetedPart(
        quantity,
        direction,
        isOuter,
        isOuter ? budgets.outer() : budgets.inner(),
        runs.certificates);
  }

  private void refine(
      BudgetedPart part,
      List<Interval> stretches,
      List<Incumbent> incumbents,
      Consumer<Evidence> listener,
      Runnable atCheckpoint) {
    Result band =
        runs.run(
            runs.setup(
                part.program,
                part.range,
                OWN_SHARE * question.gap(),
                question.resolution(),
                runs.secondsLeft()),
            new BandRuns.Aim(
                stretches,
                own -> quantity.runTolerance(OWN_SHARE),
                quantity::reached,
                incumbents,
                Optional.empty()),
            Start.EMPTY,
            listener.andThen(part::add),
            soFar -> {
              part.show(soFar);
              atCheckpoint.run();
            });
    part.finish(band);
  }

  /**
   * Returns a dual's claim under the outer budget, with its value lowered by what that is worth.
   */
  private Optional<Submission> underOuterBudget(Evidence evidence) {
    Claim claim = evidence.claim();
    if (claim.kind() != Claim.Kind.LOWER) {
      return Optional.empty();
    }
    Curve y = claim.witness().get(0);
    Polynomial price = y.combined(duals -> duals.get(y.size() - 1));
    Polynomial loss =
        price.timesLine(distance(claim.interval().from()), distance(claim.interval().to()));
    return Optional.of(
        new Submission.Certified(
            new Evidence(
                claim.stating(claim.value().orElseThrow().plus(loss)),
                evidence.method(),
                evidence.range())));
  }

  private double distance(double lambda) {
    return Math.abs(budgets.outer().at(lambda) - budgets.inner().at(lambda));
  }

  /** Returns where the edge is open, and no more than the columns' limits bound it from outside. */
  private List<Interval> lackingOuterBound() {
    Result edge = quantity.decision(optimum).edge(direction);
    Side outer = BestSolutions.primalSide(direction).opposite();
    IntervalSet lacking = new IntervalSet();
    for (Band.Cell cell : edge.toBand().cells(edge.range())) {
      Piece piece = cell.piece(outer);
      if (cell.infinite() == 0 && (piece == null || piece.method().equals("limits"))) {
        lacking.add(cell.interval());
      }
    }
    return lacking.within(edge.open());
  }
}
