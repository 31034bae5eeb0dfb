package dev.corridor.report;

import dev.corridor.core.Decision;
import dev.corridor.core.Decisions;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.List;

/** Decisions as a panel for each quantity: its two edges, all between them, and one good plan. */
final class DecisionPanels {
  private static final String NO_PLAN = "no good plan";
  private static final String NO_LIMIT = "no limit";

  private DecisionPanels() {}

  static Panels of(Decisions decisions) {
    Result optimum = decisions.optimum();
    List<String> findings = new ArrayList<>(DecisionFindings.of(decisions));
    List<String> remarks = new ArrayList<>();
    for (Decision decision : decisions.decisions()) {
      QuantityFindings sentences = new QuantityFindings(decision);
      findings.addAll(sentences.claims());
      DecisionFindings.meaning(decision).ifPresent(remarks::add);
      remarks.addAll(sentences.doubts());
    }
    return new Panels(
        "What good plans decide " + Scene.where(optimum.parameter(), optimum.range()),
        optimum.options().getOrDefault("model", "Corridor"),
        optimum.parameter(),
        optimum.range(),
        findings,
        decisions.decisions().stream().map(DecisionPanels::panel).toList(),
        List.of(),
        remarks);
  }

  private static Panel panel(Decision decision) {
    Result least = decision.least();
    Result between =
        Result.builder(Sense.MIN, least.range())
            .tolerance(least.tolerance())
            .pieces(Side.LOWER, least.pieces(Side.LOWER))
            .pieces(Side.UPPER, decision.most().pieces(Side.UPPER))
            .infeasible(least.infeasible())
            .build();
    return new Panel(
        decision.name(),
        "",
        List.of(
            new Panel.Shade("every good plan", between, Ink.BETWEEN, NO_PLAN, NO_LIMIT),
            new Panel.Shade("the least", least, Ink.FIRST, NO_PLAN, NO_LIMIT),
            new Panel.Shade("the most", decision.most(), Ink.SECOND, NO_PLAN, NO_LIMIT)),
        List.of(new Panel.Line("one good plan", decision.plan(), Ink.LINE)),
        false);
  }
}
