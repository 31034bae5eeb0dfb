package dev.corridor.core;

import java.util.List;

/**
 * The guaranteed ranges of some quantities over a parameter, among the plans whose objective is
 * within a slack of the optimum.
 *
 * @param optimum the band on f that they rest on, which also has the model's assumptions, its
 *     fingerprint and the options
 * @param slack how much worse than f a plan may be
 * @param decisions one for each quantity, in the order given
 * @param stop why the work ended; {@code CONVERGED} if every edge is closed everywhere
 * @param stats what all of it cost
 */
public record Decisions(
    Result optimum, Slack slack, List<Decision> decisions, Stop stop, Stats stats) {
  /** Copies the list. */
  public Decisions {
    decisions = List.copyOf(decisions);
  }

  /**
   * Returns the decision on one quantity.
   *
   * @throws InputException if none has that name
   */
  public Decision decision(String name) {
    return decisions.stream()
        .filter(decision -> decision.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new InputException("there is no quantity '" + name + "'"));
  }

  /** Returns these decisions on the same band with other labels, such as the parameter's. */
  public Decisions withOptimum(Result relabelled) {
    return new Decisions(
        relabelled,
        slack,
        decisions.stream().map(one -> new Decision(relabelled, slack, one.grounds())).toList(),
        stop,
        stats);
  }

  /** Returns the least share of the range on which an edge is closed. */
  public double closedShare() {
    return decisions.stream()
        .mapToDouble(one -> Math.min(one.least().closedShare(), one.most().closedShare()))
        .min()
        .orElse(1);
  }
}
