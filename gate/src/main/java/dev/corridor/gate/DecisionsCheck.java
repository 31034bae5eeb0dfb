package dev.corridor.gate;

import dev.corridor.core.Budget;
import dev.corridor.core.Decision;
import dev.corridor.core.Decisions;
import dev.corridor.core.Edge;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Slack;
import dev.corridor.core.Stop;
import dev.corridor.core.Verification;
import dev.corridor.core.method.Claim;
import dev.corridor.gate.internal.exact.BudgetCheck;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Tolerances;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Checks the chain behind {@link Decisions}: the band on f, the plans taken from its witnesses,
 * each budget against that band, and each band under a budget or a cap.
 */
public final class DecisionsCheck {
  private final Decisions decisions;
  private final ParametricProgram program;
  private final Verdicts verdicts = new Verdicts();

  private DecisionsCheck(Decisions decisions, ParametricProgram program) {
    this.decisions = decisions;
    this.program = program;
  }

  /** Returns every band that has a certificate, in their order. */
  public static List<Result> bands(Decisions decisions) {
    List<Result> bands = new ArrayList<>(List.of(decisions.optimum()));
    for (Decision decision : decisions.decisions()) {
      for (Sense direction : Sense.values()) {
        bands.addAll(decision.grounds().edge(direction).bands());
      }
    }
    return bands;
  }

  /**
   * Returns a test that gives a stretch, if there is one, on which a budget is not proved to be an
   * outer one (for the upper side) or an inner one.
   */
  public static BiFunction<Budget, Side, Optional<Interval>> budgets(Result optimum, Slack slack) {
    return new BudgetCheck(optimum, slack)::fault;
  }

  /** Checks decisions against the user's program, with no solver. */
  public static Verification verify(
      Decisions decisions, ParametricProgram program, Certificates certificates) {
    DecisionsCheck check = new DecisionsCheck(decisions, program);
    check.verify(certificates);
    return check.verdicts.joined();
  }

  private void verify(Certificates certificates) {
    List<QuantityForm> forms = new ArrayList<>();
    List<UnbackedPlans> plans = new ArrayList<>();
    Optional<String> mismatch = Optional.empty();
    try {
      for (Decision decision : decisions.decisions()) {
        QuantityForm form = new QuantityForm(program, decision.grounds().quantity());
        forms.add(form);
        plans.add(new UnbackedPlans(decision.name(), decision.grounds().plans(), form));
      }
    } catch (InputException e) {
      mismatch = Optional.ofNullable(e.getMessage());
    }
    Verification ofOptimum =
        certificates.verifyNext(
            decisions.optimum(), program, record -> plans.forEach(some -> some.strike(record)));
    verdicts.add("the optimum", ofOptimum);
    mismatch.ifPresent(verdicts::fail);
    if (!ofOptimum.accepted() || mismatch.isPresent()) {
      return;
    }
    BudgetCheck budgets = new BudgetCheck(decisions.optimum(), decisions.slack());
    Map<List<Object>, Optional<Interval>> faults = new HashMap<>();
    BiFunction<Budget, Side, Optional<Interval>> fault =
        (budget, side) ->
            faults.computeIfAbsent(List.of(budget, side), unused -> budgets.fault(budget, side));
    for (int k = 0; k < forms.size(); k++) {
      Decision decision = decisions.decisions().get(k);
      plans.get(k).report();
      verifyLimits(decision, forms.get(k));
      for (Sense direction : Sense.values()) {
        verifyEdge(decision, direction, forms.get(k), fault, certificates);
      }
    }
  }

  private void verifyLimits(Decision decision, QuantityForm form) {
    Decision.Grounds grounds = decision.grounds();
    Interval range = decisions.optimum().range();
    if (grounds.isWhole() && !form.isWhole()) {
      verdicts.fail(decision.name() + ": it is said to be a whole number, and need not be");
    }
    if (grounds.floor() > form.limit(Side.LOWER, range)
        || grounds.ceiling() < form.limit(Side.UPPER, range)) {
      verdicts.fail(decision.name() + ": its columns' limits allow more than is stated");
    }
  }

  private void verifyEdge(
      Decision decision,
      Sense direction,
      QuantityForm form,
      BiFunction<Budget, Side, Optional<Interval>> fault,
      Certificates certificates) {
    String subject = (direction == Sense.MIN ? "the least " : "the most ") + decision.name();
    Edge edge = decision.grounds().edge(direction);
    for (Side side : List.of(Side.UPPER, Side.LOWER)) {
      String claim = side == Side.UPPER ? "admit every plan" : "admit only plans";
      for (Edge.Part part : side == Side.UPPER ? edge.outer() : edge.inner()) {
        fault
            .apply(part.budget(), side)
            .ifPresent(
                stretch ->
                    verdicts.fail(
                        "%s: on %s a budget is not proved to %s within the slack"
                            .formatted(subject, stretch, claim)));
        verdicts.add(
            subject,
            certificates.verifyNext(
                part.band(), form.edge(direction, part.budget()), record -> {}));
      }
    }
    for (Edge.Capped part : edge.capped()) {
      UnbackedPlans plans = new UnbackedPlans(subject, part.plans(), form);
      verdicts.add(
          subject,
          certificates.verifyNext(part.band(), form.capped(direction, part.cap()), plans::strike));
      plans.report();
    }
    List<Interval> open = decision.edge(direction).open();
    if (decisions.stop() == Stop.CONVERGED && !open.isEmpty()) {
      verdicts.fail(subject + " is said to have converged, but " + open.get(0) + " is open");
    }
  }

  /** The plans behind one band that no solution in its certificate has matched yet. */
  private final class UnbackedPlans {
    private final String name;
    private final QuantityForm form;
    private final Map<Statement, Set<Polynomial>> left = new HashMap<>();

    UnbackedPlans(String name, List<Decision.Plan> plans, QuantityForm form) {
      this.name = name;
      this.form = form;
      Sense sense = decisions.optimum().sense();
      for (Decision.Plan plan : plans) {
        Statement statement =
            Statement.of(plan.objective(), sense == Sense.MIN ? Side.UPPER : Side.LOWER, sense);
        left.computeIfAbsent(statement, unused -> new HashSet<>()).add(plan.value());
      }
    }

    void strike(Evidence record) {
      Claim claim = record.claim();
      Set<Polynomial> stated = claim.tree().isEmpty() ? left.get(Statement.of(claim)) : null;
      if (stated != null && claim.witness().size() == 1 && form.fits(claim.witness().get(0))) {
        form.along(claim.interval(), claim.witness().get(0))
            .ifPresent(
                value ->
                    stated.removeIf(
                        one -> one.minus(value).norm() <= Tolerances.ROUNDING * value.norm()));
      }
    }

    void report() {
      left.forEach(
          (statement, values) -> {
            if (!values.isEmpty()) {
              verdicts.fail(
                  name + ": the plan on " + statement.interval() + " is not that of the witness");
            }
          });
    }
  }
}
