package dev.corridor.cli.internal;

import dev.corridor.core.Decision;
import dev.corridor.core.Decisions;
import dev.corridor.core.Result;
import dev.corridor.report.DecisionFindings;
import java.io.PrintWriter;
import java.util.stream.Stream;

/** Decisions in a few lines for a person, or in one for a program. */
final class DecisionsSummary {
  private DecisionsSummary() {}

  static void print(Decisions decisions, Advice advice, PrintWriter out) {
    DecisionFindings.of(decisions).forEach(out::println);
    for (Decision decision : decisions.decisions()) {
      out.println();
      DecisionFindings.meaning(decision).ifPresent(out::println);
      DecisionFindings.of(decision).forEach(out::println);
      Table table =
          new Table(
              Stream.concat(
                      Stream.of(decisions.optimum().parameter()),
                      DecisionFindings.HEADINGS.stream())
                  .toArray(String[]::new));
      DecisionFindings.rows(decision).forEach(row -> table.add(row.toArray(String[]::new)));
      table.printRightAligned(out);
    }
    out.println();
    Summary.printCost(decisions.stats().solves(), decisions.stats().seconds(), out);
    advice.on(decisions.stop(), decisions.closedShare() == 0).forEach(out::println);
  }

  static Json json(Decisions decisions) {
    Result optimum = decisions.optimum();
    return new Json()
        .with("parameter", optimum.parameter())
        .and(Json.of(optimum.range()))
        .with("stop", decisions.stop().word())
        .with(decisions.slack().isRelative() ? "slack" : "absSlack", decisions.slack().amount())
        .with("closedShare", decisions.closedShare())
        .with("infeasible", optimum.infeasible())
        .with("unbounded", optimum.unbounded())
        .with("assumptions", optimum.assumptions())
        .with("findings", DecisionFindings.of(decisions))
        .with("quantities", decisions.decisions().stream().map(DecisionsSummary::json).toList())
        .with("solves", decisions.stats().solves())
        .with("seconds", decisions.stats().seconds());
  }

  private static Json json(Decision decision) {
    return new Json()
        .with("name", decision.name())
        .with("tolerance", decision.grounds().tolerance())
        .with("atLeast", decision.least().smallest().atLeast())
        .with("atMost", decision.most().largest().atMost())
        .with("least", json(decision.least()))
        .with("most", json(decision.most()))
        .with("findings", DecisionFindings.of(decision));
  }

  private static Json json(Result edge) {
    return new Json()
        .with("closedShare", edge.closedShare())
        .with("open", edge.open())
        .with("unbounded", edge.unbounded());
  }
}
