package dev.corridor.analysis;

import dev.corridor.core.Band;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Finding;
import dev.corridor.gate.Gate;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.refinement.Start;
import dev.corridor.solver.Sense;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Narrows the least or the most of a quantity between one pair of budgets.
 *
 * <p>A linear program is refined under the inner budget alone. Its duals are duals under the outer
 * one too, and their price on the budget row tells what the difference is worth. A mixed-integer
 * proof does not carry over like that. So it is made under the outer budget, and the integer
 * solutions found on the way are then tried under the inner one.
 *
 * @param incumbents the integer solutions that all edges have found, which this adds to
 */
record EdgeTurn(
    DecisionQuestion question,
    BandRuns runs,
    Result optimum,
    DecidedQuantity quantity,
    Sense direction,
    BudgetFit.Pair budgets,
    Collection<Incumbent> incumbents) {
  /** The share of an edge's tolerance for a run's own gap. The rest is for the budgets' distance. */
  static final double OWN_SHARE = 0.6;

  /** A run that starts from the other budget's bounds has that distance in its gap already. */
  private static final double WHOLE_SHARE = 0.95;

  /** The share of the time for the proof on a mixed-integer program. */
  private static final double PROOF_TIME = 0.7;

  /** Works on some stretches for at most some time, and returns whether that cut it short. */
  boolean run(List<Interval> stretches, double seconds) {
    double deadline = runs.elapsed() + seconds;
    return question.program().hasIntegers()
        ? outerFirst(stretches, deadline)
        : innerFirst(stretches, deadline);
  }

  private boolean innerFirst(List<Interval> stretches, double deadline) {
    List<Interval> feasible = common(stretches, budgets.feasible());
    boolean isCutShort = false;
    if (!feasible.isEmpty()) {
      EdgePart inner = part(false);
      EdgePart outer = part(true);
      Gate priced = outer.gate();
      Result band =
          refine(
              inner,
              feasible,
              OWN_SHARE,
              Start.EMPTY,
              deadline,
              evidence -> underOuterBudget(evidence).ifPresent(priced::offer),
              () -> outer.show(priced.result().build()));
      outer.finish(priced.result().build());
      isCutShort = band.stop() == Stop.TIME_LIMIT;
    }
    List<Interval> unproved = common(stretches, lackingOuterBound(edge()));
    return (!unproved.isEmpty() && !isCutShort && underOuter(unproved, deadline)) || isCutShort;
  }

  private boolean outerFirst(List<Interval> stretches, double deadline) {
    double now = runs.elapsed();
    boolean isCutShort = underOuter(stretches, now + PROOF_TIME * (deadline - now));
    Result edge = edge();
    List<Interval> open = common(common(stretches, budgets.feasible()), edge.open());
    if (open.isEmpty() || runs.isOver()) {
      return isCutShort;
    }
    Start outerBounds = known(edge, finding -> finding.kind() == Claim.Kind.LOWER);
    Result band = refine(part(false), open, WHOLE_SHARE, outerBounds, deadline, one -> {}, () -> {});
    return isCutShort || band.stop() == Stop.TIME_LIMIT;
  }

  private boolean underOuter(List<Interval> stretches, double deadline) {
    if (runs.isOver()) {
      return true;
    }
    EdgePart outer = part(true);
    var unused = outer.natural();
    Start plans = known(edge(), finding -> finding.kind() == Claim.Kind.UPPER);
    return refine(outer, stretches, OWN_SHARE, plans, deadline, one -> {}, () -> {}).stop()
        == Stop.TIME_LIMIT;
  }

  private EdgePart part(boolean isOuter) {
    return new EdgePart(
        quantity,
        direction,
        isOuter,
        isOuter ? budgets.outer() : budgets.inner(),
        runs.certificates);
  }

  private Result edge() {
    return quantity.decision(optimum).edge(direction);
  }

  /**
   * Returns one side of the edge as a run's start. It holds under that run's budget too, and is on
   * the side of the run's band that is not kept.
   */
  private Start known(Result edge, Predicate<Finding> side) {
    Interval range = budgets.outer().interval();
    List<Finding> findings =
        Finding.of(edge).stream()
            .filter(side)
            .flatMap(
                finding ->
                    finding.interval().intersect(range).stream()
                        .map(part -> new Finding(finding.kind(), finding.piece().within(part))))
            .toList();
    return gate -> {
      Verdict unused = gate.apply(new Submission.Vouched(findings, List.of()));
    };
  }

  private Result refine(
      EdgePart part,
      List<Interval> stretches,
      double share,
      Start start,
      double deadline,
      Consumer<Evidence> listener,
      Runnable atCheckpoint) {
    BestSolutions solutions = new BestSolutions();
    boolean hasIntegers = question.program().hasIntegers();
    Result band =
        runs.run(
            runs.setup(
                part.program,
                part.budget.interval(),
                share * question.gap(),
                question.resolution(),
                deadline - runs.elapsed()),
            new BandRuns.Aim(
                stretches,
                own -> quantity.runTolerance(share),
                quantity::reached,
                hasIntegers ? promising() : List.of()),
            start,
            listener.andThen(part::add).andThen(hasIntegers ? solutions::add : one -> {}),
            soFar -> {
              part.show(soFar);
              atCheckpoint.run();
            });
    part.finish(band);
    incumbents.addAll(solutions.usedBy(band));
    if (System.getenv("DBG") != null) System.err.printf("%.1f %s %s %s lines=%d wanted=%.5f tol=%.4g %s closed=%.4f solves=%d int=%d %.1fs edge=%.4f %s%n", runs.elapsed(), quantity.quantity.name(), direction, part.budget == budgets.outer() ? "outer" : "inner", part.budget.lambdas().size() - 1, stretches.stream().mapToDouble(Interval::width).sum() / question.range().width(), band.tolerance(), band.stop(), band.closedShare(), band.stats().solves(), band.stats().intervals(), band.stats().seconds(), edge().closedShare(), band.pieces(BestSolutions.primalSide(direction).opposite()).stream().collect(java.util.stream.Collectors.groupingBy(p -> p.method(), java.util.stream.Collectors.counting())));
    return band;
  }

  /** Returns the known integer solutions that are as good for this edge as any plan so far. */
  private List<Incumbent> promising() {
    Result edge = edge();
    Side primal = BestSolutions.primalSide(direction);
    return incumbents.stream()
        .filter(known -> budgets.outer().interval().contains(known.lambda()))
        .filter(
            known ->
                direction.sign()
                        * (quantity.form.at(known.lambda(), known.x())
                            - edge.bound(primal, known.lambda()))
                    <= edge.tolerance())
        .toList();
  }

  /** Returns a dual's claim under the outer budget, with its value lowered by what that is worth. */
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

  /** Returns where an edge is open, and no more than the columns' limits bound it from outside. */
  private static List<Interval> lackingOuterBound(Result edge) {
    Side outer = BestSolutions.primalSide(edge.sense()).opposite();
    IntervalSet lacking = new IntervalSet();
    for (Band.Cell cell : edge.toBand().cells(edge.range())) {
      var piece = cell.piece(outer);
      if (cell.infinite() == 0 && (piece == null || piece.method().equals("limits"))) {
        lacking.add(cell.interval());
      }
    }
    return common(lacking.toList(), edge.open());
  }

  /** Returns what two lists of stretches share. A single λ counts only if it is a whole stretch. */
  static List<Interval> common(List<Interval> first, List<Interval> second) {
    return new IntervalSet(second).within(first);
  }
}
