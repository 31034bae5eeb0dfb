package dev.corridor.report;

import dev.corridor.core.Decision;
import dev.corridor.core.Decisions;
import dev.corridor.core.Interval;
import dev.corridor.core.Quantity;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Slack;
import dev.corridor.core.Stop;
import dev.corridor.solver.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What decisions say, in plain sentences. Every printed enclosure is rounded so that it holds. */
public final class DecisionFindings {
  /** The headings of the columns of {@link #rows}, after the parameter's. */
  public static final List<String> HEADINGS = List.of("at least", "one good plan", "at most");

  private static final int ROWS = 6;

  private DecisionFindings() {}

  /** Returns what holds for all quantities, one finding to a line, starting with why work ended. */
  public static List<String> of(Decisions decisions) {
    Result optimum = decisions.optimum();
    Places places = new Places(optimum);
    List<String> lines = new ArrayList<>(List.of(stop(decisions)));
    optimum.assumptions().forEach(sentence -> lines.add(Findings.ASSUMED + sentence));
    lines.add(
        "A plan is called good if its objective is within "
            + words(decisions.slack())
            + " of the optimum.");
    if (!optimum.infeasible().isEmpty()) {
      lines.add(
          "The model is infeasible, so there is no plan, for "
              + places.all(optimum.infeasible(), Figures::inside)
              + ".");
    }
    if (!optimum.unbounded().isEmpty()) {
      lines.add(
          "The model is unbounded, so no plan is near an optimum, for "
              + places.all(optimum.unbounded(), Figures::inside)
              + ".");
    }
    if (decisions.slack().isRelative()
        && decisions.stop() != Stop.CONVERGED
        && meetsZero(optimum)) {
      lines.add(
          "The optimum comes near 0, and a share of that is hardly any slack; give an absolute one.");
    }
    Side proved = optimum.sense() == Sense.MIN ? Side.LOWER : Side.UPPER;
    if (QuantityFindings.restsOnWord(optimum, proved) || !optimum.infeasibleOnWord().isEmpty()) {
      lines.add(
          "The optimum's "
              + proved.word()
              + " bound rests in part on the solver's word, with no witness to check. So does the"
              + " claim that a plan found is good.");
    }
    return lines.stream().map(Markup::oneLine).toList();
  }

  /** Returns what is known of one quantity, one finding to a line. */
  public static List<String> of(Decision decision) {
    QuantityFindings sentences = new QuantityFindings(decision);
    return Stream.concat(sentences.claims().stream(), sentences.doubts().stream()).toList();
  }

  /** Returns a sentence on what a quantity is made of, unless it is the column of its own name. */
  public static Optional<String> meaning(Decision decision) {
    Quantity quantity = decision.grounds().quantity();
    return quantity.equals(Quantity.sumOf(quantity.name(), quantity.name()))
        ? Optional.empty()
        : Optional.of(
            Markup.oneLine("The quantity " + quantity.name() + " is " + meaning(quantity) + "."));
  }

  /**
   * Returns λ, the least that any plan within the slack has, one good plan and the most, at a few
   * values across the range. The two bounds are rounded outwards.
   */
  public static List<List<String>> rows(Decision decision) {
    Interval range = decision.least().range();
    double gap = decision.grounds().isWhole() ? 10 : decision.grounds().tolerance();
    List<List<String>> rows = new ArrayList<>();
    for (double lambda : BandTable.values(range, ROWS - 1)) {
      Decision.Values at = decision.at(lambda);
      String place = Figures.exact(lambda);
      rows.add(
          at.leastAtLeast() == Double.POSITIVE_INFINITY
              ? List.of(place, "", "no plan", "")
              : List.of(
                  place,
                  Amounts.inColumn(Side.LOWER, at.leastAtLeast(), gap),
                  Double.isNaN(at.plan()) ? "not known" : Amounts.nearest(at.plan(), gap),
                  Amounts.inColumn(Side.UPPER, at.mostAtMost(), gap)));
    }
    return rows;
  }

  private static String stop(Decisions decisions) {
    String state = "the bounds hold, but not every edge is within its tolerance everywhere.";
    return switch (decisions.stop()) {
      case CONVERGED ->
          "Converged: the least and the most of every quantity are known to its tolerance.";
      case TIME_LIMIT -> "Stopped at the time limit: " + state;
      case INTERRUPTED -> "Interrupted: " + state;
      case RESOLUTION, INTERVALS ->
          decisions.closedShare() >= 0.99
              ? "Finished: every edge is within its tolerance on at least "
                  + Figures.percent(Math.min(decisions.closedShare(), Math.nextDown(1.0)))
                  + " of the range, and the bounds hold on all of it."
              : "Stopped where further work does not help: " + state;
    };
  }

  private static String words(Slack slack) {
    return slack.isRelative()
        ? BigDecimal.valueOf(slack.amount()).movePointRight(2).stripTrailingZeros().toPlainString()
            + "%"
        : Amounts.whole(slack.amount());
  }

  private static boolean meetsZero(Result optimum) {
    return optimum.toBand().cells(optimum.range()).stream()
        .anyMatch(
            cell -> {
              var lower = cell.bound(Side.LOWER);
              var upper = cell.bound(Side.UPPER);
              return lower != null && upper != null && lower.min() <= 0 && upper.max() >= 0;
            });
  }

  private static String meaning(Quantity quantity) {
    boolean isPlain =
        Stream.of(quantity.columns(), quantity.rows())
            .allMatch(weights -> weights.values().stream().allMatch(weight -> weight == 1));
    List<String> parts = new ArrayList<>();
    if (!quantity.columns().isEmpty()) {
      parts.add(some(quantity.columns(), "column", "columns"));
    }
    if (!quantity.rows().isEmpty()) {
      parts.add("the activity of " + some(quantity.rows(), "row", "rows"));
    }
    boolean isSingle = quantity.columns().size() + quantity.rows().size() == 1;
    String kind = isPlain ? "the sum of " : "a weighted sum of ";
    return (isSingle ? isPlain ? "" : "a multiple of " : kind) + String.join(" and ", parts);
  }

  private static String some(Map<String, Double> weights, String one, String many) {
    String first = weights.keySet().iterator().next();
    return weights.size() == 1
        ? "the " + one + " " + first
        : Figures.count(weights.size(), one, many) + " such as " + first;
  }
}
