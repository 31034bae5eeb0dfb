package dev.corridor.cli.internal;

import dev.corridor.core.Comparison;
import dev.corridor.core.Ranking;
import dev.corridor.core.Result;
import dev.corridor.report.ComparisonFindings;
import dev.corridor.report.Figures;
import dev.corridor.report.Findings;
import dev.corridor.report.RankingFindings;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** A result, a ranking or a comparison in a few lines for a person. */
final class Summary {

  private Summary() {}

  static void print(Result result, Advice advice, PrintWriter out) {
    Findings.of(result).forEach(out::println);
    out.println();
    Table table = new Table(result.parameter(), "lower", "upper");
    Findings.rows(result).forEach(row -> table.add(row.toArray(String[]::new)));
    table.printRightAligned(out);
    out.println();
    printCost(result.stats().solves(), result.stats().seconds(), out);
    advice.on(result).forEach(out::println);
  }

  static void print(Ranking ranking, Advice advice, PrintWriter out) {
    List<String> findings = RankingFindings.of(ranking);
    out.println(findings.get(0));
    out.println();
    Table table = new Table(RankingFindings.HEADINGS.toArray(String[]::new));
    RankingFindings.rows(ranking).forEach(row -> table.add(row.toArray(String[]::new)));
    table.print(out);
    out.println();
    findings.stream().skip(1).forEach(out::println);
    out.println();
    long solves =
        ranking.effects().stream().mapToLong(effect -> effect.band().stats().solves()).sum();
    printCost(solves, ranking.seconds(), out);
    advice.on(ranking).forEach(out::println);
  }

  static void print(Comparison comparison, PrintWriter out) {
    ComparisonFindings.of(comparison).forEach(out::println);
    out.println();
    Table table = new Table(ComparisonFindings.headings(comparison).toArray(String[]::new));
    ComparisonFindings.rows(comparison).forEach(row -> table.add(row.toArray(String[]::new)));
    table.printRightAligned(out);
  }

  static void printCost(long solves, double seconds, PrintWriter out) {
    out.printf(Locale.ROOT, "%s in %.2f s%n", Figures.count(solves, "solve", "solves"), seconds);
  }

  /** Returns what an infinite f says of the model. */
  static String infinity(Result result, double value) {
    return result.sense().sign() * value > 0 ? "infeasible" : "unbounded";
  }
}
