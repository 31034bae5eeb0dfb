package dev.corridor.core;

import dev.corridor.solver.Sense;
import java.util.List;

/**
 * The guaranteed range of one quantity: for every λ, enclosures of the least and of the most that
 * it can be among the plans within the slack of the optimum. Immutable.
 */
public final class Decision {
  private final Grounds grounds;
  private final List<Piece> plan;
  private final Result least;
  private final Result most;

  /**
   * All that a decision follows from, beside the band on the optimum. This is what is stored and
   * verified.
   *
   * @param quantity the quantity
   * @param isWhole whether it is a whole number in every plan, so that its bounds may be rounded
   * @param floor the least that its columns' limits allow, which may be infinite
   * @param ceiling the most that they allow
   * @param tolerance the gap, in the quantity's units, at which an edge counts as closed
   * @param plans its value in the solutions behind the band on the optimum
   * @param least what is proved of the least
   * @param most what is proved of the most
   */
  public record Grounds(
      Quantity quantity,
      boolean isWhole,
      double floor,
      double ceiling,
      double tolerance,
      List<Plan> plans,
      Edge least,
      Edge most) {
    /** Copies the list. */
    public Grounds {
      plans = List.copyOf(plans);
    }

    /** Returns the least edge for {@code MIN}, and the most for {@code MAX}. */
    public Edge edge(Sense direction) {
      return direction == Sense.MIN ? least : most;
    }
  }

  /**
   * The quantity in the solution x(t) behind one piece of a band on the objective.
   *
   * @param objective that piece
   * @param value the quantity, in the piece's t
   */
  public record Plan(Piece objective, Polynomial value) {}

  /**
   * A quantity at one λ. The least lies from {@code leastAtLeast} to {@code leastAtMost}, and the
   * most likewise. So every plan within the slack has from {@code leastAtLeast} to {@code
   * mostAtMost}. Where there is no such plan, the least is +∞ and the most −∞.
   *
   * @param plan the quantity in one good plan, the same for all quantities, or NaN if none is known
   */
  public record Values(
      double leastAtLeast,
      double leastAtMost,
      double plan,
      double mostAtLeast,
      double mostAtMost) {}

  /** Draws the enclosures from their grounds, which it takes on trust. */
  public Decision(Result optimum, Slack slack, Grounds grounds) {
    this.grounds = grounds;
    NearOptimum near = new NearOptimum(optimum, slack);
    plan = near.plans(optimum, grounds.plans());
    least = EdgeBand.of(Sense.MIN, optimum, near, grounds, plan);
    most = EdgeBand.of(Sense.MAX, optimum, near, grounds, plan);
  }

  /** Returns the quantity's name. */
  public String name() {
    return grounds.quantity().name();
  }

  /** Returns what the enclosures follow from. */
  public Grounds grounds() {
    return grounds;
  }

  /**
   * Returns the band on the least. It is infeasible where the model has no optimum, and unbounded
   * where the quantity has no least.
   */
  public Result least() {
    return least;
  }

  /** Returns the band on the most. */
  public Result most() {
    return most;
  }

  /** Returns the band on the least for {@code MIN}, and on the most for {@code MAX}. */
  public Result edge(Sense direction) {
    return direction == Sense.MIN ? least : most;
  }

  /** Returns the quantity in one plan that is surely within the slack, from left to right. */
  public List<Piece> plan() {
    return plan;
  }

  /** Returns the enclosures at a λ of the range. */
  public Values at(double lambda) {
    double floor = least.lower(lambda);
    double ceiling = most.upper(lambda);
    // A witness may break a limit within its allowance, so the two sides can cross by that much.
    double inPlan = Math.max(floor, Math.min(ceiling, planAt(lambda)));
    return new Values(
        floor,
        Math.max(floor, least.upper(lambda)),
        grounds.isWhole() ? Math.rint(inPlan) : inPlan,
        Math.min(ceiling, most.lower(lambda)),
        ceiling);
  }

  private double planAt(double lambda) {
    return plan.stream()
        .filter(piece -> piece.interval().contains(lambda))
        .mapToDouble(piece -> piece.at(lambda))
        .findFirst()
        .orElse(Double.NaN);
  }
}
