package dev.corridor.core;

import java.util.List;

/**
 * What has been proved about the least, or the most, that a quantity can be among the plans within
 * the slack.
 *
 * <p>The optimum is known only within a band, so two programs stand in for that set of plans. Under
 * an <i>outer</i> budget, which is at least the optimum plus the slack, every such plan is feasible:
 * what no plan achieves there, no such plan does. Under an <i>inner</i> budget, which is at most
 * that, every feasible plan is such a plan.
 *
 * @param outer bands under outer budgets. Of each, only the side that duals prove counts.
 * @param inner bands under inner budgets. Of each, only the side that plans prove counts, and the
 *     unbounded stretches.
 */
public record Edge(List<Part> outer, List<Part> inner) {
  /** Nothing. */
  public static final Edge UNKNOWN = new Edge(List.of(), List.of());

  /**
   * An ordinary band on the program that minimises or maximises the quantity within a budget.
   *
   * @param budget the budget
   * @param band the band, whose range is the budget's interval
   */
  public record Part(Budget budget, Result band) {
    /** Refuses a band on another range. */
    public Part {
      if (!budget.interval().equals(band.range())) {
        throw new InputException("the band's range is not that of its budget");
      }
    }
  }

  /** Copies the lists. */
  public Edge {
    outer = List.copyOf(outer);
    inner = List.copyOf(inner);
  }
}
