package dev.corridor.cli.internal;

import dev.corridor.core.Answer;
import dev.corridor.core.Extreme;
import dev.corridor.core.Interval;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Result;
import dev.corridor.report.Figures;
import dev.corridor.report.MapFindings;
import dev.corridor.solver.Sense;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "query",
    description =
        "Tell where the optimum stays below or above a value, and its best and worst case.")
final class QueryCommand extends ResultCommand {
  @Option(names = "--below", paramLabel = "V", description = "Where is f <= V?")
  private @Nullable Double below;

  @Option(names = "--above", paramLabel = "V", description = "Where is f >= V?")
  private @Nullable Double above;

  @Option(names = "--json", description = "Print the answers as JSON.")
  private boolean json;

  @Override
  public Integer call() {
    return map().map(this::ask).orElseGet(() -> ask(result()));
  }

  private int ask(ParameterMap map) {
    if (!json) {
      MapFindings.answers(map, Optional.ofNullable(below), Optional.ofNullable(above))
          .forEach(out()::println);
      return 0;
    }
    Json answers = new Json();
    if (below != null) {
      answers.with("below", MapSummary.json(below, map.below(below)));
    }
    if (above != null) {
      answers.with("above", MapSummary.json(above, map.above(above)));
    }
    out().println(answers.and(MapSummary.extremes(map)));
    return 0;
  }

  private int ask(Result result) {
    if (json) {
      Json answers = new Json();
      if (below != null) {
        answers.with("below", SummaryJson.of(below, result.below(below)));
      }
      if (above != null) {
        answers.with("above", SummaryJson.of(above, result.above(above)));
      }
      out().println(answers.and(SummaryJson.extremes(result)));
      return 0;
    }
    if (below != null) {
      print("f <= " + Figures.exact(below), result.below(below));
    }
    if (above != null) {
      print("f >= " + Figures.exact(above), result.above(above));
    }
    boolean minimises = result.sense() == Sense.MIN;
    print(
        result,
        minimises ? "best case (smallest f)" : "best case (largest f)",
        minimises ? result.smallest() : result.largest());
    print(
        result,
        minimises ? "worst case (largest f)" : "worst case (smallest f)",
        minimises ? result.largest() : result.smallest());
    return 0;
  }

  private void print(String question, Answer answer) {
    out().println("question: " + question);
    out().println("holds: " + stretches(answer.holds()));
    out().println("fails: " + stretches(answer.fails()));
    out().println("undecided: " + stretches(answer.undecided()));
  }

  private void print(Result result, String name, Extreme extreme) {
    if (extreme.atLeast() == extreme.atMost() && Double.isInfinite(extreme.atMost())) {
      out()
          .println(
              name
                  + ": "
                  + Summary.infinity(result, extreme.atMost())
                  + " in "
                  + stretches(extreme.where()));
      return;
    }
    if (Double.isInfinite(extreme.atLeast()) && Double.isInfinite(extreme.atMost())) {
      out().println(name + ": not known");
      return;
    }
    out()
        .println(
            name
                + ": from "
                + Figures.down(extreme.atLeast())
                + " to "
                + Figures.up(extreme.atMost())
                + ", somewhere in "
                + stretches(extreme.where()));
  }

  /** The ends are printed in full, since rounding one could move it across a jump. */
  private static String stretches(List<Interval> stretches) {
    return stretches.isEmpty()
        ? "nowhere"
        : stretches.stream().map(Interval::toString).collect(Collectors.joining(" "));
  }
}
