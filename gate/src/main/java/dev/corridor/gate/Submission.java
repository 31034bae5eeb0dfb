package dev.corridor.gate;

import dev.corridor.core.Point;
import dev.corridor.core.Result;
import dev.corridor.core.method.Claim;
import dev.corridor.solver.Solution;
import java.util.List;
import java.util.Map;

/** What can be offered to a {@link Gate}. All of it speaks of the program that minimises. */
public sealed interface Submission {
  /**
   * A method's claim, in natural units.
   *
   * @param optima the solves near it, by λ, which price its witness's violations
   */
  record Claimed(Claim claim, String method, Map<Double, Solution> optima) implements Submission {}

  /** A solve at one λ, in natural units. */
  record Solved(double lambda, Solution solution) implements Submission {}

  /** A record of an earlier run's certificate. */
  record Certified(Evidence evidence) implements Submission {}

  /**
   * What another gate of the same run has let in, in the user's units.
   *
   * @param points its exact solves, in the user's sense
   */
  record Vouched(List<Finding> findings, List<Point> points) implements Submission {}

  /**
   * What a file says, in the user's units. Nothing but other claims can test it.
   *
   * @param points its exact solves, in the user's sense
   */
  record Stored(List<Finding> findings, List<Point> points) implements Submission {
    /** Takes all of a result. */
    public Stored(Result result) {
      this(Finding.of(result), result.points());
    }
  }
}
