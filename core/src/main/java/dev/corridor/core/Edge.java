package dev.corridor.core;

import java.util.List;
import java.util.stream.Stream;

/**
 * What has been proved about the least, or the most, that a quantity can be among the plans within
 * the slack. The optimum is known only within a band, so other programs stand in for that set of
 * plans.
 *
 * <p>A linear program has the quantity as its objective, and a budget on its own. Under an
 * <i>outer</i> budget, which is at least the optimum plus the slack, every such plan is feasible:
 * what no plan achieves there, no such plan does. Under an <i>inner</i> budget, which is at most
 * that, every feasible plan is such a plan.
 *
 * <p>A mixed-integer program keeps its objective, which guides a search far better, and has a
 * <i>cap</i> on the quantity. Where that costs more than the slack, no such plan is within the cap.
 *
 * @param outer bands under outer budgets. Of each, only the side that duals prove counts.
 * @param inner bands under inner budgets. Of each, only the side that plans prove counts, and the
 *     unbounded stretches.
 * @param capped bands under caps
 */
public record Edge(List<Part> outer, List<Part> inner, List<Capped> capped) {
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

  /**
   * An ordinary band on the user's program with one more row: the quantity is at most a cap, for
   * the least, or at least that, for the most. The cap is a straight line across the band's range.
   *
   * @param start the cap at the range's left end
   * @param end the cap at its right end
   * @param band the band
   * @param plans the quantity in the solutions behind the band
   */
  public record Capped(double start, double end, Result band, List<Decision.Plan> plans) {
    /** Copies the list. */
    public Capped {
      plans = List.copyOf(plans);
    }

    /** Returns the cap on the band's range. */
    public Piece cap() {
      return new Piece(band.range(), Polynomial.of(start, end), "cap", true);
    }
  }

  /** Copies the lists. */
  public Edge {
    outer = List.copyOf(outer);
    inner = List.copyOf(inner);
    capped = List.copyOf(capped);
  }

  /** Returns all its bands: the outer ones, the inner ones and the capped ones. */
  public List<Result> bands() {
    return Stream.concat(
            Stream.concat(outer.stream(), inner.stream()).map(Part::band),
            capped.stream().map(Capped::band))
        .toList();
  }
}
