package dev.corridor.report;

import dev.corridor.core.Comparison;
import dev.corridor.core.Result;
import dev.corridor.solver.Sense;
import java.util.List;

/** A comparison as two panels: both bands, and their difference. */
final class ComparisonPanels {
  private ComparisonPanels() {}

  static Panels of(Comparison comparison) {
    Comparison.Operand first = comparison.operands().get(0);
    Comparison.Operand second = comparison.operands().get(1);
    String one = Tornado.shortened(first.name());
    String other = Tornado.shortened(second.name());
    boolean minimises = comparison.sense() == Sense.MIN;
    Panel both =
        new Panel(
            "Both optima (" + (minimises ? "lower" : "higher") + " is better)",
            "optimal value",
            List.of(
                new Panel.Shade(one, first.result(), Ink.FIRST),
                new Panel.Shade(other, second.result(), Ink.SECOND)),
            List.of(),
            false);
    Result band = comparison.difference();
    Panel difference =
        new Panel(
            "Their difference",
            "difference",
            List.of(
                new Panel.Shade(
                    one + " − " + other,
                    band,
                    Ink.NEUTRAL,
                    minimises ? "+∞" : "−∞",
                    minimises ? "−∞" : "+∞")),
            List.of(),
            true);
    return new Panels(
        "Which is better " + Scene.where(comparison.parameter(), comparison.range()),
        first.name() + " against " + second.name(),
        comparison.parameter(),
        comparison.range(),
        ComparisonFindings.of(comparison),
        List.of(both, difference),
        List.of(
            new Panels.Stretches("undecided", Ink.NEITHER, comparison.undecided()),
            new Panels.Stretches(one + " is surely better", Ink.FIRST, comparison.first()),
            new Panels.Stretches(other + " is surely better", Ink.SECOND, comparison.second())),
        List.of());
  }
}
